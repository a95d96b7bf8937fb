"""Seeded rules that read values and whole records, and records to try them on.

The rules are of every kind and severity, on the leader, control fields and their variants, data
fields, blocks and the format. They lie over the small schema.
"""

from tests.records.samples import LEADER

TAGS = ["901", "902", "903", "911"]
_UNDEFINED = "950"
_CODES, _VALUES = "abc", ["12", "12", "7", "fre", "French", "12.3", "é", ""]
_LEADER_PLACES = {"LDR/05": "cn", "LDR/06": "ag", "LDR/07": "ms"}
_FIXED_PLACES = {"009/00": "12a", "009/01-02": ["12", "21", "ab"], "009/03": "1#"}
_CONTENTS = [{"pattern": "[0-9]+"}, {"avoids": "1.*"}, {"values": ["1", "2"]}]


def profile(random, variants):
    """`variants` are the names of those of the 008."""
    subfields = {code: {"label": "Subfield", "repeatable": True} for code in f"{_CODES}6"}
    data = {"label": "Invented", "repeatable": True, "subfields": subfields}
    fields = {tag: data | {"rules": _some(random, _field_rule, 2)} for tag in TAGS}
    fields["009"] = {"label": "Coded", "control": True, "repeatable": True}
    fields["009"] |= {"length": "4"} if random.random() < 0.5 else {}
    fields["009"]["rules"] = _some(random, _control_rule, 2)
    on_variant = {"variant": random.choice(variants), "field": _selector(random)}
    fields["008"] = {"rules": [{"when": on_variant, "equal": ["008/00", "009/00"]}]}
    on_leader = {"when": {"field": _selector(random)}, "check": {"of": "LDR/05", "values": "n"}}
    rules = [*_some(random, _record_rule, 3), on_leader, {"each": "91X", **_field_rule(random)}]
    regraded = random.sample(["missingField", "valueConflict:90X", "patternMismatch:901$a"], 2)
    severities = {each: _severity(random) for each in regraded if random.random() < 0.4}
    own = {"fields": fields, "rules": rules, "severities": severities}
    return {"profile": "invented", "formats": {"bibliographic": own}}


def record(random, fixed):
    leader = [*LEADER]
    for place, values in _LEADER_PLACES.items():
        leader[int(place[-2:])] = (
            values[random.random() < 0.25] if place != "LDR/05" else random.choice("nnnc")
        )
    fields = [("008", random.choice("12") + fixed[1:])] * (random.random() < 0.5)
    for _ in range(random.choice([0, 1, 1, 1, 2])):
        fields.append(
            ("009", "".join(random.choices("1112ab é", k=random.choice([4, 4, 4, 4, 1, 2, 3]))))
        )
    fields.append(("245", " ", "0", [("a", "Title")]))
    for _ in range(random.randint(0, 3)):
        tag, indicators = random.choice([*TAGS, _UNDEFINED]), random.choices(" 01", k=2)
        subfields = [
            (random.choice(_CODES), random.choices(_VALUES, [9] * 7 + [1])[0])
            for _ in range(random.randint(1, 3))
        ]
        if tag != _UNDEFINED and random.random() < 0.2:
            tag, subfields = "880", [("6", f"{tag}-00"), *subfields]
        fields.append((tag, *indicators, subfields) if random.random() < 0.97 else (tag, "01 text"))
    return "".join(leader), fields


def _some(random, make, most):
    return [make(random) for _ in range(random.randint(1, most))]


def _severity(random):
    return random.choice(["error", "warning", "notice"])


def _wanted(random, values):
    return {"pattern": "1.*"} if random.random() < 0.3 else random.choice(values)


def _position(random, places):
    place = random.choice([*places])
    return {place: _wanted(random, places[place])}


def _on_field(random):
    return {
        "indicator1": random.sample("#01", 2),
        "indicator2": random.choice("#01"),
        "subfield": random.choice(
            [random.choice(_CODES), {random.choice(_CODES): _wanted(random, _VALUES[:-1])}]
        ),
    }


def _on_record(random):
    return {
        "field": random.choice([random.choice(TAGS), _selector(random)]),
        "position": _position(random, random.choice([_LEADER_PLACES, _FIXED_PLACES])),
    }


def _selector(random):
    if random.random() < 0.2:
        return {"tag": "009", "position": _position(random, _FIXED_PLACES)}
    own = _with_conditions(random, {}, _on_field(random), 0)
    return {"tag": random.choice([*TAGS, "9XX", _UNDEFINED]), **own.pop("when", {}), **own}


def _with_conditions(random, rule, conditions, least=1):
    for on in random.sample([*conditions], random.randint(least, 2)):
        rule.setdefault(random.choice(["when", "when", "unless"]), {})[on] = conditions[on]
    return rule


def _rule(random, actions, conditions, least=1):
    rule = random.choice(actions) | (
        {"severity": _severity(random)} if random.random() < 0.6 else {}
    )
    return _with_conditions(random, rule, conditions, least)


def _comparison(random, own):
    others = [*own, "902$a", "903$b/0-1", "009/01-02", "009", "LDR/05"]
    relation = random.choice(["equal", "different", "ascending", "among"])
    options = random.choice([{}, {}, {"part": "[0-9]+"}, {"terms_of": "languages"}])
    return {relation: [random.choice(own), random.choice(others)], **options}


def _field_rule(random):
    codes, own = random.sample(_CODES, 2), ["$a", "$b", "$c/0", "indicator1"]
    actions = [
        {"require": codes[0]},
        {"forbid": codes[0]},
        {"count": {"of": codes, "min": 1, "max": random.randint(1, 2)}},
        {"order": codes},
        {"check": {"of": codes, **random.choice(_CONTENTS)}},
        {"check": {"of": random.choice(own), **random.choice(_CONTENTS)}},
        _comparison(random, own),
        _comparison(random, own),
    ]
    return _rule(random, actions, _on_field(random) | _on_record(random))


def _control_rule(random):
    own = [*_FIXED_PLACES, "009"]
    actions = [
        {"check": {"of": random.choice(own), **random.choice(_CONTENTS)}},
        _comparison(random, own),
    ]
    return _rule(random, actions, _on_record(random))


def _record_rule(random):
    name = random.choice([random.choice([*TAGS, _UNDEFINED]), _selector(random)])
    count = {"of": [name, _selector(random)], "min": random.randint(0, 2), "max": 2}
    rare = name if isinstance(name, dict) else {"tag": name, "indicator1": "1"}
    actions = [{"require": name}, {"forbid": name}, {"count": count}]
    if random.random() < 0.2:
        return {"forbid": rare, "severity": _severity(random)}
    return _rule(random, actions, _on_record(random), 2)
