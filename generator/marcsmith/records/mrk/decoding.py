"""Reads one record of mnemonic text."""

import re

from marcsmith.records.model import LEADER, Dialect, Frame, Record, fault
from marcsmith.records.mrk.mnemonics import expand
from marcsmith.records.text import frame_text, split_field

_LEADER_TAGS = (LEADER, "000")
_BLANK = "\\"
_LINE = re.compile(r"=([^\s$]{3})(?:  (.*)|\s*)", re.DOTALL)
_NEARLY_A_LINE = re.compile(r"\W{0,8}?=(\w{3})\b")
_PADDED_LEADER = re.compile(r"=...  [^\r\n]{24}([ \t]+)[\r\n]")
_LINE_END = re.compile(r"\r*\n|\r")


def decode(frame: Frame, dialect: Dialect) -> Record:
    text, faults = frame_text(frame.data, dialect)
    lines: list[int] = []
    record = Record(None, [], faults, lines=lines)
    leader, has_leader = None, False
    # A leader has a fixed length, so blanks beyond it show what an editor has added to each line.
    padding = match[1] if (match := _PADDED_LEADER.match(text)) else ""
    for number, line in enumerate(_LINE_END.split(text)):
        if not line.strip(" \t"):
            continue
        match = _LINE.fullmatch(line.removesuffix(padding))
        near = match or _NEARLY_A_LINE.match(line)
        tag = near[1] if near else ""
        is_leader = tag.upper() in _LEADER_TAGS and not has_leader
        has_leader |= is_leader
        if match and is_leader:
            leader = _with_blanks(match[2] or "")
            continue
        if tag and not is_leader:
            lines.append(number)
            split_field(tag, _with_blanks(match[2] or "") if match else None, "$", record)
        if not match:
            found = fault("mrk-line", line)._replace(line=number)
            faults.append(
                found.at(record.fields, len(lines) - 1) if tag and not is_leader else found
            )
        elif "{" in line:
            _expand_last(record)
    if not has_leader:
        faults.append(fault("no-leader")._replace(tag=LEADER))
    return record._replace(leader=leader)


def _with_blanks(text: str) -> str:
    """After an escape into another script, the sign for a blank is a byte like any other."""
    latin, escape, rest = text.partition("{esc}")
    return latin.replace(_BLANK, " ") + escape + rest


def _expand_last(record: Record) -> None:
    fields = record.fields
    index, field = len(fields) - 1, fields[-1]
    if len(field) == 4:
        expanded = [(code, *expand(value)) for code, value in field[3]]
        fields[index] = (*field[:3], [(code, value) for code, value, _ in expanded])
        own = [found.at(fields, index, n) for n, (_, _, found) in enumerate(expanded) if found]
    else:
        value, found = expand(field[1] or "")
        fields[index] = (field[0], value)
        own = [found.at(fields, index)] if found else []
    record.faults.extend(own[:1])
