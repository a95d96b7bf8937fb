"""What `marcsmith generate --profile` writes enforces the profile, and keeps its texts as text."""

import json
import shutil
import subprocess
import sys

import lxml.html
import pytest
from lxml import etree

from marcsmith.cli import main
from tests.conformance.conftest import PROFILES
from tests.conftest import SMALL
from tests.support import needs
from tests.support.editing import write
from tests.support.json_consumers import run_ajv
from tests.support.marc_json import book, field
from tests.support.site_checker import run_site_checker
from tests.support.xml_consumers import (
    SLIM,
    field_element,
    marcxml,
    run_schematron,
    run_xmllint,
    run_xmlschema_11,
)

# By tag: the field's label, a right field, and one that breaks the pattern of its $a.
FIELDS = {
    "951": (
        'A "quoted" \\ label\nwith <b>markup</b> & {{ braces }} ~/#',
        '951 ##$a"\\/<&{dollar}^\n',
        '951 ##$a"\\/<&{dollar}^\\n',
    ),
    "953": (
        'It\'s "x" \\ -- <b>&amp;</b> ]]> {$tag} §\nnext',
        "953 ##$a'\"--<{&}\\",
        "953 ##$a'\"--&lt;{&}\\",
    ),
    "955": (
        "<script>alert(\"x\")</script> & 'quoted' &amp; zebra",
        "955 ##$a<script>",
        "955 ##$a&lt;script&gt;",
    ),
}
LABELS = [label for label, _, _ in FIELDS.values()]
RIGHT = [field(right) for _, right, _ in FIELDS.values()]
WRONG = [field(wrong) for _, _, wrong in FIELDS.values()]
# The same fields with a subfield that they lack, for the errors that name the field
STRAY = [field(f"{tag} ##$Qx") for tag in FIELDS]
RECORDS = [book(each) for each in (*RIGHT, *WRONG, *STRAY)]


@pytest.fixture(scope="module")
def out(private_cache, tmp_path_factory):
    folder = tmp_path_factory.mktemp("generate") / "out"
    options = [word for each in PROFILES for word in ("--profile", str(each))]
    assert main(["generate", "--schema", str(SMALL), "--out", str(folder), *options]) == 0
    assert list(folder.parent.iterdir()) == [folder]
    return folder


def messages_of_strays(found):
    """`found` has the errors of each of `RECORDS`."""
    assert [bool(errors) for errors in found] == [False] * 3 + [True] * 6
    return [errors[0] for errors in found[6:]]


def assert_labelled(texts):
    """A message of one line may have a space or an escape for a line break."""
    for label, text in zip(LABELS, texts, strict=True):
        assert all(line in text for line in label.splitlines()), text


def test_python_on_its_own(out):
    program = """import json, sys, marcsmith_rules
found = map(marcsmith_rules.validate, json.load(sys.stdin))
print(json.dumps([[each.message for each in own if each.severity == "error"] for own in found]))"""
    command = [sys.executable, "-S", "-B", "-c", program]
    text = json.dumps(RECORDS)
    done = subprocess.run(command, cwd=out / "python", input=text, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert_labelled(messages_of_strays(json.loads(done.stdout)))


@pytest.mark.parametrize("name", ["marc21", "draft-07/bibliographic"])
def test_json_schema(out, name):
    misshapen = [book(f"{tag} x") for tag in FIELDS]
    found = run_ajv(out / f"jsonschema/{name}.schema.json", RECORDS[:6] + misshapen)
    titles = [each.title.removeprefix("Field ") for each in messages_of_strays(found)]
    assert titles == [f"{tag} {label}" for tag, label in zip(FIELDS, LABELS, strict=True)]


def test_schematron(out):
    errors = messages_of_strays(run_schematron(out / "schematron/bibliographic.sch", RECORDS))
    assert_labelled(each.message for each in errors)
    assert_labelled(each.french for each in errors)


def test_xsd_11(out):
    messages_of_strays(run_xmlschema_11(out / "xsd/bibliographic-1.1.xsd", RECORDS))


@pytest.mark.parametrize("number", range(len(FIELDS)))
def test_xsd_10_fragment(out, tmp_path, number):
    tag = list(FIELDS)[number]
    fragment = out / f"xsd/bibliographic/{tag}.xsd"
    notes = [each.text for each in etree.parse(fragment).iter("{*}documentation")]
    assert f"{tag} {LABELS[number]}" in notes
    own = f"""<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:marc="{SLIM}"
      targetNamespace="{SLIM}"><xs:include schemaLocation="{fragment.as_uri()}"/>
      <xs:element name="a" type="marc:bibliographic.{tag}.subfield.a"/></xs:schema>"""
    values = [etree.Element(f"{{{SLIM}}}a") for _ in range(2)]
    for element, fields in zip(values, (RIGHT, WRONG), strict=True):
        element.text = field_element(fields[number])[0].text
    documents = [etree.tostring(each, encoding="unicode") for each in values]
    found = run_xmllint(write(tmp_path / "own.xsd", own), documents)
    assert [bool(errors) for errors in found] == [False, True]


def test_avram(out, tmp_path):
    """MARC::Schema checks tags, indicators, subfield codes and repeats, and no value."""
    path = out / "avram/bibliographic.en.json"
    exported = json.loads(path.read_bytes())["fields"]
    assert [exported[tag]["label"] for tag in FIELDS] == LABELS
    program = needs(shutil.which("marcvalidate"), "marcvalidate (MARC::Schema)")

    def faults(*fields):
        file = write(tmp_path / "record.xml", marcxml(book(*fields)))
        command = [program, "--type", "XML", "--schema", path, file]
        lines = subprocess.run(command, capture_output=True, text=True, check=True).stdout
        return [line.split("\t")[1:3] for line in lines.splitlines()]

    assert faults("949 ##$i31234000012345", "100 5#$aLocal name") == []
    assert faults("020 ##$ax", "100 1#$ax$gy", "949 ##$i1$i2") == [
        ["020", "unknown field"],
        ["100", "unknown subfield"],
        ["949", "subfield is not repeatable"],
    ]


@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_site(out, language):
    fields = [("bibliographic", each) for each in (*RIGHT, *WRONG, *STRAY)]
    found = run_site_checker(out / "html", fields, language)
    assert_labelled(each["message"] for each in messages_of_strays(found))
    paths = (out / f"html/{language}/bibliographic/{tag}.html" for tag in FIELDS)
    pages = [lxml.html.fromstring(path.read_text(encoding="utf-8")) for path in paths]
    # French prose gets its own apostrophe, but a pattern must be left as it is.
    assert_labelled(page.find(".//h1").text_content().replace("’", "'") for page in pages)
    assert "<script>|[a-z']+ :" in pages[-1].text_content()
    for path in (out / "html" / language).rglob("*.html"):
        page = lxml.html.fromstring(path.read_text(encoding="utf-8"))
        assert not page.xpath('//img[@src="x"] | //script[starts-with(., "alert")]'), path
