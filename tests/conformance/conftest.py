import pytest

from marcsmith import load_schema
from marcsmith.support.collector import collector_paused
from tests.conformance.verdicts import Generated
from tests.conftest import SMALL
from tests.support import ROOT

PROFILES = [SMALL.parent / f"{name}.yaml" for name in ("awkward", "quoting", "markup", "gaps")]
# No cases are derived from its rules.
RULES = SMALL.parent / "rules.yaml"


@pytest.fixture(scope="module", autouse=True)
def without_collector():
    """The cases are millions of small objects, and none of them is garbage."""
    with collector_paused():
        yield


@pytest.fixture(scope="session")
def marc21(schema, tmp_path_factory):
    return Generated(schema, ROOT / "schema", [], tmp_path_factory.mktemp("marc21"))


@pytest.fixture(scope="session")
def profiled(private_cache, tmp_path_factory):
    """The small schema, under all of the test profiles at once."""
    schema = load_schema(SMALL, profiles=PROFILES)
    return Generated(schema, SMALL, PROFILES, tmp_path_factory.mktemp("profiled"))


@pytest.fixture(scope="session")
def with_rules(private_cache, tmp_path_factory):
    """The same, with the rules that read values and with severities."""
    profiles = [*PROFILES, RULES]
    schema = load_schema(SMALL, profiles=profiles)
    return Generated(schema, SMALL, profiles, tmp_path_factory.mktemp("with-rules"))
