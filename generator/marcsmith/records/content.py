"""What is done with the text of a whole record, whichever reader has read it."""

from marcsmith.records import marc8
from marcsmith.records.iso2709.lengths import SURELY_FITS, length_faults
from marcsmith.records.model import ONCE_A_FILE, Dialect, Frame, Record
from marcsmith.records.text import character_faults, values, with_place
from marcsmith.records.traces import has_trace

# These are in Unicode whatever the leader says, so a numeric reference in them was left behind.
_NEVER_MARC8 = ("marcxml", "marcjson")
_CODING, _MARC8 = slice(9, 10), " "


def examine(record: Record, frame: Frame, dialect: Dialect) -> None:
    """Decodes MARC-8's numeric references, and adds the faults of the text."""
    fields, serialization = record.fields, dialect.serialization
    says_marc8 = (record.leader or "")[_CODING] == _MARC8
    if says_marc8 and serialization not in _NEVER_MARC8 and b"#" in frame.data:
        for index, field in enumerate(fields):
            if len(field) == 4:
                subfields = [(code, marc8.without_references(text)) for code, text in field[3]]
                fields[index] = (*field[:3], subfields)
    faults = [with_place(each, fields) for each in record.faults]
    told = {each.field_index for each in faults if each.kind not in ONCE_A_FILE}
    of_text = character_faults(fields)
    if has_trace("\x1e".join([text for _, _, text in values(fields)]).encode(errors="replace")):
        # Most runs never need it.
        from marcsmith.records.garbled import garbled_faults

        of_text += garbled_faults(fields, any(each.kind.startswith("bad-") for each in faults))
    faults += [each for each in of_text if each.field_index not in told]
    if serialization != "iso2709" and len(frame.data) > SURELY_FITS:
        faults += length_faults(fields)
    record.faults[:] = faults
