"""Finds Jinja templates: the user's own first, then the built-in ones."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

import jinja2
from jinja2 import BaseLoader, BytecodeCache, Environment, StrictUndefined, TemplateNotFound
from jinja2.bccache import Bucket

from marcsmith.support.cache import digest, recall_bytes, remember_bytes
from marcsmith.support.locations import PACKAGED_TEMPLATES
from marcsmith.support.textfile import read_text
from marcsmith.version import VERSION


@dataclass(frozen=True, slots=True)
class Templates:
    """The templates of one target. `overrides` is laid out like `templates/`."""

    target: str
    overrides: Path | None = None

    @property
    def folders(self) -> list[Path]:
        return [root / self.target for root in (self.overrides, PACKAGED_TEMPLATES) if root]

    def find(self, name: str) -> Path:
        for folder in self.folders:
            if (folder / name).is_file():
                return folder / name
        raise TemplateNotFound(name)

    def read(self, name: str) -> str:
        """A file that is copied as it is, such as a stylesheet."""
        return read_text(self.find(name))

    def environment(
        self, filters: Mapping[str, Callable[..., object]], autoescape: bool = False
    ) -> Environment:
        environment = Environment(
            loader=_Loader(self),
            undefined=StrictUndefined,
            autoescape=autoescape,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            auto_reload=False,
            bytecode_cache=_Compiled(),
        )
        environment.filters.update(filters)
        return environment


class _Loader(BaseLoader):
    """Unlike Jinja's own loader, reads a template in whatever encoding it was saved."""

    def __init__(self, templates: Templates) -> None:
        self.templates = templates

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, None]:
        path = self.templates.find(template)
        return read_text(path), str(path), None


class _Compiled(BytecodeCache):
    """Compiling the templates takes longer than rendering the files that one edit touches."""

    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.bytecode_from_string(recall_bytes(self._name(bucket)) or b"")

    def dump_bytecode(self, bucket: Bucket) -> None:
        remember_bytes(self._name(bucket), bucket.bytecode_to_string())

    def _name(self, bucket: Bucket) -> str:
        autoescape = str(bucket.environment.autoescape)
        return digest(bucket.key, autoescape, jinja2.__version__, VERSION)
