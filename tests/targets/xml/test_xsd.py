import re
from random import Random

import pytest
import xmlschema
from lxml import etree

from tests.support import shared_path
from tests.support.editing import write
from tests.support.marc_json import book, field, mutated, real_records
from tests.support.xml_consumers import (
    SLIM,
    XSD_10_CONSUMERS,
    field_element,
    fits_xml,
    marcxml,
    run_lxml,
    run_xerces,
    run_xmlschema_11,
)

XS = "http://www.w3.org/2001/XMLSchema"


def own_schema(path, fragments, **types):
    includes = "".join(f'<xs:include schemaLocation="{each.as_uri()}"/>' for each in fragments)
    elements = "".join(f'<xs:element name="{n}" type="marc:{t}"/>' for n, t in types.items())
    start = f'<xs:schema xmlns:xs="{XS}" xmlns:marc="{SLIM}" targetNamespace="{SLIM}">'
    return write(path, f"{start}{includes}{elements}</xs:schema>")


def element(text):
    return etree.tostring(field_element(field(text)), encoding="unicode")


def test_every_fragment_and_driver_compiles_alone_and_all_fragments_together(
    marc21, schema, tmp_path
):
    folder, fragments = marc21.folder / "xsd", []
    for name, format in schema.formats.items():
        fields = (format.leader, *format.checked_fields)
        fragments += (folder / name / f"{each.tag}.xsd" for each in fields)
        xmlschema.XMLSchema10(folder / f"{name}.xsd")
        etree.XMLSchema(file=folder / f"{name}.xsd")
    assert sorted(folder.glob("*/*")) == sorted(fragments)
    for path in fragments:
        etree.XMLSchema(file=path)
    together = own_schema(tmp_path / "all.xsd", [*fragments, folder / "authority.xsd"])
    etree.XMLSchema(file=together)
    assert f"{{{SLIM}}}community.648" in xmlschema.XMLSchema10(together).maps.types


@pytest.mark.parametrize("run", XSD_10_CONSUMERS.values(), ids=XSD_10_CONSUMERS)
@pytest.mark.parametrize(
    ("name", "right", "wrong"),
    [
        (
            "bibliographic.100",
            ["100 1#$aHugo", "100 20$sobsolete", "100 99$%local"],
            ["110 1#$ax", "100 7#$ax", "100 1#$kx", "100 1#$gforbidden", "100 1#$Ax"],
        ),
        ("bibliographic.880", ["880 xy$6245-01$Qx"], ["245 ##$ax"]),
        ("bibliographic.008", ["008 260115############zzzeng"], ["008 261315" + "#" * 18, "008 1"]),
        (
            "bibliographic.008.variant.visual-materials",
            ["008 260115############120eng"],
            ["008 260115############000eng", "008 261315############120eng"],
        ),
    ],
)
def test_a_fragment_in_another_schema(awkward, tmp_path, run, name, right, wrong):
    format, tag, *_ = name.split(".")
    fragment = awkward.folder / f"xsd/{format}/{tag}.xsd"
    path = own_schema(tmp_path / "own.xsd", [fragment], datafield=name, controlfield=name)
    assert not any(run(path, [*map(element, right)]))
    assert all(run(path, [*map(element, wrong)]))


@pytest.mark.parametrize("run", XSD_10_CONSUMERS.values(), ids=XSD_10_CONSUMERS)
def test_a_profiles_text_stays_text(quoting, tmp_path, run):
    fragment = quoting.folder / "xsd/bibliographic/953.xsd"
    notes = [each.text for each in etree.parse(fragment).iter(f"{{{XS}}}documentation")]
    assert '953 It\'s "x" \\ -- <b>&amp;</b> ]]> {$tag} §\nnext' in notes
    assert "--> <?end?> {{ 1 + 1 }}" in notes
    types = {"a": "bibliographic.953.subfield.a", "q": "bibliographic.953.subfield._x27_"}
    path = own_schema(tmp_path / "own.xsd", [fragment], **types)
    values = [("a", "'\"--&lt;{&amp;\\\n"), ("q", "x"), ("a", "'\"--&lt;{\\"), ("q", "xy")]
    found = run(path, [f'<{name} xmlns="{SLIM}">{text}</{name}>' for name, text in values])
    assert [*map(bool, found)] == [False, False, True, True]


def test_labels_are_in_both_languages(awkward):
    tree = etree.parse(awkward.folder / "xsd/bibliographic/100.xsd")
    words = '//*[@value="s"]//*[@xml:lang=$language]/text()'
    assert tree.xpath(words, language="en") == ["Version (obsolete)"]
    assert tree.xpath(words, language="fr") == ["Version (périmé)"]


@pytest.mark.parametrize(
    ("run", "suffix"), [(run_lxml, ""), (run_xmlschema_11, "-1.1"), (run_xerces, "-1.1")]
)
def test_a_collection_with_ids_and_types(awkward, run, suffix):
    record = marcxml(book())
    marked = record.replace("<record ", '<record id="r" type="Bibliographic" ')
    for name in ("leader", "controlfield", "datafield", "subfield"):
        marked = marked.replace(f"<{name}", f'\n<!-- --><{name} id="{name}"')
    wrong = [marcxml(book("123 ##$ax")), "<record/>", record.replace("<leader", "text<leader")]
    contents = ["", record + marked, *(record + each for each in wrong)]
    documents = [f'<collection xmlns="{SLIM}" id="c">{each}</collection>' for each in contents]
    found = run(awkward.folder / f"xsd/bibliographic{suffix}.xsd", documents)
    assert [*map(bool, found)] == [False, False, True, True, True]


def test_marc21slim_accepts_what_a_driver_does_but_for_the_documented_differences(marc21, schema):
    """The 1.1 driver has the structure of the 1.0 one, and only adds to its checks."""
    slim, random = shared_path("specs/MARC21slim.xsd"), Random(3)
    real = list(real_records(shared_path("records"), most_per_file=2))
    records = [*real, *(mutated(each, random, ["009", "Cat", "001"]) for each in real * 2)]
    documents = [marcxml(each) for each in records if fits_xml(each)]
    refusals = run_lxml(slim, documents)
    documented = re.compile(
        r"attribute '(ind1|ind2|code)': .* value '[^0-9A-Za-z]' is"
        r"|attribute 'tag': .* value '(?=.{0,2}[9A-Za-z])[0-9A-Za-z]{3}' is"
        r"|\}leader': .* value '.{24}' is",
        re.DOTALL,
    )
    accepted = 0
    for name in schema.formats:
        found = run_lxml(marc21.folder / f"xsd/{name}.xsd", documents)
        for own, theirs in zip(found, refusals, strict=True):
            accepted += not own
            assert own or all(documented.search(each.message) for each in theirs), theirs
    assert accepted > len(real)
