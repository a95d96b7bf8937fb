import itertools
import re

import pytest

from marcsmith.importing.regex import whole_value_pattern
from marcsmith.spec.patterns import PatternError

EXPRESSIONS = [
    (r"^\d{2}$", "[0-9]{2}"),
    (r"\.$", r".*\."),
    (r"^a|b$", "a.*|.*b"),
    (r"^(?:a|b)+?$", "(a|b)+"),
    (r"^(a|\/)$", "a|/"),
    (r"(^a$|^b$)", "a|b"),
    (r"^[\d\-[]\D$", r"[0-9\-\[][^0-9]"),
    (r"^\u0061[\s\S]\x2e", r"a.\..*"),
    (r"^\$[$^]$", r"[$][$\^]"),
    (r"^$", ".{0}"),
]


@pytest.mark.parametrize(("expression", "pattern"), EXPRESSIONS)
def test_the_pattern_takes_the_same_values(expression, pattern):
    assert whole_value_pattern(expression) == pattern
    for length in range(4):
        for value in map("".join, itertools.product("ab1./-$", repeat=length)):
            assert bool(re.search(expression, value)) == bool(re.fullmatch(pattern, value))


def test_what_fills_its_position_needs_no_padding():
    assert whole_value_pattern(r" {3}|[a-z]{3}|x", width=3) == " {3}|[a-z]{3}|.*x.*"


@pytest.mark.parametrize(
    "expression", ["(?=a)", r"\p{L}", r"(a)\1", "a(^b)", "[a", "\\", r"\ud83d"]
)
def test_what_is_not_portable_is_refused(expression):
    with pytest.raises(PatternError):
        whole_value_pattern(expression)
