"""Digests of all that a result depends on. They leave out line numbers, as the model's `repr` does."""

from dataclasses import replace
from functools import cache, cached_property

import jinja2

from marcsmith.spec.model import CodeList, Schema
from marcsmith.support.cache import digest
from marcsmith.support.contents import code_digest, folder_digest
from marcsmith.support.identity import once_for_each
from marcsmith.targets.artefact import Artefact
from marcsmith.targets.pieces import with_pieces
from marcsmith.targets.templates import Templates
from marcsmith.version import VERSION

_MAKERS = ("support", "spec", "checks", "targets", "lint")


class Fingerprint:
    def __init__(self, schema: Schema) -> None:
        self.schema = schema
        formats = schema.formats.values()
        apart_from_formats = repr(replace(schema, formats={}, codelists={}, command=""))
        codelists = map(_codelist_digest, schema.codelists.values())
        names = repr([(each.name, each.local) for each in formats])
        self.common = digest(apart_from_formats, names, *codelists, _generator_digest())
        # All but the content of single fields
        self.outline = digest(self.common, *(each.digest for each in formats))

    @cached_property
    def all_fields(self) -> str:
        variants = [self.schema, *self.schema.shipped_profiles.values()]
        formats = (format for each in variants for format in each.formats.values())
        fields = (field.digest for format in formats for field in format.by_tag.values())
        return digest(repr(list(self.schema.shipped_profiles)), *fields)


class Recipe:
    """What the files of one target are made from."""

    def __init__(self, fingerprint: Fingerprint, templates: Templates, command: str) -> None:
        self.fingerprint = fingerprint
        folders = map(folder_digest, templates.folders)
        self.common = digest(fingerprint.common, templates.target, command, *folders)

    def key(self, artefact: Artefact) -> str:
        """Changes whenever the file may."""
        outline = self.fingerprint.outline if artefact.reads_formats else ""
        if artefact.fields is None:
            return digest(self.common, outline, self.fingerprint.all_fields)
        return digest(self.common, outline, "".join(each.digest for each in artefact.fields))

    def render(self, artefact: Artefact) -> str:
        return with_pieces(artefact.render, digest(self.common, artefact.path))


@once_for_each
def _codelist_digest(codelist: CodeList) -> str:
    return digest(repr(codelist))


@cache
def _generator_digest() -> str:
    return digest(code_digest(*_MAKERS), VERSION, jinja2.__version__)
