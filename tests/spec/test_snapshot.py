"""What is remembered of a schema never changes what a load gives."""

import json
import random
from dataclasses import fields, is_dataclass, replace

import pytest
from jsonschema import Draft7Validator

from marcsmith.lint import lint
from marcsmith.spec import metaschema, sources
from marcsmith.spec.load import load
from marcsmith.spec.model import Location, Text
from marcsmith.spec.problems import Problems
from marcsmith.spec.screening import KEYWORDS, fits
from marcsmith.spec.tree import parse
from marcsmith.support.locations import METASCHEMA
from tests.support.editing import edit, write

LABEL = "label: {en: a, fr: b}"
NUMBERS, DESCRIPTION = "bibliographic/numbers.yaml", "bibliographic/description.yaml"
HOUSE = """profile: house
formats:
  bibliographic:
    fields:
      "245": {required: true}
      "949": {use: bibliographic/020}
  authority:
    fields:
      "998": {label: Own, repeatable: true}
codelists:
  languages: {codes: {xyz: Ours}}
"""
# A new file, or one text in place of another
EDITS = [
    ("authority/777.yaml", None, 'tag: "777"\nuse: bibliographic/020\n'),
    ("authority/778.yaml", None, 'tag: "778"\nuse: authority/777\n'),
    (NUMBERS, "fr: ISBN}", "fr: Numéro}"),
    (NUMBERS, "fields:", "# All lines move.\nfields:"),
    ("authority/779.yaml", None, f'tag: "779"\n{LABEL}\nrepeatable: no\nformerly: [{{use: bibliographic/440}}]\n'),
    (DESCRIPTION, "year: 2008", "year: 2009"),
    (DESCRIPTION, "year: 2009", "year: 2999"),
    (NUMBERS, "fr: Numéro}", "fr: ISBN}"),
    (DESCRIPTION, "year: 2999", "year: 2008"),
    (NUMBERS, "fields:", f'fields:\n  "245": {{{LABEL}, repeatable: no}}'),
    (NUMBERS, '"245"', '"246"'),
    (NUMBERS, '"020"', '"021"'),
    (NUMBERS, '"021"', '"020"'),
    ("authority/778.yaml", 'tag: "778"', 'tag: "776"'),
    ("profiles/near.yaml", None, HOUSE.replace("house", "near")),
    (DESCRIPTION, "en: Title statement", "en: Title"),
    (NUMBERS, "fr: ISBN}", "fr: Numéro}"),
    ("authority/777.yaml", '"777"\nuse: bibliographic/020', '"777"\nuse: bibliographic/245'),
    ("authority/778.yaml", 'tag: "776"', 'tag: "998"'),
    ("authority/778.yaml", 'tag: "998"', 'tag: "778"'),
    ("authority/245.yaml.txt", None, ""),
    ("codelists/languages.yaml", "  eng:", "  iku: {en: Inuktitut, fr: Inuktitut}\n  eng:"),
    ("profiles/town.yaml", '"5": Local', '"6": Local'),
    ("messages/words.yaml", None, "messages: {or: {en: '{first} / {last}'}}"),
]  # fmt: skip


