"""What the README and the manual show is what the product does."""

import re

import pytest

from marcsmith_rules import validate_field
from tests.manual.pages import PAGES, blocks, follow
from tests.support import ROOT
from tests.support.editing import write

# test_tutorial.py runs these from a wheel.
TUTORIALS = ("tutorial.md", "tutoriel.md")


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


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_command_is_run_or_marked(page, run, tmp_path, monkeypatch):
    steps = blocks(page)
    for block in steps:
        assert block.language or not re.search(
            r"(?m)^(\$ )?marcsmith ", block.text
        ), "name its shell"
        for test in block.marked("run by"):
            assert page.name in (ROOT / test).read_text(
                encoding="utf-8"
            ), f"{test} does not read it"
    if page.name not in TUTORIALS:
        monkeypatch.chdir(tmp_path)
        follow(steps, run, monkeypatch)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_command_within_a_sentence_has_real_flags(page, run):
    for command, rest in re.findall(r"`marcsmith (\w+)([^`]*)`", page.read_text(encoding="utf-8")):
        status, usage, _ = run(command, "--help")
        assert status == 0 and set(re.findall("--[a-z-]+", rest)) <= set(
            re.findall("--[a-z-]+", usage)
        )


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
    status, output, _ = run("validate", "records.mrc", "--profile", "house.yaml")
    assert status == 1
    assert "949 $i (Barcode)" in output
    assert "Leader/17" not in output and "Leader/17" in run("validate", "records.mrc")[1]


def test_the_french_page_on_validating_keeps_up_with_the_english_one(run):
    def outline(name):
        text = (ROOT / "docs" / name).read_text(encoding="utf-8")
        return set(re.findall("--[a-z][a-z-]+", text)), re.findall(r"(?m)^(?:#+ |\| )", text)

    flags, parts = outline("validating.md")
    assert outline("validating.fr.md") == (flags, parts)
    assert flags >= set(re.findall("--[a-z][a-z-]+", run("validate", "--help")[1]))
