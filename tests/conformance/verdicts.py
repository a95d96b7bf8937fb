"""Compares a consumer's verdicts with those of the Python validator."""

import os
from collections import Counter
from typing import NamedTuple

from marcsmith.validation.rules import engine_of, load_rules
from tests.conformance.kinds import Breach, breaches
from tests.conformance.targets import CONSUMERS
from tests.support.rendering import render
from tests.support.site_checker import write_checker
from tests.support.xml_consumers import fits_xml

# The slow consumers then get every case, and not a sample.
IN_FULL = os.environ.get("CONFORMANCE") == "full"


class Case(NamedTuple):
    format: str
    record: dict
    breaches: list[Breach]


class Generated:
    """The artefacts of a schema, each target rendered when it is first asked for."""

    def __init__(self, schema, source, profiles, root):
        self.schema, self.source, self.profiles, self.root = schema, source, profiles, root
        self.rules = load_rules(source, profiles)
        self.format_of = engine_of(self.rules).format_of

    def folder(self, target):
        folder = self.root / target
        if folder.exists():
            return folder
        if target == "html":
            return write_checker(self.schema, folder)
        return render(self.schema, target, folder)

    def case(self, record):
        """A record whose leader selects no format is held against the first."""
        format = self.format_of(record.get("leader")) or next(iter(self.schema.formats))
        return Case(format, record, breaches(self.schema, self.rules, format, record))


def check(generated, consumer_name, cases, one_fault_each=False):
    """Fails on any verdict that the target's gaps do not explain, and gives a count of verdicts.

    Python reports a fault and not those behind it, so a target may refuse a record for one of
    those. With `one_fault_each` there are none, and a gap that lets nothing through fails too.
    """
    consumer = CONSUMERS[consumer_name]
    usable = [each for each in cases if not consumer.reads_xml or fits_xml(each.record)]
    counts, wrong = Counter({"not XML": len(cases) - len(usable)}), []
    for format in dict.fromkeys(each.format for each in usable):
        own = [each for each in usable if each.format == format]
        found = consumer.run(generated, format, [each.record for each in own])
        for case, errors in zip(own, found, strict=True):
            verdict = _verdict(consumer.target, case, errors)
            counts[verdict] += 1
            if verdict.startswith("wrongly") or (one_fault_each and verdict == "refused in a gap"):
                wrong.append(f"{verdict}: {case.breaches}\n  {errors[:3]}\n  {case.record}")
    print(consumer_name, dict(+counts))
    assert not wrong, f"{len(wrong)} of {len(usable)}:\n" + "\n".join(sorted(wrong, key=len)[:5])
    return counts


def _verdict(target, case, errors):
    if not case.breaches:
        return "wrongly refused" if errors else "accepted"
    if all(target.gaps_of(each) for each in case.breaches):
        return "refused in a gap" if errors else "accepted in a gap"
    return "refused" if errors else "wrongly accepted"
