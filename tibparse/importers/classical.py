"""The classical lexicons and counts, from the train split, the verb lists and the word lists."""

import shutil
from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Any

from tibparse.gold import Block, read_conllu
from tibparse.importers.dictionary import FEATURES, Listing, expected_readings
from tibparse.importers.sources import clean, headwords, phrases, table
from tibparse.importers.syllables import orthography
from tibparse.importers.usage import Usage, stem_of
from tibparse.importers.verbs import Classifier, Evidence, cases_taken, listed_verbs
from tibparse.importers.writing import yaml_file
from tibparse.lexicon.profile import DEFAULT, Profile
from tibparse.lexicon.schema import read_particles
from tibparse.script.letters import TSHEG
from tibparse.tagging.rulebook import Rulebook
from tibparse.tagging.rulefiles import read_rules
from tibparse.tags import VERBAL, feature_map

# modern.tsv is left out: it lowers accuracy on classical text.
SOURCES = ("verb lists", "tsikchen", "silver", "places")
TRAIN = "tibetan-nlp/classical-tibetan-corpus (Garrett, Hill, Rode, Solmsdorf, Wangyal; CC BY 4.0)"
LISTS = "the Tshig mdzod chen mo's headwords, through Esukhia/botok-data (public domain)"
COUNT = "`count` is the uses in the train split; below 1, the uses to be expected of a word that it lacks."
ABOUT = {
    "verbs": f"""Verbs by lemma, with their stems and Wilson classes (see grammar/class-evidence.yaml).
        Sources: facts from Hill (2010), A Lexicon of Tibetan Verb Stems;
        tibetan-nlp/tibetan-verbs-database (CC0);
        {TRAIN}.""",
    "verb-forms": f"The stems and verbal nouns that the train split has, with their uses.\nSource: {TRAIN}.",
    "function-words": f"Pronouns, determiners, numerals, adverbs and rare particles.\nSource: {TRAIN}.",
    "nouns": f"Nouns and adjectives. {COUNT}\nSources: {TRAIN};\n{LISTS}.",
    "names": f"""Names. {COUNT}\nSources: {TRAIN};\n{LISTS};
        the Treasury of Lives map; GeoNames (CC BY).""",
    "terms": f"""Collocations that hold a verb or a particle. They are kept out of word matching, and only
        `--units terms` joins them.\nSource: {LISTS}.""",
    "neighbours": f"""How often each kind of word follows each other. A kind is a tag, its features and, for a
        particle or a frequent word, the word.\nSource: {TRAIN}.""",
}
FILES = {
    "NOUN": "nouns",
    "ADJ": "nouns",
    "X": "nouns",
    "PROPN": "names",
    "VERB": "verb-forms",
    "AUX": "verb-forms",
}
TENSE_NAMES = {"Pres": "present", "Past": "past", "Fut": "future"}


def train_pages(data: Path) -> list[Block]:
    return list(read_conllu(data / "corpus" / "classical-train.conllu"))


def build(data: Path) -> dict[str, bytes]:
    return derive(data, train_pages(data))


def write_profile(
    folder: Path, data: Path, pages: Sequence[Block], sources: Collection[str] = SOURCES
) -> None:
    """Make `folder` a profile, for `--lang`, that has learnt from these pages alone."""
    (folder / "lexicons").mkdir(parents=True, exist_ok=True)
    shutil.copy(Profile(DEFAULT).path, folder)
    for name, content in derive(data, pages, sources).items():
        (folder / name).write_bytes(content)


