"""Check digits, in the arithmetic of XPath."""

from string import ascii_letters

from marcsmith.targets.xml_rules.assertion import Variables
from marcsmith.targets.xml_rules.xpath import DIGITS, any_of, leading


def variables(value: str) -> Variables:
    """`$number` is the number that starts the value. An X that starts a word is no part of it."""
    after = "substring($after, 2, 1)"
    x = f"translate(substring($after, 1, 1), 'x', 'X') = 'X' and translate({after}, '{ascii_letters}', '') = {after}"
    return (
        ("digits", leading(value, f"'{DIGITS}-'")),
        ("after", f"substring({value}, string-length($digits) + 1)"),
        ("number", f"concat(translate($digits, '-', ''), substring('X', 1, number({x})))"),
    )


def _weighted(weights: list[int]) -> str:
    digits = (f"number(substring($number, {n}, 1))" for n in range(1, len(weights) + 1))
    return " + ".join(d if w == 1 else f"{w} * {d}" for w, d in zip(weights, digits, strict=True))


def _modulo_11(length: int) -> str:
    last = f"string-length(substring-before('{DIGITS}X', substring($number, {length})))"
    total = f"{_weighted(list(range(length, 1, -1)))} + {last}"
    return f"string-length($number) = {length} and ({total}) mod 11 = 0"


def _modulo_10(length: int) -> str:
    total = _weighted([3 if n % 2 else 1 for n in range(length)])
    return f"string-length($number) = {length} and not(contains($number, 'X')) and ({total}) mod 10 = 0"


TESTS = {
    "isbn": any_of([_modulo_11(10), _modulo_10(13)]),
    "issn": _modulo_11(8),
    "ean": _modulo_10(13),
}
