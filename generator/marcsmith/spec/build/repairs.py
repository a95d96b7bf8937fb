"""Repairs."""

from collections.abc import Iterator, Mapping
from typing import Any, get_args

from marcsmith.spec.build import elements
from marcsmith.spec.build.conditions import ON_A_FIELD, Scope, conditions, place
from marcsmith.spec.build.elements import Context
from marcsmith.spec.model import Action, NewField, Repair, RepairExample
from marcsmith.spec.tree import Entries, is_true, listed

_ACTIONS: tuple[Action, ...] = get_args(Action)
_SCOPE = Scope("a repair", (*ON_A_FIELD, "field"))
# `fix` has these of its own, as they concern bytes and no element.
_RESERVED = ("lengths", "utf-8")
_SUCCESSOR = "successor"


def repairs(context: Context, owner: Entries, key: str) -> tuple[Repair, ...]:
    """Under `repairs`, each says which findings it mends. Under `repair`, its owner does."""
    built = (_repair(context, node, owner, key) for node in context.resolver.repairs(owner[key]))
    return tuple(each for found in built for each in found)


def _repair(context: Context, node: Entries, owner: Entries, key: str) -> Iterator[Repair]:
    if node.damaged:
        return
    name, actions = node.get("name", node.get("use")), [a for a in _ACTIONS if a in node]
    lacking = {
        '"name"': name is None,
        '"label"': "label" not in node,
        '"examples"': "examples" not in node,
        f"exactly one of {', '.join(_ACTIONS)}": len(actions) != 1,
        '"mends"': key == "repairs" and "mends" not in node,
    }
    for what in (what for what, lacks in lacking.items() if lacks):
        context.report(node.at, "missing-key", f"a repair needs {what}")
    if any(lacking.values()):
        return
    if name in _RESERVED:
        context.report(name.at, "invalid-name", f'fix has a repair "{name}" of its own')
    if key == "repair" and owner.get("change", "obsolete") != "obsolete":
        context.report(node.at, "misplaced-key", '"repair" goes with "change: obsolete"')
    (action,) = actions
    given = node[action]
    if given == _SUCCESSOR and (given := _successor(context, owner, node, action)) is None:
        return
    yield Repair(
        name=str(name),
        label=elements.text(context, node["label"]),
        definition=elements.optional_text(context, node, "definition"),
        on_request=is_true(node.get("on_request")),
        mends=elements.words(node.get("mends")),
        places=tuple(map(place, listed(node.get("of")))),
        allows_only=tuple(map(_blanks, elements.words(node.get("allows_only")))),
        when=conditions(context, node, _SCOPE),
        action=action,
        argument=str(given) if isinstance(given, str) else "",
        replacements=_pairs(given) if action == "replace" else (),
        fields=tuple(map(_new_field, listed(given))) if action == "convert" else (),
        examples=tuple(map(_example, node["examples"])),
        source=node.at,
    )


def _successor(context: Context, owner: Entries, node: Entries, action: Action) -> str | None:
    successors = elements.words(owner.get("successor"))
    only = successors[0] if len(successors) == 1 else ""
    if action == "move" and len(only) == 2 and only[0] == "$":
        return only[1]
    if action == "set" and only and " + " not in only:
        return only
    what = "subfield of the same field" if action == "move" else "code"
    message = f'"{action}: successor" needs a history entry whose successor is one {what}'
    context.report(owner.at if "change" in owner else node.at, "missing-key", message)
    return None


def _blanks(written: str) -> str:
    return written.replace("#", " ")


def _pairs(node: Mapping[str, Any]) -> tuple[tuple[str, str], ...]:
    return tuple((str(old), str(new)) for old, new in node.items())


def _new_field(node: Entries) -> NewField:
    return NewField(
        tag=str(node["tag"]),
        indicator1=_blanks(node.get("indicator1", "")),
        indicator2=_blanks(node.get("indicator2", "")),
        subfields=_pairs(node.get("subfields", {})),
        without=elements.words(node.get("without")),
        copy=_pairs(node.get("copy", {})),
        join=elements.words(node.get("join")),
        start_with=str(node.get("start_with", "")),
    )


def _example(node: Entries) -> RepairExample:
    return RepairExample(elements.words(node["before"]), elements.words(node["after"]), node.at)
