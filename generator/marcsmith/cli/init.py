"""`marcsmith init`"""

import argparse
from pathlib import Path

from marcsmith.cli import options
from marcsmith.cli.telling import say
from marcsmith.generation.new_project import start_project


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", nargs="?", type=Path, default=Path(), metavar="DIR")
    parser.add_argument("--copy-schema", action="store_true")
    options.add_language(parser)


def run(arguments: argparse.Namespace) -> int:
    folder, lang = arguments.folder, arguments.lang
    for name, is_new in start_project(folder, lang, arguments.copy_schema).items():
        print(say("created" if is_new else "kept", lang, path=folder / name))
    print(say("next-here" if folder.resolve() == Path.cwd() else "next-there", lang, folder=folder))
    return 0
