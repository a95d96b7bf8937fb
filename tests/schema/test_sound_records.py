"""On records from careful cataloguing agencies, every kind of finding is a true one."""

import csv

from marcsmith import validate_file
from tests.support import ROOT, shared_path

# What the standard says against each kind: its rule, tag and place.
TRUE_FINDINGS = {
    "The ISSN is broken by a space, or fails its check.": ["invalidChecksum 490 $x"],
    "The indicator is blank, and has no such value.": [
        "invalidIndicator 246 ind1",
        "invalidIndicator 264 ind2",
    ],
    "The file has lost or gained blanks at the end of the field.": [
        "invalidLength 006",
        "invalidLength 008",
    ],
    "The text holds a control character.": ["invalidEncoding 500 $a"],
    "A record has one 010.": ["nonrepeatableField 010"],
    "The code is not one of this type of material.": [
        "undefinedCode 006 /17",
        "undefinedCode 007 /03",
        "undefinedCode 007 /05",
        "undefinedCode 008 /26",
    ],
    "OCLC and CONSER define these; MARC 21 does not.": [
        "undefinedCode LDR /17",
        "undefinedField 012",
    ],
    "$f is not used with second indicator 0.": ["unexpectedSubfield 246 $f"],
    "'LC class' is no source code.": ["undefinedCode 024 $2"],
    "The number is another agency's, and only LC says what it holds.": [
        "invalidIndicator 050 ind1"
    ],
    "The term is that of an online resource, and the code that of a book.": [
        "valueConflict 337 $a",
        "valueConflict 338 $a",
    ],
    "The list is that of another field.": ["patternMismatch 337 $2"],
    "The year is left out, or the month is 00.": [
        "patternMismatch 008 /07-10",
        "patternMismatch 008 /11-14",
    ],
    "A translation has the language of its original.": ["valueConflict 008 /35-37"],
    "The subfields are in the wrong order.": ["subfieldOrder 245 $h", "subfieldOrder 246 $i"],
    "The address has a space in it.": ["patternMismatch 856 $u"],
    "The key title lacks its ISSN.": ["missingField 022"],
    "The title takes an added entry, and is the main entry.": ["invalidIndicator 245 ind1"],
    "It is obsolete.": [
        "deprecatedCode 050 ind2",
        "deprecatedCode 053 ind2",
        "deprecatedCode 060 ind2",
        "deprecatedCode 082 ind1",
        *(f"deprecatedCode {tag} ind2" for tag in (150, 450, 550)),
        "deprecatedCode 655 $2",
        "deprecatedField 440",
        "deprecatedSubfield 022 $l",
    ],
    "The number lacks its organization's code.": ["convention 035"],
    "The title lacks a mark of ISBD, or its count of nonfiling characters.": ["convention 245"],
    "The field ends with a period, and should not.": [
        f"convention {tag}" for tag in (246, 247, 310, 536, 653)
    ],
    "The field lacks its final mark.": [
        f"convention {tag}"
        for tag in ["051", "250", "362", "500", "508", "513", "516", "546", "580", "650"]
    ],
}


def sound_files():
    manifest = shared_path("records/MANIFEST.tsv")
    with manifest.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    return [manifest.parent / row["file"] for row in rows if "HIGH QUALITY" in row["notes"]]


def kind(finding):
    places = {"ind": finding.indicator, "$": finding.subfield, "/": finding.position}
    if finding.rule == "convention":
        places = {}
    named = [f"{mark}{place}" for mark, place in places.items() if place]
    return " ".join([finding.rule, str(finding.tag), *named])


def test_every_kind_of_finding_has_been_checked_against_the_standard():
    found = {
        kind(finding)
        for path in sound_files()
        for finding in validate_file(path, level="notice", schema=ROOT / "schema")
    }
    assert found == {each for kinds in TRUE_FINDINGS.values() for each in kinds}
