"""From the files of a schema folder to the model: read, resolve, overlay, build."""

from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

from marcsmith.spec.build import content, elements, field, format
from marcsmith.spec.build.elements import Context
from marcsmith.spec.build.records import record_facts
from marcsmith.spec.build.repairs import repairs
from marcsmith.spec.fields import FieldTree, FieldTrees
from marcsmith.spec.folders import named_files
from marcsmith.spec.messages import read_messages
from marcsmith.spec.model import LANGUAGES, CodeList, Field, Schema, Text
from marcsmith.spec.pickling import pickled
from marcsmith.spec.problems import Problems
from marcsmith.spec.profiles import Profile, ProfileStack, Trees, apply_profiles
from marcsmith.spec.snapshot import Kept, Part, Whole
from marcsmith.spec.sources import Reader
from marcsmith.spec.tree import Entries
from marcsmith.support.contents import PathLike
from marcsmith.support.locations import PACKAGED_SCHEMA


class Builder:
    """Builds the schema under any stack of profiles.

    A file whose part is kept from an earlier load is read only if a profile changes what it
    defines, or a field of another file uses it.
    """

    def __init__(self, folder: Path, earlier: Kept) -> None:
        self.folder, self.problems, kept = folder, Problems(), earlier.parts
        self.reader = reader = Reader(self.problems, earlier.trees)
        self.sources = sources = reader.read_schema(folder, skipping=kept)
        unread = {
            f"{name}/{tag}": (source, partial(reader.read, path, "fields-file"))
            for name, each in sources.formats.items()
            for source, (file, path) in each.skipped.items()
            for tag in kept[file].fields
        }
        self.field_trees = FieldTrees(sources, self.problems, reader.lost_a_file, unread)
        resolver = self.field_trees.resolver
        self.messages = read_messages(folder, reader)
        self.packaged = reader.read(PACKAGED_SCHEMA / "schema.yaml", "schema-file")
        self.languages = elements.words(sources.settings.get("languages")) or LANGUAGES
        self.formats = {
            name: resolver.element(each.settings, "formats", "XXX")
            for name, each in sources.formats.items()
        }
        self.context = Context(resolver, self.languages, {}, repairs)
        self.local = format.local(self.context, sources.settings)
        # What a later load may take over: the parts that gave rise to no problem or warning
        self.sound_parts = dict(kept)
        self.earlier, self.sound_overlaid = earlier, dict[tuple[str, str], Field]()
        self.overlaid_files: set[str] = set()
        lists = [part.codelist for part in kept.values() if part.codelist]
        lists += [self._codelist(name, root) for name, root in sources.codelists.items()]
        self.context.codelists.update(sorted({each.name: each for each in lists}.items()))
        self.parts = {
            name: [kept[file] for file, _ in each.skipped.values()]
            + [self._part(name, source, root) for source, root in each.field_files.items()]
            for name, each in sources.formats.items()
        }
        for slip in self.problems.slips:
            self.sound_parts.pop(slip.location.file, None)

    def _codelist(self, name: str, root: Entries) -> CodeList:
        before = self.problems.count
        built = content.codelist(self.context, name, self.context.resolver.codelist(root))
        if self.problems.count == before:
            self.sound_parts[root.at.file] = Part(codelist=built)
        return built

    def _part(self, format_name: str, source: str, root: Entries) -> Part:
        before, settings = self.problems.count, self.formats[format_name]
        trees = self.field_trees.of_file(source)
        part = Part(
            {str(each.tag): _field(self.context, each, settings) for each in trees},
            format.family(self.context, root) if "family" in root else None,
        )
        if self.problems.count == before:
            self.sound_parts[root.at.file] = part
        return part

    def whole(self) -> Whole:
        plain = self.schema([])
        paths = named_files(self.folder / "profiles")
        shipped = {name: self.schema(self.stack([path]), name) for name, path in paths.items()}
        return Whole(plain, shipped, sorted(self.problems.slips))

    def worth_keeping(self) -> Kept:
        seldom_read = self.sound_parts.keys() - self.overlaid_files
        trees = self.reader.sound_trees.items()
        kept_trees = {key: pickled(tree) for key, tree in trees if key[0] not in seldom_read}
        return Kept(self.sound_parts, kept_trees, self.sound_overlaid)

    def stack(self, profiles: Iterable[PathLike]) -> list[Profile]:
        return ProfileStack(self.folder, self.reader).add_all(profiles)

    def schema(self, profiles: list[Profile], shipped: str | None = None) -> Schema:
        trees = apply_profiles(self._trees_named_by(profiles), profiles, self.local)
        files = {profile.tree.at.file: profile.name for profile in profiles}
        context = Context(trees.resolver, self.languages, files, repairs)
        own = {str(n): content.codelist(context, n, node) for n, node in trees.codelists.items()}
        context.codelists.update(sorted((self.context.codelists | own).items()))
        formats = {}
        for name, node in trees.formats.items():
            parts = self.parts[name]
            families = [part.family for part in parts if part.family]
            fields = {tag: each for part in parts for tag, each in part.fields.items()}
            for tag, found in trees.fields[name].items():
                build = partial(_field, context, found, node)
                fields[tag] = (
                    self._overlaid(shipped, f"{name}/{tag}", build) if shipped else build()
                )
            formats[name] = format.format(
                context, name, node, fields.values(), families, self.local
            )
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

    def _overlaid(self, shipped: str, name: str, build: Callable[[], Field]) -> Field:
        before, beneath = self.problems.count, self.field_trees.find(name)
        is_as_it_was = beneath is None or beneath.tree.at.file in self.earlier.parts
        built = (self.earlier.overlaid.get((shipped, name)) if is_as_it_was else None) or build()
        if self.problems.count == before:
            self.sound_overlaid[shipped, name] = built
        return built

    def _trees_named_by(self, profiles: list[Profile]) -> Trees:
        resolver = self.context.resolver
        fields: dict[str, dict[str, FieldTree]] = {name: {} for name in self.formats}
        codelists = {}
        for profile in profiles:
            for name, overlay in profile.tree.get("formats", {}).items():
                for tag in overlay.get("fields", ()):
                    if found := self.field_trees.find(f"{name}/{tag}"):
                        fields[name][tag] = found
                        layers = (found.tree.at, *found.tree.beneath)
                        self.overlaid_files.update(at.file for at in layers)
            for name in profile.tree.get("codelists", ()):
                if path := self.sources.skipped_codelists.get(name):
                    codelists[name] = resolver.codelist(self.reader.read(path, "codelist"))
                elif name in self.sources.codelists:
                    codelists[name] = resolver.codelist(self.sources.codelists[name])
        return Trees(self.formats, fields, codelists, resolver)


def _field(context: Context, found: FieldTree, format_tree: Entries) -> Field:
    return field.with_page_of_format(context, field.field(context, found), format_tree)


def _label(context: Context, profile: Profile) -> Text:
    return elements.optional_text(context, profile.tree, "label") or Text(
        profile.name, profile.name
    )
