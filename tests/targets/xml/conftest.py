from pathlib import Path
from types import ModuleType
from typing import NamedTuple

import pytest

from marcsmith import load_schema
from marcsmith.validation.rules import load_rules
from tests.conftest import SMALL
from tests.support.rendering import render


class Rendered(NamedTuple):
    folder: Path
    # The Python validator for the same schema
    rules: ModuleType

    def errors(self, record, format="bibliographic"):
        findings = self.rules.validate(record, format=format)
        return {each.rule for each in findings if each.severity == "error"}


def _rendered(schema, rules, folder):
    for target in ("xsd", "schematron"):
        render(schema, target, folder / target)
    return Rendered(folder, rules)


def _small(profile, tmp_path_factory):
    profiles = [profile]
    schema = load_schema(SMALL, profiles=profiles)
    return _rendered(schema, load_rules(SMALL, profiles), tmp_path_factory.mktemp(profile.stem))


@pytest.fixture(scope="session")
def marc21(schema, tmp_path_factory):
    return _rendered(schema, load_rules(), tmp_path_factory.mktemp("marc21"))


@pytest.fixture(scope="session")
def awkward(private_cache, tmp_path_factory):
    return _small(SMALL.parent / "awkward.yaml", tmp_path_factory)


@pytest.fixture(scope="session")
def quoting(private_cache, tmp_path_factory):
    return _small(SMALL.parent / "quoting.yaml", tmp_path_factory)
