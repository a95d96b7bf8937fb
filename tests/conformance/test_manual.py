"""The table of docs/conformance.md says what the targets declare, and the cases confirm."""

import re

from lxml import etree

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


def test_schematron_can_say_every_pattern_of_the_packaged_schema(marc21, profiled):
    def left_out(generated):
        files = generated.folder("schematron").glob("*.sch")
        notes = (each.text for path in files for each in etree.parse(path).findall("{*}p"))
        return [note.partition("the pattern ")[2] for note in notes if "the pattern " in note]

    assert sorted(left_out(profiled)) == ["([A-Z][0-9])+", "([a-z][0-9])+"]
    assert left_out(marc21) == []
