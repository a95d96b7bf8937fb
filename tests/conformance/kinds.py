"""The kinds of check, and which of them each error of the Python validator calls for."""

from importlib import import_module
from typing import Any, NamedTuple

from marcsmith.spec.model import Check, CheckAt, Compare, Content, Rule, Select, Variant
from tests.conformance.severities import may_be_hidden
from tests.conformance.values import fault_of

# The keys of a target's `GAPS`, each with its words in the manual
KINDS = {
    "structure": "Shape of the record, tags, indicators and codes",
    "undefined-field": "The field is defined or local",
    "forbidden-field": "The field is not forbidden",
    "field-repeatability": "A field does not repeat",
    "required-field": "A required field",
    "record-rule": "Rules on the whole record",
    "selector": "Fields picked by what they hold",
    "first-occurrence": "A condition reads the first of a repeated field",
    "indicator": "Indicator values",
    "undefined-subfield": "The subfield is defined or local",
    "forbidden-subfield": "The subfield is not ruled out",
    "subfield-repeatability": "A subfield does not repeat",
    "required-subfield": "A required subfield",
    "subfield-count": "Counts of subfields",
    "subfield-order": "Order of subfields",
    "length": "Length of a value",
    "pattern": "Pattern of a value or a position",
    "codes": "Coded values",
    "checksum": "Check digits",
    "positions": "Character positions",
    "variants": "Positions by type of material",
    "value-rule": "A rule on a position, an indicator or a value to avoid",
    "value-condition": "A condition on a subfield's value, or with a pattern",
    "across-fields": "A field's rule reads the rest of the record",
    "comparison": "Two values are compared",
    "twin-content": "An 880 is judged as the field it stands for",
    "twin-pairing": "An 880 and its partner both exist",
    "obsolete": "An obsolete element, raised to an error",
    "convention": "A convention, a duplicate field or a mistyped tag, raised to an error",
    "regraded": "An error that a milder finding could hide",
}
# By the `kind` of a fault in the generated validator. Any other `invalidStructure` is "structure".
_KIND_OF_FAULT = {
    "undefined-field": "undefined-field",
    "forbidden-field": "forbidden-field",
    "repeated-field": "field-repeatability",
    "missing-field": "required-field",
    "too-few-fields": "record-rule",
    "no-such-field": "record-rule",
    "too-many-fields": "record-rule",
    "undefined-indicator": "indicator",
    "sign-as-indicator": "indicator",
    "undefined-subfield": "undefined-subfield",
    "forbidden-subfield": "forbidden-subfield",
    "repeated-subfield": "subfield-repeatability",
    "missing-subfield": "required-subfield",
    "subfield-count": "subfield-count",
    "subfield-order": "subfield-order",
    "unreadable-link": "twin-content",
    "impossible-link": "twin-content",
    "no-partner": "twin-pairing",
    "mistyped-tag": "convention",
}
_KIND_OF_RULE = {
    "valueConflict": "comparison",
    **dict.fromkeys(("deprecatedField", "deprecatedSubfield", "deprecatedCode"), "obsolete"),
    **dict.fromkeys(("convention", "duplicateField"), "convention"),
}
_KIND_OF_VALUE_RULE = {
    "invalidLength": "length",
    "patternMismatch": "pattern",
    "invalidChecksum": "checksum",
    "undefinedCode": "codes",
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
        return f"{'+'.join(sorted(self.kinds))}: {self.fault[:11]} {self.fault.origin}"


def breaches(schema, rules, format_name, record):
    faults = (
        import_module(f"{rules.__name__}._interface.inputs")
        .read_record(record, format_name, False)
        .faults
    )
    format = schema.formats[format_name]
    return [_breach(format, record, each) for each in faults if each.severity == "error"]


def conditions_of(origin):
    """Its own, and those of the selectors in it."""
    selectors = [*getattr(origin, "selectors", ()), *(s for c in origin.when for s in c.selectors)]
    return [*origin.when, *(each for selector in selectors for each in selector.when)]


def _breach(format, record, fault):
    field = format.by_tag.get(fault.stands_for or fault.tag)
    on_record = fault.rule.endswith("Field")
    origin = _origin(format if on_record else field, fault)
    content = None
    if fault.kind in _KIND_OF_FAULT:
        kinds = {"record-rule" if on_record and origin else _KIND_OF_FAULT[fault.kind]}
    elif fault.rule in _KIND_OF_RULE:
        kinds = {_KIND_OF_RULE[fault.rule]}
    elif fault.kind == "value-needed":
        owner, rule = _refusing_nothing(field, fault)
        content, origin = owner.content, owner if isinstance(owner, Variant | Check) else None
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
    in_twin = fault.stands_for or (field and field.stands_for and fault.subfield)
    if in_twin and "twin-pairing" not in kinds:
        kinds.add("twin-content")
    if origin:
        kinds |= _kinds_of(origin, None if on_record else field, record)
    if may_be_hidden(format, field, fault, origin):
        kinds.add("regraded")
    return Breach(frozenset(kinds), fault, origin, content)


def _kinds_of(origin, field, record):
    conditions = conditions_of(origin)
    others = [
        c.place.tag for c in origin.when if c.place and c.place.tag not in ("", field and field.tag)
    ]
    selects = any(each.selectors for each in origin.when)
    picks = any(s.when or s.but for each in origin.when for s in each.selectors)
    wanted = {
        "variants": isinstance(origin, Variant),
        "selector": isinstance(origin, Select) or picks,
        "value-rule": isinstance(origin, CheckAt),
        "value-condition": any(each.kind == "value" for each in conditions),
        "pattern": any(c.pattern for c in conditions)
        or isinstance(origin, Compare)
        and origin.part,
        "across-fields": field and not isinstance(origin, Variant) and (others or selects),
        "first-occurrence": any(
            len({str(each[tag]) for each in record["fields"] if tag in each}) > 1 for tag in others
        ),
    }
    return {kind for kind, is_wanted in wanted.items() if is_wanted}


def _origin(owner, fault):
    what, _, name = (fault.origin or "").partition(" ")
    if what == "variant":
        return next(each for each in owner.variants if each.name == name)
    return owner.rules[int(name)] if what == "rule" else None


def _content(field, fault, origin):
    content = (origin or (field.subfield(fault.subfield) if fault.subfield else field)).content
    return next((p.content for p in content.positions if p.place == fault.position), content)


def _refusing_nothing(field, fault):
    """What the empty value fails, and by which rule; the fault names neither."""
    if field.control:
        others = (v for v in field.variants if all(c.place.tag != field.tag for c in v.when))
        owners = [field, *others]
    else:
        checks = (r for r in field.rules if isinstance(r, Check) and fault.subfield in r.of)
        binding = [each for each in checks if each.severity in (None, "error")]
        owners = [*filter(None, [field.subfield(fault.subfield)]), *binding]
    found = ((each, fault_of(each.content, "")) for each in owners)
    return next(((o, own[0]) for o, own in found if own), (owners[-1], "undefinedCode"))
