"""The gaps that the Avram export declares, on the written cases.

Avram is stricter than Python about what is local or obsolete, so only wrong records are compared.
"""

import json
import shutil
import subprocess

import pytest

from marcsmith.targets import avram
from tests.conformance.cases import CASES
from tests.conformance.kinds import KINDS
from tests.conformance.targets import Target
from tests.support import needs
from tests.support.avram_validator import avram_errors
from tests.support.editing import write
from tests.support.marc_json import book
from tests.support.xml_consumers import marcxml

PARTLY = {
    **dict.fromkeys(
        ("forbidden-subfield", "required-subfield", "pattern", "codes"), lambda each: each.origin
    ),
    "length": lambda each: each.content.pattern or each.content.checksum,
    # The one place of the test profiles where positions overlap
    "positions": lambda each: (each.fault.tag, each.fault.position) == ("951", "00-02"),
}
AVRAM = Target("Avram", avram.GAPS, PARTLY)


@pytest.fixture(scope="module")
def verdicts(with_rules):
    """For each wrong case that is well formed, its gaps and kinds, and whether it is refused."""
    found = []
    for case in (with_rules.case(each.record) for each in CASES if each.kind != "structure"):
        path = with_rules.folder("avram") / f"{case.format}.en.json"
        errors = avram_errors(json.loads(path.read_bytes()), case.record)
        found += [(AVRAM.gaps_of(each), each, errors) for each in case.breaches[:1]]
    return found


def test_what_lies_in_no_gap_is_refused(verdicts):
    missed = [each for gaps, each, errors in verdicts if not (gaps or errors)]
    assert not missed, "\n".join(map(repr, missed))
    checked = {kind for gaps, each, _ in verdicts if not gaps for kind in each.kinds}
    assert checked == KINDS.keys() - avram.GAPS.keys() | PARTLY.keys()


def test_each_gap_lets_a_wrong_record_through(verdicts):
    shown = {kind for gaps, _, errors in verdicts if not errors for kind in gaps}
    assert shown == avram.GAPS.keys() - {"structure"}


def test_marcvalidate_lets_a_rule_and_a_lowered_finding_pass(with_rules, tmp_path):
    program = needs(shutil.which("marcvalidate"), "marcvalidate (MARC::Schema)")

    def report(*fields):
        schema = with_rules.folder("avram") / "bibliographic.en.json"
        file = write(tmp_path / "record.xml", marcxml(book(*fields)))
        command = [program, "--type", "XML", "--schema", schema, file]
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout

    assert "unknown subfield" in report("963 ##$yx")
    assert "subfield" not in report("963 ##$zx")
    assert report("045 2#$bc5000", "041 #7$aeng") == ""
