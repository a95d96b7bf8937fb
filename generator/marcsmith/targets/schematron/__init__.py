"""ISO Schematron for MARCXML, in XPath 1.0 alone: English messages, French diagnostics."""

from collections.abc import Iterator, Mapping
from functools import partial
from hashlib import sha256

from marcsmith.spec.model import Format, Schema
from marcsmith.targets.artefact import Artefact
from marcsmith.targets.schematron import layout, strings
from marcsmith.targets.templates import Templates
from marcsmith.targets.xml_rules.assertion import Assertion, Setting
from marcsmith.targets.xml_rules.quoting import NAMESPACE, xml
from marcsmith.targets.xml_rules.xpath import Dialect

GAPS: Mapping[str, str] = {
    "pattern": "XPath 1.0 has no regular expressions; only a pattern that `can_express` refuses",
}
_VALUE = "\0"


def can_express(pattern: str, lengths: tuple[int, ...] = ()) -> bool:
    """Whether a `pattern` or an `also` is checked, on a value of these lengths or of any."""
    return strings.matches(".", pattern, lengths) is not None


def artefacts(schema: Schema, templates: Templates) -> Iterator[Artefact]:
    environment = templates.environment({"xml": xml})

    def render(format: Format) -> str:
        constants = {name: f"'{brace}'" for brace, name in strings.BRACES.items()}
        unchecked: dict[str, None] = {}

        def constant(name: str, text: str) -> str:
            constants[name] = strings.literal(text)
            return f"${name}"

        def matches(value: str, pattern: str, lengths: tuple[int, ...]) -> str | None:
            if (test := strings.matches(value, pattern, lengths)) is None:
                unchecked[pattern] = None
            return test

        setting = Setting(schema, format, Dialect(".", strings.literal, matches, constant))
        patterns = layout.patterns(setting)
        rules = (rule for own in patterns.values() for rule in own)
        found = setting.say("found", value=_VALUE)
        return environment.get_template("schema.sch.jinja").render(
            namespace=NAMESPACE,
            title=setting.say("title", standard=schema.label, format=format.label),
            origin=setting.say("origin", source=f"schema/{format.name}", command=schema.command),
            unchecked=[setting.say("unchecked-pattern", pattern=each) for each in unchecked],
            constants=constants,
            patterns=patterns,
            diagnostics={_diagnostic(each): each for rule in rules for each in rule.assertions},
            diagnostic=_diagnostic,
            quoted=_quoted,
            around={language: found[language].partition(_VALUE) for language in ("en", "fr")},
        )

    for name, format in schema.formats.items():
        yield Artefact(f"{name}.sch", partial(render, format), tuple(format.by_tag.values()))


def _quoted(assertion: Assertion) -> str | None:
    """The path to the text that the message quotes: that of the first child at fault."""
    if not (assertion.on and assertion.found):
        return assertion.found
    first = f"({assertion.culprits})[1]"
    if assertion.found.startswith("@"):
        return f"{first}/{assertion.found}"
    return assertion.found.replace("()", "(.)").replace(".", first, 1)


def _diagnostic(assertion: Assertion) -> str:
    """An id made from the content, so that an edit elsewhere leaves it alone."""
    content = repr((assertion.message.fr, assertion.on, assertion.test, assertion.found))
    return f"fr-{sha256(content.encode()).hexdigest()[:12]}"
