"""Writes one record of mnemonic text. What is unchanged keeps its lines and its mnemonics."""

import re

from marcsmith.records.marc8 import without_references
from marcsmith.records.model import Dialect, Field, Frame
from marcsmith.records.mrk.mnemonics import expand
from marcsmith.records.revision import Revision, Span, spellings, spelt, spliced
from marcsmith.records.text import frame_text

_LINE_END = re.compile(r"\r*\n|\r")
_LEADER = re.compile(r"(?<![^\r\n])=(?:LDR|000)  ([^\r\n]*)", re.IGNORECASE)
# A field goes on to the last line that is not blank before the next sign.
_FIELD = re.compile(r"[^\r\n]*(?:[\r\n]\s*[^=\s][^\r\n]*)*")
_MNEMONICS = str.maketrans({"$": "{dollar}", "\\": "{bsol}", "{": "{lcub}", "}": "{rcub}"})


def rewrite(frame: Frame, dialect: Dialect, revision: Revision) -> bytes:
    text = frame_text(frame.data, dialect)[0]
    if revision.leader != revision.old.leader and (old := _LEADER.search(text)):
        leader = revision.leader.replace(" ", "\\") if "\\" in old[1] else revision.leader
        text = text[: old.start(1)] + leader + text[old.start(1) + len(leader) :]
    starts = [0, *(each.end() for each in _LINE_END.finditer(text))]
    spans = [_span(text, starts[line]) for line in revision.old.lines[: len(revision.old.tags)]]
    if not spans:
        return text.encode()
    olds = [text[start:stop] for start, stop in spans]
    parts = ([part[1:] for part in each.split("$")[1:]] for each in olds)
    known = {} if revision.to_utf8 else spellings(revision.old.fields, parts)
    known = {value: each for value, each in known.items() if not _LINE_END.search(each)}
    pieces = (
        (olds[origin or 0] if is_same and not revision.to_utf8 else _line(field, known), origin)
        for field, origin, is_same in revision.steps()
    )
    gap = _LINE_END.search(text)
    return spliced(text, spans, pieces, gap[0] if gap else "\n").encode()


def _span(text: str, start: int) -> Span:
    match = _FIELD.match(text, start)
    return match.span() if match else (start, start)


def _line(field: Field, known: dict[str, str]) -> str:
    if len(field) == 2:
        return f"={field[0]}  " + (field[1] or "").translate(_MNEMONICS).replace(" ", "\\")
    subfields = (
        f"${code}{spelt(value, known, _read) or value.translate(_MNEMONICS)}"
        for code, value in field[3]
    )
    return f"={field[0]}  " + f"{field[1]}{field[2]}".replace(" ", "\\") + "".join(subfields)


def _read(spelling: str) -> str:
    return without_references(expand(spelling)[0])
