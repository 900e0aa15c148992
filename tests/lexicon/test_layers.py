import re

import pytest

import tibparse
from tibparse.lexicon.entry import TENSES
from tibparse.lexicon.store import Lexicon

# Every field of format 1. Files like this are in users' hands: it must always open.
FORMAT_1 = """\
format: 1
words:
  ཁྱིམ་ཆུང་།: {pos: PROPN, entity: place, gloss: Khyimchung, source: my notes}
  ཁྱི: {gloss: hound, sentient: true}
  ཆུ: [{pos: NOUN, feats: {Number: Sing}, count: 10}, {pos: ADJ, lemma: ཆུ་བ, guessed: true}]
  རྟ: {pos: INTJ, feats: Foreign=Yes, also: true}
  ཁྱི་དང་རྟ: {term: true}
  མེ་ཏོག: remove
verbs:
  ཀྲོབ: {present: ཀྲོབ, past: [བཀྲོབས], future: [བཀྲོབ], imperative: [ཀྲོབས], transitivity: transitive,
         classes: [5, 6], class_source: my notes, gloss: crunch}
  འཐུང: remove
"""


def test_a_format_1_file_opens_whole(lexicon_file):
    lexicon = Lexicon(user_files=[str(lexicon_file(FORMAT_1))])
    place = lexicon.word("ཁྱིམ་ཆུང")
    assert (place.entity, place.gloss, place.entries[0].source) == ("place", "Khyimchung", "my notes")
    assert lexicon.word("ཁྱི").gloss == "hound" and lexicon.entries("ཁྱི") == Lexicon().entries("ཁྱི")
    assert sorted(((e.pos, e.lemma, e.guessed) for e in lexicon.entries("ཆུ")), reverse=True) == [
        ("NOUN", "ཆུ", False),
        ("ADJ", "ཆུ་བ", True),
    ]
    assert {"INTJ", "NOUN"} <= {entry.pos for entry in lexicon.entries("རྟ")}
    assert lexicon.word("ཁྱི་དང་རྟ").term and not lexicon.entries("མེ་ཏོག")
    assert lexicon.verb("ཀྲོབ").classes == ("5", "6") and lexicon.verb("འཐུང") is None
    assert not lexicon.entries("འཐུངས")


def test_an_added_compound_wins_over_its_common_parts(cut, lexicon_file):
    text = "དེ་ནས་རྒྱལ་པོ་ཆེན་པོས་བྱས།"
    own = lexicon_file("words:\n  རྒྱལ་པོ་ཆེན་པོ: {pos: PROPN}")
    assert (cut(text), cut(text, lexicons=own)) == ("དེ|ནས|རྒྱལ་པོ|ཆེན་པོ|ས|བྱས", "དེ|ནས|རྒྱལ་པོ་ཆེན་པོ|ས|བྱས")
    assert tibparse.tag(text, lexicons=[own]).tokens[2].origin == "user"


def test_an_added_word_is_not_swallowed_by_a_guess(cut, lexicon_file):
    own = lexicon_file("words:\n  ཨཱ་ཀ: {pos: ADV}")
    assert "|ཨཱ་ཀ|" in cut("སློབ་དཔོན་ཙནྡྲ་ཨཱ་ཀ་ར་ཤྲཱི་ཞེས་བྱ།", lexicons=own)


def test_a_retag_replaces_the_tags_but_breaks_no_longer_word(cut, lexicon_file):
    own = lexicon_file("words:\n  བྱང་ཆུབ: {pos: PROPN}")
    assert cut("བྱང་ཆུབ་སེམས་དཔས་བྱང་ཆུབ་ཐོབ།", "pos", lexicons=own) == "NOUN|ADP|PROPN|VERB"


def test_a_removed_word_is_not_guessed_back(cut, lexicon_file):
    assert "མེ་ཏོག" not in cut("མེ་ཏོག་ཕུལ།", lexicons=lexicon_file("words:\n  མེ་ཏོག: remove")).split("|")


