"""Colour and the progress bar, for a terminal and never for a file or a pipe."""

import os
import sys
import time
from collections.abc import Callable
from typing import TextIO

# Work that ends sooner than this shows no bar.
QUIET_SECONDS = 1.0
_REDRAW_SECONDS = 0.2
_BAR_WIDTH = 24


def takes_colour(stream: TextIO) -> bool:
    if os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb" or not stream.isatty():
        return False
    if sys.platform == "win32":
        import ctypes
        import msvcrt

        # A console prints escape sequences as they are until it is told to obey them.
        virtual_terminal = 0x0004
        console, mode = ctypes.c_void_p(msvcrt.get_osfhandle(stream.fileno())), ctypes.c_ulong()
        kernel = ctypes.windll.kernel32
        return bool(
            kernel.GetConsoleMode(console, ctypes.byref(mode))
            and kernel.SetConsoleMode(console, mode.value | virtual_terminal)
        )
    return True


class Progress:
    """One line of standard error, drawn with no escape sequence so that any console shows it."""

    def __init__(self, total: int | None, caption: Callable[[], str]) -> None:
        self.total, self.caption = total, caption
        self.enabled = sys.stderr.isatty()
        self.due = time.monotonic() + QUIET_SECONDS
        self.width = 0

    def show(self, done: int) -> None:
        if not self.enabled or time.monotonic() < self.due:
            return
        self.due = time.monotonic() + _REDRAW_SECONDS
        line = self.caption()
        if self.total:
            share = min(done / self.total, 1)
            line = f"[{'#' * round(share * _BAR_WIDTH):-<{_BAR_WIDTH}}] {share:4.0%}  {line}"
        print(f"\r{line:<{self.width}}", end="", file=sys.stderr, flush=True)
        self.width = len(line)

    def clear(self) -> None:
        if self.width:
            print(f"\r{'':{self.width}}\r", end="", file=sys.stderr, flush=True)
            self.width = 0
