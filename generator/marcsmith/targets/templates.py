"""Finds Jinja templates: the user's own first, then the built-in ones."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

from jinja2 import BaseLoader, Environment, StrictUndefined, TemplateNotFound

from marcsmith.locations import PACKAGED_TEMPLATES
from marcsmith.textfile import read_text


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
