"""A field, with its indicators, subfields and variants."""

from dataclasses import replace
from itertools import combinations

from marcsmith.spec.accepted import indicator_values
from marcsmith.spec.build import elements, rules
from marcsmith.spec.build.conditions import ON_A_FIELD, Scope, conditions
from marcsmith.spec.build.content import check_reach, codes, content, expand, restricted
from marcsmith.spec.build.conventions import conventions
from marcsmith.spec.build.elements import Context
from marcsmith.spec.fields import FieldTree, example_fields, examples_of
from marcsmith.spec.model import (
    Condition,
    Example,
    Field,
    Forbid,
    Indicator,
    Location,
    Require,
    Rule,
    StandsFor,
    Subfield,
    Text,
    Variant,
)
from marcsmith.spec.tree import Entries, Word, is_true

_DATA_KEYS = ("indicator1", "indicator2", "subfields", "stands_for", "open", "display")
_CONTROL_KEYS = ("length", "pattern", "checksum", "codes", "codelist", "positions", "variants")
ANY_VALUE = Text("Any value", "Toute valeur")


def field(context: Context, found: FieldTree, node: Entries | None = None) -> Field:
    """The field of `found`, or with `node`, one of its former meanings."""
    node = found.tree if node is None else node
    tag, gaps_before = str(found.tag), context.gaps
    shared = elements.shared(context, node, f"field {tag}")
    control = is_true(node.get("control"))
    _check_kind(context, node, control)
    built = Field(
        tag=tag,
        file=found.file,
        family=str(found.family) if found.family else None,
        control=control,
        repeatable=elements.optional_flag(node, "repeatable"),
        required=is_true(node.get("required")),
        required_when=_required_when(context, node.get("required")),
        forbidden=is_true(node.get("forbidden")),
        official_page=_official_page(context, node),
        repairs=context.repairs(node, "repairs"),
        formerly=elements.formerly(context, node, lambda former: field(context, found, former)),
        **shared,
    )
    _check_flags(context, node, built, f"field {tag}", lenient=False)
    built = (_with_control_parts if control else _with_data_parts)(context, node, built)
    if context.gaps > gaps_before:
        # Against a field with a piece missing, its examples would only repeat the problem.
        return built
    examples = (_example(context, each) for each in examples_of(node, tag))
    return replace(built, examples=tuple(examples))


def _required_when(context: Context, node: object) -> tuple[Condition, ...]:
    if not isinstance(node, Entries):
        return ()
    return conditions(context, node, Scope('"required"', ("position",)))


def _example(context: Context, node: Word | Entries) -> Example:
    first, *companions = (Example(str(each), each.at) for each in example_fields(node))
    if isinstance(node, Word):
        return first
    return replace(
        first,
        companions=tuple(companions),
        comment=elements.optional_text(context, node, "comment"),
        language=str(node["lang"]) if "lang" in node else None,
    )


def with_page_of_format(context: Context, built: Field, format_tree: Entries) -> Field:
    """The standard has no page for a local field, and seldom one for an obsolete field."""
    page = _official_page(context, format_tree)
    if page is None or built.official_page or built.obsolete or built.file.startswith("profile"):
        return built
    en, fr = (each.replace("{tag}", built.tag) for each in (page.en, page.fr))
    return replace(built, official_page=Text(en, fr))


def _official_page(context: Context, node: Entries) -> Text | None:
    page = node.get("official_page")
    return None if page is None else elements.text(context, page, title=True)


def _check_kind(context: Context, node: Entries, control: bool) -> None:
    advice = "a control field cannot have" if control else 'only with "control: true" has a field'
    for key in _DATA_KEYS if control else _CONTROL_KEYS:
        if key in node and not node.damaged:
            context.report(node[key].at, "misplaced-key", f'{advice} "{key}"')


def _check_flags(
    context: Context, node: Entries, element: Field | Subfield, what: str, lenient: bool
) -> None:
    if not (element.obsolete or element.forbidden or lenient):
        context.require(node, "repeatable", what)
    if element.required and element.forbidden:
        other = node["required"].at
        message = f"{what} is forbidden here and required at {other.file}:{other.line}"
        context.report(node["forbidden"].at, "contradiction", message)


def _with_control_parts(context: Context, node: Entries, built: Field) -> Field:
    own = content(context, node)
    scope = Scope("a variant", ("position",))
    variants = []
    for name, member in elements.members(context, node, "variants"):
        context.require(member, "when", f'the variant "{name}"')
        variant = Variant(
            name=str(name),
            short_name=str(member["short_name"]) if "short_name" in member else None,
            when=conditions(context, member, scope),
            content=content(context, member),
            **elements.shared(context, member, f'the variant "{name}"'),
        )
        check_reach(context, variant.content.positions, own.lengths)
        variants.append(variant)
    for first, second in combinations([each for each in variants if each.when], 2):
        if not _exclusive(first, second):
            message = f'"{first.name}" and "{second.name}" can both apply to one record'
            context.report(second.source, "variants-overlap", message)
    built = replace(built, content=own, variants=tuple(variants))
    own_rules = rules.rules(context, _own_rules(context, node), rule_scope(context, built))
    return replace(built, rules=own_rules, conventions=conventions(context, node))


