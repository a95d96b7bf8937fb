"""`marcsmith lint`"""

import argparse

from marcsmith.cli import options
from marcsmith.lint import checked_schema
from marcsmith.spec.problems import SchemaError


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_schema_options(parser)
    parser.epilog = """\
examples:
  marcsmith lint
  marcsmith lint --profile house.yaml
"""


def run(arguments: argparse.Namespace) -> int:
    try:
        schema = checked_schema(options.schema_folder(arguments.schema), arguments.profile)
    except SchemaError as error:
        print(error)
        print(options.counted(len(error.problems), "problem"))
        return 1
    fields = options.counted(sum(len(each.by_tag) for each in schema.formats.values()), "field")
    print(f"No problems in {fields} of {options.counted(len(schema.formats), 'format')}")
    return 0
