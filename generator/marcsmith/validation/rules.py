"""Finds the validator for a schema: the installed one, or one that is built for it."""

import os
from collections.abc import Iterable
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType

PathLike = str | os.PathLike[str]


def load_rules(
    schema: PathLike | None = None, profiles: Iterable[PathLike] = (), as_of: int | None = None
) -> ModuleType:
    """The package `marcsmith_rules`, as `generate` would write it with these options."""
    wanted: list[PathLike] = [profiles] if isinstance(profiles, str | os.PathLike) else [*profiles]
    # Only a checkout in which nothing has been generated lacks the package.
    if schema is None and not wanted and as_of is None and find_spec("marcsmith_rules"):
        return import_module("marcsmith_rules")
    from marcsmith.validation.rules_cache import built_rules

    return built_rules(schema, wanted, as_of)
