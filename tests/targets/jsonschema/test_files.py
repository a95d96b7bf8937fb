"""What holds for every file."""

import json
import re
import shutil
import subprocess

import pytest
from jsonschema.validators import validator_for

from tests.support import needs
from tests.support.editing import write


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


def test_java_reads_every_pattern_as_python_does(files, awkward, tmp_path):
    needs(shutil.which("javac"), "a Java development kit")
    everything = [files["marc21.schema.json"], *documents(awkward).values()]
    expressions = sorted(set(values_of("pattern", everything)))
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
