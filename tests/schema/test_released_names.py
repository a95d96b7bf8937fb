"""Users' profiles name the packaged schema's definitions and code lists, so none may go away."""

import re

import yaml

from tests.support import ROOT

RELEASED = ROOT / "tests" / "fixtures" / "released-names.txt"


def packaged_names():
    names = {f"codelists {path.stem}" for path in ROOT.glob("schema/codelists/**/*.yaml")}
    names |= {f"profiles {path.stem}" for path in ROOT.glob("schema/profiles/*.yaml")}
    for path in ROOT.glob("schema/common/*.yaml"):
        sections = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
        names |= {f"{section} {name}" for section, named in sections.items() for name in named}
    return names


def test_every_released_name_is_still_defined():
    """To rename a definition, keep the old name in former-names.yaml, as `{use: new-name}`."""
    assert set(RELEASED.read_text(encoding="utf-8").splitlines()) - packaged_names() == set()


def test_every_name_is_listed_as_released():
    assert packaged_names() - set(RELEASED.read_text(encoding="utf-8").splitlines()) == set()


def test_the_schema_itself_uses_no_former_name():
    former = ROOT / "schema" / "common" / "former-names.yaml"
    sections = yaml.load(former.read_text(encoding="utf-8"), yaml.BaseLoader)
    names = {name for named in sections.values() for name in named}
    for path in set(ROOT.glob("schema/*/*.yaml")) - {former}:
        assert names.isdisjoint(re.findall("[a-z0-9-]+", path.read_text(encoding="utf-8"))), path
