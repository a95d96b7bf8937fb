"""Which coded values are current, obsolete or wrong: decided once, so that the targets agree."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from marcsmith.spec import patterns
from marcsmith.spec.model import Code, Content, Element, Format, Indicator, Local, Position
from marcsmith.support.identity import once_for_each


@dataclass(frozen=True, slots=True)
class Values:
    """Codes in the schema's order. An obsolete one gets a warning; any other, an error."""

    current: tuple[str, ...] = ()
    obsolete: tuple[str, ...] = ()

    @property
    def all(self) -> tuple[str, ...]:
        return self.current + self.obsolete


_NO_VALUES = Values()


def code_values(codes: Iterable[Code], former_codes: Iterable[Code] = ()) -> Values:
    codes = tuple(codes)
    if not (codes or former_codes):
        return _NO_VALUES
    current = dict.fromkeys(value for code in codes if not code.obsolete for value in code.values)
    every = dict.fromkeys(value for code in (*codes, *former_codes) for value in code.values)
    return Values(tuple(current), tuple(value for value in every if value not in current))


@once_for_each
def indicator_values(indicator: Indicator) -> Values:
    """Empty where any value passes. The values of a former meaning are obsolete."""
    if not indicator.codes:
        return Values()
    former_codes = (code for former in indicator.formerly for code in former.codes)
    return code_values(indicator.codes, former_codes)


def passing_indicator_values(indicator: Indicator, local: Local) -> tuple[str, ...]:
    """Those that give no error, or none where any value passes."""
    defined = indicator_values(indicator).all
    return defined and tuple(dict.fromkeys(defined + local.indicator_values))


def checked_positions(content: Content) -> list[tuple[Position, Values]]:
    """The positions that a validator looks at, with their codes.

    An obsolete position is not checked, but its codes are obsolete values of the current
    positions that lie where it was, as are the codes of a position's former meanings.
    """
    obsolete_positions = [position for position in content.positions if position.obsolete]
    checked = []
    for position in content.positions:
        own = position.content
        if position.obsolete or not (own.codes or own.codelists or own.pattern):
            continue
        values = code_values(own.codes)
        if own.codes:
            former = (
                value
                for old in (*position.formerly, *obsolete_positions)
                for value in _within(position, old)
            )
            obsolete = dict.fromkeys((*values.obsolete, *former))
            values = Values(values.current, tuple(v for v in obsolete if v not in values.current))
        checked.append((position, values))
    return checked


def retired_codes(
    element: Indicator | Position, beside: Iterable[Position] = ()
) -> dict[str, tuple[Code, Element | None]]:
    """By obsolete value, its code, and the former meaning of the place that it belonged to.

    `beside` are the positions of the same content. The latest meaning of a value wins.
    """
    found: dict[str, tuple[Code, Element | None]] = {}
    formers: list[Indicator | Position] = [
        *(each for each in beside if each.obsolete),
        *element.formerly,
    ]
    for former in formers:
        for code in former.codes:
            if isinstance(element, Position) and isinstance(former, Position):
                values = _within(element, replace(former, content=Content(codes=(code,))))
            else:
                values = list(code.values)
            found |= dict.fromkeys(values, (code, former))
    return found | {v: (code, None) for code in element.codes if code.obsolete for v in code.values}


def _within(position: Position, old: Position) -> list[str]:
    """What the codes of `old` leave in the characters of `position`."""
    start, stop = max(position.start, old.start), min(position.stop, old.stop)
    if start >= stop:
        return []
    values = code_values(old.content.codes).all
    pieces = [v if len(v) == 1 else v[start - old.start : stop - old.start] for v in values]
    return [
        part for piece in pieces for part in ([piece] if len(piece) == position.width else piece)
    ]


def codes_pattern(content: Content, values: Values, width: int | None = None) -> str | None:
    """A portable pattern for what the codes of `content` let pass without an error.

    `width` is that of a position, where a one-character code applies to each character.
    None where nothing is an error: there are no codes, or a code list, which only warns.
    """
    if not content.codes or content.codelists:
        return None
    whole, choices = list(values.all), []
    if width is not None and width > 1:
        whole = [value for value in values.all if len(value) > 1]
        if each := [value for value in values.all if len(value) == 1]:
            choices.append(f"{patterns.one_of(each)}{{{width}}}")
    if whole:
        choices.append(patterns.one_of(whole))
    if content.also:
        choices.append(content.also)
    return "|".join(choices)


def value_patterns(content: Content, values: Values, width: int | None = None) -> list[str]:
    """A value must match each of them: the content's own pattern, and that of its codes."""
    return [
        each
        for each in (content.pattern, codes_pattern(content, values, width))
        if each is not None
    ]


def taken_tags(format: Format) -> list[str]:
    """Those that look local, but that the format defines."""
    defined = (format.leader, *format.checked_fields)
    return [each.tag for each in defined if format.local.has_tag(each.tag)]


def identifying_values(format: Format) -> Values:
    """The values of `format.identified_by` that select this format."""
    place = format.identified_by
    for position, values in checked_positions(format.leader.content):
        if place is not None and (position.start, position.stop) == (place.start, place.stop):
            return values
    return Values()
