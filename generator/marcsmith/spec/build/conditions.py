"""Places, conditions and selectors."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import product
from string import digits
from typing import Any

from marcsmith.spec.build import elements
from marcsmith.spec.build.content import expand, fixed_values, printed_place, span
from marcsmith.spec.build.elements import Context
from marcsmith.spec.model import Condition, Field, Location, Place, Selector
from marcsmith.spec.tree import Entries, Word, entries, listed

ON_A_FIELD = ("indicator1", "indicator2", "subfield", "position")
_PLACE = re.compile(r"([0-9A-Za-z]{3})?(?:\$(.))?(?:/([0-9-]+))?")


@dataclass(frozen=True)
class Scope:
    """Where a rule stands: what it may ask, and what its names may be."""

    what: str
    conditions: tuple[str, ...]
    # The defined codes or tags that a name stands for, after reporting if there are none.
    names: Callable[[Word, Location], tuple[str, ...]] = lambda name, at: expand(name)
    # The field that a rule is about
    host: Field | None = None


def place(written: str, host: Field | None = None) -> Place:
    if written.startswith("indicator"):
        return Place("", indicator=int(written[-1]))
    match = _PLACE.fullmatch(f"${written}" if len(written) == 1 else written)
    assert match, "the metaschema has checked it"
    tag, code, positions = (each or "" for each in match.groups())
    if host and tag in ("", host.tag):
        tag = "" if code else host.tag
    if not positions:
        return Place(tag, subfield=code)
    start, stop = span(positions)
    return Place(tag, printed_place(start, stop), start, stop, code)


def conditions(context: Context, node: Entries, scope: Scope) -> tuple[Condition, ...]:
    built: list[Condition] = []
    for keyword in ("when", "unless"):
        for kind, value in (pair for each in listed(node.get(keyword)) for pair in each.items()):
            if kind not in scope.conditions:
                known = ", ".join(scope.conditions)
                message = f'{scope.what} cannot depend on "{kind}"; use {known}'
                context.report(kind.at, "misplaced-key", message)
            elif kind != "variant":
                found = _conditions(context, kind, value, node.at, scope)
                built += [replace(each, negated=keyword == "unless") for each in found]
    return tuple(built)


def _conditions(
    context: Context, kind: Any, node: Any, at: Location, scope: Scope
) -> Iterator[Condition]:
    if kind == "position":
        yield from (_on_value(context, place(key), each) for key, each in node.items())
    elif kind == "subfield" and isinstance(node, dict):
        for key, each in node.items():
            # A field of a block may lack the subfield, and then no value of it meets anything.
            for code in scope.names(key, at) or expand(key):
                yield _on_value(context, Place("", subfield=code), each)
    elif kind == "field" and (scope.host or has_selector(node)):
        yield Condition(kind="selected", selectors=selectors(context, node))
    elif kind.startswith("indicator"):
        yield Condition(kind=str(kind), values=fixed(node))  # type: ignore[arg-type]
    else:
        values = names(node, at, scope) or elements.words(node)
        yield Condition(kind=str(kind), values=values)  # type: ignore[arg-type]


def _on_value(context: Context, where: Place, node: Any) -> Condition:
    if isinstance(node, Entries):
        pattern = elements.pattern(context, node, "pattern")
        form = elements.optional_text(context, node, "form")
        return Condition(kind="value", place=where, pattern=pattern, form=form)
    if where.subfield:
        return Condition(kind="value", place=where, values=elements.words(node))
    for value in (each for each in fixed(node) if len(each) != where.stop - where.start):
        context.report(node.at, "invalid-code", f'"{value}" is not as wide as {where}')
    return Condition(kind="position", values=fixed(node), place=where)


def fixed(node: Any) -> tuple[str, ...]:
    return tuple(dict.fromkeys(value for each in listed(node) for value in fixed_values(each)))


def names(node: Any, at: Location, scope: Scope) -> tuple[str, ...]:
    return tuple(dict.fromkeys(each for name in listed(node) for each in scope.names(name, at)))


def has_selector(node: Any) -> bool:
    return any(isinstance(each, dict) for each in listed(node))


def selectors(context: Context, node: Any) -> tuple[Selector, ...]:
    """Tags that stand alone make one selector together."""
    plain = elements.words([each for each in listed(node) if isinstance(each, str)])
    built = [_selector(context, each) for each in listed(node) if isinstance(each, Entries)]
    return tuple([Selector(every_tag(plain), (), plain)] * bool(plain) + built)


def _selector(context: Context, node: Entries) -> Selector:
    unless = dict(node.get("unless", {}))
    written, but = elements.words(node.get("tag")), elements.words(unless.pop("tag", None))
    when = {key: value for key, value in node.items() if key in ON_A_FIELD}
    rule = entries({"when": when, "unless": unless}, node.at)
    own = conditions(context, rule, Scope("a selector", ON_A_FIELD))
    for each in own:
        if each.place and each.place.tag and (each.place.tag,) != written:
            message = f"a selector reads the field that it picks, and {each.place} is not in it"
            context.report(node.at, "invalid-position", message)
    left_out = set(every_tag(but))
    return Selector(tuple(t for t in every_tag(written) if t not in left_out), own, written, but)


def is_block(tag: str) -> bool:
    return "X" in tag.upper() and re.fullmatch("[0-9Xx]{3}", tag) is not None


def every_tag(written: tuple[str, ...]) -> tuple[str, ...]:
    """In `6XX`, an X is any digit."""
    choices = ([digits if is_block(tag) and c in "Xx" else c for c in tag] for tag in written)
    return tuple(dict.fromkeys("".join(tag) for each in choices for tag in product(*each)))
