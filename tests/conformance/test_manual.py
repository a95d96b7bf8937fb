"""The table of docs/conformance.md says what the targets declare, and the cases confirm."""

from lxml import etree

from tests.conformance.table import PAGE, with_table


def test_the_table_of_checks_by_target():
    page = PAGE.read_text(encoding="utf-8")
    assert "| Check | Kind |" in page
    assert page == with_table(page), "run python -m tests.conformance.table"


def test_schematron_can_say_every_pattern_of_the_packaged_schema(marc21, profiled):
    def left_out(generated):
        files = generated.folder("schematron").glob("*.sch")
        notes = (each.text for path in files for each in etree.parse(path).findall("{*}p"))
        return [note.partition("the pattern ")[2] for note in notes if "the pattern " in note]

    assert sorted(left_out(profiled)) == ["([A-Z][0-9])+", "([a-z][0-9])+"]
    assert left_out(marc21) == []
