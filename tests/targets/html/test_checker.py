"""The site's checker, run in Node, says exactly what the Python validator says."""

import json
import os
import re
from random import Random

import pytest

from marcsmith import load_schema
from marcsmith.validation.rules import load_rules
from tests.conftest import SMALL
from tests.support import ROOT, house_rules
from tests.support.editing import write
from tests.support.site_checker import as_plain, call_site_checker, run_site_checker, write_checker
from tests.targets.html.typing_slips import slips
from tests.targets.python.records import fixed
from tests.targets.python.test_fields import AUTHORITY, BIBLIOGRAPHIC, rows
from tests.validation import invented_records

AWKWARD = ROOT / "tests" / "fixtures" / "awkward.yaml"
HOUSE_RULES = """
profile: house
formats:
  bibliographic:
    fields:
      "245":
        conventions:
          - label: Punctuation
            definition: A slash precedes $c.
            check: {look_at: before, of: [c], matches: ".* /"}
    rules:
      - forbid: [4XX]
"""


class Checkers:
    """The site's checker and the Python one, for the same schema."""

    def __init__(self, folder, path, profiles=(), as_of=None):
        self.schema = load_schema(path, profiles=profiles, as_of=as_of)
        self.site = write_checker(self.schema, folder)
        self.rules = load_rules(path, profiles, as_of)

    def agreed(self, fields, language="en"):
        """The findings of each field, which must be the same in both."""
        fields = list(fields)
        found = run_site_checker(self.site, fields, language)
        for (format, field), own in zip(fields, found, strict=True):
            findings = self.rules.validate_field(format, field, lang=language)
            assert own == as_plain(findings), (format, field)
        return found

    def agreed_on_records(self, records, language="en"):
        found = call_site_checker(self.site, [("checkRecord", each, language) for each in records])
        for record, own in zip(records, found, strict=True):
            assert own == as_plain(self.rules.validate(record, lang=language)), record
        return found


@pytest.fixture(scope="module")
def marc21(tmp_path_factory):
    return Checkers(tmp_path_factory.mktemp("marc21"), ROOT / "schema")


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    return Checkers(tmp_path_factory.mktemp("small"), SMALL)


@pytest.fixture(scope="module")
def awkward(tmp_path_factory):
    return Checkers(tmp_path_factory.mktemp("awkward"), SMALL, [AWKWARD])


in_both_languages = pytest.mark.parametrize("language", ["en", "fr"])


def rules_of(found):
    return [[each["rule"] for each in findings] for findings in found]


@in_both_languages
def test_the_case_tables(marc21, language):
    times = rows("time-fields.tsv")
    found = marc21.agreed([row[:2] for row in times], language)
    assert rules_of(found) == [[] if row[2] == "ok" else [row[2]] for row in times]
    assert any(marc21.agreed([row[:2] for row in rows("other-fields.tsv")], language))


def test_the_examples_of_the_schema_have_no_error(marc21):
    examples = [
        (name, example.text)
        for name, format in marc21.schema.formats.items()
        for field in format.by_tag.values()
        for example in field.examples
    ]
    found = marc21.agreed(examples)
    assert len(found) > 500
    assert [each for findings in found for each in findings if each["severity"] == "error"] == []


@in_both_languages
def test_every_kind_of_rule(small, language):
    cases = [("authority", text) for text in AUTHORITY]
    cases += [("bibliographic", text) for text in BIBLIOGRAPHIC]
    counts = [len(each) for each in (*AUTHORITY.values(), *BIBLIOGRAPHIC.values())]
    assert [len(each) for each in small.agreed(cases, language)] == counts


@pytest.mark.parametrize(
    ("name", "language"), [("marc21", "fr"), ("small", "en"), ("awkward", "en")]
)
def test_slips_in_typing(request, name, language):
    checkers = request.getfixturevalue(name)
    found = checkers.agreed(slips(checkers.schema, 3000), language)
    assert len({rule for rules in rules_of(found) for rule in rules}) >= 14
    assert found.count([]) > 100


def test_check_digits(marc21):
    valid = ["020 ##$a9782070368228", "020 ##$a0-8044-2957-X", "022 ##$a0317-8471"]
    texts = [text[:-1] + last for text in valid for last in "0123456789X"]
    found = marc21.agreed([("bibliographic", text) for text in texts])
    assert [text for text, findings in zip(texts, found, strict=True) if not findings] == valid


def test_counts_of_nonfiling_characters(small):
    titles = [
        "The pond",
        "L’été",
        "“The ... pond”",
        "Thé vert",
        "al-ʻArab",
        "הבית",
        "A",
        "The '60s",
    ]
    fields = [("bibliographic", f"245 #{n}$a{title}") for title in titles for n in range(10)]
    found = small.agreed(fields)
    assert [n for n in range(10) if not found[n]] == [0, 4]
    assert found[2][0]["allowed"] == ["4"]


