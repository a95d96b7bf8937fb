"""Keeps a schema's text as text in XML."""

import re

NAMESPACE = "http://www.loc.gov/MARC21/slim"
# The loader refuses these in a schema, but a range in a pattern may span some.
NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

# A parser turns a bare line break or tab into a blank in an attribute.
_UNSAFE = re.compile('[&<>"\t\n\r\x85\u2028]')
_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"}
_UNSAFE_IN_NAME = re.compile("^[^A-Za-z]|[^0-9A-Za-z_-]")


def xml(text: object) -> str:
    """For an element's text or a double-quoted attribute; never for a comment."""
    return _UNSAFE.sub(_reference, str(text))


def _reference(found: re.Match[str]) -> str:
    return _ENTITIES.get(found[0], f"&#{ord(found[0])};")


def xml_name(first: str, *others: str) -> str:
    """The parts joined by dots. A character that a name cannot hold becomes `_x7E_`."""

    def safe(part: str) -> str:
        return _UNSAFE_IN_NAME.sub(lambda found: f"_x{ord(found[0]):02X}_", part)

    return ".".join([safe(first), *(safe(f"a{part}")[1:] for part in others)])
