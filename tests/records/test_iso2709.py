import pymarc
import pytest

from tests.records.samples import LEADER, book, brief, faulty, findings, iso_record, read

FIRST, SECOND, THIRD = (iso_record(faulty(f"b{number}")) for number in (1, 2, 3))
MARC8 = LEADER[:9] + " " + LEADER[10:]
SUBFIELD = "undefinedSubfield", "650"


def put(data, index, new):
    return data[:index] + new + data[index + len(new) :]


def marc8(title, leader=MARC8):
    return iso_record(book(title=title.decode("latin-1"), leader=leader), "latin-1")


def title_of(data):
    return read(data)[0].fields[2][3][0][1]


@pytest.mark.parametrize(
    ("damaged", "words"),
    [
        (put(SECOND, 12, b"99999"), "base address"),
        (put(SECOND, 12, b"00000"), "base address"),
        (put(SECOND, 12, b"x0073"), "base address"),
        (put(SECOND, 0, b"00050"), "record length"),
        (put(SECOND, 0, b"99999"), "record length"),
        (put(SECOND, 0, b"     "), "record length"),
        (put(SECOND, 0, b"%05d" % (len(SECOND) + len(THIRD))), "record length"),
        (SECOND[:-1], "terminator"),
        (SECOND[:-1] + b"\n", "terminator"),
    ],
)
def test_a_wrong_frame_is_told_once_and_the_record_is_still_checked(damaged, words):
    found = findings(FIRST + damaged + THIRD)
    assert [(each.record, each.rule) for each in found] == [
        (1, SUBFIELD[0]),
        (2, "invalidStructure"),
        (2, SUBFIELD[0]),
        (3, SUBFIELD[0]),
    ]
    assert words in found[1].message
    assert (found[1].offset, found[1].id, found[1].severity) == (len(FIRST), "b2", "error")
    assert found[3].offset == len(FIRST + damaged)


@pytest.mark.parametrize(
    "damaged", [SECOND[:40], SECOND[:100], put(SECOND, 30, b"x"), b"?" * 60 + b"\x1d"]
)
def test_a_record_that_cannot_be_read_gets_one_finding(damaged):
    found = brief(FIRST + damaged + THIRD)
    assert found == [(1, *SUBFIELD), (2, "invalidStructure", None), (3, *SUBFIELD)]


@pytest.mark.parametrize("kept", [30, 120, 300])
def test_a_cut_that_the_next_record_happens_to_fill(kept):
    spare = kept + len(THIRD) - len(iso_record(book("b2", "500 ##$a")))
    long = iso_record(book("b2", "500 ##$a" + "x" * spare))
    assert len(long) == kept + len(THIRD)
    assert brief(long[:kept] + THIRD) == [(1, "invalidStructure", None), (2, *SUBFIELD)]


@pytest.mark.parametrize("notes", [12, 15])
def test_a_record_over_99999_bytes(notes):
    large = iso_record(book("big", *["500 ##$a" + "x" * 9000] * notes))
    assert large.startswith(b"99999")
    found = findings(large + SECOND)
    assert [(each.record, each.rule) for each in found] == [
        (1, "invalidStructure"),
        (2, SUBFIELD[0]),
    ]
    assert "99,999" in found[0].message


@pytest.mark.parametrize("entry", [b"245001000044", b"245001200044", b"245001100045"])
def test_a_directory_entry_that_is_one_byte_off_shifts_nothing(entry):
    data = FIRST.replace(b"245001100044", entry)
    assert data != FIRST
    assert brief(data) == [(1, "invalidStructure", "245"), (1, *SUBFIELD)]
    assert read(data)[0].fields == faulty()[1]


def test_fields_that_lost_their_terminator_are_not_passed_on():
    data = FIRST.replace(b"Title.\x1e", b"Title. ")
    assert read(data)[0].fields[2:] == [("245", None), ("650", None)]
    assert brief(data) == [(1, "invalidStructure", "245")]


def test_a_directory_in_characters_is_named():
    data = iso_record(book(title="Été"), "latin-1").decode("latin-1").encode()
    (found,) = findings(data)
    assert found.tag == "245" and "characters" in found.message
    assert title_of(data) == "Été"


