import csv
import json

import pytest

from marcsmith.validation.rules import load_rules
from tests.support import ROOT
from tests.support.json_consumers import run_jsonschema
from tests.support.marc_json import field


@pytest.mark.parametrize("cases", ["time-fields.tsv", "other-fields.tsv"])
def test_each_field_alone_at_its_address(marc21, cases):
    with (ROOT / "tests/fixtures" / cases).open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    for row in rows:
        findings = load_rules().validate_field(row["format"], row["field"])
        errors = {each.rule for each in findings if each.severity == "error"} - {"invalidChecksum"}
        ((tag, body),) = field(row["field"]).items()
        path = marc21 / f"{row['format']}.schema.json"
        if tag in json.loads(path.read_bytes())["$defs"]:
            assert bool(run_jsonschema(path, [body], tag=tag)[0]) == bool(errors), row
        else:
            assert errors <= {"undefinedField"}, row
