"""Check digits, in the arithmetic of XPath."""

from marcsmith.targets.xml_rules.assertion import Variables
from marcsmith.targets.xml_rules.xpath import DIGITS, FALSE, XPath, any_of

# The modulus of each length
_METHODS = {"isbn": {10: 11, 13: 10}, "issn": {8: 11}, "ean": {13: 10}}
# Beside text that runs from right to left, these keep a number in its place.
_DIRECTION_MARKS = "\u200e\u200f\u202a\u202b\u202c\u202d\u202e"


def variables(xpath: XPath) -> Variables:
    """The digits that start the value, and whether an X ends them rather than starting a word."""
    return (
        ("shown", xpath.without(xpath.here, _DIRECTION_MARKS)),
        ("start", xpath.leading("$shown", f"{DIGITS}-")),
        ("after", "substring-after(concat('>', $shown), concat('>', $start))"),
        ("digits", xpath.without("$start", "-")),
        ("x", xpath.matches("$after", "[Xx]([^A-Za-z].*)?", ()) or FALSE),
    )


def test(xpath: XPath, name: str) -> str:
    ways = []
    for length, modulus in _METHODS[name].items():
        weights = [length - n if modulus == 11 else 1 + n % 2 * 2 for n in range(length)]
        terms = [f"{w} * number({xpath.piece('$digits', n, 1)})" for n, w in enumerate(weights)]
        endings = [("not($x)", length, terms)]
        if modulus == 11:
            endings.append(("$x", length - 1, [*terms[:-1], "10"]))
        for ending, count, summed in endings:
            sized = xpath.sized("$digits", count, count)
            ways.append(f"{ending} and {sized} and ({' + '.join(summed)}) mod {modulus} = 0")
    return any_of(ways)
