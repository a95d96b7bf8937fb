"""What a repair puts in place of a value."""

from .._checks.fault import Fault
from .._checks.lookalikes import AS_BLANKS
from .._tables import Repair

# By the way of rewriting, the kinds of fault whose cause it undoes
_CAUSES = {
    "split": ("joined-codes",),
    "pad": ("unpadded-code",),
    "blanks": ("signs-for-blanks", "sign-as-indicator"),
}


def new_values(repair: Repair, fault: Fault) -> tuple[str, ...]:
    """One as a rule, several where a subfield is split, and none if nothing is to be done."""
    old, how = fault.value, repair.argument
    if old is None:
        return ()
    width = 1 if fault.indicator else len(old) if fault.position else None
    if repair.action == "set":
        new = _fitted(how, width)
    elif repair.action == "replace":
        new = _replaced(old, repair, width)
    elif how == "justify":
        new = old.replace(" ", "").ljust(len(old))
    elif fault.kind not in _CAUSES[how]:
        return ()
    elif how == "blanks":
        new = old.translate(AS_BLANKS)
    else:
        return tuple(fault.details["meant"]) if fault.details else ()
    return (new,) if new != old and width in (None, len(new)) else ()


def _fitted(written: str, width: int | None) -> str:
    """In an indicator or a position, `#` is a blank, and one character fills the place."""
    if width is None:
        return written
    value = written.replace("#", " ")
    return value * width if len(value) == 1 else value.ljust(width)


def _replaced(old: str, repair: Repair, width: int | None) -> str:
    table = repair.replacements
    if width is None:
        return table.get(old, old)
    for written in (old.replace(" ", "#"), old.rstrip(" ") if repair.codelist else old):
        if written in table:
            return _fitted(table[written], width)
    # In a wider position, a one-character code applies to each character.
    return "".join(table.get(each, each) for each in old.replace(" ", "#")).replace("#", " ")
