"""`records` in schema.yaml: what a reader must know before any rule is checked."""

import re
from collections.abc import Iterable

from marcsmith.spec.build import elements
from marcsmith.spec.build.content import printed_place, span
from marcsmith.spec.build.elements import Context
from marcsmith.spec.model import EncodingClaim, ForeignSign, Format, RecordFacts
from marcsmith.spec.resolve import tag_matches
from marcsmith.spec.tree import Entries

_PLACE = re.compile(r"(...)(?:\$(.))?(?:/(.*))?")


def record_facts(
    context: Context, settings: Entries, packaged: Entries, formats: Iterable[Format]
) -> RecordFacts:
    """A schema that says nothing, and has the packaged one's typical fields, follows that one."""
    tag_sets = [set(format.by_tag) for format in formats]
    inherited = packaged["records"]
    if not any(tags.intersection(inherited["typical"]) for tags in tag_sets):
        inherited = {"identifier": inherited["identifier"]}
    node = {**inherited, **settings.get("records", {})}
    signs = (_sign(context, each) for each in node.get("foreign", ()) if not each.damaged)
    encoding = node.get("encoding")
    return RecordFacts(
        identifier=_split(node["identifier"])[:2],
        encoding=_claim(context, encoding) if encoding and not encoding.damaged else None,
        typical=elements.words(node.get("typical")),
        foreign=tuple(sign for sign in signs if not any(_is_own(sign, t) for t in tag_sets)),
    )


def _split(place: str) -> tuple[str, str | None, str]:
    match = _PLACE.fullmatch(place)
    assert match is not None
    return match[1], match[2], match[3]


def _claim(context: Context, node: Entries) -> EncodingClaim:
    tag, subfield, positions = _split(node["place"])
    start, stop = span(positions)
    utf8, marc8 = (
        node[key].replace("#", " ") if key in node else None for key in ("utf8", "marc8")
    )
    for value in (each for each in (utf8, marc8) if each and len(each) != stop - start):
        context.report(node.at, "invalid-code", f'"{value}" is not as wide as {node["place"]}')
    return EncodingClaim(tag, subfield, printed_place(start, stop), start, stop, utf8 or "", marc8)


def _sign(context: Context, node: Entries) -> ForeignSign:
    starts = node.get("starts", {})
    return ForeignSign(
        name=str(node["name"]),
        lacks=elements.words(node["lacks"]),
        has=tuple(tag.replace("x", "X") for tag in elements.words(node.get("has"))),
        starts=tuple((str(tag), elements.pattern(context, starts, tag) or "") for tag in starts),
    )


def _is_own(sign: ForeignSign, tags: set[str]) -> bool:
    """A dialect is not foreign to a schema that has a format for it."""
    named = [*sign.has, *(tag for tag, _ in sign.starts)]
    has_all = all(any(tag_matches(each, tag) for tag in tags) for each in named)
    return has_all and tags.isdisjoint(sign.lacks)
