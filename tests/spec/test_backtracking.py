"""A pattern that could keep a matcher busy for ever is found, and replaced by one that cannot."""

import itertools
import re
from random import Random

import pytest

from marcsmith.spec.backtracking import backtracks, unambiguous

ENDLESS = [
    ("([A-Za-z]+ ?)+", "Gift of the friends of the municipal library" * 200 + "."),
    ("(a+)+", "a" * 9000 + "!"),
    ("(a*)*b", "a" * 9000),
    ("(a|a)*", "a" * 9000 + "!"),
    ("(a|aa)+", "a" * 9000 + "!"),
    ("(.*,)*x", "," * 9000),
    ("([0-9]{1,3},?)+", "1" * 9000 + "!"),
    ("([a-z]+ ?){1,8}", "a" * 9000 + "!"),
    ("([^ ]+ ?)+[.]", "é" * 9000),
    (".*a.*a.*a.*b", "a" * 9000),
    (".*one.*two.*x", "onetwo" * 1500),
]


@pytest.mark.parametrize(("pattern", "value"), ENDLESS, ids=[each[0] for each in ENDLESS])
def test_the_replacement_refuses_a_long_value_at_once(pattern, value):
    assert backtracks(pattern)
    assert not backtracks(unambiguous(pattern))
    assert not re.fullmatch(unambiguous(pattern), value)


@pytest.mark.parametrize(
    "pattern",
    [
        "[a-z]+( [a-z]+)*",
        "([a-z]{3})+",
        ".*a.*",
        "([0-9]+[.])*[0-9]+",
        "([^,]*,)*[^,]*",
        "([a-z]{1,100} ){1,100}",
        "[0-9]+-[0-9]+-[0-9]+-[0-9]+",
        "(ab|ac)*",
    ],
)
def test_a_sound_pattern_is_left_alone(pattern):
    assert not backtracks(pattern)


@pytest.mark.parametrize("pattern", ["([a-z]+ ?){1,200}", "((a{1,900}){1,900}){1,900}"])
def test_some_cannot_be_written_anew(pattern):
    assert backtracks(pattern) and unambiguous(pattern) is None


def test_a_replacement_takes_the_same_values():
    random = Random(14)

    def invented(depth):
        if depth == 0 or random.random() < 0.25:
            item = random.choice(["a", "b", "[ab]", "[^a]", ".", "\\^"])
        else:
            branches = (random.randint(1, 2) for _ in range(random.randint(1, 2)))
            item = f"({'|'.join(''.join(invented(depth - 1) for _ in range(n)) for n in branches)})"
        return item + random.choice(["", "", "?", "*", "+", "{2}", "{1,2}", "{2,}"])

    values = ["".join(each) for n in range(5) for each in itertools.product("ab^", repeat=n)]
    pairs = [(each, unambiguous(each)) for each in (invented(2) for _ in range(150))]
    assert sum(other is not None for _, other in pairs) > 120
    for pattern, other in pairs:
        for value in values if other else ():
            assert bool(re.fullmatch(pattern, value)) == bool(re.fullmatch(other, value)), pattern
