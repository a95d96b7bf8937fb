"""What needs the whole record."""

import copy
import json
import random
import unicodedata
from importlib import import_module

import pymarc
import pytest

from tests.targets.python.records import LEADER, brief, field, fixed, leader_with, record

FILM = leader_with(6, "g")
AUTHORITY = leader_with(6, "z")
LINKED = "245 #0$6880-01$aPrud"

CASES = [
    (record("001 1", fixed(), "100 1#$aHugo"), []),
    (record(title=None), ["missingField 245"]),
    (record("001 1", "001 2", "001 3"), ["nonrepeatableField 001"]),
    (record("100 1#$aA", "100 1#$aB"), ["nonrepeatableField 100"]),
    (record("100 1#$aA", "110 ##$aB"), ["nonrepeatableField 110"]),
    (record("110 ##$aB$aC", "440 ##$aC"), ["undefinedField 110", "deprecatedField? 440"]),
    (record(leader=FILM), ["missingField 008"]),
    (record(leader=AUTHORITY, title=None), ["missingField 182"]),
    (record("182 ##$y1900", leader=AUTHORITY, title=None), []),
    # Variants
    (record(fixed(middle="090")), ["undefinedCode 008/18-19", "deprecatedCode? 008/20"]),
    (record(fixed(middle="090"), leader=FILM), []),
    (record(fixed(middle="000"), leader=FILM), ["undefinedCode 008/18-20"]),
    (record(fixed(middle="xxx"), leader=leader_with(6, "b")), ["deprecatedCode? LDR/06"]),
    # The leader
    (record("123 ##$aX", leader=leader_with(6, " ")), ["undefinedCode LDR/06"]),
    (record(fixed(middle="xxx"), leader=LEADER[:-1]), ["invalidLength LDR"]),
    (record("123 ##$aX", leader=""), ["invalidLength LDR"]),
    # A convention that depends on the leader
    (record(title="245 #0$aPond$cMe"), ["convention 245$a"]),
    (record(title="245 #0$aPond /$cMe"), []),
    (record(title="245 #0$aPond$cMe", leader=leader_with(18, " ")), []),
    (record(title="245 #0$6x$aPond$cMe"), ["patternMismatch 245$6"]),
    # Twins
    (record("880 #0$6245-01/(N$aПруд", title=LINKED), []),
    (record("880 #0$6245-00$aПруд"), []),
    (record("880 ##$6590-02$aДар", "591 ##$6880-03$aGift"), []),
    (record(title=LINKED), ["invalidLinkage 245$6"]),
    (record("880 #0$6245-01$aПруд"), ["invalidLinkage 880$6"]),
    (record("880 #0$6245-02$aПруд", title=LINKED), ["invalidLinkage 880$6"]),
    (record("880 1#$6100-01$aПруд", title=LINKED), ["invalidLinkage 880$6"]),
    (record("880 #0$aПруд", title=LINKED), ["missingSubfield 880$6"]),
    (record("880 #0$6245-1$aПруд", title=LINKED), ["patternMismatch 880$6"]),
    (record("880 #0$6245-01$aПруд", title="245 #0$688001$aPrud"), ["patternMismatch 245$6"]),
    (record("880 #0$6245-01$aПруд$cЯ", title=LINKED), []),
    # Structure
    (record({"0011": "x"}), ["invalidStructure 0011"]),
    (record("LDR x"), ["invalidStructure LDR"]),
    (record("001 ##$ax"), ["invalidStructure 001"]),
    (record(title="245 Ponds"), ["invalidStructure 245"]),
    (record({"001": ""}), ["invalidStructure? 001"]),
    (record({"008": ""}), ["invalidStructure 008"]),
    (record({"999": {"ind1": " ", "ind2": " ", "subfields": []}}), ["invalidStructure 999"]),
    (record(title={"245": None}), ["invalidStructure 245"]),
    (
        record(title={"245": {"ind2": "0", "subfields": [{"a": "X"}]}}),
        ["invalidStructure 245 ind1"],
    ),
    (
        record(title={"245": {"ind1": "", "ind2": "x", "subfields": [{"ab": "X"}]}}),
        ["invalidStructure 245 ind1", "invalidIndicator 245 ind2", "invalidStructure 245"],
    ),
    (record(5), ["invalidStructure"]),
    ({"leader": LEADER}, ["invalidStructure"]),
    ({"fields": []}, ["invalidStructure LDR"]),
    ([], ["invalidStructure"]),
]


@pytest.mark.parametrize(("given", "expected"), CASES)
def test_findings_of_a_record(small, given, expected):
    assert brief(small.validate(given)) == brief(small.validate(given, lang="fr")) == expected


def test_a_finding_names_its_place_value_and_choices(small):
    (finding,) = small.validate(record("041 ##$aeng", "041 #x$aeng"))
    assert finding == small.Finding(
        rule="invalidIndicator",
        severity="error",
        format="bibliographic",
        tag="041",
        occurrence=2,
        indicator=2,
        subfield=None,
        position=None,
        value="x",
        allowed=(" ", "7"),
        message='041, second indicator (Source of code): "x" is not a defined value. '
        "Allowed: a blank (Undefined) or 7 (Source specified in subfield $2).",
    )


def test_a_named_format_is_checked_whatever_the_leader_says(small):
    given = record("123 ##$aX", leader=leader_with(6, " "))
    found = small.validate(given, format="bibliographic")
    assert brief(found) == ["undefinedCode LDR/06", "undefinedField 123"]


