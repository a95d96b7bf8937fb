"""Lays one element over another: the one meaning of "override", for `use`, families and profiles."""

from collections.abc import Callable
from typing import Any

from marcsmith.spec.tree import Entries, Items, entries, items, listed

INDICATORS = ("indicator1", "indicator2")
# The key of a set of parts, and the sections of common/ that hold such sets and single members.
SETS = {
    "subfields": ("subfield_sets", "subfields"),
    "control_subfields": ("subfield_sets", "subfields"),
    "positions": ("position_sets", "positions"),
    "codes": ("code_sets", "codes"),
    "table": ("code_sets", "codes"),
    "variants": ("variant_sets", "variants"),
}
ADDED_TO = ("rules", "conventions", "repairs")

# Told the key, the old value and the new one, whenever a value is replaced.
Watcher = Callable[[str, Any, Any], None]


class Replacement(Items):
    """A history that remembers the one that it took the place of."""

    def __init__(self, own: Items, replaced: list[Entries]) -> None:
        super().__init__(own)
        self.at, self.replaced = own.at, replaced


def merge(base: Entries, over: Entries, watcher: Watcher | None = None) -> Entries:
    merged = entries(base, over.at, base.damaged or over.damaged)
    merged.beneath = (*base.beneath, base.at, *over.beneath)
    if "history" in over:
        merged.pop("add_history", None)
    for key, value in over.items():
        if key not in merged:
            merged[key] = value
        elif key in INDICATORS:
            merged[key] = merge_part(base[key], value, watcher)
        elif key in SETS:
            merged[key] = merge_set(base[key], value, watcher)
        elif key == "conventions":
            merged[key] = _merge_conventions(base[key], value)
        elif key in (*ADDED_TO, "add_history"):
            merged[key] = items([*base[key], *value], value.at)
        elif key in ("display", "nonfiling", "severities"):
            merged[key] = merge(base[key], value, watcher)
        else:
            if watcher:
                watcher(key, base[key], value)
            merged[key] = value
    if "history" in over and (inherited := history_of(base)):
        merged["history"] = Replacement(over["history"], inherited)
    return merged


def _merge_conventions(base: Items, over: Items) -> Items:
    """`without` drops inherited ones by name. A name that it has not met is kept, as in a set."""
    dropped = [each["without"] for each in over if "without" in each]
    kept = [each for each in base if each.get("use") not in dropped]
    inherited = [each["use"] for each in base if "use" in each]
    return items([*kept, *(each for each in over if each.get("without") not in inherited)], over.at)


def history_of(node: Entries) -> list[Entries]:
    """`history`, with each entry of `add_history` in its place.

    What happened to a shared definition before an element was new, or after it became obsolete,
    is no part of that element's history.
    """
    history: list[Entries] = node.get("history", [])
    for added in node.get("add_history", ()):
        year = added.get("year")
        cut = next(
            (i for i, each in enumerate(history) if year and each.get("year", "") > year),
            len(history),
        )
        earlier, later = history[:cut], history[cut:]
        if added.get("change") == "new":
            earlier, later = [], [each for each in later if each.get("change") != "new"]
        history = [*earlier, added, *([] if added.get("change") == "obsolete" else later)]
    return history


def merge_part(base: Entries | None, over: Entries, watcher: Watcher | None = None) -> Entries:
    """A part with a `use` of its own starts from that definition, not from what it inherits."""
    if base is None:
        return over
    if "use" not in over:
        return merge(base, over, watcher)
    if watcher and "use" in base:
        watcher("use", base["use"], over["use"])
    return over


def merge_set(base: Entries, over: Entries, watcher: Watcher | None = None) -> Entries:
    """A `without` keeps the keys that it has not met yet: they may be further down."""
    dropped = listed(over.get("without"))
    kept = {key: part for key, part in base.items() if key not in (*dropped, "without")}
    merged = entries(kept, over.at, base.damaged or over.damaged)
    for key, part in over.items():
        if key != "without":
            merged[key] = merge_part(kept.get(key), part, watcher)
    unmet = [*listed(base.get("without")), *(key for key in dropped if key not in base)]
    if unmet:
        merged["without"] = items(unmet, over.at)
    return merged
