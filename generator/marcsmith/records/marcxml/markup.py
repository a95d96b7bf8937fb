"""The little of XML's syntax that it takes to find records without parsing them."""

import re

SLIM = "http://www.loc.gov/MARC21/slim"
MARCXCHANGE = ("info:lc/xmlns/marcxchange-v1", "info:lc/xmlns/marcxchange-v2")
NAMESPACES = (SLIM, *MARCXCHANGE)

PREFIX = rb"(?:[^\s<>/:!?]{1,64}:)?"
# The name of what a record is made of
PART = PREFIX + rb"(?i:leader|controlfield|datafield)[\s>/]"
# `|(?!)` changes no match. Without it, Python before 3.11.5 keeps what a failed repetition read.
START_TAG = re.compile(rb"""<(/?)([^\s<>/!?]++)((?:[^<>"']++|"[^<"]*+"|'[^<']*+'|(?!))*+)>""")
ENTITIES = {"amp": "&", "lt": "<", "gt": ">", "quot": '"', "apos": "'"}

_ATTRIBUTE = re.compile(rb"""\s([^\s=]++)\s*+=\s*+(?:"([^"]*+)"|'([^']*+)')""")
_ESCAPED = re.compile(
    r"(?s)<!\[CDATA\[(.*?)\]\]>|&(?:(amp|lt|gt|quot|apos)|#([0-9]{1,7})|#x([0-9A-Fa-f]{1,6}));"
)


def attributes_of(markup: bytes) -> dict[str, str]:
    return {
        name.decode("utf-8", "replace"): (double or single).decode("utf-8", "replace")
        for name, double, single in _ATTRIBUTE.findall(markup)
    }


def declarations(markup: bytes) -> dict[str, str]:
    """The namespaces that a tag's attributes declare, by prefix."""
    if b"xmlns" not in markup:
        return {}
    found = attributes_of(markup).items()
    return {name[6:]: value for name, value in found if name.partition(":")[0] == "xmlns"}


def unescaped(text: str) -> str:
    return _ESCAPED.sub(_meaning, text)


def _meaning(match: re.Match[str]) -> str:
    section, name, decimal, hexadecimal = match.groups()
    if section is not None:
        return section
    if name:
        return ENTITIES[name]
    point = int(decimal) if decimal else int(hexadecimal, 16)
    return chr(point) if point < 0xD800 or 0xE000 <= point < 0x110000 else match[0]
