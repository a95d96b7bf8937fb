"""Each repair of the packaged schema, in each serialization that `fix` writes."""

import copy
import io
import json
import random
import re
from collections import Counter

import pymarc
import pytest

import marcsmith_rules
from marcsmith.checks.repairs import triggers
from marcsmith.validation.rules import engine_of
from tests.records.samples import (
    FIXED,
    LEADER,
    book,
    field,
    findings,
    iso_record,
    json_record,
    read,
    written,
)
from tests.support import ROOT

MARC8_LEADER = LEADER[:9] + " " + LEADER[10:]
SERIALIZATIONS = ["iso2709", "marc8", "xml", "json-lines", "mrk"]
SERIES = "440 #4$aThe pond series.$nB,$pFrogs ;$v4"
STATEMENT, ENTRY = "490 1#$aThe pond series. B, Frogs ;$v4", f"830{SERIES[3:]}"

# The repair, the fields before, and the fields after. A 245 and an 008 are always there.
BY_DEFAULT = [
    ("series", [SERIES, "500 ##$aNote."], [STATEMENT, "500 ##$aNote.", ENTRY]),
    ("series", [SERIES, f"{ENTRY}."], [STATEMENT, f"{ENTRY}."]),
    (
        "series",
        ["440 #4$aThe pond series", "830 #0$aPond series."],
        ["490 1#$aThe pond series", "830 #0$aPond series."],
    ),
    (
        "series",
        ["440 #0$6880-01$aPrud", "880 #0$6440-01/(N$aPond", "880 ##$6900-00$aLocal"],
        [
            *("490 1#$6880-01$aPrud", "830 #0$6880-02$aPrud"),
            *("880 1#$6490-01/(N$aPond", "880 #0$6830-02/(N$aPond", "880 ##$6900-00$aLocal"),
        ],
    ),
    (
        "series",
        ["955 ##$aLocal", "440 #0$aPonds$w(XxP)1", "650 #0$aFrogs.", "610 20$aZoo.", "949 ##$a1"],
        [
            *("955 ##$aLocal", "490 1#$aPonds", "650 #0$aFrogs.", "610 20$aZoo."),
            *("830 #0$aPonds$w(XxP)1", "949 ##$a1"),
        ],
    ),
    ("split-codes", ["041 0#$aengfre"], ["041 0#$aeng$afre"]),
    ("split-codes", ["041 1#$afrescc$hgerita"], ["041 1#$afre$asrp$hger$hita"]),
    ("blanks", ["007 cr_|||"], ["007 cr |||"]),
    ("multiple-surname", ["100 2#$aPond Marsh, Alex."], ["100 1#$aPond Marsh, Alex."]),
    ("current-code", ["041 0#$ascc"], ["041 0#$asrp"]),
    ("current-code", ["043 ##$ae-ur-ru"], ["043 ##$ae-ru---"]),
    ("current-code", ["043 ##$ae-ur-ru$ae-ru---"], ["043 ##$ae-ru---"]),
    ("pad-code", ["043 ##$an-us"], ["043 ##$an-us---"]),
    ("issn-l", ["022 0#$a1234-5679$l1234-5679"], ["022 0#$a1234-5679", "023 0#$a1234-5679"]),
    ("issn-l", ["022 ##$l1234-5679$m0000-0019"], ["023 0#$a1234-5679$z0000-0019"]),
    ("current-subfield", ["711 2#$aPond Days$b3rd"], ["711 2#$aPond Days$n3rd"]),
    (
        "series-under-name",
        ["400 10$aPond, Alex.$tWorks,$x1234-5679 ;$v2"],
        ["490 1#$aWorks,$x1234-5679 ;$v2", "800 1#$aPond, Alex.$tWorks,$v2"],
    ),
]
ON_REQUEST = [
    ("clear-obsolete", ["100 10$aPond, Alex."], ["100 1#$aPond, Alex."]),
    ("invalid-isbn", ["020 ##$a0123456780 (pbk.)"], ["020 ##$z0123456780 (pbk.)"]),
    ("invalid-issn", ["022 ##$a1234-5678"], ["022 ##$y1234-5678"]),
    ("duplicate-field", ["650 #0$aFrogs."] * 3, ["650 #0$aFrogs."]),
    ("duplicate-field", ["010 ##$a   85153773 "] * 2, ["010 ##$a   85153773 "]),
    ("wider-code", ["044 ##$ahk"], ["044 ##$acc"]),
]