def in_full(value):
    """With the locations that `==` passes over."""
    if isinstance(value, str | int | Text | Location):
        return value
    if is_dataclass(value):
        return type(value), [in_full(getattr(value, each.name)) for each in fields(value)]
    if isinstance(value, dict):
        return in_full(list(value.items()))
    return [*map(in_full, value)] if isinstance(value, list | tuple) else value


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("MARCSMITH_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def parsed(monkeypatch):
    """The names of the files that are parsed."""
    names = []

    def noting(text, file, *arguments, **keywords):
        names.append(file.replace("\\", "/").rpartition("/")[2])
        return parse(text, file, *arguments, **keywords)

    monkeypatch.setattr(sources, "parse", noting)
    return names


def without_cache(*arguments):
    with pytest.MonkeyPatch.context() as patch:
        # Nobody can make a folder inside a file.
        patch.setenv("MARCSMITH_CACHE", __file__)
        return in_full(load(*arguments))


def test_each_edit_gives_what_a_load_without_a_cache_gives(cache, small_copy, tmp_path):
    arguments = (small_copy, [write(tmp_path / "house.yaml", HOUSE)])
    rules = set()
    load(*arguments)
    for file, old, new in EDITS:
        edit(small_copy / file, old, new) if old else write(small_copy / file, new)
        expected = without_cache(*arguments)
        # Built from parts, then built and remembered, then only recalled
        for _ in range(3 if old else 1):
            assert in_full(loaded := load(*arguments)) == expected, new
        rules |= {each.rule for each in (*loaded.problems, *loaded.slips)}
    assert not loaded.problems
    assert rules >= {"future-year", "duplicate-tag", "unknown-use", "tag-and-name", "misnamed-file"}


def test_only_what_changed_is_parsed(cache, small_copy, parsed):
    load(small_copy)
    parsed.clear()
    load(small_copy)
    assert parsed == []
    edit(small_copy / "authority/x82.yaml", "en: Chronological subdivisions", "en: Periods")
    for _ in range(4):
        load(small_copy)
    assert parsed == ["x82.yaml"] * 2


def test_a_field_is_recalled_with_its_digest(cache, small_copy):
    built, recalled = (load(small_copy).schema.formats["authority"].leader for _ in range(2))
    assert vars(recalled)["digest"] == built.digest == replace(recalled).digest


def test_lint_warns_on_every_run(small_copy):
    edit(small_copy / DESCRIPTION, "year: 2008", "year: 2999")
    first, *later = (lint(small_copy)[1] for _ in range(3))
    assert "future-year" in [each.rule for each in first]
    assert later == [first, first]


def test_places_are_named_from_the_current_folder(cache, small_copy, monkeypatch):
    for folder in (small_copy.parent, small_copy, small_copy / "authority", small_copy / "common"):
        monkeypatch.chdir(folder)
        assert in_full(load(small_copy)) == without_cache(small_copy)


def test_a_shipped_profile_may_extend_a_file_elsewhere(cache, small_copy, tmp_path):
    write(small_copy / "profiles/far.yaml", "profile: far\nextends: ../../house.yaml\n")
    write(tmp_path / "house.yaml", HOUSE)
    load(small_copy)
    edit(tmp_path / "house.yaml", "required", "requierd")
    assert [each.rule for each in load(small_copy).problems] == ["metaschema"]


@pytest.mark.parametrize("damage", [lambda d: d[:-9], lambda d: d.replace(b"Title", b"Tatle")])
def test_a_damaged_snapshot_is_passed_over(cache, small_copy, damage):
    expected = in_full(load(small_copy))
    (path,) = cache.glob("*/model-*")
    path.write_bytes(damage(path.read_bytes()))
    assert in_full(load(small_copy)) == expected


def test_the_screen_and_jsonschema_agree_on_damaged_files(small_copy):
    chance, verdicts = random.Random(1), []
    texts = [path.read_text("utf-8") for path in sorted(small_copy.glob("[ab]*/[!f]*.yaml"))]
    wrong = ["", "x y", "Q9", [], ["1", "2", "3"], {}, {"zz": "1"}, [{}]]
    definition = metaschema._definitions()["fields-file"]
    for _ in range(300):
        root = parse(chance.choice(texts), "file", Problems())
        if "fields" not in root:
            continue
        node = root = {"fields": dict([chance.choice([*root["fields"].items()])])}
        while True:
            key = chance.choice([*node] if isinstance(node, dict) else range(len(node)))
            if isinstance(node[key], str) or not node[key] or chance.random() < 0.1:
                break
            node = node[key]
        if chance.random() < 0.7:
            node[key] = chance.choice(wrong)
        elif (taken := node.pop(key)) and isinstance(node, dict) and chance.random() < 0.5:
            node["$ x"] = taken
        verdicts.append(Draft7Validator(definition).is_valid(root))
        assert fits(root, definition) == verdicts[-1], root
    assert 20 < sum(verdicts) < len(verdicts) - 20


def test_the_screen_knows_every_keyword_of_the_metaschema():
    def visit(schema):
        if isinstance(schema, dict) and "$ref" not in schema:
            assert schema.keys() <= KEYWORDS
            inner = ("if", "then", "else", "items", "additionalProperties", "propertyNames")
            for each in (*map(schema.get, inner), *schema.get("properties", {}).values()):
                visit(each)
            for each in schema.get("allOf", ()):
                visit(each)

    for definition in json.loads(METASCHEMA.read_bytes())["definitions"].values():
        visit(definition)
