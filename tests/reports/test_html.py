import json
import os
import shutil
import subprocess
from base64 import b64encode
from hashlib import sha256

from lxml import html

from marcsmith.reports import html as html_report
from tests.records.samples import book, faulty
from tests.support import needs

MARKUP = "</script><img src=x onerror=alert(1)>\"'"
# Uses the page as a person would, and notes how many findings are in view after each step.
PROBE = """
const seen = [], find = (selector) => document.querySelector(selector);
const note = () => seen.push(
  [...document.querySelectorAll("#findings tbody tr")].filter((row) => row.offsetHeight).length);
const enter = (selector, value) => {
  find(selector).value = value;
  find(selector).dispatchEvent(new Event("input", {bubbles: true}));
  note();
};
note();
find("#findings button").click(); note();
enter("#words", "ETANG 650");
find("#reset").click(); note();
enter("#severity", "warning");
find("#reset").click();
find("#kinds tr:last-child a").click(); note();
document.title = JSON.stringify(seen);
"""


def test_the_page_stands_alone_and_keeps_records_as_text(report):
    records = [book(MARKUP, f"650 #0$a{MARKUP}$kx", (MARKUP, "x"), title=MARKUP)]
    page = html.fromstring(report(records, "--report", "html", "--lang", "fr", layout="json-lines"))
    assert page.get("lang") == "fr"
    assert not page.xpath("//*[@src or @onerror] | //link | //a[not(starts-with(@href, '#'))]")
    assert len(page.xpath("//script")) == 1
    assert MARKUP in page.get_element_by_id("findings").text_content()
    # The undefined subfield, the tag, and markup in three places
    assert len(page.xpath("//*[@id='chart']/li")) == 5


def test_on_a_huge_file_the_counts_are_whole_and_no_kind_is_left_out(report, monkeypatch):
    monkeypatch.setattr(html_report, "MAX_ROWS", 50)
    page = html.fromstring(
        report([faulty()] * 1200 + [book("late", "440 #0$aSeries")], "--report", "html")
    )
    rows = page.xpath("//*[@id='findings']//tbody/tr")
    assert len(rows) == 51 and "late" in rows[-1].text_content()
    assert "51 of 1,201 findings" in page.text_content()
    assert "1,200" in page.get_element_by_id("chart").text_content()


def test_a_clean_file_and_a_summary_have_no_list_of_findings(report):
    assert "0 errors" in report([book()], "--report", "html")
    page = html.fromstring(report([faulty()], "--report", "html", "--summary"))
    assert page.xpath("//section/@id") == ["kinds"]


def test_the_filter_in_a_browser(report, tmp_path):
    chromium = needs(shutil.which("chromium") or shutil.which("google-chrome"), "Chromium")
    records = [faulty()] * 150 + [faulty(title="Étang")] * 2 + [book("b1", "440 #0$aSeries")] * 3
    page = report([*records, book("b1", "651 #8$aLaval")], "--report", "html")
    allowed = f"script-src 'sha256-{b64encode(sha256(PROBE.encode()).digest()).decode()}'"
    page = page.replace("script-src", allowed).replace(
        "</body>", f"<script>{PROBE}</script></body>"
    )
    (tmp_path / "report.html").write_text(page, encoding="utf-8")
    flags = [
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--dump-dom",
    ]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags.append("--no-sandbox")
    profile = f"--user-data-dir={tmp_path / 'browser'}"
    command = [chromium, *flags, profile, (tmp_path / "report.html").as_uri()]
    shown = subprocess.run(command, capture_output=True, timeout=120).stdout
    assert json.loads(html.fromstring(shown).findtext(".//title")) == [100, 156, 2, 100, 3, 1]
