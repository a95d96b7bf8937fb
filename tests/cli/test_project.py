"""`init`, marcsmith.yaml, and the options that generated files remember."""

import json
import re
import shlex
import shutil

import pytest
import yaml
from check_jsonschema import main as check_jsonschema

from marcsmith import load_schema
from tests.conftest import SMALL
from tests.support import ROOT
from tests.support.editing import contents, edit, write

HOUSE = 'profile: house\nformats: {bibliographic: {fields: {"020": {required: true}}}}\n'
RECORD = "=LDR  00000nam\\a2200000\\i\\4500\n=245  00$aPonds.\n"


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def project(here, small_copy):
    write(here / "house.yaml", HOUSE)
    write(here / "one.mrk", RECORD)
    return write(here / "marcsmith.yaml", "profiles: [house.yaml]\ntargets: avram\nout: public\n")


def test_init_overwrites_nothing(run, here):
    write(here / "new/house.yaml", "mine")
    write(here / "new/schema/notes.txt", "mine")
    status, output, _ = run("init", "new", "--copy-schema")
    assert (status, output.count("Kept ")) == (0, 2)
    made = contents(here / "new")
    assert made["house.yaml"] == b"mine" and "marcsmith.yaml" in made
    assert [path for path in made if path.startswith("schema")] == ["schema/notes.txt"]
    assert "Created" not in run("init", "new")[1] and contents(here / "new") == made
    assert "is a file" in run("init", "new/house.yaml")[2]


def test_init_copies_the_whole_schema(run, here):
    assert run("init", "--copy-schema")[0] == 0
    assert contents(here / "schema") == contents(ROOT / "schema")
    assert not list(here.glob(".schema*"))


@pytest.mark.parametrize(("lang", "profile"), [("en", "house.yaml"), ("fr", "maison.yaml")])
def test_an_editor_can_check_the_new_files_with_every_comment_put_to_use(run, here, lang, profile):
    run("init", "--lang", lang)
    for name in ("marcsmith.yaml", profile):
        text = (here / name).read_text(encoding="utf-8")
        write(here / name, re.sub(r'(?m)^( *)# (?=[a-z_]+:( |$)|"|  - )', r"\1", text))
        assert yaml.safe_load((here / name).read_bytes()) != yaml.safe_load(text)
        words = ["--schemafile", re.search(r"\$schema=(\S+)", text)[1], name]
        check_jsonschema(words, standalone_mode=False)
        write(here / "wrong.yaml", text + "\nlable: x\n")
        assert check_jsonschema([*words[:2], "wrong.yaml"], standalone_mode=False) == 1
        assert check_jsonschema(words, standalone_mode=False) == 0
    assert load_schema(profiles=profile).formats["bibliographic"].by_tag["260"].forbidden


def test_the_ci_example_fails_until_the_files_are_generated(run, here, project):
    run("init")
    workflow = yaml.safe_load((here / ".github/workflows/marcsmith.yml").read_bytes())
    _, *commands = [step["run"] for step in workflow["jobs"]["check"]["steps"] if "run" in step]
    assert [run(*command.split()[1:])[0] for command in commands] == [0, 1]
    run("generate")
    assert [run(*command.split()[1:])[0] for command in commands] == [0, 0]


@pytest.mark.parametrize(
    ("words", "shown"),
    [
        ("validate one.mrk", '"house" applies'),
        ("explain bib 020", "house"),
        ("generate", "removed in public"),
        ("lint", "No problems in 17 fields"),
        ("diff 2021 2022", "Changes"),
    ],
)
def test_every_command_reads_the_file_and_says_so(run, project, words, shown):
    _, output, error = run(*words.split())
    assert error.startswith("Using marcsmith.yaml: --schema schema --profile house.yaml")
    assert shown in output


def test_a_flag_overrides_its_key_alone(run, project, here):
    assert run("generate", "--out=other", "--profile", "town")[0] == 0
    assert b"--profile town." in contents(here / "other")["avram/authority.en.json"]
    assert sorted(path.name for path in (here / "other").iterdir()) == ["avram"]
    assert not (here / "public").exists()


def test_out_is_for_generate_alone(run, project, here):
    write(here / "in.json", '{"fields": {"001": {}}}')
    assert run("import", "in.json", "--format", "x", "--out", "x")[::2] == (
        0,
        "Using marcsmith.yaml\n",
    )


