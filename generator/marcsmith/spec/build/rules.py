"""Rules, conventions and their conditions."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from string import ascii_lowercase
from typing import Any

from marcsmith.spec import model
from marcsmith.spec.build import elements
from marcsmith.spec.build.content import content, expand, fixed_values, printed_place, span
from marcsmith.spec.build.elements import Context
from marcsmith.spec.model import Condition, Convention, Location, Nonfiling, Place, Rule, TextCheck
from marcsmith.spec.tree import Entries, Word, listed

_ACTIONS = ("require", "forbid", "count", "order", "check")


@dataclass(frozen=True)
class Scope:
    """Where a rule stands: what it may ask, and what its names may be."""

    what: str
    conditions: tuple[str, ...]
    actions: tuple[str, ...] = _ACTIONS
    # The defined codes or tags that a name stands for, after reporting if there are none.
    names: Callable[[Word, Location], tuple[str, ...]] = lambda name, at: expand(name)


def place(node: str) -> Place:
    tag, _, positions = node.partition("/")
    start, stop = span(positions)
    return Place(tag, printed_place(start, stop), start, stop)


def conditions(context: Context, node: Entries, scope: Scope) -> tuple[Condition, ...]:
    built = []
    for keyword in ("when", "unless"):
        negated = keyword == "unless"
        for kind, value in node.get(keyword, {}).items():
            if kind not in scope.conditions:
                message = f'{scope.what} cannot depend on "{kind}"; use {", ".join(scope.conditions)}'
                context.report(kind.at, "misplaced-key", message)
            elif kind == "position":
                built += [_on_position(context, at, each, negated) for at, each in value.items()]
            else:
                on_indicator = kind.startswith("indicator")
                values = _fixed(value) if on_indicator else _names(value, node, scope)
                built.append(Condition(kind=str(kind), values=values, negated=negated))  # type: ignore[arg-type]
    return tuple(built)


def _on_position(context: Context, at: Word, node: Any, negated: bool) -> Condition:
    where, values = place(at), _fixed(node)
    for value in (value for value in values if len(value) != where.stop - where.start):
        context.report(at.at, "invalid-code", f'"{value}" is not as wide as {where}')
    return Condition(kind="position", values=values, negated=negated, place=where)


def _fixed(node: Any) -> tuple[str, ...]:
    return tuple(dict.fromkeys(value for each in listed(node) for value in fixed_values(each)))


def _names(node: Any, rule: Entries, scope: Scope) -> tuple[str, ...]:
    return tuple(dict.fromkeys(each for name in listed(node) for each in scope.names(name, rule.at)))


def rules(context: Context, owner: Entries, scope: Scope) -> tuple[Rule, ...]:
    """One rule for each action written. A rule that a profile repeats is kept once."""
    built = (rule for node in owner.get("rules", ()) for rule in _actions(context, node, scope))
    return tuple(dict.fromkeys(rule for rule in built if rule.of))


def _actions(context: Context, node: Entries, scope: Scope) -> Iterator[Rule]:
    context.gaps += node.damaged
    shared: dict[str, Any] = {
        "when": conditions(context, node, scope),
        "note": elements.optional_text(context, node, "note"),
        "profile": elements.profile_of(context, node),
        "source": node.at,
    }
    actions = [action for action in _ACTIONS if action in node]
    if not actions and not node.damaged:
        context.report(node.at, "missing-key", f"a rule needs one of {', '.join(scope.actions)}")
    for action in actions:
        value = node[action]
        if action not in scope.actions:
            context.report(value.at, "misplaced-key", f'{scope.what} cannot have "{action}"')
        elif action == "count":
            yield _count(context, value, _names(value.get("of"), node, scope), shared)
        elif action == "check":
            context.require(value, "of", '"check"')
            of = _names(value.get("of"), node, scope)
            yield model.Check(of=of, content=content(context, value), **shared)
        else:
            kind = {"require": model.Require, "forbid": model.Forbid, "order": model.Order}[action]
            yield kind(of=_names(value, node, scope), **shared)  # type: ignore[misc]


def _count(context: Context, node: Entries, of: tuple[str, ...], shared: dict[str, Any]) -> model.Count:
    low, high = int(node.get("min", 0)), int(node["max"]) if "max" in node else None
    if high is not None and low > high:
        context.report(node.at, "contradiction", f'"min" is {low} and "max" only {high}')
    elif high is None and not low and not node.damaged:
        context.report(node.at, "missing-key", '"count" needs "min" or "max"')
    return model.Count(of=of, min=low, max=high, **shared)


def conventions(context: Context, owner: Entries) -> tuple[Convention, ...]:
    # A convention is shared among fields, so it may name subfields that this one lacks.
    scope = Scope("a convention", ("indicator1", "indicator2", "subfield", "position"))
    nodes = owner.get("conventions", ())
    for node in nodes:
        if "without" in node and not (node.damaged or owner.damaged):
            elements.report_unmet(context, node["without"])
    return tuple(
        Convention(
            when=conditions(context, node, scope),
            check=_text_check(context, node["check"]) if "check" in node else None,
            nonfiling=_nonfiling(node["nonfiling"]) if node.get("nonfiling") else None,
            **elements.shared(context, node, "a convention"),
        )
        for node in nodes
        if "without" not in node
    )


def _text_check(context: Context, node: Entries) -> TextCheck:
    if "matches" not in node:
        context.require(node, "avoids", 'without "matches", "check"')
    of = [code for name in listed(node.get("of")) for code in expand(name)]
    return TextCheck(
        look_at=str(node.get("look_at", "each")),  # type: ignore[arg-type]
        of=tuple(of or ascii_lowercase),
        matches=elements.pattern(context, node, "matches"),
        avoids=elements.pattern(context, node, "avoids"),
    )


def _nonfiling(node: Entries) -> Nonfiling:
    articles = node.get("articles", {})
    return Nonfiling(
        indicator=int(node.get("indicator", 1)),
        subfield=str(node.get("subfield", "")),
        language=place(node["language"]) if "language" in node else None,
        articles={str(language): elements.words(each) for language, each in articles.items()},
        exceptions=elements.words(node.get("exceptions")),
    )