def test_local_elements_are_reported_on_request(small):
    given = record("009 x", "590 ##$aX", "100 9#$aX$9y")
    assert small.validate(given) == []
    assert brief(small.validate(given, report_local=True)) == [
        f"localElement {place}" for place in ("009", "590", "100 ind1", "100$9")
    ]


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        (["100 5#$aX", "949 ##$i31234000012345", "590 ##$aX"], []),
        (["020 ##$a1"], ["undefinedField 020"]),
        (["880 ##$6020-00$a1"], ["invalidLinkage 880$6"]),
        (["041 ##$ascc"], ["undefinedCode 041$a"]),
        (["100 1#$aX$gY"], ["unexpectedSubfield 100$g"]),
        (["949 ##$i1"], ["patternMismatch 949$i"]),
        (["590 ##$aX", "590 ##$aY"], ["nonrepeatableField 590"]),
    ],
)
def test_a_profile(town, fields, expected):
    assert brief(town.validate(record("001 1", *fields))) == expected


@pytest.mark.parametrize(
    ("count", "title", "language", "noticed"),
    [
        (4, "The pond", "eng", False),
        (0, "The pond", "eng", True),
        (0, "The pond", "fre", False),
        (0, "[The pond]", "eng", True),
        (5, "[The pond]", "eng", False),
        (5, 'The "pond"', "eng", False),
        (4, 'The "pond"', "eng", True),
        (4, "The '60s", "eng", False),
        (4, "The $5 day", "eng", False),
        (8, "The ... report", "eng", False),
        (3, "The pond", "eng", True),
        (5, "The pond", "eng", True),
        (4, "Ponds", "eng", True),
        (9, "Ponds", "eng", True),
        (5, "Pond life", "eng", True),
        (3, "Az ember", "zzz", False),
        (3, "Le lac", "eng", False),
        (1, "[Ponds]", "eng", False),
        (0, "Theatre", "eng", False),
        (0, "The", "eng", False),
        (0, "A priori knowledge", "eng", False),
        (0, "A prioritized list", "eng", True),
        (0, "A & P", "eng", False),
        (0, "A B C of ponds", "eng", False),
        (0, "A. Smith", "eng", False),
        (2, "L'été", "fre", False),
        (2, "L’été", "fre", False),
        (0, "L’été", "fre", True),
        (3, "L'été", "fre", True),
        (4, "Hē Kainē", "zzz", False),
        (3, "Hē Kainē", "zzz", True),
        (1, "הספר", "zzz", False),
    ],
)
@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_nonfiling_characters(small, count, title, language, noticed, form):
    given = record(fixed(language), title=f"245 #{count}$aX")
    given["fields"][-1]["245"]["subfields"] = [{"a": unicodedata.normalize(form, title)}]
    found = [each for each in small.validate(given) if each.tag == "245"]
    assert brief(found) == ["convention 245 ind2"] * noticed


def test_a_pymarc_record_gives_the_same_findings(small):
    given = record("001 1", fixed("zzz"), "100 3#$aX$aY", leader=leader_with(18, "x"))
    (parsed,) = pymarc.JSONReader(json.dumps(given))
    assert len(small.validate(given)) == 4
    assert small.validate(parsed) == small.validate(given)


def test_no_damage_to_a_dict_raises(small):
    junk = [None, 0, 1.5, True, "", " ", "ab", "\ud800", "{x}", "880", "245-01", b"x", [], {}, [[]]]
    sound = record(fixed(), "041 #7$aen$2x", "880 #0$6245-01$aX", title="245 #2$6880-01$aA b /$cC")
    assert small.validate(sound) == []
    chance = random.Random(2)
    for _ in range(3000):
        damaged = node = copy.deepcopy(sound)
        while True:
            key = chance.choice(list(node) if isinstance(node, dict) else range(len(node)))
            if not isinstance(node[key], dict | list) or chance.random() < 0.15:
                break
            node = node[key]
        if isinstance(node, dict) and chance.random() < 0.4:
            node[chance.choice(junk[:-3])] = node.pop(key)
        else:
            node[key] = chance.choice(junk)
        for finding in small.validate(damaged, lang=chance.choice(["en", "fr"])):
            assert finding.message.replace("\u00a0", " ").isprintable()


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        ("x", []),
        ("xa ", []),
        ("xaq", ["deprecatedCode"]),
        ("xa", ["undefinedCode"]),
        ("xq", ["undefinedCode"]),
    ],
)
def test_a_position_that_the_value_reaches_in_part_holds_no_code(small, value, expected):
    content = import_module(f"{small.__name__}._tables").Content
    checker = import_module(f"{small.__name__}._checks.content").ContentChecker
    faults = checker(content(positions={"01-02": content(codes="a ", obsolete="q")})).faults(value)
    assert [each.rule for each in faults] == expected


def test_a_screen_of_many_values_holds_back_every_faulty_one(small):
    tables = import_module(f"{small.__name__}._formats.bibliographic").FIELDS
    checker = import_module(f"{small.__name__}._checks.content").ContentChecker
    uncleared_values = import_module(f"{small.__name__}._fast.values").uncleared_values
    chance = random.Random(3)
    for content, sound in [
        (tables["008"].content, fixed()),
        (tables["008"].variants["books"].content, fixed()),
        (tables["008"].variants["visual-materials"].content, fixed(middle="001")),
    ]:
        own, values = checker(content), []
        for _ in range(1500):
            value = list(field(sound)["008"][: chance.choice([3, 18, 19, 20, 24, 24, 24])])
            value[chance.randrange(len(value))] = chance.choice("ab|01n \né")
            values.append("".join(value))
        faulty = set(filter(own.faults, values))
        uncleared = set().union(*(uncleared_values(own, values[n::300]) for n in range(300)))
        assert faulty and faulty <= uncleared < set(values)
