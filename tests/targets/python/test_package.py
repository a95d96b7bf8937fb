"""The package as files: what it needs, what it loads, and what a schema can put into it."""

import json
import shutil
import subprocess
import sys
from importlib import import_module

import black
import pytest

from marcsmith import generate, load_schema
from marcsmith.targets.python import artefacts
from marcsmith.targets.templates import Templates
from marcsmith.validation.rules import engine_of, load_rules
from tests.conftest import SMALL
from tests.targets.python.records import LEADER, brief, record

AWKWARD = 'a "b" \'c\' """ \\ \\n {x} {{ y }} {% z %} <b>&amp;\n# é \u2028 end\\'


@pytest.fixture(scope="module")
def package(tmp_path_factory, private_cache):
    out = tmp_path_factory.mktemp("generated")
    generate(SMALL, out, targets=["python"])
    return out / "python" / "marcsmith_rules"


def run_alone(place, code):
    """Without site-packages, the environment or the current folder."""
    code = f"import sys, json; sys.path.insert(0, {str(place)!r})\n{code}"
    done = subprocess.run([sys.executable, "-I", "-S", "-B", "-c", code], capture_output=True)
    assert done.returncode == 0, done.stderr.decode()
    return json.loads(done.stdout)


@pytest.mark.parametrize("zipped", [False, True])
def test_it_runs_when_copied_into_another_project(package, tmp_path, zipped):
    place = tmp_path / "project"
    shutil.copytree(package, place / "vendor" / "marc")
    (place / "vendor" / "__init__.py").touch()
    if zipped:
        place = shutil.make_archive(tmp_path / "project", "zip", place)
    code = (
        "from vendor.marc import validate_field\n"
        "print(json.dumps(validate_field('authority', '782 #7$y1', lang='fr')[0].message))"
    )
    assert "cette sous-zone obligatoire est absente" in run_alone(place, code)


def test_a_sound_record_loads_its_own_format_and_no_words(package):
    code = f"""
opened = []
sys.addaudithook(lambda event, details: event == "open" and opened.append(str(details[0])))
import marcsmith_rules
assert marcsmith_rules.validate({record()!r}) == []
print(json.dumps(opened))"""
    opened = " ".join(run_alone(package.parent, code))
    assert "bibliographic" in opened
    assert "authority" not in opened
    assert ".json" not in opened


def test_the_engine_can_be_imported_where_it_lies():
    code = "from runtime._interface.engine import Engine; print(json.dumps(Engine().formats))"
    assert run_alone(Templates("python").folders[0], code) == []


def test_the_public_names(small):
    assert small.__all__ == ["Change", "Finding", "fix", "validate", "validate_field"]


def test_every_module_is_as_black_would_leave_it(package):
    mode = black.Mode({black.TargetVersion.PY311}, line_length=100)
    paths = list(package.rglob("*.py"))
    assert paths
    for path in paths:
        text = path.read_text(encoding="utf-8")
        assert black.format_str(text, mode=mode) == text, path


def test_a_field_counts_only_for_its_own_module_and_labels(small_schema):
    title = small_schema.formats["bibliographic"].by_tag["245"]
    assert [
        each.path.removeprefix("marcsmith_rules/")
        for each in artefacts(small_schema, Templates("python"))
        if each.fields is None or title in each.fields
    ] == [
        "_formats/bibliographic/__init__.py",
        "_formats/bibliographic/repairs.py",
        "_formats/bibliographic/fields_2xx.py",
        "_data/en/labels/bibliographic.json",
        "_data/fr/labels/bibliographic.json",
        "_data/en/repairs.json",
        "_data/fr/repairs.json",
        "_data/profiles.json",
    ]


