"""Writes the files of the benchmark, in which no record stands twice.

It runs as a process of its own, since a child's peak memory counts its parent's.
"""

import sys
from pathlib import Path
from xml.etree import ElementTree

import pymarc

from tests.support import SHARED

END = b"\x1d"
_MNEMONICS = str.maketrans({"$": "{dollar}", "\\": "{bsol}", "{": "{lcub}", "}": "{rcub}"})


def records_of(paths):
    records = (each + END for path in paths for each in path.read_bytes().split(END)[:-1])
    # Some files repeat another's records, in MARC-8 or under another date.
    return [*{_identity(each): each for each in records if each[:5].isdigit()}.values()]


def _identity(record):
    """Its first field, the control number, where that is long enough to tell records apart."""
    first = record.split(b"\x1e", 2)[1]
    return first if record[24:27] == b"001" and len(first) > 6 else record


def write_xml(path, records):
    with open(path, "wb") as file:
        file.write(b'<?xml version="1.0" encoding="UTF-8"?>\n')
        file.write(b'<collection xmlns="http://www.loc.gov/MARC21/slim">\n')
        for data in records:
            element = pymarc.record_to_xml_node(pymarc.Record(data, hide_utf8_warnings=True), True)
            ElementTree.indent(element)
            text = ElementTree.tostring(element, "unicode")
            # A few records hold a control character, at which pymarc would give the file up.
            if all(each in "\n\r\t" or each >= " " for each in set(text)):
                file.write(text.encode() + b"\n")
        file.write(b"</collection>\n")


def write_text(json_path, mrk_path, records):
    """A record on each line of JSON, as pymarc writes it, and MarcEdit's text as Windows has it."""
    with (
        open(json_path, "w", encoding="utf-8") as json_file,
        open(mrk_path, "w", encoding="utf-8", newline="\r\n") as mrk_file,
    ):
        for data in records:
            record = pymarc.Record(data, hide_utf8_warnings=True)
            print(record.as_json(), file=json_file)
            print(
                f"=LDR  {record.leader}",
                *map(_mrk_line, record.fields),
                "",
                sep="\n",
                file=mrk_file,
            )


def _mrk_line(field):
    if field.is_control_field():
        return f"={field.tag}  " + field.data.translate(_MNEMONICS).replace(" ", "\\")
    subfields = (f"${code}{value.translate(_MNEMONICS)}" for code, value in field.subfields)
    return f"={field.tag}  " + "".join(field.indicators).replace(" ", "\\") + "".join(subfields)


def main(folder, library_of_congress=None):
    loads = {"gpo": records_of(sorted(SHARED.glob("records/bibliographic/gpo_*.mrc")))}
    if library_of_congress:
        loads["lc"] = records_of([Path(library_of_congress)])
    for name, records in loads.items():
        if not records:
            continue
        tenth = records[::10]
        parts = {"all": records, "tenth": tenth, "one": [tenth[len(tenth) // 2]]}
        for part, chosen in parts.items():
            Path(folder, f"{name}-{part}.mrc").write_bytes(b"".join(chosen))
        write_text(Path(folder, f"{name}-all.json"), Path(folder, f"{name}-all.mrk"), records)
        write_xml(Path(folder, f"{name}-one.xml"), parts["one"])
        write_xml(Path(folder, f"{name}-all.xml"), records)


if __name__ == "__main__":
    main(*sys.argv[1:])
