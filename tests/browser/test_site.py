"""The site as a cataloguer uses it, from a folder."""

import re

import pytest
from playwright.sync_api import expect

from marcsmith import load_schema
from tests.browser.pages import SITE, violations
from tests.conftest import SMALL
from tests.support.rendering import render

KINDS = [
    "index.html",
    "en/index.html",
    "fr/bibliographic/100.html",
    "en/authority/782.html",
    "en/bibliographic/440.html",
    "fr/community/LDR.html",
    "en/bibliographic/006.html",
    "fr/authority/family-X82.html",
    "en/classification/index.html",
    "fr/codelists/index.html",
    "en/codelists/countries.html",
    "en/changes.html",
    "fr/changes-2008.html",
    "fr/glossary.html",
    "en/downloads.html",
    "fr/try.html",
]


def ending(text):
    return re.compile(re.escape(text) + "$")


def search(page, query):
    page.keyboard.press("/")
    page.keyboard.type(query)
    return page.get_by_role("listbox").get_by_role("option")


@pytest.mark.parametrize(
    ("start", "query", "first"),
    [
        ("en/index.html", "245", "245Title statement"),
        ("fr/glossary.html", "245 ‡C", "245 $cMention de responsabilité"),
        ("en/authority/index.html", "100", "100Heading - Personal name"),
        ("fr/authority/100.html", "subdivision chronologique", "Subdivision chronologique"),
        ("en/authority/100.html", "subdivision chronologique", "Chronological subdivision"),
        ("fr/index.html", "periode", "Période"),
        ("en/index.html", "008/36", "008/35-37Language"),
        ("fr/index.html", "fre", "freFrançais"),
    ],
)
def test_search(visit, start, query, first):
    expect(search(visit(SITE / start), query).first).to_contain_text(first)


def test_search_by_keyboard_follows_an_anchor_that_the_language_switch_keeps(visit):
    page = visit(SITE / "en/index.html")
    expect(search(page, "245$").first).to_contain_text("245 $a")
    for key in ("ArrowDown", "ArrowDown", "ArrowDown", "ArrowUp", "Enter"):
        page.keyboard.press(key)
    expect(page).to_have_url(ending("/en/bibliographic/245.html#sub-c"))
    page.wait_for_load_state()
    page.get_by_role("link", name="Français").click()
    expect(page).to_have_url(ending("/fr/bibliographic/245.html#sub-c"))
    expect(page.locator(":target")).to_contain_text("Mention de responsabilité")
    expect(page.locator(":target")).to_be_in_viewport()


def test_enter_need_not_wait_for_the_results(visit):
    page = visit(SITE / "en/index.html")
    search(page, "650\n")
    expect(page).to_have_url(ending("/en/bibliographic/650.html"))


def test_a_search_that_finds_nothing_says_so(visit):
    page = visit(SITE / "fr/index.html")
    search(page, "zzzzz")
    expect(page.get_by_role("status")).to_have_text("Aucun résultat")


def test_definitions_are_searched_and_loaded_only_for_words(visit):
    page = visit(SITE / "fr/authority/index.html")
    expect(search(page, "245").first).to_be_visible()
    assert page.locator("script[src*=definitions]").count() == 0
    page.get_by_role("combobox", name="Rechercher").fill("periode qui constitue la vedette")
    first = page.get_by_role("option").first
    expect(first).to_contain_text("182 $y")
    expect(first.locator("mark").first).to_have_text("Période")
    assert violations(page, "header") == []
    page.keyboard.press("Enter")
    expect(page).to_have_url(ending("/fr/authority/182.html#sub-y"))


def test_a_link_unfolds_a_control_subfield(visit):
    page = visit(SITE / "en/bibliographic/650.html")
    expect(page.locator("#sub-6")).to_be_hidden()
    page.locator(".glance").get_by_role("link", name="$6").click()
    expect(page.locator("#sub-6")).to_be_in_viewport()


def test_a_type_of_material_unfolds_from_its_link(visit):
    page = visit(SITE / "en/bibliographic/006.html")
    expect(page.locator("#type-maps-08")).to_be_hidden()
    page.locator(".chips").get_by_role("link", name="Maps").click()
    expect(page.locator("#type-maps-08")).to_be_visible()


