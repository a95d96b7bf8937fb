"""A format: its fields, families and record rules."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import combinations

from marcsmith.spec import model
from marcsmith.spec.accepted import identifying_values
from marcsmith.spec.build import elements, hosting, rules
from marcsmith.spec.build.conditions import Scope, is_block, place
from marcsmith.spec.build.elements import Context
from marcsmith.spec.build.field import subfields
from marcsmith.spec.model import LEADER, Family, Field, Format, Local, Location, Place, Text
from marcsmith.spec.resolve import tag_matches
from marcsmith.spec.tree import Entries, Word, listed

# Windows cannot hold a file of these names, and each field gets files named after its tag.
_DEVICE_NAMES = ("AUX", "CON", "NUL", "PRN")


def local(context: Context, settings: Entries) -> Local:
    node = settings.get("local", {})
    return Local(
        tags=elements.pattern(context, node, "tags"),
        indicator_values=elements.words(node.get("indicator_values")),
        subfield_codes=elements.words(node.get("subfield_codes")),
    )


def family(context: Context, root: Entries) -> Family:
    own = Entries({key: root[key] for key in ("label", "definition") if key in root})
    own.at, own.damaged = root.at, root.damaged
    tags = tuple(sorted(map(str, root.get("fields", ()))))
    return Family(name=str(root["family"]), tags=tags, **elements.shared(context, own, "a family"))


def format(
    context: Context,
    name: str,
    node: Entries,
    fields: Iterable[Field],
    families: Iterable[Family],
    local: Local,
) -> Format:
    by_tag, own_rules = {each.tag: each for each in fields}, []
    for rule in node.get("rules", ()):
        if not hosting.is_about_fields(rule):
            own_rules.append(rule)
        elif not context.resolver.lost_a_file:
            with context.excused(rule.at, rule.get("severity")):
                hosting.hand_over(context, rule, by_tag, local)
    by_tag = dict(sorted(by_tag.items()))
    leader = by_tag.pop(LEADER, None) or _missing_leader(context, node)
    if not leader.control:
        context.report(leader.source, "missing-key", 'the leader needs "control: true"')

    def tags(pattern: Word, at: Location) -> tuple[str, ...]:
        named = (pattern,) if pattern in by_tag else [t for t in by_tag if tag_matches(pattern, t)]
        if not named and local.has_tag(pattern) and not is_block(pattern):
            return (str(pattern),)
        if not named and not context.resolver.lost_a_file:
            hint = f'; for local fields too, write {{tag: "{pattern}"}}' * is_block(pattern)
            context.report(at, "undefined-field", f"the {name} format has no field {pattern}{hint}")
        return tuple(map(str, named))

    scope = Scope("a format's rule", ("field", "position"), tags)
    built = Format(
        name=name,
        leader=leader,
        fields=tuple(by_tag.values()),
        families=tuple(sorted(families, key=lambda each: each.name)),
        rules=(*_required(by_tag.values()), *rules.rules(context, own_rules, scope)),
        regradings=tuple(_regradings(context, node)),
        repairs=context.repairs(node, "repairs"),
        local=local,
        identified_by=place(node["identified_by"]) if "identified_by" in node else None,
        entered_on=place(node["entered_on"]) if "entered_on" in node else None,
        named_by=tuple(t for each in listed(node.get("named_by")) for t in tags(each, each.at)),
        blocks={str(k): elements.text(context, v) for k, v in node.get("blocks", {}).items()},
        control_subfields=subfields(context, node, "control_subfields", lenient=True),
        **elements.shared(context, node, "a format"),
    )
    _check_names(context, built)
    return built if context.resolver.lost_a_file else _with_places_checked(context, built)


def _required(fields: Iterable[Field]) -> Iterator[model.Require]:
    for each in (field for field in fields if field.required_when and not field.forbidden):
        yield model.Require(of=(each.tag,), when=each.required_when, source=each.source)


def _regradings(context: Context, node: Entries) -> Iterator[model.Regrading]:
    for key, severity in node.get("severities", {}).items():
        rule, _, where = key.partition(":")
        profile = context.profile_by_file.get(severity.at.file)
        yield model.Regrading(rule, place(where) if where else None, str(severity), profile)  # type: ignore[arg-type]


def _missing_leader(context: Context, node: Entries) -> Field:
    if not context.resolver.lost_a_file:
        context.report(
            node.at, "missing-key", f'a format needs a leader: a file with "tag: {LEADER}"'
        )
    return Field(tag=LEADER, file="", label=Text(LEADER, LEADER), control=True)


def _check_names(context: Context, built: Format) -> None:
    seen: set[str] = set()
    named = [(field.tag, field.source) for field in built.by_tag.values()]
    for name, at in named + [(family.name, family.source) for family in built.families]:
        if name.upper() in _DEVICE_NAMES:
            context.report(at, "invalid-name", f"Windows cannot have a file named {name}")
        elif name.upper() in seen:
            context.report(at, "duplicate-name", f"{name} is taken, if letter case is set aside")
        seen.add(name.upper())


def _with_places_checked(context: Context, built: Format) -> Format:
    def check(place: Place | None, at: Location, host: Field | None = None) -> None:
        if place is None or place.indicator:
            return
        owner = built.by_tag.get(place.tag) if place.tag else host
        if place.place and place.start >= place.stop:
            context.report(at, "invalid-position", f"{place.place} runs backwards")
        elif place.subfield and (
            owner is None and (not place.tag or built.local.has_tag(place.tag))
        ):
            return
        elif owner is None or owner.control == bool(place.subfield):
            kind = "data" if place.subfield else "control"
            message = f"{place} needs a {kind} field {place.tag} in the {built.name} format"
            context.report(at, "undefined-field", message)
        elif place.subfield and place.tag and not (owner.open or owner.subfield(place.subfield)):
            context.report(at, "undefined-subfield", f"{place.tag} has no ${place.subfield}")
        elif owner.control and place.stop > max(owner.content.lengths or [place.stop]):
            context.report(at, "invalid-position", f"{place.tag} has no position {place.place}")

    def check_tags(selectors: Iterable[model.Selector], at: Location) -> None:
        for tag in (tag for each in selectors for tag in each.written if not is_block(tag)):
            if tag not in built.by_tag and not built.local.has_tag(tag):
                context.report(at, "undefined-field", f"the {built.name} format has no field {tag}")

    def check_part(part: model.Rule | model.Variant | model.Convention, host: Field | None) -> None:
        for condition in part.when:
            check(condition.place, part.source, host)
            check_tags(condition.selectors, part.source)
        if isinstance(part, model.Select):
            check_tags(part.selectors, part.source)
        elif isinstance(part, model.CheckAt | model.Compare):
            for each in (part.place, *getattr(part, "others", ())):
                check(each, part.source, host)

    def fits(rule: model.Rule, host: Field | None) -> bool:
        with context.excused(rule.source, rule.severity) as misfits:
            check_part(rule, host)
        return not misfits

    def checked(field: Field) -> Field:
        parts: list[model.Variant | model.Convention] = [*field.variants, *field.conventions]
        for part in parts:
            check_part(part, field)
        kept = tuple(rule for rule in field.rules if fits(rule, field))
        return field if len(kept) == len(field.rules) else replace(field, rules=kept)

    check(built.entered_on, built.source)
    if built.identified_by and not (
        built.identified_by.tag == LEADER and identifying_values(built).all
    ):
        message = f'"identified_by" names a position of the leader that has codes, not {built.identified_by}'
        context.report(built.source, "invalid-position", message)
    return replace(
        built,
        leader=checked(built.leader),
        fields=tuple(map(checked, built.fields)),
        rules=tuple(rule for rule in built.rules if fits(rule, None)),
    )


def check_identities(context: Context, formats: Iterable[Format]) -> None:
    for first, second in combinations(formats, 2):
        shared = sorted(set(identifying_values(first).all) & set(identifying_values(second).all))
        if shared and first.identified_by == second.identified_by:
            message = f'{first.identified_by} "{shared[0]}" also selects the {first.name} format'
            context.report(second.leader.source, "contradiction", message)