def with_008(start, value):
    return FIXED[:start] + value + FIXED[start + len(value) :]


def record(fields=(), **more):
    """Fields before 245 stand before it, as a cataloguer would have them."""
    leader, own = book("b1", title="Étangs.", **more)
    fields = [*map(field, fields)]
    early = [each for each in fields if "008" < each[0] < "245"]
    late = [each for each in fields if each[0] > "245"]
    return leader, [own[0], *(f for f in fields if f[0] < "008"), own[1], *early, own[2], *late]


def serialized(name, records):
    if name != "marc8":
        return written(name, records)
    # The one accent takes two bytes in both encodings.
    in_utf8 = written("iso2709", [(each[:9] + " " + each[10:], fields) for each, fields in records])
    return in_utf8.replace("É".encode(), b"\xe2E")


@pytest.mark.parametrize("name", SERIALIZATIONS)
def test_the_default_repairs(fix, name):
    pairs = [(record(before), record(after)) for _, before, after in BY_DEFAULT]
    pairs += [
        (
            record(fixed=FIXED.replace(" ", sign), leader=LEADER[:17] + f"{sign}i{sign}4500"),
            record(),
        )
        for sign in "#^"
    ]
    pairs += [(record(fixed=with_008(15, "us ")), record(fixed=with_008(15, "xxu")))]
    pairs += [(record(fixed=with_008(24, "bh")), record(fixed=with_008(24, "bf")))]
    pairs += [(record(fixed=with_008(6, "n    ")), record(fixed=with_008(6, "nuuuuuuuu")))]
    pairs += [(record(fixed=with_008(18, " a b")), record(fixed=with_008(18, "ab  ")))]
    result = fix(serialized(name, [before for before, _ in pairs]))
    assert [each.fields for each in result.records] == [after[1] for _, after in pairs]
    if name in ("iso2709", "marc8"):
        assert result.data == serialized(name, [after for _, after in pairs])
    assert {repair for repair, _, _ in BY_DEFAULT} <= {*result.repairs}
    assert result.status == 0
    assert not [each for each in findings(result.data) if each.repair]


@pytest.mark.parametrize("name", SERIALIZATIONS)
def test_what_loses_or_guesses_is_done_only_on_request(fix, name):
    pairs = [(record(before), record(after)) for _, before, after in ON_REQUEST]
    pairs += [(record(fixed=with_008(32, "1")), record())]
    data = serialized(name, [before for before, _ in pairs])
    assert [each.fields for each in fix(data).records] == [before[1] for before, _ in pairs]
    result = fix(data, "--also", ",".join(repair for repair, _, _ in ON_REQUEST))
    assert [each.fields for each in result.records] == [after[1] for _, after in pairs]


@pytest.mark.parametrize("name", SERIALIZATIONS)
def test_what_is_never_mended(fix, name):
    records = [
        record(fixed=with_008(15, "yu ")),
        record(["082 #4$a597.8"]),
        record(["711 2#$aPond Society.$bCongress"]),
        record(["410 20$aPond papers ;$v3", "350 ##$a3rd ed."]),
        record(fixed=with_008(0, "990024")),
        record(["260 ##$aMarshville :$bPond Press,$d1999."]),
        record(["260 ##$bPond Music,$d[c1902]"], leader=LEADER[:6] + "c" + LEADER[7:]),
    ]
    every = ",".join(engine_of(marcsmith_rules).repairs("en"))
    result = fix(serialized(name, records), "--also", every)
    assert [each.fields for each in result.records] == [fields for _, fields in records]
    assert (result.repairs, result.status) == ([], 1)


