"""The rules for data fields that are defined and well formed.

Neighbouring tags share a rule: few enough that it is quick to run, and enough that the whole is
quick to compile.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from marcsmith.checks.alternates import Alternate, alternates_of, originals_of
from marcsmith.spec.model import Field
from marcsmith.targets.schematron.designators import TAG, Tables
from marcsmith.targets.schematron.rule import Rule
from marcsmith.targets.xml_rules import alternates, checks, paths
from marcsmith.targets.xml_rules.assertion import Assertion
from marcsmith.targets.xml_rules.xpath import TRUE, all_of, any_of, implies, where

MAX_TAGS = 32
MAX_ASSERTIONS = 16

# By assertion, the tags that it binds. In a rule, `$tag` is the tag whose definition applies.
Bound = dict[Assertion, list[str]]


def data_rules(tables: Tables) -> Iterator[Rule]:
    setting = tables.setting
    originals = originals_of(setting.format)
    own = _bound(tables, originals)
    for tags in _runs(own, [each.tag for each in originals]):
        assertions = (*tables.assertions(tags), *_on_field(own, tags))
        variables = (("tag", "string(@tag)"), *tables.variables(tags))
        yield Rule(f"marc:datafield[{_is_listed('@tag', tags)}]", assertions, variables)
    for alternate in alternates_of(setting.format):
        yield from _alternate_rules(tables, alternate, own)
    yield from _on_subfields(own, "../@tag")


def _alternate_rules(tables: Tables, alternate: Alternate, own: Bound) -> Iterator[Rule]:
    """Adds to `own` what the alternate asks of the fields that link to it."""
    setting, tags = tables.setting, [each.tag for each in alternate.originals]
    bound = _bound(tables, alternate.originals, alternate)
    link, on_link = paths.subfields(setting, alternate.link.code), []
    for each in alternates.link_assertions(setting, alternate):
        if each.variables:
            bound[each] = tags
        else:
            on_link.append(each)
    if pairing := list(alternates.pairing_assertions(setting, alternate)):
        on_link.append(replace(pairing[0], on=None))
        (name, text), (other, _), number = pairing[1].variables
        from_link = replace(
            pairing[1],
            on=link,
            when=alternates.links_to(setting, alternate, alternate.field.tag),
            test=where("parent::*", pairing[1].test),
            variables=((name, text.replace("(", "(../", 1)), (other, "string(../@tag)"), number),
        )
        own[from_link] = tags
    assertions = (*on_link, *tables.assertions(link=alternate.link.code), *_on_field(bound))
    variables = (("tag", f"substring({link}, 1, 3)"), *tables.variables())
    yield Rule(paths.element_of(alternate.field), assertions, variables)
    in_alternate = f"../@tag = '{alternate.field.tag}'"
    yield from _on_subfields(bound, f"substring(../{link}, 1, 3)", in_alternate)


def _bound(tables: Tables, fields: Iterable[Field], alternate: Alternate | None = None) -> Bound:
    def assertions(field: Field) -> Iterator[Assertion]:
        seen = alternate.view_of(field) if alternate else field
        nameless = replace(seen, tag=TAG, label=tables.label)
        for each in dict.fromkeys(checks.subfield_assertions(tables.setting, nameless, False)):
            if each.whole_test != TRUE:
                yield each

    bound: Bound = defaultdict(list)
    made_from = (tables.label.en, tables.label.fr, alternate.field if alternate else "")
    for field in fields:
        for each in tables.setting.piece(assertions(field), field, *made_from):
            bound[each].append(field.tag)
    return bound


def _runs(bound: Bound, tags: list[str]) -> Iterator[list[str]]:
    by_tag = defaultdict(set)
    for number, (each, own) in enumerate(bound.items()):
        for tag in () if each.on and each.variables else own:
            by_tag[tag].add(number)
    run: list[str] = []
    asked: set[int] = set()
    for tag in tags:
        more = asked | by_tag[tag]
        if run and (len(run) == MAX_TAGS or len(more) > max(MAX_ASSERTIONS, len(asked))):
            yield run
            run, more = [], by_tag[tag]
        run.append(tag)
        asked = more
    if run:
        yield run


def _on_field(bound: Bound, among: list[str] | None = None) -> Iterator[Assertion]:
    for each, tags in bound.items():
        own = tags if among is None else [tag for tag in among if tag in tags]
        if own and not (each.on and each.variables):
            binds = TRUE if own == among else _is_listed("$tag", own) if among else _binds(own)
            # A subfield that most of these fields may have is seldom there, so that is asked first.
            first = each.on if each.on and binds != TRUE and len(own) > MAX_TAGS / 3 else TRUE
            yield replace(each, when=all_of([first, binds, each.when]))


def _on_subfields(bound: Bound, tag: str, in_field: str = TRUE) -> Iterator[Rule]:
    """A variable belongs to a rule, so a subfield that needs some is the context of its own."""
    tags_by_code: dict[str, list[str]] = defaultdict(list)
    assertions = []
    for each, tags in bound.items():
        if each.on and each.variables:
            code = each.on.removeprefix("marc:subfield[")[:-1]
            tags_by_code[code] += tags
            meets = TRUE if each.when == TRUE else where("parent::*", each.when)
            test = implies(all_of([code, _binds(tags), meets]), each.test)
            assertions.append(replace(each, test=test, when=TRUE, on=None))
    # Most subfields are turned away by one look at their tag, and one at their code.
    everywhere = [code for code, own in tags_by_code.items() if len(set(own)) > 3 * MAX_TAGS]
    few = {code: own for code, own in tags_by_code.items() if code not in everywhere}
    here = any_of(all_of([code, _is_listed(tag, own)]) for code, own in few.items())
    near = _is_listed(tag, (each for own in few.values() for each in own))
    wanted = any_of([*everywhere, all_of([near, here])])
    yield Rule(f"marc:subfield[{all_of([in_field, wanted])}]", tuple(assertions), (("tag", tag),))


def _binds(tags: list[str]) -> str:
    return paths.is_among("$tag", tags)


def _is_listed(tag: str, tags: Iterable[str]) -> str:
    """Quicker than `is_among`, and the same for a tag that is well formed."""
    listed = list(dict.fromkeys(tags))
    return (
        f"{tag} = '{listed[0]}'" if len(listed) == 1 else f"contains('{' '.join(listed)}', {tag})"
    )
