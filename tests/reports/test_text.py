import json

import pytest

from marcsmith.validation import tally
from tests.conftest import SMALL
from tests.records.samples import FIXED, LEADER, book, faulty

WRONG_INDICATOR = "651 #8$aLaval"


def marked(out):
    """What the carets stand under."""
    lines = out.splitlines()
    return [
        lines[index - 1][line.index("^") : len(line)]
        for index, line in enumerate(lines)
        if set(line) == {" ", "^"}
    ]


def test_a_record_is_named_and_its_field_is_shown(report):
    out = report([book(), faulty("b2", title="Les étangs /")])
    assert "Record 2, 001 b2: Les étangs (byte 117)" in out
    assert "Allowed: $a" in out and "[undefinedSubfield]" in out
    assert "    650 #0$aPonds$kx\n" in out and "b1" not in out
    assert out.endswith("2 records checked: 1 error in 1 record, 0 warnings.\n")


def test_in_french(report):
    out = report([faulty(), faulty()], "--lang", "fr")
    assert "Notice 2, 001 b1\u00a0: Title. (octet" in out and "erreur  650 $k" in out
    assert out.endswith("2 notices vérifiées\u00a0: 2 erreurs dans 2 notices, 0 avertissement.\n")


@pytest.mark.parametrize(
    ("record", "part"),
    [
        (faulty(), "$kx"),
        (book("b1", WRONG_INDICATOR), "8"),
        (book("b1", "123 ##$ax"), "123"),
        (book(leader=LEADER[:5] + "!" + LEADER[6:]), "!"),
        (book(fixed=FIXED.replace("fre", "qqq")), "qqq"),
        (book("b1", f"650 #0$a{'long ' * 99}$kx$x{'long ' * 99}"), "$kx"),
    ],
)
def test_the_faulty_part_is_marked(report, record, part):
    assert marked(report([record])) == [part]


@pytest.mark.parametrize(
    "flags", [[], ["--summary"], ["--report", "jsonl"], ["--report", "csv"], ["--report", "html"]]
)
def test_control_characters_never_come_out_raw(report, flags):
    odd = "\x1b[2J\x07\x9b\u202e"
    record = book(odd, f"650 \x1b0$a{odd}$\x9bx", (odd, "x"), title=odd)
    assert not set(report([record], *flags, layout="json-lines")) & set("\x1b\x07\x9b\u202e")


def test_a_summary_has_the_commonest_first_with_a_sample(report):
    records = [book("b1", WRONG_INDICATOR), faulty("b2"), book("b3", *["650 #0$aPonds$kx"] * 2)]
    first, second, closing = report(records, "--summary").split("\n\n")
    assert first.startswith("3  error  undefinedSubfield  650 $k  in 2 records")
    assert "Record 2, 001 b2" in first
    assert second.startswith("1  error  invalidIndicator  651 ind2 = 8")
    assert closing.startswith("3 records checked: 4 errors in 3 records")

    summary = json.loads(report(records, "--summary", "--report", "jsonl"))
    counts = summary.pop("counts")
    assert summary == {"records": 3, "records_with_errors": 3, "errors": 4, "warnings": 0}
    assert [(each["count"], each["records"], each["tag"], each["id"]) for each in counts] == [
        (3, 2, "650", "b2"),
        (1, 1, "651", "b1"),
    ]


def test_the_kinds_of_a_summary_are_bounded_and_still_add_up(report, monkeypatch):
    monkeypatch.setattr(tally, "MAX_KINDS", 10)
    records = [book("b1", (f"t{number:03}", "x")) for number in range(50)]
    summary = json.loads(report(records, "--summary", "--report", "jsonl", layout="json-lines"))
    assert len(summary["counts"]) == 11
    assert sum(each["count"] for each in summary["counts"]) == summary["errors"] == 50


def test_a_shipped_profile_is_suggested_where_it_would_settle_most(report):
    def closing(records, *flags):
        return report(records, "--schema", SMALL, "--ignore", "LDR,008,245", *flags).splitlines()[
            -1
        ]

    allowed = book("b1", "100 5#$aName")
    assert closing([allowed, allowed, faulty()]).startswith("With --profile town, 2 of 3 findings")
    assert "--profile" not in closing([allowed, faulty(), faulty()])
    assert "--profile" not in closing([allowed, allowed, faulty()], "--profile", "town")
