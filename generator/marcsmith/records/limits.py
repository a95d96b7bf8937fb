"""How much input is taken. Each limit lies far above what a library system writes."""

import re
from itertools import groupby
from unicodedata import category

MAX_RECORD_BYTES = 10_000_000
# Fields and subfields of one record
MAX_PARTS = 200_000
MAX_FINDINGS = 1000
# Elements within elements, or brackets within brackets
MAX_DEPTH = 64
# Archives and compressions, one within the other. A `.tar.gz` has two.
MAX_LAYERS = 6
# A file may expand to this many bytes, or to this many times its size if that is more.
FREE_EXPANSION, MAX_EXPANSION = 100_000_000, 500
# What a decompressor may ask for. `xz -9` needs half of it.
MAX_DICTIONARY_BYTES = 135_000_000
# On one letter. The time to put them in Unicode's order grows with the square of their number.
MAX_MARKS = 1000

_BEYOND_LATIN = r"[^\x00-\u02ff]+"
# Letters by category, which decompose into marks
_HALFWIDTH_MARKS = "\uff9e\uff9f"


def has_too_many_marks(text: str) -> bool:
    if len(text) <= MAX_MARKS or text.isascii():
        return False
    return any(
        is_mark and sum(1 for _ in marks) > MAX_MARKS
        for run in re.findall(_BEYOND_LATIN, text)
        if len(run) > MAX_MARKS
        for is_mark, marks in groupby(run, _is_mark)
    )


def _is_mark(character: str) -> bool:
    return category(character).startswith("M") or character in _HALFWIDTH_MARKS
