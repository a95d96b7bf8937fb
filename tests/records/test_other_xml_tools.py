"""XML that is read here gets a warning exactly where a parser or MARC21slim.xsd refuses it."""

import io

import pytest
from lxml import etree

from marcsmith import validate_file
from marcsmith.records.source import Source, raw_batch
from tests.records.samples import SLIM, book, findings, written
from tests.support import shared_path
from tests.support.standard import marc21

XSI = b'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" '
LOCATION = b'xsi:schemaLocation="a b" '
DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>'
SOUND = DECLARATION + written("xml", [book("b1", "999 ##$aLocal")] * 2)
TITLE, LOCAL = b'<datafield tag="245"', b'<datafield tag="999" ind1=" "'
REFUSED = [
    (b"<?xml", b"\r\n<?xml", "very start"),
    (b"<?xml", b"<!-- made today --><?xml", "very start"),
    (b"<record>", DECLARATION + b"<record>", "very start"),
    (b'version="1.0" ', b"", "refuse the declaration"),
    (b"<?xml", b"<?XML", "refuse the declaration"),
    (b"UTF-8", b"UTF-16", "UTF-16"),
    (b"</collection>", b"</collection>\x1a", "1A"),
    (b"<collection ", b"<collection " + LOCATION, "xsi:schemaLocation"),
    (b"<record>", b"<record " + LOCATION + b">", "xsi:schemaLocation"),
    (b"<collection ", b'<collection count="2" ', '"count"'),
    (b"<record>", b'<record format="MARC21">', '"format"'),
    (b"<record>", b'<record type="bibliographic">', '"bibliographic"'),
    (b"<record>", b'<record id="12">', '"12"'),
    (b"<subfield ", b'<subfield lang="fr" ', '"lang"'),
    (TITLE, b'<controlfield tag="FMT">BK</controlfield>' + TITLE, '"FMT"'),
    (LOCAL, b'<controlfield tag="003">XxPond</controlfield>' + LOCAL, "order"),
    (LOCAL, b'<datafield tag="Loc" ind1=" "', '"Loc"'),
    (LOCAL, b'<datafield tag="999" ind1="#"', '"#"'),
    (b'code="a">Local', b'code="@">Local', '"@"'),
    (LOCAL, LOCAL + b' xmlns=""', "no namespace"),
]
ACCEPTED = [
    (DECLARATION, b"\xef\xbb\xbf<?xml version='1.0' encoding='utf-8' standalone='yes' ?>"),
    (DECLARATION, b'<?xml-stylesheet href="a.xsl"?><!-- today -->'),
    (b"<collection ", b"<collection " + XSI + LOCATION),
    (b"<record>", b'<record type="Bibliographic" ' + XSI + LOCATION + b">"),
    (LOCAL, b'<datafield tag="OWN" ind1="X"'),
    (b'code="a">Local', b'code="%">Local'),
]


@pytest.mark.parametrize(("old", "new", "words"), REFUSED)
def test_one_warning_on_the_file(old, new, words):
    data = SOUND.replace(old, new)
    (found,) = findings(data)
    assert (found.record, found.severity) == (None, "warning") and words in found.message
    assert findings(data, lang="fr")[0].message != found.message


@pytest.mark.parametrize(("old", "new"), ACCEPTED)
def test_no_warning(old, new):
    assert old in SOUND and findings(SOUND.replace(old, new)) == []


def test_an_error_is_not_told_again_unless_it_is_ignored():
    data = SOUND.replace(b'ind1="0"', b'ind1="#"').replace(b" 4500", b" 45e0")
    assert None not in {each.record for each in findings(data)}
    assert [each.record for each in findings(data, ignore=["LDR", "245"])] == [None, None]


def test_marcxchange_has_rules_of_its_own():
    data = SOUND.replace(SLIM.encode(), b"info:lc/xmlns/marcxchange-v2")
    assert (
        findings(data.replace(b"<record>", b'<record format="MARC21">').replace(b"999", b"Loc"))
        == []
    )


def test_such_records_stay_on_the_fast_path():
    data = SOUND.replace(LOCAL, b'<controlfield tag="FMT">BK</controlfield>' + LOCAL)
    source = Source(io.BytesIO(data), marc21())
    assert len(raw_batch([*source], source.dialect).indexes) == 2


@pytest.fixture(scope="module")
def is_accepted():
    schema = etree.XMLSchema(file=str(shared_path("specs/MARC21slim.xsd")))

    def accepts(data):
        try:
            return schema.validate(etree.fromstring(data))
        except etree.XMLSyntaxError:
            return False

    return accepts


def test_libxml2_agrees(is_accepted):
    assert [new for old, new, _ in REFUSED if is_accepted(SOUND.replace(old, new))] == []
    assert [new for old, new in ACCEPTED if not is_accepted(SOUND.replace(old, new))] == []


def test_libxml2_agrees_on_real_files(is_accepted):
    verdicts = {}
    for path in shared_path("records").glob("*/*.xml"):
        data = path.read_bytes()
        if len(data) < 500_000 and not any(
            mark in data for mark in (b"<OAI-PMH", b"searchRetrieveResponse", b"marcxchange")
        ):
            found = list(validate_file(path))
            on_file = any(each.record is None for each in found)
            has_error = any(each.severity == "error" for each in found)
            verdicts[path.name] = not on_file if is_accepted(data) else on_file or has_error
    assert len(verdicts) > 40 and [name for name in verdicts if not verdicts[name]] == []
