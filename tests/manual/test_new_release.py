"""The manual's way of taking a new release into an edited copy of the schema."""

import shutil

from marcsmith.diff import sides
from marcsmith.generation import new_project
from tests.conftest import SMALL
from tests.manual.pages import blocks, follow, program
from tests.support import ROOT
from tests.support.editing import edit, write


def test_the_edits_of_both_are_kept(run, tmp_path, monkeypatch):
    packaged = shutil.copytree(SMALL, tmp_path / "packaged")
    shutil.copy(ROOT / "schema/metaschema.json", packaged)
    old = write(
        packaged / "authority/599.yaml", 'tag: "599"\nlabel: {en: a, fr: b}\nrepeatable: no\n'
    )
    for module in (new_project, sides):
        monkeypatch.setattr(module, "PACKAGED_SCHEMA", packaged)
    for role in ("AUTHOR", "COMMITTER"):
        monkeypatch.setenv(f"GIT_{role}_NAME", "test")
        monkeypatch.setenv(f"GIT_{role}_EMAIL", "test@example.org")
    project = write(tmp_path / "project/house.yaml", "profile: house\n").parent
    monkeypatch.chdir(project)
    start, upgrade = blocks(ROOT / "docs/projects.md")

    follow([start], run, monkeypatch, run_by=__file__)
    edit(project / "schema/authority/x82.yaml", "en: Form subdivision", "en: Our form")
    assert program("git", "commit", "-am", "Ours")[0] == 0
    edit(packaged / "authority/x82.yaml", "en: Chronological subdivisions", "en: Periods")
    old.rename(old.with_name("local.yaml"))
    follow([upgrade], run, monkeypatch, run_by=__file__)

    merged = (project / "schema/authority/x82.yaml").read_text(encoding="utf-8")
    assert "Our form" in merged and "Periods" in merged
    changes = [
        line for line in run("diff", "packaged", "schema")[1].splitlines() if line.startswith("  ")
    ]
    assert changes and all("Our form" in line for line in changes)
