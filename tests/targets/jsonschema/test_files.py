"""What holds for every file."""

import json
import re
import shutil
import subprocess

import jsonschema_rs
import pytest
import re2
from jsonschema.validators import validator_for

from tests.support import needs
from tests.support.editing import write
from tests.support.json_consumers import run_fastjsonschema
from tests.support.marc_json import record


def documents(folder):
    return {
        path.relative_to(folder).as_posix(): json.loads(path.read_bytes())
        for path in folder.rglob("*.json")
    }


def values_of(key, node):
    if isinstance(node, dict) and isinstance(node.get(key), str):
        yield node[key]
    if isinstance(node, dict | list):
        for each in node.values() if isinstance(node, dict) else node:
            yield from values_of(key, each)


@pytest.fixture(scope="module")
def files(marc21):
    return documents(marc21)


def test_each_is_a_schema_of_its_dialect(awkward):
    for document in documents(awkward).values():
        validator_for(document).check_schema(document)


def test_every_field_has_its_address(schema, files):
    for name, format in schema.formats.items():
        tags = {"LDR", *(field.tag for field in format.checked_fields)}
        assert tags <= set(files[f"{name}.schema.json"]["$defs"])
        assert tags <= set(files[f"draft-07/{name}.schema.json"]["definitions"])
        assert {f"{name}.{tag}" for tag in tags} <= set(files["marc21.schema.json"]["$defs"])


def test_references_stay_in_the_file_and_every_definition_is_used(files):
    for document in files.values():
        key = "$defs" if "$defs" in document else "definitions"
        assert set(values_of("$ref", document)) == {f"#/{key}/{name}" for name in document[key]}
        assert not list(values_of("$id", document))


def test_obsolete_elements_are_deprecated(awkward):
    definitions = documents(awkward)["draft-07/bibliographic.schema.json"]["definitions"]
    assert definitions["440"]["deprecated"] is True
    subfields = definitions["field100_subfield"]["properties"]
    assert [code for code in subfields if subfields[code].get("deprecated")] == ["s"]


def test_draft_07_says_at_its_top_what_it_cannot_check(files):
    assert "repeatability" in files["draft-07/authority.schema.json"]["description"]
    assert "repeatability" not in files["authority.schema.json"]["description"]


def without_words(node):
    if isinstance(node, list):
        return [without_words(each) for each in node]
    if not isinstance(node, dict):
        return node
    worded = ("title", "description", "examples")
    return {key: without_words(each) for key, each in node.items() if key not in worded}


def test_french_files_differ_in_their_words_alone(files):
    english = [path for path in files if not path.startswith("fr/")]
    assert len(files) == 2 * len(english)
    for path in english:
        assert without_words(files[f"fr/{path}"]) == without_words(files[path]), path
    field = files["fr/bibliographic.schema.json"]["$defs"]["245"]
    assert field["title"] == "245 Mention du titre" and "ressource" in field["description"]


def test_re2_compiles_every_pattern(files, awkward):
    def keys(node):
        if isinstance(node, dict):
            yield from node.get("patternProperties", ())
            yield from (key for each in node.values() for key in keys(each))
        elif isinstance(node, list):
            yield from (key for each in node for key in keys(each))

    everything = [files["marc21.schema.json"], *documents(awkward).values()]
    expressions = {*values_of("pattern", everything), *keys(everything)}
    assert len([re2.compile(each) for each in expressions]) > 1000


def test_fastjsonschema_loads_the_largest_format(marc21):
    values = [record(f"245 {each}0$aPonds") for each in "0x"]
    right, (error,) = run_fastjsonschema(marc21 / "draft-07/bibliographic.schema.json", values)
    assert right == [] and error.path == "/fields/0/245/ind1"


def test_draft_07_gives_each_value_of_an_indicator_its_label(files):
    def labels(path, tag, number):
        definitions = files[f"{path}/bibliographic.schema.json"]["definitions"]
        name = definitions[tag]["properties"][f"ind{number}"]["$ref"].rpartition("/")[2]
        return {each["const"]: each["title"] for each in definitions[name]["oneOf"]}

    assert labels("draft-07", "245", 1) == {
        "0": "No added entry",
        "1": "Added entry",
        "9": "Local value",
    }
    assert labels("fr/draft-07", "245", 1)["9"] == "Valeur locale"
    assert labels("draft-07", "245", 2)["9"] == "Number of nonfiling characters: 9"
    assert labels("draft-07", "100", 1)["2"] == "Multiple surname (obsolete)"


@pytest.mark.parametrize("path", ["marc21.schema.json", "fr/draft-07/bibliographic.schema.json"])
def test_every_example_stands_at_its_field_and_is_valid_there(schema, files, path):
    key = "$defs" if "$defs" in files[path] else "definitions"
    examples = {n: each["examples"] for n, each in files[path][key].items() if "examples" in each}
    for name in schema.formats if key == "$defs" else ["bibliographic"]:
        for field in (schema.formats[name].leader, *schema.formats[name].checked_fields):
            address = f"{name}.{field.tag}" if key == "$defs" else field.tag
            assert len(examples.get(address, ())) == len(field.examples), address
    lists = {name: {"items": {"$ref": f"#/{key}/{name}"}} for name in examples}
    every = {"$schema": files[path]["$schema"], "properties": lists, key: files[path][key]}
    assert [each.message for each in jsonschema_rs.iter_errors(every, examples)] == []


def test_all_files_together_stay_under_24_megabytes(marc21):
    assert sum(path.stat().st_size for path in marc21.rglob("*.json")) < 24_000_000


def test_java_reads_every_pattern_as_python_does(files, awkward, tmp_path):
    needs(shutil.which("javac"), "a Java development kit")
    everything = [files["marc21.schema.json"], *documents(awkward).values()]
    expressions = sorted(set(values_of("pattern", everything)))
    # Java's `$` passes over more kinds of line break than Python's; test_patterns.py has those.
    samples = ["", "a", "9", "&", "aa  ", "x𝔸y", "245-01", "880-01\n", "00000nam a2200000 i 4500"]
    program = """class Find { public static void main(String[] names) throws Exception {
        var parts = java.nio.file.Files.readString(java.nio.file.Path.of(names[0])).split("\\1");
        for (var pattern : parts[0].split("\\0")) for (var text : parts[1].split("\\0"))
            System.out.print(java.util.regex.Pattern.compile(pattern).matcher(text).find() ? 1 : 0);
    }}"""
    (tmp_path / "cases").write_bytes("\1".join(map("\0".join, (expressions, samples))).encode())
    command = ["java", write(tmp_path / "Find.java", program), tmp_path / "cases"]
    found = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    assert found == "".join(str(int(bool(re.search(e, s)))) for e in expressions for s in samples)
