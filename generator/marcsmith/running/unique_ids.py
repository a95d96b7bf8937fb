"""`--unique-ids`: adds a finding to each record whose control number an earlier one has.

Workers make a key of each record. The keys meet here, in the order of the files, so the findings
do not depend on how the work is shared.
"""

from array import array
from bisect import bisect
from collections.abc import Iterable, Iterator

from marcsmith.records.model import Frame, fault
from marcsmith.records.source import decode
from marcsmith.running.placing import shortened
from marcsmith.running.work import Checked, Findings, Result, Worker
from marcsmith.validation.identity import KEY_BYTES, NO_KEY, place_of_number
from marcsmith.validation.verdict import PlacedVerdict

_FIRST_SLOTS = 1024


class _Register:
    """A hash table in two flat arrays. A dict would take over 100 bytes a record."""

    def __init__(self) -> None:
        # Of every record. Its place among them, from 1, is its serial number.
        self.keys = bytearray(NO_KEY)
        # Serial numbers, or 0. At most half are taken.
        self.slots = array("I", [0]) * _FIRST_SLOTS
        self.count = 0

    def add(self, key: bytes) -> int:
        """Gives the serial number of the first record with this key, or 0 if there is none."""
        self.count += 1
        self.keys += key
        if key == NO_KEY:
            return 0
        if 2 * self.count > len(self.slots):
            serials, self.slots = self.slots, array("I", [0]) * (2 << self.count.bit_length())
            for serial in filter(None, serials):
                self.slots[self._slot(self._key(serial))] = serial
        slot = self._slot(key)
        first = self.slots[slot]
        self.slots[slot] = first or self.count
        return first

    def _slot(self, key: bytes | bytearray) -> int:
        """The one that has this key, or the free one where it belongs."""
        slot = int.from_bytes(key[:8]) % len(self.slots)
        while (serial := self.slots[slot]) and self._key(serial) != key:
            slot = (slot + 1) % len(self.slots)
        return slot

    def _key(self, serial: int) -> bytearray:
        return self.keys[serial * KEY_BYTES : (serial + 1) * KEY_BYTES]


class UniqueIds:
    def __init__(self, worker: Worker) -> None:
        self.worker, self.register = worker, _Register()
        # Of each file, its name and the serial number of its first record
        self.names: list[str] = []
        self.starts = array("I")

    def added_to(self, results: Iterable[Result]) -> Iterator[Result]:
        held: list[Result] = []
        for result in results:
            if isinstance(result, Checked):
                self._add([each for each in held if isinstance(each, Findings)], result)
            if held or isinstance(result, Findings):
                held.append(result)
            else:
                yield result
            if isinstance(result, Checked):
                yield from held
                held.clear()

    def _add(self, parts: list[Findings], checked: Checked) -> None:
        """Findings on the whole file may have cut those of the batch into parts."""
        batch = checked.batch
        if batch.first == 1:
            self.names.append(batch.file)
            self.starts.append(self.register.count + 1)
        keys = checked.keys.digests if checked.keys else []
        for number, (frame, key) in enumerate(zip(batch.frames, keys, strict=True), batch.first):
            if first := self.register.add(key):
                while parts[1:] and max(parts[0].entries, default=0) < number:
                    del parts[0]
                self._report(parts[0], checked, number, frame, first)

    def _report(
        self, findings: Findings, checked: Checked, number: int, frame: Frame, first: int
    ) -> None:
        worker, checker, batch = self.worker, self.worker.checker, checked.batch
        file = bisect(self.starts, first) - 1
        record = decode(frame, batch.dialect)
        index = place_of_number(record)
        found = fault(
            "duplicate-id" if file == len(self.names) - 1 else "duplicate-id-elsewhere",
            record.fields[index][1],
            number=str(first - self.starts[file] + 1),
            file=self.names[file],
        ).at(record.fields, index)
        alone = checker.judge([found._replace(occurrence=1)], record)
        placed = PlacedVerdict(batch.file, number, frame.offset, frame.line, alone)
        has_others = number in findings.entries
        worker.add(placed, findings)
        if alone.failed:
            checked.failed.add(number)
        if alone.faults and has_others:
            record.faults.append(found)
            verdict = shortened(checker.check_decoded(record))
            findings.entries[number] = worker.report.entry(placed._replace(verdict=verdict))
