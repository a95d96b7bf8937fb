import pytest

from marcsmith.validation.rules import load_rules
from tests.support import ROOT


@pytest.fixture(scope="session")
def validator(private_cache):
    """Built from the YAML, so that these tests do not wait for `generated/`."""
    return load_rules(ROOT / "schema")
