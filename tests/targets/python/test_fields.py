"""Every kind of rule that one field can break."""

import csv
from importlib import import_module

import pymarc
import pytest

from marcsmith.validation.rules import load_rules
from tests.support import ROOT
from tests.targets.python.records import brief, field

AUTHORITY = {
    "782 #0$wa$y20th century": [],
    "782 #0$wnb$y20th century": [],
    "782 #0$wq$y1900": ["undefinedCode 782$w/00"],
    "782 #0$wqq$y1900": ["undefinedCode 782$w/00", "undefinedCode 782$w/01"],
    "782 #0$wqqq$y1900": ["invalidLength 782$w"],
    "782 #0$wa$wq$wq$y1900": ["nonrepeatableSubfield 782$w"],
    "782 #7$y1900": ["missingSubfield 782$2"],
    "782 #0$y1900$2nonsense$2more": ["unexpectedSubfield 782$2"],
    "782 #8$y1900$2fast": ["invalidIndicator 782 ind2"],
    "782 #9$y1900$2fast$9x$%x": [],
    "782 #7$y1900$2rvm/fre": [],
    "782 #7$y1900$2rvm/french": ["undefinedCode? 782$2"],
    "182 ##$y1900$wa$wb": ["undefinedSubfield 182$w"],
    "182 ##$y18e siècle.": ["convention 182$y"],
    "182 ##$y18e siècle.$7x": ["convention 182$y"],
    "182 ##$y18e siècle.$vRevues": [],
    "182 #0$y18e siècle.": ["invalidIndicator 182 ind2"],
    "182 ##$y": ["invalidStructure? 182$y"],
    "782 #0$w$y1900": ["invalidStructure 782$w"],
    "182 ##": ["invalidStructure 182"],
    "182 ##$y1900$": ["invalidStructure 182"],
}

BIBLIOGRAPHIC = {
    "020 ##$a9780306406157 (pbk.) :": [],
    "020 ##$a0-8044-2957-x": [],
    "020 ##$a9780306406157xylograph": [],
    "020 ##$a9780306406158$z1": ["invalidChecksum 020$a"],
    "020 ##$a0306406153": ["invalidChecksum 020$a"],
    "020 ##$a03064061": ["invalidChecksum 020$a"],
    "020 ##$a(pbk.)": ["invalidChecksum 020$a"],
    "041 ##$aeng$uvar": [],
    "041 ##$aeng$u12": [],
    "041 ##$aeng$u12a": ["undefinedCode 041$u"],
    "041 ##$u12": ["missingSubfield 041$a"],
    "041 ##$ascc$azzq": ["deprecatedCode? 041$a", "undefinedCode? 041$a"],
    "041 #7$azzq$2x": [],
    "041 #7$aEnglish$2x": ["patternMismatch 041$a"],
    "045 2#$c25000$bc5000": [],
    "045 2#$bc5000$c25000": ["subfieldOrder? 045$c"],
    "045 2#$bc5000": ["subfieldCount 045"],
    "045 2#$bc5000$bc4000$bc3000": ["subfieldCount 045$b"],
    "045 ##$bc5000$c1": ["unexpectedSubfield 045$b", "unexpectedSubfield 045$c"],
    "045 ##$ax5": ["patternMismatch 045$a"],
    "045 2#$bc٥٠٠٠$bc4000": ["patternMismatch 045$b"],
    "100 1#$gx": ["missingSubfield 100$a"],
    "100 1#$AHugo": ["undefinedSubfield 100$A"],
    "100 21$aHugo": ["deprecatedCode? 100 ind1", "deprecatedCode? 100 ind2"],
    "100 1#$aHugo$s1$s2$r1$r2": ["deprecatedSubfield? 100$s"],
    "110 xy$aUNESCO$kanything": [],
    "110 ##$aOne$aTwo": ["nonrepeatableSubfield 110$a"],
    "440 ##$aPonds": ["deprecatedField? 440"],
    "440 ##$aPonds$aLakes": ["deprecatedField? 440", "nonrepeatableSubfield 440$a"],
    "590 ##$aGift": [],
    "ERR ##$aLocal": [],
    "FMT BK": [],
    "123 ##$aPonds": ["undefinedField 123"],
    "245 #0$aPond$cby me": [],
    "880 #0$6245-01$aПруд": [],
    "880 xx$6949-01$zПруд": [],
    "880 ##$6440-01$aПруд": [],
    "880 xx$aПруд": ["missingSubfield 880$6"],
    "880 ##$6245-01$aПруд": ["invalidIndicator 880 ind2"],
    "880 ##$6020-01$a1": ["invalidChecksum 880$a"],
    "880 ##$6123-01$aПруд": ["invalidLinkage 880$6"],
    "880 ##$6008-01$aПруд": ["invalidLinkage 880$6"],
    "880 ##$6880-01$aПруд": ["invalidLinkage 880$6"],
    "880 ##$6nonsense$aПруд": ["patternMismatch 880$6"],
    "006 aab#": [],
    "006 a||": [],
    "006 a|a": ["undefinedCode 006/01-02"],
    "006 aab0": ["deprecatedCode? 006/03"],
    "006 axxxxx": ["invalidLength 006"],
    "006 xxxxxx": ["undefinedCode 006/00"],
    "008 260115############xxxeng": [],
    "008 261315############a##scc": ["patternMismatch 008/00-05", "deprecatedCode? 008/21-23"],
    "008 260115##################": [],
    "008 261315#a#zzz": ["invalidLength 008"],
    "LDR 00000nbm#a2200000#i#4500": ["deprecatedCode? LDR/06"],
}


