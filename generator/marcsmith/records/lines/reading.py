"""Reads one record, line by line."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from marcsmith.records.model import LEADER, LEADER_LENGTH, ReadFault, Record, fault
from marcsmith.records.text import CONTROL_TAG_START

_LINE_END = re.compile(r"\r*\n|\r")
# No program wraps its lines at fewer columns.
_LEAST_WIDTH = 60


class Syntax(NamedTuple):
    # With the groups `tag` and `text`. The leader's line has the tag LDR, or none.
    line: re.Pattern[str]
    # A line that was meant for a field, with the tag as its first group
    nearly_a_line: re.Pattern[str]
    # The kind of fault of any other line
    wrong_line: str
    # From a line's tag and text, and whether it is the record's first
    is_leader: Callable[[str, str, bool], bool]
    leader: Callable[[str], str]
    # From the match of a line, and its text
    add_field: Callable[[re.Match[str], str, Record], None]
    # Whether each line has its record's `number`. Such lines are never wrapped.
    is_numbered: bool = False


def read_lines(text: str, faults: list[ReadFault], syntax: Syntax) -> Record:
    lines: list[int] = []
    record = Record(None, [], faults, lines=lines)
    leader, has_leader = None, False
    for number, line, match, content in _joined(text, syntax, faults):
        near = match or syntax.nearly_a_line.match(line)
        tag = (match["tag"] or LEADER) if match else near[1] if near else ""
        found = None if match else fault(syntax.wrong_line, line)
        if syntax.is_leader(tag, content, number == 0):
            if match and has_leader:
                found = fault("second-leader", content)._replace(tag=LEADER)
            elif match:
                leader = syntax.leader(content)
            has_leader = True
        elif match:
            syntax.add_field(match, content, record)
            lines += [number] * (len(record.fields) - len(lines))
        elif tag and found:
            lines.append(number)
            record.fields.append((tag, None))
            found = found.at(record.fields, len(lines) - 1)
        if found:
            faults.append(found._replace(line=number))
    if not has_leader:
        faults.append(fault("no-leader")._replace(tag=LEADER))
    return record._replace(leader=leader)


def _joined(
    text: str, syntax: Syntax, faults: list[ReadFault]
) -> Iterator[tuple[int, str, re.Match[str] | None, str]]:
    """Each line with its number, its match, and its text together with what continues it."""
    lines = _LINE_END.split(text)
    padding = _padding(lines, syntax)
    lines = [each.removesuffix(padding) for each in lines] if padding else lines
    matches = [*map(syntax.line.fullmatch, lines)]
    if syntax.is_numbered and (first := matches[0]):
        matches = [each if each and each["number"] == first["number"] else None for each in matches]
    taken = 0
    for number, (line, match) in enumerate(zip(lines, matches, strict=True)):
        if number < taken or not line.strip(" \t"):
            continue
        parts = [match["text"] or ""] if match else []
        if match and not syntax.is_numbered and _is_data_field(match):
            before = line
            for later in range(number + 1, len(lines)):
                if not (rest := lines[later].strip(" \t")):
                    continue
                if matches[later] or syntax.nearly_a_line.match(lines[later]):
                    break
                is_marked = lines[later][0] in " \t$"
                if not is_marked and not lines[later - 1].strip(" \t"):
                    break
                if not is_marked:
                    faults.append(_unmarked(before, rest)._replace(line=later))
                parts[-1] = parts[-1].rstrip(" \t")
                parts.append(rest if re.match(r"\$\S\S", rest) else f" {rest}")
                before, taken = lines[later], later + 1
        yield number, line, match, "".join(parts)


def _is_data_field(match: re.Match[str]) -> bool:
    tag = match["tag"] or LEADER
    return tag != LEADER and not tag.startswith(CONTROL_TAG_START)


def _unmarked(before: str, line: str) -> ReadFault:
    """A line that is not indented may continue a field, or have strayed into the record."""
    is_full = before.endswith(" ") or len(before) + len(line.partition(" ")[0]) >= _LEAST_WIDTH
    return fault("wrapped-lines" if is_full else "continued-line", line)


def _padding(lines: list[str], syntax: Syntax) -> str:
    """A leader has a fixed length, so blanks beyond it show what an editor added to each line."""
    for line in lines[:2]:
        match = syntax.line.fullmatch(line)
        if match and syntax.is_leader(match["tag"] or LEADER, match["text"] or "", True):
            beyond = (match["text"] or "")[LEADER_LENGTH:]
            return "" if beyond.strip(" \t") else beyond
    return ""
