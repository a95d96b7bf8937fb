import json

import pytest

from tests.support import shared_path
from tests.support.editing import write

RECORD = """\
=LDR  00000nam\\a2200000{level}i\\4500
=008  260115s2025\\\\\\\\quc\\\\\\\\\\\\\\\\\\\\\\000\\0\\eng\\d
=040  \\\\$aXYZ$beng$cXYZ
=245  00$aPonds.
{field}
"""


def findings(run, path, *options):
    lines = run("validate", path, "--report", "jsonl", *options)[1].splitlines()
    return [(each["rule"], each["tag"]) for each in map(json.loads, lines)]


@pytest.mark.parametrize(
    ("profile", "level", "field", "plain", "profiled"),
    [
        ("oclc", "I", "", [("undefinedCode", "LDR")], []),
        ("oclc", "\\", "=012  \\\\$la", [("undefinedField", "012")], []),
        ("oclc", "\\", "=994  \\\\$aC0$aC0", [], [("nonrepeatableSubfield", "994")]),
        ("example", "K", "=949  \\\\$i31234000012345", [("undefinedCode", "LDR")], []),
        ("example", "\\", "=949  \\\\$i12", [], [("patternMismatch", "949")]),
        ("example", "\\", "=650  \\2$aPonds.", [], [("invalidIndicator", "650")]),
        ("example", "\\", "=260  \\\\$c2025.", [], [("undefinedField", "260")]),
    ],
)
def test_a_shipped_profile(run, tmp_path, profile, level, field, plain, profiled):
    path = write(tmp_path / "record.mrk", RECORD.format(level=level, field=field))
    assert findings(run, path) == plain
    assert findings(run, path, "--profile", profile) == profiled


def test_the_closing_count_recommends_oclc_for_real_records_and_is_right(run):
    path = shared_path("records/bibliographic/gpo_building_science_series_utf8.mrc")
    plain, profiled = findings(run, path), findings(run, path, "--profile", "oclc")
    gone = len(plain) - len(profiled)
    assert f"With --profile oclc, {gone} of {len(plain)} findings" in run("validate", path)[1]


@pytest.mark.parametrize(
    ("fields", "right", "wrong"),
    [
        (
            "=001  {}\n=003  OCoLC",
            ["ocm00012345 ", "ocn123456789", "on1234567890", "12"],
            ["ocm123", "b17"],
        ),
        ("=001  {}\n=003  DLC", ["b17"], []),
        (
            "=035  \\\\$a{}",
            ["(OCoLC)12", "(OCoLC)ocm00012345", "(DLC)x 1"],
            ["(OCoLC)", "(OCoLC) 12", "(OCoLC)12x"],
        ),
        ("=019  \\\\$a{}", ["12345"], ["12-345"]),
        ("=776  08$tPonds$w(DLC)  2025000001$w{}", ["(OCoLC)12"], ["(OCoLC)", "(OCoLC)12x"]),
    ],
)
def test_oclc_checks_the_form_of_its_numbers(run, tmp_path, fields, right, wrong):
    for number in right + wrong:
        path = write(
            tmp_path / "record.mrk", RECORD.format(level="\\", field=fields.format(number))
        )
        tags = [tag for _, tag in findings(run, path, "--profile", "oclc")]
        assert tags == [fields[1:4]] * (number in wrong), number
        assert run("validate", path, "--profile", "oclc")[0] == 0
