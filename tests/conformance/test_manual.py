"""The table of docs/conformance.md says what the targets declare, and the cases confirm."""

import re

from tests.conformance.kinds import KINDS
from tests.conformance.targets import TARGETS
from tests.support import ROOT


def test_the_table_of_checks_by_target():
    text = (ROOT / "docs/conformance.md").read_text(encoding="utf-8")
    head, _, *rows = (
        [cell.strip() for cell in line.strip("|").split("|")]
        for line in re.search(r"^\| Check (.+\n)+", text, re.MULTILINE)[0].splitlines()
    )
    assert head[2:] == [target.name for target in TARGETS]
    assert sorted(row[1].strip("`") for row in rows) == sorted(KINDS)
    for _, name, *cells in rows:
        kind = name.strip("`")
        expected = [
            "partly" if kind in t.partly else "no" if kind in t.gaps else "yes" for t in TARGETS
        ]
        assert cells == expected, kind
