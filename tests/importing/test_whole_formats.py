"""Other people's schemas of MARC 21, and our own export, through `import`."""

import json
from dataclasses import fields, is_dataclass, replace
from random import Random

import pytest

from marcsmith import generate, load_schema
from marcsmith.importing import import_avram
from marcsmith.spec import accepted
from marcsmith.spec.model import Text
from tests.conftest import SMALL
from tests.support import house_rules, shared_path
from tests.support.editing import write
from tests.support.json_consumers import run_jsonschema_rs
from tests.support.marc_json import FILM, record
from tests.support.rendering import render
from tests.validation import invented_records


def test_the_published_schemas_import_and_generate(tmp_path):
    for format in ("bibliographic", "authority"):
        import_avram(shared_path(f"specs/avram/marc21-{format}.json"), format, tmp_path / "schema")
    generate(tmp_path / "schema", tmp_path / "out", targets=["jsonschema"])
    book = "008 260115s2026####quc###########000#0#fre#d"
    records = [
        record(book, "007 ta", "245 14$aLes étangs"),
        record(book, leader=FILM),
        record("007 tx"),
    ]
    right, as_film, wrong = run_jsonschema_rs(
        tmp_path / "out/jsonschema/marc21.schema.json", records
    )
    assert right == []
    assert as_film[0].title.startswith("008/18-20 Running time")
    assert wrong[0].title.startswith("007/01 Specific material")


def plain(rule, language):
    """A rule in one language, as a text, whatever the order of its conditions."""

    def in_language(value):
        if isinstance(value, Text):
            return value[language]
        if isinstance(value, tuple):
            return [in_language(each) for each in value]
        if not is_dataclass(value):
            return value
        own = {f.name: in_language(getattr(value, f.name)) for f in fields(value) if f.compare}
        return own | {"when": sorted(own.get("when", ()), key=repr), "profile": None}

    terms = {"terms": sorted({code for _, code in getattr(rule, "terms", ())})}
    return type(rule), in_language(rule) | terms | {"written": None}


def outline(field, language):
    """What must come back: every element with its label and status, and all that is checked."""

    def element(each):
        return each.label[language], each.obsolete, each.definition and each.definition[language]

    def codes(own, values):
        labels = {v: element(code) for code in own if not code.obsolete for v in code.values}
        return labels, set(values.obsolete)

    def content(each, values=None):
        checked = {position.place: found for position, found in accepted.checked_positions(each)}
        return (
            (each.lengths, each.pattern, each.checksum, each.codelists, each.also, each.padded),
            codes(each.codes, values or accepted.code_values(each.codes)),
            {
                p.place: (element(p), content(p.content, checked.get(p.place)))
                for p in each.positions
            },
        )

    def flags(each):
        return element(each), each.repeatable is not False, each.required, content(each.content)

    def rule(each):
        own = {"content": content(each.content)} if hasattr(each, "content") else {}
        return plain(replace(each, **own), language)

    return {
        "field": (flags(field), field.control, field.open, field.stands_for),
        "examples": [each.text for each in field.examples],
        "indicators": [
            (element(i), codes(i.codes, accepted.indicator_values(i))) for i in field.indicators
        ],
        "variants": {
            v.name: (element(v), v.short_name, set(v.when), content(v.content))
            for v in field.variants
        },
        "rules": [rule(each) for each in field.rules],
        **{each.code: flags(each) for each in field.subfields if not each.forbidden},
    }


def check_round_trip(schema, language, tmp_path, names):
    render(schema, "avram", tmp_path)
    for name in names:
        assert (
            import_avram(tmp_path / f"{name}.{language}.json", name, tmp_path / "schema").lost == ()
        )
    for name, back in load_schema(tmp_path / "schema").formats.items():
        original = schema.formats[name]
        kept = {tag: field for tag, field in original.by_tag.items() if not field.forbidden}
        assert list(back.by_tag) == list(kept)
        for tag, field in kept.items():
            assert outline(back.by_tag[tag], language) == outline(field, language), tag
        assert (back.local, back.identified_by) == (original.local, original.identified_by)
        assert [plain(r, language) for r in back.rules] == [
            plain(r, language) for r in original.rules
        ]
        assert [(r.key, r.severity) for r in back.regradings] == [
            (r.key, r.severity) for r in original.regradings
        ]


def test_our_export_comes_back_with_the_same_elements(schema, tmp_path):
    check_round_trip(schema, "en", tmp_path, ["holdings"])


@pytest.mark.parametrize(
    "profiles",
    [[], *([SMALL.parent / f"{name}.yaml"] for name in ("awkward", "rules"))],
    ids=["plain", "awkward", "rules"],
)
def test_so_does_every_feature_of_the_language(tmp_path, profiles):
    schema = load_schema(SMALL, profiles=profiles)
    check_round_trip(schema, "fr", tmp_path, schema.formats)


def test_so_do_the_house_rules(private_cache, tmp_path):
    schema = load_schema(profiles=[house_rules.PROFILE])
    format = schema.formats["bibliographic"]
    # Some of the standard's examples break the house rules, and would be reported as lost.
    leader, *others = (replace(each, examples=()) for each in format.by_tag.values())
    format = replace(format, leader=leader, fields=tuple(others))
    schema = replace(schema, formats={format.name: format})
    check_round_trip(schema, "en", tmp_path, schema.formats)


@pytest.mark.parametrize("seed", range(6))
def test_so_do_invented_rules(tmp_path, seed):
    profile = invented_records.profile(Random(seed), ["books", "visual-materials"])
    twice = [
        {"subfield": "a"},
        {"subfield": "b"},
        {"subfield": {"c": "1"}},
        {"subfield": {"c": "2"}},
    ]
    profile["formats"]["bibliographic"]["fields"]["901"]["rules"].append(
        {"when": twice, "forbid": "6"}
    )
    schema = load_schema(SMALL, profiles=[write(tmp_path / "own.yaml", json.dumps(profile))])
    check_round_trip(schema, "en", tmp_path, ["bibliographic"])
