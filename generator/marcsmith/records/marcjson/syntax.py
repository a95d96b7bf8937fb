"""The little of JSON's syntax that it takes to find records without parsing them."""

import re

# `|(?!)` changes no match. Without it, Python before 3.11.5 keeps what a failed repetition read.
STRING = rb'"(?:[^"\\\n]++|\\.|(?!))*+"'
SCALAR = re.compile(STRING + rb"|[\w.+-]++")
# The start of a record's fields, as no other serialization in JSON writes it
FIELDS = rb'"fields"\s*+:\s*+\[\s*+\{\s*+"(?!tag|key|ind|seq|_id|url)\w{3}"\s*+:\s*+["{]'
# Deeper than a record, so that only an odd value is walked bracket by bracket
_USUAL_DEPTH = 7


def _balanced(depth: int) -> bytes:
    inner = b"|" + _balanced(depth - 1) if depth > 1 else b""
    return rb'[\[{](?:[^"\[\]{}]++|%b%b|(?!))*+[\]}]' % (STRING, inner)


BALANCED = re.compile(_balanced(_USUAL_DEPTH))

_NOT_STRUCTURE = bytes(each for each in range(256) if each not in b'"[]{}\n\0')
_STRING_LEFT = re.compile(rb'"[^"\n]*+"')


def is_one_object(text: bytes) -> bool:
    """`BALANCED` would match just this text. It is quicker, and wrong only in saying no."""
    if b"\\" in text:
        # An escaped quote leaves a mark, which is left over unless it lies in a string.
        text = text.replace(b"\\\\", b"x").replace(b'\\"', b"\0")
    # Two quotes in a row leave all else on the side of the quotes where it was.
    brackets = text.translate(None, _NOT_STRUCTURE).replace(b'""', b"")
    if b'"' in brackets:
        brackets = _STRING_LEFT.sub(b"", brackets)
    inner = brackets[1:-1].replace(b"\n", b"")
    for pair in (b"{}", b"[]", b"{}", b"{}", b"[]"):
        inner = inner.replace(pair, b"")
    return not inner and brackets[:1] + brackets[-1:] == text[:1] + text[-1:] == b"{}"
