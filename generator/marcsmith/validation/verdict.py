"""What checking one record comes to."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from marcsmith.records.model import ReadFault
from marcsmith.records.raw import AnyRecord

if TYPE_CHECKING:
    from marcsmith_rules._interface.engine import Fault

ERROR, WARNING, NOTICE = SEVERITIES = ("error", "warning", "notice")

# A fault is a finding before it is worded. Those of the rules and of the readers both
# have a rule, a severity, a kind, a place and a value.
AnyFault: TypeAlias = "Fault | ReadFault"


class Mark(NamedTuple):
    """The repair by which `fix` can mend a finding."""

    repair: str
    on_request: bool


class Verdict(NamedTuple):
    """It depends on the frame alone, and not on where that stands in its file."""

    # The format and the record are kept only where there are faults to show.
    format: str | None = None
    faults: Sequence[AnyFault] = ()
    record: AnyRecord | None = None
    # Whether it counts against the exit status, and goes to `--invalid`
    failed: bool = False
    # Warnings that `--level` hides and `--strict` fails
    hidden: int = 0
    # What the record shows of its whole file
    of_file: Sequence[ReadFault] = ()
    # The faults that `--allow-legacy` would spare
    legacy: int = 0
    # By the index of the fault
    marks: Mapping[int, Mark] = {}


class PlacedVerdict(NamedTuple):
    """A verdict in its place: on a record, or, without a number, on the file."""

    file: str
    number: int | None
    offset: int | None
    line: int | None
    verdict: Verdict
