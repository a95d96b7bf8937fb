"""Records in MARC-in-JSON for these tests: written by hand, real, and damaged at random."""

import copy
import warnings
from itertools import islice

import pymarc

BOOK = "00000nam a2200000 i 4500"
FILM = "00000ngm a2200000 i 4500"
AUTHORITY = "00000nz  a2200000n  4500"
SMALL_008 = "008 260115############a##eng"


def field(text):
    tag, rest = text[:3], text[4:]
    if "$" not in rest:
        return {tag: rest.replace("#", " ")}
    indicators, *subfields = rest.split("$")
    first, second = indicators.replace("#", " ")
    parts = [{each[0]: each[1:].replace("{dollar}", "$")} for each in subfields]
    return {tag: {"ind1": first, "ind2": second, "subfields": parts}}


def record(*fields, leader=BOOK):
    return {"leader": leader, "fields": [field(f) if isinstance(f, str) else f for f in fields]}


def book(*fields, leader=BOOK):
    """Valid under the awkward profile but for `fields`, which start at index 2."""
    return record("001 1", "245 #0$aPonds", *fields, leader=leader)


def real_records(folder, most_per_file=None):
    """Those that pymarc can read."""
    with warnings.catch_warnings(action="ignore"):
        for path in sorted(folder.glob("*/*")):
            if path.suffix in (".mrc", ".marc"):
                with path.open("rb") as file:
                    reader = pymarc.MARCReader(
                        file, hide_utf8_warnings=True, utf8_handling="replace"
                    )
                    yield from (each.as_dict() for each in islice(reader, most_per_file) if each)
            elif path.suffix == ".xml" and path.parent.name != "irregular":
                found = pymarc.parse_xml_to_array(str(path))
                yield from (each.as_dict() for each in found[:most_per_file])


def mutated(original, random, tags):
    """A copy with one change, which may or may not be a fault."""
    fields = list(original["fields"])
    changed = {**original, "fields": fields}
    if not fields or random.random() < 0.1:
        changed["leader"] = _slip(changed["leader"], random)
        return changed
    index = random.randrange(len(fields))
    fields[index] = copy.deepcopy(fields[index])
    ((tag, body),) = fields[index].items()
    choice = random.randrange(10)
    if choice == 0:
        del fields[index]
    elif choice == 1:
        fields.append(fields[index])
    elif choice == 2:
        fields[index] = {random.choice([*tags, "LDR", "999", "123", "24", "CAT"]): body}
    elif isinstance(body, str):
        fields[index] = {tag: _slip(body, random)}
    elif choice <= 4:
        body[random.choice(["ind1", "ind2"])] = random.choice([*" 012479ab#", "", "00"])
    elif body["subfields"]:
        _change_subfield(body["subfields"], choice, random)
    return changed


def _change_subfield(subfields, choice, random):
    index = random.randrange(len(subfields))
    ((code, value),) = subfields[index].items()
    if choice == 5:
        del subfields[index]
    elif choice == 6:
        subfields.append(subfields[index])
    elif choice == 7:
        subfields[index] = {random.choice([*"abcgsuw0269%~/A", "", "ab"]): value}
    else:
        subfields[index] = {code: _slip(value, random)}


def _slip(text, random):
    index = random.randrange(len(text) + 1)
    other = random.choice(" 0129abgnxz|-\n٣𝔸")
    replaced = text[:index] + other + text[index + 1 :]
    return random.choice([replaced, replaced, replaced, text[:index], text + other])
