import pytest

import tibparse


def roles(text, verb=None, **options):
    """The class, subject, object and voice of a clause: the last, or that of `verb`."""
    clauses = [c for s in tibparse.parse(text, **options) for c in s.clauses if verb in (None, c.verb.norm)]
    clause = clauses[-1]
    return (
        clause.verb_class,
        clause.subject and clause.subject.norm,
        clause.object and clause.object.norm,
        clause.voice,
    )


def relations(text):
    return {token.norm: token.deprel for token in tibparse.parse(text).tokens}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("ཁོ་སློབ་མ་ཡིན་ནོ། །", ("1", "ཁོ", None, None)),
        ("སྒྲ་མི་རྟག་པ་ཡིན།", ("1", "སྒྲ", None, None)),
        ("ནགས་ན་སྟག་ཡོད།", ("2.1", "སྟག", None, None)),
        ("ལྷ་ས་ལ་དགོན་པ་ཡོད།", ("2.1", "དགོན་པ", None, None)),
        ("བླ་མ་དགོན་པ་ན་བཞུགས་སོ། །", ("2.2", "བླ་མ", None, None)),
        ("མྱུ་གུ་ས་བོན་ལ་ལྟོས་སོ། །", ("2.3", "མྱུ་གུ", None, None)),
        ("དུ་བ་མེ་ལ་རག་ལས་སོ། །", ("2.3", "དུ་བ", None, None)),
        ("ཁོ་སྡིག་པ་ལ་སྐྲག་གོ །", ("2.4", "ཁོ", None, None)),
        ("བུ་མོ་ལྷ་སར་ཕྱིན་ནོ། །", ("3.1", "བུ་མོ", None, None)),
        ("ཐག་པ་སྦྲུལ་དུ་སྣང་ངོ་། །", ("3.2", "ཐག་པ", None, None)),
        ("ཟླ་བ་དཀར་པོར་སྣང་ངོ་། །", ("3.2", "ཟླ་བ", None, None)),
        ("བུམ་པ་དངོས་པོ་ཡིན་པར་ཐལ།", ("3.3", "བུམ་པ", None, None)),
        ("ཁོ་འཁོར་བ་ལས་ཐར་རོ། །", ("4.1", "ཁོ", None, None)),
        ("ཁང་པ་མིས་སྟོང་ངོ་། །", ("4.2", "ཁང་པ", None, None)),
        ("བུ་ཕ་དང་འདྲའོ། །", ("4.3", "བུ", None, None)),
        ("ཚ་བ་གྲང་བ་དང་འགལ་ལོ། །", ("4.4", "ཚ་བ", None, None)),
        ("ཁྱིས་ཤ་ཟོས་སོ། །", ("5", "ཁྱི", "ཤ", "causative")),
        ("ཤ་ཁྱིས་ཟོས་སོ། །", ("5", "ཁྱི", "ཤ", "causative")),
        ("ཁོས་སྟ་རེས་ཤིང་བཅད་དོ། །", ("5", "ཁོ", "ཤིང", "causative")),
        ("མེས་ཤིང་བསྲེགས་སོ། །", ("5", "མེ", "ཤིང", "inchoative")),
        ("ཁོ་དད་པས་བསྐུལ་ལོ། །", ("5", "དད་པ", "ཁོ", "inchoative")),
        ("ཤིང་བཅད་དོ། །", ("5", None, "ཤིང", None)),
        ("ཁོས་མཆོད་པ་བྱས་སོ། །", ("5", "ཁོ", "མཆོད་པ", "causative")),
        ("ཚེ་དང་ལྡན་པ་ཀུན་དགའ་བོས་ཆུ་བླངས་སོ། །", ("5", "ཀུན་དགའ་བོ", "ཆུ", "causative")),
        ("དགྲས་ང་ལ་གནོད་དོ། །", ("6", "དགྲ", "ང", "causative")),
        ("ནད་པ་ལ་སྨན་དགོས།", ("7", "ནད་པ", "སྨན", None)),
        ("རྒྱལ་པོ་ལ་བུ་གསུམ་ཡོད་དོ། །", ("8.1", "རྒྱལ་པོ", "བུ", None)),
        ("ཁོ་ལ་དད་པ་ཡོད།", ("8.1", "ཁོ", "དད་པ", None)),
        ("དེ་ལ་ཆོས་ཞེས་བྱའོ། །", ("8.2", "དེ", "ཆོས", None)),
    ],
)
def test_the_cases_present_choose_the_class_and_fill_its_frame(text, expected):
    assert roles(text) == expected


