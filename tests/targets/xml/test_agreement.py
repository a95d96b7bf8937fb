"""Schematron and XSD 1.1 give the verdict of the Python validator."""

import csv
from random import Random

import pytest
import xmlschema

from marcsmith.spec.accepted import identifying_values
from marcsmith.targets.schematron import can_express
from tests.support import ROOT, shared_path
from tests.support.marc_json import BOOK, SMALL_008, book, mutated, real_records, record
from tests.support.xml_consumers import (
    XSD_10_CONSUMERS,
    fits_xml,
    marcxml,
    run_schematron,
    run_xerces,
    run_xmlschema_11,
)
from tests.targets.jsonschema.test_consumers import RIGHT, WRONG

FULL_CHECKS = [
    pytest.param(run_schematron, "schematron/bibliographic.sch", id="schematron"),
    pytest.param(run_xmlschema_11, "xsd/bibliographic-1.1.xsd", id="xmlschema"),
    pytest.param(run_xerces, "xsd/bibliographic-1.1.xsd", id="xerces"),
]
TITLE = "245 #0$aPonds"

# Under the profile "quoting": the fields of a record, and the rule that they break.
CASES = [
    (["020 ##$a9780306406157"], None),
    (["020 ##$a0-306-40615-2 (pbk.)"], None),
    (["020 ##$a080442957x :"], None),
    (["020 ##$a0306406152Xmas"], None),
    (["020 ##$a080442957Xmas"], "invalidChecksum"),
    (["020 ##$a9780306406158"], "invalidChecksum"),
    (["020 ##$a978030640615X"], "invalidChecksum"),
    (["020 ##$a(pbk.)"], "invalidChecksum"),
    (["953 ##$x0378-5955$x2434-561X$e4006381333931"], None),
    (["953 ##$x0378-5955$x2434-5610"], "invalidChecksum"),
    (["953 ##$e0306406152"], "invalidChecksum"),
    (["953 ##$n0306406153"], None),
    (["953 ##${x$n0306406153"], "invalidChecksum"),
    (["880 ##$6020-00$a0306406152"], None),
    (["880 ##$6020-00$a0306406153"], "invalidChecksum"),
    (["100 1#$6880-01$aHugo", "880 1#$6100-01/(N$aГюго"], None),
    (["100 1#$6880-00$aHugo"], None),
    (["100 1#$6880-01$aHugo"], "invalidLinkage"),
    (["100 1#$aHugo", "880 1#$6100-01$aГюго"], "invalidLinkage"),
    (["100 1#$6880-02$aHugo", "880 1#$6100-01$aГюго"], "invalidLinkage"),
    (["999 ##$6880-01$ax", "880 ##$6998-02$ax"], None),
    (["880 ##$6123-00$ax"], "invalidLinkage"),
    (["880 ##$6880-00$ax"], "invalidLinkage"),
    (["880 1#$6100-00$6100-00$ax"], "nonrepeatableSubfield"),
    (["880 1#$6100-00$gx"], "missingSubfield"),
    (["953 ##$a'\"--<{&}\\\n$bit's$b\"$b{x}$ba b$c \xa0$'𝔸"], None),
    (["953 ##$a'\"--<{&}\\\n\n"], "patternMismatch"),
    (["953 ##$ca\tb"], "patternMismatch"),
    (["953 ##$bit's \""], "undefinedCode"),
    (["953 ##$'ab"], "invalidLength"),
    (["953 ##${a${b"], "nonrepeatableSubfield"),
    (["953 ##$}a"], "undefinedSubfield"),
    ([SMALL_008, SMALL_008], "nonrepeatableField"),
    (["008 ##$ax"], "invalidStructure"),
    ([{"999": {"ind1": " ", "ind2": " ", "subfields": []}}], "invalidStructure"),
]


@pytest.mark.parametrize(("run", "path"), FULL_CHECKS)
def test_check_digits_twins_and_texts_that_need_quoting(quoting, run, path):
    records = [record(TITLE, *fields) for fields, _ in CASES]
    found = run(quoting.folder / path, records)
    for (fields, rule), each, errors in zip(CASES, records, found, strict=True):
        expected = {rule} - {None}
        assert quoting.errors(each) == expected, fields
        assert bool(errors) == bool(rule), (fields, errors)
        if run is run_schematron:
            assert {error.rule for error in errors} == expected, fields


@pytest.fixture(scope="module")
def damaged():
    random = Random(21)
    seeds = [*RIGHT, *(each for each, _, _ in WRONG[1:])]
    tags = ["006", "008", "041", "045", "100", "110", "245", "590", "782", "880", "951", "952"]
    return seeds + [mutated(each, random, tags) for each in (RIGHT * 5 + seeds) * 12]


@pytest.mark.parametrize(("run", "path"), FULL_CHECKS)
def test_on_damaged_records_under_a_profile(awkward, damaged, run, path):
    records = damaged if run is run_schematron else damaged[:200]
    found = run(awkward.folder / path, records)
    assert 0.1 < found.count([]) / len(found) < 0.9
    for each, errors in zip(records, found, strict=True):
        assert bool(errors) == bool(awkward.errors(each)), (each, errors)


@pytest.mark.parametrize("run", XSD_10_CONSUMERS.values(), ids=XSD_10_CONSUMERS)
def test_xsd_10_checks_structure_leader_and_tags_and_never_too_much(awkward, damaged, run):
    path = awkward.folder / "xsd/bibliographic.xsd"
    assert not any(run(path, [each for each in damaged if not awkward.errors(each)]))
    wrong = ["123 ##$ax", "020 ##$ax", "LDR x", "100 x", "008 ##$ax", "949 x", "9 9 ##$ax"]
    leaders = [BOOK[:-1], BOOK + "\n", BOOK.replace("nam", "nzm"), BOOK.replace("i", "x")]
    assert all(run(path, [*map(book, wrong), *(book(leader=each) for each in leaders)]))


def test_on_real_records_and_their_mutations(marc21, schema):
    real = list(real_records(shared_path("records"), most_per_file=2))
    random = Random(5)
    for name, format in schema.formats.items():
        own = [each for each in real if each["leader"][6:7] in identifying_values(format)]
        records = [*own, *(mutated(each, random, list(format.by_tag)) for each in own)]
        records = list(filter(fits_xml, records))
        found = run_schematron(marc21.folder / f"schematron/{name}.sch", records)
        for each, errors in zip(records, found, strict=True):
            findings = [
                f for f in marc21.rules.validate(each, format=name) if f.severity == "error"
            ]
            certain = [f for f in findings if not is_declared_gap(f)]
            assert bool(certain) <= bool(errors) <= bool(findings), (findings, errors)
        if name == "bibliographic":
            sample = random.sample(records, 12)
            found = run_xerces(marc21.folder / f"xsd/{name}-1.1.xsd", sample)
            assert [*map(bool, found)] == [bool(marc21.errors(each)) for each in sample]


def is_declared_gap(finding):
    return finding.rule == "patternMismatch" and not can_express(finding.allowed[0])


def test_each_time_field_in_xsd_11(marc21, schema):
    """A lone field breaks the rules of a record, so only the errors within it count."""
    with (ROOT / "tests/fixtures/time-fields.tsv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    names = {row["format"] for row in rows}
    drivers = {n: xmlschema.XMLSchema11(marc21.folder / f"xsd/{n}-1.1.xsd") for n in names}
    for row in rows:
        errors = drivers[row["format"]].iter_errors(marcxml(record(row["field"])))
        rejected = any("datafield" in error.path for error in errors)
        assert rejected == (row["expected"] not in ("ok", "convention", "subfieldOrder")), row
