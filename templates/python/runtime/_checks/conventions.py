"""Input conventions, whose breach is a notice."""

from collections.abc import Sequence
from typing import NamedTuple

from .._tables import Nonfiling, TextCheck, When
from .content import matcher
from .fault import Fault, fault
from .nonfiling import Articles, articles_of
from .places import Places, meet


class Applied(NamedTuple):
    """A convention, as it applies to one shape of field."""

    convention: TextCheck | Nonfiling
    origin: str
    # The conditions that only the record can answer
    when: tuple[When, ...]
    indexes: tuple[int, ...]
    articles: Articles | None = None
    nonfiling_count: int = 0


def applied(
    convention: TextCheck | Nonfiling,
    origin: str,
    indicators: Sequence[str | None],
    codes: Sequence[str],
) -> Applied | None:
    when = tuple(condition for condition in convention.when if "/" in condition.on)
    if isinstance(convention, Nonfiling):
        count = indicators[convention.indicator - 1]
        if not (count and count in "0123456789" and convention.subfield in codes):
            return None
        index = codes.index(convention.subfield)
        return Applied(convention, origin, when, (index,), articles_of(convention), int(count))
    indexes = [index for index, code in enumerate(codes) if code in convention.of]
    if convention.look_at == "last":
        indexes = indexes[-1:]
    elif convention.look_at == "before":
        indexes = [index - 1 for index in indexes if index]
    return Applied(convention, origin, when, tuple(indexes)) if indexes else None


def convention_faults(
    conventions: Sequence[Applied], codes: Sequence[str], values: Sequence[str], places: Places
) -> list[Fault]:
    found = []
    for convention, origin, when, indexes, articles, count in conventions:
        if when and not meet(places, when):
            continue
        if isinstance(convention, TextCheck):
            matches, avoids = convention.matches, convention.avoids
            for index in indexes:
                value = values[index]
                if (matches is not None and not matcher(matches)(value)) or (
                    avoids is not None and matcher(avoids)(value)
                ):
                    where = {"subfield": codes[index], "subfield_index": index}
                    found.append(fault("convention", value=value, origin=origin, **where))
        elif articles:
            language = places[convention.language] if convention.language else None
            if each := articles.count_fault(
                values[indexes[0]], count, language if isinstance(language, str) else None
            ):
                found.append(each._replace(indicator=convention.indicator, origin=origin))
    return found
