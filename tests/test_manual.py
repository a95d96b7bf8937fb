"""What the README and the manual show is what the product does."""

import re
import shlex

import pytest

from marcsmith_rules import validate_field
from tests.support import ROOT
from tests.support.editing import write

PAGES = [*ROOT.glob("README*.md"), *sorted(ROOT.glob("docs/*.md"))]


def headings(page):
    titles = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in titles}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_no_link_is_dead(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / file if file else page
        assert target.exists(), file
        assert not anchor or anchor in headings(target), anchor


@pytest.mark.parametrize(("name", "language"), [("README.md", "en"), ("README.fr.md", "fr")])
def test_the_readme_shows_a_real_finding(name, language):
    text = " ".join((ROOT / name).read_text(encoding="utf-8").split())
    field = re.search(r'validate_field\("authority", "([^"]+)"', text)[1]
    (finding,) = validate_field("authority", field, lang=language)
    assert " ".join(finding.message.split()) in text


def test_the_profile_of_the_manual(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = (ROOT / "docs/profiles.md").read_text(encoding="utf-8")
    write(tmp_path / "house.yaml", re.search(r"```yaml\n(.*?)```", text, re.DOTALL)[1])
    fields = "=040  \\\\$aXYZ\n=245  00$aPonds.\n=949  \\\\$i123\n"
    write(tmp_path / "records.mrc", "=LDR  00000nam\\a2200000Ii\\4500\n" + fields)
    lint, explain, validate, _ = re.findall(r"^\$ marcsmith (.*)", text, re.MULTILINE)
    assert run(*shlex.split(lint))[0] == 0
    assert "$i  Barcode (NR) [required] [local: house]" in run(*shlex.split(explain))[1]
    status, output, _ = run(*shlex.split(validate))
    assert status == 1
    assert "949 $i (Barcode)" in output
    assert "Leader/17" not in output and "Leader/17" in run("validate", "records.mrc")[1]
