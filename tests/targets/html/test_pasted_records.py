"""A record that is pasted as text gets the findings that Python gives for the record itself."""

import pytest

from marcsmith_rules import validate
from tests.support.site_checker import as_plain, call_site_checker, write_checker

LEADER = "00000nam a2200000 i 4500"
FIXED = "240105s2023    quca     b    000 0 fre  "
FIELDS = [
    ("020", "  ", [("a", "9782070368229"), ("c", "$34.95")]),
    ("100", "1 ", [("a", "Roy, Gabrielle.")]),
    ("110", "2 ", [("a", "Cercle des étangs.")]),
    ("245", "10", [("6", "880-01"), ("a", "Les étangs /"), ("c", "Gabrielle Roy.")]),
    ("650", " 7", [("a", "Étangs.")]),
]


def as_json(fixed=FIXED):
    fields = [
        {tag: {"ind1": marks[0], "ind2": marks[1], "subfields": [{c: v} for c, v in subfields]}}
        for tag, marks, subfields in FIELDS
    ]
    return {"leader": LEADER, "fields": [{"008": fixed}, *fields]}


def written(leader, control, field, subfield, blank, dollar="$"):
    lines = [leader.format(LEADER.replace(" ", blank)), control.format(FIXED.replace(" ", blank))]
    for tag, marks, subfields in FIELDS:
        text = "".join(subfield.format(c, v.replace("$", dollar)) for c, v in subfields)
        lines.append(field.format(tag, marks.replace(" ", blank), text))
    return "\n".join(lines)


NOTATIONS = {
    "cataloguer": written("LDR {}", "008 {}", "{} {}{}", "${}{}", "#", "{dollar}"),
    "dagger": written("000 {}", "008 {}", "{} {}{}", " ǂ{} {}", "_"),
    "marcedit": written("=LDR  {}", "=008  {}", "={}  {}{}", "${}{}", "\\", "{dollar}"),
    "yaz": written("{}", "008 {}", "{} {}{}", " ${} {}", " "),
    "alma": written("LDR\t{}", "008\t{}", "{}\t{}\t{}", "$${} {} ", "#"),
    "catalogue": written("LEADER {}", "008 {}", "{} {}{}", " |{} {}", " "),
}
PLAIN = NOTATIONS["cataloguer"]


@pytest.fixture(scope="module")
def check(schema, tmp_path_factory):
    site = write_checker(schema, tmp_path_factory.mktemp("site"))

    def run(*texts, format="authority", language="en"):
        return call_site_checker(site, [("checkText", format, each, language) for each in texts])

    return run


def lines_and_findings(report):
    lines = [each.pop("line") for each in report["findings"]]
    return lines, report["findings"]


@pytest.mark.parametrize("language", ["en", "fr"])
def test_every_notation_gives_the_findings_of_the_record(check, language):
    expected = as_plain(validate(as_json(), lang=language))
    assert {"020", "110", "245", "650"} <= {each["tag"] for each in expected}
    numbers = {"008": 2} | {tag: number for number, (tag, _, _) in enumerate(FIELDS, 3)}
    lines = [numbers.get(each["tag"]) for each in expected]
    for name, [report] in zip(
        NOTATIONS, check(*NOTATIONS.values(), language=language), strict=True
    ):
        assert lines_and_findings(report) == (lines, expected), name


def test_line_ends_margins_and_wrapped_lines_change_nothing(check):
    texts = [
        "\ufeff" + PLAIN.replace("\n", "\r\n") + "\r\n\r\n",
        "\n" + PLAIN.replace("\n", "\n\n"),
        "  " + PLAIN.replace("\n", " \n  "),
        PLAIN.replace("des étangs", "des\n       étangs").replace("$cGab", "\n$cGab"),
    ]
    expected = as_plain(validate(as_json()))
    for text, [report] in zip(texts, check(*texts), strict=True):
        assert lines_and_findings(report)[1] == expected, text


def test_a_line_that_is_no_field_is_named_and_its_field_is_not_missed(check):
    [[report]] = check(PLAIN.replace("245 10$6880-01$a", "245 Les"))
    own = [
        (each["line"], each["rule"]) for each in report["findings"] if each["tag"] in (None, "245")
    ]
    assert own == [(6, "invalidStructure")]


def test_each_leader_starts_a_record_and_selects_its_format(check):
    [reports] = check(
        "\n".join([PLAIN, PLAIN.replace("nam#", "nz##"), PLAIN.replace("nam", "n?m")])
    )
    formats = [{each["format"] for each in report["findings"]} for report in reports]
    assert formats == [{"bibliographic"}, {"authority"}, {None}]
    assert [each["line"] for each in reports[2]["findings"]] == [15]


def test_fields_without_a_leader_miss_nothing_but_may_clash(check):
    texts = ["490 1#$6880-01$aPonds\n650 #0$aPonds.", "245 00$aPonds.\n245 00$aLakes."]
    found = check(*texts, format="bibliographic")
    assert [[each["rule"] for each in report["findings"]] for [report] in found] == [
        [],
        ["nonrepeatableField"],
    ]
