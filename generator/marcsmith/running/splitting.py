"""`--valid` and `--invalid`: copies each record into one of two files."""

from collections.abc import Container

from marcsmith.records.model import Dialect
from marcsmith.records.writing import FrameWriter
from marcsmith.running.batches import Batch
from marcsmith.running.outputs import Outputs


class Splitter:
    def __init__(self, valid: str | None, invalid: str | None, outputs: Outputs) -> None:
        self.refusal = outputs.refusal
        # By whether the records failed
        self.files = {
            failed: outputs.open(flag, path)
            for failed, flag, path in ((False, "--valid", valid), (True, "--invalid", invalid))
            if path
        }
        self.writers: dict[bool, FrameWriter] = {}
        self.serialization: str | None = None

    def add(self, batch: Batch, failed: Container[int]) -> None:
        self._start(batch.dialect)
        if batch.dialect.serialization != self.serialization:
            raise self.refusal("split-mixed", batch.file)
        for number, frame in enumerate(batch.frames, batch.first):
            if writer := self.writers.get(number in failed):
                if not frame.data:
                    raise self.refusal("split-too-large", batch.file, number=number)
                writer.add(frame, batch.dialect)

    def finish(self) -> None:
        # Only a reply in XML may rightly hold no record.
        self._start(Dialect("marcxml"))
        for writer in self.writers.values():
            writer.close()

    def _start(self, dialect: Dialect) -> None:
        if self.serialization is None:
            self.serialization = dialect.serialization
            self.writers = {key: FrameWriter(f.write, dialect) for key, f in self.files.items()}
