"""Right and wrong records in each real consumer: the verdict, the path and the title."""

import json
from random import Random

import pytest
from jsonschema import Draft7Validator

from tests.support.json_consumers import CONSUMERS, run_ajv, run_jsonschema_rs
from tests.support.marc_json import AUTHORITY, FILM, SMALL_008, book, mutated, record

RIGHT = [
    book(),
    book(SMALL_008, "006 aab#", "045 2#$c25000$bc5000", "041 #7$aeng$2iso"),
    book("100 29$aHugo$sobsolete$9local$%local", "440 ##$aObsolete field"),
    book("999 xx$Qlocal", "CAT text", "880 ##$6999-00$Qlocal"),
    book("110 xy$Qopen", "045 2#$bc5000$c25000"),
    book("880 #0$6245-00$aПруд", "880 #7$6041-00$aeng$2iso"),
    book('951 ##$a"\\/<&{dollar}^\n$bx$bx𝔸y$~"', "951 b#$ca$caa  $caaaa$/x"),
    book("008 260115############120fre", leader=FILM),
    book(SMALL_008, "952 abc"),
    record("182 ##$y1981-", "782 #7$wa$y1900$2unlisted", leader=AUTHORITY),
]

# Each has one fault: the record, the paths of its errors, and the start of their title.
WRONG = [
    ({"fields": []}, [""], "Small MARC record"),
    (book(leader="00000nxm a2200000 i 4500"), ["/leader"], "The leader selects a format"),
    (book(leader="00000nam a2200000 x 4500"), ["/leader"], "LDR/18 Descriptive cataloging form"),
    (book(leader="00000nam a2200000  4500"), ["/leader"], "LDR Leader: 24 characters"),
    (book("123 ##$ax"), ["/fields/2/123"], "The format does not define this field."),
    (book("LDR x"), ["/fields/2/LDR"], "The format does not define this field."),
    (book("020 ##$ax"), ["/fields/2/020"], "020 is not allowed."),
    (book("001 2"), ["/fields/0/001", "/fields/2/001"], "001 is not repeatable."),
    (record("001 1"), ["/fields"], "245 is required."),
    (book(leader=FILM), ["/fields"], "When LDR/06 is g, 008 is required."),
    (book("440 ##$ax", "110 ##$ax"), ["/fields/3/110"], "When 440 is present"),
    (book("100 1#$ax", "110 ##$ax"), ["/fields/2/100", "/fields/3/110"], "1XX occurs at most"),
    (book("100 7#$ax"), ["/fields/2/100/ind1"], "Indicator 1: Type of name"),
    (book("100 1#$ax$ky"), ["/fields/2/100/subfields/1/k"], "The field does not define"),
    (book("100 1#$rx"), ["/fields/2/100/subfields"], "$a is required."),
    (book("100 1#$ax$gy"), ["/fields/2/100/subfields/1/g"], "$g is not allowed."),
    (book("100 x"), ["/fields/2/100"], "100 Main entry"),
    (
        book("100 1#$ax$ay"),
        ["/fields/2/100/subfields/0/a", "/fields/2/100/subfields/1/a"],
        "$a is not repeatable.",
    ),
    (book("041 #7$aeng"), ["/fields/2/041/subfields"], "When the second indicator is 7, $2 is"),
    (book("041 ##$ager"), ["/fields/2/041/subfields/0/a"], "$a Language of text: eng or fre"),
    (book("045 2#$bc5000"), ["/fields/2/045/subfields"], "When the first indicator is 2, $b and"),
    (book("949 ##$i31234000012345\n"), ["/fields/2/949/subfields/0/i"], "$i Barcode"),
    (book("008 260115############z##eng"), ["/fields/2/008"], "008/18-19 Illustrations"),
    (book("008 260115#a##eng"), ["/fields/2/008"], "008 Fixed-length data elements: 24"),
    (book("008 260115############000eng", leader=FILM), ["/fields/2/008"], "008/18-20 Running"),
    (book("006 azz"), ["/fields/2/006"], "006/01-02 Illustrations"),
    (book("008 260115############a##ger", "952 abc"), ["/fields/3/952"], "952 Chosen by itself"),
    (book("880 #x$6245-00$aПруд"), ["/fields/2/880/ind2"], "Indicator 2: Nonfiling"),
    (book("880 ##$6001-00$ax"), ["/fields/2/880/subfields/0/6"], "$6 starts with the tag"),
    (book("880 ##$ax"), ["/fields/2/880/subfields"], "$6 is required."),
    (book("951 ##$cab"), ["/fields/2/951/subfields/0/c"], "$c/00-02 First"),
    (book("951 ##$bxy"), ["/fields/2/951/subfields/0/b"], "$b Lengths: 1 or 3 characters"),
    (book('951 ##$a"x'), ["/fields/2/951/subfields/0/a"], '$a "\\: a value that matches'),
    (
        book("951 x"),
        ["/fields/2/951"],
        '951 A "quoted" \\ label\nwith <b>markup</b> & {{ braces }}',
    ),
    (
        record("182 ##$y1981-", "782 #0$wax$y1900", leader=AUTHORITY),
        ["/fields/1/782/subfields/0/w"],
        "$w/01 Replacement complexity: b or n",
    ),
]


