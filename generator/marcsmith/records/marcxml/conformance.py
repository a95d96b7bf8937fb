"""What is read here, but refused by a conforming XML parser or by MARC21slim.xsd."""

import re
from collections.abc import Iterator, Mapping

from marcsmith.records.model import LEADER, ReadFault, fault

# These are facts of that XML schema, and hold whatever schema the records are checked against.
_LEADER = re.compile(
    r"[\d ]{5}[\dA-Za-z ][\dA-Za-z][\dA-Za-z ]{3}[2 ]{2}[\d ]{5}[\dA-Za-z ]{3}(?:4500| {4})"
)
_TAGS = {
    "controlfield": re.compile("00[1-9A-Za-z]"),
    "datafield": re.compile("(?!00)(?:[0-9A-Z]{3}|[0-9a-z]{3})"),
}
_INDICATOR = re.compile(r"[\dA-Za-z ]")
_CODE = re.compile(r"(?![@|])[\d!-~]")
_TYPES = ("Bibliographic", "Authority", "Holdings", "Classification", "Community")
_ID = re.compile(r"\s*[^\W\d][\w.·-]*\s*")
_ATTRIBUTES = {
    "record": ("type",),
    "controlfield": ("tag",),
    "datafield": ("tag", "ind1", "ind2"),
    "subfield": ("code",),
}
_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance"

is_slim_leader = _LEADER.fullmatch


def leader_fault(leader: str) -> ReadFault:
    return fault("slim-leader", leader)._replace(tag=LEADER)


def value_faults(element: str, attributes: Mapping[str, str]) -> Iterator[ReadFault]:
    """Of the attributes that hold MARC data. The reader tells of one that is absent."""
    if element in _TAGS and not _TAGS[element].fullmatch(attributes.get("tag", "")):
        yield fault("slim-tag", attributes.get("tag", ""), element=element)
    if element == "datafield":
        for name in ("ind1", "ind2"):
            if not _INDICATOR.fullmatch(value := attributes.get(name, " ")):
                yield fault("slim-indicator", value)
    elif element == "subfield" and not _CODE.fullmatch(code := attributes.get("code", "")):
        yield fault("slim-code", code)


def attribute_faults(
    element: str, attributes: Mapping[str, str], namespaces: Mapping[str, str], is_slim: bool
) -> Iterator[ReadFault]:
    """Of the other attributes. `is_slim` says that MARC21slim.xsd applies to the element."""
    for name, value in attributes.items():
        prefix = name.rpartition(":")[0]
        if "xmlns" in (prefix, name):
            continue
        if prefix not in ("", "xml", *namespaces):
            yield fault("unbound-prefix", name)
        elif not is_slim or (prefix and namespaces.get(prefix) == _INSTANCE):
            continue
        elif name not in ("id", *_ATTRIBUTES.get(element, ())):
            yield fault("slim-attribute", name, element=element)
        elif (name == "id" and not _ID.fullmatch(value)) or (
            name == "type" and value.strip() not in _TYPES
        ):
            yield fault("slim-attribute-value", value, name=name, element=element)
