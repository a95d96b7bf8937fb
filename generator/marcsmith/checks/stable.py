"""The model as users' programs and templates get it: with its rules in words."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial

from marcsmith.checks.lowering import rule_checks, variant_conditions
from marcsmith.checks.wording import check_in_words, conditions_in_words
from marcsmith.spec import load
from marcsmith.spec.load import PathLike
from marcsmith.spec.model import Field, Format, Schema, Text, Variant


def load_schema(
    path: PathLike | None = None, *, profiles: Iterable[PathLike] = (), as_of: int | None = None
) -> Schema:
    """The resolved model of a schema folder, by default the packaged one.

    Each profile is a file or the name of a shipped one. Raises `MarcsmithError` on any problem.
    """
    return with_words(load.load_schema(path, profiles=profiles, as_of=as_of))


def with_words(schema: Schema) -> Schema:
    def rules(owner: Field | Format) -> tuple[Text, ...]:
        return tuple(_text(partial(check_in_words, schema, each)) for each in rule_checks(owner))

    def variant(each: Variant) -> Variant:
        words = _text(partial(conditions_in_words, schema, variant_conditions(each)))
        return replace(each, when_in_words=words)

    def field(each: Field) -> Field:
        if not (each.rules or each.variants):
            return each
        return replace(each, rules_in_words=rules(each), variants=(*map(variant, each.variants),))

    def format(each: Format) -> Format:
        fields = tuple(map(field, each.fields))
        return replace(each, leader=field(each.leader), fields=fields, rules_in_words=rules(each))

    return replace(schema, formats={name: format(each) for name, each in schema.formats.items()})


def _text(in_language: Callable[[str], str]) -> Text:
    return Text(in_language("en"), in_language("fr"))
