"""ISO Schematron for MARCXML, in XPath 1.0 alone: English messages, French diagnostics."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial
from hashlib import sha256

from marcsmith.checks import errors_only
from marcsmith.spec.model import Format, Schema
from marcsmith.targets.artefact import Artefact
from marcsmith.targets.schematron import layout, strings
from marcsmith.targets.schematron.designators import Tables
from marcsmith.targets.schematron.rule import FOUND, message_parts, slot
from marcsmith.targets.templates import Templates
from marcsmith.targets.xml_rules.assertion import Assertion, Setting
from marcsmith.targets.xml_rules.quoting import NAMESPACE, xml
from marcsmith.targets.xml_rules.xpath import XPath

GAPS: Mapping[str, str] = {
    **errors_only.GAPS,
    "pattern": "XPath 1.0 has no regular expressions; only a pattern that `strings` cannot write",
}
_XPATH_1 = XPath(
    ".",
    strings.literal,
    strings.matches,
    strings.sized,
    strings.piece,
    strings.leading,
    strings.start_of,
    strings.without,
)


def artefacts(schema: Schema, templates: Templates) -> Iterator[Artefact]:
    environment = templates.environment({"xml": xml})

    def render(format: Format) -> str:
        unchecked: list[str] = []

        def matches(value: str, pattern: str, lengths: tuple[int, ...]) -> str | None:
            if (test := strings.matches(value, pattern, lengths)) is None:
                unchecked.append(pattern)
            return test

        def start_of(value: str, pattern: str) -> str | None:
            if (start := strings.start_of(value, pattern)) is None:
                unchecked.append(pattern)
            return start

        setting = Setting(
            schema, format, replace(_XPATH_1, matches=matches, start_of=start_of), unchecked
        )
        constants = {name: f"'{brace}'" for brace, name in strings.BRACES.items()}
        tables = Tables(setting)
        constants |= {name: strings.literal(text) for name, text in tables.constants.items()}
        patterns = layout.patterns(setting, tables)
        rules = (rule for own in patterns.values() for rule in own)
        found = setting.say("found", value=slot(FOUND))

        def message(assertion: Assertion, language: str) -> list[tuple[str, str | None]]:
            text = assertion.message[language] + (f" {found[language]}" if assertion.found else "")
            return message_parts(text, assertion)

        return environment.get_template("schema.sch.jinja").render(
            namespace=NAMESPACE,
            title=setting.say("title", standard=schema.label, format=format.label),
            origin=setting.say("origin", source=f"schema/{format.name}", command=schema.command),
            unchecked=[
                setting.say("unchecked-pattern", pattern=each) for each in dict.fromkeys(unchecked)
            ],
            constants=constants,
            patterns=patterns,
            diagnostics={_diagnostic(each): each for rule in rules for each in rule.assertions},
            diagnostic=_diagnostic,
            message=message,
        )

    for name, format in errors_only.errors_only(schema).formats.items():
        yield Artefact(f"{name}.sch", partial(render, format), tuple(format.by_tag.values()))


def _diagnostic(assertion: Assertion) -> str:
    """An id made from the content, so that an edit elsewhere leaves it alone."""
    content = repr(message_parts(assertion.message.fr + slot(FOUND), assertion))
    return f"fr-{sha256(content.encode()).hexdigest()[:12]}"
