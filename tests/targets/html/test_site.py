"""The site's files, read by an HTML parser."""

import json
import posixpath
import re
import statistics
from urllib.parse import unquote, urlsplit

import pytest
from lxml import html

from marcsmith import generate, load_schema
from marcsmith.spec.model import Code
from marcsmith.targets.html.elements import walk
from marcsmith.targets.html.page import Page
from tests.conftest import SMALL
from tests.support import ROOT
from tests.support.rendering import render
from tests.support.site_checker import call_site_checker

GENERATED = ROOT / "generated"


def parse_all(folder):
    paths = (path for path in folder.rglob("*.html"))
    return {path.relative_to(folder).as_posix(): html.parse(path).getroot() for path in paths}


@pytest.fixture(scope="module")
def pages():
    return parse_all(GENERATED)


def text_of(page):
    return " ".join(page.find(".//main").text_content().split())


def dead_links(folder, pages):
    anchors = {path: page.xpath("//@id") for path, page in pages.items()}
    assert not [path for path, ids in anchors.items() if len(ids) != len(set(ids))]
    links = {
        (posixpath.dirname(path), link if link[0] != "#" else posixpath.basename(path) + link)
        for path, page in pages.items()
        for link in page.xpath("//@href | //@src")
        if not urlsplit(link).scheme
    }
    scripts = list(folder.glob("html/assets/search/*.js"))
    assert scripts
    for script in scripts:
        rows = re.findall(r',\["([^"]+)"', script.read_text(encoding="utf-8"))
        assert rows
        links |= {(f"html/fr/{script.stem}", link) for link in rows}
    for script in folder.glob("html/assets/definitions/*.js"):
        format, language = script.stem.split(".")
        rows = re.findall(r"^(\[.*\]),$", script.read_text(encoding="utf-8"), re.MULTILINE)
        links |= {(f"html/{language}/{format}", json.loads(row)[1]) for row in rows}
    dead = []
    for base, link in links:
        file, _, anchor = link.partition("#")
        target = posixpath.normpath(f"{base}/{unquote(file)}")
        if target in anchors:
            alive = not anchor or anchor in anchors[target]
        else:
            alive = (folder / target).is_file()
        if not alive:
            dead.append((base, link))
    return dead


def test_no_link_or_anchor_is_dead(pages):
    assert len(pages) > 1300
    assert dead_links(GENERATED, pages) == []


def test_no_link_is_dead_under_a_profile_in_a_past_year(tmp_path):
    generate(SMALL, tmp_path, profiles=["town", SMALL.parent / "markup.yaml"], as_of=2010)
    pages = parse_all(tmp_path)
    assert dead_links(tmp_path, pages) == []
    assert "stood in 2010" in pages["html/en/index.html"].text_content()


def test_nothing_is_loaded_from_a_network(pages):
    loaded = {link for page in pages.values() for link in page.xpath("//@src | //link/@href")}
    assert {urlsplit(link).scheme for link in loaded} == {"", "data"}
    assert not re.search(r"url\(|@import", (GENERATED / "html/assets/site.css").read_text("utf-8"))


def test_both_languages_have_the_same_pages_and_anchors(pages):
    def outline(language):
        own = {p[8:]: page for p, page in pages.items() if p.startswith(f"html/{language}/")}
        del own["glossary.html"]
        return {path: page.xpath("//@id") for path, page in own.items()}

    assert outline("en") == outline("fr")


@pytest.mark.parametrize("language", ["en", "fr"])
def test_a_fields_page_holds_every_element(schema, pages, language):
    words = Page(schema, language, "")
    for format in schema.formats.values():
        for tag, field in format.by_tag.items():
            page = pages[f"html/{language}/{format.name}/{tag}.html"]
            text, anchors = text_of(page), page.xpath("//@id")
            for placed in walk(field):
                assert not placed.anchor or placed.anchor in anchors
                for each in filter(None, (placed.element.label, placed.element.definition)):
                    assert " ".join(words.plain(each).split()) in text, (format.name, tag)
                assert not isinstance(placed.element, Code) or placed.code in text


def test_french_pages_have_french_typography(pages):
    for path, page in pages.items():
        if path.startswith("html/fr/") and not re.search("glossary|-sources", path):
            prose = "|".join(page.xpath("//body//text()[not(ancestor::code or ancestor::dt)]"))
            prose = re.sub(r"Affichage\|[^|]*", "", prose)
            assert not re.findall(r".{0,20}(?:\w'\w|\w :\s|« \w|\w »).{0,9}", prose), path


def test_sizes():
    sizes = [path.stat().st_size for path in GENERATED.glob("html/*/*/???.html")]
    assert statistics.quantiles(sizes, n=10)[-1] < 40_000
    files = [path for path in GENERATED.rglob("*") if path.is_file() and path.suffix != ".pyc"]
    assert sum(path.stat().st_size for path in files) < 70_000_000
    assert sum(path.stat().st_size for path in files if "html" in path.parts) < 36_000_000


def test_every_example_can_be_pasted_as_it_is_shown(schema, pages):
    shown = {
        (name, "\n".join(each.text_content() for each in example.findall("code")))
        for name, format in schema.formats.items()
        for field in (format.leader, *format.checked_fields)
        for example in pages[f"html/fr/{name}/{field.tag}.html"].xpath("//*[@class='examples']/li")
    }
    assert len(shown) > 1000 and any("{dollar}" in text for _, text in shown)
    calls = [("checkText", name, text, "en") for name, text in sorted(shown)]
    wrong = [
        (call[2], each["message"])
        for call, [report] in zip(calls, call_site_checker(GENERATED / "html", calls), strict=True)
        for each in report["findings"]
        if not each["rule"].startswith("deprecated")
    ]
    assert wrong == []


