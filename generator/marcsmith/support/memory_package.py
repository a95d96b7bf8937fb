"""Imports a package from files that are held in memory."""

import os
import sys
from collections.abc import Callable, Collection, Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import CodeType, ModuleType


class MemoryPackage:
    """A finder and loader. `read` gives the code of a module, or the bytes of a data file."""

    def __init__(
        self, name: str, paths: Collection[str], read: Callable[[str], CodeType | bytes]
    ) -> None:
        self.name, self.paths, self.read = name, paths, read
        self.root = f"<{name}>"

    def open(self) -> ModuleType:
        """The finder stays in place, as the package imports its parts when they are needed."""
        sys.meta_path.insert(0, self)
        return import_module(self.name)

    def close(self) -> None:
        sys.meta_path.remove(self)
        for name in [name for name in list(sys.modules) if name.partition(".")[0] == self.name]:
            del sys.modules[name]

    def find_spec(
        self, name: str, path: Sequence[str] | None = None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        top, *parts = name.split(".")
        if top != self.name:
            return None
        for file in ("/".join([*parts, "__init__.py"]), "/".join(parts) + ".py"):
            if file in self.paths:
                spec = ModuleSpec(
                    name,
                    self,  # type: ignore[arg-type]  # `importlib.abc` is slow to import.
                    origin=f"{self.root}/{file}",
                    loader_state=file,
                    is_package=file.endswith("__init__.py"),
                )
                spec.has_location = True
                return spec
        return None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        assert module.__spec__ is not None
        exec(self.read(module.__spec__.loader_state), module.__dict__)

    def get_data(self, path: str) -> CodeType | bytes:
        return self.read(path.replace(os.sep, "/").removeprefix(f"{self.root}/"))


def compiled(path: str, text: str) -> CodeType | bytes:
    """A file as `MemoryPackage` reads it."""
    if path.endswith(".py"):
        return compile(text, f"<marcsmith_rules>/{path}", "exec", dont_inherit=True)
    return text.encode()
