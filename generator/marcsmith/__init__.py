"""One YAML schema of MARC 21, rendered into validators, schemas and documentation.

The names in `__all__` are the public interface. Every submodule is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from marcsmith.support.errors import MarcsmithError
from marcsmith.version import VERSION as __version__

if TYPE_CHECKING:
    from marcsmith.checks.stable import load_schema
    from marcsmith.generation import generate
    from marcsmith.running.one_file import validate_file
    from marcsmith.support.installed import artefact_path

__all__ = [
    "MarcsmithError",
    "__version__",
    "artefact_path",
    "generate",
    "load_schema",
    "validate_file",
]

# Imported on first use, so that validating a record does not wait for YAML, Jinja and black.
_HOMES = {
    "artefact_path": "support.installed",
    "generate": "generation",
    "load_schema": "checks.stable",
    "validate_file": "running.one_file",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
