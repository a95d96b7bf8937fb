"""From a folder and profiles to the model: read, resolve, overlay, build."""

import os
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from marcsmith.spec.as_of import as_it_stood
from marcsmith.spec.build import content, elements, field, format
from marcsmith.spec.build.elements import Context
from marcsmith.spec.build.records import record_facts
from marcsmith.spec.fields import FieldTrees
from marcsmith.spec.messages import read_messages
from marcsmith.spec.model import LANGUAGES, CodeList, Field, Schema, Text
from marcsmith.spec.problems import Problem, Problems, SchemaError, Slip
from marcsmith.spec.profiles import Profile, ProfileStack, Trees, apply_profiles
from marcsmith.spec.sources import Reader, named_files
from marcsmith.support.collector import collector_paused
from marcsmith.support.errors import MarcsmithError
from marcsmith.support.locations import PACKAGED_SCHEMA

PathLike = str | os.PathLike[str]


@dataclass(frozen=True)
class Loaded:
    """With problems, the models lack whatever was wrong, and serve only to find more."""

    schema: Schema
    # Before profiles and before going back in time: what the schema's own examples must fit.
    plain: Schema
    # Under the profiles asked for and under each shipped one, as they stand today.
    overlaid: list[Schema]
    problems: list[Problem]
    slips: list[Slip]
    profile_files: list[Path]


def load_schema(
    path: PathLike | None = None, *, profiles: Iterable[PathLike] = (), as_of: int | None = None
) -> Schema:
    """The resolved model. Raises `MarcsmithError` on any problem."""
    loaded = load(path, profiles, as_of)
    if loaded.problems:
        raise SchemaError(loaded.problems)
    return loaded.schema


@collector_paused()
def load(
    path: PathLike | None, profiles: Iterable[PathLike] = (), as_of: int | None = None
) -> Loaded:
    folder = PACKAGED_SCHEMA if path is None else Path(path)
    if isinstance(profiles, str | os.PathLike):
        profiles = [profiles]
    if not isinstance(as_of, int | None):
        raise MarcsmithError(f"as_of takes a year as a number, not {as_of!r}")
    problems = Problems()
    reader = Reader(problems)
    builder = _Builder(folder, reader)
    stack = ProfileStack(folder, reader).add_all(profiles)
    plain = builder.schema([])
    shipped = {
        name: builder.schema(ProfileStack(folder, reader).add_all([path]))
        for name, path in named_files(folder / "profiles").items()
    }
    schema = builder.schema(stack) if stack else plain
    overlaid = [*shipped.values(), *([schema] if stack else [])]
    shipped = {name: each for name, each in shipped.items() if len(each.profiles) == 1}
    if as_of is not None:
        schema = as_it_stood(schema, as_of)
        shipped = {name: as_it_stood(each, as_of) for name, each in shipped.items()}
    reader.metaschema.save()
    schema = replace(schema, shipped_profiles=shipped)
    found, slips = sorted(problems.found), sorted(problems.slips)
    return Loaded(schema, plain, overlaid, found, slips, [each.path for each in stack])


class _Builder:
    """Builds the schema under any stack of profiles, and each untouched tree only once."""

    def __init__(self, folder: Path, reader: Reader) -> None:
        self.sources = sources = reader.read_schema(folder)
        fields = FieldTrees(sources, reader.problems, reader.lost_a_file)
        resolver = fields.resolver
        self.messages = read_messages(folder, reader)
        self.packaged = reader.read(PACKAGED_SCHEMA / "schema.yaml", "schema-file")
        self.languages = elements.words(sources.settings.get("languages")) or LANGUAGES
        self.trees = Trees(
            {n: resolver.element(f.settings, "formats", "XXX") for n, f in sources.formats.items()},
            fields.by_format,
            {name: resolver.codelist(node) for name, node in sources.codelists.items()},
            resolver,
        )
        self.local = format.local(Context(resolver, self.languages, {}), sources.settings)
        # By the id of their tree, which is kept so that the id stays its own.
        self.built_fields: dict[int, tuple[object, Field]] = {}
        self.plain_codelists: dict[str, CodeList] = {}

    def schema(self, profiles: list[Profile]) -> Schema:
        trees = apply_profiles(self.trees, profiles, self.local)
        files = {profile.tree.at.file: profile.name for profile in profiles}
        context = Context(trees.resolver, self.languages, files)
        for name, node in sorted(trees.codelists.items()):
            known = (
                self.plain_codelists.get(name) if node is self.trees.codelists.get(name) else None
            )
            context.codelists[str(name)] = known or content.codelist(context, name, node)
        self.plain_codelists = self.plain_codelists or context.codelists
        formats = {}
        for name, node in trees.formats.items():
            roots = self.sources.formats[name].field_files.values()
            families = [format.family(context, root) for root in roots if "family" in root]
            fields = [self._field(context, trees, name, tag) for tag in trees.fields[name]]
            formats[name] = format.format(context, name, node, fields, families, self.local)
        format.check_identities(context, formats.values())
        settings = self.sources.settings
        order = elements.words(settings.get("formats"))
        names = [name for name in order if name in formats] + sorted(set(formats) - set(order))
        return Schema(
            label=(
                elements.text(context, settings["label"], title=True)
                if "label" in settings
                else Text("MARC", "MARC")
            ),
            edition=elements.optional_text(context, settings, "edition"),
            formats={name: formats[name] for name in names},
            codelists=context.codelists,
            messages=self.messages,
            records=record_facts(context, settings, self.packaged, formats.values()),
            glossary=tuple(elements.text(context, term) for term in settings.get("glossary", ())),
            official_index={str(k): str(v) for k, v in settings.get("official_index", {}).items()},
            profiles={profile.name: _label(context, profile) for profile in profiles},
        )

    def _field(self, context: Context, trees: Trees, format_name: str, tag: str) -> Field:
        found = trees.fields[format_name][tag]
        if id(found) not in self.built_fields:
            built = field.field(context, found)
            built = field.with_page_of_format(context, built, trees.formats[format_name])
            self.built_fields[id(found)] = (found, built)
        return self.built_fields[id(found)][1]


def _label(context: Context, profile: Profile) -> Text:
    return elements.optional_text(context, profile.tree, "label") or Text(
        profile.name, profile.name
    )
