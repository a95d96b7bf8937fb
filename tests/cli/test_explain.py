import re
from pathlib import Path

import pytest

from marcsmith.explain import explain, explain_sources
from tests.conftest import SMALL


def test_a_field_in_french(run):
    status, output, _ = run("explain", "authority", "782", "--lang", "FR", "--schema", SMALL)
    assert status == 0
    for words in (
        "782  Liaison - Subdivision chronologique (R)",
        "7  Source indiquée dans la sous-zone $2",
        "/00  Affichage de la liaison",
        "Lorsque le second indicateur est 7, $2 est obligatoire.",
        "2022 : nouveau",
        "782 #7$wa$y1900-1999$2fast",
    ):
        assert words in output


@pytest.mark.parametrize(
    ("tag", "start"), [("45", "045  Time"), ("245$a", "245"), ("ldr", "LDR"), ("guide", "LDR")]
)
def test_names_as_people_type_them(run, tag, start):
    assert run("explain", "Bib", tag, "--schema", SMALL)[1].startswith(start)


def test_an_example_of_several_fields_with_a_comment(run):
    output = run("explain", "bib", "020", "--lang", "fr", "--schema", SMALL)[1]
    assert [line.strip() for line in output.partition("Exemples\n")[2].splitlines()[:5]] == [
        "020 ##$z{dollar}5",
        "100 1#$aSand, George",
        "880 #0$6245-01$aPrud",
        "Un prix pris pour un numéro.",
        "020 ##$a9780306406157",
    ]


def test_a_profile_is_marked(run):
    output = run("explain", "bib", "100", "--schema", SMALL, "--profile", "town")[1]
    assert "$g  Miscellaneous information (R) [not allowed] [local: town]" in output
    assert "$a  Name (NR) [required]\n" in output


@pytest.mark.parametrize(
    ("format", "tag", "words"),
    [
        ("autority", "782", 'did you mean "authority"'),
        ("bibliographic", "782", "it is defined in: authority"),
        ("authority", "x82", "the family of 182, 782"),
        ("bibliographic", "949", "local use"),
    ],
)
def test_what_is_not_there(run, format, tag, words):
    status, output, error = run("explain", format, tag, "--schema", SMALL)
    assert (status, output) == (2, "")
    assert words in error


def test_every_field_of_the_standard_is_explained_with_all_its_subfields(schema):
    for format in schema.formats.values():
        for field in format.by_tag.values():
            text = "\n".join(explain(schema, format, field, "fr"))
            assert all(f"\n  ${subfield.code}  " in text for subfield in field.subfields)


def test_each_definition_has_its_line_and_the_fields_that_share_it(schema):
    format = schema.formats["bibliographic"]
    text = " ".join(" ".join(explain_sources(schema, format, format.by_tag["506"], "en")).split())
    assert re.search(r"506 \S*bibliographic.506.yaml:2 \(shared with holdings 506\)", text)
    own, shared = re.findall(r"\$6 (\S+):(\d+) \(shared with ([^)]*)", text)
    lines = [Path(file).read_text("utf-8").splitlines()[int(n) - 1] for file, n, _ in (own, shared)]
    assert '"6"' in lines[0] and "Linkage" in lines[1]
    assert own[2] == "holdings 506" and shared[2].endswith(" more")


def test_a_profiles_severities_stand_with_the_fields_that_they_reach(run):
    def told(tag, language):
        profile = SMALL.parent / "rules.yaml"
        words = ["--schema", SMALL, "--profile", profile, "--lang", language]
        return run("explain", "bibliographic", tag, *words)[1]

    assert "Findings of patternMismatch in 963$a are warnings. [local: rules]" in told("963", "en")
    assert "Les constats de deprecatedField en 442 sont des erreurs." in told("442", "fr")
    assert "Findings of" not in told("245", "en")
