"""The manual's target of one's own, loaded into SQLite."""

import sqlite3

from tests.manual.pages import blocks, follow
from tests.support import ROOT


def test_the_tables_hold_every_element(run, schema, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    follow(blocks(ROOT / "docs/own-outputs.md"), run, monkeypatch, run_by=__file__)
    fields = [field for format in schema.formats.values() for field in format.by_tag.values()]
    holders = [each for field in fields for each in (field, *field.variants, *field.subfields)]
    parts = [each for field in fields for each in (*field.indicators, *field.subfields)]
    parts += [position for each in holders for position in each.content.positions]
    for lang, label, rule in [
        ("en", "Target audience", "When the second indicator is 7, $2 is required."),
        ("fr", "Public cible", "Lorsque le second indicateur"),
    ]:
        database = sqlite3.connect(":memory:")
        database.executescript((tmp_path / f"generated/sql/marc.{lang}.sql").read_text("utf-8"))

        def column(query, database=database):
            return [value for value, in database.execute(f"SELECT {query}")]

        assert column("label FROM fields") == [field.label[lang] for field in fields]
        assert column("count(*) FROM parts") == [len(parts)]
        assert column("count(*) FROM codes") == [sum(len(part.codes) for part in parts)]
        audience = "format = 'bibliographic' AND tag = '008' AND variant = 'books' AND part = '22'"
        assert column(f"label FROM parts WHERE {audience}") == [label]
        assert "j" in column(f"code FROM codes WHERE {audience}")
        assert any(each.startswith(rule) for each in column("rule FROM rules WHERE tag = '782'"))
