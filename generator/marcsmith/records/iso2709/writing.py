"""Writes one ISO 2709 record. What is unchanged keeps its bytes, whatever their encoding."""

from collections.abc import Callable, Sequence

from marcsmith.records import marc8
from marcsmith.records.iso2709.decoding import bodies_of
from marcsmith.records.iso2709.framing import ENTRY_LENGTH, FIELD_END, RECORD_END
from marcsmith.records.iso2709.lengths import fits
from marcsmith.records.model import LEADER_LENGTH, Dialect, Field, Frame
from marcsmith.records.raw import DELIMITER, RawRecord
from marcsmith.records.revision import Revision, Unwritable, field_bytes, spellings, spelt
from marcsmith.records.standard import MARC8
from marcsmith.records.text import REPLACEMENT

# Holds bytes as text, one for one
_BYTES = "latin-1"


def rewrite(frame: Frame, dialect: Dialect, revision: Revision) -> bytes:
    data, old = frame.data, revision.old
    is_sound = isinstance(old, RawRecord)
    bodies = data.split(FIELD_END)[1:-1] if is_sound else bodies_of(data)
    if bodies is None:
        raise Unwritable("unlisted")
    is_marc8 = dialect.standard.claimed(revision.leader, old.tags, bodies)[1] == MARC8
    is_utf8 = revision.to_utf8 or (is_sound and not is_marc8)
    encode = str.encode if is_utf8 else _as_before(old.fields, bodies, is_marc8)
    texts = [
        bodies[origin or 0] if is_same and not revision.to_utf8 else field_bytes(field, encode)
        for field, origin, is_same in revision.steps()
    ]
    if not fits(texts):
        raise Unwritable("too-long")
    # A byte beyond ASCII was read as a replacement character.
    pairs = zip(revision.leader, data, strict=False)
    leader = bytes(byte if new == REPLACEMENT else ord(new) & 0xFF for new, byte in pairs)
    return _record(leader, [field[0] for field in revision.fields], texts)


def _record(leader: bytes, tags: Sequence[str], texts: Sequence[bytes]) -> bytes:
    entries, start = [], 0
    for tag, text in zip(tags, texts, strict=True):
        entries.append(f"{tag}{len(text) + 1:04}{start:05}")
        start += len(text) + 1
    base = LEADER_LENGTH + ENTRY_LENGTH * len(entries) + 1
    head = b"%05d%s%05d%s" % (base + start + 1, leader[5:12], base, leader[17:])
    return FIELD_END.join([head + "".join(entries).encode(), *texts, RECORD_END])


def _as_before(
    fields: Sequence[Field], bodies: Sequence[bytes], is_marc8: bool
) -> Callable[[str], bytes]:
    """MARC-8 has several ways to write one text, and a record may not be in the encoding it names."""
    parts = (each.decode(_BYTES).split(DELIMITER)[1:] for each in bodies)
    known = spellings(fields, ([part[1:] for part in each] for each in parts))

    def decode(spelling: str) -> str:
        data = spelling.encode(_BYTES)
        # Only an escape reaches beyond its own part.
        return marc8.without_references(marc8.decode(data)[0])

    def encode(value: str) -> bytes:
        has_escape = any("\x1b" in each for each in known.values())
        spelling = spelt(value, known, decode if has_escape else lambda _: value)
        if spelling is not None:
            return spelling.encode(_BYTES)
        return marc8.encode(value) if is_marc8 else value.encode()

    return encode