def derive(data: Path, pages: Sequence[Block], sources: Collection[str] = SOURCES) -> dict[str, bytes]:
    profile = Profile(DEFAULT)
    particles = read_particles(profile.files("particles")[0])[0].values()
    usage = Usage(phrases(pages, orthography(data)), Rulebook(read_rules(profile)), particles)
    verbs = listed_verbs(data) if "verb lists" in sources else defaultdict(Evidence)
    stems: dict[str, set[str]] = defaultdict(set)
    for lemma, evidence in verbs.items():
        for stem in {lemma}.union(*evidence.stems.values()):
            stems[stem].add(lemma)

    words: dict[str, dict[str, list[dict[str, Any]]]] = defaultdict(lambda: defaultdict(list))
    seen: dict[str, Counter[str]] = defaultdict(Counter)
    lemmas: dict[str, str] = {}
    for (form, _), uses in sorted(usage.groups.items(), key=lambda item: (-len(item[1]), item[0])):
        stem = stem_of(form, uses[0].feats)
        reading = usage.reading(uses, stems.get(stem, ()))
        words[FILES.get(reading["pos"], "function-words")][form].append(reading)
        seen[form][reading["pos"]] += len(uses)
        if reading["pos"] in VERBAL:
            lemma = reading["lemma"] or form
            lemmas.setdefault(form, lemma)
            if lemma not in stems.get(stem, ()):
                _add_stem(verbs[lemma], stem, reading["feats"])

    listings = _listings(data, sources)
    closed = {s for p in particles if p.readings[0][0] == "ADP" for s in p.follows}
    terms = {
        form: {"term": True}
        for form in listings
        if form not in seen and _is_collocation(form, seen, closed) and listings[form].tag != "PROPN"
    }
    spellings = {spelling for particle in particles for spelling in particle.follows}
    nominal = {
        form: listing
        for form, listing in listings.items()
        if form not in terms and form not in spellings and not _is_verb_form(form, stems, lemmas, listing)
    }
    for form, reading in expected_readings(nominal, seen, lambda form: _shape(form, seen)).items():
        words[FILES[reading["pos"]]][form].append(reading)

    taken, classifier = cases_taken(pages, lemmas), Classifier()
    sections: dict[str, dict[str, Any]] = {
        "verbs": {"verbs": {lemma: classifier.fields(verbs[lemma], taken[lemma]) for lemma in verbs}},
        "terms": {"words": terms},
        "neighbours": {"neighbours": usage.neighbours()},
    }
    for name in {*FILES.values(), "function-words"}:
        sections[name] = {
            "words": {form: rows[0] if len(rows) == 1 else rows for form, rows in words[name].items()}
        }
    return {f"lexicons/{name}.yaml": yaml_file(ABOUT[name], **sections[name]) for name in sorted(sections)}


def _add_stem(verb: Evidence, stem: str, feats: str) -> None:
    features = feature_map(feats)
    tenses = [TENSE_NAMES[tense] for tense in features.get("Tense", "Pres,Past,Fut").split(",")]
    for tense in ["imperative"] if features.get("Mood") == "Imp" else tenses:
        verb.stems[tense].add(stem)


def _listings(data: Path, sources: Collection[str]) -> dict[str, Listing]:
    """Each listed form, by the most telling source that has it."""
    listings: dict[str, Listing] = {}
    if "modern" in sources:
        listings |= {form: Listing("modern", "", 0) for form in headwords(data / "words" / "modern.tsv")}
    if "silver" in sources:
        tags: dict[str, Counter[str]] = defaultdict(Counter)
        for phrase in phrases(read_conllu(data / "corpus" / "classical-silver.conllu"), orthography(data)):
            for use in filter(None, phrase):
                tags[use.form][use.pos] += 1
        for form, counts in tags.items():
            tag = counts.most_common(1)[0][0]
            if tag in FEATURES and form.count(TSHEG) < 5:
                listings[form] = Listing("silver", tag, min(counts[tag], 3))
    if "places" in sources:
        places = filter(None, (clean(row[0]) for row in table(data / "words" / "places.tsv")))
        listings |= {form: Listing("places", "PROPN", 0) for form in places}
    if "tsikchen" in sources:
        for form, (tag, frequency) in headwords(data / "words" / "tsikchen.tsv").items():
            band = len(str(frequency)) + 10 * (form in listings)
            is_place = form in listings and listings[form].source == "places"
            listings[form] = Listing(
                "tsikchen", tag if tag in FEATURES else "PROPN" if is_place else "", band
            )
    return listings


def _commonest_tag(form: str, seen: dict[str, Counter[str]]) -> str:
    return seen[form].most_common(1)[0][0] if form in seen else ""


def _is_collocation(form: str, seen: dict[str, Counter[str]], cases: set[str]) -> bool:
    """Whether a headword is a phrase: it has a case particle inside, or ends in a verbal noun."""
    syllables = form.split(TSHEG)
    if len(syllables) < 3:
        return False
    has_case = any(s in cases and len(s) > 1 for s in syllables[1:-1]) or any(
        s.endswith("འི") for s in syllables[:-1]
    )
    return has_case or _commonest_tag(TSHEG.join(syllables[-2:]), seen) in VERBAL


def _is_verb_form(form: str, stems: Collection[str], lemmas: Collection[str], listing: Listing) -> bool:
    stem = form.removesuffix("་པ").removesuffix("་བ")
    return not listing.tag and (stem in stems or stem in lemmas)


def _shape(form: str, seen: dict[str, Counter[str]]) -> str:
    """What the last syllable mostly is, where that speaks against the whole being a noun."""
    tag = _commonest_tag(form.rpartition(TSHEG)[2], seen)
    return tag if tag in ("VERB", "NUM", "DET") else ""
