"""A value of a field, compared with others."""

import re
from dataclasses import replace
from hashlib import sha256
from typing import assert_never

from marcsmith.checks.model import Compares
from marcsmith.spec import patterns
from marcsmith.spec.model import Place, Text
from marcsmith.targets.xml_rules import paths, regex
from marcsmith.targets.xml_rules.assertion import Assertion
from marcsmith.targets.xml_rules.conditions import Standpoint
from marcsmith.targets.xml_rules.regex import Inexpressible
from marcsmith.targets.xml_rules.xpath import (
    TRUE,
    all_of,
    any_of,
    implies,
    negation,
    unused_character,
    where,
)


def comparison(at: Standpoint, test: Compares, message: Text) -> Assertion:
    """For each subfield at the first place, or else for the field."""
    place, xpath = test.place, at.setting.xpath
    found, is_there = at.value(place)
    found = f"string(@ind{place.indicator})" if place.indicator else found
    own, counts = (_coded if test.terms else _started)(at, test, found)
    counts = all_of([is_there, counts])
    # Several comparisons may share a rule of Schematron, and so its variables.
    name = f"own-{sha256(own.encode()).hexdigest()[:6]}"
    on = at.holders(place) if place.subfield else None
    earlier = where(f"preceding-sibling::{on}", counts)

    def having(other: Place, demand: str, first: bool = False) -> str:
        """The other's values that meet `demand`, which has `\0` for each."""
        value, is_there = at.value(other)
        value, is_compared = _started(at, test, value)
        path, kept = at.holders(other), all_of([is_there, is_compared])
        if first and other.subfield:
            subfield = where(paths.subfields(at.setting, other.subfield), kept)
            field = f"{at.record}{paths.first(where(paths.data(other.tag), subfield))}/"
            path, kept = ("" if at.is_own(other) else field) + paths.first(subfield), TRUE
        return where(f"../{path}" if on else path, all_of([kept, demand.replace("\0", value)]))

    same = f"\0 = ${name}"
    match test.relation:
        case "among":
            holds = any_of(having(each, same) for each in test.others)
        case "different" if test.others == (place,):
            holds = f"not({earlier}[{own} = ${name}])" if on else TRUE
        case "different":
            holds = negation(any_of(having(each, same) for each in test.others))
        case "equal" | "ascending":
            breach = f"\0 != ${name}"
            if test.relation == "ascending":
                whole = (xpath.matches(each, "[0-9]+", ()) or TRUE for each in (f"${name}", "\0"))
                breach = all_of([*whole, f"number(${name}) > number(\0)"])
            holds = all_of(
                any_of(
                    [
                        *(having(each, TRUE) for each in test.others[:number]),
                        negation(having(other, breach, first=True)),
                    ]
                )
                for number, other in enumerate(test.others)
            )
            counts = all_of([counts, negation(earlier)]) if on else counts
        case _:
            assert_never(test.relation)
    built = Assertion(f"not-{test.relation}", implies(counts, holds), message, on=on, found=found)
    return replace(built, variables=((name, own),))


def _started(at: Standpoint, test: Compares, value: str) -> tuple[str, str]:
    """What is compared of a value, and the test that it is not left out."""
    if test.part is None:
        return value, TRUE
    starts = at.matches(
        value, f"({regex.write(regex.shortest(patterns.parse(test.part)))}).*", Place("")
    )
    if (start := at.setting.xpath.start_of(value, test.part)) is None:
        raise Inexpressible
    return start, starts


def _coded(at: Standpoint, test: Compares, value: str) -> tuple[str, str]:
    """The same for a term, which is looked up in a text that has each beside its code."""
    part = re.compile(".*" if test.part is None else test.part, re.DOTALL)
    codes = {term: start[0] for term, code in test.terms if (start := part.match(code))}
    taken = "".join((*codes, *codes.values()))
    end = unused_character(taken, "|")
    equals = unused_character(taken + end, "=")
    literal = at.setting.xpath.literal
    table = literal("".join(f"{end}{term}{equals}{code}" for term, code in codes.items()) + end)
    key = f"concat({literal(end)}, {value}, {literal(equals)})"
    code = f"substring-before(substring-after({table}, {key}), {literal(end)})"
    return code, f"contains({table}, {key}) and not(contains({value}, {literal(end)}))"