@pytest.mark.parametrize("name", ["xml", "json-lines"])
def test_an_empty_indicator_becomes_a_blank_only_where_it_is_undefined(fix, name):
    before = [("500", "", "", [("a", "Note.")]), ("650", "", "0", [("a", "Frogs.")])]
    (after,) = fix(written(name, [book("b1", *before)])).records
    assert after.fields[3:] == [field("500 ##$aNote."), before[1]]


@pytest.mark.parametrize("name", ["iso2709", "marc8"])
def test_wrong_lengths_are_written_afresh(fix, name):
    sound = serialized(name, [record()])
    longer = sound.replace(b"245001", b"245002")
    for damaged in (b"00099" + sound[5:], sound[:12] + b"00025" + sound[17:], longer, sound[:-1]):
        assert damaged != sound
        result = fix(damaged + sound)
        assert (result.data, result.repairs, result.status) == (sound * 2, ["lengths"], 0)
    assert fix(longer, "--skip", "lengths").data == longer


def test_text_is_converted_to_utf8_on_request(fix):
    title = "Études sur les étangs du Québec et leurs espèces."
    right, marc8 = book(title=title), book(title=title, leader=MARC8_LEADER)
    twice = book(title=title.encode().decode("cp1252"))
    spelt = title.replace("É", "âE").replace("é", "âe").replace("è", "áe")
    mnemonic = title.replace("É", "{acute}E").replace("é", "{eacute}").replace("è", "{grave}e")
    cases = {
        "iso2709": [
            iso_record(book(title=spelt, leader=MARC8_LEADER), "latin-1"),
            iso_record(book(title=spelt), "latin-1"),
            *(iso_record(each, "cp1252") for each in (marc8, right)),
            marc8,
            twice,
        ],
        "xml": [marc8, twice],
        "json-lines": [marc8, twice],
        "mrk": [book(title=mnemonic, leader=MARC8_LEADER), twice],
    }
    for name, records in cases.items():
        data = written(name, records)
        assert fix(data).repairs == []
        result = fix(data, "--also", "utf-8")
        assert result.repairs == ["utf-8"] * len(records)
        assert [(r.leader[9], r.fields) for r in result.records] == [("a", right[1])] * len(records)
        assert findings(result.data) == []
        assert result.data.count(title.encode()) == len(records)


def test_every_successor_that_a_repair_takes_is_a_current_code(schema):
    checked = 0
    for each in triggers(schema, schema.formats["bibliographic"]):
        if each.codelist:
            current = {c.code for c in schema.codelists[each.codelist].codes if not c.obsolete}
            assert each.repair.argument in current, each.values
            checked += 1
    assert checked > 70


def test_the_library_function_gives_a_mended_copy():
    given = json.loads(json_record(record([SERIES]))) | {"id": 7}
    kept = copy.deepcopy(given)
    mended, (change,) = marcsmith_rules.fix(given, lang="fr")
    assert given == kept
    assert mended == json.loads(json_record(record([STATEMENT, ENTRY]))) | {"id": 7}
    assert (change.repair, change.before, change.after) == ("series", (SERIES,), (STATEMENT, ENTRY))
    assert str(change).startswith("Titre de collection")
    assert isinstance(change, marcsmith_rules.Change)
    assert marcsmith_rules.fix(given, skip=["series"]) == (given, [])
    assert marcsmith_rules.fix({"fields": 3}) == ({"fields": 3}, [])
    with pytest.raises(ValueError, match="no repair 'serie'"):
        marcsmith_rules.fix(given, also=["serie"])


@pytest.mark.parametrize("to_unicode", [True, False])
def test_the_library_function_takes_a_pymarc_record(to_unicode):
    data = iso_record(record(["007 cr_|||", "100 20$aÉtang Marsh, Alex.", SERIES]))
    given = next(pymarc.MARCReader(io.BytesIO(data), to_unicode=to_unicode))
    mended, _ = marcsmith_rules.fix(given, also=["clear-obsolete"])
    assert given.as_marc() == data
    after = ["007 cr |||", "100 1#$aÉtang Marsh, Alex.", STATEMENT, ENTRY]
    assert mended.as_marc() == iso_record(record(after))


