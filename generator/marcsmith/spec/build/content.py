"""Codes, code lists, positions, and the content that they make up."""

import re
from dataclasses import replace

from marcsmith.spec.build import elements
from marcsmith.spec.build.elements import Context
from marcsmith.spec.model import Code, CodeList, Content, Position
from marcsmith.spec.problems import unknown
from marcsmith.spec.tree import Entries, Word, is_true, listed

_ANYTHING = Content()
_CONTENT_KEYS = frozenset(
    [
        "length",
        "pattern",
        "checksum",
        "codes",
        "codelist",
        "also",
        "restrict",
        "form",
        "positions",
        "padded",
        "table",
    ]
)
_DIGIT_RANGE = re.compile("([0-9]{1,3})-([0-9]{1,3})")
_LETTER_RANGE = re.compile("[a-z]-[a-z]|[A-Z]-[A-Z]")


def expand(code: str) -> tuple[str, ...]:
    """The values that a range stands for; anything else stands for itself."""
    if (digits := _DIGIT_RANGE.fullmatch(code)) and len(digits[1]) == len(digits[2]):
        numbers = range(int(digits[1]), int(digits[2]) + 1)
        return tuple(f"{number:0{len(digits[1])}}" for number in numbers) or (str(code),)
    if _LETTER_RANGE.fullmatch(code) and code[0] < code[2]:
        return tuple(map(chr, range(ord(code[0]), ord(code[2]) + 1)))
    return (str(code),)


def fixed_values(code: str) -> tuple[str, ...]:
    """The values of a code in an indicator or a position."""
    return expand(code.replace("#", " "))


def codes(
    context: Context,
    node: Entries,
    width: int | None = None,
    key: str = "codes",
    title: bool = False,
) -> tuple[Code, ...]:
    """`width` is that of an indicator or a position."""

    def build(name: Word, member: Entries) -> Code:
        return Code(
            code=str(name),
            values=(str(name),) if width is None else fixed_values(name),
            formerly=elements.formerly(context, member, lambda former: build(name, former)),
            **elements.shared(context, member, f'code "{name}"', title),
        )

    built = []
    for name, member in elements.members(context, node, key):
        code = build(name, member)
        if width is None or len(code.values[0]) in (1, width):
            built.append(code)
        else:
            allowed = "one character" if width == 1 else f"one character or {width}"
            context.report(name.at, "invalid-code", f'"{name}" does not fit: here, {allowed}')
    return tuple(sorted(built, key=lambda code: code.values))


def restricted(
    context: Context, node: Entries, offered: tuple[Code, ...], width: int | None
) -> tuple[Code, ...]:
    """The codes that `restrict` keeps. A range keeps the values named, one code each."""
    by_value = {value: code for code in reversed(offered) for value in code.values}
    kept = {}
    for name in listed(node["restrict"]):
        for value in (str(name),) if width is None else fixed_values(name):
            code = by_value.get(value) or by_value.get(value.rstrip())
            if code is None:
                context.report(name.at, "undefined-code", unknown("code", name, by_value))
            elif code.values == (value.rstrip(),) and width is not None:
                padded = value.ljust(width) if len(value) > 1 else value
                kept[padded] = replace(code, code=padded.replace(" ", "#"), values=(padded,))
            else:
                kept[value] = (
                    code if len(code.values) == 1 else replace(code, code=value, values=(value,))
                )
    return tuple(code for _, code in sorted(kept.items()))


def codelist(context: Context, name: str, node: Entries) -> CodeList:
    return CodeList(
        name=str(name),
        codes=codes(context, node, title=True),
        suffix=elements.pattern(context, node, "suffix"),
        joined_until=int(node["joined_until"]) if "joined_until" in node else None,
        **elements.shared(context, node, f'the code list "{name}"'),
    )


def content(context: Context, node: Entries, width: int | None = None) -> Content:
    if _CONTENT_KEYS.isdisjoint(node):
        return _ANYTHING
    built = Content(
        lengths=_lengths(node),
        pattern=elements.pattern(context, node, "pattern"),
        checksum=str(node["checksum"]) if "checksum" in node else None,
        codes=codes(context, node, width),
        codelists=_codelist_names(context, node),
        also=elements.pattern(context, node, "also"),
        form=elements.optional_text(context, node, "form"),
        positions=_positions(context, node),
        padded=is_true(node.get("padded")),
        table=codes(context, node, key="table"),
    )
    if "also" in node and not ("codes" in node or "codelist" in node or node.damaged):
        message = '"also" adds to "codes" or "codelist"; on its own, write "pattern"'
        context.report(node["also"].at, "misplaced-key", message)
    if "restrict" in node:
        listed_codes = (code for name in built.codelists for code in context.codelists[name].codes)
        kept = restricted(context, node, (*built.codes, *listed_codes), width)
        form = built.form if built.pattern else None
        built = replace(built, codes=kept, codelists=(), also=None, form=form)
    check_reach(context, built.positions, built.lengths)
    return built


def check_reach(
    context: Context, positions: tuple[Position, ...], lengths: tuple[int, ...]
) -> None:
    for position in positions:
        if lengths and position.stop > max(lengths) and not position.obsolete:
            message = f"{position.place} lies beyond the length, {max(lengths)}"
            context.report(position.source, "invalid-position", message)


def span(place: str) -> tuple[int, int]:
    first, _, last = place.partition("-")
    return int(first), int(last or first) + 1


def printed_place(start: int, stop: int) -> str:
    return f"{start:02}" if stop == start + 1 else f"{start:02}-{stop - 1:02}"


def _lengths(node: Entries) -> tuple[int, ...]:
    ranges = (range(*span(each)) for each in listed(node.get("length")))
    return tuple(sorted({length for each in ranges for length in each}))


def _codelist_names(context: Context, node: Entries) -> tuple[str, ...]:
    names = []
    for name in listed(node.get("codelist")):
        if name in context.codelists:
            names.append(str(name))
        else:
            context.report(
                name.at, "unknown-codelist", unknown("code list", name, context.codelists)
            )
    return tuple(names)


def _positions(context: Context, node: Entries) -> tuple[Position, ...]:
    def build(start: int, stop: int, member: Entries) -> Position:
        place = printed_place(start, stop)
        return Position(
            place=place,
            start=start,
            stop=stop,
            content=content(context, member, stop - start),
            formerly=elements.formerly(context, member, lambda former: build(start, stop, former)),
            **elements.shared(context, member, f"position {place}"),
        )

    built: dict[tuple[int, int], Position] = {}
    for place, member in elements.members(context, node, "positions"):
        start, stop = span(place)
        if start >= stop:
            context.report(place.at, "invalid-position", f"{place} runs backwards")
        elif (start, -stop) in built:
            message = f"{place} is defined twice; to override it, write its place the same way"
            context.report(place.at, "invalid-position", message)
        else:
            built[start, -stop] = build(start, stop, member)
    return tuple(position for _, position in sorted(built.items()))
