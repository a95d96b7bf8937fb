"""Hands each rule of a format that is about single fields to those fields."""

from dataclasses import replace

from marcsmith.spec.build import elements, rules
from marcsmith.spec.build.conditions import every_tag, is_block, place
from marcsmith.spec.build.content import expand
from marcsmith.spec.build.elements import Context
from marcsmith.spec.build.field import ANY_VALUE, rule_scope
from marcsmith.spec.model import Field, Indicator, Local, Text
from marcsmith.spec.tree import Entries, Word, entries, listed

_LOCAL_FIELD = Text("Local field", "Zone locale")


def is_about_fields(node: Entries) -> bool:
    return any(key in node for key in ("each", "check", *rules.RELATIONS))


def hand_over(context: Context, node: Entries, by_tag: dict[str, Field], local: Local) -> None:
    """A profile's rule also reaches local tags, and so defines them as fields open to anything."""
    profile, taken = elements.profile_of(context, node), False
    for tag, (in_block, control) in _hosts(context, node).items():
        host = by_tag.get(tag)
        unchecked = host is None or (host.obsolete and not host.profile)
        if unchecked and local.has_tag(tag) and (profile or not in_block):
            host = _local_field(tag, control, profile, host, node)
        if host is None and not in_block:
            context.report(node.at, "undefined-field", f"this format has no field {tag}")
        if host is None or (in_block and (host.control or host.stands_for)):
            continue
        scope = rule_scope(context, host, lenient=in_block)
        if added := rules.rules(context, [_for_host(node, tag)], scope):
            by_tag[tag] = host.with_rules(tuple(dict.fromkeys(host.rules + added)))
            taken = True
    if "each" in node and not (taken or node.damaged):
        context.report(node.at, "undefined-subfield", "no field here has what this rule names")


def _hosts(context: Context, node: Entries) -> dict[str, tuple[bool, bool]]:
    """By tag, whether it is one of several, and whether the rule takes it for a control field."""
    if "each" in node:
        tags = elements.words(node["each"])
        several = len(tags) > 1 or any(map(is_block, tags))
        return {t: (several, False) for t in every_tag(tags) if t in tags or t[:2] != "00"}
    firsts: list[Word] = listed(node.get("check", {}).get("of"))
    firsts = firsts + [each for key in rules.RELATIONS for each in node.get(key, ())[:1]]
    hosts = {}
    for written in firsts:
        where = place(expand(written)[0])
        if where.tag:
            hosts[where.tag] = (False, not where.subfield)
        else:
            message = f'name {written} with its tag, as in 040$a, or give the rule "each"'
            context.report(written.at, "invalid-position", message)
    return hosts


def _for_host(node: Entries, tag: str) -> Entries:
    """Without what the rule asks of other fields."""
    if "each" in node:
        return node
    own = {k: v for k, v in node.items() if k not in rules.RELATIONS or v[:1] and v[0][:3] == tag}
    check = own.pop("check", {})
    if places := [each for each in listed(check.get("of")) if each[:3] == tag]:
        own["check"] = entries({**check, "of": places}, check.at, check.damaged)
    return entries(own, node.at, node.damaged)


def _local_field(
    tag: str, control: bool, profile: str | None, former: Field | None, node: Entries
) -> Field:
    return Field(
        tag=tag,
        file=f"profile {profile}" if profile else node.at.file,
        label=_LOCAL_FIELD,
        profile=profile,
        source=node.at,
        control=control,
        repeatable=True,
        open=not control,
        indicators=() if control else tuple(Indicator(number=n, label=ANY_VALUE) for n in (1, 2)),
        formerly=(*former.formerly, replace(former, formerly=())) if former else (),
    )
