"""Skipping unchanged artefacts never changes the result."""

import pytest

from marcsmith import generate
from marcsmith.targets import pieces
from tests.support.editing import contents, edit, write

EDITS = [
    ("authority/x82.yaml", "en: Form subdivision", "en: Form"),
    ("authority/x82.yaml", "en: Heading - Chronological", "en: Heading - Time"),
    ("authority/x82.yaml", "en: Chronological subdivisions", "en: Periods"),
    ("authority/control.yaml", "Authority data", "Authority"),
    ("bibliographic/leader.yaml", "      i:", "      c: {en: New, fr: Neuf}\n      i:"),
    ("bibliographic/numbers.yaml", "repeatable: true", "repeatable: false"),
    ("bibliographic/numbers.yaml", "fr: ISBN}\n", "fr: ISBN}\n    history: [{change: obsolete}]\n"),
    ("bibliographic/numbers.yaml", "fields:", 'fields:\n  "021": {label: {en: a, fr: b}, repeatable: no}'),
    ("bibliographic/description.yaml", "en: Title statement", "en: Title"),
    ("bibliographic/description.yaml", "year: 2008", "year: 2009"),
    ("codelists/languages.yaml", "  eng:", "  iku: {en: Inuktitut, fr: Inuktitut}\n  eng:"),
    ("profiles/town.yaml", '"5": Local', '"6": Local'),
]  # fmt: skip


def test_each_edit_gives_what_a_fresh_run_gives(tmp_path, small_copy, monkeypatch):
    monkeypatch.setattr(pieces, "WORTH_WRITING", 1)
    generate(small_copy, tmp_path / "kept")
    for number, (file, old, new) in enumerate(EDITS):
        edit(small_copy / file, old, new)
        assert generate(small_copy, tmp_path / "kept").written
        with monkeypatch.context() as patch:
            patch.setattr(pieces, "recall_bytes", lambda name: None)
            patch.setattr(pieces, "remember_bytes", lambda name, body: None)
            generate(small_copy, tmp_path / f"fresh{number}")
        assert contents(tmp_path / "kept") == contents(tmp_path / f"fresh{number}"), new


def test_a_hand_edit_of_a_generated_file_is_noticed(tmp_path, small_copy):
    path, *_ = generate(small_copy, tmp_path, targets=["jsonschema"]).written
    write(tmp_path / path, "{}")
    assert generate(small_copy, tmp_path, targets=["jsonschema"], check=True).written == (path,)


@pytest.mark.parametrize("trouble", ["damaged", "unwritable"])
def test_a_cache_in_trouble_only_costs_time(tmp_path, small_copy, monkeypatch, trouble):
    monkeypatch.setattr(pieces, "WORTH_WRITING", 1)
    cache = tmp_path / "cache"
    monkeypatch.setenv("MARCSMITH_CACHE", str(cache))
    first = generate(small_copy, tmp_path / "out", targets=["jsonschema"])
    memos = list((cache / "memos").iterdir())
    assert memos
    for memo in memos:
        memo.write_bytes(memo.read_bytes()[:-9])
    if trouble == "unwritable":
        # A file where the folder should be stops even the superuser.
        monkeypatch.setenv("MARCSMITH_CACHE", str(memos[0]))
    assert generate(small_copy, tmp_path / "out", targets=["jsonschema"]).unchanged == first.written