def test_a_directory_may_list_fields_out_of_order():
    data = FIRST[:48] + FIRST[60:72] + FIRST[48:60] + FIRST[72:]
    assert [field[0] for field in read(data)[0].fields] == ["001", "008", "650", "245"]
    assert brief(data) == [(1, *SUBFIELD)]


def test_data_that_the_directory_omits():
    sound = iso_record(book())
    data = put(sound[:-1] + b"lost\x1e\x1d", 0, b"%05d" % (len(sound) + 5))
    assert "does not list" in findings(data)[0].message


def test_a_stray_record_terminator_makes_no_extra_record():
    data = FIRST + SECOND.replace(b"Title", b"Ti\x1dle") + THIRD
    assert brief(data)[1:] == [(2, "invalidEncoding", "245"), (2, *SUBFIELD), (3, *SUBFIELD)]


@pytest.mark.parametrize("length", [10, 40, 100, len(THIRD) - 5])
def test_a_file_that_is_cut_off(length):
    *before, last = findings(FIRST + SECOND + THIRD[:length])
    assert [each.record for each in before] == [1, 2]
    assert (last.record, last.rule) == (3, "invalidStructure")
    assert "cut off" in last.message


@pytest.mark.parametrize(
    ("between", "after"), [(b"\n", b"\n"), (b"\r\n", b"\r\n"), (b"", b"\x1a"), (b"\0\0", b"  ")]
)
def test_filler_gets_one_warning_for_the_file(between, after):
    found = findings(between.join([FIRST, SECOND, THIRD]) + after)
    assert [each.record for each in found if each.severity == "error"] == [1, 2, 3]
    (warning,) = [each for each in found if each.severity == "warning"]
    assert (warning.record, warning.rule) == (None, "invalidStructure")


def test_junk_between_records_is_no_record():
    found = findings(b"Dear customer" + FIRST + b"oops" + SECOND)
    assert [(each.record, each.offset) for each in found] == [
        (None, 0),
        (1, 13),
        (None, 13 + len(FIRST)),
        (2, 17 + len(FIRST)),
    ]


@pytest.mark.parametrize("indicators", [("", ""), ("0", ""), ("0", "0 ")])
def test_not_two_indicators(indicators):
    data = iso_record(book("b1", ("500", *indicators, [("a", "Note.")])))
    assert brief(data) == [(1, "invalidStructure", "500")]


def test_utf8_under_a_leader_that_says_marc8():
    data = iso_record(book(title="Été", leader=MARC8))
    (found,) = findings(data)
    assert (found.rule, found.severity, found.position) == ("invalidEncoding", "warning", "09")
    assert "MARC-8" in found.message and "UTF-8" in found.message
    assert title_of(data) == "Été"


def test_marc8_under_a_leader_that_says_utf8():
    data = marc8(b"Caf\xe2e", LEADER)
    assert [(each.rule, each.severity) for each in findings(data)] == [("invalidEncoding", "error")]
    assert title_of(data) == "Café"


@pytest.mark.parametrize(
    ("raw", "text"),
    [
        (b"Caf\xe2e", "Café"),
        (b"\xa1\xe2od\xe2z", "Łódź"),
        (b"H\x1bb2\x1bsO", "H₂O"),
        (b"\x1b(NmIR\x1b(B.", "Мир."),
        (b"\x1b)N\xed\xc9\xd2", "Мир"),
        (b"\x1b$1!04 !BX\x1b(B", "中 文"),
    ],
)
def test_marc8(raw, text):
    assert title_of(marc8(raw)) == text
    assert findings(marc8(raw)) == []


@pytest.mark.parametrize("raw", [b"a\xffb", b"a\x1bzb", b"Caf\xe2", b"\x1b$1!0", b"\x1b("])
def test_wrong_marc8(raw):
    (found,) = findings(marc8(raw))
    assert (found.rule, found.severity, found.tag) == ("invalidEncoding", "error", "245")


def test_a_bad_byte_in_a_coded_value_is_one_finding():
    data = iso_record(book(title="Été")).replace(b"quc", b"q\xffc")
    (found,) = findings(data)
    assert (found.rule, found.tag) == ("invalidEncoding", "008") and "FF" in found.message


def test_what_pymarc_writes():
    record = pymarc.Record(data=iso_record(book(title="Été 中")))
    assert read(record.as_marc())[0].fields == book(title="Été 中")[1]
