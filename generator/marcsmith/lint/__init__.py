"""Checks a schema beyond what loading it needs."""

from collections.abc import Iterable
from dataclasses import replace

from marcsmith.lint.backdating import backdated_subfields
from marcsmith.lint.examples import example_problems
from marcsmith.lint.idle_rules import idle_rules
from marcsmith.lint.repairs import repair_problems
from marcsmith.spec.load import Loaded, PathLike, load
from marcsmith.spec.model import Field, Schema
from marcsmith.spec.problems import Problem, SchemaError, Slip


def checked_schema(
    path: PathLike | None, profiles: Iterable[PathLike] = (), as_of: int | None = None
) -> Schema:
    """As `load_schema`, and the examples are run through the validator too."""
    return lint(path, profiles, as_of)[0]


def lint(
    path: PathLike | None, profiles: Iterable[PathLike] = (), as_of: int | None = None
) -> tuple[Schema, list[Slip]]:
    """The checked schema, and what deserves a warning."""
    loaded = load(path, profiles, as_of)
    if problems := [*loaded.problems, *_example_problems(loaded)]:
        raise SchemaError(problems, loaded.slips)
    slips = {*loaded.slips, *backdated_subfields(loaded.plain, path), *idle_rules(loaded)}
    return loaded.schema, sorted(slips)


def _example_problems(loaded: Loaded) -> list[Problem]:
    """The standard's examples answer to the standard alone, and a profile's to that profile."""
    problems = example_problems(loaded.plain)
    for overlaid in loaded.overlaid:
        if own := _with_own_examples(overlaid, loaded.plain):
            problems += example_problems(own)
    # Where something did not load, a repair would fail for that reason alone.
    if not loaded.problems:
        problems += repair_problems([loaded.plain, *loaded.overlaid])
    return problems


def _with_own_examples(overlaid: Schema, plain: Schema) -> Schema | None:
    inherited = {
        example.source
        for format in plain.formats.values()
        for field in format.by_tag.values()
        for example in field.examples
    }

    def own(field: Field) -> Field:
        if not field.examples:
            return field
        return field.with_examples(tuple(e for e in field.examples if e.source not in inherited))

    formats = {
        name: replace(each, leader=own(each.leader), fields=tuple(map(own, each.fields)))
        for name, each in overlaid.formats.items()
    }
    if any(field.examples for each in formats.values() for field in each.by_tag.values()):
        return replace(overlaid, formats=formats)
    return None