def test_the_agentive_with_a_verb_of_absence_is_its_complement():
    clause = tibparse.parse("ཁང་པ་མིས་སྟོང་ངོ་། །")[0].clauses[0]
    assert clause.complement.norm == "མི"


def test_an_instrument_beside_an_agent_is_a_qualifier():
    clause = tibparse.parse("ཁོས་སྟ་རེས་ཤིང་བཅད་དོ། །")[0].clauses[0]
    assert [token.norm for token in clause.qualifiers] == ["སྟ་རེ"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("ནགས་ན་སྟག་ཡོད།", {"སྟག": "obj", "ནགས": "obl"}),
        ("ཁོ་ལ་རྟ་མེད།", {"ཁོ": "obl:arg", "རྟ": "obj"}),
        ("དགྲས་ང་ལ་གནོད་དོ། །", {"དགྲ": "nsubj", "ང": "obl:arg"}),
        ("ནད་པ་ལ་སྨན་དགོས།", {"ནད་པ": "obl:arg", "སྨན": "obj"}),
        ("ཁོ་སློབ་མ་ཡིན་ནོ། །", {"ཁོ": "nsubj", "སློབ་མ": "root", "ཡིན": "cop"}),
        ("ཁོས་བླ་མ་ལ་ཕྱག་འཚལ་ལོ། །", {"ཕྱག": "obj:lvc", "བླ་མ": "obl:arg"}),
    ],
)
def test_deprel_follows_the_corpus(text, expected):
    assert expected.items() <= relations(text).items()


def test_an_agent_passes_over_an_intransitive_verb_and_is_the_subject_of_both():
    text = "རྒྱལ་པོས་ཁྱིམ་དུ་སོང་ནས་ཟས་ཟོས་སོ། །"
    assert roles(text, "སོང") == ("3.1", "རྒྱལ་པོ", None, None)
    assert roles(text, "ཟོས") == ("5", "རྒྱལ་པོ", "ཟས", "causative")
    tokens = tibparse.parse(text).tokens
    assert tokens[tokens[0].head - 1].norm == "ཟོས"


def test_subject_and_object_are_shared_along_a_chain():
    assert roles("ཁོས་ཤ་བཙོས་ཏེ་ཟོས་སོ། །") == ("5", "ཁོ", "ཤ", "causative")


def test_a_subject_does_not_leave_its_quotation():
    text = "རྒྱལ་པོས་ང་འགྲོའོ་ཞེས་སྨྲས་སོ། །"
    assert roles(text, "འགྲོ")[1] == "ང"
    assert roles(text, "སྨྲས")[1] == "རྒྱལ་པོ"


def test_the_noun_of_a_relative_clause_fills_its_gap():
    assert roles("ཆོས་སྟོན་པའི་བླ་མ་ལྷ་སར་བྱོན་ནོ། །", "སྟོན་པ")[1:3] == ("བླ་མ", "ཆོས")
    text = "ངས་བླ་མས་བྲིས་པའི་ཡི་གེ་བཀླགས་སོ། །"
    assert roles(text, "བྲིས་པ")[1:3] == ("བླ་མ", "ཡི་གེ")
    assert roles(text, "བཀླགས")[1:3] == ("ང", "ཡི་གེ")


def test_a_users_lexicon_changes_class_and_sentience(tmp_path):
    lexicon = tmp_path / "mine.yaml"
    lexicon.write_text("format: 1\nwords:\n  རླུང: {sentient: true}\nverbs:\n  ཕན: {classes: [2.4]}\n", "utf-8")
    assert roles("རླུང་གིས་ཤིང་བཅད་དོ། །")[3] == "inchoative"
    assert roles("རླུང་གིས་ཤིང་བཅད་དོ། །", lexicons=lexicon)[3] == "causative"
    assert roles("སྨན་ནད་ལ་ཕན་ནོ། །", lexicons=lexicon)[0] == "2.4"


def test_a_form_of_address_is_no_argument():
    text = "བཅོམ་ལྡན་འདས་བདག་གིས་ཐོས་སོ། །"
    assert roles(text) == ("5", "བདག", None, "causative")
    assert relations(text)["བཅོམ་ལྡན་འདས"] == "vocative"
    assert roles("བཅོམ་ལྡན་འདས་རི་ལ་བཞུགས་སོ། །")[1] == "བཅོམ་ལྡན་འདས"


def test_a_statement_without_a_verb():
    expected = {"འདི": "nsubj", "བླ་མ": "nmod", "དགོངས་པ": "root"}
    assert expected.items() <= relations("འདི་ནི་བླ་མའི་དགོངས་པའོ། །").items()
