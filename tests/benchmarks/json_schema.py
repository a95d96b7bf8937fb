"""Times the bibliographic JSON Schema beside another copy of it, such as a release's.

python -m tests.benchmarks.json_schema generated/jsonschema OTHER/jsonschema records.mrc
"""

import json
import sys
import time
from itertools import islice
from pathlib import Path

import jsonschema_rs
import pymarc

from tests.benchmarks.timing import Program, Run, in_turn, print_ratio
from tests.support import NODE_MODULES

ROUNDS, RECORDS = 9, 3000
FORMS = {"bibliographic.schema.json": "ajv/dist/2020", "draft-07/bibliographic.schema.json": "ajv"}
_COMPILE = "new (require(process.argv[1]))().compile(require(process.argv[2]))"


def main(ours, other, marc):
    with open(marc, "rb") as file:
        reader = pymarc.MARCReader(file, hide_utf8_warnings=True)
        records = [each.as_dict() for each in islice(reader, RECORDS) if each]
    for name, module in FORMS.items():
        paths = [Path(folder, name).resolve() for folder in (ours, other)]
        programs = {p: Program(["node", "-e", _COMPILE, NODE_MODULES / module, p]) for p in paths}
        print_ratio(f"{name}: Ajv compiles", "cpu", *in_turn(programs, ROUNDS).values())
        validators = [jsonschema_rs.validator_for(json.loads(p.read_bytes())) for p in paths]
        rounds = [[_timed(each, records) for each in validators] for _ in range(ROUNDS)]
        print_ratio(f"{name}: jsonschema-rs validates", "cpu", *zip(*rounds, strict=True))


def _timed(validator, records):
    start = time.process_time()
    for record in records:
        validator.is_valid(record)
    return Run(0, time.process_time() - start, 0)


if __name__ == "__main__":
    main(*sys.argv[1:])
