"""Runs the site's "Try a field" in Node, on a batch of fields at a time."""

import json
import shutil
import subprocess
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
    fields = list(fields)
    formats = dict.fromkeys(format for format, _ in fields)
    paths = dict.fromkeys(path for each in formats for path in checker.scripts_for(each, language))
    job = {"scripts": [str(site / path) for path in paths], "fields": fields, "language": language}
    command = [needs(shutil.which("node"), "Node"), Path(__file__).with_suffix(".cjs")]
    done = subprocess.run(command, input=json.dumps(job), capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)
