"""`marcsmith lint`"""

import argparse

from marcsmith.cli import options
from marcsmith.cli.telling import counted, say, worded
from marcsmith.lint import lint
from marcsmith.spec.problems import SchemaError


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_schema_options(parser)


def run(arguments: argparse.Namespace) -> int:
    lang = arguments.lang
    try:
        schema, slips = lint(options.schema_folder(arguments), arguments.profile)
    except SchemaError as error:
        print(*worded(error.slips, lang), error, sep="\n")
        print(counted(len(error.problems), "problem", lang))
        return 1
    fields = counted(sum(len(each.by_tag) for each in schema.formats.values()), "field", lang)
    formats = counted(len(schema.formats), "format", lang)
    verdict = say("sound", lang, fields=fields, formats=formats)
    warnings = f"; {counted(len(slips), 'warning', lang)}" if slips else ""
    print(*worded(slips, lang), verdict + warnings, sep="\n")
    return 0