def test_conventions_and_bans_of_a_profile(tmp_path):
    profile = tmp_path / "house.yaml"
    write(profile, HOUSE_RULES)
    checkers = Checkers(tmp_path, SMALL, [profile])
    texts = ["245 #0$cJo$aPond", "245 #0$aPond /$cJo", "245 #0$aPond$cJo", "440 ##$aPond$aLake"]
    found = checkers.agreed([("bibliographic", text) for text in texts])
    assert rules_of(found) == [[], [], ["convention"], ["undefinedField"]]
    assert found[2][0]["subfield"] == "a"


def test_the_rules_that_libraries_publish(tmp_path):
    checkers = Checkers(tmp_path, ROOT / "schema", [house_rules.PROFILE])
    found = checkers.agreed_on_records([each.record for each in house_rules.CASES], "fr")
    grave = [any(each["severity"] != "notice" for each in findings) for findings in found]
    assert grave == [bool(each.expected) for each in house_rules.CASES]
    # The rest of their record may have the 588 that excuses the first, and the 043 for the second.
    excerpt = "776 08$tPonds\n650 #0$aPonds$zQuébec."
    [[report]] = call_site_checker(checkers.site, [("checkText", "bibliographic", excerpt, "en")])
    assert report["findings"] == []


@in_both_languages
def test_findings_that_name_a_cause_or_a_successor(marc21, language):
    fields = [
        *("041 0#$aengfre$ascc", "=040 ##$aX$bengfre", "043 ##$an-us$an-us-----$ae-ur-ru"),
        *("100 20$aPond, Alex.", "440 #0$aPonds", "=260 ##$aQuebec$d2020.", "65O #0$aPonds."),
        *('=245 04$aThe "pond" book.', "=245 06$a(The) pond.", "500 ^^$aA note.", "035 9#$ax1"),
        "490 0#$aStudies,$x\u200f1234-5679",
        *(f"=008 {house_rules.FIXED.replace(*each)}" for each in (" #", " ^", ("nyu", "yu "))),
    ]
    changes = [(each,) for each in fields] + [("650 #0$aPonds.",) * 2]
    records = [house_rules.Case(0, each, None).record for each in changes]
    assert marc21.agreed_on_records(records, language).count([]) == 3


def as_json(tag, *parts):
    if len(parts) == 1:
        return {tag: parts[0]}
    return {tag: {"ind1": parts[0], "ind2": parts[1], "subfields": [{c: v} for c, v in parts[2]]}}


@pytest.mark.parametrize("seed", range(int(os.environ.get("MARCSMITH_TEST_SEEDS", 6))))
def test_invented_rules_of_every_kind(small_schema, tmp_path, seed):
    random, profile, language = Random(seed), tmp_path / "invented.yaml", ("en", "fr")[seed % 2]
    variants = [each.name for each in small_schema.formats["bibliographic"].by_tag["008"].variants]
    write(profile, json.dumps(invented_records.profile(random, variants)))
    checkers = Checkers(tmp_path, SMALL, [profile])
    made = [invented_records.record(random, fixed()[4:].replace("#", " ")) for _ in range(300)]
    records = [{"leader": leader, "fields": [as_json(*f) for f in own]} for leader, own in made]
    assert any(checkers.agreed_on_records(records, language))
    fields = [("bibliographic", field) for each in records[:100] for field in each["fields"]]
    checkers.agreed(fields, language)


def test_a_past_year(tmp_path):
    fields = [("bibliographic", "440 ##$aPonds"), ("bibliographic", "110 ##$aUNESCO")]
    found = Checkers(tmp_path, SMALL, as_of=2005).agreed(fields)
    assert rules_of(found) == [[], ["undefinedField"]]


def test_labels_and_values_reach_the_message_as_they_are(awkward):
    [[finding]] = awkward.agreed([("bibliographic", "951 ##‡q$&{field}")])
    assert (
        '(A "quoted" \\ label<U+000A>with <b>markup</b> & {{ braces }} ~/#)' in finding["message"]
    )


def test_a_rare_character_goes_by_its_number_alone(small):
    [[common], [rare]] = run_site_checker(
        small.site, [("bibliographic", f"041 ##$a{letter}ng") for letter in "ｅ𝐞"]
    )
    assert "U+FF45 (FULLWIDTH LATIN SMALL LETTER E). Did you mean" in common["message"]
    assert 'U+1D41E. Did you mean "eng"?' in rare["message"]


def test_scripts_are_ascii_and_the_checker_names_no_tag(marc21):
    scripts = {each.name: each.read_bytes() for each in marc21.site.rglob("*.js")}
    assert [name for name, text in scripts.items() if not text.isascii()] == []
    quoted = set(re.findall(r"""["'`](\w{3})["'`]""", scripts["check.js"].decode())) - {"LDR"}
    assert all(quoted.isdisjoint(format.by_tag) for format in marc21.schema.formats.values())
