"""The manual's table of checks by target. `python -m tests.conformance.table` writes it there."""

import re

from tests.conformance.kinds import KINDS
from tests.conformance.targets import TARGETS
from tests.support import ROOT

PAGE = ROOT / "docs/conformance.md"


def with_table(page):
    def cell(target, kind):
        return "partly" if kind in target.partly else "no" if kind in target.gaps else "yes"

    rows = [["Check", "Kind", *(each.name for each in TARGETS)]]
    rows += ([words, f"`{k}`", *(cell(t, k) for t in TARGETS)] for k, words in KINDS.items())
    head, *body = (f"| {' | '.join(row)} |\n" for row in rows)
    table = "".join([head, "|---" * len(rows[0]) + "|\n", *body])
    return re.sub(r"^\| Check (.+\n)+", table, page, count=1, flags=re.MULTILINE)


if __name__ == "__main__":
    PAGE.write_text(with_table(PAGE.read_text(encoding="utf-8")), encoding="utf-8", newline="\n")
