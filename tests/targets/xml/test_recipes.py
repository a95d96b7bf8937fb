"""Runs the recipes of docs/xml.md from its own text."""

import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from lxml import etree

import marcsmith
from tests.support import ROOT, needs
from tests.support.editing import write
from tests.support.xml_consumers import run_java, run_lxml

MANUAL = (ROOT / "docs/xml.md").read_text(encoding="utf-8")


def blocks(language):
    return re.findall(rf"^```{language}\n(.*?)^```", MANUAL, re.MULTILINE | re.DOTALL)


@pytest.fixture
def folder(marc21, tmp_path, monkeypatch):
    """The current folder, with the sample record and the schemas that the recipes name."""
    for name in ("authority.xsd", "authority-1.1.xsd", "authority/782.xsd"):
        write(tmp_path / "xsd" / name, (marc21.folder / "xsd" / name).read_text(encoding="utf-8"))
    write(tmp_path / "record.xml", blocks("xml")[0])
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(marcsmith, "artefact_path", marc21.folder.joinpath)
    return tmp_path


def test_python(folder, capsys):
    schematron, xsd = blocks("python")
    exec(schematron, {})
    english, french = capsys.readouterr().out.splitlines()
    assert english.startswith("undefinedSubfield 782 ") and english.endswith('"k".')
    assert "sous-zone" in french
    exec(xsd, {})
    (line,) = capsys.readouterr().out.splitlines()
    assert "datafield[3]" in line and "code='k'" in line


def test_java(folder):
    done = run_java(write(folder / "Check.java", blocks("java")[0]), cwd=folder)
    assert done.returncode == 1 and "Value 'k'" in done.stderr


@pytest.mark.parametrize(("number", "status"), [(0, 0), (1, 1)])
def test_the_shell(folder, number, status):
    name, *arguments = shlex.split(blocks("sh")[number])
    command = needs(
        shutil.which(name, path=Path(sys.executable).parent) or shutil.which(name), name
    )
    done = subprocess.run([command, *arguments], capture_output=True, text=True)
    assert done.returncode == status and "record.xml" in done.stdout + done.stderr


def test_a_field_in_your_own_schema(folder):
    sample, own = blocks("xml")
    wrong = etree.tostring(etree.fromstring(sample)[-1], encoding="unicode")
    found = run_lxml(write(folder / "own.xsd", own), [wrong.replace('"k"', '"y"'), wrong])
    assert [*map(bool, found)] == [False, True]


def test_the_table_of_types_names_real_ones(marc21):
    cells = re.findall(r"^\| (`[a-z]+\.[0-9L].*?) \|", MANUAL, re.MULTILINE)
    names = re.findall("`(.*?)`", "".join(cells))
    assert len(names) == 6
    for name in names:
        format, tag, *_ = name.split(".")
        assert etree.parse(marc21.folder / f"xsd/{format}/{tag}.xsd").xpath(f'*[@name="{name}"]')
