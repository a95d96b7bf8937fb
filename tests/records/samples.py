"""Small records, and a writer for each serialization that shares no code with the readers."""

import io
import json
import tarfile
import zipfile
import zlib
from types import SimpleNamespace
from xml.sax.saxutils import escape, quoteattr

from marcsmith import validate_file
from marcsmith.records.model import Frame
from marcsmith.records.source import Source, decode
from tests.support.standard import marc21

LEADER = "00000nam a2200000 i 4500"
FIXED = "240101s2024    quc           000 0 fre d"
SLIM = "http://www.loc.gov/MARC21/slim"


def field(text):
    """From `245 10$aTitle` or `001 value`."""
    tag, rest = text[:3], text[4:]
    if tag < "010":
        return (tag, rest)
    indicators, *parts = rest.split("$")
    return (tag, *indicators.replace("#", " "), [(part[0], part[1:]) for part in parts])


def book(id="b1", *more, title="Title.", leader=LEADER, fixed=FIXED):
    """A valid record, but for what `more` adds."""
    fields = [("001", id), ("008", fixed), ("245", "0", "0", [("a", title)])]
    return leader, fields + [field(each) if isinstance(each, str) else each for each in more]


def books(count=3):
    return [book(f"b{number}") for number in range(1, count + 1)]


def faulty(id="b1", **more):
    """Its one finding is `undefinedSubfield`."""
    return book(id, "650 #0$aPonds$kx", **more)


def iso_record(record, encoding="utf-8"):
    leader, fields = record
    directory = data = b""
    for tag, *rest in fields:
        text = "".join(rest[:2]) + "".join(f"\x1f{c}{v}" for each in rest[2:] for c, v in each)
        body = text.encode(encoding) + b"\x1e"
        directory += f"{tag}{len(body):04}{len(data):05}".encode()
        data += body
    base = 25 + len(directory)
    head = f"{min(base + len(data) + 1, 99999):05}{leader[5:12]}{base:05}{leader[17:]}"
    return head.encode() + directory + b"\x1e" + data + b"\x1d"


def xml_record(record, prefix="", attributes=""):
    lines = [f"<{prefix}leader>{escape(record[0])}</{prefix}leader>"]
    for tag, *rest in record[1]:
        if len(rest) == 1:
            lines.append(
                f'<{prefix}controlfield tag="{tag}">{escape(rest[0])}</{prefix}controlfield>'
            )
            continue
        subfields = "".join(
            f"<{prefix}subfield code={quoteattr(code)}>{escape(value)}</{prefix}subfield>"
            for code, value in rest[2]
        )
        start = f'<{prefix}datafield tag="{tag}" ind1="{rest[0]}" ind2="{rest[1]}">'
        lines.append(f"{start}{subfields}</{prefix}datafield>")
    return "\n".join([f"<{prefix}record{attributes}>", *lines, f"</{prefix}record>"]).encode()


def json_record(record, indent=None):
    def body(rest):
        if len(rest) == 1:
            return rest[0]
        return {"ind1": rest[0], "ind2": rest[1], "subfields": [{c: v} for c, v in rest[2]]}

    value = {"leader": record[0], "fields": [{tag: body(rest)} for tag, *rest in record[1]]}
    return json.dumps(value, ensure_ascii=False, indent=indent).encode()


def mrk_record(record):
    lines = [f"=LDR  {record[0]}"]
    for tag, *rest in record[1]:
        subfields = "".join(f"${c}{v.replace('$', '{dollar}')}" for s in rest[2:] for c, v in s)
        lines.append(f"={tag}  " + "".join(rest[:2]).replace(" ", "\\") + subfields)
    return "\n".join(lines).encode()


def aleph_record(record):
    lines = [("FMT  ", "BK"), ("LDR  ", record[0].replace(" ", "^"))]
    for tag, *rest in record[1]:
        if len(rest) == 1:
            lines.append((f"{tag}  ", rest[0].replace(" ", "^")))
        else:
            lines.append((tag + rest[0] + rest[1], "".join(f"$${c}{v}" for c, v in rest[2])))
    number = zlib.crc32(repr(record).encode()) % 10**9
    return "\n".join(f"{number:09} {start} L {text}" for start, text in lines).encode()


