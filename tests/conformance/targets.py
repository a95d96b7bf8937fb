"""Each target with the gaps that it declares, and the real consumers that run its artefacts."""

import io
import re
from collections.abc import Callable, Mapping
from typing import NamedTuple

from marcsmith import validate_file
from marcsmith.spec.model import LEADER, Count, Select
from marcsmith.targets import html, jsonschema, schematron, xsd
from tests.conformance.kinds import conditions_of
from tests.support import json_consumers, xml_consumers
from tests.support.site_checker import as_plain, call_site_checker

_DATA_KEYS = ("ind1", "ind2", "subfields")


class Target(NamedTuple):
    name: str
    gaps: Mapping[str, str] = {}
    # For a gap that is declared to be partial, whether a breach falls in it
    partly: Mapping[str, Callable] = {}

    def gaps_of(self, breach):
        kinds = breach.kinds & self.gaps.keys()
        return {kind for kind in kinds if kind not in self.partly or self.partly[kind](breach)}


def _needs_counting(breach):
    if not isinstance(breach.origin, Count | Select):
        return False
    return breach.origin.max != 0 and breach.fault.details["count"] > 0


def _outside_leader(breach):
    return breach.fault.tag != LEADER


def _beyond_xpath_1(breach):
    origin, fault, content = breach.origin, breach.fault, breach.content
    if getattr(origin, "part", None) and schematron.strings.start_of(".", origin.part) is None:
        return True
    asked = [c for c in conditions_of(origin) if c.pattern] if origin else []
    wanted = [(c.pattern, (c.place.stop - c.place.start,) * bool(c.place.place)) for c in asked]
    if content:
        pattern = content.also if fault.rule == "undefinedCode" else content.pattern
        pattern = origin.avoids if fault.kind == "avoided" else pattern
        wanted.append((pattern, (len(fault.value),) if fault.position else content.lengths))
    return any(p and schematron.strings.matches(".", p, n) is None for p, n in wanted)


def _around_a_field(breach):
    return breach.fault.kind in (
        *("malformed-entry", "malformed-field", "malformed-subfield", "absent-indicator"),
    )


PYTHON = Target("Python")
JSON_SCHEMA = Target("JSON Schema", jsonschema.GAPS)
DRAFT_07 = Target(
    "Draft-07",
    jsonschema.DRAFT_07_GAPS,
    dict.fromkeys(("subfield-count", "record-rule"), _needs_counting),
)
SCHEMATRON = Target("Schematron", schematron.GAPS, {"pattern": _beyond_xpath_1})
XSD_11 = Target("XSD 1.1", xsd.GAPS)
XSD_10 = Target(
    "XSD 1.0",
    xsd.XSD_10_GAPS,
    dict.fromkeys(("length", "pattern", "positions", "obsolete"), _outside_leader),
)
SITE = Target("Site", html.GAPS, {"structure": _around_a_field})
TARGETS = (PYTHON, JSON_SCHEMA, DRAFT_07, SCHEMATRON, XSD_11, XSD_10, SITE)


class Consumer(NamedTuple):
    target: Target
    # From what was generated, a format's name and its records, the errors of each record
    run: Callable
    reads_xml: bool = False


def _validate(generated, format, records):
    found = (generated.rules.validate(each) for each in records)
    return [[each for each in findings if each.severity == "error"] for findings in found]


def _validate_file(generated, format, records):
    """The command's own way: its reader, and the validator's fast path."""
    xml = "".join(map(xml_consumers.marcxml, records))
    file = io.BytesIO(f'<collection xmlns="{xml_consumers.SLIM}">{xml}</collection>'.encode())
    found = [[] for _ in records]
    options = {"schema": generated.source, "profiles": generated.profiles}
    for finding in validate_file(file, format=format, level="error", **options):
        found[finding.record - 1].append(finding)
    return found


def _site(generated, format, records):
    """Beyond the verdict, the site gives every finding of Python, in the same order and words."""
    typed = [_as_typed(each) for each in records]
    calls = [("checkRecord", each, "en") for each in typed]
    found = call_site_checker(generated.folder("html"), calls)
    for record, own in zip(typed, found, strict=True):
        expected = as_plain(generated.rules.validate(record))
        assert _without_names(own) == _without_names(expected), (own, expected, record)
    return [[each["message"] for each in own if each["severity"] == "error"] for own in found]


def _without_names(findings):
    """The site knows Unicode's names for common characters only."""
    name = re.compile(r"(?<=U\+[0-9A-F]{4})([0-9A-F]*) \([A-Z0-9 -]+\)")
    return [each | {"message": name.sub(r"\1", each["message"])} for each in findings]


def _as_typed(record):
    """Text has only fields, and an indicator that is left out of it is a blank."""
    fields = [
        {tag: body if isinstance(body, str) else {k: body.get(k, " ") for k in _DATA_KEYS}}
        for entry in filter(xml_consumers.is_field, record["fields"])
        for tag, body in entry.items()
    ]
    return {"leader": record.get("leader", ""), "fields": fields}


def _on_file(target, folder, path, run, reads_xml=False):
    def run_on_file(generated, format, records):
        return run(generated.folder(folder) / path.format(format), records)

    return Consumer(target, run_on_file, reads_xml)


CONSUMERS = {
    "python/validate": Consumer(PYTHON, _validate),
    "python/validate_file": Consumer(PYTHON, _validate_file, reads_xml=True),
    **{
        f"2020-12/{name}": _on_file(JSON_SCHEMA, "jsonschema", "{}.schema.json", run)
        for name, run in json_consumers.CONSUMERS.items()
    },
    "any-format/jsonschema-rs": _on_file(
        JSON_SCHEMA, "jsonschema", "marc21.schema.json", json_consumers.run_jsonschema_rs
    ),
    **{
        f"draft-07/{name}": _on_file(DRAFT_07, "jsonschema", "draft-07/{}.schema.json", run)
        for name, run in json_consumers.DRAFT_07_CONSUMERS.items()
    },
    **{
        f"fr/{name}": _on_file(target, "jsonschema", path, json_consumers.run_jsonschema_rs)
        for name, target, path in (
            ("2020-12", JSON_SCHEMA, "fr/{}.schema.json"),
            ("any-format", JSON_SCHEMA, "fr/marc21.schema.json"),
            ("draft-07", DRAFT_07, "fr/draft-07/{}.schema.json"),
        )
    },
    "schematron/lxml": _on_file(
        SCHEMATRON, "schematron", "{}.sch", xml_consumers.run_schematron, reads_xml=True
    ),
    **{
        f"xsd-1.1/{name}": _on_file(XSD_11, "xsd", "{}-1.1.xsd", run, reads_xml=True)
        for name, run in xml_consumers.XSD_11_CONSUMERS.items()
    },
    **{
        f"xsd-1.0/{name}": _on_file(XSD_10, "xsd", "{}.xsd", run, reads_xml=True)
        for name, run in xml_consumers.XSD_10_CONSUMERS.items()
    },
    "site/node": Consumer(SITE, _site),
}
