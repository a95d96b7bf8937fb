"""Reads one record of MARCXML or MarcXchange.

Each record has a parser of its own, which never sees a document type: so no entity can exist.
"""

import re
from collections.abc import Mapping
from functools import lru_cache
from itertools import chain
from pyexpat import ErrorString, ExpatError, ParserCreate, errors

from marcsmith.records.limits import MAX_DEPTH
from marcsmith.records.marcxml.conformance import (
    attribute_faults,
    is_slim_leader,
    leader_fault,
    value_faults,
)
from marcsmith.records.marcxml.markup import MARCXCHANGE, NAMESPACES, SLIM
from marcsmith.records.model import (
    LEADER,
    Dialect,
    Field,
    Frame,
    ReadFault,
    Record,
    fault,
)
from marcsmith.records.text import frame_text

_CHILDREN = {
    "": ("record",),
    "record": ("leader", "controlfield", "datafield"),
    "datafield": ("subfield",),
}
_WITH_TEXT = ("leader", "controlfield", "subfield")
_UNKNOWN = "?"
_CAUSES = {
    errors.XML_ERROR_TAG_MISMATCH: "xml-mismatch",
    errors.XML_ERROR_UNDEFINED_ENTITY: "xml-entity",
}
_BARE_AMPERSAND = re.compile(r"&[\w#]*$")


class _TooDeep(Exception):
    pass


def decode(frame: Frame, dialect: Dialect) -> Record:
    text, faults = frame_text(frame.data, dialect)
    reader = _Reader(frame.namespaces or {}, faults)
    damage = frame.fault
    try:
        reader.parser.Parse(text, True)
    except ExpatError as error:
        damage = damage or _ill_formed(error, text)
    except _TooDeep:
        damage = fault("too-deep", limit=MAX_DEPTH)
    finally:
        # The parser and its handlers refer to each other.
        del reader.parser
    if damage:
        return Record(reader.leader, reader.fields, [damage], whole=False)
    if reader.leader is None:
        faults.append(fault("no-leader")._replace(tag=LEADER))
    return Record(reader.leader, reader.fields, faults, lines=reader.lines)


def _ill_formed(error: ExpatError, text: str) -> ReadFault:
    line = re.split(r"\r\n?|\n", text, maxsplit=error.lineno)[error.lineno - 1]
    before, after = line[: error.offset], line[error.offset :]
    kind = _CAUSES.get(ErrorString(error.code), "xml-syntax")
    if kind == "xml-syntax" and _BARE_AMPERSAND.search(before[-64:]):
        kind = "xml-ampersand"
    near = (before[-24:] + after[:24]).strip(" \t")
    return fault(kind, near)._replace(line=error.lineno - 1)


@lru_cache(4096)
def _is_usual(element: str, *attributes: tuple[str, str]) -> bool:
    given = dict(attributes)
    return not any(chain(attribute_faults(element, given, {}, True), value_faults(element, given)))


