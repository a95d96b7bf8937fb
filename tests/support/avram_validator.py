"""A validator written from the Avram specification, since MARC::Schema checks no value."""

import re
from collections import Counter


def avram_errors(schema, record, types=()):
    """The names of the specification's rules that a record in MARC-in-JSON breaks."""
    fields = [{"LDR": record["leader"]}, *record["fields"]]
    found = list(_entries(schema["fields"], fields, "Field"))
    for tag, body in (pair for each in fields for pair in each.items()):
        own = schema["fields"].get(tag, {})
        if isinstance(body, str):
            typed = (each for name, each in own.get("types", {}).items() if name in types)
            found += (error for each in (own, *typed) for error in _value(schema, each, body))
        elif "subfields" in own:
            for number in "12":
                indicator = own.get(f"indicator{number}") or {}
                found += _value(schema, indicator, body[f"ind{number}"])
            found += _entries(own["subfields"], body["subfields"], "Subfield")
            for code, value in (pair for each in body["subfields"] for pair in each.items()):
                found += _value(schema, own["subfields"].get(code, {}), value)
    return found


def _entries(defined, entries, noun):
    counts = Counter(name for each in entries for name in each)
    for name, count in counts.items():
        if name not in defined:
            yield f"undefined{noun}"
        elif defined[name].get("deprecated"):
            yield f"deprecated{noun}"
        elif count > 1 and not defined[name].get("repeatable"):
            yield f"nonrepeatable{noun}"
    if any(each.get("required") and name not in counts for name, each in defined.items()):
        yield f"missing{noun}"


def _value(schema, definition, value):
    pattern = re.sub(r"\$$", r"\\Z", definition.get("pattern", ""))
    if not re.search(pattern, value, re.DOTALL):
        yield "patternMismatch"
    for key, pieces in (("codes", [value]), ("flags", value)):
        codes = definition.get(key)
        codes = schema["codelists"][codes]["codes"] if isinstance(codes, str) else codes
        for piece in pieces if codes else ():
            if piece not in codes or codes[piece].get("deprecated"):
                yield "deprecatedCode" if piece in codes else "undefinedCode"
    for position in definition.get("positions", {}).values():
        if len(value) > position["start"]:
            yield from _value(schema, position, value[position["start"] : position["end"] + 1])
