"""The kinds of check, and which of them each error of the Python validator calls for."""

from importlib import import_module
from typing import Any, NamedTuple

from marcsmith.spec.model import LEADER, Check, Content, Rule, Variant
from tests.conformance.values import fault_of

# By the `kind` of a fault in the generated validator. Any other `invalidStructure` is "structure".
_KIND_OF_FAULT = {
    "undefined-field": "undefined-field",
    "forbidden-field": "forbidden-field",
    "repeated-field": "field-repeatability",
    "missing-field": "required-field",
    "too-few-fields": "record-rule",
    "too-many-fields": "record-rule",
    "undefined-indicator": "indicator",
    "undefined-subfield": "undefined-subfield",
    "forbidden-subfield": "forbidden-subfield",
    "repeated-subfield": "subfield-repeatability",
    "missing-subfield": "required-subfield",
    "subfield-count": "subfield-count",
    "unreadable-link": "twin-content",
    "impossible-link": "twin-content",
    "no-partner": "twin-pairing",
}
_KIND_OF_VALUE_RULE = {
    "invalidLength": "length",
    "patternMismatch": "pattern",
    "invalidChecksum": "checksum",
    "undefinedCode": "codes",
}
# The keys of a target's `GAPS`
KINDS = {
    "structure",
    *_KIND_OF_FAULT.values(),
    *_KIND_OF_VALUE_RULE.values(),
    "positions",
    "variants",
    "first-occurrence",
}


class Breach(NamedTuple):
    """An error. A target finds it only if it has every one of its `kinds` of check."""

    kinds: frozenset[str]
    fault: Any
    # The rule or the variant that it comes from
    origin: Rule | Variant | None = None
    # What a value failed to be
    content: Content | None = None

    def __repr__(self):
        return f"{'+'.join(sorted(self.kinds))}: {self.fault[:11]}"


def breaches(schema, rules, format_name, record):
    faults = import_module(f"{rules.__name__}._interface.inputs").record_faults(
        record, format_name, False
    )
    format = schema.formats[format_name]
    return [_breach(format, record, each) for each in faults if each.severity == "error"]


def _breach(format, record, fault):
    field = format.by_tag.get(fault.stands_for or fault.tag)
    on_record = fault.rule.endswith("Field")
    origin = _origin(format if on_record else field, fault)
    content = None
    if fault.kind in _KIND_OF_FAULT:
        kinds = {"record-rule" if on_record and origin else _KIND_OF_FAULT[fault.kind]}
    elif fault.kind == "value-needed":
        owner, rule = _refusing_nothing(field, fault)
        content, origin = owner.content, owner if isinstance(owner, Variant) else None
        # It takes no arithmetic to miss a number.
        kinds = {"length" if rule == "invalidChecksum" else _KIND_OF_VALUE_RULE[rule]}
    elif fault.rule == "invalidStructure":
        return Breach(frozenset({"structure"}), fault)
    else:
        content = _content(field, fault, origin)
        kinds = {_KIND_OF_VALUE_RULE[fault.rule]}
        if "codes" in kinds and content.also:
            kinds.add("pattern")
        if fault.position:
            kinds = {"positions"} | kinds - {"codes"}
    if isinstance(origin, Variant):
        kinds.add("variants")
    in_twin = fault.stands_for or (field and field.stands_for and fault.subfield)
    if in_twin and "twin-pairing" not in kinds:
        kinds.add("twin-content")
    if origin and _reads_unlike_occurrences(origin, field, record):
        kinds.add("first-occurrence")
    return Breach(frozenset(kinds), fault, origin, content)


def _origin(owner, fault):
    what, _, name = (fault.origin or "").partition(" ")
    if what == "variant":
        return next(each for each in owner.variants if each.name == name)
    return owner.rules[int(name)] if what == "rule" else None


def _content(field, fault, origin):
    content = (origin or (field.subfield(fault.subfield) if fault.subfield else field)).content
    if fault.position:
        return next(p.content for p in content.positions if p.place == fault.position)
    return content


def _refusing_nothing(field, fault):
    """What the empty value fails, and by which rule; the fault names neither."""
    if field.control:
        others = (v for v in field.variants if all(c.place.tag != field.tag for c in v.when))
        owners = [field, *others]
    else:
        checks = (r for r in field.rules if isinstance(r, Check) and fault.subfield in r.of)
        owners = [*filter(None, [field.subfield(fault.subfield)]), *checks]
    return next((o, found[0]) for o in owners if (found := fault_of(o.content, "")))


def _reads_unlike_occurrences(origin, field, record):
    own_tag = field.tag if isinstance(origin, Variant) else LEADER
    for place in (each.place for each in origin.when if each.place):
        values = [each[place.tag] for each in record["fields"] if place.tag in each]
        if place.tag != own_tag and len({str(value) for value in values}) > 1:
            return True
    return False
