"""Paths to the elements of a record, and tests on their tags."""

from collections.abc import Iterable

from marcsmith.spec.accepted import taken_tags
from marcsmith.spec.model import LEADER, Field
from marcsmith.targets.xml_rules.assertion import Setting
from marcsmith.targets.xml_rules.xpath import FALSE, TRUE, all_of, negation


def element_of(field: Field) -> str:
    """The path from the record."""
    if field.tag == LEADER:
        return "marc:leader"
    return f"marc:{'controlfield' if field.control else 'datafield'}[@tag = '{field.tag}']"


def data(tag: str) -> str:
    return f"marc:datafield[@tag = '{tag}']"


def first(step: str) -> str:
    """After `../`, Xerces takes `[1]` for the last."""
    return step if step == "marc:leader" else f"{step}[not(preceding-sibling::{step})]"


def fields(tags: Iterable[str]) -> str:
    return f"*[{is_among('@tag', tags)}]"


def subfields(setting: Setting, codes: Iterable[str]) -> str:
    text = "".join(codes)
    quoted = setting.xpath.literal(text)
    test = f"@code = {quoted}" if len(text) == 1 else f"contains({quoted}, @code)"
    return f"marc:subfield[{test}]"


def is_among(tag: str, tags: Iterable[str]) -> str:
    """Tags hold letters and digits alone, so they need no quoting."""
    match list(tags):
        case []:
            return FALSE
        case [only]:
            return f"{tag} = '{only}'"
        case several:
            return f"contains(' {' '.join(several)} ', concat(' ', {tag}, ' '))"


def is_local(setting: Setting, tag: str) -> str:
    """For an expression that gives three characters."""
    pattern = setting.format.local.tags
    if pattern is None:
        return FALSE
    tests = (setting.xpath.matches(tag, each, (3,)) or TRUE for each in ("[0-9A-Za-z]{3}", pattern))
    return all_of([*tests, negation(is_among(tag, taken_tags(setting.format)))])