def test_an_example_goes_into_the_box(visit):
    page = visit(SITE / "en/authority/family-X82.html")
    page.locator(".examples li", has_text="Dix-septième siècle").get_by_role("button").click()
    expect(page.locator(".try textarea")).to_have_value(re.compile(r"^782 .*\n008 .*\n150 "))
    expect(page.locator(".try .sound")).to_have_text("Nothing is wrong with these fields.")


def test_try_a_whole_record_of_another_format(visit):
    page = visit(SITE / "en/authority/100.html")
    lines = ["=LDR  00000nam a2200000 i 4500", r"=100  1\$aRoy, G.", r"=110  2\$aPond Club."]
    page.locator(".try textarea").fill("\n".join([*lines, "=001  pond-1"]))
    expect(page.locator(".try .takes")).to_contain_text("Bibliographic")
    expect(page.locator(".try .error", has_text="245")).to_be_visible()
    assert violations(page, ".try") == []
    page.locator(".try .error").get_by_role("button", name="Line 3").click()
    selected = "box => box.value.slice(box.selectionStart, box.selectionEnd)"
    assert page.locator(".try textarea").evaluate(selected) == lines[2]


def test_try_a_right_and_a_wrong_field(visit):
    page = visit(SITE / "fr/authority/782.html")
    field, findings = page.get_by_label("Zone ou notice à vérifier"), page.locator(
        ".try [role=status]"
    )
    field.fill("782 #7$y1900-1999$2fast")
    expect(findings).to_have_text("Cette zone ne présente aucune anomalie.")
    field.fill("782 #7$y1900-1999")
    expect(findings).to_have_text(re.compile(r"^Erreur .*\$2"))


def test_try_a_field_of_any_format(visit):
    page = visit(SITE / "en/try.html")
    page.get_by_label("The field or record to check").fill("648 #7$a1862$edepicted$2fast")
    expect(page.locator(".try [role=status]")).to_contain_text("Nothing is wrong")
    page.get_by_label("Format", exact=True).select_option("community")
    expect(page.locator(".try .error")).to_contain_text("$e")


def test_without_javascript_the_pages_work_and_show_no_dead_control(visit):
    page = visit(SITE / "en/bibliographic/008.html", java_script_enabled=False)
    assert page.locator("input:visible, textarea:visible, button:visible").count() == 0
    page.locator(".picture a[href='#type-maps-25']").click()
    assert "Type of cartographic material" in page.locator(":target").inner_text()
    page.get_by_role("link", name="Français").click()
    assert page.url.endswith("/fr/bibliographic/008.html")


def test_markup_stays_text_in_search_results_and_findings(visit, tmp_path):
    render(load_schema(SMALL, profiles=[SMALL.parent / "markup.yaml"]), "html", tmp_path)
    page = visit(tmp_path / "en/bibliographic/955.html")
    label = """<script>alert("x")</script> & 'quoted' &amp; zebra"""
    expect(page.locator("h1")).to_contain_text(label)
    expect(search(page, "zebra").first).to_contain_text(label)
    page.get_by_label("The field or record to check").fill("955 ##$a<img src=x onerror=alert(1)>")
    expect(page.locator(".try .error")).to_contain_text('"><script>alert("subfield")</script>')
    expect(page.locator(".try .error")).to_contain_text("<img src=x")
    assert page.locator("body script, body img").count() == 0


@pytest.mark.parametrize("path", KINDS)
def test_every_kind_of_page_is_accessible_in_both_themes_and_fits_a_phone(visit, path):
    page = visit(SITE / path)
    # The rows of a long list are all alike, and axe takes minutes over thousands.
    page.evaluate(
        "document.querySelectorAll('tr, .codelist .codes > div').forEach((e, i) => i > 99 && e.remove())"
    )
    page.evaluate("[...document.querySelectorAll('details')].slice(0, 3).map(e => e.open = true)")
    assert violations(page) == []
    page.emulate_media(color_scheme="dark")
    page.set_viewport_size({"width": 320, "height": 640})
    assert violations(page) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= 320


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_results_and_findings_are_accessible(visit, theme):
    page = visit(SITE / "en/bibliographic/440.html", "#sub-a", color_scheme=theme)
    page.get_by_label("The field or record to check").fill("440 ##$aPonds")
    expect(page.locator(".try .warning")).to_be_visible()
    page.get_by_label("Search").fill("series")
    expect(page.get_by_role("listbox")).to_be_visible()
    assert violations(page) == []
