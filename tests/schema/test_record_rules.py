"""The rules and conventions that need a whole record."""

import pytest

from tests.support.marc_json import AUTHORITY, BOOK, record

HOLDINGS = "00000ny  a22000001n 4500"
CLASSIFICATION = "00000nw  a2200000n  4500"
COMMUNITY = "00000nqo a2200000   4500"
UNPUNCTUATED = "00000nam a2200000 c 4500"
TITLE = "245 00$aPonds."
HEADING_008 = "008 240131n| anannbabn          || ana     d"
REFERENCE_008 = "008 240131n| bnnnnbbbn          |n ann     d"


def findings(validator, *fields, leader=BOOK):
    if leader[6] in "az" and not any(each.startswith("008") for each in fields):
        fields = (book_008("eng") if leader[6] == "a" else HEADING_008, *fields)
    found = validator.validate(record(*fields, leader=leader))
    return [f"{each.rule} {each.tag}" for each in found]


def book_008(language):
    return f"008 240131s2024    quc           000 0 {language} d"


@pytest.mark.parametrize(
    ("leader", "fields", "expected"),
    [
        (BOOK, [TITLE], []),
        (BOOK, ["100 1#$aRoe, Jo."], ["missingField 245"]),
        (BOOK, ["100 1#$aRoe, Jo.", "110 2#$aPond Club.", TITLE], ["nonrepeatableField 110"]),
        (BOOK, ["100 1#$aRoe, Jo.", "100 1#$aDoe, Al.", TITLE], ["nonrepeatableField 100"]),
        (BOOK, ["100 1#$aRoe, Jo.", "240 10$aPonds", TITLE], []),
        (BOOK, ["130 0#$aPonds.", "240 10$aPonds", TITLE], ["undefinedField 240"]),
        (BOOK, ["245 00$6880-01$aPrud.", "880 00$6245-01/(N$aПруд."], []),
        (BOOK, ["245 00$6880-01$aPrud."], ["invalidLinkage 245"]),
        (BOOK, [TITLE, "880 00$6245-01/(N$aПруд."], ["invalidLinkage 880"]),
        (BOOK, ["245 00$6880-1$aPrud.", "880 00$6245-01/(N$aПруд."], ["patternMismatch 245"]),
        (AUTHORITY, ["150 ##$aPonds"], []),
        (AUTHORITY, ["450 ##$aPonds"], ["missingField 1XX"]),
        (AUTHORITY, ["150 ##$aPonds", "151 ##$aWalden Pond"], ["nonrepeatableField 151"]),
        (
            AUTHORITY,
            [
                "001 1",
                "005 20240131120000.0",
                REFERENCE_008,
                "040 ##$aCaQMU",
                "150 ##$aPonds",
                "260 ##$aPools",
            ],
            ["missingField 003"],
        ),
        (HOLDINGS, ["001 1", "004 2", "852 ##$aCaQMU"], []),
        (HOLDINGS, ["001 1", "852 ##$aCaQMU"], ["missingField 004"]),
        (HOLDINGS, ["001 1", "004 2"], ["missingField 852"]),
        (CLASSIFICATION, ["153 ##$a577.63$jPonds"], []),
        (CLASSIFICATION, ["084 0#$addc"], ["missingField 15X"]),
        (COMMUNITY, ["110 2#$aPond Club."], []),
        (COMMUNITY, ["100 1#$aRoe, Jo.", "110 2#$aPond Club."], ["nonrepeatableField 110"]),
    ],
)
def test_which_fields_a_record_has(validator, leader, fields, expected):
    assert findings(validator, *fields, leader=leader) == expected


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("245 00$aPonds?", "245 00$aPonds"),
        ("245 00$aPonds :$ba guide.", "245 00$aPonds:$ba guide."),
        ("245 00$aPonds =$bÉtangs.", "245 00$aPonds$bÉtangs."),
        ("245 00$aPonds /$cJo Roe.", "245 00$aPonds$cJo Roe."),
        ("245 00$aPonds.$nPart 1.", "245 00$aPonds :$nPart 1."),
        ("245 00$aPonds.$nPart 1,$pFrogs.", "245 00$aPonds.$nPart 1$pFrogs."),
        ("260 ##$aLévis :$bRoe,$c1990.", "260 ##$aLévis$bRoe,$c1990."),
        ("500 ##$aSee https://example.org/a", "500 ##$aIncludes index"),
        ("520 ##$aA summary is at$uhttps://example.org", "520 ##$aAbout ponds"),
        ("650 #2$aPonds", "650 #0$aPonds"),
        ("700 1#$aRoe, Jo.$4aut", "700 1#$aRoe, Jo$4aut"),
    ],
)
def test_punctuation_is_a_notice_unless_the_leader_says_it_is_omitted(validator, right, wrong):
    others = [] if right.startswith("245") else [TITLE]
    assert findings(validator, *others, right) == []
    assert findings(validator, *others, wrong) == [f"convention {wrong[:3]}"]
    assert findings(validator, *others, wrong, leader=UNPUNCTUATED) == []


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("246 3#$aPonds, etc.", "246 3#$aPond studies."),
        ("020 ##$a080442957X", "020 ##$a080442957X."),
        ("035 ##$a(CaQMU)17", "035 ##$a17"),
        ("052 ##$a3454$bM8", "052 ##$a3454$b.M8"),
    ],
)
def test_other_conventions(validator, right, wrong):
    assert findings(validator, TITLE, right) == []
    assert findings(validator, TITLE, wrong) == [f"convention {wrong[:3]}"]


@pytest.mark.parametrize(
    ("language", "title", "right", "wrong"),
    [
        ("eng", "The pond.", 4, 0),
        ("eng", "An island.", 3, 2),
        ("eng", "Ponds.", 0, 4),
        ("eng", "Die casting.", 0, 2),
        ("eng", "A priori knowledge.", 0, 1),
        ("fre", "L'étang.", 2, 0),
        ("fre", "Les étangs.", 4, 3),
        ("fre", "A travers champs.", 0, 1),
        ("fre", "La Salle et ses voyages.", 0, 5),
        ("ger", "Die Teiche.", 4, 0),
        ("ara", "al-Birkah.", 3, 0),
    ],
)
def test_the_nonfiling_count_suits_the_title_and_its_language(
    validator, language, title, right, wrong
):
    assert findings(validator, book_008(language), f"245 0{right}$a{title}") == []
    assert findings(validator, book_008(language), f"245 0{wrong}$a{title}") == ["convention 245"]


def test_the_nonfiling_count_may_be_in_the_first_indicator(validator):
    assert findings(validator, book_008("eng"), TITLE, "740 4#$aThe pond.") == []
    assert findings(validator, book_008("eng"), TITLE, "740 2#$aThe pond.") == ["convention 740"]