class _Reader:
    def __init__(self, namespaces: Mapping[str, str], faults: list[ReadFault]) -> None:
        self.faults = faults
        self.leader: str | None = None
        self.fields: list[Field] = []
        self.lines: list[int] = []
        self.subfields: list[tuple[str, str]] = []
        self.code = ""
        self.text: list[str] = []
        # The local names of the open elements
        self.open = [""]
        self.namespaces = namespaces
        self.prefix: str | None = None
        self.namespace_told = False
        # MarcXchange has an XML schema of its own, which allows more.
        self.is_slim = True
        self.has_data_field = False
        self.parser = ParserCreate("utf-8")
        self.parser.buffer_text = True
        self.parser.StartElementHandler = self.start
        self.parser.EndElementHandler = self.end
        self.parser.CharacterDataHandler = self.text.append

    def start(self, name: str, attributes: dict[str, str]) -> None:
        prefix, _, local = name.rpartition(":")
        parent = self.open[-1]
        if local not in _CHILDREN.get(parent, ()):
            self.enter_unknown(name, parent)
            return
        self.refuse_text(parent)
        self.open.append(local)
        if prefix != self.prefix or "xmlns" in attributes:
            self.check_namespace(prefix, attributes)
        if local == "subfield":
            self.code = attributes.get("code", "")
        elif parent == "record" and local != "leader":
            self.start_field(local, attributes)
        if parent == "record":
            self.check_order(local)
        # As a rule an element is like many before it.
        if sum(map(len, attributes.values())) > 8 or not _is_usual(local, *attributes.items()):
            self.check_attributes(local, attributes)

    def check_order(self, local: str) -> None:
        is_late = (
            self.has_data_field if local == "controlfield" else local == "leader" and self.fields
        )
        if is_late and self.is_slim and (local != "leader" or self.leader is None):
            self.faults.append(fault("slim-order"))
        self.has_data_field = local == "datafield"

    def check_attributes(self, local: str, attributes: dict[str, str]) -> None:
        own = {key[6:]: value for key, value in attributes.items() if key.startswith("xmlns")}
        self.faults += attribute_faults(local, attributes, {**self.namespaces, **own}, self.is_slim)
        if self.is_slim:
            index = len(self.fields) - 1
            self.faults += [
                each._replace(field_index=index) for each in value_faults(local, attributes)
            ]

    def start_field(self, local: str, attributes: dict[str, str]) -> None:
        tag = attributes.get("tag")
        self.lines.append(self.parser.CurrentLineNumber - 1)
        self.subfields = []
        if tag is None:
            self.fields.append(("", None))
            self.report(fault("no-tag", element=local), in_field=True)
        elif local == "controlfield":
            self.fields.append((tag, ""))
        else:
            first, second = attributes.get("ind1"), attributes.get("ind2")
            self.fields.append((tag, first, second, self.subfields))
            for number, value in ((1, first), (2, second)):
                if value is None:
                    found = fault("no-indicator", number=number)._replace(indicator=number)
                    self.report(found, in_field=True)

    def end(self, name: str) -> None:
        local = self.open.pop()
        if local == _UNKNOWN:
            # Markup within a value is a fault, but its text is part of the value.
            if not any(each in _WITH_TEXT for each in self.open):
                self.text.clear()
            return
        if local not in _WITH_TEXT:
            self.refuse_text(local)
            if local == "datafield" and not self.subfields and self.is_slim:
                found = fault("slim-empty-field", self.fields[-1][0])
                self.faults.append(found._replace(field_index=len(self.fields) - 1))
            return
        value = "".join(self.text)
        self.text.clear()
        if local == "subfield":
            self.subfields.append((self.code, value))
        elif local == "controlfield":
            if self.fields[-1][1] is not None:
                self.fields[-1] = (self.fields[-1][0], value)
        elif self.leader is None:
            self.leader = value
            if self.is_slim and not is_slim_leader(value):
                self.faults.append(leader_fault(value))
        else:
            self.report(fault("second-leader", value)._replace(tag=LEADER), in_field=False)

    def enter_unknown(self, name: str, parent: str) -> None:
        if len(self.open) > MAX_DEPTH:
            raise _TooDeep
        if parent in _CHILDREN:
            self.refuse_text(parent)
        if parent != _UNKNOWN:
            in_field = parent in ("controlfield", "datafield", "subfield")
            self.report(fault("unknown-element", name, parent=parent), in_field)
        self.open.append(_UNKNOWN)

    def refuse_text(self, parent: str) -> None:
        if self.text:
            if stray := "".join(self.text).strip(" \t\r\n"):
                self.report(fault("stray-text", stray, parent=parent), parent == "datafield")
            self.text.clear()

    def check_namespace(self, prefix: str, attributes: dict[str, str]) -> None:
        own = {key[6:]: value for key, value in attributes.items() if key.startswith("xmlns")}
        namespaces = {**self.namespaces, **own}
        if self.prefix is None or (own and len(self.open) == 3):
            self.namespaces = namespaces
        namespace = namespaces.get(prefix)
        if self.prefix is None:
            self.prefix, self.is_slim = prefix, namespace not in MARCXCHANGE
        if namespace not in NAMESPACES:
            kind = "wrong-namespace" if namespace else "no-namespace"
            if not self.namespace_told:
                self.namespace_told = True
                self.report(fault(kind, namespace or None, right=SLIM), in_field=False)

    def report(self, found: ReadFault, in_field: bool) -> None:
        found = found._replace(line=self.parser.CurrentLineNumber - 1)
        self.faults.append(found.at(self.fields, len(self.fields) - 1) if in_field else found)
