"""Serializations of MARC that are known by their structure, but not read."""

import re

from marcsmith.records.model import Refusal

_CATMANDU = "catmandu convert {} to MARC --type XML < FILE"
# What shows it near the start of a file, its name, and a command that makes MARCXML of it
_JSON = (
    (rb'"type"\s*:\s*"marc-hash"', "MARC-HASH", None),
    (rb'"fields"\s*:\s*\[\s*\[\s*"\w{3}"\s*,', "marcjs JSON", None),
    (rb'"record"\s*:\s*\[\s*\[\s*"\w{3}"\s*,', "Catmandu JSON", _CATMANDU.format("JSON")),
    (rb'"(?:control|data)field"\s*:\s*\[\s*\{', "MARC-JSON (controlfield, datafield)", None),
    (rb'"varFields"\s*:\s*\[\s*\{', "Sierra varFields", None),
    (
        rb'"fields"\s*:\s*\[\s*\{(?:[^{}]{0,200},)?\s*"tag"\s*:\s*"\w{3}"',
        "MARC-JSON (Sierra, FOLIO quickMARC, marc-record-js)",
        None,
    ),
)
_TEXT = (
    (rb"(?m)^\*\*\* DOCUMENT BOUNDARY \*\*\*|^\.[0-9]{3}\. .{0,3}\|a", "Symphony flat", None),
    (
        rb"(?m)^LDR[^\r\n]{20,26}\^\s+[0-9]{3}[^\r\n]*\^",
        "MicroLIF",
        _CATMANDU.format("MARC --type MicroLIF"),
    ),
    (rb"(?m)^[0-9]{9} [0-9]{3}[\w ]{2} \$\$\w", "Invenio text MARC", None),
)
_TURBOMARC = "http://www.indexdata.com/turbomarc"
_ELEMENTS = {
    "oai_marc": ("OAI MARC (oai_marc)", "xsltproc OAIMARC2MARC21slim.xsl FILE"),
    **dict.fromkeys(("mrcbfile", "mrcb", "mrcafile", "mrca"), ("MARC XML DTD", None)),
}


def refusal_of_json(head: bytes) -> Refusal | None:
    return _first_shown(head, _JSON)


def refusal_of_text(head: bytes) -> Refusal | None:
    return _first_shown(head, _TEXT)


def refusal_of_element(name: str, namespace: str) -> Refusal | None:
    if namespace == _TURBOMARC:
        return _refusal("TurboMARC", "yaz-marcdump -i turbomarc -o marcxml FILE")
    return _refusal(*_ELEMENTS[name]) if name in _ELEMENTS else None


def _first_shown(head: bytes, known: tuple[tuple[bytes, str, str | None], ...]) -> Refusal | None:
    return next((_refusal(name, way) for sign, name, way in known if re.search(sign, head)), None)


def _refusal(name: str, command: str | None) -> Refusal:
    if command:
        return Refusal("convert-with", name=name, command=command)
    return Refusal("export-again", name=name)
