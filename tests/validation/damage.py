"""Seeded records, sound and damaged, for comparing two ways of checking them."""

import json
import re

from tests.records.samples import (
    FIXED,
    LEADER,
    SLIM,
    book,
    field,
    iso_record,
    json_record,
    mrk_record,
    xml_record,
)

_CODES = "abcdeivxyz0123456789A$"
_TAGS = ["001", "008", "009", "020", "100", "245", "440", "880", "949", "FMT", "LDR", "012", "2 5"]
_VALUES = ["", " ", "ab", "x", "é", "fre", "880-01", "245-01", "245-02", "100-00", "949-01", "%s"]
_BYTES = [
    *(bytes([each]) for each in b"\x00\t\n\r\x1b\x1d\x1e\x1f\x7f\xc3\xe2\xff 09a<>&\"'/:"),
    b"",
]
_MARKUP = [
    *(b"&amp;", b"&#233;", b"&#x1F;", b"&#xFFFE;", b"&#0;", b"&#x1F600;", b"&nbsp;", b"]]>"),
    *(b"<!-- x -->", b"<![CDATA[x]]>", b"<?x?>", b"<b/>", b' id="1"', b' xmlns="x"', b"\r\n"),
    *(b"</subfield>", b"</datafield>", b"</record>", b"<leader>", b'<subfield code="a">'),
    *(b' tag="245"', b"\xef\xbf\xbf", b"text", b"<record>", b"<collection>", b" record "),
]
_MRK = [
    b"{dollar}",
    b"{acute}e",
    b"{esc}",
    b"{1F}",
    b"{x}",
    b"{acute}",
    b"\\",
    b"$",
    b"\n",
    b"\n\n",
    b"\n  ",
    b"\r\n",
    b"=LDR  00000",
    b"\n=000  ",
    b"\n=ldr  ",
    b"\xef\xbb\xbf",
    b"\x1a",
    b"&#233;",
]
_JSON = [
    b'\\"',
    b"\\\\",
    b"\\n",
    b"\\u001f",
    b"\\u00e9",
    b"\\ud800",
    b"\\x",
    b'"},{"',
    b'":"',
    b'": "',
    b"]}",
    b"}",
    b"[",
    b",",
    b'"x": 1,',
    b"\n",
    b'{"leader": ',
]


def examples(schema):
    """By format, the schema's own examples of data fields."""
    return {
        name: [
            field(example.text)
            for each in format.checked_fields
            if not each.control
            for example in each.examples
            if re.fullmatch(r"\w{3} [^$]{2}(\$[^$]+)+", example.text)
        ]
        for name, format in schema.formats.items()
    }


def record(random, fields_by_format):
    """About half are left as they are made."""
    is_authority = random.random() < 0.2
    known = fields_by_format["authority" if is_authority else "bibliographic"]
    leader = LEADER[:6] + random.choice(["z "] if is_authority else ["am", "as", "em"]) + LEADER[8:]
    _, fields = book(f"id{random.randrange(10**6)}", fixed=FIXED)
    fields += random.choices(known, k=random.randrange(4))
    if random.random() < 0.3:
        _add_twin(random, fields)
    for _ in range(random.choice([0, 0, 0, 1, 1, 3])):
        index = random.randrange(len(fields))
        fields[index : index + 1] = _changed(random, fields[index]) or [("005", "x")]
    if random.random() < 0.2:
        leader = _slip(random, leader)
    return leader, fields


def _add_twin(random, fields):
    index = random.randrange(2, len(fields))
    tag, first, second, subfields = fields[index]
    fields[index] = (tag, first, second, [("6", "880-01"), *subfields])
    fields.append(("880", first, second, [("6", f"{tag}-01"), *subfields]))


def _slip(random, text):
    index = random.randrange(len(text) or 1)
    return text[:index] + random.choice("0179 |#aszX") + text[index + 1 :]


def _changed(random, field):
    tag, *rest = field
    choice = random.randrange(9)
    if choice == 0:
        return random.choice([[], [field, field]])
    if choice == 1:
        return [(random.choice(_TAGS), *rest)]
    if len(rest) == 1:
        return [(tag, random.choice([_slip(random, rest[0])] * 9 + [rest[0][1:], *_VALUES[:3]]))]
    first, second, subfields = rest[0], rest[1], [*rest[2]] or [("a", "x")]
    index = random.randrange(len(subfields))
    code, value = subfields[index]
    if choice == 2:
        first, second = _slip(random, first + second)
    elif choice == 3:
        subfields[index] = (random.choice(_CODES), value)
    elif choice == 4:
        subfields[index] = (code, random.choice([_slip(random, value), random.choice(_VALUES)]))
    elif choice == 5:
        del subfields[index]
    elif choice == 6:
        subfields.insert(random.randrange(len(subfields) + 1), (code, value))
    elif choice == 7:
        subfields.insert(index, (random.choice(_CODES), random.choice(_VALUES)))
    else:
        random.shuffle(subfields)
    return [(tag, first, second, subfields)]


def iso_bytes(random, made):
    data = iso_record(made)
    if random.random() < 0.2:
        # As MARC-8, in which an acute accent comes before its letter
        data = data[:9] + b" " + data[10:].replace("é".encode(), b"\xe2e")
    if random.random() < 0.3:
        index = random.randrange(len(data))
        data = data[:index] + random.choice(_BYTES) + data[index + 1 :]
    return data


def xml_bytes(random, made):
    prefix = random.choice(["", "", "m:"])
    namespace = random.choice([SLIM] * 9 + ["other"])
    data = xml_record(made, prefix, f' xmlns:m="{namespace}"' if prefix else "")
    layouts = [(b"", b""), (b"\n", b"\r\n  "), (b"\n", b"\r"), (b"\n", b""), (b'"', b"'")]
    data = data.replace(*random.choice(layouts))
    if random.random() < 0.4:
        tags = [match.span() for match in re.finditer(rb"<[^>]*>", data)]
        start, end = random.choice(tags)
        anywhere, near = random.randrange(len(data)), random.choice([start, end - 1, end])
        other = data[slice(*random.choice(tags))]
        start, end, new = random.choice(
            [
                (anywhere, anywhere + 1, random.choice(_BYTES)),
                (near, near, random.choice(_MARKUP + _BYTES)),
                (start, end, random.choice([b"", other, data[start:end] * 2])),
            ]
        )
        data = data[:start] + new + data[end:]
    return data


def _damaged(random, data, pieces):
    for _ in range(random.choice([0, 0, 0, 1, 1, 2])):
        marks = [match.end() for match in re.finditer(rb'[\n$"]|$', data)]
        index = random.choice([random.randrange(len(data)), random.choice(marks)])
        data = (
            data[:index] + random.choice(pieces + _BYTES) + data[index + (random.random() < 0.3) :]
        )
    return data


def mrk_bytes(random, made):
    return _damaged(random, mrk_record(made), _MRK)


def json_bytes(random, made):
    value = json.loads(json_record(made))
    if random.random() < 0.3:
        value = json.loads(
            json.dumps(value), object_pairs_hook=lambda pairs: dict(pairs[-1:] + pairs[:-1])
        )
    layout = random.choice([{}, {"separators": (",", ":")}, {"indent": 1}])
    return _damaged(
        random, json.dumps(value, ensure_ascii=random.random() < 0.5, **layout).encode(), _JSON
    )
