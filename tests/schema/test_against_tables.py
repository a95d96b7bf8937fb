"""The schema says what the standard's tables say, and every exception has its reason."""

import re
from collections import Counter, defaultdict

import pytest

from tests.schema import differences
from tests.schema.rows import elements, key_of, plain, table

SCOPES = {
    "CAN/MARC only": "CAN/MARC only",
    "USMARC only": "USMARC only",
    "AM": "Archival and manuscripts control",
    "BK": "Books",
    "CF": "Computer files",
    "CM": "Maps",
    "MP": "Maps",
    "MU": "Music",
    "SE": "Serials",
    "VM": "Visual materials",
    "made repeatable": "made repeatable",
}


@pytest.fixture(scope="module")
def printed(schema):
    """The tables' rows as (key, row)."""
    return [
        (key_of(row, format), row)
        for format in schema.formats
        for row in table(f"elements/{format}.tsv")
    ]


@pytest.fixture(scope="module")
def ours(schema):
    """Without what only history.tsv and subfield-values.tsv speak of."""
    return [
        (key, element, obsolete)
        for key, element, obsolete in elements(schema)
        if key.tag != "*" and key.kind != "subfield-value"
    ]


def spelled_out(key):
    """The model has a subfield for each code of a range."""
    if key.kind != "subfield" or len(key.code) == 1:
        return [key]
    first, last = map(ord, key.code.split("-"))
    return [key._replace(code=chr(code)) for code in range(first, last + 1)]


def compare(in_tables, in_schema, reasons):
    """Fails on a difference without a reason, and on a reason without a difference."""
    found = [f"- {line}" for line in in_tables - in_schema]
    found += [f"+ {line}" for line in in_schema - in_tables]
    patterns = [re.compile(pattern) for patterns in reasons.values() for pattern in patterns]
    unexplained = [line for line in found if not any(p.fullmatch(line) for p in patterns)]
    idle = [p.pattern for p in patterns if not any(p.fullmatch(line) for line in found)]
    assert not unexplained, "\n".join(sorted(unexplained))
    assert not idle, "\n".join(idle)


def test_elements_and_their_status(printed, ours):
    in_tables = {f"{each} {row['status']}" for key, row in printed for each in spelled_out(key)}
    in_schema = {f"{key} {'obsolete' if obsolete else 'current'}" for key, _, obsolete in ours}
    compare(in_tables, in_schema, differences.ELEMENTS)


def test_repeatability(printed, ours):
    stated = [(key, row) for key, row in printed if row["repeatable"] and len(key.code) <= 1]
    known = {(key, row["status"] == "obsolete") for key, row in stated}
    words = {True: "R", False: "NR", None: "unstated"}
    in_tables = {f"{key} {row['repeatable']}" for key, row in stated}
    in_schema = {
        f"{key} {words[element.repeatable]}"
        for key, element, obsolete in ours
        if (key, obsolete) in known
    }
    compare(in_tables, in_schema, differences.REPEATABILITY)


def test_english_labels(printed, ours):
    labels = defaultdict(set)
    for key, element, obsolete in ours:
        labels[key, obsolete].add(element.label.en)
    changed = set()
    for key, row in printed:
        written = labels[key, row["status"] == "obsolete"]
        if written and differences.corrected(row["label_en"]) not in map(plain, written):
            changed.add(f"{key}: {row['label_en']} > {' | '.join(sorted(written))}")
    compare(changed, set(), differences.LABELS)


def test_history(schema):
    def line(key, change, year, scopes, inferred):
        words = [f"{key}:", change, year or "undated", *sorted(scopes), "inferred" * inferred]
        return " ".join(str(word) for word in words if word)

    rows = table("history.tsv")
    in_tables = {
        line(
            key_of(row, row["format"]),
            row["action"],
            row["year"].isdigit() and row["year"],
            {SCOPES[scope] for scope in row["scope_note"].split(", ") if scope},
            bool(row["inferred"]),
        )
        for row in rows
    }
    in_schema = {
        line(
            key,
            change.change,
            change.year,
            [scope.en for scope in change.scopes]
            + ["made repeatable"] * (change.repeatable_was is False),
            change.inferred,
        )
        for key, element, _ in elements(schema)
        for change in element.history
    }
    assert len(rows) == 3153
    compare(in_tables, in_schema, differences.HISTORY)


def test_coded_subfields(schema):
    def accepted(row):
        field = schema.formats[row["format"]].by_tag[row["tag"]]
        content = field.subfield(row["subfield"]).content
        if row["code"] == "[n]":
            return re.fullmatch(content.also, "12")
        lists = differences.LISTED_APART.get(row["tag"], ())
        codes = [*content.codes, *(code for name in lists for code in schema.codelists[name].codes)]
        return row["code"] in {code.code for code in codes}

    assert [row for row in table("subfield-values.tsv") if not accepted(row)] == []


CODE_TABLES = {
    "countries": "codelists-2026/countries.tsv",
    "geographic-areas": "codelists-2026/geographic-areas.tsv",
    "authentication-codes": "codelists-2026/authentication.tsv",
    "languages": "codelists/languages.tsv",
    "relators": "codelists/relators.tsv",
}


@pytest.mark.parametrize("name", CODE_TABLES)
def test_code_lists(schema, name):
    rows = sorted(table(CODE_TABLES[name]), key=lambda row: row["status"] == "current")
    in_table = {row["code"]: row["status"] == "obsolete" for row in rows}
    in_schema = {code.code.rstrip("-"): code.obsolete for code in schema.codelists[name].codes}
    assert in_table.items() <= in_schema.items()


def test_source_codes(schema):
    lists = [each for name, each in schema.codelists.items() if name.endswith("-sources")]
    in_schema = Counter((code.code, code.obsolete) for each in lists for code in each.codes)
    rows = {
        (row["list"], row["code"], row["status"]) for row in table("codelists-2026/sources.tsv")
    }
    in_table = Counter((code, status == "obsolete") for _, code, status in rows)
    # Each of these is also alone in a list of its own, which the schema does not repeat.
    assert set(in_table - in_schema) == {("periodo", False), ("sicm", False), ("taxhs", False)}


@pytest.mark.parametrize("kind", ["content", "media", "carrier"])
def test_rda_types(schema, kind):
    rows = [row for row in table("codelists-2026/rda-types.tsv") if row["source"] == f"rda{kind}"]
    assert {row["code"]: (row["term_en"], row["term_fr"]) for row in rows if row["code"]} == {
        code.code: (code.label.en, "" if code.label.machine_translated else code.label.fr)
        for code in schema.codelists[f"rda-{kind}-types"].codes
    }
