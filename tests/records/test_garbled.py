"""Text in the wrong encoding, or damaged by an earlier program, and what ISO 2709 cannot hold."""

import io
from random import Random
from unicodedata import normalize

import pytest

from marcsmith import MarcsmithError, validate_file
from marcsmith.records import marc8
from marcsmith.records.garbled import meant
from marcsmith.running.inputs import Input
from marcsmith.validation.checker import Checker, Options
from tests.records.samples import LEADER, book, brief, findings, iso_record, read, written
from tests.support import ROOT, shared_path
from tests.validation.test_fast_path import compare

CASES = ROOT / "tests" / "fixtures" / "files"
MARC8_LEADER = LEADER[:9] + " " + LEADER[10:]
SERIALIZATIONS = ["iso2709", "xml", "json-lines", "mrk"]


def title_of(data):
    return read(data)[0].fields[2][3][0][1]


def in_marc8(text):
    codes = {entry[0]: code | 0x80 for code, entry in marc8._table(ord("E")).items()}
    letters = (normalize("NFD", each) if each not in codes else each for each in text)
    data = bytes(codes.get(each, ord(each)) for letter in letters for each in letter[::-1])
    return iso_record(book(title=data.decode("latin-1"), leader=MARC8_LEADER), "latin-1")


def twice(text, encoding="cp1252"):
    return "".join(bytes([b]).decode(encoding, "ignore") or chr(b) for b in text.encode())


@pytest.mark.parametrize(
    ("name", "severity", "rule", "words"),
    [
        ("latin1-as-marc8.mrc", "error", "invalidEncoding", ["MARC-8", "Windows-1252"]),
        ("latin1-as-utf8.mrc", "error", "invalidEncoding", ["UTF-8", "Windows-1252"]),
        ("double-utf8.mrc", "warning", "invalidEncoding", ["Café de Québec"]),
        ("lost-characters.xml", "warning", "invalidEncoding", ["U+0092", "’"]),
        ("html.mrc", "warning", "strayMarkup", ["HTML", "&amp;"]),
        ("marc8-reference.mrc", "error", "nonrepeatableSubfield", ["245 $a"]),
        ("long-field.xml", "warning", "excessiveLength", ["505", "ISO 2709"]),
    ],
)
@pytest.mark.parametrize("lang", ["en", "fr"])
def test_each_case_has_its_one_finding(name, severity, rule, words, lang):
    (found,) = validate_file(CASES / name, lang=lang)
    assert (found.severity, found.rule) == (severity, rule)
    assert all(word in found.message for word in words)
    assert ("MARC-8" in found.message) == ("MARC-8" in words)


@pytest.mark.parametrize(
    ("name", "title"),
    [
        ("latin1-as-marc8.mrc", "Les étangs du Québec"),
        ("latin1-as-utf8.mrc", "Le présent et la mémoire"),
        ("marc8-reference.mrc", "L’étang œ"),
    ],
)
def test_the_report_shows_the_title_as_it_was_meant(name, title, run):
    assert title in run("validate", CASES / name)[1]


@pytest.mark.parametrize("leader", [MARC8_LEADER, LEADER])
@pytest.mark.parametrize(
    "title",
    ["Le présent", "Montréal", "À la carte", "L’eau", "Les français", "Köln", "España", "©2020"],
)
def test_one_word_of_windows_1252_is_recognised(title, leader):
    data = iso_record(book(title=title, leader=leader), "cp1252")
    (found,) = findings(data)
    assert "Windows-1252" in found.message and title_of(data) == title


@pytest.mark.parametrize(
    "title",
    [
        *("Les étangs du Québec", "Bedřich Smetana, Oldřich Kučera", "Němec, Miloš", "Vršac"),
        *("Łódź się", "Gdańsk", "Tôkyô", "Nguyễn", "Muḥammad ibn ʻAlī", "Kṛṣṇa", "Ėtika"),
        *(
            "Chŏngsin",
            "Ştiinţă",
            "Ångström",
            "Ærø",
            "B♭ major",
            "¿Qué?",
            "20° C",
            "Džon",
            "šťastie",
        ),
    ],
)
def test_sound_marc8_is_left_alone(title):
    assert findings(in_marc8(title)) == []
    assert sorted(normalize("NFD", title_of(in_marc8(title)))) == sorted(normalize("NFD", title))


def test_another_alphabet_is_not_called_windows_1252():
    for leader in (LEADER, MARC8_LEADER):
        data = iso_record(book(title="Война и мир, том первый", leader=leader), "cp1251")
        assert findings(data) and not any("1252" in each.message for each in findings(data))


def test_one_subfield_of_windows_1252_in_a_record_of_utf8():
    data = iso_record(book("b1", "500 ##$aQuXbec", title="Été à l'étang")).replace(b"X", b"\xe9")
    (found,) = findings(data)
    assert (found.tag, found.severity) == ("500", "error") and '"Québec"' in found.message


def test_real_records_are_recognised_in_windows_1252_and_only_then():
    def is_named(record):
        return any(each.kind.startswith("code-page-") for each in record.faults)

    accented = []
    for path in shared_path("records").glob("[abch]*/*"):
        if path.stat().st_size > 1e6 or path.read_bytes().isascii():
            continue
        for record in read(path.read_bytes()):
            assert not is_named(record), path
            accented += [record] if not str(record.fields).isascii() else []
    for coding in " a":
        named = []
        for leader, fields, *_ in accented:
            try:
                saved = (leader[:9] + coding + leader[10:], [*map(_composed, fields)])
                named.append(is_named(read(iso_record(saved, "cp1252"))[0]))
            except (UnicodeError, MarcsmithError):
                continue
        assert len(named) > 500 and sum(named) >= 0.95 * len(named)


