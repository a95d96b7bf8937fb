"""Finds the validator for a schema: the installed one, or one that is built for it."""

import marshal
import os
import sys
from collections.abc import Iterable
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from marcsmith_rules._interface.engine import Engine

PathLike = str | os.PathLike[str]


def load_rules(
    schema: PathLike | None = None, profiles: Iterable[PathLike] = (), as_of: int | None = None
) -> ModuleType:
    """The package `marcsmith_rules`, as `generate` would write it with these options."""
    wanted: list[PathLike] = [profiles] if isinstance(profiles, str | os.PathLike) else [*profiles]
    if schema is None and not wanted and as_of is None and _standard_is_installed():
        return import_module("marcsmith_rules")
    from marcsmith.validation.rules_cache import built_rules

    return built_rules(schema, wanted, as_of)


def engine_of(rules: ModuleType) -> "Engine":
    """The one way into a generated package."""
    engine: Engine = import_module(f"{rules.__name__}._interface.engine").Engine()
    return engine


def _standard_is_installed() -> bool:
    """In a checkout the package is `generated/python`: maybe missing, or made with a profile."""
    try:
        return "--" not in engine_of(import_module("marcsmith_rules")).command
    except ImportError:
        return False


def packed(rules: ModuleType) -> bytes | None:
    """A built package, for a process that lacks its schema and profiles. None if installed."""
    if rules.__name__ == "marcsmith_rules":
        return None
    package: Any = rules.__loader__
    return marshal.dumps((package.name, {path: package.read(path) for path in package.paths}))


def unpacked(package: bytes | None) -> ModuleType:
    if package is None:
        return load_rules()
    from marcsmith.support.memory_package import MemoryPackage

    name, files = marshal.loads(package)
    return sys.modules.get(name) or MemoryPackage(name, files, files.__getitem__).open()
