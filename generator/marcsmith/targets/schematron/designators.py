"""Indicators and subfield codes, which the same few assertions check by way of tables.

The usual processor searches the whole schema for each diagnostic, so its time to compile grows
with the square of the number of assertions. With a rule for each tag it takes ten times as long.
"""

from collections.abc import Iterator
from functools import cached_property

from marcsmith.checks.alternates import originals_of
from marcsmith.checks.lowering import field_checks, unrepeatable
from marcsmith.spec import accepted
from marcsmith.spec.model import Field, Text
from marcsmith.targets.schematron.rule import slot
from marcsmith.targets.xml_rules import checks, paths
from marcsmith.targets.xml_rules.assertion import Assertion, Setting
from marcsmith.targets.xml_rules.xpath import (
    FALSE,
    any_of,
    unused_character,
)

TAG = slot("$tag")


class Tables:
    """Each is a text with a row for each tag. A rule that reads one has the variable `$tag`."""

    def __init__(self, setting: Setting) -> None:
        self.setting = setting
        self.rows = rows = {each.tag: _row(each) for each in originals_of(setting.format)}
        local = setting.format.local
        # The text of each variable of the whole schema
        self.constants = {
            "local-indicators": "".join(local.indicator_values),
            "local-codes": "".join(local.subfield_codes),
        }
        self.cells = {}
        for name in _row(setting.format.leader):
            cells = {tag: row[name] for tag, row in rows.items() if row[name]}
            mark = unused_character("".join(cells.values()), "§")
            text = "".join(f"\n{mark}{tag}={cell}{mark}" for tag, cell in cells.items())
            self.constants[f"{name}-by-tag"] = text
            self.cells[name] = _look_up(f"${name}-by-tag", mark)

    @cached_property
    def label(self) -> Text:
        return Text(slot(self.cells["label-en"]), slot(self.cells["label-fr"]))

    def variables(self, tags: list[str] | None = None) -> Iterator[tuple[str, str]]:
        yield "codes", self._cell("codes", tags)

    def assertions(self, tags: list[str] | None = None, link: str = "") -> Iterator[Assertion]:
        """For these tags, or else for any. An alternate's `link` is for other assertions to judge."""
        say = self.setting.say
        is_link = f"@code = {self.setting.xpath.literal(link)}" if link else FALSE

        def words(key: str, **arguments: str) -> Text:
            return say("in-field", tag=TAG, label=self.label, demand=say(key, **arguments))

        for number in (1, 2):
            name = f"ind{number}"
            test = any_of([*self._is_defined(name, tags), f"contains($local-indicators, @{name})"])
            message = words(f"indicator{number}", values=slot(self.cells[f"{name}-in-words"]))
            yield Assertion("undefined-indicator", test, message, found=f"@{name}")
        known = ["contains($codes, @code)", "not($codes)", "contains($local-codes, @code)", is_link]
        yield Assertion(
            "undefined-subfield",
            any_of(known),
            words("undefined-subfield"),
            on="marc:subfield",
            found="@code",
        )
        may_repeat = f"not(contains({self._cell('unrepeatable', tags)}, @code))"
        yield Assertion(
            "repeated-subfield",
            any_of([checks.FIRST_OF_ITS_CODE, may_repeat, is_link]),
            words("repeated-subfield"),
            on="marc:subfield[position() > 1]",
            found="@code",
        )

    def _cell(self, name: str, tags: list[str] | None) -> str:
        """A rule on a few tags gets a short table of its own, which is far quicker to search."""
        if tags is None:
            return self.cells[name]
        cells = {tag: self.rows[tag][name] for tag in tags if self.rows[tag][name]}
        mark = unused_character("".join(cells.values()), ";§")
        text = "".join(f"{mark}{tag}={cell}" for tag, cell in cells.items()) + mark
        return _look_up(self.setting.xpath.literal(text), mark)

    def _is_defined(self, name: str, tags: list[str] | None) -> Iterator[str]:
        if tags is None:
            yield from (f"contains({self.cells[name]}, @{name})", f"not({self.cells[name]})")
            return
        pairs = " ".join(f"{tag}={value}" for tag in tags for value in self.rows[tag][name])
        yield f"contains({self.setting.xpath.literal(pairs)}, concat($tag, '=', @{name}))"
        yield paths.is_among("$tag", (tag for tag in tags if not self.rows[tag][name]))


def _look_up(table: str, mark: str) -> str:
    return f"substring-before(substring-after({table}, concat('{mark}', $tag, '=')), '{mark}')"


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
