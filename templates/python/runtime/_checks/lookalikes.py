"""Near misses: what may have been meant."""

from itertools import filterfalse
from unicodedata import category, normalize

# What people and programs write for a blank
BLANK_SIGNS = "#_\\^"

_AS_DIGITS = str.maketrans("liIOo", "11100")
_AS_LETTERS = str.maketrans("10", "lo")
_AS_LATIN = str.maketrans("аеорсухіјѕοα‐‑–−", "aeopcyxijsoa----")
AS_BLANKS = str.maketrans(BLANK_SIGNS, " " * len(BLANK_SIGNS))


def is_invisible(character: str) -> bool:
    return character != " " and category(character) in ("Cc", "Cf", "Cs", "Zs", "Zl", "Zp")


def has_sign(value: str) -> bool:
    return value != value.translate(AS_BLANKS)


def lookalikes(value: str) -> list[str]:
    """Other values that a hurried eye would take for this one, the likeliest first."""
    plain = normalize("NFKC", value)
    if not plain.isprintable():
        plain = "".join(filterfalse(is_invisible, plain))
    plain = plain.translate(_AS_LATIN)
    candidates = (
        plain,
        plain.strip(),
        plain.lower(),
        plain.strip().lower(),
        plain.upper(),
        plain.translate(_AS_DIGITS),
        plain.translate(_AS_LETTERS),
        plain.translate(AS_BLANKS),
    )
    return [each for each in dict.fromkeys(candidates) if each and each != value]
