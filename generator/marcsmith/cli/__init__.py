"""The `marcsmith` command. Each subcommand's module has `configure(parser)` and `run(arguments)`."""

import errno
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from marcsmith.cli import project
from marcsmith.cli.help import Parser, without_language
from marcsmith.cli.options import FAILED
from marcsmith.cli.telling import tell, tell_of
from marcsmith.support.collector import collector_paused, spare_the_last_collection
from marcsmith.support.errors import MarcsmithError
from marcsmith.version import VERSION

# What a shell reports for a program that Ctrl-C or a closed pipe ended.
INTERRUPTED = 130
PIPE_CLOSED = 141

_COMMANDS = ("init", "generate", "lint", "validate", "fix", "explain", "diff", "import")
_MODULES = {"import": "import_"}


def main(argv: Sequence[str] | None = None) -> int:
    words, help_language = without_language(sys.argv[1:] if argv is None else argv)
    _write_utf8()
    if argv is None:
        spare_the_last_collection()
    lang = "en"
    try:
        with collector_paused():
            arguments = project.parse(_parser(words, help_language), words)
        lang = arguments.lang
        status: int = arguments.run(arguments)
        sys.stdout.flush()
    except MarcsmithError as error:
        tell_of(error, lang)
        return FAILED
    except UnicodeEncodeError as error:
        if error.encoding != sys.getfilesystemencoding():
            raise
        tell("unfit-name", lang, name=error.object, encoding=error.encoding)
        return FAILED
    except KeyboardInterrupt:
        return INTERRUPTED
    except OSError as error:
        return _end_on(error)
    return status


def _parser(words: list[str], help_language: str | None = None) -> Parser:
    parser = Parser(prog="marcsmith")
    parser.lang = help_language
    parser.add_argument("--version", action="version", version=f"marcsmith {VERSION}")
    commands = parser.add_subparsers(metavar="COMMAND", required=True)
    for name in _COMMANDS:
        # An abbreviation that works today would break when a flag is added.
        command = commands.add_parser(name, help=name, allow_abbrev=False)
        command.lang = help_language
        # Only the command that runs is imported, so that each starts quickly.
        if words[:1] == [name]:
            module = import_module(f"{__name__}.{_MODULES.get(name, name)}")
            module.configure(command)
            command.set_defaults(run=module.run)
    return parser


def _write_utf8() -> None:
    """Redirected output on Windows would otherwise be in a code page that lacks most scripts."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            encoding = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")


def _end_on(error: OSError) -> int:
    # Windows reports a closed pipe as an invalid argument.
    on_windows = sys.platform == "win32" and error.errno == errno.EINVAL and not error.filename
    closed = isinstance(error, BrokenPipeError) or on_windows
    if not closed:
        print(f"marcsmith: {error.filename or 'output'}: {error.strerror}", file=sys.stderr)
    try:
        sys.stdout.flush()
    except OSError:
        # Python flushes standard output again as it exits, and would complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return PIPE_CLOSED if closed else FAILED
