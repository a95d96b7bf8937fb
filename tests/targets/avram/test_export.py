import json
import shutil
import subprocess

import jsonschema_rs
import pymarc
import pytest

from marcsmith import load_schema
from tests.conftest import SMALL
from tests.support import needs, shared_path
from tests.support.avram_validator import avram_errors
from tests.support.marc_json import book
from tests.support.rendering import render

BOOK_008 = "008 260115s2026####quc###########000#0#fre#d"


@pytest.fixture(scope="module")
def small(small_schema, tmp_path_factory):
    return render(small_schema, "avram", tmp_path_factory.mktemp("small"))


@pytest.fixture(scope="module")
def marc21(schema, tmp_path_factory):
    return render(schema, "avram", tmp_path_factory.mktemp("marc21"))


@pytest.fixture(scope="module")
def awkward(private_cache, tmp_path_factory):
    schema = load_schema(SMALL, profiles=[SMALL.parent / "awkward.yaml"])
    return render(schema, "avram", tmp_path_factory.mktemp("awkward"))


def read(folder, name="bibliographic.en.json"):
    return json.loads((folder / name).read_bytes())


def test_every_file_is_valid_against_the_metaschema(marc21, awkward):
    metaschema = json.loads(shared_path("specs/avram/metaschema.json").read_bytes())
    validator = jsonschema_rs.validator_for(metaschema)
    paths = [*marc21.iterdir(), *awkward.iterdir()]
    assert len(paths) == 14
    for path in paths:
        assert [each.message for each in validator.iter_errors(read(path.parent, path.name))] == []


def position_sets(node):
    if isinstance(node, dict):
        if "positions" in node:
            yield node["positions"]
        for each in node.values():
            yield from position_sets(each)


def test_positions_keep_the_rules_that_the_metaschema_leaves_out(marc21, awkward):
    paths = [*marc21.glob("*.en.json"), *awkward.glob("*.en.json")]
    assert paths
    for path in paths:
        sets = list(position_sets(read(path.parent, path.name)["fields"]))
        assert sets, path
        for positions in sets:
            covered = []
            for position in positions.values():
                width = position["end"] + 1 - position["start"]
                covered += range(position["start"], position["end"] + 1)
                if isinstance(position.get("codes"), dict):
                    assert set(map(len, position["codes"])) == {width}
                assert set(map(len, position.get("flags", ()))) <= {1}
            assert len(set(covered)) == len(covered)


def test_a_field_in_french(small):
    exported = read(small, "authority.fr.json")
    field = exported["fields"]["782"]
    assert (exported["language"], exported["family"]) == ("fr", "marc")
    assert field["label"] == "Liaison - Subdivision chronologique"
    assert list(field["indicator2"]["codes"]) == ["0", "7"]
    assert field["subfields"]["7"] == {
        "code": "7",
        "label": "Provenance des données",
        "repeatable": True,
        "created": "2022",
        "modified": "2023",
    }
    assert field["rules"][0]["description"].startswith("Lorsque le second indicateur est 7")


def test_ranges_flags_lists_and_obsolete_values(small):
    exported = read(small)
    fields = exported["fields"]
    assert list(fields["245"]["indicator2"]["codes"]) == list("0123456789")
    assert list(fields["008"]["types"]["books"]["positions"]["18-19"]["flags"]) == list(" ab|")
    assert fields["100"]["indicator2"]["codes"]["1"] == {
        "label": "Yes or no",
        "deprecated": True,
    }
    assert fields["440"]["deprecated"] is True
    assert exported["codelists"]["languages"]["codes"]["scc"]["deprecated"] is True


def test_a_profile_reaches_the_export_and_its_texts_stay_text(awkward):
    fields = read(awkward)["fields"]
    assert "020" not in fields and "g" not in fields["100"]["subfields"]
    assert fields["949"]["subfields"]["i"]["pattern"] == "^([0-9]{14})$"
    assert fields["951"]["label"] == 'A "quoted" \\ label\nwith <b>markup</b> & {{ braces }} ~/#'


def test_marcvalidate_takes_it(marc21, tmp_path):
    program = needs(shutil.which("marcvalidate"), "marcvalidate (MARC::Schema)")

    def report(tag, indicators, *codes):
        record = pymarc.Record(leader="00000nam a2200000 i 4500")
        subfields = [pymarc.Subfield(code, "text") for code in codes]
        record.add_field(
            pymarc.Field("001", data="1"), pymarc.Field(tag, list(indicators), subfields)
        )
        (tmp_path / "record.mrc").write_bytes(record.as_marc())
        command = [program, "--schema", marc21 / "bibliographic.en.json", tmp_path / "record.mrc"]
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout

    assert report("245", "14", "a", "c") == ""
    faults = report("245", "x4", "a", "a", "Q")
    assert all(each in faults for each in ("first indicator", "not repeatable", "unknown subfield"))


@pytest.mark.parametrize(
    ("right", "wrong", "names"),
    [
        ("007 ta", "007 tx", ["text", "007t"]),
        (BOOK_008, BOOK_008.replace("000#0", "x00#0"), ["books", "BK"]),
    ],
)
def test_a_type_has_our_name_and_the_one_that_validators_look_for(marc21, right, wrong, names):
    exported = read(marc21)
    for name in names:
        found = [avram_errors(exported, book(each), [name]) for each in (right, wrong)]
        assert found[1] == [*found[0], "undefinedCode"]
    # avram-js gives a record the code of Leader/06 as a type, which must not choose a 007.
    assert min(map(len, exported["fields"]["007"]["types"])) > 1
