"""The resolved model and the standard's tables, both as rows that can be compared."""

import csv
import re
import unicodedata
from typing import NamedTuple

from tests.support import shared_path


class Key(NamedTuple):
    format: str
    tag: str
    variant: str
    kind: str
    place: str
    code: str

    def __str__(self):
        return " ".join(part for part in self if part)


def table(name):
    with shared_path(f"marc21/{name}").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def key_of(row, format):
    variant = "" if row["variant"] == "all-materials" else row["variant"]
    if row["tag"] in ("006", "007") and row["place"] == "00":
        variant = ""  # the position that chooses a variant belongs to the field
    return Key(format, row["tag"], variant, row["kind"], row["place"], row["code"])


def plain(label):
    """A label without its case, accents, spacing and punctuation."""
    return re.sub("[^a-z0-9]", "", unicodedata.normalize("NFKD", label.lower()))


def elements(schema):
    """Every element of the model as (key, element, obsolete), former meanings included."""
    for format in schema.formats.values():
        for field in format.by_tag.values():
            yield from _meanings(Key(format.name, field.tag, "", "field", "", ""), field, False)
        for subfield in format.control_subfields:
            key = Key(format.name, "*", "", "subfield", "", subfield.code)
            yield from _meanings(key, subfield, False)


def _meanings(key, element, inside_obsolete):
    for meaning in (element, *element.formerly):
        obsolete = inside_obsolete or meaning.obsolete
        yield key, meaning, obsolete
        for part_key, part in _parts(key, meaning):
            yield from _meanings(part_key, part, obsolete)


def _parts(key, element):
    if key.kind == "field":
        for indicator in element.indicators:
            if indicator.source.file:  # one that the schema leaves out has no source
                yield key._replace(kind="indicator", place=str(indicator.number)), indicator
        for subfield in element.subfields:
            yield key._replace(kind="subfield", code=subfield.code), subfield
        for variant, owner in (("", element), *((each.name, each) for each in element.variants)):
            for position in owner.content.positions:
                yield key._replace(variant=variant, kind="position", place=position.place), position
    elif key.kind == "indicator":
        for code in element.codes:
            yield key._replace(kind="indicator-value", code=code.code), code
    elif key.kind == "subfield":
        for code in (*element.content.codes, *element.content.table):
            yield key._replace(kind="subfield-value", place=key.code, code=code.code), code
        for position in element.content.positions:
            place = "-".join(str(int(end)) for end in position.place.split("-"))
            yield key._replace(kind="position", place=f"{key.code}/{place}", code=""), position
    elif key.kind == "position":
        for code in (*element.content.codes, *element.content.table):
            yield key._replace(kind="position-code", code=code.code), code
