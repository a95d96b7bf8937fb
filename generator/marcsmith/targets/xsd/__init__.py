"""XML Schema for MARCXML: a fragment for each field, and two drivers for each format."""

import re
from collections.abc import Iterator, Mapping
from functools import partial

from marcsmith.checks import errors_only
from marcsmith.spec.model import LEADER, Field, Schema
from marcsmith.targets.artefact import Artefact
from marcsmith.targets.templates import Templates
from marcsmith.targets.xml_rules.assertion import Setting
from marcsmith.targets.xml_rules.quoting import NAMESPACE, xml, xml_name
from marcsmith.targets.xsd import facets
from marcsmith.targets.xsd.alternatives import alternatives
from marcsmith.targets.xsd.fragment import fragment
from marcsmith.targets.xsd.xpath2 import XPATH_2

_BY_TAG = "XSD 1.0 cannot choose a type by tag"
_IN_LEADER = f"{_BY_TAG}; only the leader's are checked"
_CONDITIONS = "XSD 1.0 has no conditions"
_COUNTING = "XSD 1.0 cannot count elements by their attributes"

# Of the 1.1 driver
GAPS: Mapping[str, str] = errors_only.GAPS
# Of the 1.0 driver
XSD_10_GAPS: Mapping[str, str] = {
    **GAPS,
    **dict.fromkeys(("subfield-order", "selector", "value-rule"), _BY_TAG),
    **dict.fromkeys(("field-repeatability", "required-field", "record-rule"), _COUNTING),
    **dict.fromkeys(("subfield-repeatability", "required-subfield", "subfield-count"), _COUNTING),
    **dict.fromkeys(("indicator", "undefined-subfield", "forbidden-subfield", "codes"), _BY_TAG),
    **dict.fromkeys(("length", "pattern", "positions", "obsolete"), _IN_LEADER),
    **dict.fromkeys(("variants", "first-occurrence"), _CONDITIONS),
    **dict.fromkeys(("value-condition", "across-fields"), _CONDITIONS),
    "comparison": "XSD 1.0 cannot compare values",
    "checksum": "XSD 1.0 has no arithmetic",
    "twin-content": _BY_TAG,
    "twin-pairing": "XSD 1.0 cannot compare parts of values",
}

_INDENT = re.compile("^(?:  )+", re.MULTILINE)


def artefacts(schema: Schema, templates: Templates) -> Iterator[Artefact]:
    environment = templates.environment({"xml": xml})
    environment.globals.update(namespace=NAMESPACE, leader_tag=LEADER)

    def render(template: str, setting: Setting, source: str, view: Mapping[str, object]) -> str:
        origin = setting.say("origin", source=source, command=schema.command)
        title = setting.say("title", standard=schema.label, format=setting.format.label)
        text = environment.get_template(template).render(view, origin=origin, title=title)
        # Tabs save half a megabyte over all the files.
        return _INDENT.sub(lambda spaces: "\t" * (len(spaces[0]) // 2), text)

    def render_fragment(setting: Setting, field: Field) -> str:
        template = "control-field.xsd.jinja" if field.control else "data-field.xsd.jinja"
        return render(template, setting, field.file, fragment(setting, field))

    def render_driver(setting: Setting, version: str) -> str:
        format = setting.format
        view: dict[str, object] = {
            "prefix": xml_name(format.name, "driver"),
            "control_tags": facets.tag_steps(format, control=True),
            "data_tags": facets.tag_steps(format, control=False),
            "record_types": [xml_name(name.capitalize()) for name in schema.formats],
        }
        if version == "1.0":
            view["leader_steps"] = facets.value_steps(format.leader.content)
        else:
            view |= alternatives(setting)
        return render(f"driver-{version}.xsd.jinja", setting, f"schema/{format.name}", view)

    for name, format in errors_only.errors_only(schema).formats.items():
        setting = Setting(schema, format, XPATH_2)
        for field in (format.leader, *format.checked_fields):
            whole = schema.formats[name].by_tag[field.tag]
            # A fragment checks no rule, and tells its reader of all of them.
            told = field.with_rules(whole.rules)
            render_it = partial(render_fragment, setting, told)
            yield Artefact(f"{name}/{field.tag}.xsd", render_it, (field, whole))
        every_field = tuple(format.by_tag.values())
        yield Artefact(f"{name}.xsd", partial(render_driver, setting, "1.0"), every_field)
        yield Artefact(f"{name}-1.1.xsd", partial(render_driver, setting, "1.1"), every_field)
