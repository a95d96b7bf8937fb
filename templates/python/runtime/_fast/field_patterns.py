"""Writes what a table asks of indicators and subfield codes as a regular expression.

It is for fields as ISO 2709 writes them, each followed by `END`. It matches no field with an empty
value, or with an indicator or a code beyond ASCII.
"""

import re
import sys
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import groupby

from .._tables import Check, Data, Summary, When
from .grouping import grouped

# The delimiter ends the last value like any other. No text holds the terminator that follows it.
END = b"\x1f\x1e"

_PRINTABLE = frozenset(map(chr, range(0x20, 0x7F)))
_VALUE = r"[^\x1f]++"
# A possessive group is quicker, but in earlier versions it can match wrongly.
_POSSESSIVE = "+" if sys.version_info >= (3, 11, 5) else ""


def sound_run(
    table: Data | None,
    local: Summary | None,
    refused: Collection[str],
    usual: Mapping[str, Sequence[str]],
) -> str:
    """Matches as many fields as are sound in a row. Without a table, they are local fields.

    `local` names the local indicators and codes, unless those are to be reported. It matches no
    field with a code that is `refused`. The `usual` codes, by indicators, only make it quicker.
    """
    if table is None:
        # Two characters alone could be indicators without subfields.
        field = rf"[ -~]{{2}}(?:(?:\x1f[ -~]{_VALUE})+|{_VALUE})\x1f\x1e"
    else:
        field = "".join(
            f"(?!{meeting(check.when)}{breach})"
            for check in table.checks
            if check.test != "forbid" or set(check.of).difference(refused)
            for breach in _breaches(check)
        )
        field += _indicators(table, local) + _subfields(table, local, refused)
        field = "|".join([*_usual_fields(field, usual), field])
    return rf"(?:{field})*{_POSSESSIVE}"


def meeting(conditions: Sequence[When]) -> str:
    """Matches the indicators of a field that meets them. All are on its shape."""
    indicators, subfields = {"indicator1": _PRINTABLE, "indicator2": _PRINTABLE}, ""
    for on, values, negated, *_ in conditions:
        if on == "subfield":
            subfields += f"(?{'!' if negated else '='}{_up_to(values)})"
        elif on in indicators:
            indicators[on] &= _PRINTABLE.difference(values) if negated else set(values)
    return (
        "".join("." if each == _PRINTABLE else one_of(each) for each in indicators.values())
        + subfields
    )


def one_of(characters: Iterable[str]) -> str:
    return _class(_PRINTABLE.intersection(characters))


@lru_cache(256)
def _class(characters: frozenset[str]) -> str:
    """With ranges, as the time to compile a pattern grows with its length."""
    ranges = []
    for _, numbered in groupby(enumerate(sorted(characters)), lambda each: ord(each[1]) - each[0]):
        run = [re.escape(character) for _, character in numbered]
        ranges.append("".join(run) if len(run) < 4 else f"{run[0]}-{run[-1]}")
    return f"[{''.join(ranges)}]" if ranges else "(?!)"


def _indicators(table: Data, local: Summary | None) -> str:
    pattern = ""
    for current, obsolete in zip(table.indicators, table.obsolete_indicators, strict=True):
        others = set(local.local_indicator_values if local else ()).difference(obsolete)
        pattern += one_of(others.union(current) if current or obsolete else _PRINTABLE)
    return pattern


def _subfields(table: Data, local: Summary | None, refused: Collection[str]) -> str:
    undefined = _PRINTABLE if table.open else local.local_subfield_codes if local else ()
    codes = set(table.once + table.many).union(undefined) & _PRINTABLE
    codes -= set(table.obsolete_subfields).union(refused)
    # A code that may not repeat is looked for in the rest of the field. Letters are the commonest.
    once = sorted(codes.intersection(table.once), key=lambda code: (code < "a", code))
    choices = [rf"{code}{_VALUE}(?![^\x1e]*\x1f{code})" for code in map(re.escape, once)]
    choices.insert(1, one_of(codes.difference(once)) + _VALUE)
    return rf"(?:\x1f(?:{'|'.join(choices)}))+{_POSSESSIVE}\x1f\x1e"


def _usual_fields(field: str, usual: Mapping[str, Sequence[str]]) -> Iterator[str]:
    """Those of the usual shapes that the pattern of a `field` matches."""
    for indicators, sequences in usual.items():
        samples = {
            each: indicators + "".join(f"\x1f{c}x" for c in each) + END.decode()
            for each in sequences
        }
        if sound := [
            each for each, text in samples.items() if re.fullmatch(field.encode(), text.encode())
        ]:
            yield re.escape(indicators) + _spelled_out(sound)


def _spelled_out(sequences: Sequence[str]) -> str:
    """Matches subfields with just these codes to the end of the field, with no need to look ahead."""
    rests = grouped([each[:1] for each in sequences], [each[1:] for each in sequences])
    choices = [
        re.escape(code) + _VALUE + _spelled_out(rest) if code else r"\x1e"
        for code, rest in rests.items()
    ]
    return rf"\x1f(?:{'|'.join(choices)})"


def _breaches(check: Check) -> Iterator[str]:
    """Each matches after the indicators of a field that fails the check in one way."""
    if check.test == "require":
        yield from map(_without, check.of)
    elif check.test == "forbid":
        yield _up_to(check.of)
    elif check.test == "count":
        if check.min == 1:
            yield _without(check.of)
        elif check.min:
            yield f"(?!(?:{_up_to_next(check.of)}){{{check.min}}})"
        if check.max is not None:
            yield f"(?:{_up_to_next(check.of)}){{{check.max + 1}}}"
    elif check.test == "order":
        for rank, code in enumerate(check.of, 1):
            yield _up_to_next(check.of[rank:]) + _up_to(code)
    elif check.test != "fits":
        # A test that is not known here leaves every field that it concerns to the plain path.
        yield ""


def _without(codes: Sequence[str]) -> str:
    """What is required most often comes first, and then nothing need be searched."""
    return rf"(?!\x1f{one_of(codes)}|{_up_to(codes)})"


def _up_to(codes: Sequence[str]) -> str:
    return rf"[^\x1e]*\x1f{one_of(codes)}"


def _up_to_next(codes: Sequence[str]) -> str:
    """Slower than `_up_to`, but it can match in one way only, so that nothing is tried twice."""
    return rf"[^\x1f]*+(?:\x1f(?!{one_of(codes)})[^\x1e\x1f]++)*\x1f{one_of(codes)}"
