"""Strings in XPath 2.0, by regular expressions alone.

In Xerces, `string-length`, `substring` and `translate` need ICU, which some builds leave out.
Its `$` also matches before a final line break, so each value is given an end of its own.
"""

from functools import lru_cache

from marcsmith.spec import patterns
from marcsmith.spec.patterns import ANY
from marcsmith.targets.xml_rules.xpath import TRUE, XPath


def _literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def _whole(value: str, pattern: str) -> str:
    # Xerces takes any "-[" for the subtraction of a class.
    anchored = f"^{pattern};$".replace("-[", "(-)[")
    return f"matches(concat({value}, ';'), {_literal(anchored)}, 's')"


@lru_cache(maxsize=4096)
def _matches(value: str, pattern: str, lengths: tuple[int, ...]) -> str:
    return _whole(value, f"({patterns.normalized(pattern)})")


def _sized(value: str, low: int, high: int | None) -> str:
    if (low, high) == (0, None):
        return TRUE
    return _whole(value, f".{{{low}}}" if low == high else f".{{{low},{high or ''}}}")


def _captured(value: str, start: int, pattern: str) -> str:
    before = f"{ANY}{{0,{start}}}" if start else ""
    whole = f"^{before}({pattern}){ANY}*;$".replace("-[", "(-)[")
    return f"replace(concat({value}, ';'), {_literal(whole)}, '$1')"


def _start_of(value: str, pattern: str) -> str:
    return _captured(value, 0, patterns.write(patterns.parse(pattern), ANY))


def _piece(value: str, start: int, width: int | None) -> str:
    return _captured(value, start, f"{ANY}*" if width is None else f"{ANY}{{0,{width}}}")


def _leading(value: str, characters: str) -> str:
    return _captured(value, 0, f"{patterns.one_of(characters)}*")


def _without(value: str, characters: str) -> str:
    return f"replace({value}, {_literal(patterns.one_of(characters))}, '')"


XPATH_2 = XPath("string(.)", _literal, _matches, _sized, _piece, _leading, _start_of, _without)
