import csv
import io
import locale
import sys

import pytest

from tests.records.samples import book, faulty


def table(out, delimiter=","):
    assert out.startswith("\ufeff") and out.endswith("\r\n")
    return list(csv.DictReader(io.StringIO(out[1:], newline=""), delimiter=delimiter))


@pytest.fixture(autouse=True)
def decimal_point(monkeypatch):
    monkeypatch.setenv("LC_ALL", "C")


def test_accents_quotes_and_separators_survive(report):
    (row,) = table(report([faulty(title='L\'été, "ici"; là')], "--report", "csv", "--lang", "fr"))
    assert (row["title"], row["field"]) == ('L\'été, "ici"; là', "650 #0$aPonds$kx")
    assert (row["record"], row["indicator"]) == ("1", "") and "définie" in row["message"]


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1", "@SUM(A1)", " =1+1", "\t=1+1", "\r=1", "＝1"])
@pytest.mark.parametrize("flags", [[], ["--summary"]])
def test_no_cell_runs_as_a_formula(report, text, flags):
    record = book(text, (text, "x"), title=text)
    rows = table(report([record], "--report", "csv", *flags, layout="json-lines"))
    assert rows[0]["id"].endswith(text.strip())
    assert not any(
        cell.lstrip(" ").startswith(tuple("=+-@\t\r＝")) for row in rows for cell in row.values()
    )


def test_nor_where_the_other_separator_is_expected(report):
    out = report([faulty(title="a;=1+1;b")], "--report", "csv")
    assert "=1+1" in out and ";=" not in out


def test_no_findings_give_the_header_alone(report):
    out = report([book()], "--report", "csv")
    assert table(out) == [] and out.startswith("\ufefffile,record,id,")


def test_summary(report):
    (row,) = table(report([faulty(), faulty()], "--report", "csv", "--summary"))
    assert (row["count"], row["rule"], row["record"]) == ("2", "undefinedSubfield", "1")


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has a setting of its own")
def test_semicolons_where_decimals_take_a_comma(report, monkeypatch):
    monkeypatch.setattr(locale, "localeconv", lambda: {"decimal_point": ","})
    assert table(report([faulty()], "--report", "csv"), ";")[0]["tag"] == "650"
