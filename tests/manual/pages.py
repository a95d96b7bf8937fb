"""Reads the code blocks of the manual, and runs their commands. docs/development.md has the marks."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

from tests.support import ROOT, needs
from tests.support.editing import write

PAGES = [*sorted(ROOT.glob("README*.md")), *sorted(ROOT.glob("docs/**/*.md"))]
SHELLS = ("sh", "console", "bash", "shell", "powershell", "bat", "cmd")

_BLOCK = re.compile(r"((?:^ *<!-- .* -->\n)*)^( *)```(\w*)\n((?s:.*?))^ *```$", re.MULTILINE)
_MARK = re.compile("<!-- (file:|append:|given:|run by|not run:) (.+) -->")


@dataclass
class Block:
    language: str
    text: str
    marks: list[tuple[str, str]]

    def marked(self, kind):
        return [value for each, value in self.marks if each == kind]

    @property
    def runs_by_itself(self):
        return self.language in SHELLS and not (self.marked("run by") or self.marked("not run:"))

    @property
    def commands(self):
        """Each with the output that the page shows for it."""
        if self.language == "console":
            return re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", self.text, re.MULTILINE)
        return [(line, "") for line in self.text.splitlines() if line[:1] not in ("", "#")]


def blocks(page):
    found = _BLOCK.findall(page.read_text(encoding="utf-8"))
    return [
        Block(language, re.sub(f"(?m)^{indent}", "", text), _MARK.findall(marks))
        for marks, indent, language, text in found
    ]


def program(*words, environment=os.environ):
    """Runs another program, with this environment's own scripts first."""
    name = shutil.which(words[0], path=Path(sys.executable).parent) or shutil.which(words[0])
    command = [needs(name, words[0]), *words[1:]]
    done = subprocess.run(command, env=environment, capture_output=True, encoding="utf-8")
    return done.returncode, done.stdout, done.stderr


def follow(steps, marcsmith, monkeypatch, run_by=None):
    """Does in the current folder what the blocks say, those that are marked `run_by` too."""
    for block in steps:
        for name in block.marked("file:"):
            write(Path(name), block.text)
        for name in block.marked("append:"):
            write(Path(name), Path(name).read_text(encoding="utf-8") + block.text)
        for name, source in (each.split(" from ") for each in block.marked("given:")):
            Path(name).parent.mkdir(parents=True, exist_ok=True)
            (shutil.copytree if (ROOT / source).is_dir() else shutil.copy)(ROOT / source, name)
        if block.runs_by_itself or (run_by and str(run_by).endswith(tuple(block.marked("run by")))):
            for command, shown in block.commands:
                _run(command, shown, marcsmith, monkeypatch)


def _run(command, shown, marcsmith, monkeypatch):
    name, *words = shlex.split(command, comments=True)
    if name == "cd":
        return monkeypatch.chdir(*words)
    words, redirected = (words[:-2], words[-1]) if words[-2:-1] == [">"] else (words, None)
    if name == "marcsmith":
        _supply_records(words)
    status, output, error = marcsmith(*words) if name == "marcsmith" else program(name, *words)
    may_find_faults = shown or (name == "marcsmith" and words[0] in ("validate", "fix"))
    assert status == 0 or (status == 1 and may_find_faults), f"{command}\n{output}{error}"
    if redirected:
        write(Path(redirected), output)
    pieces = [" ".join(piece.split()) for piece in re.split(r"\.\.\.|\n", shown)]
    printed = " ".join((error + output).split())
    assert re.search(".*?".join(map(re.escape, pieces)), printed), f"{command}\n{error}{output}"


def _supply_records(words):
    """A file or folder of records that a command reads, and that the page has not made."""
    if words[0] not in ("validate", "fix"):
        return
    sample = (ROOT / "templates/project/en/records.mrk").read_text(encoding="utf-8")
    for word in words[1:]:
        if word.startswith("--"):
            break
        if not os.path.exists(word):
            name = f"{word}records.mrk" if word.endswith("/") else word.replace("*", "one")
            write(Path(name), sample)
