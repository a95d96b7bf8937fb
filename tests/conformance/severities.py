"""The errors that the targets may leave out under a profile's `severities`.

Python reports a fault and not those behind it, and only then applies the severities. So a target
cannot refuse a record for an error that a lowered finding, or a warning, might have hidden.
"""

import re

from marcsmith.spec.model import BaseRule, Order


def may_be_hidden(format, field, fault, origin):
    if not format.regradings:
        return False
    lowered = [each for each in format.regradings if each.severity != "error"]
    if fault.rule.endswith("Field"):
        return _among_fields(format, lowered, fault, origin)
    if fault.rule == "invalidLinkage":
        return any(_hides_link(format, each, fault) for each in lowered)
    tags = [fault.tag, fault.stands_for or fault.tag]
    if any(_within_fields(each) and _reaches(each, tags) for each in lowered):
        return True
    places = [each.place for each in getattr(origin, "when", ()) if each.place]
    read = [each.tag for each in (*places, *getattr(origin, "others", ())) if each.tag]
    if any(each.rule == "invalidLength" and _reaches(each, read) for each in lowered):
        return True
    raising = [each for each in format.regradings if each.rule == fault.rule]
    if fault.stands_for and any(_reaches(r, tags[:1]) > _reaches(r, tags[1:]) for r in raising):
        return True
    return _is_mild(origin) and any(
        each is not origin and (_is_mild(each) or getattr(each, "content", None))
        for each in field.rules
        if set(each.of) & set(origin.of) or field.control
    )


def _hides_link(format, regrading, fault):
    alternates = [each for each in format.fields if each.stands_for]
    if not _within_fields(regrading):
        named = fault.value[:3]
        decides = [
            r for r in format.regradings if r.rule == "undefinedField" and _reaches(r, [named])
        ]
        return regrading in decides[-1:]
    on_link = not regrading.place or regrading.place.subfield in ("", fault.subfield)
    in_alternate = _reaches(regrading, [each.tag for each in alternates])
    return in_alternate or (on_link and fault.kind == "no-partner")


def _among_fields(format, lowered, fault, origin):
    if origin is None:
        banned = any(
            each.rule == "undefinedField" and _reaches(each, [fault.tag]) for each in lowered
        )
        return banned and fault.rule == "nonrepeatableField"
    read = [each.place.tag for each in origin.when if each.place]
    if any(each.rule == "invalidLength" and _reaches(each, read) for each in lowered):
        return True
    if fault.kind in ("forbidden-field", "missing-field"):
        return False
    others = (each for each in format.rules if each is not origin and _is_mild(each))
    if _is_mild(origin) and any(set(each.of) & set(origin.of) for each in others):
        return True
    return any(each.rule.endswith("Field") and _reaches(each, origin.of) for each in lowered)


def _is_mild(origin):
    default = "warning" if isinstance(origin, Order) else "error"
    return isinstance(origin, BaseRule) and (origin.severity or default) != "error"


def _within_fields(regrading):
    return not regrading.rule.endswith("Field")


def _reaches(regrading, tags):
    pattern = re.sub("[Xx]", ".", regrading.place.tag) if regrading.place else "..."
    return any(re.fullmatch(pattern, tag) for tag in tags)