def yaz_record(record):
    lines = [record[0]]
    for tag, *rest in record[1]:
        subfields = "".join(f" ${c} {v}" for each in rest[2:] for c, v in each)
        lines.append(f"{tag} {''.join(rest[:2])}{subfields}")
    return "\n".join(lines).encode()


def own_xml(record):
    return xml_record(record, attributes=f' xmlns="{SLIM}"')


_SRU_ITEM, _SRU_END = b"<record><recordData>", b"</recordData></record>\n"
_OAI_ITEM = b"<record><header><identifier>x</identifier></header><metadata>"
_OAI_END = b"</metadata></record>\n"
# How to write a record, and what stands before, between and after the records
LAYOUTS = {
    "iso2709": (iso_record, b"", b"", b""),
    "xml": (xml_record, f'<collection xmlns="{SLIM}">\n'.encode(), b"\n", b"\n</collection>\n"),
    "oai": (
        lambda record: xml_record(record, "marc:"),
        f'<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/" xmlns:marc="{SLIM}">'.encode()
        + b"<ListRecords>"
        + _OAI_ITEM,
        _OAI_END + _OAI_ITEM,
        _OAI_END + b"</ListRecords></OAI-PMH>",
    ),
    "json-array": (json_record, b"[", b",", b"]"),
    "json-indented": (lambda record: json_record(record, 2), b"[\n", b",\n", b"\n]\n"),
    "json-lines": (json_record, b"", b"\n", b"\n"),
    "mrk": (mrk_record, b"", b"\n\n", b"\n\n"),
    "aleph": (aleph_record, b"", b"\n", b"\n"),
    "yaz": (yaz_record, b"", b"\n\n", b"\n\n"),
    "json-reply": (
        json_record,
        b'{"total": 3, "hits": [{"id": [1], "marc": ',
        b'},\n{"id": [2], "marc": ',
        b'}], "next": null}',
    ),
    "json-strings": (
        lambda record: json.dumps(own_xml(record).decode(), ensure_ascii=False).encode(),
        b'{"bib": [{"id": "1", "anies": [',
        b']},\n{"id": "2", "anies": [',
        b"]}]}",
    ),
    "sru-strings": (
        lambda record: escape(own_xml(record).decode()).encode(),
        b'<searchRetrieveResponse xmlns="http://www.loc.gov/zing/srw/"><records>' + _SRU_ITEM,
        _SRU_END + _SRU_ITEM,
        _SRU_END + b"</records></searchRetrieveResponse>",
    ),
}
XML_LAYOUTS = ["xml", "oai", "sru-strings"]
TEXT_LAYOUTS = [name for name in LAYOUTS if name != "iso2709"]


def written(layout, records):
    """A record may be bytes already."""
    write, before, between, after = LAYOUTS[layout]
    parts = [each if isinstance(each, bytes) else write(each) for each in records]
    return before + between.join(parts) + after


def zipped(members, method=zipfile.ZIP_DEFLATED, piped=False, large=False):
    """Into a pipe, sizes are written after the data."""
    buffer = io.BytesIO()
    file = SimpleNamespace(write=buffer.write, flush=buffer.flush) if piped else buffer
    with zipfile.ZipFile(file, "w", method) as archive:
        for name, data in members.items():
            with archive.open(name, "w", force_zip64=large) as member:
                member.write(data)
    return buffer.getvalue()


def tarred(members, format=tarfile.PAX_FORMAT):
    buffer = io.BytesIO()
    with tarfile.open(None, "w", buffer, format=format, encoding="utf-8") as archive:
        for name, data in members.items():
            info = tarfile.TarInfo(name)
            info.size = len(data)
            archive.addfile(info, io.BytesIO(data))
    return buffer.getvalue()


def read(data):
    source = Source(io.BytesIO(data), marc21())
    records = [decode(piece, source.dialect) for piece in source if isinstance(piece, Frame)]
    # Aleph's own first field
    return [
        each._replace(fields=each.fields[1:]) if each.fields[:1] == [("FMT", "BK")] else each
        for each in records
    ]


def findings(data, **options):
    return list(validate_file(io.BytesIO(data), **options))


def brief(data, **options):
    return [(each.record, each.rule, each.tag) for each in findings(data, **options)]
