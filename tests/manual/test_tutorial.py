"""The tutorial, as a new user meets it: from a wheel, outside the checkout."""

import os
import re
import sys
from pathlib import Path

import pytest
from lxml import html

from tests.manual.pages import blocks, follow, program
from tests.support import ROOT


@pytest.mark.parametrize(
    ("name", "words"), [("tutorial.md", "Barcode"), ("tutoriel.md", "Code à barres")]
)
def test_from_installing_to_the_site(installed_wheel, tmp_path, monkeypatch, name, words):
    def marcsmith(*words):
        environment = {**os.environ, "PYTHONPATH": str(installed_wheel)}
        return program(sys.executable, "-m", "marcsmith", *words, environment=environment)

    page = ROOT / "docs" / name
    monkeypatch.chdir(tmp_path)
    follow(blocks(page), marcsmith, monkeypatch)
    address = re.search(r"`(public/html/\S+html)`", page.read_text(encoding="utf-8"))[1]
    tree = html.fromstring(Path(address).read_bytes())
    links = {link.partition("#")[0] for _, _, link, _ in tree.iterlinks() if ":" not in link}
    assert [link for link in links if not (Path(address).parent / link).exists()] == []
    shown = tree.text_content()
    assert words in shown and re.search("14 (digits|chiffres)", shown)
