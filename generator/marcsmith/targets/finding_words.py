"""What messages quote of a format, in one language: by tag, then by the name of a part.

The parts are `` (the field), `indicator1`, `$a`, `variant books`, `rule 0` and `convention 0`,
and any of them followed by a position: `$w/00`. The format's own rules are under the tag ``.
The Python validator and the site's checker share them, so that both say the same.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from marcsmith.checks.conditions import OnIndicator, OnPresence
from marcsmith.checks.lowering import rule_checks, variant_conditions
from marcsmith.checks.model import Check, Compares, Fits, FitsAt, Occurs
from marcsmith.checks.wording import check_in_words, conditions_in_words
from marcsmith.spec.accepted import retired_codes
from marcsmith.spec.model import Code, Content, Convention, Element, Field, Format, Place, Schema
from marcsmith.spec.wording import successors_in_words
from marcsmith.targets.pieces import piece

Words = dict[str, object]
Retired = Mapping[str, tuple[Code, Element | None]]
Part = tuple[str, Words]


def format_labels(schema: Schema, format: Format, language: str) -> dict[str, object]:
    labels: dict[str, object] = {"": _compact(_rules(schema, format, language))}
    for field in (format.leader, *format.checked_fields):
        labels[field.tag] = piece(
            partial(_compact, _field(schema, field, language)), language, field
        )
    return labels


def messages(schema: Schema, language: str) -> dict[str, str]:
    return {
        k: v[language]
        for k, v in sorted(schema.messages.items())
        if not k.startswith(("site.", "commands.", "lint."))
    }


def names(schema: Schema, language: str) -> dict[str, object]:
    return {
        "formats": {name: each.label[language] for name, each in schema.formats.items()},
        "codelists": {name: each.label[language] for name, each in schema.codelists.items()},
        "joined_until": {
            n: each.joined_until for n, each in schema.codelists.items() if each.joined_until
        },
        "obsolete": {
            n: _codes(schema, each.codes, language)["obsolete"]
            for n, each in schema.codelists.items()
        },
    }


def checked_conventions(field: Field) -> list[Convention]:
    """One for each check: a convention may have both kinds, or none."""
    checks = [replace(each, nonfiling=None) for each in field.conventions if each.check]
    return checks + [replace(each, check=None) for each in field.conventions if each.nonfiling]


def _compact(parts: Iterable[Part]) -> dict[str, object]:
    """A part with nothing but a label is that label."""
    compact: dict[str, object] = {}
    for name, words in parts:
        said = {key: value for key, value in words.items() if value}
        compact[name] = said["label"] if list(said) == ["label"] else said
    return compact


def _field(schema: Schema, field: Field, language: str) -> Iterator[Part]:
    yield from _with_content(schema, "", _element(schema, field, language), field.content, language)
    for variant in field.variants:
        words = _element(schema, variant, language)
        yield from _with_content(
            schema, f"variant {variant.name}", words, variant.content, language
        )
    for indicator in field.indicators:
        words = _element(schema, indicator, language) | _codes(
            schema, indicator.codes, language, retired_codes(indicator)
        )
        yield f"indicator{indicator.number}", words
    for subfield in field.subfields:
        words = _element(schema, subfield, language)
        yield from _with_content(schema, f"${subfield.code}", words, subfield.content, language)
    yield from _rules(schema, field, language)
    for number, convention in enumerate(checked_conventions(field)):
        text = (convention.definition or convention.label)[language]
        yield f"convention {number}", {"text": _sentence(text), "profile": convention.profile}


def _rules(schema: Schema, owner: Field | Format, language: str) -> Iterator[Part]:
    for check in rule_checks(owner):
        test, name = check.test, check.id or ""
        on_content = isinstance(test, Fits | FitsAt)
        words: Words = {
            "text": _reason(schema, check, on_content, language),
            "profile": check.profile,
        }
        content = test.content if isinstance(test, Fits | FitsAt) else Content()
        yield from _with_content(schema, name, words, content, language)
        if isinstance(test, FitsAt | Compares) and test.place.place and isinstance(owner, Field):
            words = {"label": _label_at(owner, check, test.place, language)}
            yield from _with_content(schema, f"{name}/{test.place.place}", words, content, language)


def _reason(schema: Schema, check: Check, on_content: bool, language: str) -> str:
    """What a message adds to the fault itself: the rule's note, or else what the fault leaves unsaid."""
    if check.note:
        return _sentence(check.note[language])
    if on_content:
        in_sight = isinstance(check.test, Fits) and all(
            isinstance(each, OnIndicator | OnPresence) for each in check.when
        )
        conditions = "" if in_sight else conditions_in_words(schema, check.when, language)
        return conditions and schema.say("words.because", language, conditions=conditions)
    bare = isinstance(check.test, Compares) or (isinstance(check.test, Occurs) and check.test.each)
    return "" if bare and not check.when else check_in_words(schema, check, language)


def _label_at(field: Field, check: Check, place: Place, language: str) -> str | None:
    """That of the position, if all the variants that the check may be for agree on it."""
    chosen = [each for each in field.variants if {*variant_conditions(each)} <= {*check.when}]
    owner = field.subfield(place.subfield) or field
    labels = {
        position.label[language]
        for each in (owner, *(chosen or field.variants))
        for position in each.content.positions
        if position.place == place.place and not position.obsolete
    }
    return labels.pop() if len(labels) == 1 else None


def _sentence(text: str) -> str:
    text = " ".join(filter(None, text.replace("\n", " ").split(" ")))
    return text if text.endswith((".", "!", "?")) else f"{text}."


def _element(schema: Schema, element: Element, language: str) -> Words:
    words: Words = {"label": element.label[language], "profile": element.profile}
    return words | _retirement(schema, language, element)


def _retirement(schema: Schema, language: str, *elements: Element | None) -> Words:
    """The year and the successors, each from the first of these elements that has any."""
    ends = [each.history[-1] for each in elements if each and each.obsolete]
    successors = (successors_in_words(schema, each, language) for each in ends)
    words = {
        "year": next((e.year for e in ends if e.year), None),
        "use": next(filter(None, successors), None),
    }
    return {key: value for key, value in words.items() if value}


def _with_content(
    schema: Schema,
    name: str,
    words: Words,
    content: Content,
    language: str,
    retired: Retired | None = None,
) -> Iterator[Part]:
    form = content.form and content.form[language]
    yield name, words | _codes(schema, content.codes, language, retired) | {"form": form}
    for each in content.positions:
        if not each.obsolete:
            words, retired = _element(schema, each, language), retired_codes(
                each, content.positions
            )
            yield from _with_content(
                schema, f"{name}/{each.place}", words, each.content, language, retired
            )


def _codes(
    schema: Schema, codes: Sequence[Code], language: str, retired: Retired | None = None
) -> Words:
    current = {value for code in codes if not code.obsolete for value in code.values}
    if retired is None:
        retired = {value: (code, None) for code in codes if code.obsolete for value in code.values}
    obsolete = {}
    for value, (code, former) in retired.items():
        if codes and value not in current:
            label = code.label[language]
            if former and former.label[language].lower() not in label.lower():
                label = schema.say(
                    "findings.at", language, place=former.label[language], problem=label
                )
            obsolete[value] = {"label": label} | _retirement(schema, language, code, former)
    # A message labels the allowed values only when there are a few, and more than one.
    single = {
        c.values[0]: c.label[language] for c in codes if len(c.values) == 1 and not c.obsolete
    }
    return {"codes": single if 1 < len(single) <= 4 else {}, "obsolete": obsolete}