def test_an_added_verb_has_all_its_forms(lexicon_file):
    tokens = tibparse.tag("ཁྱིས་བཀྲོབས་པའི་རུས་པ།", lexicons=lexicon_file(FORMAT_1)).tokens
    assert (tokens[2].lemma, tokens[2].gloss) == ("ཀྲོབ", "crunch")
    assert tokens[2].feats == {"Tense": "Past", "VerbForm": "Vnoun"}


def test_later_files_win_and_edits_are_noticed(cut, lexicon_file):
    first, second = lexicon_file("words: {ཁྱི: {pos: ADJ}}", "a.yaml"), lexicon_file("words: {ཁྱི: {pos: ADV}}")
    assert cut("ཁྱི།", "pos", lexicons=[first, second]) == "ADV"
    lexicon_file("words: {ཁྱི: {pos: NUM}}")
    assert cut("ཁྱི།", "pos", lexicons=[first, second]) == "NUM"
    assert cut("ཁྱི།", "pos") == "NOUN"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_files_from_windows_open(cut, lexicon_file, encoding):
    own = lexicon_file("words:\r\n  ཁྱི: {pos: ADJ}\r\n".encode(encoding))
    assert cut("ཁྱི།", "pos", lexicons=own) == "ADJ"


@pytest.mark.parametrize(
    ("content", "line", "message"),
    [
        ("words:\n  ཀ: {pos: NOUN}\n  ཁ: {pos: noun}", 3, "did you mean NOUN"),
        ("words:\n  ཀ:\n    pos: NOUN\n    glos: a", 4, "did you mean gloss"),
        ("words:\n  ཀ: {pos: NOUN}\n  ཀ: {pos: ADJ}", 3, "already stands on line 2"),
        ("words:\n  ཀ: {pos: NOUN}\n  ཀ་: {pos: ADJ}", 3, "listed twice"),
        ("words:\n  no: {pos: PART}", 2, "'no' is not a word in Tibetan script"),
        ("words:\n  ཀ: {pos: NOUN, count: -1}", 2, "count must be a number"),
        ("words:\n  ཀ: {pos: NOUN, feats: plural}", 2, "is no feature"),
        ("words:\n  ཀ: NOUN", 2, "expected 'remove' or fields"),
        ("words:\n  - ཀ", 1, "must be a mapping"),
        ("verbs:\n  ཀ: {classes: [9]}", 2, "'9' cannot stand under classes"),
        ("words:\n\tཀ: {}", 2, "bad YAML"),
        ("\nformat: 2", 2, "format 2"),
        (b"words:\n  \xff: {}", 2, "not UTF-8"),
    ],
)
def test_a_fault_names_its_file_and_line(lexicon_file, content, line, message):
    path = lexicon_file(content)
    with pytest.raises(tibparse.LexiconError, match=f"^{re.escape(str(path))}:{line}: .*{message}"):
        tibparse.Analyzer(lexicons=[path])


def test_every_stem_leads_to_a_verb_and_every_class_has_a_source():
    lexicon = Lexicon()
    verbs = [lexicon.verb(lemma) for lemma in lexicon.lemmas()]
    stems = {stem for verb in verbs for tense in TENSES for stem in getattr(verb, tense)}
    assert len(stems) > 3900
    assert not [stem for stem in stems if not any(e.pos in ("VERB", "AUX") for e in lexicon.entries(stem))]
    assert all(verb.class_source for verb in verbs if verb.classes)
    assert sum(verb.class_source == "model-labelled" for verb in verbs) >= 300


def test_a_large_lexicon_is_compiled_once_and_again_when_edited(lexicon_file, tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    padding = "# padding\n" * 30_000
    for pos in ("ADJ", "ADJ", "ADV"):
        own = lexicon_file(f"{padding}words: {{ཁྱི: {{pos: {pos}}}}}")
        assert [entry.pos for entry in Lexicon(user_files=[str(own)]).entries("ཁྱི")] == [pos]
        assert len(list((tmp_path / "cache" / "tibparse").iterdir())) == 1


@pytest.mark.parametrize(("form", "lemma"), [("བྱོས", "བྱེད"), ("ཟབ་པ", "ཟབ")])
def test_corrections_override_the_derived_files(form, lemma):
    assert next(entry.lemma for entry in Lexicon().entries(form) if entry.pos == "VERB") == lemma
