import pytest

from marcsmith.validation.rules import load_rules
from tests.conftest import SMALL


@pytest.fixture(scope="session")
def small(private_cache):
    """The package of the small schema."""
    return load_rules(SMALL)


@pytest.fixture(scope="session")
def town(private_cache):
    return load_rules(SMALL, ["town"])