def has_error(rules, value):
    return any(finding.severity == "error" for finding in rules.validate(value))


def test_the_reference_validator_agrees_with_the_cases(awkward_rules):
    assert [each for each in RIGHT if has_error(awkward_rules, each)] == []
    assert [each for each, _, _ in WRONG if not has_error(awkward_rules, each)] == []


@pytest.mark.parametrize("consumer", CONSUMERS)
def test_one_fault_gives_its_error_at_the_right_path_under_the_rule(awkward, consumer):
    values = [*RIGHT, *(each for each, _, _ in WRONG)]
    found = CONSUMERS[consumer](awkward / "marc21.schema.json", values)
    assert found[: len(RIGHT)] == [[]] * len(RIGHT)
    for errors, (_, paths, title) in zip(found[len(RIGHT) :], WRONG, strict=True):
        assert sorted(error.path for error in errors) == paths, title
        if consumer != "check-jsonschema":
            assert [error.title[: len(title)] for error in errors] == [title] * len(paths)


@pytest.mark.parametrize("run", [run_jsonschema_rs, run_ajv])
def test_every_place_at_fault_gets_a_title(awkward, run):
    random = Random(21)
    damaged = [mutated(each, random, ["008", "045", "110", "880", "951"]) for each in RIGHT * 150]
    found = run(awkward / "marc21.schema.json", damaged)
    assert sum(map(bool, found)) > 300
    for errors in found:
        assert {each.path for each in errors if each.title} == {each.path for each in errors}


def test_an_older_validator_passes_over_the_keywords_that_count(awkward):
    validator = Draft7Validator(json.loads((awkward / "bibliographic.schema.json").read_bytes()))
    assert all(validator.is_valid(each) for each in RIGHT if each["leader"] != AUTHORITY)
    assert not validator.is_valid(book("100 7#$ax"))


def test_ajv_takes_the_schema_with_its_default_options(awkward):
    found = run_ajv(awkward / "bibliographic.schema.json", [book(), book("001 2")], options={})
    assert [bool(errors) for errors in found] == [False, True]


def test_the_path_of_the_failing_keyword_names_the_rule_by_default(few_fields):
    fixed = "008 260105s2020####nyu###########000#0#eng#d"
    cases = {
        "field_245_is_not_repeatable/not": ["245 00$aPonds", "245 00$aLakes"],
        "when_ldr_05_is_not_d_245_is_required/not": [],
        "field245_indicator1/enum": ["245 50$aPonds"],
        "subfield_a_is_not_repeatable/not": ["245 00$aPonds$aLakes"],
        "undefined_subfield/not": ["245 00$aPonds$jLakes"],
        "subfield_6_linkage_form/pattern": ["245 00$6245-01$aPonds"],
        "field008_position_06_type_of_date": [fixed.replace("s20", "z20"), "245 00$aPonds"],
        "field008_books_position_22_target_audience/pattern": [
            f"{fixed[:26]}9{fixed[27:]}",
            "245 00$aPonds",
        ],
        "when_the_second_indicator_is_7_subfield_2_is_required/not": ["245 00$aA", "650 #7$aB"],
    }
    values = [record(fixed, "245 00$aPonds"), *(record(*each) for each in cases.values())]
    right, *wrong = run_ajv(few_fields / "bibliographic.schema.json", values, options={})
    assert right == []
    for name, errors in zip(cases, wrong, strict=True):
        assert errors[0].keyword_path.startswith(f"#/$defs/{name}")
