"""Seeded local fields with every kind of rule, and fields to try on them.

They share a few codes and values, so that rules both hold and fail often.
"""

TAGS = [str(number) for number in range(901, 925)]
# Apart, for a profile that both requires and forbids a code is refused
_REQUIRABLE, _FORBIDDABLE = "ab", "c2]"
_CODES = _REQUIRABLE + _FORBIDDABLE
_CONTENTS = [
    {"pattern": "[0-9]+"},
    {"checksum": "issn"},
    {"codelist": "languages"},
    {"codes": {"fre": "French", "12": "Twelve"}},
    {
        "positions": {
            "0": {"label": "First", "codes": {"f": "F", "1": "One", "é": "E"}},
            "1-2": {"label": "Rest", "pattern": "[a-z0-9]{2}"},
        }
    },
]
_VALUES = ["fre", "fre", "123", "123", "12", "0317-8471", "éte", "f", "x y", ""]


def profile(random):
    return {
        "profile": "invented",
        "formats": {"bibliographic": {"fields": {tag: _definition(random) for tag in TAGS}}},
    }


def field(random):
    indicators = random.choices(" 019x", [20, 20, 20, 1, 1], k=2)
    codes = random.choices(f"{_CODES}9z", [9] * len(_CODES) + [2, 1], k=random.randint(1, 4))
    return random.choice(TAGS), *indicators, [(code, random.choice(_VALUES)) for code in codes]


def _definition(random):
    def indicator():
        return {"label": "Indicator", "codes": {"#": "None", "0": "Zero", "1": "One"}}

    return {
        "label": "Invented",
        "repeatable": True,
        "open": random.random() < 0.2,
        "indicator1": indicator(),
        "indicator2": indicator(),
        "subfields": {code: _subfield(random, code) for code in _CODES},
        "rules": [_rule(random) for _ in range(random.randint(1, 2))],
    }


def _subfield(random, code):
    flag = {"required" if code in _REQUIRABLE else "forbidden": random.random() < 0.06}
    content = random.choice(_CONTENTS) if random.random() < 0.15 else {}
    return {"label": "Subfield", "repeatable": random.random() < 0.7, **flag, **content}


def _rule(random):
    codes, least = random.sample(_CODES, random.randint(2, 3)), random.randint(0, 2)
    action = random.choice(
        [
            {"require": [random.choice(_REQUIRABLE)]},
            {"forbid": random.sample(_FORBIDDABLE, random.randint(1, 2))},
            {"count": {"of": codes, "min": least, "max": max(least, random.randint(1, 2))}},
            {"order": codes},
            {"check": {"of": codes, **random.choice(_CONTENTS[:-1])}},
        ]
    )
    conditions = {
        "indicator1": random.sample("#01", random.randint(1, 2)),
        "indicator2": random.choice("#01"),
        "subfield": random.sample(_CODES, random.randint(1, 2)),
    }
    for on in random.sample([*conditions], random.randint(0, 2)):
        action.setdefault(random.choice(["when", "unless"]), {})[on] = conditions[on]
    return action
