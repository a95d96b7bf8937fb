"""A whole Avram schema, as the trees of the schema language."""

import re
from dataclasses import dataclass
from pathlib import Path

from marcsmith.importing import content
from marcsmith.importing.content import Codelists, Tree
from marcsmith.importing.fields import field, rules
from marcsmith.importing.source import Node
from marcsmith.importing.variants import unique_name
from marcsmith.spec.accepted import identifying_values
from marcsmith.spec.load import load_schema
from marcsmith.spec.model import LANGUAGES, LEADER, Format
from marcsmith.spec.wording import printable
from marcsmith.support.errors import MarcsmithError
from marcsmith.support.locations import PACKAGED_SCHEMA

_TAG = re.compile("[0-9A-Za-z]{3}")
# Each field gets files named after its tag, and Windows has no files of these names.
_DEVICE_NAMES = ("AUX", "CON", "NUL", "PRN")


@dataclass(frozen=True, slots=True)
class Draft:
    settings: Tree
    format: Tree
    fields: dict[str, Tree]
    codelists: dict[str, Tree]


def translate(root: Node, format: str, path: Path) -> Draft:
    own = _own_settings(root)
    language = _language(root)
    like_marc21 = not own.members and (PACKAGED_SCHEMA / format).is_dir()
    packaged = load_schema() if like_marc21 else None
    standard = packaged.formats.get(format) if packaged else None
    exported = "label" in own.members
    names, codelists = _codelists(root, format, own.take("suffixes", dict) or {}, exported)
    root.members["fields"] = root.members["fields"] | (own.take("before_severities", dict) or {})
    fields = _fields(root, names, standard, language, path)
    title = root.text("title") or (standard.label[language] if standard else format)
    description = root.text("description")
    local = {
        "tags": own.take("local_tags", str),
        "indicator_values": own.take("local_indicator_values", list),
        "subfield_codes": own.take("local_subfield_codes", list),
    }
    settings = {
        "version": 1,
        "label": own.text("standard")
        or (packaged.label[language] if packaged and standard else title),
        "languages": [language],
        "local": _filled(local),
    }
    format_tree = {
        "label": own.text("label") or title,
        "definition": own.text("definition") if exported else description,
        "identified_by": own.text("identified_by") or _identity(root, fields[LEADER], standard),
        "named_by": own.take("named_by", list),
        "rules": rules(root, names),
        "severities": own.take("severities", dict),
    }
    root.skip("$schema", "family")
    root.finish()
    return Draft(_filled(settings), _filled(format_tree), fields, codelists)


def _filled(tree: Tree) -> Tree:
    return {key: value for key, value in tree.items() if value}


def _own_settings(root: Node) -> Node:
    """What our own export keeps among the rules, for want of custom keys at the top level."""
    listed = root.members.get("rules")
    for rule in listed if isinstance(listed, list) else ():
        if isinstance(rule, dict) and rule.get("class") == "marcsmith:format":
            root.members["rules"] = [each for each in listed or () if each is not rule]
            return root.part(rule, "")
    return root.part({}, "")


def _language(root: Node) -> str:
    given = root.text("language")
    language = re.split("[-_]", given.lower())[0]
    language = {"fre": "fr", "fra": "fr", "eng": "en", "und": "en", "": "en"}.get(
        language, language
    )
    if language in LANGUAGES:
        return language
    root.lose(f'the language "{given}": its labels are kept, and filed as English')
    return "en"


def _codelists(
    root: Node, format: str, suffixes: Tree, exported: bool
) -> tuple[Codelists, dict[str, Tree]]:
    names: dict[str, str] = {}
    given: dict[str, Tree] = {}
    trees: dict[str, Tree] = {}
    for reference, node in root.parts("codelists", "code list {}"):
        last_part = re.split("[/:#]", reference.rstrip("/#"))[-1]
        names[reference] = unique_name(last_part, trees, format)
        as_given = node.members.get("codes")
        tree: Tree = {
            "label": node.text("title") or reference or format,
            "definition": node.text("description"),
            "suffix": suffixes.get(reference),
            "codes": content.codes(node, "codes"),
        }
        trees[names[reference]] = _filled(tree)
        given[reference] = (
            {code: as_given[code] for code in tree["codes"] if code in as_given}
            if isinstance(as_given, dict)
            else {}
        )
        node.finish()
    return Codelists(names, given, exported), trees


def _fields(
    root: Node, names: Codelists, standard: Format | None, language: str, path: Path
) -> Tree:
    given = list(root.members["fields"])
    built: dict[str, Tree] = {}
    for identifier, node in root.parts("fields"):
        tag = LEADER if identifier.upper() in (LEADER, "LEADER") else identifier
        if not _TAG.fullmatch(tag):
            node.lose("a tag is three letters or digits")
        elif tag.upper() in (*_DEVICE_NAMES, *map(str.upper, built)):
            node.lose("Windows could not hold a file of this name")
        else:
            namesake = standard.by_tag.get(tag) if standard else None
            built[tag] = field(node, tag, names, namesake, language)
    if not built:
        cause = "no field has both a definition and a tag of three letters or digits"
        example = f'; the first is "{printable(given[0])}"' if given else ""
        raise MarcsmithError(f"{path}: {cause}{example}")
    if LEADER not in built:
        built[LEADER] = {"tag": LEADER, "label": LEADER, "control": True, "repeatable": False}
        root.part({}, LEADER).supply("every format has a leader, so one that takes any value")
    return dict(sorted(built.items()))


def _identity(root: Node, leader: Tree, standard: Format | None) -> str | None:
    """MARC 21's position for telling the formats apart, where this leader uses it alike."""
    if standard is None or (place := standard.identified_by) is None:
        return None
    codes = leader.get("positions", {}).get(place.place, {}).get("codes", {})
    if set(codes).isdisjoint(identifying_values(standard).all):
        return None
    root.part({}, LEADER).supply(f"{place} selects the format, as in MARC 21")
    return str(place)
