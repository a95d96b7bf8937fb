"""Avram's types become variants. Avram does not say when a type applies, so that is worked out."""

import re
from collections.abc import Iterable, Sequence

from marcsmith.importing import content
from marcsmith.importing.content import Codelists, Tree
from marcsmith.importing.source import Node
from marcsmith.spec.build.content import expand
from marcsmith.spec.model import LANGUAGES, Field, Variant
from marcsmith.spec.wording import shown

_CONDITION_KEYS = ("when", "unless")
_LEAST_LIKENESS = 0.6


def variants(owner: Node, tag: str, codelists: Codelists, standard: Field | None) -> Tree:
    custom = owner.take("_types", dict) or {}
    types: dict[str, tuple[Node, Tree]] = {}
    for name, node in owner.parts("types", "type {}"):
        node.members |= custom[name] if isinstance(custom.get(name), dict) else {}
        if node.take("same_as", str):
            continue
        conditions = {key: value for key in _CONDITION_KEYS if (value := node.take(key, dict))}
        tree = content.described(node, name) | conditions | content.content(node, codelists)
        if short_name := node.text("short_name"):
            tree["short_name"] = short_name
        types[unique_name(name, types, "type")] = (node, tree | content.history(node))
        node.finish()
    unsettled = [(node, tree) for node, tree in types.values() if not _is_settled(tree)]
    if not _settle_by_own_codes(tag, [tree for _, tree in unsettled]):
        _settle_by_standard(unsettled, standard.variants if standard else ())
    for node, tree in unsettled:
        if not _is_settled(tree):
            node.lose("nothing says which records are of this type")
    order = {"label": 0, "short_name": 0, "definition": 0, "when": 1, "unless": 1}
    return {
        name: dict(sorted(tree.items(), key=lambda pair: order.get(pair[0], 2)))
        for name, (_, tree) in types.items()
        if _is_settled(tree)
    }


def unique_name(words: str, taken: Iterable[str], fallback: str) -> str:
    """A name that the schema language takes, and that can be that of a file anywhere."""
    stem = "-".join(re.findall("[a-z0-9_]+", words.lower()))[:48].strip("-_") or fallback
    unusable = {*taken, "use", "without", "aux", "con", "nul", "prn"}
    name, number = stem, 1
    while name in unusable or re.fullmatch("(com|lpt)[0-9]", name):
        number += 1
        name = f"{stem}-{number}"
    return name


def _is_settled(tree: Tree) -> bool:
    return any(key in tree for key in _CONDITION_KEYS)


def _settle_by_own_codes(tag: str, trees: list[Tree]) -> bool:
    """The types may start with a position whose codes tell them apart."""
    firsts = [tree.get("positions", {}).get("00", {}).get("codes", {}) for tree in trees]
    values = [value for codes in firsts for code in codes for value in expand(code)]
    if len(trees) < 2 or not all(firsts) or len(set(values)) < len(values):
        return False
    for tree, codes in zip(trees, firsts, strict=True):
        tree["when"] = {"position": {f"{tag}/00": list(codes)}}
    return True


def _settle_by_standard(types: list[tuple[Node, Tree]], offered: Sequence[Variant]) -> None:
    """Only where a type and a variant are each other's one best match: a wrong guess does harm."""
    scores = [[_likeness(tree, variant) for variant in offered] for _, tree in types]
    for (node, tree), row in zip(types, scores, strict=True):
        best = max(row, default=0)
        if best < _LEAST_LIKENESS or row.count(best) > 1:
            continue
        column = row.index(best)
        if sum(each[column] >= best for each in scores) > 1:
            continue
        for condition in offered[column].when:
            places = tree.setdefault(_CONDITION_KEYS[condition.negated], {"position": {}})
            places["position"][str(condition.place)] = list(map(shown, condition.values))
        node.supply(f'it applies when MARC 21\'s "{offered[column].label.en}" does')


def _likeness(tree: Tree, variant: Variant) -> float:
    """The share of positions that agree in place and name, and 1 more for the same label."""
    if "positions" not in tree:
        return 0
    current = [position for position in variant.content.positions if not position.obsolete]
    known = {(p.place, _letters(p.label[lang])[:5]) for p in current for lang in LANGUAGES}
    own = [(place, _letters(each["label"])[:5]) for place, each in tree["positions"].items()]
    share = sum(each in known for each in own) / max(len(own), len(current))
    return share + (
        _letters(tree["label"]) in (_letters(variant.label[lang]) for lang in LANGUAGES)
    )


def _letters(label: str) -> str:
    return "".join(filter(str.isalpha, label.casefold()))
