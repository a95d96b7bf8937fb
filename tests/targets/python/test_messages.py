"""What a finding says."""

from importlib import import_module

import pytest

from tests.targets.python.records import field, leader_with, record


def only_message(rules, *fields, lang="en", **options):
    (finding,) = rules.validate(record("001 1", *fields, **options), lang=lang)
    return finding.message.replace("\u00a0", " ")


def test_a_leader_that_selects_no_format(small):
    assert only_message(small, leader=leader_with(6, " ")) == (
        "Leader/06 (Type of record): a blank belongs to no format, so the record was not checked. "
        "Allowed: a, g (Bibliographic); z (Authority)."
    )


def test_a_rule_is_quoted_in_french(small):
    assert only_message(small, "041 #7$aen", lang="fr") == (
        "041 $2 (Source du code) : cette sous-zone obligatoire est absente. "
        "Lorsque le second indicateur est 7, $2 est obligatoire."
    )


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ("100 l#$aX", 'Did you mean "1"?'),
        ("1OO 1#$aX", 'Did you mean "100"?'),
        ("100 1#$AX", "Did you mean $a?"),
        ("041 ##$aENG", 'Did you mean "eng"?'),
        ("041 ##$aeng ", 'Did you mean "eng"?'),
        ("041 ##$aеng", "U+0435 (CYRILLIC SMALL LETTER IE)"),
        ("041 ##$aeng\u200b", '"eng<U+200B>"'),
        ("041 ##$aeng\u00a0", "U+00A0 (no-break space)"),
        ("041 ##$a\x1b[2J", "U+001B (control character)"),
        ("100 1\\$aX", "a blank is a space"),
        ("100 2#$aX", '"2" (Multiple surname) is an obsolete value (since 1996)'),
        ("440 ##$aX", "obsolete (since 2008)"),
        ("020 ##$a9780306406158", "its check digit is 8, but its other digits give 7"),
        ("100 1#$6x$aX", "Expected: a tag, a hyphen and two digits."),
        ("041 ##$aeng$ux", "Allowed: var or a number."),
        ("006 aax#", "006/01-02 (Illustrations, Books)"),
        ("880 #x$6245-00$aX", "880 for 245, second indicator (Nonfiling characters)"),
        ("880 #x$6245-00$aX", "Allowed: 0 to 9."),
    ],
)
def test_a_message_says(small, given, words):
    assert words in only_message(small, given)


def test_a_long_value_is_cut_in_the_message_only(small):
    (finding,) = small.validate_field("bibliographic", field("045 ##$a" + "x" * 5000))
    assert len(finding.message) < 250
    assert len(finding.value) == 5000


def test_a_profile_is_named(town):
    assert 'ruled out by the profile "town"' in only_message(town, "020 ##$a1")
    assert 'ruled out by the profile "town"' in only_message(town, "100 1#$aX$gY")
    assert '"town"' in only_message(town, "949 ##$i1")


def test_every_kind_of_fault_has_a_message(small, small_schema):
    kinds = import_module(f"{small.__name__}._formats").KINDS
    assert {f"findings.{kind}" for kind in kinds} <= set(small_schema.messages)
