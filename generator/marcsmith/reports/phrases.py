"""The sentences that the reports for people share."""

from functools import lru_cache

from marcsmith.validation.tally import BY_CAUSE, Count, Kind, Tally
from marcsmith.validation.verdict import ERROR, NOTICE, WARNING, Mark
from marcsmith.validation.wording import Wording


def record_name(wording: Wording, number: int | None, id: str | None, title: str) -> str:
    if number is None:
        return wording.say("reports.whole-file")
    id = id and wording.visible(id.strip(), shorten=True)
    return _name_pattern(wording, bool(id), bool(title)).format(number, id, wording.visible(title))


@lru_cache(16)
def _name_pattern(wording: Wording, has_id: bool, has_title: bool) -> str:
    name = wording.pattern("reports.record-number", number="{0}")
    if has_id:
        name += ", " + wording.pattern(
            "reports.identifier", id="{1}", place=wording.identifier_place
        )
    return wording.pattern("findings.at", place=name, problem="{2}") if has_title else name


def sample_name(wording: Wording, count: Count, tally: Tally) -> str:
    name = record_name(wording, count.sample.record, count.sample.id, count.title)
    return f"{wording.visible(count.sample.file)}, {name}" if tally.files > 1 else name


def location(wording: Wording, offset: int | None, line: int | None) -> str:
    if line is not None:
        return wording.say("reports.line", number=line)
    return "" if offset is None else wording.say("reports.byte", number=offset)


def kind_name(wording: Wording, kind: Kind) -> str:
    """As short as `650 $k` or `LDR/17 = I`, and empty for what has no place."""
    if kind.wording in BY_CAUSE:
        return wording.say(f"reports.cause-{kind.wording}")
    name = kind.tag or ""
    if kind.indicator:
        name += " " + wording.say("reports.indicator", number=kind.indicator)
    if kind.subfield:
        name += f" ${kind.subfield}"
    if kind.position:
        name += f"/{kind.position}"
    if kind.value:
        fixed = kind.indicator or kind.position
        name += f" = {kind.value.replace(' ', '#') if fixed else kind.value}"
    return wording.visible(name)


def fix_command(mark: Mark) -> str:
    return f"fix --also {mark.repair}" if mark.on_request else "fix"


def closing_lines(wording: Wording, tally: Tally) -> list[str]:
    lines = [_count(wording, tally)]
    if tally.hidden:
        lines.append(
            wording.say("reports.hidden", warnings=wording.counted(tally.hidden, "warning"))
        )
    if any(tally.mendable):
        numbers = dict(zip(("number", "more"), tally.mendable, strict=True))
        key = "fix-helps" + (
            "-also" if all(tally.mendable) else "" if tally.mendable[0] else "-on-request"
        )
        lines.append(
            wording.say(f"reports.{key}", **{k: wording.number(n) for k, n in numbers.items()})
        )
    if helpful := tally.helpful_profile():
        numbers = {"number": helpful[1], "total": tally.severities.total()}
        shown = {key: wording.number(value) for key, value in numbers.items()}
        lines.append(wording.say("reports.profile-helps", profile=helpful[0], **shown))
    if 2 * tally.legacy > tally.severities[WARNING] > 0:
        spared, total = map(wording.number, (tally.legacy, tally.severities[WARNING]))
        lines.append(wording.say("reports.legacy-helps", number=spared, total=total))
    if tally.refusals:
        lines.append(wording.counted(len(tally.refusals), "refused-file"))
    return lines


def _count(wording: Wording, tally: Tally) -> str:
    checked = wording.counted(tally.records, "checked-record")
    if tally.files > 1:
        checked = wording.say(
            "reports.in-files", records=checked, number=wording.number(tally.files)
        )
    counts = [wording.counted(tally.severities[each], each) for each in (ERROR, WARNING, NOTICE)]
    if tally.records_with_errors:
        records = wording.counted(tally.records_with_errors, "record")
        counts[0] = wording.say("reports.errors-in", errors=counts[0], records=records)
    found = ", ".join(counts if tally.severities[NOTICE] else counts[:2])
    return wording.say("reports.closing", checked=checked, found=found)
