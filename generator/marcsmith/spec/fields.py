"""Finds the fields in a schema's files, and gives each its family's keys."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from marcsmith.spec.problems import Problems
from marcsmith.spec.resolve import Resolver, gather_definitions, tag_matches
from marcsmith.spec.sources import Sources
from marcsmith.spec.tree import Entries, Word, entries, items, listed

_FAMILY_OWN_KEYS = ("family", "label", "definition", "fields")


@dataclass(frozen=True)
class FieldTree:
    tag: Word
    tree: Entries
    file: str
    family: str | None = None


@dataclass(frozen=True)
class _Written:
    tag: Word
    own: Entries
    root: Entries
    file: str


class FieldTrees:
    """The resolved tree of any field, by a name such as `authority/100`.

    `unread` has the fields whose files were skipped, each with its source and a way to read it.
    """

    def __init__(
        self,
        sources: Sources,
        problems: Problems,
        lost_a_file: bool,
        unread: Mapping[str, tuple[str, Callable[[], Entries]]],
    ) -> None:
        self.problems, self._unread = problems, unread
        self._names_by_file: dict[str, list[str]] = {}
        self._written: dict[str, _Written] = {}
        self._resolved: dict[str, Entries] = {}
        for format_name, format_sources in sources.formats.items():
            for file, root in format_sources.field_files.items():
                self._register(format_name, file, root)
        definitions = gather_definitions(sources.common, problems)
        names = [*self._written, *unread]
        self.resolver = Resolver(definitions, problems, self._resolve, names, lost_a_file)
        for name in list(self._written):
            if name in unread:
                self._read(name)
            self._resolve(name)

    def find(self, name: str) -> FieldTree | None:
        tree, written = self._resolve(name), self._written.get(name)
        if tree is None or written is None:
            return None
        return FieldTree(written.tag, tree, written.file, written.root.get("family"))

    def of_file(self, file: str) -> list[FieldTree]:
        return list(filter(None, map(self.find, self._names_by_file.get(file, ()))))

    def _read(self, name: str) -> None:
        file, read = self._unread[name]
        self._register(name.partition("/")[0], file, read())

    def _register(self, format_name: str, file: str, root: Entries) -> None:
        fields = {root["tag"]: root} if "tag" in root else root.get("fields", {})
        if not fields and not root.damaged:
            self.problems.add(root.at, "missing-key", 'a field\'s file needs "tag" or "fields"')
        for tag, own in fields.items():
            name = f"{format_name}/{tag}"
            if name in self._written:
                other = self._written[name].tag.at
                message = f"{tag} is also defined at {other.file}:{other.line}"
                self.problems.add(tag.at, "duplicate-tag", message)
            else:
                self._written[name] = _Written(tag, own, root, file)
                self._names_by_file.setdefault(file, []).append(name)
        if fields:
            check_tags_named(root, list(fields), self.problems)

    def _resolve(self, name: str) -> Entries | None:
        if name in self._unread and name not in self._written:
            self._read(name)
        written = self._written.get(name)
        if written is not None and name not in self._resolved:
            own, shared = written.own, []
            if own is not written.root:
                shared.append(_shared_keys(written))
                if "use" in written.root and "use" not in own:
                    own = entries({"use": written.root["use"], **own}, own.at, own.damaged)
            self._resolved[name] = self.resolver.element(own, "fields", written.tag, *shared)
        return self._resolved.get(name)


def _shared_keys(written: _Written) -> Entries:
    root = written.root
    shared = {key: value for key, value in root.items() if key not in _FAMILY_OWN_KEYS}
    if "examples" in shared:
        shared["examples"] = items(examples_of(root, written.tag), root["examples"].at)
    return entries(shared, root.at, root.damaged)


def example_fields(example: Word | Entries) -> list[Word]:
    """Empty where a fault, already reported, was cut out."""
    return listed(example.get("fields") if isinstance(example, Entries) else example)


def examples_of(node: Entries, tag: str) -> list[Word | Entries]:
    """An example belongs to the first of its fields."""
    return [
        example
        for example in node.get("examples", ())
        if any(first.startswith(tag) for first in example_fields(example)[:1])
    ]


def check_tags_named(root: Entries, tags: list[str], problems: Problems) -> None:
    """Each `only` and each example of a file names one of the file's own tags."""
    family = ", ".join(tags)
    named: dict[str, list[Word]] = {"only": [], "examples": []}
    _gather(root, named)
    for pattern in named["only"]:
        if not any(tag_matches(pattern, tag) for tag in tags):
            message = f"{pattern} is not among the tags defined here: {family}"
            problems.add(pattern.at, "only-outside-family", message)
    for example in named["examples"]:
        if example[:3] not in tags:
            message = f"an example starts with its field's tag: {family}"
            problems.add(example.at, "invalid-example", message)


def _gather(node: Any, values_by_key: dict[str, list[Word]]) -> None:
    if isinstance(node, dict):
        for key in values_by_key.keys() & node.keys():
            values = listed(node[key])
            if key == "examples":
                values = [first for each in values for first in example_fields(each)[:1]]
            values_by_key[key] += [each for each in values if isinstance(each, Word)]
        node = node.values()
    for child in node:
        if not isinstance(child, str):
            _gather(child, values_by_key)
