"""Codes, patterns and positions in Avram.

Where Avram's own key can only come near, `_derived` names it, and a custom key has the whole.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field

from marcsmith.spec import accepted, patterns
from marcsmith.spec.model import Code, Content, Element, Position, Schema
from marcsmith.targets.json_text import Json


@dataclass(frozen=True, slots=True)
class Export:
    schema: Schema
    language: str
    # The code lists met so far
    codelists: set[str] = field(default_factory=set)

    def say(self, key: str, **arguments: object) -> str:
        return self.schema.say(f"avram.{key}", self.language, **arguments)

    def described(self, element: Element) -> Json:
        built = {"label": element.label[self.language]}
        if element.definition:
            built["description"] = element.definition[self.language]
        return built


def dated(element: Element) -> Json:
    built: Json = {}
    if not element.history:
        return built
    first, last = element.history[0], element.history[-1]
    if first.change == "new" and first.year:
        built["created"] = str(first.year)
    if last.year and (last is not first or not built):
        built["modified"] = str(last.year)
    if element.obsolete:
        built["deprecated"] = True
    return built


def codes_of(export: Export, codes: Iterable[Code], former_values: Iterable[str] = ()) -> Json:
    """Avram has no ranges, so each value stands alone. A current meaning wins."""
    built: Json = {}
    for code in sorted(codes, key=lambda each: not each.obsolete):
        built |= dict.fromkeys(filter(None, code.values), export.described(code) | dated(code))
    for value in former_values:
        built.setdefault(value, {"label": export.say("former-code"), "deprecated": True})
    return dict(sorted(built.items()))


def content_keys(export: Export, content: Content, width: int | None = None) -> Json:
    """For a control field, a variant, a subfield or a rule. `width` is that of a rule's place."""
    built = _value_keys(export, content, accepted.code_values(content.codes), width)
    if lengths := content.lengths:
        built["_length"] = list(lengths)
        if "pattern" not in built:
            built["pattern"] = _anchored("|".join(f".{{{length}}}" for length in lengths))
            built.setdefault("_derived", []).append("pattern")
    if content.checksum:
        built["_checksum"] = content.checksum
    if content.padded:
        built["_padded"] = True
    return built | _positions(export, content)


def _value_keys(
    export: Export, content: Content, values: accepted.Values, width: int | None
) -> Json:
    built: Json = {}
    if content.pattern is not None:
        built["pattern"] = _anchored(content.pattern)
    if content.form:
        built["_form"] = content.form[export.language]
    export.codelists.update(content.codelists)
    codes = codes_of(export, content.codes, values.obsolete)
    if key := _plain_key(content, codes, width):
        return built | {key: codes}
    if _is_one_plain_list(export, content, width):
        return built | {"codes": content.codelists[0]}
    whole = {"_codes": codes, "_codelists": list(content.codelists), "_also": content.also}
    built |= {key: value for key, value in whole.items() if value}
    if flags := _as_flags(content, codes):
        built |= {"flags": flags, "_derived": ["flags"]}
    elif "pattern" not in built and (pattern := accepted.codes_pattern(content, values, width)):
        built |= {"pattern": _anchored(pattern), "_derived": ["pattern"]}
    return built


def _plain_key(content: Content, codes: Json, width: int | None) -> str | None:
    """The key of Avram's that says exactly what these codes do."""
    if not codes or content.codelists or content.also:
        return None
    widths = set(map(len, codes))
    return "codes" if width is None or widths == {width} else "flags" if widths == {1} else None


def _is_one_plain_list(export: Export, content: Content, width: int | None) -> bool:
    if len(content.codelists) != 1 or content.codes or content.also:
        return False
    codelist = export.schema.codelists[content.codelists[0]]
    fits = width is None or all(len(code.code) == width for code in codelist.codes)
    return fits and not codelist.suffix


def _as_flags(content: Content, codes: Json) -> Json | None:
    """Beside flags, a code that fills the position with one character is nearly a flag."""
    mixed = 1 in map(len, codes) and len(set(map(len, codes))) > 1
    if not mixed or content.codelists or content.also or any(len(set(v)) > 1 for v in codes):
        return None
    current_last = sorted(codes.items(), key=lambda pair: "deprecated" not in pair[1])
    return dict(sorted({value[0]: code for value, code in current_last}.items()))


def _positions(export: Export, content: Content) -> Json:
    """Avram's positions cannot overlap or be obsolete, so such ones are set apart."""
    checked = {position.place: values for position, values in accepted.checked_positions(content)}
    taken: set[int] = set()
    apart = set()
    for position in sorted(content.positions, key=lambda each: each.width):
        covered = range(position.start, position.stop)
        if position.obsolete or not taken.isdisjoint(covered):
            apart.add(position.place)
        else:
            taken.update(covered)
    built: Json = {}
    for position in content.positions:
        values = checked.get(position.place) or accepted.code_values(position.content.codes)
        key = "_positions" if position.place in apart else "positions"
        built.setdefault(key, {})[position.place] = _position(export, position, values)
    return built


def _position(export: Export, position: Position, values: accepted.Values) -> Json:
    built = export.described(position) | {"start": position.start, "end": position.stop - 1}
    built |= {f"_{key}": value for key, value in dated(position).items()}
    return built | _value_keys(export, position.content, values, position.width)


def _anchored(pattern: str) -> str:
    """Avram's patterns are ECMAScript's, where `.` is any character and `$` the very end."""
    return f"^({patterns.normalized(pattern)})$"
