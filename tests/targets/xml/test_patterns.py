"""A pattern means the same in XPath 1.0, and at a position in XSD, as it does in Python."""

import re
from itertools import product
from random import Random

import pytest
from lxml import etree

from marcsmith.spec.model import Content, Position, Text
from marcsmith.targets.schematron import strings
from marcsmith.targets.xsd import facets

VALUES = ["".join(each) for length in range(6) for each in product("ab-", repeat=length)]


def random_pattern(random, depth=2):
    def item():
        atom = random.choice(["a", "b", "-", "[ab]", "[^a]", ".", *["group"] * depth])
        if atom == "group":
            atom = f"({random_pattern(random, depth - 1)})"
        return atom + random.choice(["", "", "", "?", "*", "+", "{2}", "{1,2}"])

    branches = range(random.choice([1, 1, 2]))
    return "|".join("".join(item() for _ in range(random.randint(1, 3))) for _ in branches)


def test_random_patterns_in_xpath_1():
    random, said = Random(1), 0
    root = etree.Element("values")
    for value in VALUES:
        etree.SubElement(root, "value").text = value
    for _ in range(400):
        pattern, lengths = random_pattern(random), random.choice([(), (), (3,), (1, 2, 3)])
        if (test := strings.matches(".", pattern, lengths)) is not None:
            said += 1
            possible = {value for value in VALUES if not lengths or len(value) in lengths}
            passed = {each.text or "" for each in root.xpath(f"*[{test}]")} & possible
            assert passed == set(filter(re.compile(pattern).fullmatch, possible)), pattern
    assert said > 250


@pytest.mark.parametrize(
    ("pattern", "expressible"),
    [
        (r"[0-9]+(\.[0-9]+)?(\\[a-z])?", True),
        ("([a-z]{3})+", True),
        ("[^/]+/.+", True),
        (r".*\.?", True),
        ("([a-z][0-9])+", False),
        (".*x.+", False),
        ("[\u4e00-\u9fff]+", False),
        ("(a|bc){0,1000}", False),
        ("(a|bc)?" * 200, False),
    ],
)
def test_the_declared_gap(pattern, expressible):
    assert (strings.matches(".", pattern, ()) is not None) == expressible


@pytest.mark.parametrize("whole", [True, False])
def test_random_patterns_in_xsd_for_a_value_or_a_position(whole):
    random = Random(2)
    for _ in range(150):
        pattern = random_pattern(random, depth=1)
        own = Content(pattern=pattern)
        position = Position(label=Text("", ""), place="01-03", start=1, stop=4, content=own)
        (step,) = facets.value_steps(own if whole else Content(positions=(position,)))
        listed = "".join(f'<pattern value="{each}"/>' for each in step.patterns)
        schema = etree.XMLSchema(
            etree.fromstring(
                '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="value">'
                f'<simpleType><restriction base="string">{listed}</restriction></simpleType>'
                "</element></schema>"
            )
        )
        for value in random.sample(VALUES, 60):
            part = value if whole else value[1:4]
            expected = not (whole or part) or bool(re.fullmatch(pattern, part))
            assert schema(etree.fromstring(f"<value>{value}</value>")) == expected, (pattern, value)
