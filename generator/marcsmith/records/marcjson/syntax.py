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