def rule_scope(context: Context, host: Field, lenient: bool = False) -> Scope:
    """`lenient` passes over a subfield that the field lacks."""
    defined = [subfield.code for subfield in host.subfields]

    def codes(name: Word, at: Location) -> tuple[str, ...]:
        named = tuple(c for c in expand(name) if len(c) == 1 and (host.open or c in defined))
        if len(expand(name)[0]) > 1:
            message = f"{name} is no subfield code; a rule on which fields occur is the format's"
            context.report(at, "undefined-subfield", message)
        elif not named and not lenient:
            message = f"{host.tag} has no subfield ${name}; it has {' '.join(defined) or 'none'}"
            context.report(at, "undefined-subfield", message)
        return named

    if host.control:
        return Scope("a control field's rule", ("position", "field", "variant"), codes, host)
    return Scope("a field's rule", (*ON_A_FIELD, "field"), codes, host)


def _own_rules(context: Context, node: Entries) -> list[Entries]:
    for rule in (each for each in node.get("rules", ()) if "each" in each):
        context.report(rule["each"].at, "misplaced-key", '"each" is for the rules of a format')
    return list(node.get("rules", ()))


def _exclusive(first: Variant, second: Variant) -> bool:
    for one, other in ((a, b) for a in first.when for b in second.when if a.place == b.place):
        if one.negated:
            one, other = other, one
        left = set(one.values)
        left = left - set(other.values) if other.negated else left & set(other.values)
        if not one.negated and not left:
            return True
    return False


def _with_data_parts(context: Context, node: Entries, built: Field) -> Field:
    own_subfields = subfields(context, node, "subfields", lenient=built.obsolete)
    defined = [subfield.code for subfield in own_subfields]
    is_open = is_true(node.get("open")) or not defined
    incomplete = node.damaged or getattr(node.get("subfields"), "damaged", False)

    built = replace(built, subfields=own_subfields, open=is_open)
    scope = rule_scope(context, built, lenient=incomplete)
    display = node.get("display", {})
    stands_for = node.get("stands_for", {})
    link_codes = scope.names(stands_for["subfield"], node.at) if "subfield" in stands_for else ()
    built = replace(
        built,
        indicators=tuple(_indicator(context, n, node.get(f"indicator{n}")) for n in (1, 2)),
        stands_for=(
            StandsFor(subfield=link_codes[0], unpaired=str(stands_for.get("unpaired", "")))
            if link_codes
            else None
        ),
        rules=rules.rules(context, _own_rules(context, node), scope),
        conventions=conventions(context, node),
        dash_before=tuple(c for c in elements.words(display.get("dash_before")) if c in defined),
        hidden_in_display=tuple(c for c in elements.words(display.get("hide")) if c in defined),
    )
    return replace(built, rules=_checked_rules(context, node, built))


def _check_indicator_values(context: Context, node: Entries, built: Field, rule: Rule) -> None:
    for condition in (each for each in rule.when if each.kind.startswith("indicator")):
        defined = indicator_values(built.indicators[int(condition.kind[-1]) - 1]).all
        # A value that `restrict` took away only leaves the rule idle.
        if defined and not (node[condition.kind].damaged or "restrict" in node[condition.kind]):
            for value in (each for each in condition.values if each not in defined):
                message = (
                    f'{condition.kind} of {built.tag} has no value "{value.replace(" ", "#")}"'
                )
                context.report(rule.source, "undefined-code", message)


def _checked_rules(context: Context, node: Entries, built: Field) -> tuple[Rule, ...]:
    kept: list[Rule] = []
    required = {each.code for each in built.subfields if each.required}
    forbidden = {each.code for each in built.subfields if each.forbidden}
    for rule in built.rules:
        with context.excused(rule.source, rule.severity) as misfits:
            _check_indicator_values(context, node, built, rule)
        kept += [] if misfits else [rule]
        if (
            not rule.when
            and rule.severity in (None, "error")
            and isinstance(rule, Require | Forbid)
        ):
            (required if isinstance(rule, Require) else forbidden).update(rule.of)
            for code in required & forbidden & set(rule.of):
                message = f"{built.tag} ${code} is both required and forbidden"
                context.report(rule.source, "contradiction", message)
    return tuple(kept)


def _indicator(context: Context, number: int, node: Entries | None) -> Indicator:
    if node is None:
        return Indicator(number=number, label=ANY_VALUE)
    own_codes = codes(context, node, width=1)
    formerly = elements.formerly(context, node, lambda each: _indicator(context, number, each))
    if "restrict" in node:
        own_codes = restricted(context, node, own_codes, width=1)
        formerly = tuple(replace(former, codes=()) for former in formerly)
    shared = elements.shared(context, node, f"indicator {number}")
    return Indicator(number=number, codes=own_codes, formerly=formerly, **shared)


def subfields(context: Context, node: Entries, key: str, lenient: bool) -> tuple[Subfield, ...]:
    """Letters first, then digits, as the standard lists them. `lenient` waives `repeatable`."""

    def build(code: str, member: Entries) -> Subfield:
        subfield = Subfield(
            code=code,
            repeatable=elements.optional_flag(member, "repeatable"),
            required=is_true(member.get("required")),
            forbidden=is_true(member.get("forbidden")),
            content=content(context, member),
            formerly=elements.formerly(context, member, lambda former: build(code, former)),
            **elements.shared(context, member, f"subfield ${code}"),
        )
        _check_flags(context, member, subfield, f"subfield ${code}", lenient)
        return subfield

    ranges_first = sorted(elements.members(context, node, key), key=lambda pair: -len(pair[0]))
    trees = {
        code: member for name, member in ranges_first for code in expand(name) if len(code) == 1
    }
    in_order = sorted(trees, key=lambda code: (not code.isalpha(), not code.isdigit(), code))
    return tuple(build(code, trees[code]) for code in in_order)
