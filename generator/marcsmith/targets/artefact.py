"""What a target yields."""

from collections.abc import Callable
from dataclasses import dataclass

from marcsmith.spec.model import Field


@dataclass(frozen=True, slots=True)
class Artefact:
    """One generated file. `render` is called only when what the file depends on has changed.

    `path` lies under the target's own folder. `fields` names every field that the text is made
    from, even for a label; None means all of them. The rest of the schema (code lists, messages,
    formats, families, and which tags exist) counts for every file; without
    `reads_formats`, all that counts of a format is its name and `local`. Do the work in `render`.
    """

    path: str
    render: Callable[[], str]
    fields: tuple[Field, ...] | None = None
    reads_formats: bool = True
