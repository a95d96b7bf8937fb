"""A finding says what the thing was, what to use now and, where that is plain, what went wrong."""

import json

import pytest

from marcsmith.spec.accepted import code_values
from marcsmith_rules import validate, validate_field
from tests.support.house_rules import BOOK, FIXED, Case


def findings(*fields, leader=BOOK, lang="en"):
    return validate(Case(0, fields, None, leader).record, lang=lang)


@pytest.mark.parametrize(
    "field, severity, words",
    [
        ("041 0#$aengfre", "warning", ["run together", "obsolete (since 2001)", "$aeng$afre"]),
        ("=040 ##$aXxPond$bengfre$cXxPond", "warning", ["room for only one"]),
        ("041 0#$aeng$ascc", "warning", ["(Serbian) is an obsolete", "Now use srp."]),
        ("043 ##$an-us", "warning", ["hyphens", '"n-us---"']),
        ("043 ##$an-us-----", "warning", ["7 characters", '"n-us---"']),
        ("043 ##$ae-ur-ru", "warning", ["1998", "Now use e-ru---."]),
        (f"=008 {FIXED.replace('nyu', 'yu ')}", "warning", ["bn, ci, mo, rb, xn or xv"]),
        (f"=008 {FIXED[:32]}1{FIXED[33:]}", "warning", ["Main entry in body", "1990"]),
        ("100 10$aPond, Alex.", "warning", ["Main entry/subject relationship", "1990"]),
        ("100 2#$aPond Marsh, Alex.", "warning", ["Multiple surname", "1996", "Now use 1."]),
        ("440 #0$aPond studies", "warning", ["2008", "Now use 490 and 830."]),
        ("=260 ##$aQuebec :$bPond Press,$d2020.", "warning", ["belongs in $c"]),
        ("=260 ##$aQuebec :$bPond Press$dP.P. 31", "warning", ["1999", "Now use 028 $a."]),
        ('=245 04$aThe "pond" book.', "notice", ["leaves out the mark", "Expected: 5"]),
        ("1OO 1#$aPond, Alex.", "warning", ['Did you mean "100"?']),
        ("65O #0$aPonds.", "warning", ['Did you mean "650"?']),
        (f"=008 {FIXED.replace(' ', '#')}", "error", ['"#" is written in place', "elsewhere"]),
        (f"=008 {FIXED.replace(' ', '^')}", "error", ['"^" is written in place']),
        ("500 ^^$aA note.", "error", ['"^" is written in place']),
    ],
)
def test_one_finding_names_the_cause(field, severity, words):
    (found,) = findings(field)
    assert found.severity == severity
    assert [each for each in words if each not in found.message] == []
    assert findings(field, lang="fr")[0].message != found.message


@pytest.mark.parametrize(
    "field",
    ["035 9#$ax123", "=245 06$a(The) pond.", "490 0#$aStudies,$x\u200f1234-5679", "CAT ##$aX"],
)
def test_what_is_no_fault(field):
    assert findings(field) == []


def test_the_same_field_twice_is_a_notice_unless_it_is_local():
    (found,) = findings(*["650 #0$aPonds."] * 2, "650 #6$aPonds.", *["952 ##$aCopy"] * 2)
    assert (found.severity, found.rule, found.occurrence) == ("notice", "duplicateField", 2)


def test_after_the_signs_a_field_is_checked_as_if_they_were_blanks():
    fixed = f"{FIXED[:29]} {FIXED[30:]}".replace(" ", "#")
    signs, blank = findings(f"=008 {fixed}")
    assert (blank.position, blank.value) == ("29", " ") and signs.position < "29"
    assert len(findings(leader=BOOK.replace(" ", "^"))) == 1


def test_a_direction_mark_hides_no_wrong_check_digit():
    (found,) = validate_field("bibliographic", "490 0#$aStudies,$x\u200f1234-5678")
    assert found.rule == "invalidChecksum"


def write(path, *records):
    lines = (
        f"=LDR  {BOOK}\n=008  {year}{FIXED[2:]}\n=245  00$aPonds.\n{more}\n"
        for year, more in records
    )
    path.write_text("\n".join(lines), "utf-8")
    return path


def test_legacy_is_spared_in_the_records_that_were_entered_before(run, tmp_path):
    series = "=440  \\0$aStudies"
    years = [
        ("99", series),
        ("07", series),
        ("00", "=041  0\\$aengfre"),
        ("08", series),
        ("26", series),
    ]
    file = write(tmp_path / "old.mrk", *years)
    assert "With --allow-legacy, 3 of 5 warnings would go away" in run("validate", file)[1]
    output = run("validate", file, "--allow-legacy")[1]
    assert "2 warnings" in output and "Record 4" in output and "--allow-legacy" not in output


def test_the_summary_has_a_line_for_each_cause(run, tmp_path):
    fields = ["=041  0\\$aengfre", "=041  1\\$aeng$hgerita", "=043  \\\\$an-us", "=043  \\\\$ae-fr"]
    output = run("validate", write(tmp_path / "a.mrk", *(("26", f) for f in fields)), "--summary")[
        1
    ]
    heads = [line for line in output.splitlines() if "undefinedCode" in line]
    assert heads == [
        "2  warning  undefinedCode  codes run together",
        "2  warning  undefinedCode  codes without their hyphens",
    ]


def test_empty_indicators_are_one_line_of_the_summary(run, tmp_path):
    record = Case(0, ("500 ##$aA note.", "504 ##$aSources."), None).record
    for body in (
        body for field in record["fields"] for tag, body in field.items() if tag[0] == "5"
    ):
        body.update(ind1="", ind2="")
    (tmp_path / "a.json").write_text(json.dumps(record))
    output = run("validate", tmp_path / "a.json", "--summary")[1]
    assert output.startswith("4  error  invalidStructure  empty indicators")


def test_every_successor_of_a_listed_code_is_in_its_list(schema):
    lists = schema.codelists.values()
    pairs = [
        (each, c) for each in lists for c in each.codes if c.obsolete and c.history[-1].successors
    ]
    assert len(pairs) > 80
    for each, code in pairs:
        assert set(code.history[-1].successors) <= set(code_values(each.codes).all), code.code
