"""Patterns without lookaround take the same values as Python's, however a tool reads `$`."""

import json
import re
import shutil
import subprocess
from itertools import product

import pytest

from marcsmith.targets.jsonschema import regex
from tests.support import NODE_MODULES, needs
from tests.support.editing import write
from tests.support.json_consumers import DRAFT_07_CONSUMERS, node_with

PATTERNS = [
    *("a", "a|ab", "a(/.*)?", "a.", "a.{0,2}", "a[^/]+", "a[^/]", r"a\n?", r"(a|\n){1,3}"),
    *(r"[$/]a?", r"(a\n)+", r"a*(/\r|.a)*", r"(a|/.?)(\n|a)?", ".*a.*"),
]
VALUES = ["".join(each) for size in range(5) for each in product("a/\n\r", repeat=size)]
VALUES += ["$", "$a\n", "a\x85", "a\u2028", "a/\u2029", "é\na"]
CASES = [(index, value) for index in range(len(PATTERNS)) for value in VALUES]
EXPECTED = [bool(re.fullmatch(PATTERNS[index], value, re.DOTALL)) for index, value in CASES]

_JAVA = """import com.networknt.schema.*;
import java.nio.file.*;
class Judge { public static void main(String[] names) throws Exception {
    var registry = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    var schema = registry.getSchema(Files.readString(Path.of(names[0])));
    for (var line : Files.readAllLines(Path.of(names[1])))
        System.out.print(schema.validate(line, InputFormat.JSON).isEmpty() ? 1 : 0);
}}"""


@pytest.fixture
def schema_path(tmp_path):
    properties = {f"p{n}": {"type": "string", **regex.whole(p)} for n, p in enumerate(PATTERNS)}
    schema = {"$schema": "http://json-schema.org/draft-07/schema#", "type": "object"}
    return write(tmp_path / "schema.json", json.dumps(schema | {"properties": properties}))


@pytest.mark.parametrize("consumer", sorted(DRAFT_07_CONSUMERS.keys() - {"check-jsonschema"}))
def test_a_final_line_break_makes_no_difference(schema_path, consumer):
    found = DRAFT_07_CONSUMERS[consumer](schema_path, [{f"p{n}": value} for n, value in CASES])
    verdicts = zip(CASES, found, EXPECTED, strict=True)
    assert [case for case, errors, right in verdicts if len(errors) != (not right)] == []


def test_nor_does_it_in_java(schema_path, tmp_path):
    needs(shutil.which("javac"), "a Java development kit")
    node_with("specmatic")
    values = write(tmp_path / "values", "\n".join(json.dumps({f"p{n}": v}) for n, v in CASES))
    command = ["java", "-XX:TieredStopAtLevel=1", "-cp", NODE_MODULES / "specmatic/specmatic.jar"]
    command += [write(tmp_path / "Judge.java", _JAVA), schema_path, values]
    found = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    assert [each == "1" for each in found] == EXPECTED


@pytest.mark.parametrize("pattern", PATTERNS)
def test_a_position_is_matched_to_its_end_and_no_further(pattern):
    for width, value in product((1, 2, 3), VALUES):
        piece = value[1 : 1 + width]
        expected = len(piece) == width and re.fullmatch(pattern, piece, re.DOTALL)
        found = re.search(regex.piece(1, width, pattern) or regex.NOTHING, value)
        assert bool(found) == bool(expected), (width, value)
