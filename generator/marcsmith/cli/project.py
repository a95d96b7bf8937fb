"""`marcsmith.yaml`: each of its keys stands for a flag that the command line leaves out."""

import argparse
import os
import sys
from functools import partial
from typing import NamedTuple

from marcsmith.cli import options
from marcsmith.cli.telling import tell, worded
from marcsmith.support.errors import MarcsmithError

FILE = "marcsmith.yaml"
_NEAR_MISSES = ("marcsmith.yml", f"{FILE}.txt", f".{FILE}")


class _Key(NamedTuple):
    """A key reaches every command that has its flag, or with `only`, that one command."""

    flag: str
    only: str | None = None
    # A list makes one flag with commas, and not a flag for each of its values.
    joined: bool = False
    is_path: bool = False


# A new key also goes under `project-file` in metaschema.json.
_KEYS = {
    "schema": _Key("--schema", is_path=True),
    "profiles": _Key("--profile", is_path=True),
    "as_of": _Key("--as-of"),
    "targets": _Key("--target"),
    "fields": _Key("--fields", only="generate", joined=True),
    "templates": _Key("--templates", is_path=True),
    "out": _Key("--out", only="generate", is_path=True),
    "lang": _Key("--lang"),
    "level": _Key("--level"),
    "ignore": _Key("--ignore"),
}


def parse(
    parser: argparse.ArgumentParser, words: list[str], announce: bool = True
) -> argparse.Namespace:
    """The arguments of a command, and whatever its flags, `lang`, `project` and `parse_again`."""
    arguments = parser.parse_args(words)
    command, *rest = words
    settings = None if command == "init" else _read(getattr(arguments, "lang", "en"))
    added = _flags(settings or {}, command, rest, arguments)
    if added:
        arguments = parser.parse_args([command, *map("=".join, added), *rest])
    arguments.project = settings or {}
    arguments.parse_again = partial(parse, parser, words, announce=False)
    if not hasattr(arguments, "lang"):
        arguments.lang = arguments.project.get("lang", ["en"])[0].lower()
    if settings is not None and announce:
        flags = " ".join(map(" ".join, added))
        tell("project-with" if flags else "project", arguments.lang, file=FILE, flags=flags)
    return arguments


def language() -> str:
    """For `--help`, which is to be had even where the file is wrong."""
    try:
        return (_read("en") or {}).get("lang", ["en"])[0].lower()
    except MarcsmithError:
        return "en"


def mention_unused_schema(arguments: argparse.Namespace) -> None:
    """For the commands that take the packaged schema unless they are told otherwise."""
    if arguments.schema is None and options.own_schema():
        from marcsmith.support.locations import PACKAGED_SCHEMA

        if not os.path.samefile("schema", PACKAGED_SCHEMA):
            tell("unused-schema", arguments.lang)


def _read(lang: str) -> dict[str, list[str]] | None:
    if not os.path.exists(FILE):
        for name in filter(os.path.exists, _NEAR_MISSES):
            tell("misnamed-project", lang, found=name, file=FILE)
        return None
    from marcsmith.spec.problems import Problems
    from marcsmith.spec.sources import Reader
    from marcsmith.spec.tree import listed

    problems = Problems()
    tree = Reader(problems).read_whole(options.path(FILE), "project-file")
    settings = {str(key): [*map(str, listed(value))] for key, value in tree.items()}
    for line in worded(sorted(problems.slips), tree.get("lang", lang).lower()):
        print(line, file=sys.stderr)
    # In a project, all commands work from the same schema.
    if "schema" not in settings and options.own_schema():
        settings["schema"] = ["schema"]
    return settings


def _flags(
    settings: dict[str, list[str]], command: str, words: list[str], arguments: argparse.Namespace
) -> list[tuple[str, str]]:
    given = {word.partition("=")[0] for word in words[: [*words, "--"].index("--")]}
    flags = []
    for name, key in _KEYS.items():
        has_flag = hasattr(arguments, key.flag[2:].replace("-", "_"))
        if has_flag and key.only in (None, command) and key.flag not in given:
            values = settings.get(name, [])
            values = [",".join(values)] if key.joined and values else values
            # The file may have been written on Windows.
            flags += [(key.flag, v.replace("\\", "/") if key.is_path else v) for v in values]
    return flags
