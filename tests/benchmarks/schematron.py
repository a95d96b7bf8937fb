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

ROUNDS, RECORDS = 5, 400


def main(ours, other, marc):
    with open(marc, "rb") as file:
        reader = pymarc.MARCReader(file, hide_utf8_warnings=True)
        records = [each.as_dict() for each in islice(reader, RECORDS) if each]
    trees = [etree.fromstring(marcxml(each)) for each in records if fits_xml(each)]
    paths = (str(Path(folder, "bibliographic.sch")) for folder in (other, ours))
    checkers = [isoschematron.Schematron(file=each) for each in paths]
    rounds = [[_timed(each, trees) for each in checkers] for _ in range(ROUNDS)]
    (_, before), (_, after) = rounds[0]
    differing = sum(a != b for a, b in zip(before, after, strict=True))
    runs = zip(*([run for run, _ in each] for each in rounds), strict=True)
    what = f"Schematron in lxml, {len(trees)} records: speed against the other"
    print_ratio(what, "cpu", *runs, f", {differing} other verdicts")


def _timed(checker, trees):
    start = time.process_time()
    verdicts = [checker.validate(each) for each in trees]
    return Run(0, time.process_time() - start, 0), verdicts


if __name__ == "__main__":
    main(*sys.argv[1:])
