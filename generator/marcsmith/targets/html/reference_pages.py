"""The pages that cut across formats: code lists, changes by year and the glossary."""

import re
import unicodedata
from collections.abc import Iterable
from itertools import groupby
from typing import Any

from marcsmith.spec.model import CodeList, Field, Format, Schema, Text
from marcsmith.targets.html import entries, history
from marcsmith.targets.html.elements import anchor, walk
from marcsmith.targets.html.format_pages import control_subfield_events
from marcsmith.targets.html.page import Page

_ACCENTS = re.compile("[\u0300-\u036f]")

# What happened in one year: each event with its format and, unless it is format-wide, its field.
Happenings = list[tuple[Format, Field | None, history.Event]]


def codelist_view(page: Page, codelist: CodeList) -> dict[str, Any]:
    head = entries.element_entry(page, codelist, "")
    head.codes, head.old_codes = entries.code_entries(page, codelist.codes)
    # A code's former meaning follows its current one, which has the anchor.
    for entry in {each.code: each for each in reversed((*head.codes, *head.old_codes))}.values():
        entry.anchor = anchor("code", entry.code)
    return {"title": page.plain(codelist.label), "source": "schema/codelists/", "head": head}


def codelists_view(page: Page) -> dict[str, Any]:
    by_label = sorted(page.schema.codelists.values(), key=lambda e: folded(e.label[page.language]))
    return {"title": page.say("codelists"), "codelists": by_label}


def happenings_by_year(schema: Schema) -> dict[int, Happenings]:
    by_year: dict[int, Happenings] = {}
    for format in schema.formats.values():
        found: Happenings = [(format, None, each) for each in control_subfield_events(format)]
        for tag, field in format.by_tag.items():
            found += [(format, field, e) for e in history.events(tag, f"{tag}.html", walk(field))]
        for happening in found:
            if year := happening[2].change.year:
                by_year.setdefault(year, []).append(happening)
    return dict(sorted(by_year.items(), reverse=True))


def changes_view(page: Page, by_year: dict[int, Happenings]) -> dict[str, Any]:
    most = max(map(len, by_year.values()), default=1)
    years = [(year, len(each), round(100 * len(each) / most)) for year, each in by_year.items()]
    return {"title": page.say("changes"), "years": years}


def year_view(page: Page, year: int, happenings: Happenings) -> dict[str, Any]:
    """The same change to many fields is told once, with all of its places."""
    by_format: dict[str, dict[tuple[str, str], list[history.Line]]] = {}
    for format, _, event in happenings:
        line = history.line(page, event, f"{format.name}/")
        by_format.setdefault(format.name, {}).setdefault((line.label, line.words), []).append(line)
    sections = [(page.schema.formats[name], alike.values()) for name, alike in by_format.items()]
    return {"title": page.say("changes-in", year=year), "sections": sections}


def glossary_view(page: Page) -> dict[str, Any]:
    names = [
        element.label
        for format in page.schema.formats.values()
        for field in format.by_tag.values()
        for element in (field, *field.indicators, *field.subfields)
        if not (field.obsolete or element.obsolete or element.label.written_in)
    ]
    by_letter = groupby(_sorted(page, names), lambda name: _initial(name[page.language]))
    return {
        "title": page.say("glossary"),
        "other": Page(page.schema, page.other_language, page.path),
        "terms": _sorted(page, page.schema.glossary),
        "letters": [(letter, anchor("letter", letter), list(group)) for letter, group in by_letter],
    }


def _sorted(page: Page, terms: Iterable[Text]) -> list[Text]:
    distinct = {(term[page.language], term[page.other_language]): term for term in terms}
    order = sorted(distinct, key=lambda pair: (_initial(pair[0]), folded(pair[0]), pair))
    return [distinct[pair] for pair in order]


def _initial(name: str) -> str:
    first = folded(name)[:1].upper()
    return first if first.isalpha() else "0-9"


def folded(text: str) -> str:
    """For sorting as a dictionary does, and alike on every platform."""
    letters = unicodedata.normalize("NFD", text.lower().replace("œ", "oe").replace("æ", "ae"))
    return _ACCENTS.sub("", letters)
