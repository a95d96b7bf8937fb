"""Texts that were once found wrong against the standard's pages stay mended."""

import re

import pytest

from marcsmith.checks.lowering import rule_checks
from marcsmith.checks.wording import check_in_words
from tests.schema.rows import elements
from tests.support import shared_path

# The elements, by a pattern for their keys; what each definition says; what it must not say.
DEFINITIONS = [
    ("bibliographic 045 field", "sound recordings it is .*compos", "nothing to do with"),
    ("authority 782 field", r"\(150\) or .*\(182\)", "1XX"),
    ("authority 182 subfield y", "is the heading", "[Rr]estricts|[Nn]arrows"),
    ("authority (550|782) subfield 4", "code or a URI", r"\b(aut|trl)\b"),
    (r"authority [457]82 subfield i|\w+ (370|386) subfield i", "words|relationship", "Adaptation"),
    ("bibliographic (210|222) subfield b", "tells this title from", "binding|volume"),
    ("bibliographic 7[678]. subfield c", "tells the related title from", "binding|volume"),
    (r"\w+ 022 subfield 0", "URI .*the ISSN", "name or term"),
    ("holdings 8(5[345]|6[3-8]|7[678]) subfield 8", r"\b(no|nor)\b.* link type|No link", "slash"),
    ("holdings 85[345] subfield 8", "pairs these captions", "slash"),
    ("authority 046 subfield [st]", "period of activity", "holds? true"),
    (r"\w+ 382 indicator 1", "all the performing forces or only some", "^Chooses"),
    ("community 046 field", "software", "a program can"),
]

# The English label, and its French. The last five are Library and Archives Canada's own.
LABELS = {
    "Report to New serials titles": "Signalement à New serials titles",
    "Numeric data": "Données numériques",
    "Base of film": "Support du film",
    "Dial-up": "Accès commuté",
    "Type of government agency": "Type d'organisme gouvernemental",
    "Chamberlin trimetric": "Trimétrique de Chamberlin",
    "Non-nitrate: detectable deterioration": "Non-nitrate : détérioration décelable",
    "Lease": "Abonnement",
    "Record length": "Longueur de l'enregistrement",
    "Compressibility and expandability": "Condensé et détaillé",
    "Date of a work": "Date du document",
    "Received and complete or ceased": "Reçu et complété ou interrompu",
}
POOR_FRENCH = "formule de renvoi|corps gouvernemental|détérioration visible|en tout au plus"


@pytest.fixture(scope="module")
def current(schema):
    return [(str(key), each) for key, each, obsolete in elements(schema) if not obsolete]


def conventions(schema, format, tag, label):
    found = schema.formats[format].by_tag[tag].conventions
    return " ".join(each.definition.en for each in found if each.label.en == label)


@pytest.mark.parametrize(("where", "right", "wrong"), DEFINITIONS, ids=[d[0] for d in DEFINITIONS])
def test_a_definition(current, where, right, wrong):
    texts = {each.definition.en for key, each in current if re.fullmatch(where, key)}
    assert texts
    assert [text for text in texts if re.search(wrong, text) or not re.search(right, text)] == []


def test_the_french_labels(schema):
    found = {}
    for _, each, _ in elements(schema):
        found.setdefault(each.label.en, set()).add(each.label.fr)
    assert {en: found[en] for en in LABELS} == {en: {fr} for en, fr in LABELS.items()}
    languages = {each.code: each.label.fr for each in schema.codelists["languages"].codes}
    assert languages["gla"] == "Gaélique écossais"


def test_the_poor_french_is_nowhere(schema):
    texts = set(schema.messages.values())
    for _, each, _ in elements(schema):
        texts |= {each.label, each.definition, *(change.label_was for change in each.history)}
    assert [text.fr for text in texts if text and re.search(POOR_FRENCH, text.fr.lower())] == []


def test_582_has_its_subfield_0_since_1997(schema):
    first = schema.formats["authority"].by_tag["582"].subfield("0").history[0]
    assert (first.year, first.change) == (1997, "new")


def test_events_and_periods_have_their_own_spacing(schema):
    event, period = (conventions(schema, "authority", tag, "Spacing") for tag in ("147", "182"))
    assert "open date" in event and "open date" not in period
    assert "abbreviated word" in period and "abbreviated word" not in event


@pytest.mark.parametrize("tag", ["147", "182"])
def test_a_final_mark_of_the_data_stays(schema, tag):
    text = conventions(schema, "authority", tag, "Punctuation")
    assert "other mark stays if it belongs to the data" in text


def test_the_rule_on_1xx_lists_no_tags(schema):
    words = check_in_words(schema, rule_checks(schema.formats["authority"])[0], "en")
    assert words == "1XX occurs at most once."


@pytest.mark.parametrize("tag", ["020", "037"])
def test_a_price_is_shown_so_that_it_can_be_pasted(schema, tag):
    texts = [each.text for each in schema.formats["bibliographic"].by_tag[tag].examples]
    assert any("$c{dollar}" in text for text in texts)
    assert not any("$c$" in text for text in texts)


@pytest.mark.parametrize("label", ["Punctuation", "Display constant"])
def test_a_field_has_the_conventions_that_its_page_has(schema, label):
    stated = []
    for name, format in schema.formats.items():
        for page in shared_path(f"marc21/pages-en/{name}").glob("??[0-9][0-9][0-9].txt"):
            text = page.read_text(encoding="utf-8").partition("### INPUT CONVENTIONS")[2]
            tag = page.stem[2:]
            if re.search(f"(?im)^{label}", text) and not format.by_tag[tag].obsolete:
                stated.append((name, tag))
    assert len(stated) > 50
    assert sorted(each for each in stated if not conventions(schema, *each, label)) == []


@pytest.mark.parametrize(
    ("format", "tag", "words"),
    [
        *((format, "010", "suffix") for format in ("authority", "classification")),
        *((format, "042", "ISSN centre") for format in ("authority", "classification")),
        *((format, "856", "Electronic resource:") for format in ("authority", "classification")),
        ("authority", "043", "order of importance"),
        ("community", "016", "bibliographic record"),
        ("community", "082", "series"),
    ],
)
def test_a_bibliographic_convention_stays_out_of_another_format(schema, format, tag, words):
    def has_it(name):
        found = schema.formats[name].by_tag[tag].conventions
        return any(words in each.definition.en for each in found)

    assert has_it("bibliographic") and not has_it(format)
