"""The scripts behind "Try a field": the checker, and the data that drives it.

The data comes as scripts too, because a page that is opened from a folder may not fetch.
"""

import json
import unicodedata
from collections.abc import Callable, Iterator, Mapping
from functools import partial

from marcsmith.checks.kinds import KINDS
from marcsmith.spec.model import LANGUAGES, Field, Format, Schema
from marcsmith.targets import tables
from marcsmith.targets.artefact import Artefact
from marcsmith.targets.finding_words import format_labels, messages, names
from marcsmith.targets.templates import Templates

GAPS: Mapping[str, str] = {
    "structure": "it reads lines of text; a malformed tag, indicator or code is found",
}

# The files of templates/html/check/, which share one scope, each after those that it builds on.
_PARTS = (
    *("text", "faults", "data", "places", "conditions", "content", "value-rules", "subfields"),
    *("nonfiling", "conventions", "alternates", "fields", "record-rules", "records"),
    *("notation", "pasted", "hints", "wording", "check"),
)
# Invisible characters and lookalikes that turn up in pasted text, for hints to name. Unicode
# filled these ranges long ago, so every Python writes the same file.
_NAMED_RANGES = (
    "\u00a0\u00be \u00df\u00df \u0130\u0133 \u017f\u017f \u02b0\u02b8 \u03b1\u03b1 \u03bf\u03bf "
    "\u0430\u0458 \u061c\u061c \u180e\u180e \u2000\u202f \u205f\u2064 \u2066\u206f \u2074\u2089 "
    "\u2113\u2116 \u2160\u217f \u2212\u2212 \u3000\u3000 \ufb00\ufb06 \uff01\uff5e"
)

_SAID = ("findings.", "words.")
Entries = Mapping[str, object]


def artefacts(schema: Schema, templates: Templates) -> Iterator[Artefact]:
    # In ASCII, since a server may mislabel the encoding of a script.
    script = partial(json.dumps, separators=(",", ":"), default=_entries)
    environment = templates.environment({"script": script})

    def render(template: str, **view: object) -> str:
        return environment.get_template(template).render(command=schema.command, **view)

    def checker() -> str:
        return render("check.js.jinja", parts=[templates.read(f"check/{n}.js") for n in _PARTS])

    def data(name: str, source: str, entries: Callable[[], Entries], *fields: Field) -> Artefact:
        def script() -> str:
            return render("rules.js.jinja", name=name, source=source, entries=entries())

        return Artefact(f"assets/{name}.js", script, fields)

    yield Artefact("assets/check.js", checker, ())
    leaders = (each.leader for each in schema.formats.values())
    yield data("rules", "schema/", partial(_common, schema), *leaders)
    for language in LANGUAGES:
        phrases = partial(_phrases, schema, language)
        yield data(f"rules.{language}", "schema/messages/", phrases)
    for name, format in schema.formats.items():
        source, fields = f"schema/{name}/", tuple(format.by_tag.values())
        yield data(f"rules/{name}", source, partial(_format, format), *fields)
        for language in LANGUAGES:
            labels = partial(format_labels, schema, format, language)
            yield data(f"rules/{name}.{language}", source, labels, *fields)


def _entries(table: tables.Table) -> Entries:
    return {"control": True, **table.entries} if table.type == "Control" else table.entries


def _format(format: Format) -> Entries:
    """By tag. What holds for the whole format is under the empty one."""
    own = {**tables.summary_table(format).entries, "checks": tables.format_checks(format)}
    own["regradings"] = tables.regrading_tables(format)
    return {"": own} | tables.field_tables(format, (format.leader, *format.checked_fields))


def _common(schema: Schema) -> Entries:
    spans = (range(ord(each[0]), ord(each[1]) + 1) for each in _NAMED_RANGES.split(" "))
    named = {chr(number): unicodedata.name(chr(number)) for span in spans for number in span}
    # A pasted leader is read, and selects its format, before that format's scripts are loaded.
    summaries = {
        name: {**tables.summary_table(each).entries, "leader_lengths": each.leader.content.lengths}
        for name, each in schema.formats.items()
    }
    codelists = tables.codelist_tables(schema)
    return {"kinds": KINDS, "summaries": summaries, "codelists": codelists, "characters": named}


def _phrases(schema: Schema, language: str) -> Entries:
    said = {k: v for k, v in messages(schema, language).items() if k.startswith(_SAID)}
    return {"messages": said, **names(schema, language)}
