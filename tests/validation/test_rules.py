"""Finding, building and caching the validator."""

import json
import os
import subprocess
import sys

import pytest

from marcsmith import MarcsmithError
from marcsmith.validation import rules_cache
from marcsmith.validation.rules import load_rules
from tests.conftest import SMALL

HEAVY = ("yaml", "jinja2", "black", "jsonschema")
RUN = f"""
import json, sys
from marcsmith.validation.rules import load_rules
rules = load_rules(*sys.argv[1:2], profiles=sys.argv[2:])
found = [each.rule for each in rules.validate_field("bibliographic", "020 ##$a9780306406157")]
print(json.dumps([found, [name for name in {HEAVY} if name in sys.modules], rules.__name__]))
"""


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("MARCSMITH_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def start(*arguments):
    return subprocess.Popen([sys.executable, "-c", RUN, *arguments], stdout=subprocess.PIPE)


def result(process):
    return json.loads(process.communicate()[0])


def rules_of(package, text):
    return [each.rule for each in package.validate_field("bibliographic", text)]


def requiring(path, code, extends=()):
    fields = {"100": {"subfields": {code: {"required": True}}}}
    profile = {"profile": path.stem, "formats": {"bibliographic": {"fields": fields}}}
    path.write_text(json.dumps(profile | ({"extends": extends} if extends else {})))
    return path


def test_with_nothing_asked_it_is_the_installed_package(cache):
    assert result(start()) == [[], [], "marcsmith_rules"]
    assert not cache.exists()


def test_runs_at_once_agree_and_leave_a_warm_cache(cache):
    first, second = map(result, [start(SMALL, "town"), start(SMALL, "town")])
    assert first[0] == second[0] == ["undefinedField"]
    imported = {*first[1], *second[1]}
    assert "jinja2" in imported and "black" not in imported
    assert result(start(SMALL, "town")) == [["undefinedField"], [], first[2]]


@pytest.mark.parametrize(
    "damage",
    [lambda data: b"", lambda data: data[:5000], lambda data: data.replace(b"Title", b"Tatle")],
)
def test_a_damaged_build_is_made_again(cache, damage):
    load_rules(SMALL)
    (path,) = cache.glob("*/rules-*")
    damaged = damage(path.read_bytes())
    path.write_bytes(damaged)
    assert rules_of(load_rules(SMALL), "020 ##$a1") == ["invalidChecksum"]
    assert path.read_bytes() != damaged


@pytest.mark.parametrize("obstacle", ["read-only", "a file"])
def test_a_cache_that_cannot_be_written(cache, obstacle):
    # Root writes to a read-only folder, but nobody can make a folder inside a file.
    if obstacle == "a file":
        cache.touch()
    else:
        cache.mkdir(mode=0o555)
    assert result(start(SMALL, "town"))[0] == ["undefinedField"]


def test_an_edit_to_the_schema_is_seen(cache, small_copy):
    assert rules_of(load_rules(small_copy), "020 ##$a1") == ["invalidChecksum"]
    path = small_copy / "bibliographic" / "numbers.yaml"
    path.write_bytes(path.read_bytes().replace(b"checksum: isbn", b"length: 13"))
    assert rules_of(load_rules(small_copy), "020 ##$a1") == ["invalidLength"]


@pytest.mark.parametrize(
    "name",
    [
        "targets/finding_words.py",
        "checks/deeper/new.py",
        "support/textfile.py",
        "python/runtime/deeper/new.py",
    ],
)
def test_an_edit_to_the_generator_or_a_template_is_seen(cache, tmp_path, monkeypatch, name):
    monkeypatch.setattr("marcsmith.support.contents.PACKAGE", tmp_path)
    monkeypatch.setattr(rules_cache, "PACKAGED_TEMPLATES", tmp_path)
    (tmp_path / name).parent.mkdir(parents=True)
    for text in ("before", "before", "after"):
        (tmp_path / name).write_text(text)
        load_rules(SMALL)
    assert len([*cache.glob("*/rules-*")]) == 2


def test_an_edit_to_an_extended_profile_is_seen(cache, tmp_path):
    requiring(tmp_path / "base.yaml", "g")
    house = requiring(tmp_path / "house.yaml", "a", ["base.yaml"])
    before = load_rules(SMALL, [house])
    requiring(tmp_path / "base.yaml", "r")
    assert rules_of(load_rules(SMALL, [house]), "100 1#$aX$gY") == ["missingSubfield"]
    assert rules_of(before, "100 1#$aX$gY") == []


def test_a_build_from_an_older_one_is_as_a_fresh_one(cache, tmp_path, monkeypatch):
    monkeypatch.setattr("marcsmith.targets.pieces.WORTH_WRITING", 1)
    house = tmp_path / "house.yaml"
    own = {"label": "Own", "repeatable": True}
    for overlay in [
        {"fields": {"100": {"required": True}}},
        {"fields": {"100": {"label": "Name"}, "949": own}},
        {"fields": {"949": own}, "rules": [{"require": ["949"]}]},
        {"rules": [{"each": "XXX", "forbid": ["a"]}], "severities": {"undefinedField": "notice"}},
    ]:
        house.write_text(json.dumps({"profile": "house", "formats": {"bibliographic": overlay}}))
        built = load_rules(SMALL, [house]).__loader__
        with monkeypatch.context() as patch:
            patch.setenv("MARCSMITH_CACHE", __file__)
            fresh = rules_cache._build(SMALL, [house], None, None)[2]
        assert {path: built.read(path) for path in built.paths} == fresh


def test_each_year_has_its_own_rules(cache):
    assert rules_of(load_rules(SMALL, as_of=2007), "440 ##$aX") == []
    assert rules_of(load_rules(SMALL, as_of=2008), "440 ##$aX") == ["deprecatedField"]


def test_the_builds_used_longest_ago_are_pruned(cache, monkeypatch):
    load_rules(SMALL, as_of=2001)
    (kept,) = cache.glob("*/rules-*")
    others = sum(path.stat().st_size for path in cache.glob("*/*") if path != kept)
    monkeypatch.setattr("marcsmith.support.cache.MAX_BYTES", others + 2.5 * kept.stat().st_size)
    pruned = load_rules(SMALL, as_of=2002)
    for path in cache.glob("*/rules-*"):
        os.utime(path, (0, 0))
    load_rules(SMALL, as_of=2001)
    load_rules(SMALL, as_of=2003)
    assert len(list(cache.glob("*/rules-*"))) == 2
    assert kept.exists()
    assert rules_of(pruned, "020 ##$a1") == ["invalidChecksum"]


def test_a_wrong_request_is_a_clear_error(cache, tmp_path):
    with pytest.raises(MarcsmithError, match="no such folder"):
        load_rules(tmp_path / "nowhere")
    with pytest.raises(MarcsmithError, match="neither a file nor a shipped profile"):
        load_rules(SMALL, ["nowhere"])
