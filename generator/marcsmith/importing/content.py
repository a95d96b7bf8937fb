"""Labels, dates, codes, patterns and positions, from Avram into the schema language."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from marcsmith.importing.regex import shortest, whole_value_pattern
from marcsmith.importing.source import Node
from marcsmith.spec.build.content import expand, printed_place, span
from marcsmith.spec.patterns import PatternError, literal, one_of, parse

Tree = dict[str, Any]


@dataclass(frozen=True, slots=True)
class Codelists:
    """The lists of an Avram file, by their reference."""

    # Of their files in the schema folder
    names: Mapping[str, str]
    # As the Avram file has them
    codes: Mapping[str, Any]
    # An export of marcsmith's own says with custom keys what Avram's would make stricter.
    is_own_export: bool

    def spell_out(self, node: Node, key: str) -> None:
        """Puts a list's codes in the place of its reference."""
        if isinstance(reference := node.members.get(key), str):
            node.members[key] = self.codes.get(reference)
            if reference not in self.codes:
                node.lose(f'the code list "{reference}" is not in the file')


# Earlier versions of Avram list what is obsolete apart.
FORMER_PREFIXES = ("deprecated-", "historical-")

_PLACE = re.compile("[0-9]{1,3}(-[0-9]{1,3})?")
_YEAR = re.compile("[12][0-9]{3}(?![0-9])")
_FIXED_LENGTH = re.compile(r"\.\{([1-9][0-9]{0,3})(?:,([0-9]{1,4}))?\}")
_RESERVED_KEYS = ("use", "without")
_SHORTEST_RANGE = 3


def described(node: Node, name: str) -> Tree:
    """`name` stands in for a missing label."""
    built = {"label": node.text("label") or name}
    if definition := node.text("description"):
        built["definition"] = definition
    return built


def history(node: Node, prefix: str = "") -> Tree:
    """Avram does not say when an element was deprecated: its last change is the best guess."""
    created, modified = (_year(node, prefix + key) for key in ("created", "modified"))
    changes = [{"year": created, "change": "new"}] if created else []
    year = {"year": modified} if modified and modified >= (created or 0) else {}
    if node.take(f"{prefix}deprecated", bool):
        changes.append({**year, "change": "obsolete"})
    elif year:
        changes.append({**year, "change": "changed"})
    return {"history": changes} if changes else {}


def _year(node: Node, key: str) -> int | None:
    timestamp = node.text(key)
    if year := _YEAR.match(timestamp):
        return int(year[0])
    if timestamp:
        node.lose(f'"{key}" is not a date')
    return None


def with_former(node: Node, key: str, name: str) -> list[tuple[str, Node]]:
    parts = dict(node.parts(key, name))
    for prefix in FORMER_PREFIXES:
        for each, part in node.parts(prefix + key, name):
            part.members["deprecated"] = True
            if parts.setdefault(each, part) is not part:
                part.lose("the former meaning of a code that is in use")
    return list(parts.items())


def codes(node: Node, key: str, width: int | None = None) -> Tree:
    """`width` is that of an indicator or a position, where a blank is written `#`."""
    built: Tree = {}
    if node.members.get(key) == {}:
        node.lose("an empty list of codes, which would refuse every value")
    for code, part in with_former(node, key, 'code "{}"'):
        name = code if width is None else code.replace(" ", "#")
        if not name or name in _RESERVED_KEYS:
            part.lose("the schema language cannot have this code")
        elif width is not None and len(expand(name)[0]) not in (1, width):
            part.lose("the code is not as wide as its place")
        else:
            if width is not None and not _is_plain(code, width):
                part.lose("here # stands for a blank and 1-3 for a range, so the code is read so")
            part.skip("code")
            element = described(part, name) | history(part)
            built[name] = element["label"] if len(element) == 1 else element
            part.finish()
    return built if width is None else with_ranges(built)


def with_ranges(by_value: Tree) -> Tree:
    """Numbers in a row that mean the same become one range, as the standard prints them."""

    def run_of(numbered: tuple[int, str]) -> object:
        index, value = numbered
        if not (value.isascii() and value.isdigit() and len(value) <= 3):
            return value
        return (int(value) - index, len(value), by_value[value])

    built: Tree = {}
    for _, group in groupby(enumerate(sorted(by_value)), run_of):
        run = [value for _, value in group]
        names = [f"{run[0]}-{run[-1]}"] if len(run) >= _SHORTEST_RANGE else run
        built |= dict.fromkeys(names, by_value[run[0]])
    return built


def pattern(node: Node, width: int | None) -> str | None:
    expression = node.take("pattern", str)
    try:
        return whole_value_pattern(expression, width) if expression else None
    except PatternError as error:
        node.lose(f"the pattern {expression}: {error}")
        return None


