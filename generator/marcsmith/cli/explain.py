"""`marcsmith explain`"""

import argparse

from marcsmith.cli import options
from marcsmith.explain import explain, explain_sources, find_field
from marcsmith.spec.load import load_schema


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("format", metavar="FORMAT")
    parser.add_argument("tag", metavar="TAG")
    options.add_language(parser)
    options.add_schema_options(parser)
    options.add_as_of(parser)


def run(arguments: argparse.Namespace) -> int:
    folder = options.schema_folder(arguments, announce=False)
    schema = load_schema(folder, profiles=arguments.profile, as_of=arguments.as_of)
    format, field = find_field(schema, arguments.format, arguments.tag)
    for part in (explain, explain_sources):
        print(*part(schema, format, field, arguments.lang), sep="\n")
    return 0
