"""Check digits, in the arithmetic of XPath."""

from marcsmith.targets.xml_rules.assertion import Variables
from marcsmith.targets.xml_rules.xpath import DIGITS, FALSE, XPath, any_of

# The modulus of each length
_METHODS = {"isbn": {10: 11, 13: 10}, "issn": {8: 11}, "ean": {13: 10}}


def variables(xpath: XPath) -> Variables:
    """The digits that start the value, and whether an X ends them rather than starting a word."""
    return (
        ("start", xpath.leading(xpath.here, f"{DIGITS}-")),
        ("after", f"substring-after(concat('>', {xpath.here}), concat('>', $start))"),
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
