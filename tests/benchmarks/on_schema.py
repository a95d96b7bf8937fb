"""The rows of the benchmark that load the schema."""

import os
import shutil
from dataclasses import replace
from itertools import count

from tests.benchmarks.measures import MARCSMITH, ROOT, SHORT_ROUNDS, python, validate
from tests.benchmarks.timing import Program, in_turn, print_ratio, run

_LOAD_YAML = """import sys, pathlib, yaml
for path in pathlib.Path(sys.argv[1]).rglob("*.yaml"): yaml.safe_load(path.read_bytes())"""
_WITHOUT_FORK = """import sys
from marcsmith.cli import main
from marcsmith.generation import forking
forking._cores_to_fork_for = lambda: 1
sys.exit(main())"""
_EDITED_FILE, _EDITED_LABEL = "bibliographic/245.yaml", "en: Title statement"
_WRITE_A_RECORD = """import sys, pymarc
record = pymarc.Record(leader="00000nam a2200000 i 4500")
record.add_field(pymarc.Field("008", data="240101s2024    quc           000 0 eng d"))
record.add_field(pymarc.Field("245", ["0", "0"], [pymarc.Subfield("a", "Rivers.")]))
open(sys.argv[1], "wb").write(record.as_marc())"""
_PROFILE = """profile: house
formats:
  bibliographic:
    rules: [{{count: {{of: "650", max: {number}}}}}]
    fields:
      "040": {{required: true}}
      "9{number:02}": {{label: Item, repeatable: true, open: true}}
"""


def _empty_the_cache():
    shutil.rmtree(os.environ["MARCSMITH_CACHE"], ignore_errors=True)


def _one_record(folder):
    path = folder / "one-record.mrc"
    run(python(_WRITE_A_RECORD, path))
    return path


def _against_one_record(what, program, folder, rounds):
    programs = {"ours": program, "one": validate(_one_record(folder))}
    # Untimed, to write the bytecode and fill the cache
    in_turn(programs, 1)
    runs = in_turn(programs, rounds)
    print_ratio(f"{what}: time against one record", "cpu", runs["ours"], runs["one"])


def explain(folder, rounds):
    command = [MARCSMITH, "explain", "bibliographic", "245"]
    _against_one_record("explain", Program(command), folder, SHORT_ROUNDS * rounds)
    first = Program(command, prepare=_empty_the_cache)
    _against_one_record("explain with an empty cache", first, folder, rounds)


def profile(folder, rounds):
    """Each edit changes a rule of the format, and which tags it has."""
    path, edits = folder / "house.yaml", count(1)

    def edit():
        path.write_text(_PROFILE.format(number=next(edits) % 100), "utf-8")

    program = replace(validate(_one_record(folder), "--profile", path), prepare=edit)
    _against_one_record(
        "validate after an edit to a profile", program, folder, SHORT_ROUNDS * rounds
    )


def generate(folder, rounds):
    schema, out = folder / "schema", folder / "generated"
    shutil.rmtree(schema, ignore_errors=True)
    shutil.copytree(ROOT / "schema", schema)
    original, edits = (schema / _EDITED_FILE).read_text("utf-8"), count()
    assert _EDITED_LABEL in original

    def start_over():
        (schema / _EDITED_FILE).write_text(original, "utf-8")
        shutil.rmtree(out, ignore_errors=True)
        _empty_the_cache()

    def edit():
        edited = original.replace(_EDITED_LABEL, f"{_EDITED_LABEL} {next(edits)}", 1)
        (schema / _EDITED_FILE).write_text(edited, "utf-8")

    words = ["generate", "--schema", schema, "--out", out]
    # Untimed, to write the bytecode of what it imports
    run(Program([MARCSMITH, *words]))
    programs = {
        "yaml": python(_LOAD_YAML, schema),
        "full": Program([MARCSMITH, *words], prepare=start_over),
        "edit": replace(python(_WITHOUT_FORK, *words), prepare=edit),
    }
    runs = in_turn(programs, rounds)
    for what, name, measure in (
        ("A full generate", "full", "clock"),
        ("The same, all cores added up", "full", "cpu"),
        ("After an edit, without fork", "edit", "cpu"),
    ):
        print_ratio(f"{what}: time against yaml.safe_load", measure, runs[name], runs["yaml"])


ON_SCHEMA = {each.__name__: each for each in (explain, profile, generate)}
