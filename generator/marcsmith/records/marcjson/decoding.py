"""Reads one record of MARC-in-JSON."""

import json
from typing import Any

from marcsmith.records.limits import MAX_DEPTH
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

# An object becomes a tuple of pairs: a dict would drop a repeated key, and its data, in silence.
_DECODER = json.JSONDecoder(object_pairs_hook=tuple, parse_int=float)
_RECORD_KEYS = ("leader", "fields")
_FIELD_KEYS = ("ind1", "ind2", "subfields")

Pairs = tuple[tuple[str, Any], ...]


def decode(frame: Frame, dialect: Dialect) -> Record:
    if frame.fault:
        return _lost(frame.fault)
    text, faults = frame_text(frame.data, dialect)
    try:
        pairs = _DECODER.decode(text)
    except json.JSONDecodeError as error:
        near = text[max(error.pos - 24, 0) : error.pos + 24]
        near = " ".join(filter(None, near.replace("\r", " ").replace("\n", " ").split(" ")))
        return _lost(fault("json-syntax", near)._replace(line=error.lineno - 1))
    except RecursionError:
        return _lost(fault("too-deep", limit=MAX_DEPTH))
    members = dict(pairs) if isinstance(pairs, tuple) else {}
    leader, entries = members.get("leader"), members.get("fields")
    if not isinstance(entries, list):
        return _lost(fault("json-record"))
    faults += _repeated_keys(pairs, members)
    # With no key to spare, a misspelt one is told as an absent leader.
    if len(members) > len(_RECORD_KEYS):
        faults += [fault("extra-key", key) for key in members if key not in _RECORD_KEYS]
    if not isinstance(leader, str):
        leader = None
        faults.append(fault("no-leader")._replace(tag=LEADER))
    fields: list[Field] = []
    for index, entry in enumerate(entries):
        own: list[ReadFault] = []
        fields.append(_field(entry, index + 1, own))
        faults += [each.at(fields, index) for each in own]
    return Record(leader, fields, faults)


def _lost(found: ReadFault) -> Record:
    return Record(None, [], [found], whole=False)


def _repeated_keys(pairs: Pairs, members: dict[str, Any]) -> list[ReadFault]:
    if len(pairs) == len(members):
        return []
    seen = set()
    for key, _ in pairs:
        if key in seen:
            break
        seen.add(key)
    return [fault("repeated-key", key)]


def _field(entry: object, number: int, faults: list[ReadFault]) -> Field:
    if not (isinstance(entry, tuple) and len(entry) == 1):
        faults.append(fault("json-entry", number=number))
        return ("", None)
    tag, pairs = entry[0]
    if isinstance(pairs, str):
        return (tag, pairs)
    body = dict(pairs) if isinstance(pairs, tuple) else {}
    if not isinstance(body.get("subfields"), list):
        faults.append(fault("json-field"))
        return (tag, None)
    subfields: list[tuple[str, str]] = []
    for each in body["subfields"]:
        if not (isinstance(each, tuple) and len(each) == 1 and isinstance(each[0][1], str)):
            faults.append(fault("json-subfield", number=len(subfields) + 1))
            return (tag, None)
        subfields.append(each[0])
    indicators = [body.get("ind1"), body.get("ind2")]
    for index, value in enumerate(indicators):
        if not isinstance(value, str):
            indicators[index] = None
            faults.append(fault("no-indicator", number=index + 1)._replace(indicator=index + 1))
    # With no key to spare, a misspelt one has been told as an absent indicator.
    if len(pairs) > len(_FIELD_KEYS):
        faults += _repeated_keys(pairs, body)
        faults += [fault("unknown-key", key) for key in body if key not in _FIELD_KEYS]
    return (tag, indicators[0], indicators[1], subfields)
