"""The last sentence of a message: a hidden character, or what may have been meant."""

from .._checks.content import checker_of
from .._checks.fault import Fault
from .._checks.format import load_format
from .._checks.lookalikes import BLANK_SIGNS, is_invisible, lookalikes
from .._resources import say
from .._tables import span
from .display import character_name, quoted

ON_SIGNS = ("signs-for-blanks", "sign-as-indicator")
_ON_TAGS = ("undefined-field", "mistyped-tag")
_LONGEST_NEAR_MISS = 100


def hint(fault: Fault, format: str | None, lang: str) -> str:
    is_explained = fault.rule.startswith("deprecated") or "meant" in (fault.details or ())
    is_code = fault.kind == "undefined-subfield"
    found = fault.subfield if is_code else fault.tag if fault.kind in _ON_TAGS else fault.value
    if is_explained or fault.rule in ("convention", "localElement") or not found:
        return ""
    sign = next((each for each in found if each in BLANK_SIGNS), "")
    if fault.kind in ON_SIGNS:
        return say("findings.sign-for-blank", lang, sign=quoted(sign, lang))
    if odd := next(filter(is_invisible, found), None):
        return say("findings.invisible", lang, character=character_name(odd, lang))
    near = lookalikes(found[:_LONGEST_NEAR_MISS])
    meant = next((each for each in near if _would_pass(fault, format, each)), None)
    if meant is None:
        return ""
    if " " in meant and sign:
        return say("findings.sign-for-blank", lang, sign=quoted(sign, lang))
    suggestion = f"${meant}" if is_code else quoted(meant, lang)
    question = say("findings.near-miss", lang, suggestion=suggestion)
    if meant.isascii() and (odd := next((c for c in found if not c.isascii()), None)):
        name = character_name(odd, lang)
        return f"{say('findings.lookalike', lang, value=quoted(odd, lang), name=name)} {question}"
    return question


def _would_pass(fault: Fault, format: str | None, value: str) -> bool:
    if fault.kind in (*_ON_TAGS, "malformed-tag"):
        return format is not None and value in load_format(format).fields
    if fault.content and fault.kind != "avoided":
        where = span(fault.position) if fault.position else None
        width = where.stop - where.start if where else None
        return checker_of(fault.content, width).whole_fault(value) is None
    return fault.kind.startswith(("undefined", "unknown")) and value in fault.allowed
