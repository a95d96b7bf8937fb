"""Reads a small text file, however the user's editor saved it."""

import codecs
from pathlib import Path

from marcsmith.support.encoding import utf8_outweighs
from marcsmith.support.errors import MarcsmithError

MAX_BYTES = 10_000_000

# UTF-32 first: its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


class UnreadableFile(MarcsmithError):
    def __init__(self, path: Path, cause: str, line: int = 1) -> None:
        super().__init__(f"{path}: {cause}")
        self.cause = cause
        self.line = line


def read_text(path: Path) -> str:
    """The text of the file, with `\\n` line ends."""
    return read_text_and_guess(path)[0]


def read_text_and_guess(path: Path) -> tuple[str, int | None]:
    """Also the first line that had to be taken for Windows-1252, as nothing says what it is."""
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise UnreadableFile(path, f"cannot be read: {error.strerror}") from None
    if len(data) > MAX_BYTES:
        raise UnreadableFile(path, f"the file is larger than the limit of {MAX_BYTES // 10**6} MB")
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        cause = f"byte {error.start} is not valid {encoding}; save the file as UTF-8"
        raise UnreadableFile(path, cause, data.count(b"\n", 0, error.start) + 1) from None
    text = text.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\x1a")
    if encoding != "windows-1252":
        return text, None
    return text, next(n for n, line in enumerate(text.split("\n"), 1) if not line.isascii())


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if data[:2].count(0) == 1:
        return "utf-16-be" if data[0] == 0 else "utf-16-le"
    is_utf8 = data.decode("utf-8", "ignore").encode() == data
    # A file that is mostly UTF-8 is damaged, and not in a code page.
    return "utf-8" if is_utf8 or utf8_outweighs(data) else "windows-1252"