def test_awkward_labels_and_patterns_stay_text(tmp_path):
    pattern = '"""\'\\\\\\n[<&>#]\\{x\\}[+--]'
    subfield = {"label": AWKWARD, "repeatable": False, "pattern": pattern, "form": AWKWARD}
    coded = {"label": AWKWARD, "repeatable": False, "codes": {'"\\': AWKWARD, "'": AWKWARD}}
    fields = {
        tag: {"label": AWKWARD, "repeatable": True, "subfields": {"a": subfield, "b": coded}}
        for tag in ("948", "949")
    }
    profile = tmp_path / "odd.yaml"
    overlay = {"profile": "odd", "label": AWKWARD, "formats": {"bibliographic": {"fields": fields}}}
    profile.write_text(json.dumps(overlay), encoding="utf-8")
    generate(SMALL, tmp_path / "out", profiles=[profile], targets=["python"])
    right, wrong = (
        {"949": {"ind1": " ", "ind2": " ", "subfields": [{"a": a}, {"b": b}]}}
        for a, b in [('"""\'\\\n<{x},', '"\\'), ("{place}", "x")]
    )
    code = (
        "from marcsmith_rules import validate_field as check\n"
        f"print(json.dumps([[f.message for f in check('bibliographic', x)] for x in {[right, wrong]}]))"
    )
    none, (on_pattern, on_code) = run_alone(tmp_path / "out" / "python", code)
    shown = AWKWARD.replace("\n", "<U+000A>").replace("\u2028", "<U+2028>")
    assert none == []
    assert on_pattern.startswith(f'949 $a ({shown}): "{{place}}" has the wrong form')
    assert f"Expected: {shown}" in on_pattern
    assert f'"\\ ({shown})' in on_code


def test_a_schema_of_one_format_needs_no_identifying_position(small_copy):
    shutil.rmtree(small_copy / "authority")
    settings = small_copy / "schema.yaml"
    settings.write_text(settings.read_text("utf-8").replace(", authority]", "]"), "utf-8")
    found = load_rules(small_copy).validate(record("123 ##$aX", leader=LEADER.replace("a", "z", 1)))
    assert brief(found) == ["undefinedCode LDR/06", "undefinedField 123"]


@pytest.mark.parametrize("name", ["runtime/_checks/lookalikes.py", "__init__.py", "own.py"])
def test_a_users_template_takes_the_place_of_a_fixed_part(tmp_path, name):
    (tmp_path / "python" / name).parent.mkdir(parents=True)
    (tmp_path / "python" / name).write_text("x  =  'mine'\n")
    made = artefacts(load_schema(SMALL), Templates("python", tmp_path))
    (own,) = (
        each for each in made if each.path == f"marcsmith_rules/{name.removeprefix('runtime/')}"
    )
    assert own.render().endswith('x = "mine"\n')


class TestEngine:
    @pytest.fixture
    def engine(self, small):
        return engine_of(small)

    def test_a_fault_knows_its_field_and_subfield(self, engine):
        fields = [("245", " ", "0", [("a", "X")]), ("041", " ", " ", [("a", "eng"), ("a", "zz")])]
        (fault,) = engine.check_record(LEADER, fields)
        assert (fault.field_index, fault.subfield_index) == (1, 1)

    def test_damage_that_the_reader_reported_is_not_told_again(self, engine):
        assert engine.check_record(LEADER, [("245", None), ("100", None, " ", [("a", "X")])]) == []
        assert engine.check_record(None, [("245", None)], "bibliographic") == []

    def test_look_ups(self, engine):
        assert engine.named_by("authority") == ("182",)
        assert engine.label("bibliographic", "245", "fr", "a") == "Titre"
        assert engine.label("bibliographic", "123", "fr") is None
        assert engine.messages("fr")["words.or"].format(first="a", last="b") == "a ou b"

    def test_the_profiles_under_which_a_fault_would_go(self, engine):
        fields = [("245", None), ("100", "5", "5", [("a", "X")])]
        excused = map(engine.profiles_excusing, engine.check_record(LEADER, fields))
        assert list(excused) == [("town",), ()]

    def test_the_shapes_remembered_are_bounded(self, small, engine, monkeypatch):
        shapes = import_module(f"{small.__name__}._checks.shapes")
        monkeypatch.setattr(shapes, "MAX_SHAPES", 10)
        for count in range(1, 40):
            fields = [("245", None), ("041", " ", " ", [("a", "eng")] * count + [("k", "x")])]
            assert [f.subfield_index for f in engine.check_record(LEADER, fields)] == [count]
        assert len(shapes.JUDGEMENTS) <= 10
