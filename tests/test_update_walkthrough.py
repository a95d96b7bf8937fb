"""The manual's walk-through, as its own text gives it."""

import json
import re
import shutil
import subprocess
import sys

from jsonschema import Draft202012Validator
from lxml import etree, html

from tests.support import ROOT, needs
from tests.support.editing import edit

SLIM = "http://www.loc.gov/MARC21/slim"
MANUAL = (ROOT / "docs/updating.md").read_text(encoding="utf-8")
WALK_THROUGH = MANUAL.partition("## A walk-through")[2].partition("\n## ")[0]


def test_an_update_from_the_edit_to_every_target(run, tmp_path, monkeypatch):
    needs(shutil.which("git"), "git")
    monkeypatch.chdir(tmp_path)
    shutil.copytree(ROOT / "schema", "schema")
    shutil.copytree(ROOT / "generated", "generated", ignore=shutil.ignore_patterns("__pycache__"))
    git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.org"]
    for words in (["init", "-q"], ["add", "schema"], ["commit", "-qm", "Start"]):
        subprocess.run([*git, *words], check=True)

    file, addition = re.search(r"`(\S+yaml)`.*?```yaml\n(.*?)```", WALK_THROUGH, re.DOTALL).groups()
    edit(tmp_path / file, "\nsubfields:\n", f"\nsubfields:\n{addition}")
    steps = re.findall(r"^\$ marcsmith (.*)\n((?:[^$`].*\n)*)", WALK_THROUGH, re.MULTILINE)
    assert [command.split()[0] for command, _ in steps] == ["lint", "diff", "generate", "generate"]
    for command, shown in steps:
        status, output, _ = run(*command.split())
        assert status == 0
        pieces = (re.escape(piece.strip()) for piece in shown.split("..."))
        assert re.search(".*".join(pieces), output, re.DOTALL), output

    assert_consumers_know_the_subfield(tmp_path / "generated")


def assert_consumers_know_the_subfield(generated):
    """Each takes $e in 782 and, since `only` leaves it out, refuses it in 482."""
    for tag, second, expected in (("782", "0", True), ("482", " ", False)):
        field = {"ind1": " ", "ind2": second, "subfields": [{"y": "1900"}, {"e": "term"}]}
        assert python_accepts(generated, tag, field) == expected
        assert json_schema_accepts(generated, tag, field) == expected
        assert xsd_accepts(generated, tag, field) == expected
        for language, label in (("en", "Relator term"), ("fr", "Terme de relation")):
            page = html.parse(generated / f"html/{language}/authority/{tag}.html")
            assert (label in page.getroot().text_content()) == expected


def python_accepts(generated, tag, field):
    program = (
        f"import sys; sys.path.insert(0, {str(generated / 'python')!r}); import marcsmith_rules; "
        f"print(len(marcsmith_rules.validate_field('authority', { {tag: field}!r})))"
    )
    return subprocess.check_output([sys.executable, "-I", "-S", "-c", program]).strip() == b"0"


def json_schema_accepts(generated, tag, field):
    whole = json.loads((generated / "jsonschema/authority.schema.json").read_bytes())
    return Draft202012Validator({"$defs": whole["$defs"], "$ref": f"#/$defs/{tag}"}).is_valid(field)


def xsd_accepts(generated, tag, field):
    fragment = (generated / f"xsd/authority/{tag}.xsd").as_uri()
    schema = etree.XMLSchema(
        etree.fromstring(
            f'<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="{SLIM}" '
            f'targetNamespace="{SLIM}"><xs:include schemaLocation="{fragment}"/>'
            f'<xs:element name="datafield" type="authority.{tag}"/></xs:schema>'
        )
    )
    element = etree.Element(f"{{{SLIM}}}datafield", tag=tag, ind1=" ", ind2=field["ind2"])
    for subfield in field["subfields"]:
        ((code, value),) = subfield.items()
        etree.SubElement(element, f"{{{SLIM}}}subfield", code=code).text = value
    return schema.validate(element)
