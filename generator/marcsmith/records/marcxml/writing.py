"""Writes one record of MARCXML. What is unchanged keeps its markup, comments and layout."""

import re
from xml.sax.saxutils import escape, quoteattr

from marcsmith.records.model import Dialect, Field, Frame
from marcsmith.records.revision import Revision, spliced
from marcsmith.records.text import frame_text

_OPAQUE = r"<!--.*?-->|<\?.*?\?>|<!\[CDATA\[.*?\]\]>"
_ATTRIBUTE = re.compile(r"""\s+([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')""")
# The record has been parsed, and so is well formed.
_ELEMENT = re.compile(
    rf"""{_OPAQUE}|<(?P<prefix>(?:[^\s<>/:]+:)?)(?P<name>leader|controlfield|datafield|subfield)
    (?P<attributes>(?:{_ATTRIBUTE.pattern})*)\s*
    (?:/>|>(?P<content>(?:{_OPAQUE}|[^<]++|<(?!/(?P=prefix)(?P=name)\s*>))*?)</(?P=prefix)(?P=name)\s*>)""",
    re.DOTALL | re.VERBOSE,
)
_SPACE = " \t\r\n"


def rewrite(frame: Frame, dialect: Dialect, revision: Revision) -> bytes:
    text = frame_text(frame.data, dialect)[0]
    if revision.leader != revision.old.leader:
        start, stop = next(e for e in _elements(text) if e["name"] == "leader").span("content")
        text = text[:start] + _escaped(revision.leader) + text[stop:]
    elements = [each for each in _elements(text) if each["name"] != "leader"]
    if not elements:
        return text.encode()
    model = next((each for each in elements if each["name"] == "datafield"), elements[0])
    pieces = []
    for field, origin, is_same in revision.steps():
        old = None if origin is None else elements[origin]
        old_field = None if origin is None else revision.old.fields[origin]
        pieces.append(
            (old[0] if old and is_same else _field(field, old or model, old_field), origin)
        )
    gap = _space_ending(text[: elements[-1].start()])
    return spliced(text, [each.span() for each in elements], pieces, gap).encode()


def _elements(text: str) -> list[re.Match[str]]:
    return [each for each in _ELEMENT.finditer(text) if each["name"]]


def _field(field: Field, like: re.Match[str], was: Field | None) -> str:
    """`like` is the element of the field that it `was`, or else of another."""
    prefix, content = like["prefix"], like["content"] or ""
    own = {"tag": field[0]} | ({"ind1": field[1], "ind2": field[2]} if len(field) == 4 else {})
    attributes = {
        each[1]: each[0]
        for each in _ATTRIBUTE.finditer(like["attributes"])
        if was or each[1] in own or each[1].startswith("xmlns")
    }
    attributes |= {name: f" {name}={quoteattr(value or '')}" for name, value in own.items()}
    if len(field) == 2:
        name, content = "controlfield", _escaped(field[1] or "")
    else:
        olds = was[3] if was and len(was) == 4 else ()
        known = {pair: each[0] for pair, each in zip(olds, _elements(content), strict=False)}
        indent = content[: len(content) - len(content.lstrip(_SPACE))]
        subfields = (
            known.pop((code, value), "")
            or f"<{prefix}subfield code={quoteattr(code)}>{_escaped(value)}</{prefix}subfield>"
            for code, value in field[3]
        )
        name, content = "datafield", indent + indent.join(subfields) + _space_ending(content)
    return f"<{prefix}{name}{''.join(attributes.values())}>{content}</{prefix}{name}>"


def _escaped(value: str) -> str:
    return escape(value, {"\r": "&#13;"})


def _space_ending(text: str) -> str:
    return text[len(text.rstrip(_SPACE)) :]