def _composed(field):
    return (
        field if len(field) == 2 else (*field[:3], [(c, normalize("NFC", v)) for c, v in field[3]])
    )


@pytest.mark.parametrize("encoding", ["cp1252", "latin-1"])
@pytest.mark.parametrize(
    "text", ["Café", "voilà", "École", "cœur", "L’eau", "Müller", "Mu\u0308ller", "Война", "日本語"]
)
def test_text_that_was_encoded_twice_or_thrice(text, encoding):
    once = twice(text, encoding)
    for garbled in (once, twice(once, encoding)):
        assert meant(garbled) == normalize("NFC", text)
        (found,) = findings(iso_record(book(title=garbled)))
        assert f'"{meant(garbled)}"' in found.message


@pytest.mark.parametrize("layout", SERIALIZATIONS)
@pytest.mark.parametrize(
    ("title", "words"),
    [
        ("CafA\u0303©", '"Café"'),
        ("Qu©♭bec et M©ơnchen", '"Québec et München"'),
        ("Les âetangs du Quâebec", '"Les étangs du Québec"'),
        ("Qu\ufffdbec", "U+FFFD"),
        ("Qu?bec", '"Qu?bec"'),
        ("A\x8dB", "U+008D"),
        ("Caf&eacute;", "&eacute;"),
        ("Caf&#233;", "&#233;"),
        ("L&#x2019;eau", "&#x2019;"),
        ("One<BR>two", "<BR>"),
        ("<i>Esox</i>", "</i>"),
        ('<a href="x">', "<a href="),
    ],
)
def test_damage_is_a_warning_in_every_serialization(title, words, layout):
    (found,) = findings(written(layout, [book(), book(title=title), book()]))
    assert (found.record, found.severity, found.tag, found.subfield) == (2, "warning", "245", "a")
    assert words in found.message


def test_utf8_that_was_converted_as_if_it_were_marc8():
    for letter in "áâãäåæçèéêëìíîðñòóôõöøùúüý":
        assert meant(marc8.decode(f"a{letter}".encode())[0]) == f"a{letter}"


def test_a_mnemonic_outside_marcedit_text():
    assert brief(iso_record(book(title="Qu{acute}ebec"))) == [(1, "strayMarkup", "245")]


@pytest.mark.parametrize(
    "title",
    [
        *("\x98Le \x9cmonde", "«\xa0LIBERTÉ\xa0»", "«\xa0liberté\xa0»", "„Der Fuß“", "“AMANHÃ”"),
        *("5 Å²", "CAFÉ’s", "Alâeddin", "©Œuvres", "R&D; AT&T; &c;", "v. <1-3>, <p. 4> <<Der>>"),
        *("Why? Who?", "http://x.test/a?b", "x.test/view?id=1&copy=2", "{a, b}", "Ngữ âm, nghèo"),
    ],
)
def test_sound_text_that_looks_like_damage(title):
    assert findings(iso_record(book(title=title))) == [] and meant(title) == title


def test_the_fast_path_clears_no_damage():
    random = Random(1)
    pieces = [
        *"aeAB ?&;<>#©♭ÃÂÅâé€™\xa0»\x92\x98\u0302\u0303\ufffd",
        "amp;",
        "br>",
        "âe",
        "#x0153;",
    ]

    def text():
        return "".join(random.choices(pieces, k=random.randrange(1, 5)))

    leaders = random.choices([LEADER, MARC8_LEADER], [4, 1], k=1200)
    records = [book(text(), f"500 ##$a{text()}", title=text(), leader=each) for each in leaders]
    for layout in ("iso2709", "xml"):
        given = Input("made", io.BytesIO(written(layout, records)))
        count, fast, _ = compare(Checker(Options()), given)
        assert 0.2 * count < fast < 0.9 * count


@pytest.mark.parametrize(
    ("written_as", "text"),
    [
        ("&#x0153;uf", "œuf"),
        ("\xe2&#x0259;", "ə́"),
        ("e&#x0301;", "é"),
        ("&#x20000;", "\U00020000"),
    ],
)
def test_numeric_references_of_marc8(written_as, text):
    data = iso_record(book(title=written_as, leader=MARC8_LEADER), "latin-1")
    assert (title_of(data), findings(data)) == (text, [])


def test_numeric_references_in_marcedit_text_and_to_no_character():
    assert title_of(written("mrk", [book(title="&#x0153;uf", leader=MARC8_LEADER)])) == "œuf"
    for reference in ("&#x001F;", "&#xD800;", "&#x110000;"):
        data = iso_record(book(title=reference, leader=MARC8_LEADER))
        assert (title_of(data), brief(data)) == (reference, [(1, "strayMarkup", "245")])


@pytest.mark.parametrize("layout", SERIALIZATIONS[1:])
def test_the_longest_field_and_record_of_iso_2709(layout):
    def note(size):
        return f"500 ##$a{'é' * 100}{'x' * (size - 205)}"

    assert brief(written(layout, [book("b1", note(9999))])) == []
    assert brief(written(layout, [book("b1", note(10_000))])) == [(1, "excessiveLength", "500")]
    notes = [note(9000)] * 11
    room = 99_999 - len(iso_record(book("b1", *notes))) - 12
    assert brief(written(layout, [book("b1", *notes, note(room))])) == []
    too_long = written(layout, [book("b1", *notes, note(room + 1))])
    assert brief(too_long) == [(1, "excessiveLength", None)]
