"""Rules."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any, get_args

from marcsmith.spec import model
from marcsmith.spec.build import elements
from marcsmith.spec.build.conditions import (
    Scope,
    conditions,
    fixed,
    has_selector,
    is_block,
    names,
    place,
    selectors,
)
from marcsmith.spec.build.content import content, expand
from marcsmith.spec.build.elements import Context
from marcsmith.spec.model import Code, Condition, Content, Field, Place, Relation, Rule, Text
from marcsmith.spec.problems import unknown
from marcsmith.spec.tree import Entries, Word, listed

RELATIONS: tuple[Relation, ...] = get_args(Relation)
_ON_VALUES = ("check", *RELATIONS)
_ON_PRESENCE = ("require", "forbid", "count")
_ACTIONS = (*_ON_PRESENCE, "order", *_ON_VALUES)

Shared = dict[str, Any]


def rules(context: Context, nodes: Iterable[Entries], scope: Scope) -> tuple[Rule, ...]:
    """One rule for each action and variant. A rule that a profile repeats is kept once."""
    built: list[Rule] = []
    for node in nodes:
        with context.excused(node.at, node.get("severity")) as misfits:
            own = [
                replace(rule, when=selecting + rule.when)
                for rule in _actions(context, node, scope)
                for selecting in _variants(context, node, scope.host)
            ]
        built += [] if misfits else own
    return tuple(dict.fromkeys(rule for rule in built if rule.of))


def _variants(context: Context, node: Entries, host: Field | None) -> list[tuple[Condition, ...]]:
    """The conditions of each variant that the rule is for."""
    known = {each.name: each.when for each in host.variants} if host else {}
    wanted, unwanted = (
        [name for each in listed(node.get(keyword)) for name in listed(each.get("variant"))]
        for keyword in ("when", "unless")
    )
    if not (host and host.control and (wanted or unwanted)):
        return [()]
    for name in (each for each in wanted + unwanted if each not in known):
        context.report(name.at, "unknown-key", unknown("variant", name, known))
    return [
        when for name, when in known.items() if name in (wanted or known) and name not in unwanted
    ]


def _actions(context: Context, node: Entries, scope: Scope) -> Iterator[Rule]:
    context.gaps += node.damaged
    host = scope.host
    shared: Shared = {
        "when": conditions(context, node, scope),
        "severity": str(node["severity"]) if "severity" in node else None,
        "note": elements.optional_text(context, node, "note"),
        "repairs": context.repairs(node, "repair"),
        "profile": elements.profile_of(context, node),
        "source": node.at,
    }
    possible = _ON_PRESENCE if host is None else _ON_VALUES if host.control else _ACTIONS
    actions = [action for action in _ACTIONS if action in node]
    if not actions and not node.damaged:
        context.report(node.at, "missing-key", f"a rule needs one of {', '.join(possible)}")
    for key in ("part", "terms_of"):
        if key in node and not (node.damaged or set(actions) & set(RELATIONS)):
            message = f'"{key}" goes with {", ".join(RELATIONS)}'
            context.report(node[key].at, "misplaced-key", message)
    for action in actions:
        value = node[action]
        if action not in possible:
            context.report(value.at, "misplaced-key", f'{scope.what} cannot have "{action}"')
        elif action == "check":
            yield from _checks(context, value, scope, shared)
        elif action in RELATIONS:
            yield from _comparisons(context, node, action, scope, shared)
        elif host and has_selector(value.get("of") if action == "count" else value):
            message = "a selector picks fields, so this rule belongs among the format's rules"
            context.report(value.at, "misplaced-key", message)
        elif action == "count":
            yield _count(context, value, scope, shared)
        else:
            yield from _presence(context, action, value, scope, shared)


def _named(node: Any, scope: Scope, shared: Shared) -> Shared:
    written = elements.words(node)
    short = written if any(map(is_block, written)) else ()
    return {"of": names(node, shared["source"], scope), "written": short, **shared}


def _select(context: Context, node: Any, low: int, high: int | None, shared: Shared) -> Rule:
    picking = selectors(context, node)
    tags = tuple(dict.fromkeys(tag for each in picking for tag in each.tags))
    return model.Select(of=tags, selectors=picking, min=low, max=high, **shared)


def _presence(
    context: Context, action: str, node: Any, scope: Scope, shared: Shared
) -> Iterator[Rule]:
    kind = {"require": model.Require, "forbid": model.Forbid, "order": model.Order}[action]
    plain = [each for each in listed(node) if isinstance(each, str)]
    yield kind(**_named(plain, scope, shared))  # type: ignore[misc]
    low, high = (1, None) if action == "require" else (0, 0)
    for each in listed(node):
        if not isinstance(each, str):
            yield _select(context, each, low, high, shared)


def _count(context: Context, node: Entries, scope: Scope, shared: Shared) -> Rule:
    low, high = int(node.get("min", 0)), int(node["max"]) if "max" in node else None
    if high is not None and low > high:
        context.report(node.at, "contradiction", f'"min" is {low} and "max" only {high}')
    elif high is None and not low and not node.damaged:
        context.report(node.at, "missing-key", '"count" needs "min" or "max"')
    if has_selector(node.get("of")):
        return _select(context, node["of"], low, high, shared)
    return model.Count(min=low, max=high, **_named(node.get("of"), scope, shared))


def _own_places(context: Context, written: Word, scope: Scope, shared: Shared) -> list[Place]:
    """Those of the field that a rule is about. A range of codes gives several."""
    host = scope.host
    assert host is not None
    if len(expand(written)) > 1:
        return [Place("", subfield=code) for code in scope.names(written, shared["source"])]
    where = place(written, host)
    if where.tag != (host.tag if host.control else ""):
        example = f"{host.tag}/00" if host.control else "$a"
        message = (
            f"this rule is about {host.tag}, so it needs a place such as {example}, not {written}"
        )
        context.report(written.at, "invalid-position", message)
        return []
    if where.subfield and not scope.names(Word(where.subfield), shared["source"]):
        return []
    return [where]


def _checks(context: Context, node: Entries, scope: Scope, shared: Shared) -> Iterator[Rule]:
    context.require(node, "of", '"check"')
    avoids = elements.pattern(context, node, "avoids")
    places = (
        p for each in listed(node.get("of")) for p in _own_places(context, each, scope, shared)
    )
    codes = []
    for where in dict.fromkeys(places):
        if where.subfield and not where.place and avoids is None:
            codes.append(where.subfield)
            continue
        width = 1 if where.indicator else (where.stop - where.start) or None
        yield model.CheckAt(
            of=(where.subfield or str(where),),
            place=where,
            content=_content(context, node, width),
            avoids=avoids,
            **shared,
        )
    if codes:
        yield model.Check(of=tuple(codes), content=_content(context, node, None), **shared)


def _content(context: Context, node: Entries, width: int | None) -> Content:
    """`values` are codes that need no label."""
    built = content(context, node, width)
    if width and (built.lengths or built.checksum or built.positions):
        message = 'a position or an indicator cannot have "length", "checksum" or "positions"'
        context.report(node.at, "misplaced-key", message)
    values = fixed(node.get("values")) if width else elements.words(node.get("values"))
    for value in (each for each in values if width and len(each) not in (1, width)):
        context.report(node.at, "invalid-code", f'"{value}" is not {width} characters wide')
    codes = tuple(
        Code(code=each.replace(" ", "#") if width else each, values=(each,), label=Text("", ""))
        for each in values
    )
    return replace(built, codes=built.codes + codes)


def _comparisons(
    context: Context, node: Entries, relation: Relation, scope: Scope, shared: Shared
) -> Iterator[Rule]:
    if len(node[relation]) < 2:
        return
    first, *others = node[relation]
    terms = {}
    if (name := node.get("terms_of")) in context.codelists:
        codes = context.codelists[name].codes
        terms = {code.label[each]: code.code for code in codes for each in model.LANGUAGES}
    elif name:
        context.report(name.at, "unknown-codelist", unknown("code list", name, context.codelists))
    written = [code for each in others for code in expand(each)]
    for where in _own_places(context, first, scope, shared):
        yield model.Compare(
            of=(where.subfield or str(where),),
            relation=relation,
            place=where,
            others=tuple(place(each, scope.host) for each in written),
            part=elements.pattern(context, node, "part"),
            terms_of=name and str(name),
            terms=tuple(terms.items()),
            **shared,
        )
