"""Puts a fault into words: the place and its label, what is wrong, what is allowed, and a hint."""

from collections.abc import Iterator, Sequence
from typing import Any

from .._checks.fault import ERROR, Fault
from .._checks.format import IDENTITIES, load_format
from .._checks.lookalikes import BLANK_SIGNS
from .._formats import SUMMARIES
from .._resources import data, say, words
from .._tables import LEADER, Data
from .display import quoted, ranges, visible
from .hints import ON_SIGNS, hint

# Beyond this many, the allowed values go without their labels.
_MAX_LABELLED = 4
_ON_A_FORMAT = ("undefinedField", "nonrepeatableField", "missingField")
_WITH_CHOICES = ("undefined-indicator", "undefined-code", "unlisted-code", "obsolete-code")


class Wording:
    def __init__(self, fault: Fault, lang: str) -> None:
        self.fault, self.lang = fault, lang
        self.format = fault.format
        if self.format is None and fault.position:
            # No format is selected, and any of them can name the place that selects one.
            selected = IDENTITIES[f"{fault.tag}/{fault.position}"]
            self.format = next(iter(selected.values()))
        self.origin = self.words(fault.origin) if fault.origin else {}
        if fault.origin and fault.rule in _ON_A_FORMAT:
            self.origin = words(self.format, "", fault.origin, lang)
        owner = f"${fault.subfield}" if fault.subfield else ""
        position = f"/{fault.position}" if fault.position else ""
        part = f"indicator{fault.indicator}" if fault.indicator else owner + position
        self.own = self.words(part)
        # Where the content that was checked is described: a variant and a rule have their own.
        self.checked = self.own
        if fault.origin and (fault.content or not fault.indicator):
            self.checked = self.words(fault.origin + position) if position else self.origin
        if position and fault.origin:
            self.own = self.checked

    def say(self, key: str, /, **arguments: object) -> str:
        return say(f"findings.{key}", self.lang, **arguments)

    def words(self, part: str) -> dict[str, Any]:
        return words(self.format, self.fault.stands_for or self.fault.tag, part, self.lang)

    def series(self, items: Sequence[str], conjunction: str = "or") -> str:
        if len(items) < 2:
            return "".join(items)
        return say(f"words.{conjunction}", self.lang, first=", ".join(items[:-1]), last=items[-1])

    def message(self) -> str:
        sentences = " ".join(
            filter(None, [self.problem(), *self.advice(), hint(self.fault, self.format, self.lang)])
        )
        place = self.place()
        if not place:
            return visible(sentences[:1].upper() + sentences[1:], prose=True)
        return visible(self.say("at", place=place, problem=sentences), prose=True)

    def place(self) -> str:
        fault = self.fault
        if not fault.tag or fault.kind == "malformed-tag":
            return ""
        place = self.say("leader") if fault.tag == LEADER else visible(fault.tag)
        if fault.stands_for:
            place = self.say("twin", tag=place, other=fault.stands_for)
        if fault.indicator:
            place = self.say(f"indicator{fault.indicator}", field=place)
        elif fault.subfield:
            place += f" ${visible(fault.subfield)}"
        elif not fault.position:
            if fault.tag == LEADER:
                return place
            place = self.say("field", tag=place)
        if fault.position:
            # Within a subfield, the standard prints positions without a leading zero.
            numbers = [str(int(n)) if fault.subfield else n for n in fault.position.split("-")]
            place += "/" + "-".join(numbers)
        labels = [self.own.get("label")]
        if fault.origin and fault.origin.startswith("variant"):
            labels.append(self.origin.get("label"))
        label = ", ".join(filter(None, labels))
        return self.say("labelled", name=place, label=label) if label else place

    def problem(self) -> str:
        fault = self.fault
        arguments = dict(fault.details or {})
        key, value = fault.kind, fault.value or ""
        if "skipped" in arguments:
            arguments["skipped"] = self.quoted(arguments["skipped"])
        if "of" in arguments:
            names = [f"${each}" if len(each) == 1 else each for each in arguments["of"]]
            arguments["names"] = self.series(names)
        if meant := arguments.get("meant"):
            written = "".join(f"${fault.subfield or ''}{each}" for each in meant)
            arguments |= {
                "suggestion": written if meant[1:] else self.quoted(meant[0]),
                "width": len(meant[0]),
            }
        if key in ON_SIGNS:
            arguments["sign"] = self.quoted(next(each for each in value if each in BLANK_SIGNS))
        if "others" in arguments:
            arguments["other"] = self.series([*map(self.other_place, arguments["others"])])
            arguments["found"] = self.found(arguments["found"])
        if key == "too-few-fields" and not arguments["count"]:
            key = "missing-field"
        by_rule = (fault.origin or "").startswith("rule")
        if key.startswith(("missing", "forbidden")) and fault.severity != ERROR:
            key = key.replace("missing", "advised").replace("forbidden", "unadvised")
        elif key in ("undefined-code", "undefined-indicator") and by_rule:
            key = "avoided"
        elif key in ("forbidden-field", "forbidden-subfield") and self.profile():
            key += "-by-profile"
        elif key == "joined-codes" and self.is_unrepeatable():
            key += "-once"
        elif key == "joined-codes" and self.retirement():
            key += "-since"
        elif key == "signs-for-blanks" and fault.details:
            key += "-several"
        elif key == "obsolete-code" and (label := self.retirement().get("label")):
            arguments["label"] = label
            key += "-labelled"
        elif key == "undefined-field":
            arguments["format"] = data(self.lang, "names")["formats"][self.format]
        allowed = ranges(fault.allowed, self.span) if fault.allowed else []
        field = fault.stands_for or fault.tag
        if label := self.words("").get("label"):
            field = self.say("labelled", name=field, label=label)
        return self.say(
            key,
            value=self.found(value),
            length=len(value),
            expected=self.series(allowed),
            field=field,
            profile=self.profile(),
            since=self.since(),
            **arguments,
        )

    def other_place(self, place: str) -> str:
        if place.startswith("indicator"):
            return say(f"words.place-{place}", self.lang)
        place = f"{self.fault.tag}{place}" if place[:1] in ("", "/") else place
        return place.replace(LEADER, self.say("leader"))

    def is_unrepeatable(self) -> bool:
        fault = self.fault
        table = (
            load_format(self.format).fields.get(fault.stands_for or fault.tag or "")
            if self.format
            else None
        )
        return not fault.subfield or (isinstance(table, Data) and fault.subfield in table.once)

    def retirement(self) -> dict[str, Any]:
        """What is known of the obsolete thing that the fault is about: its label, year and use."""
        fault, value = self.fault, self.fault.value or ""
        lists = fault.content.codelists if fault.content else ()
        if fault.kind == "joined-codes":
            years = data(self.lang, "names")["joined_until"]
            known = lists[0] in years and not self.is_unrepeatable()
            return {"year": years[lists[0]]} if known else {}
        if fault.kind != "obsolete-code":
            return self.own if fault.rule.startswith("deprecated") else {}
        own = self.checked.get("obsolete", {})
        listed = [data(self.lang, "names")["obsolete"][name] for name in lists]
        # A code may be padded or followed by a period, or be one of several in its position.
        keys = [value, value.rstrip(" .,"), *(value if fault.position else ())]
        found = (
            each[key]
            for key in keys
            for each in (own, *(listed if len(key) > 1 else ()))
            if key in each
        )
        return next(found, {})

    def since(self) -> str:
        year = self.retirement().get("year")
        return self.say("since", year=year) if year else ""

    def span(self, first: str, last: str) -> str:
        return self.say("range", first=first, last=last)

    def profile(self) -> str | None:
        by_rule = self.fault.origin and not self.fault.origin.startswith("variant")
        found: str | None = (self.origin if by_rule else self.own).get("profile")
        return found

    def found(self, value: str) -> str:
        fixed = self.fault.indicator or self.fault.position
        if fixed and value == " ":
            return self.say("blank")
        return self.quoted(value.replace(" ", "#") if fixed and "#" not in value else value)

    def quoted(self, value: str) -> str:
        return quoted(value, self.lang)

    def advice(self) -> Iterator[str]:
        fault = self.fault
        on_content = fault.content or fault.kind.startswith(
            ("length", "nonfiling", "check-", "digit-")
        )
        text = "" if fault.kind.startswith("nonfiling") else self.origin.get("text", "")
        if successors := self.retirement().get("use"):
            yield self.say("successor", successors=successors)
        choices = "" if successors else self.choices()
        sentences = [text, choices and self.say(self.heading_of_choices(), choices=choices)]
        yield from reversed(sentences) if on_content else sentences
        by_profile = self.origin or fault.content or fault.rule.startswith("missing")
        if (
            by_profile
            and self.profile()
            and not (fault.kind.startswith("forbidden") and fault.severity == ERROR)
        ):
            yield self.say("profile", profile=self.profile())

    def heading_of_choices(self) -> str:
        fault = self.fault
        if fault.kind in ("pattern", "avoided") or fault.rule == "convention":
            return "expected"
        if fault.kind == "undefined-subfield":
            return "allowed-subfields"
        wide = fault.position and "-" in fault.position
        return "allowed-each" if wide and any(len(v) == 1 for v in fault.allowed) else "allowed"

    def choices(self) -> str:
        fault, content = self.fault, self.fault.content
        if fault.kind == "undefined-subfield":
            return ", ".join(f"${code}" for code in fault.allowed)
        if fault.kind == "unknown-format":
            names = data(self.lang, "names")["formats"]
            return self.say("separator").join(
                self.say("labelled", name=", ".join(each.identifying_values), label=names[name])
                for name, each in SUMMARIES.items()
                if each.identifying_values
            )
        if fault.kind.startswith("nonfiling"):
            return "".join(fault.allowed)
        form = self.checked.get("form")
        if fault.kind == "avoided":
            return form or ""
        if fault.kind == "pattern":
            return form or say("words.pattern", self.lang, pattern=fault.allowed[0])
        if fault.kind not in _WITH_CHOICES:
            return ""
        choices = self.codes(content.codes if content else fault.allowed)
        if content:
            lists = data(self.lang, "names")["codelists"]
            choices += [say("words.codelist", self.lang, label=lists[n]) for n in content.codelists]
            if content.also is not None:
                pattern = say("words.pattern", self.lang, pattern=content.also)
                choices.append(form if form and content.pattern is None else pattern)
        return self.series(choices)

    def codes(self, values: Sequence[str]) -> list[str]:
        labels = self.checked.get("codes", {}) if 1 < len(values) <= _MAX_LABELLED else {}
        fixed = self.fault.indicator or self.fault.position
        named = []
        for value in values if labels else ranges(values, self.span):
            shown = value
            if fixed and value in values:
                shown = self.say("blank") if value == " " else value.replace(" ", "#")
            label = labels.get(value)
            named.append(self.say("labelled", name=shown, label=label) if label else shown)
        return named
