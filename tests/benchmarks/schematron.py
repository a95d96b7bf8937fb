"""Times the bibliographic Schematron in lxml beside another copy of it, such as a release's.

python -m tests.benchmarks.schematron generated/schematron OTHER/schematron records.mrc
"""

import sys
import time
from itertools import islice
from pathlib import Path

import pymarc
from lxml import etree, isoschematron

from tests.benchmarks.timing import Run, print_ratio
from tests.support.xml_consumers import fits_xml, marcxml

ROUNDS, RECORDS = 3, 400


def main(ours, other, marc):
    with open(marc, "rb") as file:
        reader = pymarc.MARCReader(file, hide_utf8_warnings=True)
        records = [each.as_dict() for each in islice(reader, RECORDS) if each]
    trees = [etree.fromstring(marcxml(each)) for each in records if fits_xml(each)]
    paths = (str(Path(folder, "bibliographic.sch")) for folder in (other, ours))
    checkers = [isoschematron.Schematron(file=each) for each in paths]
    runs, differing = zip(*(_round(checkers, trees) for _ in range(ROUNDS)), strict=True)
    what = f"Schematron in lxml, {len(trees)} records: speed against the other"
    print_ratio(what, "cpu", *zip(*runs, strict=True), f", {differing[0]} other verdicts")


def _round(checkers, trees):
    """They take turns at each record, so that a busy spell slows both."""
    spent, differing = [0.0 for _ in checkers], 0
    for tree in trees:
        verdicts = set()
        for number, checker in enumerate(checkers):
            start = time.process_time()
            verdicts.add(checker.validate(tree))
            spent[number] += time.process_time() - start
        differing += len(verdicts) > 1
    return [Run(0, each, 0) for each in spent], differing


if __name__ == "__main__":
    main(*sys.argv[1:])
