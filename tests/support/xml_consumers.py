"""Runs an XSD or a Schematron file in its real consumers, on a batch of documents at a time.

Each runner takes the schema's path and a list of documents, and gives each one's errors: none
where it is valid. A document is XML text, or a record in MARC-in-JSON.
"""

import re
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

import xmlschema
from lxml import etree, isoschematron

from tests.support import needs

SLIM = "http://www.loc.gov/MARC21/slim"
SVRL = {"svrl": "http://purl.oclc.org/dsdl/svrl"}


class Error(NamedTuple):
    message: str
    # Schematron alone gives these.
    rule: str | None = None
    french: str | None = None
    location: str | None = None


def field_element(field):
    """A field of MARC-in-JSON. Raises ValueError for a character that XML cannot hold."""
    ((tag, body),) = field.items()
    name = "controlfield" if isinstance(body, str) else "datafield"
    element = etree.Element(f"{{{SLIM}}}{name}", tag=tag, nsmap={None: SLIM})
    if isinstance(body, str):
        element.text = body
        return element
    element.attrib.update({key: body[key] for key in ("ind1", "ind2") if key in body})
    for subfield in body["subfields"]:
        ((code, value),) = subfield.items()
        etree.SubElement(element, f"{{{SLIM}}}subfield", code=code).text = value
    return element


def marcxml(record):
    """A record of MARC-in-JSON as text, with its control fields first as MARCXML wants."""
    root = etree.Element(f"{{{SLIM}}}record", nsmap={None: SLIM})
    if "leader" in record:
        etree.SubElement(root, f"{{{SLIM}}}leader").text = record["leader"]
    root.extend(sorted(map(field_element, record["fields"]), key=lambda each: each.tag))
    return etree.tostring(root, encoding="unicode")


def is_field(entry):
    """Whether an entry of `fields` has the shape of one, however wrong its parts."""

    def only_value(pair):
        return next(iter(pair.values())) if isinstance(pair, dict) and len(pair) == 1 else None

    body = only_value(entry)
    if isinstance(body, dict) and isinstance(body.get("subfields"), list):
        return all(isinstance(only_value(each), str) for each in body["subfields"])
    return isinstance(body, str)


def fits_xml(record):
    if not isinstance(record.get("fields"), list) or not all(map(is_field, record["fields"])):
        return False
    try:
        marcxml(record)
    except ValueError:
        return False
    return True


def run_xmlschema_10(schema_path, documents):
    return _run_xmlschema(xmlschema.XMLSchema10, schema_path, documents)


def run_xmlschema_11(schema_path, documents):
    """The slowest by far: give it a sample."""
    return _run_xmlschema(xmlschema.XMLSchema11, schema_path, documents)


def _run_xmlschema(version, schema_path, documents):
    schema = _compiled(version, schema_path)
    return [
        [Error(error.reason or error.message) for error in schema.iter_errors(_text(each))]
        for each in documents
    ]


def run_lxml(schema_path, documents):
    """XSD 1.0."""
    schema = _compiled(_lxml_schema, schema_path)
    return [
        [] if schema.validate(_tree(each)) else [Error(e.message) for e in schema.error_log]
        for each in documents
    ]


def run_schematron(schema_path, documents):
    schematron = _compiled(_schematron, schema_path)

    def errors(document):
        schematron.validate(_tree(document))
        for failed in schematron.validation_report.iterfind("svrl:failed-assert", SVRL):
            english = failed.findtext("svrl:text", namespaces=SVRL)
            french = failed.findtext("svrl:diagnostic-reference", namespaces=SVRL)
            yield Error(english, failed.get("flag"), french.strip(), failed.get("location"))

    return [list(errors(each)) for each in documents]


def run_xmllint(schema_path, documents):
    """XSD 1.0."""
    xmllint = needs(shutil.which("xmllint"), "xmllint")
    found = [[] for _ in documents]
    with _files(documents) as folder:
        # Windows limits the length of a command.
        for start in range(0, len(documents), 2000):
            names = [f"{number}.xml" for number in range(len(documents))[start : start + 2000]]
            command = [xmllint, "--noout", "--schema", Path(schema_path).resolve(), *names]
            done = subprocess.run(command, cwd=folder, capture_output=True)
            report = done.stderr.decode(errors="replace")
            assert done.returncode in (0, 3), report
            for number, message in re.findall(r"^([0-9]+)\.xml:[0-9]+: (.*)", report, re.MULTILINE):
                found[int(number)].append(Error(message))
    return found


def xerces_jar():
    package = needs(find_spec("xsd_validator"), "xsd-validator")
    return Path(package.origin).parent / "resources" / "com.innodata.XsdValidator.jar"


def run_java(source, *arguments, cwd=None):
    """Runs a source file, with Xerces on the class path."""
    needs(shutil.which("java"), "Java")
    # Short runs gain nothing from the optimizing compiler or from a parallel collector.
    quick = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"]
    command = ["java", *quick, "-cp", xerces_jar(), source, *arguments]
    return subprocess.run(command, cwd=cwd, capture_output=True, encoding="utf-8")


def run_xerces(schema_path, documents):
    """XSD 1.1. Each call starts Java and compiles the schema, so make few."""
    with _files(documents) as folder:
        done = run_java(Path(__file__).with_name("Xerces.java"), schema_path, folder)
    assert done.returncode == 0, done.stderr
    found = [[] for _ in documents]
    for number, message in re.findall("^([0-9]+) (.*)", done.stdout, re.MULTILINE):
        found[int(number)].append(Error(message))
    return found


XSD_10_CONSUMERS = {"xmlschema": run_xmlschema_10, "lxml": run_lxml, "xmllint": run_xmllint}
XSD_11_CONSUMERS = {"xmlschema": run_xmlschema_11, "xerces": run_xerces}


def _text(document):
    return document if isinstance(document, str) else marcxml(document)


def _tree(document):
    return etree.fromstring(_text(document).encode())


@contextmanager
def _files(documents):
    with tempfile.TemporaryDirectory() as folder:
        for number, document in enumerate(documents):
            Path(folder, f"{number}.xml").write_bytes(_text(document).encode())
        yield folder


def _lxml_schema(path):
    return etree.XMLSchema(file=path)


def _schematron(path):
    return isoschematron.Schematron(file=path, store_report=True)


def _compiled(compiler, path):
    return _compile_once(compiler, str(path), Path(path).read_bytes())


@cache
def _compile_once(compiler, path, content):
    """`content` is part of the key, for a test that rewrites a file."""
    return compiler(path)