def content(node: Node, codelists: Codelists, width: int | None = None) -> Tree:
    """What a control field, type, subfield or position may hold."""
    node.skip(*map(str, node.take("_derived", list) or ()))
    own_pattern = pattern(node, width)
    length = _length(node.take("_length", list))
    if width is None and not length and (fixed := _FIXED_LENGTH.fullmatch(own_pattern or "")):
        length, own_pattern = (
            _length(list(range(int(fixed[1]), int(fixed[2] or fixed[1]) + 1))),
            None,
        )
    references = [str(each) for each in node.take("_codelists", list) or ()]
    if isinstance(node.members.get("codes"), str):
        references.append(node.members.pop("codes"))
    for reference in (each for each in references if each not in codelists.names):
        node.lose(f'the code list "{reference}" is not in the file')
    references = [each for each in references if each in codelists.names]
    names = [codelists.names[each] for each in references]
    codelists.spell_out(node, "flags")
    as_pattern = _codes_as_pattern(node, width) if width and not own_pattern else {}
    own_codes: Tree = {}
    for key in ("_codes", "flags", "codes"):
        own_codes |= codes(node, key, width)
    positions = _positions(node, codelists) if width is None else {}
    if not (codelists.is_own_export or length):
        own_pattern = _reaching(node, positions, own_pattern)
    built = {
        "length": length,
        "pattern": own_pattern,
        "checksum": node.text("_checksum"),
        "codes": own_codes,
        "codelist": names[0] if len(names) == 1 else names,
        "also": node.take("_also", str),
        "restrict": None if codelists.is_own_export else _listed(references, codelists, width),
        "form": node.text("_form"),
        "positions": positions,
        "padded": node.take("_padded", bool),
    }
    return {key: value for key, value in (built | as_pattern).items() if value}


def _listed(references: list[str], codelists: Codelists, width: int | None) -> list[str]:
    """In Avram a value outside a list is invalid. `codelist` alone would only warn of it."""
    return [
        code
        for reference in references
        for code in codelists.codes[reference]
        if width is None or (len(code) <= width and _is_plain(code, width))
    ]


def _is_plain(code: str, width: int) -> bool:
    """Whether a position's code means here what it does in Avram, where `#` is no blank."""
    return "#" not in code and (len(code) != width or expand(code) == (code,))


def _codes_as_pattern(node: Node, width: int) -> Tree:
    """For the codes of a position that `codes` cannot hold: `table` then keeps their labels."""
    for key in ("flags", "codes"):
        given = node.members.get(key)
        if not isinstance(given, dict) or not given:
            continue
        sizes = {len(code) for code in given}
        in_pieces = len(sizes) == 1 and 1 < max(sizes) < width and width % max(sizes) == 0
        if in_pieces or not all(_is_plain(code, width) for code in given):
            by_size: dict[int, list[str]] = {}
            for code in given:
                for value in (code,) if len(code) == width else expand(code):
                    by_size.setdefault(len(value), []).append(value)
            choices = [
                (
                    one_of(values)
                    if size == width
                    else f"({'|'.join(map(literal, values))}){{{width // size}}}"
                )
                for size, values in by_size.items()
                if size and width % size == 0
            ]
            if any(isinstance(each, dict) and each.get("deprecated") for each in given.values()):
                node.lose("that a code is deprecated, where the codes became a pattern")
            return {"pattern": "|".join(choices), "table": codes(node, key)}
    return {}


def _reaching(node: Node, positions: Tree, own_pattern: str | None) -> str | None:
    """Here a position beyond the end of a value is skipped. In Avram it makes the value invalid."""
    checked = (
        place for place, each in positions.items() if {"codes", "codelist", "pattern"} & {*each}
    )
    needed = max((span(place)[0] + 1 for place in checked), default=0)
    if own_pattern and shortest(parse(own_pattern)) < needed:
        node.lose("that a value must reach all of its positions")
    return own_pattern or (f".{{{needed},}}" if needed > 1 else None)


def _length(lengths: list[Any] | None) -> Any:
    match lengths:
        case [only]:
            return only
        case [int(first), *_] if lengths == list(range(first, first + len(lengths))):
            return f"{first}-{lengths[-1]}"
    return lengths


def _positions(node: Node, codelists: Codelists) -> Tree:
    built: dict[tuple[int, int], Tree] = {}
    parts = [each for key in ("positions", "_positions") for each in node.parts(key, "position {}")]
    for place, part in parts:
        start, stop = span(place) if _PLACE.fullmatch(place) else (0, 0)
        if start >= stop:
            part.lose("this is not a range of character positions")
        elif (start, stop) in built:
            part.lose("the position is defined twice")
        else:
            part.skip("start", "end", "repeatableContent")
            element = described(part, printed_place(start, stop))
            built[start, stop] = (
                element | content(part, codelists, stop - start) | history(part, "_")
            )
            part.finish()
    return {printed_place(*where): built[where] for where in sorted(built)}
