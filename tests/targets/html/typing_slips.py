"""Seeded fields for any schema: its own tags, codes and examples, with the slips of real typing."""

import random

from marcsmith.spec.model import Check

ODD = [
    *"aAbxyz0129lO#_\\^|-.,/ $‡ǂ=\t\n\u00a0\u200b\u2009\u202a\u0085\ufeffé\u0430\u2013５ß😀<&\"'",
    *("{dollar}", "$&", "{value}", "  "),
]
TAGS = ["123", "949", "ERR", "LDR", "008", "24", "1OO", ""]
VALUES = [
    *("", "x", "Pond.", "The pond /", "L’été", "[A] b", "al-ʻArab", "הבית", "constructor"),
    *("__proto__", "9780306406157", "0-8044-2957-x (pbk.)", "1234-5678", "c1500", "25000"),
    *("245-01", "949-01", "008-01", "020-00/(N", "951-02", "1\\c", "eng", "long " * 30),
]


def slips(schema, count, seed=21):
    """Pairs of a format and a field, half of them as text and half as MARC-in-JSON."""
    dice = random.Random(seed)
    owners = [(name, f) for name, each in schema.formats.items() for f in each.by_tag.values()]
    # Fields with more to check are drawn more often.
    weights = [1 + len(f.rules) + len(f.variants) + 3 * bool(f.stands_for) for _, f in owners]
    for name, field in dice.choices(owners, weights, k=count):
        tag = field.tag if dice.random() < 0.9 else dice.choice(TAGS)
        if field.examples and dice.random() < 0.3:
            yield name, _mistyped(dice, dice.choice(field.examples).text, 0.9)
            continue
        body = _control(dice, schema, field) if field.control else _data(dice, schema, name, field)
        as_text = dice.random() < 0.5
        yield name, _mistyped(dice, _typed(dice, tag, body), 0.3) if as_text else {tag: body}


def _mistyped(dice, text, chance):
    while dice.random() < chance:
        at = dice.randrange(len(text) + 1)
        text = text[:at] + dice.choice([*ODD, ""]) + text[at + dice.randrange(2) :]
        chance /= 2
    return text


def _typed(dice, tag, body):
    start = dice.choice([f"{tag} ", f"{tag} ", f"={tag}  "])
    blank = dice.choice("#_\\ ")
    if isinstance(body, str):
        return start + body.replace(" ", blank)
    form = dice.choice(["${}{}", " ${} {}", " ‡{} {}", " ǂ {} {}"])
    parts = [form.format(*pair) for each in body["subfields"] for pair in each.items()]
    if parts and dice.random() < 0.1:
        parts[0] = " " + "".join(body["subfields"][0].values())
    return start + (body["ind1"] + body["ind2"]).replace(" ", blank) + "".join(parts)


def _control(dice, schema, field):
    variant = dice.choice([None, *field.variants])
    value = _value(dice, schema, field.content, *([variant.content] if variant else []))
    for condition in variant.when if variant else ():
        if (place := condition.place).tag == field.tag:
            value = value[: place.start] + dice.choice(condition.values) + value[place.stop :]
    return value


def _data(dice, schema, name, field):
    subfields = []
    if field.stands_for and dice.random() < 0.8:
        link = field.stands_for.subfield
        field = dice.choice(schema.formats[name].fields)
        subfields.append({link: f"{field.tag}-01"})
    indicators = [" ", " "]
    for each in field.indicators:
        owners = (each, *each.formerly)
        values = [value for owner in owners for code in owner.codes for value in code.values]
        indicators[each.number - 1] = dice.choice(values if values and dice.random() < 0.9 else ODD)
    codes = [each.code for each in field.subfields] + [c for rule in field.rules for c in rule.of]
    for _ in range(dice.choice([0, 1, 1, 2, 2, 3, 3, 4, 6])):
        code = dice.choice(codes if codes and dice.random() < 0.9 else ODD)
        owners = [each for each in field.rules if isinstance(each, Check) and code in each.of]
        owners += filter(None, [field.subfield(code)])
        contents = [dice.choice(owners).content] if owners else []
        subfields.append({code: _value(dice, schema, *contents)})
    return {"ind1": indicators[0], "ind2": indicators[1], "subfields": subfields}


def _value(dice, schema, *contents):
    value = dice.choice(VALUES)
    for content in contents:
        lists = (schema.codelists[name].codes for name in content.codelists)
        if sources := list(filter(None, [content.codes, *lists])):
            value = dice.choice(dice.choice(dice.choice(sources)).values)
        for each in content.positions:
            piece = _value(dice, schema, each.content)
            piece = (piece * each.width if len(piece) == 1 else piece).ljust(each.width)
            value = value.ljust(each.start)[: each.start] + piece[: each.width] + value[each.stop :]
        if content.lengths and dice.random() < 0.9:
            length = dice.choice(content.lengths)
            value = value.ljust(length)[:length]
    return _mistyped(dice, value, 0.15)
