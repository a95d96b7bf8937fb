"""Builds the validator for a schema, and keeps the build in the user's cache."""

import marshal
import os
import sys
from importlib.util import MAGIC_NUMBER
from pathlib import Path
from types import CodeType, ModuleType

from marcsmith.support.cache import digest, recall_bytes, remember_bytes
from marcsmith.support.collector import collector_paused
from marcsmith.support.contents import PathLike, code_digest, content_of, folder_digest
from marcsmith.support.locations import METASCHEMA, PACKAGED_SCHEMA, PACKAGED_TEMPLATES
from marcsmith.support.memory_package import MemoryPackage, compiled
from marcsmith.version import VERSION

# Where profiles were looked for, what was there, the files of the package, and the key of each
Build = tuple[list[str], list[bytes | None], dict[str, CodeType | bytes], dict[str, str]]

_MAKERS = ("support", "spec", "checks", "targets", "validation")
_YAML = (".yaml", ".yml")


def built_rules(schema: PathLike | None, profiles: list[PathLike], as_of: int | None) -> ModuleType:
    folder = PACKAGED_SCHEMA if schema is None else Path(schema)
    sources = _sources(folder, as_of)
    # Which files the profiles are, and what they extend, is only known once they are parsed.
    # The build lists them, and is good while they are unchanged.
    asked = (part for each in profiles for part in (os.fspath(each), os.path.abspath(each)))
    key = f"rules-{digest(sources, MAGIC_NUMBER, *asked)}"
    kept = recall_bytes(key)
    build: Build | None = marshal.loads(kept) if kept else None
    if build is None or [*map(content_of, build[0])] != build[1]:
        build = _build(folder, profiles, as_of, build)
        # An edit during the build must not be filed under what was there before it.
        if sources == _sources(folder, as_of):
            remember_bytes(key, marshal.dumps(build))
    _, contents, files, _ = build
    name = f"marcsmith_rules_{digest(sources, *filter(None, contents))}"
    return sys.modules.get(name) or MemoryPackage(name, files, files.__getitem__).open()


@collector_paused()
def _build(folder: Path, profiles: list[PathLike], as_of: int | None, old: Build | None) -> Build:
    """The files that an edit to a profile has left alone are taken from the old build."""
    from marcsmith.spec.backtracking import ENDLESS
    from marcsmith.spec.load import load
    from marcsmith.spec.messages import as_problem
    from marcsmith.spec.problems import Problems, SchemaError
    from marcsmith.spec.profiles import ProfileStack
    from marcsmith.spec.sources import Reader
    from marcsmith.targets.fingerprint import Fingerprint, Recipe
    from marcsmith.targets.python import unformatted_artefacts
    from marcsmith.targets.templates import Templates

    stack = ProfileStack(folder, Reader(Problems()))
    used = [profile.path for profile in stack.add_all(profiles)]
    looked_at = list(dict.fromkeys(os.path.abspath(path) for path in (*used, *stack.looked_at)))
    contents = [*map(content_of, looked_at)]
    loaded = load(folder, profiles, as_of)
    if problems := [*loaded.problems, *(as_problem(s) for s in loaded.slips if s.rule == ENDLESS)]:
        raise SchemaError(problems)
    templates = Templates("python")
    recipe = Recipe(Fingerprint(loaded.schema), templates, loaded.schema.command)
    old_files, old_keys = old[2:] if old else ({}, {})
    files, keys = {}, {}
    for artefact in unformatted_artefacts(loaded.schema, templates):
        path = artefact.path
        keys[path] = recipe.key(artefact)
        is_same = old_keys.get(path) == keys[path]
        files[path] = old_files[path] if is_same else compiled(path, recipe.render(artefact))
    return looked_at, contents, files, keys


def _sources(folder: Path, as_of: int | None) -> str:
    """All that can shape a build, apart from the profiles."""
    # What is missing from a schema's settings, messages and profiles comes from the packaged one.
    folders = (folder, PACKAGED_SCHEMA / "messages", PACKAGED_SCHEMA / "profiles")
    return digest(
        str(as_of),
        *(folder_digest(each, _YAML) for each in folders),
        *(content_of(each) or b"" for each in (PACKAGED_SCHEMA / "schema.yaml", METASCHEMA)),
        folder_digest(PACKAGED_TEMPLATES / "python", (".py", ".jinja")),
        code_digest(*_MAKERS),
        VERSION,
    )
