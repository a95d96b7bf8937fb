"""One rule for all data fields, which looks each tag up in tables.

The usual processor searches the whole schema for each diagnostic, so its time to compile grows
with the square of the number of assertions. With a rule for each tag it takes ten times as long.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace

from marcsmith.checks.alternates import Alternate, originals_of
from marcsmith.checks.lowering import field_checks, unrepeatable
from marcsmith.spec import accepted
from marcsmith.spec.model import Field, Text
from marcsmith.targets.schematron.rule import Rule, slot
from marcsmith.targets.xml_rules import checks, paths
from marcsmith.targets.xml_rules.alternates import link_text, links_to
from marcsmith.targets.xml_rules.assertion import Assertion, Setting
from marcsmith.targets.xml_rules.xpath import all_of, any_of, unused_character

_TAG = slot("$tag")
# The other tables are read for a message alone, and so only when an assertion fails.
_ALWAYS_READ = ("ind1", "ind2", "codes", "unrepeatable")


def constants(setting: Setting) -> dict[str, str]:
    """The text of each variable of the whole schema that the rule reads."""
    local = setting.format.local
    return {
        "local-indicators": "".join(local.indicator_values),
        "local-codes": "".join(local.subfield_codes),
        **{f"{name}-by-tag": text for name, (_, text) in _tables(setting).items()},
    }


def data_rules(setting: Setting, alternates: list[Alternate]) -> tuple[Rule, list[Rule]]:
    """The rule for all, and those for the fields with check digits, which need variables."""
    cells = dict(_look_ups(setting))
    label = Text(slot(cells["label-en"]), slot(cells["label-fr"]))
    # For each assertion and tag: the tags of the elements that it binds, its own or an alternate's.
    bound: dict[Assertion, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    numbers = []
    for field in originals_of(setting.format):
        views = {field.tag: (f"@tag = '{field.tag}'", field)}
        for alternate in alternates:
            named = f"@tag = '{alternate.field.tag}' and {links_to(setting, alternate, field.tag)}"
            views[alternate.field.tag] = (named, alternate.view_of(field))
        for element, (test, view) in views.items():
            nameless = replace(view, tag=_TAG, label=label)
            found = list(checks.subfield_assertions(setting, nameless, repeats=False))
            for each in found:
                if not each.variables:
                    bound[each][field.tag].append(element)
            if any(each.variables for each in found):
                own = tuple(checks.subfield_assertions(setting, view, repeats=False))
                numbers.append(Rule(f"marc:datafield[{test}]", own))
    shared = (
        replace(each, when=all_of([_applies(tags, len(alternates)), each.when]))
        for each, tags in bound.items()
    )
    variables = (*_identity(setting, alternates), *((name, cells[name]) for name in _ALWAYS_READ))
    return (
        Rule("marc:datafield", (*_designators(setting, label, cells), *shared), variables),
        numbers,
    )


def _applies(tags: Mapping[str, list[str]], alternate_count: int) -> str:
    everywhere = [tag for tag, elements in tags.items() if len(set(elements)) > alternate_count]
    others = [(tag, each) for tag in tags if tag not in everywhere for each in tags[tag]]
    return any_of(
        [
            paths.is_among("$tag", everywhere),
            paths.is_among("@tag", (tag for tag, element in others if tag == element)),
            *(f"@tag = '{each}' and $tag = '{tag}'" for tag, each in others if tag != each),
        ]
    )


def _identity(setting: Setting, alternates: list[Alternate]) -> Iterator[tuple[str, str]]:
    """`$tag` is the tag whose definition applies. `$link` is the code of an alternate's link."""
    tags, links = [], ["''"]
    for alternate in alternates:
        is_alternate = f"number(@tag = '{alternate.field.tag}')"
        tags.append(f"substring({link_text(setting, alternate)}, 1, 3 * {is_alternate})")
        links.append(f"substring({setting.xpath.literal(alternate.link.code)}, 1, {is_alternate})")
    yield "tag", (
        f"substring(concat({', '.join(tags)}, @tag), 1, 3)" if alternates else "string(@tag)"
    )
    yield "link", f"concat({', '.join(links)})" if alternates else "''"


def _look_ups(setting: Setting) -> Iterator[tuple[str, str]]:
    for name, (mark, _) in _tables(setting).items():
        row = f"substring-after(${name}-by-tag, concat('{mark}', $tag, '='))"
        yield name, f"substring-before({row}, '{mark}')"


def _tables(setting: Setting) -> dict[str, tuple[str, str]]:
    """By name, the character that encloses each row, and the rows."""
    rows = {each.tag: _row(each) for each in originals_of(setting.format)}
    tables = {}
    for name in _row(setting.format.leader):
        cells = {tag: row[name] for tag, row in rows.items() if row[name]}
        mark = unused_character("".join(cells.values()), "§")
        tables[name] = mark, "".join(f"\n{mark}{tag}={cell}{mark}" for tag, cell in cells.items())
    return tables


def _row(field: Field) -> dict[str, str]:
    """An empty cell lets anything pass."""
    row = dict.fromkeys(("ind1", "ind1-in-words", "ind2", "ind2-in-words"), "")
    for each in field.indicators:
        row[f"ind{each.number}"] = "".join(accepted.indicator_values(each).all)
        current = (code.code for code in each.codes if not code.obsolete)
        row[f"ind{each.number}-in-words"] = ", ".join(current)
    return row | {
        "codes": "" if field.open else "".join(each.code for each in field.subfields),
        "unrepeatable": "".join(unrepeatable(field_checks(field))),
        "label-en": field.label.en,
        "label-fr": field.label.fr,
    }


def _designators(setting: Setting, label: Text, cells: Mapping[str, str]) -> Iterator[Assertion]:
    def words(key: str, **arguments: str) -> Text:
        return setting.say("in-field", tag=_TAG, label=label, demand=setting.say(key, **arguments))

    for number in (1, 2):
        name = f"ind{number}"
        test = f"contains(concat(${name}, $local-indicators), @{name})"
        message = words(f"indicator{number}", values=slot(cells[f"{name}-in-words"]))
        yield Assertion("undefined-indicator", test, message, f"${name}", found=f"@{name}")
    yield Assertion(
        "undefined-subfield",
        "contains(concat($codes, $link, $local-codes), @code)",
        words("undefined-subfield"),
        when="$codes",
        on="marc:subfield",
        found="@code",
    )
    yield Assertion(
        "repeated-subfield",
        checks.FIRST_OF_ITS_CODE,
        words("repeated-subfield"),
        on="marc:subfield[contains($unrepeatable, @code) and @code != $link]",
        found="@code",
    )
