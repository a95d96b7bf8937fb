"""Fields, indicators, subfields and rules, from Avram into the schema language."""

import re
from string import ascii_lowercase, digits

from marcsmith.importing import content
from marcsmith.importing.content import Codelists, Tree
from marcsmith.importing.source import Node
from marcsmith.importing.variants import variants
from marcsmith.spec.build.content import expand, span
from marcsmith.spec.model import LEADER, Field, Text

_URL = re.compile(r"https?://\S+")
_SUBFIELD_CODE = re.compile("[!-~]|[a-z]-[a-z]|[0-9]-[0-9]")
_POSITIONS = re.compile("./([0-9]{1,3}(-[0-9]{1,3})?)$")
_INDICATORS = ("indicator1", "indicator2")
_OF_A_FLAT_FIELD = ("positions", "pattern", "codes", "types", "_length", "_positions")
_UNDEFINED = Text("Undefined", "Non défini")
_INDICATOR_VALUES = "#" + digits + ascii_lowercase


def field(
    node: Node, tag: str, codelists: Codelists, standard: Field | None, language: str
) -> Tree:
    """`standard` is MARC 21's field of this tag, which knows when each type applies."""
    node.skip("tag")
    control = _is_control(node, tag)
    built = {"tag": tag, **content.described(node, tag)}
    if control:
        built["control"] = True
    built |= _flags(node)
    if node.take("_open", bool):
        built["open"] = True
    if link := node.take("_stands_for", dict):
        built["stands_for"] = {key: value for key, value in link.items() if value}
    if _URL.fullmatch(str(node.members.get("url")).strip()):
        built["official_page"] = node.text("url")
    if control:
        built |= content.content(node, codelists)
        built["variants"] = variants(node, tag, codelists, standard)
    else:
        built |= {key: _indicator(node, key, codelists, language) for key in _INDICATORS}
        built["subfields"] = _subfields(node, codelists)
    built["rules"] = rules(node, codelists)
    built["examples"] = _examples(node, tag)
    built |= content.history(node)
    node.finish()
    return {key: value for key, value in built.items() if value not in ({}, [])}


def _is_control(node: Node, tag: str) -> bool:
    if tag != LEADER and any(node.members.get(key) for key in (*_INDICATORS, "subfields")):
        return False
    if tag == LEADER or any(key in node.members for key in _OF_A_FLAT_FIELD):
        return True
    # Nothing is said of its parts, so it takes anything, in the form that ISO 2709 gives its tag.
    return tag.startswith("00") or not (tag.isdigit() or "subfields" in node.members)


def _flags(node: Node) -> Tree:
    built = {"repeatable": bool(node.take("repeatable", bool))}
    return built | ({"required": True} if node.take("required", bool) else {})


def _examples(node: Node, tag: str) -> list[str]:
    examples = node.take("examples", list) or []
    kept = [each for each in examples if isinstance(each, str) and each.startswith(f"{tag} ")]
    if len(kept) < len(examples):
        node.lose("an example that is not a whole field, with its tag")
    return kept


def _indicator(owner: Node, key: str, codelists: Codelists, language: str) -> Tree:
    if key not in owner.members:
        return {}
    if owner.members[key] is None:
        return {"label": _UNDEFINED[language], "codes": {"#": _UNDEFINED[language]}}
    if isinstance(owner.members[key], str):
        owner.members[key] = {"codes": owner.members[key]}
    members = owner.take(key, dict)
    if members is None:
        return {}
    node = owner.part(members, key)
    built = content.described(node, key)
    codelists.spell_out(node, "codes")
    codes = content.codes(node, "codes", width=1)
    if pattern := content.pattern(node, width=1):
        codes = _matching(node, pattern, codes, built["label"])
    node.finish()
    return built | ({"codes": codes} if codes else {})


def _matching(node: Node, pattern: str, codes: Tree, label: str) -> Tree:
    """An indicator has codes and no pattern, so the values that match become its codes."""
    offered = {value: code for name, code in codes.items() for value in expand(name)}
    offered = offered or dict.fromkeys(_INDICATOR_VALUES, label)
    kept = {v: code for v, code in offered.items() if re.fullmatch(pattern, v.replace("#", " "))}
    if not kept:
        node.lose(f"the pattern {pattern} matches no value of the indicator")
    return content.with_ranges(kept) or codes


def _subfields(owner: Node, codelists: Codelists) -> Tree:
    built = {}
    for code, node in content.with_former(owner, "subfields", "${}"):
        if not _SUBFIELD_CODE.fullmatch(code) or len(expand(code)[0]) > 1:
            node.lose("a subfield code is one ASCII letter, digit or symbol")
        elif not node.take("_implied", bool):
            node.skip("code")
            element = content.described(node, f"${code}") | _flags(node)
            built[code] = element | content.content(node, codelists) | content.history(node)
            node.finish()
    return {code: built[code] for code in sorted(built, key=lambda c: (not c[0].isalpha(), c))}


def rules(owner: Node, codelists: Codelists) -> list[Tree]:
    """Those that marcsmith exported. Avram leaves the meaning of any other to its author."""
    built = []
    for rule in owner.take("rules", list) or ():
        name = rule.get("class", "without a class") if isinstance(rule, dict) else rule
        if not (isinstance(rule, dict) and name == "marcsmith:rule"):
            owner.lose(f"the external rule {name}")
            continue
        tree = {key: value for key, value in rule.items() if key not in ("class", "description")}
        if isinstance(tree.get("check"), dict):
            tree["check"] = _check(owner.part(tree["check"], "rule"), codelists)
        if isinstance(terms := tree.get("terms_of"), str):
            tree["terms_of"] = codelists.names.get(terms, terms)
        built.append(tree)
    return built


def _check(node: Node, codelists: Codelists) -> Tree:
    places = node.take("of", list)
    first = str(places[0]) if places else ""
    width = 1 if first.startswith("indicator") else None
    if positions := _POSITIONS.search(first):
        start, stop = span(positions[1])
        width = max(stop - start, 1)
    own = {"values": node.take("values", list), "avoids": node.take("avoids", str)}
    built = {"of": places, **content.content(node, codelists, width)}
    node.finish()
    return built | {key: value for key, value in own.items() if value}
