"""Makes each repair on its examples, with the package that the schema would generate."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from marcsmith.checks.repairs import triggers
from marcsmith.lint.examples import as_tuple, trial_engine
from marcsmith.spec.model import LEADER, Format, Location, Repair, RepairExample, Schema
from marcsmith.spec.problems import Problem
from marcsmith.support.cache import digest, recall, remember
from marcsmith.support.contents import folder_digest
from marcsmith.targets.fingerprint import Fingerprint
from marcsmith.targets.templates import Templates

if TYPE_CHECKING:
    from marcsmith_rules._interface.engine import Engine

_MEMO = "repairs"
_MAX_REMEMBERED = 200


class _Trial(NamedTuple):
    format: str
    name: str
    example: RepairExample

    @property
    def tags(self) -> set[str]:
        return {text[:3] for text in (*self.example.before, *self.example.after)}


def repair_problems(schemas: Iterable[Schema]) -> list[Problem]:
    """Each example is tried once: under the first schema, and in the first format, that has it."""
    problems: list[Problem] = []
    tried: set[tuple[Location, RepairExample]] = set()
    for schema in schemas:
        trials, homeless = [], {}
        for format in schema.formats.values():
            for repair in {id(t.repair): t.repair for t in triggers(schema, format)}.values():
                problems += _undefined_targets(format, repair)
                for example in repair.examples:
                    trial, key = _Trial(format.name, repair.name, example), (
                        example.source,
                        example,
                    )
                    if key not in tried and all(_is_known(format, tag) for tag in trial.tags):
                        tried.add(key)
                        trials.append(trial)
                    homeless[key] = repair.name
        for key in homeless.keys() - tried:
            message = f'no format with the repair "{homeless[key]}" has all of these fields'
            problems.append(Problem(key[0], "invalid-example", message))
        problems += _run(schema, trials) if trials else []
    return problems


def _is_known(format: Format, tag: str) -> bool:
    return tag in format.by_tag or format.local.has_tag(tag)


def _undefined_targets(format: Format, repair: Repair) -> Iterator[Problem]:
    for tag in (tag for new in repair.fields for tag in (new.tag, new.start_with) if tag):
        if not _is_known(format, tag):
            message = f"the {format.name} format has no field {tag}"
            yield Problem(repair.source, "undefined-field", message)


def _run(schema: Schema, trials: list[_Trial]) -> list[Problem]:
    """Building the package is slow, so it gets only the fields named, and a pass is remembered."""
    formats = {}
    for name, format in schema.formats.items():
        tags = {tag for each in trials if each.format == name for tag in each.tags}
        fields = tuple(each for each in format.fields if each.tag in tags or each.stands_for)
        formats[name] = replace(format, fields=fields, named_by=())
    schema = replace(schema, formats=formats)
    key = digest(
        # Messages and current codes take long to digest, and no repair stands in them.
        Fingerprint(replace(schema, messages={}, codelists={})).outline,
        repr([c for each in schema.codelists.values() for c in each.codes if c.obsolete]),
        *map(folder_digest, Templates("python").folders),
        *(field.digest for each in formats.values() for field in each.by_tag.values()),
    )
    if key in (passed := recall(_MEMO)):
        return []
    with trial_engine(schema) as engine:
        found = ((each, _complaint(engine, schema, each)) for each in trials)
        problems = [Problem(t.example.source, "invalid-example", text) for t, text in found if text]
    if not problems:
        remember(_MEMO, dict.fromkeys([*passed, key][-_MAX_REMEMBERED:], ""))
    return problems


def _complaint(engine: "Engine", schema: Schema, trial: _Trial) -> str | None:
    format, sides = schema.formats[trial.format], []
    for texts in (trial.example.before, trial.example.after):
        fields = []
        for text in texts:
            field = format.by_tag.get(text[:3]) or replace(format.leader, control=False)
            fields.append(as_tuple(schema, format.name, field, text))
            if fields[-1] is None:
                return f'"{text}" is not a field as a cataloguer writes it'
        leader = next((each[1] for each in fields if each[0] == LEADER), None)
        sides.append((leader, [each for each in fields if each[0] != LEADER]))
    before, after = sides
    mending = engine.begin_mending(*before, engine.check_record(*before, format.name), {trial.name})
    if mending is None:
        return f'the repair "{trial.name}" finds nothing to mend in "before"'
    mended = mending.finish()
    if mended.objection:
        return f'the repair "{trial.name}" is refused: {engine.message(mended.objection, "en")}'
    leader, fields = mended.draft.leader, mended.draft.fields
    if (leader, fields) == after:
        return None
    made = map(engine.written, [(LEADER, leader)] * (leader is not None) + fields)
    return f'the repair "{trial.name}" gives {" and ".join(made) or "nothing"}, and not "after"'
