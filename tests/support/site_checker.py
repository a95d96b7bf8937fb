"""Runs the site's "Try a field" in Node, on a batch of fields or records at a time."""

import json
import shutil
import subprocess
from dataclasses import asdict
from pathlib import Path

from marcsmith.targets.html import checker
from marcsmith.targets.templates import Templates
from tests.support import needs
from tests.support.editing import write


def write_checker(schema, folder):
    """Writes the checker's scripts as the site has them, without the pages."""
    for artefact in checker.artefacts(schema, Templates("html")):
        write(folder / artefact.path, artefact.render())
    return folder


def run_site_checker(site, fields, language="en"):
    """Each field's findings, as dicts with the keys of `Finding`.

    `site` is the folder of the site. `fields` holds pairs of a format and a field, which is text
    or well-formed MARC-in-JSON; the leader is `{"LDR": text}`.
    """
    return call_site_checker(site, [("check", *each, language) for each in fields])


def call_site_checker(site, calls):
    """The result of each call: the name of a function in `check/check.js`, and its arguments."""
    scripts = [
        site / "assets/check.js",
        *site.glob("assets/rules*.js"),
        *site.glob("assets/rules/*"),
    ]
    job = {"scripts": list(map(str, scripts)), "calls": calls}
    command = [needs(shutil.which("node"), "Node"), Path(__file__).with_suffix(".cjs")]
    done = subprocess.run(command, input=json.dumps(job), capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def as_plain(findings):
    """Python's findings, in the form that the site's have."""
    return [asdict(each) | {"allowed": list(each.allowed)} for each in findings]
