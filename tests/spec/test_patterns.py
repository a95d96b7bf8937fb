import itertools
import random
import re
from xml.sax.saxutils import quoteattr

import jsonschema
import jsonschema_rs
import pytest
from lxml import etree

from marcsmith.spec import patterns
from marcsmith.targets.jsonschema.regex import whole


def matches_in_libxml2(pattern):
    schema = etree.XMLSchema(
        etree.fromstring(
            '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="v"><simpleType>'
            f'<restriction base="string"><pattern value={quoteattr(pattern)}/></restriction>'
            "</simpleType></element></schema>"
        )
    )

    def matches(value):
        element = etree.Element("v")
        element.text = value
        return schema.validate(element)

    return matches


@pytest.mark.parametrize(
    ("pattern", "right", "wrong"),
    [
        ("[0-9]{2}", "12", "12\n"),
        ("[0-9]+", "7", "٧"),
        ("a.b", "a\nb", "ab"),
        ("a|bc", "bc", "abc"),
        (r"\$[a-c-]\^", "$-^", "$d^"),
        (r"[^\]\\&]{0}x{2,}", "xxx", "x"),
    ],
)
def test_a_pattern_means_the_same_in_each_dialect(pattern, right, wrong):
    keywords = whole(pattern)
    for matches in (
        jsonschema.Draft7Validator(keywords).is_valid,
        jsonschema_rs.validator_for(keywords).is_valid,
        matches_in_libxml2(patterns.portable(pattern)),
    ):
        assert matches(right)
        assert not matches(wrong)


@pytest.mark.parametrize(
    "pattern",
    [r"\d", r"\p{L}", "^a", "a$", "(?:a)", "a+?", "a{2}{3}", "a{3,2}", "[a", "(a", "a)", "[]"]
    + ["[z-a]", "*", "a{", "\\", "[[:alpha:]]", r"(a)\1", "(" * 99 + ")" * 99],
)
def test_what_is_not_portable_is_refused(pattern):
    with pytest.raises(patterns.PatternError):
        patterns.parse(pattern)


def test_one_of_matches_its_values_and_no_other():
    chance = random.Random(21)
    alphabet = "01234a |-^]\\$"
    every = ["".join(each) for n in (0, 1, 2) for each in itertools.product(alphabet, repeat=n)]
    for _ in range(100):
        values = set(chance.sample(every, chance.randint(1, 90)))
        pattern = re.compile(whole(patterns.one_of(values))["pattern"])
        assert {value for value in every if pattern.search(value)} == values
