"""Runs a JSON Schema file in its real consumers, on a batch of records at a time.

Each runner takes the schema's path and a list of JSON values, and gives each value's errors: none
where it is valid. `tag` checks the values against one field's definition, not as records.
"""

import json
import shutil
import subprocess
import sys
import tempfile
from functools import cache, reduce
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

import fastjsonschema
import jsonschema
import jsonschema_rs
import re2

from tests.support import NODE_MODULES, needs

# Ajv compiles a whole format several times faster with these.
QUICK_AJV = {"allErrors": True, "inlineRefs": False, "code": {"optimize": False}}


class Error(NamedTuple):
    # A JSON Pointer into the value, such as /fields/3/245/ind1
    path: str
    # The title of the schema that failed; None where the consumer does not tell
    title: str | None
    message: str
    # Where the failing keyword is in the schema; Ajv alone is asked
    keyword_path: str | None = None


def run_jsonschema(schema_path, values, tag=None, keywords=()):
    schema = _load(schema_path, tag)
    validator = jsonschema.validators.extend(jsonschema.validators.validator_for(schema), keywords)
    validator = validator(schema)
    return [
        [
            Error(_pointer(each.absolute_path), each.schema.get("title"), each.message)
            for each in validator.iter_errors(value)
        ]
        for value in values
    ]


def run_re2(schema_path, values, tag=None):
    """jsonschema, with its patterns read by RE2, whose syntax Go's validators have."""
    compiled = cache(re2.compile)

    def pattern(validator, pattern, value, schema):
        if isinstance(value, str) and not compiled(pattern).search(value):
            yield jsonschema.ValidationError(f"does not match {pattern}")

    def pattern_properties(validator, patterns, value, schema):
        for key in value if isinstance(value, dict) else ():
            for own in (patterns[each] for each in patterns if compiled(each).search(key)):
                yield from validator.descend(value[key], own, path=key)

    keywords = {"pattern": pattern, "patternProperties": pattern_properties}
    return run_jsonschema(schema_path, values, tag, keywords)


def run_fastjsonschema(schema_path, values, tag=None):
    """It stops at the first error."""
    validate = fastjsonschema.compile(_load(schema_path, tag))

    def errors(value):
        try:
            validate(value)
        except fastjsonschema.JsonSchemaValueException as error:
            return [Error(_pointer(error.path[1:]), error.definition.get("title"), error.message)]
        return []

    return [errors(value) for value in values]


def run_json_validator(schema_path, values, tag=None):
    return _run_script([perl(), "json_validator.pl"], schema_path, values, tag)


def run_json_schemer(schema_path, values, tag=None):
    return _run_script([ruby(), "json_schemer.rb"], schema_path, values, tag)


def _run_script(command, schema_path, values, tag):
    job = json.dumps({"schema": _load(schema_path, tag), "values": values}, ensure_ascii=False)
    folder = Path(__file__).parent
    done = subprocess.run(command, cwd=folder, input=job, capture_output=True, encoding="utf-8")
    assert (done.returncode, done.stderr) == (0, ""), done.stderr[-2000:]
    return [[Error(*each) for each in errors] for errors in json.loads(done.stdout)]


def perl():
    return needs(_runs("perl", "-MJSON::Validator", "-e1"), "libjson-validator-perl")


def ruby():
    return needs(_runs("ruby", "-rset", "-rjson_schemer", "-e1"), "ruby-json-schemer")


@cache
def _runs(program, *arguments):
    path = shutil.which(program)
    return path and not subprocess.run([path, *arguments], capture_output=True).returncode and path


def run_jsonschema_rs(schema_path, values, tag=None):
    """The fastest: use it for bulk."""
    schema, validator = _compiled(Path(schema_path).read_bytes(), tag)

    def errors(value):
        for each in validator.iter_errors(value):
            failed = reduce(_step, each.schema_path[:-1], schema)
            path = _pointer(_with_whole_tag(each.instance_path))
            yield Error(path, failed.get("title"), each.message)

    return [[] if validator.is_valid(value) else list(errors(value)) for value in values]


def run_check_jsonschema(schema_path, values, tag=None):
    needs(find_spec("check_jsonschema"), "check-jsonschema")
    with tempfile.TemporaryDirectory() as folder:
        names = [f"{index}.json" for index in range(len(values))]
        for name, value in zip(names, values, strict=True):
            Path(folder, name).write_text(json.dumps(value))
        Path(folder, "schema.json").write_text(json.dumps(_load(schema_path, tag)))
        options = ["--schemafile", "schema.json", "--output-format", "json"]
        command = [sys.executable, "-m", "check_jsonschema", *options, *names]
        done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")
    assert done.stdout.startswith("{"), done.stdout + done.stderr
    found = {name: [] for name in names}
    for each in json.loads(done.stdout)["errors"]:
        steps = each["path"][1:].translate(str.maketrans("[.", "//", "]'"))
        found[each["filename"]].append(Error(steps, None, each["message"]))
    return list(found.values())


def run_ajv(schema_path, values, tag=None, options=QUICK_AJV):
    """In strict mode, where a warning fails too. The errors that only say "if" are left out."""
    job = {"schema": _load(schema_path, tag), "values": values, "options": options}
    found = json.loads(run_node(Path(__file__).with_name("ajv.cjs"), "ajv", json.dumps(job)))
    return [[Error(*each) for each in errors] for errors in found]


CONSUMERS = {
    "jsonschema": run_jsonschema,
    "jsonschema-rs": run_jsonschema_rs,
    "check-jsonschema": run_check_jsonschema,
    "ajv": run_ajv,
    "re2": run_re2,
}
DRAFT_07_CONSUMERS = {
    **CONSUMERS,
    "fastjsonschema": run_fastjsonschema,
    "json-validator": run_json_validator,
    "json-schemer": run_json_schemer,
}


def node_with(package):
    """The path of Node, where it and this package of tests/package.json are installed."""
    node = needs(shutil.which("node"), "Node")
    needs((NODE_MODULES / package).is_dir(), f"{package} (npm install, in tests/)")
    return node


def run_node(script, package, text):
    done = subprocess.run(
        [node_with(package), script], input=text, capture_output=True, encoding="utf-8"
    )
    assert (done.returncode, done.stderr) == (0, ""), done.stderr[-2000:]
    return done.stdout


def _load(schema_path, tag):
    return _narrowed(json.loads(Path(schema_path).read_bytes()), tag)


def _narrowed(schema, tag):
    if tag is None:
        return schema
    key = "$defs" if "$defs" in schema else "definitions"
    return {"$schema": schema["$schema"], "allOf": [{"$ref": f"#/{key}/{tag}"}], key: schema[key]}


@cache
def _compiled(text, tag):
    schema = _narrowed(json.loads(text), tag)
    return schema, jsonschema_rs.validator_for(schema)


def _step(node, step):
    """jsonschema-rs gives a key of digits as a number."""
    if isinstance(node, dict) and isinstance(step, int):
        return node.get(str(step)) or node[f"{step:03}"]
    return node[step]


def _with_whole_tag(steps):
    is_tag = steps[:1] == ["fields"] and len(steps) > 2 and isinstance(steps[2], int)
    return [*steps[:2], f"{steps[2]:03}", *steps[3:]] if is_tag else steps


def _pointer(steps):
    return "".join(f"/{step}" for step in steps)
