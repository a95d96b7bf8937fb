"""Builds the validator for a schema, and keeps the build in the user's cache."""

import marshal
import os
import sys
from collections.abc import Iterable
from importlib.util import MAGIC_NUMBER
from pathlib import Path
from types import CodeType, ModuleType

from marcsmith.support.cache import digest, recall_bytes, remember_bytes
from marcsmith.support.locations import PACKAGE, PACKAGED_SCHEMA, PACKAGED_TEMPLATES
from marcsmith.support.memory_package import MemoryPackage, compiled
from marcsmith.support.textfile import MAX_BYTES
from marcsmith.version import VERSION

PathLike = str | os.PathLike[str]
# Where profiles were looked for, what was there, and the files of the package
Build = tuple[list[str], list[bytes | None], dict[str, CodeType | bytes]]

_MAKERS = ("support", "spec", "checks", "targets", "validation")
_YAML = (".yaml", ".yml")


def built_rules(schema: PathLike | None, profiles: list[PathLike], as_of: int | None) -> ModuleType:
    folder = PACKAGED_SCHEMA if schema is None else Path(schema)
    sources = digest(str(as_of), *_generator_files(), *_schema_files(folder))
    # Which files the profiles are, and what they extend, is only known once they are parsed.
    # The build lists them, and is good while they are unchanged.
    asked = (part for each in profiles for part in (os.fspath(each), os.path.abspath(each)))
    key = f"rules-{digest(sources, MAGIC_NUMBER, *asked)}"
    kept = recall_bytes(key)
    build: Build | None = marshal.loads(kept) if kept else None
    if build is None or _contents(build[0]) != build[1]:
        build = _build(folder, profiles, as_of)
        # An edit during the build must not be filed under what was there before it.
        if sources == digest(str(as_of), *_generator_files(), *_schema_files(folder)):
            remember_bytes(key, marshal.dumps(build))
    _, contents, files = build
    name = f"marcsmith_rules_{digest(sources, *filter(None, contents))}"
    return sys.modules.get(name) or MemoryPackage(name, files, files.__getitem__).open()


def _build(folder: Path, profiles: list[PathLike], as_of: int | None) -> Build:
    from marcsmith.spec.backtracking import ENDLESS
    from marcsmith.spec.load import load
    from marcsmith.spec.messages import as_problem
    from marcsmith.spec.problems import Problems, SchemaError
    from marcsmith.spec.profiles import ProfileStack
    from marcsmith.spec.sources import Reader
    from marcsmith.targets.python import unformatted_artefacts
    from marcsmith.targets.templates import Templates

    stack = ProfileStack(folder, Reader(Problems()))
    used = [profile.path for profile in stack.add_all(profiles)]
    looked_at = list(dict.fromkeys(os.path.abspath(path) for path in (*used, *stack.looked_at)))
    contents = _contents(looked_at)
    loaded = load(folder, profiles, as_of)
    if problems := [*loaded.problems, *(as_problem(s) for s in loaded.slips if s.rule == ENDLESS)]:
        raise SchemaError(problems)
    artefacts = unformatted_artefacts(loaded.schema, Templates("python"))
    return looked_at, contents, {a.path: compiled(a.path, a.render()) for a in artefacts}


def _contents(paths: Iterable[PathLike]) -> list[bytes | None]:
    """None for a file that cannot be read; loading the schema will say why, if it matters."""
    contents: list[bytes | None] = []
    for path in paths:
        try:
            with open(path, "rb") as file:
                contents.append(file.read(MAX_BYTES + 1))
        except OSError:
            contents.append(None)
    return contents


def _named_contents(folder: Path, suffixes: tuple[str, ...]) -> list[str | bytes]:
    """Each file's name and content, alike on every platform."""
    paths = sorted(
        os.path.join(parent, name)
        for parent, _, names in os.walk(folder)
        for name in names
        if name.lower().endswith(suffixes)
    )
    names = (path[len(str(folder)) :].replace(os.sep, "/") for path in paths)
    return [
        part
        for name, data in zip(names, _contents(paths), strict=True)
        for part in (name, data or b"")
    ]


def _schema_files(folder: Path) -> list[str | bytes]:
    """What is missing from a schema's messages and profiles comes from the packaged one."""
    own = _named_contents(folder, _YAML)
    fallbacks = (_named_contents(PACKAGED_SCHEMA / n, _YAML) for n in ("messages", "profiles"))
    return own + [part for each in fallbacks for part in each]


def _generator_files() -> list[str | bytes]:
    """All the code and templates that can shape a build."""
    code = (_named_contents(PACKAGE / name, (".py",)) for name in _MAKERS)
    return [
        *(part for each in code for part in each),
        *_named_contents(PACKAGED_TEMPLATES / "python", (".py", ".jinja")),
        *_named_contents(PACKAGED_SCHEMA, ("metaschema.json", "schema.yaml")),
        VERSION,
    ]
