"""Renders one target of a model, without the rest of `generate`."""

from importlib import import_module

from marcsmith.targets.templates import Templates
from tests.support.editing import write


def render(schema, target, folder):
    module = import_module(f"marcsmith.targets.{target}")
    for artefact in module.artefacts(schema, Templates(target)):
        write(folder / artefact.path, artefact.render())
    return folder
