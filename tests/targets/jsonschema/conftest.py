import pytest

from marcsmith import load_schema
from marcsmith.spec.narrowing import narrowed
from marcsmith.validation.rules import load_rules
from tests.conftest import SMALL
from tests.support.rendering import render

AWKWARD = SMALL.parent / "awkward.yaml"


@pytest.fixture(scope="session")
def marc21(schema, tmp_path_factory):
    """The folder of MARC 21's JSON Schemas."""
    return render(schema, "jsonschema", tmp_path_factory.mktemp("marc21"))


@pytest.fixture(scope="session")
def few_fields(schema, tmp_path_factory):
    """The same for the fields that these tests use, which every tool loads in a moment."""
    tags = ["008", "040", "100", "182", "245", "650", "782", "880"]
    return render(narrowed(schema, tags), "jsonschema", tmp_path_factory.mktemp("few"))


@pytest.fixture(scope="session")
def awkward(private_cache, tmp_path_factory):
    """The folder of the small schema's, under a profile."""
    schema = load_schema(SMALL, profiles=[AWKWARD])
    return render(schema, "jsonschema", tmp_path_factory.mktemp("awkward"))


@pytest.fixture(scope="session")
def awkward_rules(private_cache):
    return load_rules(SMALL, [AWKWARD])
