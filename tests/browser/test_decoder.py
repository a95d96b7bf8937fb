"""The decoder and builder of fixed fields."""

import pytest
from playwright.sync_api import expect

from marcsmith_rules import validate_field
from tests.browser.pages import SITE, violations

BOOK = "240105s2023    quca     b    000 0 fre d"
CLIPBOARD = ["clipboard-read", "clipboard-write"]


def value_of(page):
    return page.locator(".decoder [name=value]")


def row(page, place):
    return page.locator(".decoder li").filter(has=page.locator(f"a > b:text-is('{place}')"))


def status(page):
    return page.locator(".decoder [role=status]")


def test_a_pasted_value_is_decoded_with_its_faults(visit):
    page = visit(SITE / "fr/bibliographic/008.html")
    for text in (BOOK, f"008 {BOOK}", "=008  " + BOOK.replace(" ", "\\")):
        value_of(page).fill("")
        expect(page.locator(".decoder li")).to_have_count(0)
        value_of(page).fill(text)
        expect(row(page, "35-37")).to_contain_text("Français")
        expect(status(page)).to_contain_text("aucune anomalie")
    expect(row(page, "06").locator("select")).to_have_value("s")
    value_of(page).fill(BOOK[:22] + "x" + BOOK[23:])
    expect(row(page, "22").locator(".error")).to_contain_text("008/22")
    expect(page.locator(".decoder .error")).to_have_count(1)
    value_of(page).fill(BOOK[:-1])
    expect(status(page).locator(".error")).to_contain_text("39")


def test_the_leader_of_a_pasted_record_chooses_the_type_of_material(visit):
    page = visit(SITE / "en/bibliographic/008.html", permissions=CLIPBOARD)
    record = f"LDR 00000nem a2200000 i 4500\n008 {BOOK}\n245 00$aPonds."
    value_of(page).focus()
    page.evaluate("text => navigator.clipboard.writeText(text)", record)
    page.keyboard.press("ControlOrMeta+v")
    expect(value_of(page)).to_have_value(BOOK.replace(" ", "#"))
    expect(row(page, "18-21")).to_contain_text("Relief")
    page.get_by_role("combobox", name="Type of material").select_option("books")
    expect(row(page, "18-21")).to_contain_text("Illustrations")


def test_codes_are_chosen_and_the_result_is_copied(visit):
    page = visit(SITE / "en/bibliographic/008.html", permissions=CLIPBOARD)
    page.get_by_role("button", name="Build a new one").click()
    expect(row(page, "06")).to_contain_text("To be filled in")
    for place, text in {"00-05": "240105", "07-10": "2023", "15-17": "quc", "35-37": "fre"}.items():
        row(page, place).locator("input").fill(text)
    chosen = {"06": "s", "18-21": "a", "24-27": "b", "39": "d"}
    for place, code in (chosen | dict.fromkeys(("29", "30", "31", "33"), "0")).items():
        row(page, place).locator("select").first.select_option(code)
    expect(status(page)).to_contain_text("Nothing is wrong")
    for sign in (" ", "\\"):
        page.get_by_label("Blanks as").select_option(sign)
        page.get_by_role("button", name="Copy").click()
        expect(status(page)).to_contain_text("Copied")
        assert page.evaluate("navigator.clipboard.readText()") == BOOK.replace(" ", sign)


def test_the_first_code_of_a_007_sets_its_positions_and_length(visit):
    page = visit(SITE / "en/holdings/007.html")
    page.get_by_role("button", name="Build a new one").click()
    row(page, "00").locator("select").select_option("t")
    row(page, "01").locator("select").select_option("a")
    expect(value_of(page)).to_have_value("ta")
    row(page, "00").locator("select").select_option("c")
    expect(value_of(page)).to_have_value("c#####")
    value_of(page).fill("cr#cna---uuuuu")
    row(page, "09").locator("select").select_option("")
    expect(value_of(page)).to_have_value("cr#cna---")
    assert validate_field("holdings", "007 cr#cna---") == []
    expect(status(page)).to_contain_text("Nothing is wrong")


def test_a_new_leader_has_its_constants(visit):
    page = visit(SITE / "en/authority/LDR.html")
    page.get_by_role("button", name="Build a new one").click()
    expect(value_of(page)).to_have_value("######z###22########4500")


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_the_decoder_is_accessible_and_fits_a_phone(visit, theme):
    narrow = {"width": 320, "height": 640}
    page = visit(SITE / "fr/authority/008.html", color_scheme=theme, viewport=narrow)
    page.locator(".examples").get_by_role("button", name="Décoder").first.click()
    expect(status(page)).to_contain_text("aucune anomalie")
    value_of(page).fill("?" + value_of(page).input_value()[1:])
    expect(row(page, "00-05").locator(".error")).to_be_visible()
    assert violations(page, ".decoder") == []
    assert page.evaluate("document.documentElement.scrollWidth") <= 320