def test_the_other_keys(run, project):
    write(project, "profiles: .\\house.yaml\nlang: FR\nas_of: 2020\nlevel: error\nfields: [245]\n")
    assert "obligatoire" in run("validate", "one.mrk")[1]
    assert "required" in run("validate", "one.mrk", "--lang", "en")[1]
    write(project, "profiles: house.yaml\nignore: [020]\n")
    assert "020" not in run("validate", "one.mrk")[1]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("profile: [house.yaml]", 'unknown key "profile"; did you mean "profiles"?'),
        ("as-of: 2020", 'did you mean "as_of"?'),
        ("as_of: 20", "a year of four digits"),
        ("level: warnings", 'did you mean "warning"?'),
        ("out: [a, b]", '"out" takes'),
    ],
)
def test_a_slip_in_the_file_gets_its_line(run, project, text, message):
    write(project, f"lang: en\n{text}\n")
    status, _, error = run("validate", "one.mrk")
    assert (status, error.startswith("marcsmith.yaml:2: "), message in error) == (2, True, True)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_however_the_file_was_saved(run, project, encoding):
    project.write_bytes("targets: avram\r\nout: généré\r\n".encode(encoding))
    assert run("generate")[1].endswith("removed in généré\n")


def test_a_file_of_comments_and_a_misnamed_one(run, project):
    write(project, "# Nothing yet\n")
    assert run("lint")[0] == 0
    project.rename("marcsmith.yaml.txt")
    assert "marcsmith.yaml.txt is not read; name it marcsmith.yaml" in run("lint")[2]


def test_without_the_file_validate_says_that_it_leaves_the_schema_aside(run, project):
    project.unlink()
    (line,) = run("validate", "one.mrk")[2].splitlines()
    assert "not ./schema; add --schema schema" in line
    assert run("validate", "one.mrk", "--schema", "schema")[2] == ""


def test_generate_says_when_the_options_differ(run, project):
    project.unlink()
    words = ["generate", "--target", "avram", "--target", "xsd"]
    assert "warning" not in run(*words, "--profile", "house.yaml")[2]
    assert "warning" not in run(*words[:3], "--profile", project.with_name("house.yaml"))[2]
    notice = 'xsd, avram were made by "marcsmith generate --profile house.yaml", and this run is "marcsmith generate";'
    assert notice in run(*words, "--check")[2]
    assert notice in run(*words)[2]
    assert "warning" not in run(*words)[2]


def header_command(path):
    text = path.read_text(encoding="utf-8")[:2000]
    if path.suffix == ".json":
        text = text.replace('\\"', '"')
    return re.search(
        r"""marcsmith (generate( --[a-z-]+ ("[^"]*"|[^ `"]*[^ `".]))*)""",
        text.replace("&quot;", '"'),
    )[1]


def test_the_command_in_each_header_makes_the_file_again(run, here):
    shutil.copytree(SMALL, "my marc")
    write(here / "rules/the house.yaml", HOUSE)
    write(here / "mine/html/assets/site.css", "body { color: teal }\n")
    words = ["--schema", "my marc", "--profile", "rules/the house.yaml", "--as-of", "2022"]
    assert run("generate", *words, "--templates", "mine")[0] == 0
    made, by_command = contents(here / "generated"), {}
    for name in (name for name in made if not name.endswith(".marcsmith-files")):
        by_command.setdefault(header_command(here / "generated" / name), []).append(name)
    assert len(by_command) == 2
    for command, names in by_command.items():
        shutil.rmtree("generated")
        assert run(*shlex.split(command))[0] == 0
        again = contents(here / "generated")
        assert [name for name in names if again[name] != made[name]] == []


def test_a_header_names_a_target_that_the_project_leaves_out(run, project, here):
    run("generate", "--target", "jsonschema")
    path = here / "public/jsonschema/authority.schema.json"
    command, before = header_command(path), json.loads(path.read_bytes())
    path.unlink()
    run(*shlex.split(command))
    assert json.loads(path.read_bytes()) == before
    edit(project, "targets: avram", "targets: jsonschema")
    assert "warning" not in run("generate")[2]
