"""Reads what `--ignore` names."""

import re
from collections.abc import Callable, Collection, Iterable
from typing import NamedTuple

from marcsmith.support.errors import MarcsmithError
from marcsmith.validation.verdict import AnyFault

_PLACE = r"([0-9A-Za-z]{3})?(?: ?[$‡ǂ](\S))?(?:/([0-9]{1,2})(?:-([0-9]{1,2}))?)?"
_FORMS = "a rule, a tag (650), a tag pattern (6XX), a subfield (650$k) or a position (LDR/17)"


class _Selector(NamedTuple):
    """What is None matches anything."""

    rule: str | None
    tag: re.Pattern[str] | None = None
    subfield: str | None = None
    positions: range | None = None

    def matches(self, fault: AnyFault) -> bool:
        tags = filter(None, [fault.tag, getattr(fault, "stands_for", None)])
        first = fault.position and int(fault.position.partition("-")[0])
        return (
            self.rule in (None, fault.rule)
            and self.subfield in (None, fault.subfield)
            and (self.positions is None or first in self.positions)
            and (self.tag is None or any(map(self.tag.fullmatch, tags)))
        )


def ignorer(wanted: Iterable[str], rules: Collection[str]) -> Callable[[AnyFault], bool] | None:
    # A comma after `$` is a subfield code.
    texts = [_unquoted(text) for each in wanted for text in re.split(r"(?<!\$),", _unquoted(each))]
    selectors = [_selector(text, rules) for text in texts]
    if not selectors:
        return None
    return lambda fault: any(each.matches(fault) for each in selectors)


def _unquoted(text: str) -> str:
    """Windows's cmd passes single quotes on. A quote after `$` is a subfield code."""
    return re.sub(r"""^[\s'"‘’“”]+|(?<!\$)[\s'"‘’“”]+$""", "", text)


def _selector(text: str, rules: Collection[str]) -> _Selector:
    name, colon, place = text.partition(":")
    rule = next((each for each in rules if each.lower() == name.lower()), None)
    if rule and not colon:
        return _Selector(rule)
    match = re.fullmatch(_PLACE, place if rule else text)
    if not (match and (match[1] or match[2])):
        raise MarcsmithError(f'cannot ignore "{text}": {_advice(name, rules)}')
    tag, subfield, first, last = match.groups()
    positions = range(int(first), int(last or first) + 1) if first else None
    pattern = re.compile(re.sub("[Xx]", ".", tag), re.IGNORECASE) if tag else None
    return _Selector(rule, pattern, subfield, positions)


def _advice(name: str, rules: Collection[str]) -> str:
    from difflib import get_close_matches

    if name not in rules and (near := get_close_matches(name, rules, 1)):
        return f"did you mean {near[0]}?"
    return f"name {_FORMS}. The rules are {', '.join(sorted(rules))}"
