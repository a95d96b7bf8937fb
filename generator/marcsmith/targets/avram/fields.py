"""Field, indicator and subfield definitions in Avram."""

from string import ascii_lowercase, digits

from marcsmith.checks.lowering import variant_conditions
from marcsmith.spec import accepted
from marcsmith.spec.model import Field, Indicator, Subfield, Variant
from marcsmith.targets.avram.content import Export, codes_of, content_keys, dated
from marcsmith.targets.avram.rules import conditions, rule_objects
from marcsmith.targets.json_text import Json


def field_definition(export: Export, field: Field) -> Json:
    built = {"tag": field.tag, **export.described(field), **_flags(field)}
    if field.official_page:
        built["url"] = field.official_page[export.language]
    built |= _control_parts(export, field) if field.control else _data_parts(export, field)
    if rules := rule_objects(export, field):
        built["rules"] = rules
    if field.examples:
        built["examples"] = [example.text for example in field.examples]
    return built


def _flags(element: Field | Subfield) -> Json:
    """Where the standard no longer says, repeating is no fault."""
    built: Json = {"repeatable": element.repeatable is not False}
    if element.required:
        built["required"] = True
    return built | dated(element)


def _control_parts(export: Export, field: Field) -> Json:
    built = content_keys(export, field.content)
    for variant in field.variants:
        content = content_keys(export, variant.content)
        # A type takes no custom keys, so its own stand beside it.
        custom = {key: content.pop(key) for key in list(content) if key.startswith("_")}
        custom |= conditions(export, variant_conditions(variant)) | dated(variant)
        built.setdefault("types", {})[variant.name] = export.described(variant) | content
        built.setdefault("_types", {})[variant.name] = custom
    for variant in field.variants:
        if variant.short_name:
            built["_types"][variant.name]["short_name"] = variant.short_name
        for name in (each for each in _other_names(field, variant) if each not in built["types"]):
            built["types"][name] = _without_descriptions(built["types"][variant.name])
            built["_types"][name] = {"same_as": variant.name}
    return built


def _other_names(field: Field, variant: Variant) -> list[str]:
    """Those that validators look for: the short name, or the tag and the value that selects it.

    The value alone is no name, as avram-js gives a record the type of its leader's code too.
    """
    if variant.short_name:
        return [variant.short_name]
    match variant_conditions(variant):
        case [only] if only.place.tag == field.tag and not only.negated:
            return [field.tag + each for each in only.values]
    return []


def _without_descriptions(definition: Json) -> Json:
    """A second name need not say it all again."""
    return {
        key: _without_descriptions(value) if isinstance(value, dict) else value
        for key, value in definition.items()
        if not (key == "description" and isinstance(value, str))
    }


def _data_parts(export: Export, field: Field) -> Json:
    built: Json = {f"indicator{each.number}": _indicator(export, each) for each in field.indicators}
    subfields = {
        each.code: {"code": each.code, **export.described(each), **_flags(each)}
        | content_keys(export, each.content)
        for each in field.usable_subfields
    }
    if field.open or field.stands_for:
        # Avram knows no open field, so the usual codes are spelt out.
        unnamed = [code for code in ascii_lowercase + digits if not field.subfield(code)]
        subfields |= {code: {"repeatable": True, "_implied": True} for code in unnamed}
    built["subfields"] = subfields
    if field.open:
        built["_open"] = True
    if link := field.stands_for:
        built["_stands_for"] = {"subfield": link.subfield, "unpaired": link.unpaired}
    return built


def _indicator(export: Export, indicator: Indicator) -> Json:
    built = export.described(indicator)
    if indicator.codes:
        former = [code for each in indicator.formerly for code in each.codes]
        obsolete = {v: code | {"deprecated": True} for v, code in codes_of(export, former).items()}
        codes = obsolete | codes_of(export, indicator.codes)
        built["codes"] = {value: codes[value] for value in accepted.indicator_values(indicator).all}
    return built
