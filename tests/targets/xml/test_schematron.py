import pytest
from lxml import etree

from marcsmith import load_schema
from tests.conftest import SMALL
from tests.support.editing import write
from tests.support.marc_json import book, record
from tests.support.rendering import render
from tests.support.xml_consumers import SLIM, marcxml, run_schematron
from tests.targets.jsonschema.test_consumers import WRONG


def check(rendered, document):
    return run_schematron(rendered.folder / "schematron/bibliographic.sch", [document])[0]


@pytest.mark.parametrize("wrong", [each for each, _, _ in WRONG[1:-1]])
def test_one_fault_gives_one_failure_under_pythons_name_for_it(awkward, wrong):
    (error,) = check(awkward, wrong)
    assert {error.rule} == awkward.errors(wrong)


@pytest.mark.parametrize(
    ("field", "english", "french"),
    [
        (
            "880 7#$6100-00$ax",
            '100 (Main entry - Personal name): The first indicator takes: 1, 5. Found: "7".',
            "100 (Vedette principale - Nom de personne) : Le premier indicateur admet : 1, 5."
            " Valeur trouvée : « 7 ».",
        ),
        (
            "041 ##$aeng$ager",
            '041 $a (Language of text) takes: eng or fre. Found: "ger".',
            "041 $a (Langue du texte) admet : eng ou fre. Valeur trouvée : « ger ».",
        ),
    ],
)
def test_messages_name_the_place_the_demand_and_the_value(awkward, field, english, french):
    (error,) = check(awkward, book(field))
    assert (error.message, error.french.replace("\xa0", " ")) == (english, french)
    assert error.location.endswith("[2]") and "datafield" in error.location


def test_a_profiles_text_stays_text(quoting):
    (error,) = check(quoting, record("245 #0$aPonds", "953 ##$Qx"))
    label = 'It\'s "x" \\ -- <b>&amp;</b> ]]> {$tag} § next'
    assert " ".join(error.message.split()).startswith(f"953 ({label}): ")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (SLIM, "urn:other"),
        ("<leader>", "<note/><leader>"),
        ("<leader>", "text<leader>"),
        ("Ponds", "<i>Ponds</i>"),
        (' ind1=" "', ""),
        (' tag="245"', ' tag="245" ind1=" " ind2="0"/><datafield tag="999"'),
    ],
)
def test_damaged_markup_fails(awkward, old, new):
    errors = check(awkward, marcxml(book()).replace(old, new))
    assert {each.rule for each in errors} == {"invalidStructure"}


def test_records_are_found_inside_an_envelope(awkward):
    records = marcxml(book()) + marcxml(book("123 ##$ax"))
    assert [each.rule for each in check(awkward, f"<answer>{records}</answer>")] == [
        "undefinedField"
    ]


def test_a_pattern_that_cannot_be_said_passes_and_is_named(tmp_path):
    subfield = '{"245": {subfields: {c: {pattern: "([a-z][0-9])+"}}}}'
    text = f"profile: gap\nformats: {{bibliographic: {{fields: {subfield}}}}}"
    schema = load_schema(SMALL, profiles=[write(tmp_path / "gap.yaml", text)])
    path = render(schema, "schematron", tmp_path) / "bibliographic.sch"
    assert run_schematron(path, [record("245 #0$aPonds$cwrong")]) == [[]]
    assert etree.parse(path).findall("{*}p")[-1].text.endswith("the pattern ([a-z][0-9])+")
