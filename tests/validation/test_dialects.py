"""Which records are foreign, and where a record states its encoding and identifier."""

import io
import re
import shutil

import pytest

from marcsmith import MarcsmithError, validate_file
from marcsmith.importing import import_avram
from tests.records.samples import book, field, written
from tests.support import ROOT
from tests.support.editing import edit, write

FILES = ROOT / "tests/fixtures/files"
LEADER = "00000nam  2200000   450 "
MANUAL = (ROOT / "docs/schema-language.md").read_text(encoding="utf-8")


def unimarc(title="Étangs", sets="50", indicator="1"):
    coded = f"100 ##$a20240101d2024    m  y0frey{sets}      ba"
    return LEADER, [("001", "u1"), field(coded), field(f"200 {indicator}#$a{title}")]


def found(data, schema):
    return [(f.id, f.rule, f.tag) for f in validate_file(io.BytesIO(data), schema=schema)]


@pytest.fixture(scope="module")
def imported(tmp_path_factory):
    out = tmp_path_factory.mktemp("unimarc")
    import_avram(FILES / "unimarc-avram.json", "unimarc", out)
    return out


@pytest.fixture(scope="module")
def described(imported, tmp_path_factory):
    """With the manual's `records`, and an identifier in a subfield."""
    out = shutil.copytree(imported, tmp_path_factory.mktemp("described") / "schema")
    records = re.search(r"```yaml\n(records:.*?)```", MANUAL, re.DOTALL)[1]
    write(out / "schema.yaml", (out / "schema.yaml").read_text(encoding="utf-8") + records)
    edit(out / "schema.yaml", 'identifier: "001"', "identifier: 200$a")
    return out


def test_after_import_the_record_is_checked(run, imported):
    status, output, _ = run("validate", "--schema", imported, FILES / "unimarc.mrc")
    assert (status, output.startswith("1 record checked: 0 errors")) == (0, True)
    assert "UNIMARC, not MARC 21" in run("validate", FILES / "unimarc.mrc")[2]


@pytest.mark.parametrize("layout", ["iso2709", "json-lines", "mrk"])
def test_a_blank_in_the_leader_claims_nothing(imported, layout):
    data = written(layout, [unimarc(), unimarc(indicator="7")])
    assert found(data, imported) == [("u1", "invalidIndicator", "200")]


def test_a_schema_says_where_the_encoding_and_identifier_are(run, described, tmp_path):
    def in_marc8(record):
        return written("iso2709", [record]).replace("Ét".encode(), b"\xe2Et")

    (finding,) = validate_file(io.BytesIO(in_marc8(unimarc())), schema=described)
    place = (finding.rule, finding.tag, finding.subfield, finding.position, finding.value)
    assert place == ("invalidEncoding", "100", "a", "26-27", "50")
    assert found(in_marc8(unimarc(sets="03")), described) == []
    path = tmp_path / "one.mrc"
    path.write_bytes(written("iso2709", [unimarc("Ponds", indicator="7")]))
    assert "Record 1, 200$a Ponds" in run("validate", path, "--schema", described)[1]


def test_a_schema_says_what_is_foreign(described):
    with pytest.raises(MarcsmithError, match="looks like MARC 21, not unimarc"):
        found(written("iso2709", [book()]), described)
    mixed = found(written("iso2709", [book(), unimarc()]), described)
    assert [rule for _, rule, _ in mixed] == ["invalidStructure"]


def test_a_marc_21_schema_that_says_nothing_keeps_the_packaged_facts(small_copy):
    with pytest.raises(MarcsmithError, match="UNIMARC"):
        validate_file(FILES / "unimarc.mrc", schema=small_copy)
    data = written("iso2709", [book(title="Étangs")]).replace(b"nam a", b"nam  ", 1)
    assert ("invalidEncoding", "LDR") in [each[1:] for each in found(data, small_copy)]
