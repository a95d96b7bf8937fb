"""Inputs on which every way of sharing the work must give the same output."""

import gzip
import io
from random import Random
from types import SimpleNamespace

from marcsmith.running import batches
from tests.records.samples import LAYOUTS, book, faulty, written, zipped

RECORDS_A_BATCH = 7
PROFILE = """\
profile: house
formats:
  bibliographic:
    fields:
      "040": {required: true}
"""


def use_small_batches(monkeypatch, workers):
    """Each is a task of its own."""
    monkeypatch.setattr(batches, "BATCH_RECORDS", RECORDS_A_BATCH)
    monkeypatch.setattr(workers, "task_bytes", 1)


def damaged_file(layout):
    """Each kind of damage comes at every place in a batch, its first and last among them."""
    random = Random(layout)
    parts = []
    for number in range(3 * RECORDS_A_BATCH * (RECORDS_A_BATCH + 1)):
        # More wrong codes than a summary tells apart
        wrong = book(f"é{number}", f"041 ##$a{number % 30:03}$a{number % 31:03}")
        part = LAYOUTS[layout][0](random.choice([book(f"b{number}"), faulty(f"b{number}"), wrong]))
        turn, place = divmod(number, RECORDS_A_BATCH + 1)
        if place == 1:
            part = [part[:-20], part[:-1], part.replace(b"245", b"\xff45")][turn % 3]
        parts.append(part)
    return written(layout, parts)


def write_folder(folder):
    """Every serialization, with what is said once a file, and files that are refused."""
    folder.mkdir()
    for layout in LAYOUTS:
        (folder / f"{layout}.dat").write_bytes(damaged_file(layout))
    iso, xml = damaged_file("iso2709"), damaged_file("xml")
    others = {
        "packed.gz": gzip.compress(iso)[:-30],
        "lines.mrc": iso.replace(b"\x1d", b"\x1d\r\n") + b"junk",
        "bare.xml": xml.replace(b"xmlns=", b"id="),
        "wide.xml": xml.decode("utf-8", "replace").encode("utf-16"),
        "windows.mrk": written("mrk", [faulty(title="Été")] * 20).decode().encode("cp1252"),
        "members.zip": zipped({"a.mrc": iso, "b.mrc": b"", "c.txt": b"Dear colleague", "d": xml}),
        "empty.mrc": b"",
        "notes.txt": b"Dear colleague",
    }
    for name, data in others.items():
        (folder / name).write_bytes(data)
    return folder


def interrupted_input(data, event):
    """A standard input that calls `event` once, when half of it has been read."""

    class Pipe(io.BytesIO):
        def read(self, size):
            before, chunk = self.tell(), super().read(size)
            if before < len(data) // 2 <= self.tell():
                event()
            return chunk

    return SimpleNamespace(buffer=Pipe(data))
