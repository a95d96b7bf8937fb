"""What `generate` does to the output folder."""

import os
import shutil
import subprocess
import sys

import pytest

from marcsmith import MarcsmithError, generate
from marcsmith.generation import output
from marcsmith.generation.output import MANIFEST, File, synchronize
from tests.conftest import SMALL
from tests.support.editing import contents, edit, write


def sync(out, check=False, **texts):
    """Make `out/site` hold these files, where `_` in a name is a `/`."""
    paths = {name.replace("_", "/"): text.encode() for name, text in texts.items()}
    files = {
        path: File(data, output.read_if_there(out / "site", path), output.fingerprint_of(data))
        for path, data in paths.items()
    }
    return synchronize(out, {"site": files}, {"site": "marcsmith generate"}, check)


def test_only_changed_files_are_touched(tmp_path):
    sync(tmp_path, a="1", b="1")
    for name in ("a", "b", MANIFEST):
        os.utime(tmp_path / "site" / name, (0, 0))
    assert sync(tmp_path, a="1", b="1").written == ()
    assert (tmp_path / "site" / MANIFEST).stat().st_mtime == 0
    outcome = sync(tmp_path, a="1", b="2")
    assert (outcome.written, outcome.unchanged) == (("site/b",), ("site/a",))
    assert (tmp_path / "site/a").stat().st_mtime == 0


def test_stale_files_go_and_the_users_own_stay(tmp_path):
    for name in ("notes.txt", "site/notes.txt", "site/kept/notes.txt"):
        write(tmp_path / name, "mine")
    sync(tmp_path, a="1", gone_b="1", kept_c="1", taken="1")
    write(tmp_path / "site/taken", "mine now")
    assert sync(tmp_path, a="1").removed == ("site/gone/b", "site/kept/c")
    kept = {"notes.txt", "site/notes.txt", "site/kept/notes.txt", "site/taken"}
    assert set(contents(tmp_path)) == kept | {"site/a", f"site/{MANIFEST}"}
    assert not (tmp_path / "site/gone").exists()


def test_a_users_file_in_the_way_stops_the_whole_run(tmp_path):
    write(tmp_path / "site/b", "mine")
    with pytest.raises(MarcsmithError, match="is in the way"):
        sync(tmp_path, a="1", b="1")
    assert contents(tmp_path) == {"site/b": b"mine"}


def test_without_its_manifest_a_generated_file_is_known_by_its_header(tmp_path):
    sync(tmp_path, a="By marcsmith generate: 1")
    (tmp_path / "site" / MANIFEST).unlink()
    assert sync(tmp_path, a="By marcsmith generate: 2").written == ("site/a",)


def test_a_manifest_cannot_remove_a_file_outside_its_folder(tmp_path):
    sync(tmp_path / "out", a="same")
    victim = write(tmp_path / "victim", "same")
    edit(tmp_path / "out/site" / MANIFEST, " a\n", " ../../victim\n")
    assert sync(tmp_path / "out").removed == ()
    assert victim.exists()


@pytest.mark.parametrize("path", ["../x", "/x", "C:x", "a\\..\\x"])
def test_no_artefact_lies_outside_its_folder(tmp_path, path):
    with pytest.raises(MarcsmithError, match="outside"):
        output.read_if_there(tmp_path, path)


def test_an_interrupted_run_leaves_whole_files_that_the_next_run_knows(tmp_path, monkeypatch):
    sync(tmp_path, b="old")
    replace = os.replace

    def interrupt_at_b(source, target):
        if target.name == "b":
            raise KeyboardInterrupt
        replace(source, target)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(os, "replace", interrupt_at_b)
        sync(tmp_path, a="new", b="new")
    left = contents(tmp_path / "site")
    assert (set(left), left["a"], left["b"]) == ({"a", "b", MANIFEST}, b"new", b"old")
    assert sync(tmp_path).removed == ("site/a", "site/b")


def test_check_writes_nothing_and_forgives_the_line_ends_of_a_windows_checkout(tmp_path):
    sync(tmp_path, a="1\n", b="1\n", c="1\n")
    (tmp_path / "site/a").write_bytes(b"1\r\n")
    before = contents(tmp_path)
    outcome = sync(tmp_path, check=True, a="1\n", b="2\n")
    assert (outcome.written, outcome.removed) == (("site/b",), ("site/c",))
    assert contents(tmp_path) == before


def test_another_folder_hash_seed_and_locale_give_the_same_bytes(tmp_path, small_copy, monkeypatch):
    monkeypatch.chdir(shutil.copytree(SMALL, tmp_path / "other/schema").parent)
    generate("schema", tmp_path / "here", profiles=["town"])
    subprocess.run(
        [sys.executable, "-m", "marcsmith", "generate", "--profile", "town", "--out", "there"],
        cwd=small_copy.parent,
        env={**os.environ, "PYTHONHASHSEED": "7", "LC_ALL": "C", "PYTHONUTF8": "0"},
        check=True,
    )
    files = contents(tmp_path / "there")
    assert files == contents(tmp_path / "here")
    assert not [path for path, data in files.items() if b"\r" in data]
