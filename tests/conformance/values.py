"""Right and wrong values for a content of the model, judged without any target's help."""

import re
from functools import cache
from itertools import zip_longest
from random import Random

from marcsmith.spec import accepted, patterns

NUMBERS = {
    "isbn": ["9780306406157", "0-306-40615-2", "080442957X"],
    "issn": ["0378-5955", "2434-561X"],
    "ean": ["4006381333931"],
}
_CHARACTERS = "az09AZ -./|é𝔸"


def fault_of(content, value, codes=None, width=None):
    """The rule and the place of the value's first error. A number is right if it is a sample."""
    if content.lengths and len(value) not in content.lengths:
        return "invalidLength", None
    if content.pattern is not None and not _matches(content.pattern, value):
        return "patternMismatch", None
    if content.checksum and value not in NUMBERS[content.checksum]:
        return "invalidChecksum", None
    codes_pattern, positions = _compiled(content, codes, width)
    if codes_pattern is not None and not _matches(codes_pattern, value):
        return "undefinedCode", None
    for position, own in positions:
        piece = value[position.start : position.stop]
        if piece and (found := fault_of(position.content, piece, own, position.width)):
            return found[0], position.place
    return None


def fits(contents, value):
    return bool(value) and not any(fault_of(each, value) for each in contents)


_known = {}


def _compiled(content, codes, width):
    """By identity: to hash a content is to hash every label in it."""
    key = id(content), id(codes)
    if key not in _known:
        values = codes or accepted.code_values(content.codes)
        pattern = accepted.codes_pattern(content, values, width)
        _known[key] = pattern, accepted.checked_positions(content), content, codes
    return _known[key][:2]


@cache
def _matcher(pattern):
    return re.compile(pattern, re.DOTALL).fullmatch


def _matches(pattern, value):
    return _matcher(pattern)(value) is not None


def right_values(contents):
    """Values that fit all of the contents. Between them they use each code of each position."""
    lengths = next((each.lengths for each in reversed(contents) if each.lengths), ())
    wholes = [value for each in contents for value in _candidates(each)]
    found = [*wholes, *("x" * length for length in lengths), "text"]
    if positions := [each for content in contents for each in _compiled(content, None, None)[1]]:
        reach = max(position.stop for position, _ in positions)
        blanks = [" " * length for length in lengths or [reach]]
        rows = _rows([_pieces(position, codes) for position, codes in positions])
        filled = [_filled(blanks[-1], positions, row) for row in rows]
        found = [*filled, *(filled[0][:length] for length in lengths), *wholes]
    return [value for value in dict.fromkeys(found) if fits(contents, value)]


def wrong_values(contents, right):
    """By rule and place, a value that is a slip away from a right one."""
    slips = [right + "?", right[:-1], "?" * len(right), right[:-1] + "\n"]
    slips += (_changed(right, index, "?") for index in range(len(right)))
    if any(each.checksum for each in contents):
        slips = [right[:-1] + ("1" if right[-1] == "0" else "0")]
    found = {}
    for value in filter(None, slips):
        if fault := next(filter(None, (fault_of(each, value) for each in contents)), None):
            found.setdefault(fault, value)
    return found


def near_values(right, count):
    """Values a slip away from right ones, which may be right or wrong."""
    random = Random(right[0])
    for _ in range(count):
        value = random.choice(right)
        index, other = random.randrange(len(value)), random.choice(_CHARACTERS)
        inserted, dropped = value[:index] + other + value[index:], _changed(value, index, "")
        changed = _changed(value, index, other)
        yield random.choice([changed, changed, inserted, dropped, value + other])


def _changed(value, index, other):
    return value[:index] + other + value[index + 1 :]


def _candidates(content):
    found = [*NUMBERS.get(content.checksum, ()), *accepted.code_values(content.codes).all]
    for pattern in filter(None, [content.pattern, content.also]):
        found += _samples(pattern)
    return found


def _pieces(position, codes):
    """What may stand at a position, current codes first. Of a long range, its ends."""
    listed = [value * position.width if len(value) == 1 else value for value in codes.all]
    if len(listed) > 99:
        listed = listed[:10] + listed[-10:]
    others = [*_candidates(position.content), "x" * position.width]
    fitting = (
        piece
        for piece in dict.fromkeys([*listed, *others[-12:]])
        if len(piece) == position.width
        and not fault_of(position.content, piece, codes, position.width)
    )
    return list(fitting) or [" " * position.width]


def _rows(columns):
    """Each item of each column is in some row."""
    return [
        [item or column[0] for item, column in zip(row, columns, strict=True)]
        for row in zip_longest(*columns)
    ]


def _filled(value, positions, pieces):
    for (position, _), piece in zip(positions, pieces, strict=True):
        value = (value[: position.start] + piece + value[position.stop :])[: len(value)]
    return value


@cache
def _samples(pattern):
    random = Random(pattern)
    return list(dict.fromkeys(_sample(patterns.parse(pattern), random) for _ in range(8)))


def _sample(node, random):
    if isinstance(node, patterns.Choice):
        return "".join(_sample(item, random) for item in random.choice(node.branches))
    if isinstance(node, patterns.Repeat):
        count = random.randint(node.min, node.min + 3 if node.max is None else node.max)
        return "".join(_sample(node.item, random) for _ in range(count))
    if node.negated:
        outside = [c for c in _CHARACTERS if not any(a <= c <= b for a, b in node.ranges)]
        return random.choice(outside)
    first, last = random.choice(node.ranges)
    return chr(random.randint(ord(first), ord(last)))