def invented(seed, count):
    """Records that mix the cases above with linked, repeated, local and faulty fields."""
    chance = random.Random(seed)
    pool = [text for _, before, after in BY_DEFAULT + ON_REQUEST for text in before + after]
    pool += ["262 ##$aHull,$bDisques$c1962$kK 1$lM 2", "840 #0$aRoseaux", "350 ##$aFree"]
    for _ in range(count):
        fields = [*map(field, chance.sample(pool, chance.randint(1, 6)))]
        for number, each in enumerate(fields.copy(), 3):
            if len(each) == 4 and "6" not in dict(each[3]) and chance.random() < 0.4:
                subfields = [(c, v + " пруд" * (each[0] > "099")) for c, v in each[3]]
                subfields = [pair for pair in subfields if chance.random() < 0.85]
                fields.append(("880", *each[1:3], [("6", f"{each[0]}-{number:02}/(N"), *subfields]))
                each[3].insert(0, ("6", f"880-{number:02}"))
            if len(each) == 4 and each[0] > "099" and chance.random() < 0.3:
                code = chance.choice("ahnpvw089")
                each[3].append((code, chance.choice(["e\u0301te\u0301", "{a} $5 \\ <&>", "1\\c"])))
        yield book("b1", *(sorted(fields) if chance.random() < 0.5 else fields))


def words(fields):
    """Codes and links change by design."""
    texts = (v for f in fields if len(f) == 4 and f[0][:2] != "04" for c, v in f[3] if c != "6")
    texts = (text for text in texts if not re.fullmatch("(?:[a-z]{3})+|[a-z]-[a-z-]+", text))
    return {word.lower() for text in texts for word in re.findall(r"\w+", text)}


@pytest.mark.parametrize("name", ["iso2709", "xml", "json-indented", "mrk"])
def test_a_second_run_changes_nothing_and_no_word_is_lost(fix, name):

    data = written(name, invented(name, 250))
    first = fix(data)
    assert len(first.repairs) > 200
    assert set(first.reasons) <= {"new-error"}
    for before, after in zip(read(data), first.records, strict=True):
        assert words(before.fields) == words(after.fields)
    second = fix(first.data)
    assert (second.data, second.repairs) == (first.data, [])
    old, new = (
        Counter(f.record for f in findings(d) if f.severity == "error") for d in (data, first.data)
    )
    assert not new - old


def test_any_number_of_jobs_gives_the_same_bytes(fix, monkeypatch):
    monkeypatch.setattr("marcsmith.running.batches.BATCH_RECORDS", 20)
    monkeypatch.setattr("marcsmith.running.processes.Processes.task_bytes", 1)
    data = written("iso2709", invented("jobs", 200))
    one, three = (fix(data, "--also", "duplicate-field", "--jobs", jobs) for jobs in (1, 3))
    assert "duplicate-field" in one.repairs
    assert (one.data, one.rows) == (three.data, three.rows)


@pytest.mark.parametrize("page", ["fixing.md", "fixing.fr.md"])
def test_the_manual_names_every_repair_and_flag(run, page):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    by_default, on_request = text.split("`--also`", 1)
    for name, repair in engine_of(marcsmith_rules).repairs("en").items():
        assert f"`{name}`" in (on_request if repair["on_request"] else by_default)
    assert all(flag in text for flag in re.findall("--(?!help)[a-z-]+", run("fix", "--help")[1]))


def test_a_sign_for_marc8_is_converted_in_one_run(fix):
    result = fix(written("xml", [book(leader=MARC8_LEADER.replace(" ", "#"))]), "--also", "utf-8")
    assert (result.repairs, result.records[0].leader) == (["blanks", "utf-8"], LEADER)
    assert result.rows[0]["before"] == ["LDR 00000nam{num}{num}2200000{num}i{num}4500"]
