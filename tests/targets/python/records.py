"""Records of the small schema, written briefly."""

LEADER = "00000nam a2200000 i 4500"
TITLE = "245 #0$aPonds"


def field(text):
    """`#` is a blank in indicators and control fields."""
    tag, rest = text[:3], text[4:]
    if "$" not in rest:
        return {tag: rest.replace("#", " ")}
    head, *parts = rest.split("$")
    first, second = head.replace("#", " ")
    subfields = [{part[0]: part[1:]} for part in parts]
    return {tag: {"ind1": first, "ind2": second, "subfields": subfields}}


def record(*fields, leader=LEADER, title=TITLE):
    every = [*fields, title] if title else fields
    return {"leader": leader, "fields": [field(f) if isinstance(f, str) else f for f in every]}


def leader_with(position, value):
    return LEADER[:position] + value + LEADER[position + len(value) :]


def fixed(language="eng", middle="a##"):
    return f"008 260115############{middle}{language}"


def brief(findings):
    """`rule place`, with a `?` after a warning."""

    def place(each):
        indicator = f" ind{each.indicator}" if each.indicator else ""
        subfield = f"${each.subfield}" if each.subfield else ""
        return (
            f"{each.tag or ''}{indicator}{subfield}{'/' + each.position if each.position else ''}"
        )

    return [f"{f.rule}{'?' * (f.severity == 'warning')} {place(f)}".strip() for f in findings]