def test_a_familys_page_holds_all_that_its_fields_say(schema, pages):
    words = Page(schema, "fr", "")
    for format in schema.formats.values():
        for family in format.families:
            text = text_of(pages[f"html/fr/{format.name}/family-{family.name}.html"])
            for field in (format.by_tag[tag] for tag in family.tags):
                elements = [each.element for each in walk(field) if not each.former]
                texts = [each.definition for each in (*elements, *field.conventions)]
                texts += [each.comment for each in field.examples]
                for each in filter(None, texts):
                    assert " ".join(words.plain(each).split()) in text, (format.name, field.tag)


def test_a_familys_page_says_once_what_is_shared_and_tags_the_rest(pages):
    page = pages["html/en/authority/family-X82.html"]

    def tags_of(code):
        names = page.xpath("//dl[@class='details']/div[dt=$code]/dd/strong", code=code)
        return ["".join(each.xpath("*[@class='mark tags']/text()")) for each in names]

    assert (tags_of("$6"), tags_of("$w"), tags_of("$2")) == ([""], ["482 582", "782"], ["782"])
    assert "$0Authority record control number or standard number 582 782 new" in text_of(page)


def test_control_subfields_fold_and_conventions_are_grouped(pages):
    def folded(path):
        return pages[f"html/en/{path}.html"].xpath("//details[@class='control']/dl/div/dt/text()")

    assert folded("bibliographic/650") == ["$0", "$1", "$3", "$6", "$7", "$8"]
    assert "$8" not in folded("holdings/853")
    titles = pages["html/en/bibliographic/650.html"].xpath("//article/h3/text()")
    assert titles.count("Punctuation") == 1


def test_an_obsolete_element_names_its_successor(pages):
    title = pages["html/en/bibliographic/440.html"].find(".//h1")
    assert title.find_class("successor")[0].text == "Now use 490 and 830"


def test_french_pages_link_to_the_french_edition(pages):
    link = "https://marc21.ca/M21/MARC-Field-Codes.html"
    for path in ("bibliographic/245", "authority/family-X82", "holdings/index"):
        assert link in pages[f"html/fr/{path}.html"].xpath("//@href")
        assert link not in pages[f"html/en/{path}.html"].xpath("//@href")


@pytest.fixture(scope="module")
def small_pages(tmp_path_factory):
    schema = load_schema(SMALL, profiles=["town", SMALL.parent / "markup.yaml"])
    return parse_all(render(schema, "html", tmp_path_factory.mktemp("site")))


def test_rules_examples_and_history_in_words(small_pages):
    text = text_of(small_pages["fr/authority/782.html"])
    assert "Lorsque le second indicateur n’est pas 7, $2 n’est pas permise." in text
    assert "renommé; anciennement « Provenance »" in text
    assert "Affichage 1981- – Périodiques" in text_of(small_pages["fr/authority/182.html"])


def test_examples_in_the_language_of_the_page_come_first_and_can_be_pasted(small_pages):
    english, french = (
        small_pages[f"{each}/bibliographic/020.html"].xpath("//ul[@class='examples']/li")
        for each in ("en", "fr")
    )
    assert english[0].text_content().strip() == "020 ##$a9780306406157"
    assert [each.text_content() for each in french[0]] == [
        "020 ##$z{dollar}5",
        "100 1#$aSand, George",
        "880 #0$6245-01$aPrud",
        "Un prix pris pour un numéro.",
    ]


def test_machine_translations_are_marked_in_french_only(small_pages):
    marked = [small_pages[f"{each}/authority/782.html"].find_class("mt") for each in ("fr", "en")]
    assert [[span.text for span in each] for each in marked] == [["Liaison non affichée"], []]


def test_what_a_profile_changed_is_marked_and_nothing_else(small_pages):
    page = small_pages["en/bibliographic/100.html"]
    marked = [
        mark.xpath("ancestor::div[1]/dt")[0].text_content() for mark in page.find_class("local")
    ]
    assert marked == ["5", "$g", "5"]
    assert small_pages["fr/bibliographic/949.html"].xpath("//h1//*[@lang='en']/text()") == ["Item"]


def test_a_family_table(small_pages):
    rows = small_pages["en/authority/family-X82.html"].xpath("//tbody/tr")
    table = [[cell.text_content().strip() for cell in row] for row in rows]
    assert ["$w", "Control subfield", "", "NR"] in table
    assert ["$y", "Chronological subdivision", "R", "R"] in table


def test_the_picture_of_a_type_of_material_has_the_common_positions_too(small_pages):
    picture = small_pages["en/bibliographic/008.html"].xpath("//*[@id='type-books']/../ol")[1]
    assert picture.xpath(".//@href") == [
        "#pos-00-05",
        "#type-books-18-19",
        "#type-books-20",
        "#pos-21-23",
    ]


def test_markup_in_a_schema_stays_text(small_pages):
    for path, page in small_pages.items():
        assert not page.xpath("//script[not(@src)] | //img"), path
    page = small_pages["fr/bibliographic/955.html"]
    assert """<script>alert("x")</script> & 'quoted' &amp; zebra""" in page.findtext(".//title")
    assert "<script>|[a-z']+ :" in page.xpath("//code/text()")
