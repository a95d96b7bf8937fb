"""Runs the examples of a schema through the validator that it would generate."""

import marshal
import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from importlib.util import MAGIC_NUMBER
from types import CodeType
from typing import TYPE_CHECKING, Any

from marcsmith.spec.model import Field, Format, Schema
from marcsmith.spec.notation import as_meant, split
from marcsmith.spec.problems import Problem
from marcsmith.support.cache import digest, recall, recall_bytes, remember, remember_bytes
from marcsmith.support.contents import folder_digest
from marcsmith.support.memory_package import MemoryPackage, compiled
from marcsmith.targets.fingerprint import Fingerprint
from marcsmith.targets.python import is_fixed, unformatted_artefacts
from marcsmith.targets.templates import Templates
from marcsmith.validation.rules import engine_of

if TYPE_CHECKING:
    from marcsmith_rules._interface.engine import Engine

_MEMO = "examples"
_MAX_REMEMBERED = 5000


def example_problems(schema: Schema) -> list[Problem]:
    """A problem for each finding of an example, apart from its being obsolete.

    Building the validator is slow, so the fields whose examples passed are remembered.
    """
    passed = recall(_MEMO)
    context = digest(Fingerprint(schema).outline, *map(folder_digest, Templates("python").folders))
    formats, keys = {}, []
    for name, format in schema.formats.items():
        needed: dict[str, Field] = {}
        for field in (each for each in format.by_tag.values() if each.examples):
            judges = [field, *_judges(format, field)]
            key = digest(context, name, *(each.digest for each in judges))
            if key not in passed:
                keys.append(key)
                for each in judges:
                    needed.setdefault(each.tag, each.with_examples(()))
                needed[field.tag] = field
        formats[name] = _reduced(format, needed)
    problems = _run_examples(replace(schema, formats=formats)) if keys else []
    if keys and not problems:
        remember(_MEMO, dict.fromkeys([*passed, *keys][-_MAX_REMEMBERED:], ""))
    return problems


def _judges(format: Format, field: Field) -> list[Field]:
    """The fields that the examples hold, and those that an alternate among them stands for."""
    tags = []
    for text in (each.text for example in field.examples for each in example.fields):
        tags.append(text[:3])
        if (owner := format.by_tag.get(text[:3])) and owner.stands_for:
            subfields = dict(split(text, owner.control).subfields)
            tags.append(subfields.get(owner.stands_for.subfield, "")[:3])
    return [format.by_tag[tag] for tag in dict.fromkeys(tags) if tag in format.by_tag]


def _reduced(format: Format, needed: dict[str, Field]) -> Format:
    leader = needed.get(format.leader.tag) or format.leader.with_examples(())
    fields = tuple(needed[each.tag] for each in format.fields if each.tag in needed)
    return replace(format, leader=leader, fields=fields, rules=(), named_by=())


def _run_examples(schema: Schema) -> list[Problem]:
    with trial_engine(schema) as engine:
        return [
            Problem(each.source, "invalid-example", message)
            for format in schema.formats.values()
            for field in (format.leader, *format.checked_fields)
            for example in field.examples
            for each in example.fields
            for message in _messages(engine, schema, format.name, each.text)
        ]


@contextmanager
def trial_engine(schema: Schema) -> Iterator["Engine"]:
    """Each of its files is rendered when it is first read."""
    renders = {
        each.path: each.render for each in unformatted_artefacts(schema, Templates("python"))
    }
    name = f"marcsmith_rules_examples_{os.urandom(6).hex()}"
    package = MemoryPackage(name, renders, lambda path: _compiled(path, renders[path]()))
    try:
        yield engine_of(package.open())
    finally:
        package.close()


def _compiled(path: str, text: str) -> CodeType | bytes:
    """The validator's fixed modules are the same after every edit, so their code is kept."""
    if not is_fixed(path):
        return compiled(path, text)
    name = digest(path, text, MAGIC_NUMBER)
    if kept := recall_bytes(name):
        code: CodeType | bytes = marshal.loads(kept)
    else:
        code = compiled(path, text)
        remember_bytes(name, marshal.dumps(code))
    return code


def _messages(engine: "Engine", schema: Schema, format: str, text: str) -> Iterator[str]:
    field = schema.formats[format].by_tag.get(text[:3])
    if field is None:
        yield f'the {format} format has no field "{text[:3]}"'
        return
    plain = as_tuple(schema, format, field, text)
    if plain is None:
        start = f"{field.tag} " + ("" if field.control else "##$a")
        yield f'write it as "{start}...", with nothing else between the parts'
        return
    # A variant that the rest of the record selects could be any: the nearest one judges.
    elsewhere: list[str | None] = [
        variant.name
        for variant in field.variants
        if any(each.place and each.place.tag != field.tag for each in variant.when)
    ]
    tries = (engine.check_field(format, plain, variant) for variant in elsewhere or [None])
    faults = min(
        ([each for each in found if not each.rule.startswith("deprecated")] for found in tries),
        key=len,
    )
    yield from (f"{engine.message(each, 'en')} [{each.rule}]" for each in faults)


def as_tuple(schema: Schema, format: str, field: Field, text: str) -> Any:
    """Read as strictly as the other targets read it, and not as `validate_field` does."""
    if text[3:4] != " " or not (field.control or text[6:7] == "$"):
        return None
    meant = as_meant(schema.formats[format], field, text)
    if field.control:
        return (meant.tag, meant.data)
    return (meant.tag, *meant.indicators, list(meant.subfields))
