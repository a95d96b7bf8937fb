import csv

import pymarc
import pytest

from marcsmith import MarcsmithError, validate_file
from marcsmith.records.model import Frame
from marcsmith.records.source import Source
from tests.records.samples import read
from tests.support import SHARED, shared_path
from tests.support.standard import marc21

UNIMARC = "irregular/pymarc_testunimarc.dat"
# The manifest's parser stopped after the first of this file's seven root elements.
TRUE_COUNTS = {"irregular/evergreen_serials_marc21.xml": 7}
SAME_RECORDS = [
    ("authority/evergreen_auth_concerto.xml", "authority/derived_evergreen_auth_concerto.mrc"),
    *(
        ("authority/marc4k_UTF8_auth_record.mrc", f"authority/marc4k_{name}")
        for name in ("MARC8_auth_record.mrc", "MRK_auth_record.mrk", "MRK_auth_record.mrk8")
    ),
    *(
        (f"bibliographic/{stem}{first}", f"bibliographic/{stem}{second}")
        for stem, first, second in [
            ("gpo_basic_coll_el_", "utf8.mrc", "marc8.mrc"),
            ("gpo_basic_coll_el_", "utf8.mrc", "XML.xml"),
            ("gpo_nbs_monograph", "_utf8.mrc", "_marc8.mrc"),
            ("gpo_nbs_monograph", "_utf8.mrc", ".xml"),
            ("marc2rda_3XX", ".mrc", ".mrk"),
            ("marc2rda_Aquaculture", ".mrc", ".mrk"),
            ("marc2rda_Tuatara", ".mrc", ".mrk"),
            ("marc2rda_Tuatara", ".mrc", ".xml"),
            ("marcperl_camel", ".usmarc", ".mrk"),
            ("pymarc_batch", ".json", ".xml"),
            ("traject_test_data.utf8", ".mrc", ".json"),
            ("traject_test_data.utf8", ".mrc", ".marc.xml"),
        ]
    ),
]


def test_every_file_is_read_to_its_count():
    with shared_path("records/MANIFEST.tsv").open(encoding="utf-8") as file:
        rows = list(csv.reader(file, delimiter="\t", quoting=csv.QUOTE_NONE))[1:]
    expected = {row[0]: int(row[6].split()[0]) for row in rows if row[0] != UNIMARC} | TRUE_COUNTS
    counted = {}
    for name in expected:
        with (SHARED / "records" / name).open("rb") as file:
            counted[name] = sum(isinstance(piece, Frame) for piece in Source(file, marc21()))
    assert counted == expected


def test_unimarc_is_refused():
    with pytest.raises(MarcsmithError, match="UNIMARC"):
        validate_file(shared_path(f"records/{UNIMARC}"))


def test_the_irregular_files_are_reported_in_every_form(run):
    for report in ("text", "jsonl", "csv", "html"):
        status, out, err = run(
            "validate", shared_path("records/irregular"), "--report", report, "--lang", "fr"
        )
        assert (status, err.count("\n"), "UNIMARC" in err) == (2, 1, True)
        assert "invalidEncoding" in out


@pytest.mark.parametrize(("first", "second"), SAME_RECORDS)
def test_findings_on_content_are_the_same_in_each_serialization(first, second):
    def content(name):
        # The programs that made the copies have damaged some text.
        ignored = ["invalidEncoding", "strayMarkup"]
        found = validate_file(shared_path(f"records/{name}"), ignore=ignored)
        return sorted(
            (
                str(each.id).strip(),
                each.rule,
                each.tag,
                f"{each.indicator} {each.subfield} {each.position}",
            )
            for each in found
            # This copy has lost the blanks at the end of its control fields.
            if not (second.endswith("el_XML.xml") and each.tag in ("006", "008"))
        )

    assert content(first) == content(second)


@pytest.mark.parametrize(
    "name", ["evergreen_lul_fre_100.mrc", "marcperl_cjk1.marc", "marcperl_hebrew1.marc"]
)
def test_marc8_is_decoded_as_pymarc_decodes_it(name):
    data = shared_path(f"records/bibliographic/{name}").read_bytes()
    ours = [field[3] for record in read(data) for field in record.fields if len(field) == 4]
    theirs = [
        f.subfields for record in pymarc.MARCReader(data) for f in record if not f.control_field
    ]
    assert ours == theirs
