"""Check digits, in the arithmetic of XPath."""

from marcsmith.targets.xml_rules.assertion import Variables
from marcsmith.targets.xml_rules.xpath import DIGITS, FALSE, Dialect, any_of

# The modulus of each length
_METHODS = {"isbn": {10: 11, 13: 10}, "issn": {8: 11}, "ean": {13: 10}}


def variables(dialect: Dialect) -> Variables:
    """The digits that start the value, and whether an X ends them rather than starting a word."""
    return (
        ("start", dialect.leading(dialect.here, f"{DIGITS}-")),
        ("after", f"substring-after(concat('>', {dialect.here}), concat('>', $start))"),
        ("digits", dialect.without("$start", "-")),
        ("x", dialect.matches("$after", "[Xx]([^A-Za-z].*)?", ()) or FALSE),
    )


def test(dialect: Dialect, name: str) -> str:
    ways = []
    for length, modulus in _METHODS[name].items():
        weights = [length - n if modulus == 11 else 1 + n % 2 * 2 for n in range(length)]
        terms = [f"{w} * number({dialect.piece('$digits', n, 1)})" for n, w in enumerate(weights)]
        endings = [("not($x)", length, terms)]
        if modulus == 11:
            endings.append(("$x", length - 1, [*terms[:-1], "10"]))
        for ending, count, summed in endings:
            sized = dialect.sized("$digits", count, count)
            ways.append(f"{ending} and {sized} and ({' + '.join(summed)}) mod {modulus} = 0")
    return any_of(ways)