@pytest.mark.parametrize(
    ("format", "text", "expected"),
    [("authority", *case) for case in AUTHORITY.items()]
    + [("bibliographic", *case) for case in BIBLIOGRAPHIC.items()],
)
def test_findings_of_a_field(small, format, text, expected):
    english = small.validate_field(format, text)
    french = small.validate_field(format, text, lang="fr")
    assert brief(english) == brief(french) == expected
    assert all(one.message != other.message for one, other in zip(english, french, strict=True))


@pytest.mark.parametrize(
    "text",
    [
        "782 #7$wa$y1900$2fast",
        "782 _7 $w a $y 1900 $2 fast",
        "782 \\7 ‡w a ‡y US$ 1900 ‡2 fast",
        "782 # 7 ǂwa ǂy1900 ǂ2fast",
        "782  7 $ w a $ y 1900 $ 2 fast",
        "=782  \\7$wa$y{dollar}1900$2fast\r\n",
        "=782   7$wa$y1900$2fast",
        "\ufeff 782\t#7\u00a0$w\u00a0a\u00a0$y1900$2fast ",
        "782#7$wa$y1900$2fast",
    ],
)
def test_notations(small, text):
    assert small.validate_field("authority", text) == []
    (finding,) = small.validate_field("authority", text.replace("fast", "slow"))
    assert (finding.subfield, finding.value) == ("2", "slow")


@pytest.mark.parametrize(
    "text",
    ["008 260115            a     ", "=008  260115" + "\\" * 18, "008   260115" + "_" * 18 + " "],
)
def test_notations_of_a_control_field(small, text):
    assert small.validate_field("bibliographic", text) == []


def test_a_first_subfield_may_go_without_its_code_before_a_dagger(small):
    (finding,) = small.validate_field("bibliographic", "020    9780306406158 ǂz 1")
    assert (finding.subfield, finding.value) == ("a", "9780306406158")


@pytest.mark.parametrize("text", ["", "24", "$aPond", "245 1$aPond", "245 #0 Pond", "0011 x"])
def test_text_that_is_no_field(small, text):
    assert brief(small.validate_field("bibliographic", text)) == ["invalidStructure"]


def test_a_field_as_json_or_pymarc(small):
    expected = small.validate_field("authority", "782 #7$y1900")
    made = pymarc.Field("782", [" ", "7"], [pymarc.Subfield("y", "1900")])
    assert expected
    assert small.validate_field("authority", field("782 #7$y1900")) == expected
    assert small.validate_field("authority", made) == expected


def test_an_unknown_format_or_language_is_the_callers_error(small):
    with pytest.raises(ValueError, match="choose from bibliographic, authority"):
        small.validate_field("holdings", "852 ##$aX")
    with pytest.raises(ValueError, match="choose from en, fr"):
        small.validate({}, lang="de")


def rows(name):
    with (ROOT / "tests" / "fixtures" / name).open(encoding="utf-8", newline="") as file:
        return list(csv.reader(file, delimiter="\t", quoting=csv.QUOTE_NONE))[1:]


@pytest.fixture(scope="session")
def marc21(private_cache):
    return load_rules(ROOT / "schema")


@pytest.mark.parametrize(
    ("format", "text", "expected"), rows("time-fields.tsv") + rows("other-fields.tsv")
)
def test_cases_of_marc_21(marc21, format, text, expected):
    found = [finding.rule for finding in marc21.validate_field(format, text)]
    assert found == ([] if expected == "ok" else [expected])


def test_the_notations_in_the_manual_are_one_field(marc21):
    manual = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    lines = [line for line in manual.splitlines() if "Québec" in line]
    notation = import_module(f"{marc21.__name__}._interface.notation")
    format = import_module(f"{marc21.__name__}._checks.format").load_format("bibliographic")
    expected = ("650", " ", "0", [("a", "Ponds"), ("z", "Québec.")])
    assert [notation.read_notation(format, line) for line in lines] == [expected] * 5
