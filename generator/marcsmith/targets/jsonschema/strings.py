"""What a string must be, as a whole or at a position, without regard to whose it is."""

from collections.abc import Iterable, Sequence

from marcsmith.spec import accepted, patterns
from marcsmith.spec.model import Content, Place
from marcsmith.targets.json_text import Json
from marcsmith.targets.jsonschema import entries, regex

# All that a schema of any string has
ANNOTATIONS = {"title", "description", "deprecated", "type"}


def titled(title: str, demands: Iterable[Json]) -> Json:
    """A string that meets each set of keywords. Those that would clash go under `allOf`."""
    built: Json = {"title": title, "type": "string"}
    for keywords in demands:
        if built.keys().isdisjoint(keywords):
            built |= keywords
        else:
            built.setdefault("allOf", []).append({"title": title, **keywords})
    return built


def can_fail(string_schema: Json) -> bool:
    return not string_schema.keys() <= ANNOTATIONS


def of_lengths(lengths: Sequence[int]) -> Json:
    if not lengths:
        return {}
    gaps = [
        {"minLength": low + 1, "maxLength": high - 1}
        for low, high in zip(lengths, lengths[1:], strict=False)
        if high - low > 1
    ]
    between = {"not": entries.any_of(gaps)} if gaps else {}
    return {"minLength": lengths[0], "maxLength": lengths[-1], **between}


def fitting(content: Content) -> list[Json]:
    """For the whole value, its positions aside."""
    demands = [of_lengths(content.lengths)] if content.lengths else []
    if content.pattern is not None:
        demands.append(regex.whole(content.pattern))
    values = accepted.code_values(content.codes)
    if content.codes and not (content.codelists or content.also):
        demands.append({"enum": list(values.all)})
    elif codes := accepted.codes_pattern(content, values):
        demands.append(regex.whole(codes))
    if content.checksum and not demands:
        demands.append({"minLength": 1})
    return demands


def at(start: int, stop: int, pattern: str) -> Json:
    """The value reaches `stop`, and the characters from `start` on match."""
    return {"pattern": regex.piece(start, stop - start, pattern) or regex.NOTHING}


def cut_short(start: int, stop: int, wanted: Sequence[str]) -> list[Json]:
    """The ways in which a value ends inside a position, with a piece that matches each pattern."""
    return [
        {"maxLength": end, "allOf": [at(start, end, each) for each in wanted]}
        for end in range(start + 1, stop)
        if all(regex.piece(start, end - start, each) is not None for each in wanted)
    ]


def meeting(place: Place, values: Sequence[str], pattern: str | None, negated: bool) -> Json:
    """It has the place, and there is one of the values or matches; if `negated`, it does not."""
    if place.place:
        test = at(place.start, place.stop, patterns.one_of(values) if pattern is None else pattern)
    else:
        test = {"enum": list(values)} if pattern is None else regex.whole(pattern)
    return {"type": "string", **({"minLength": place.stop, "not": test} if negated else test)}
