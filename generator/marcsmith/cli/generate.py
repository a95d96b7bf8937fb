"""`marcsmith generate`"""

import argparse
import sys
from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path

from marcsmith.cli import options, project
from marcsmith.cli.options import FAILED
from marcsmith.cli.telling import counted, say, tell, tell_of, worded
from marcsmith.generation import carry_out
from marcsmith.generation.job import Job
from marcsmith.generation.watch import until_changed
from marcsmith.spec.narrowing import tags_in
from marcsmith.spec.problems import SchemaError, Slip
from marcsmith.support.errors import MarcsmithError

_MAX_LISTED = 20


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_schema_options(parser)
    options.add_as_of(parser)
    parser.add_argument("--target", action="append", metavar="T")
    parser.add_argument("--fields", action="append", default=[], metavar="TAGS")
    parser.add_argument("--templates", type=Path, metavar="DIR")
    parser.add_argument("--out", type=Path, default=Path("generated"), metavar="DIR")
    parser.add_argument("--check", action="store_true")
    parser.add_argument("--watch", action="store_true")


def run(arguments: argparse.Namespace) -> int:
    job = _job(arguments)
    if not arguments.watch:
        return _run_once(job, arguments.lang)
    while True:
        wait = until_changed(job, Path(project.FILE))
        try:
            arguments = arguments.parse_again()
            if (edited := _job(arguments, announce=False)) != job:
                job, wait = edited, until_changed(edited, Path(project.FILE))
            _run_once(job, arguments.lang)
        except MarcsmithError as error:
            tell_of(error, arguments.lang)
        sys.stdout.flush()
        tell("watching", arguments.lang)
        wait()


def _job(arguments: argparse.Namespace, announce: bool = True) -> Job:
    return Job(
        schema=options.schema_folder(arguments, announce),
        out=arguments.out,
        profiles=tuple(arguments.profile),
        as_of=arguments.as_of,
        targets=tuple(arguments.target or ()),
        fields=tags_in(arguments.fields),
        templates=arguments.templates,
        check=arguments.check,
        lang=arguments.lang,
        usual_targets=tuple(arguments.project.get("targets", ())),
        has_usual_schema=arguments.project.get("schema", ["schema"]) != ["schema"],
    )


def _run_once(job: Job, lang: str) -> int:
    def warn(slips: Iterable[Slip]) -> None:
        for line in worded(slips, lang):
            print(line, file=sys.stderr)

    try:
        outcome = carry_out(job, warn)
    except SchemaError as error:
        warn(error.slips)
        print(error, file=sys.stderr)
        tell("nothing-written", lang, problems=counted(len(error.problems), "problem", lang))
        return FAILED
    counts = {name: len(paths) for name, paths in asdict(outcome).items()}
    if not job.check:
        print(say("generated", lang, out=job.out, **counts))
        return 0
    drift = [say("out-of-date", lang, path=job.out / path) for path in outcome.written]
    drift += [say("stale", lang, path=job.out / path) for path in outcome.removed]
    for line in drift[:_MAX_LISTED]:
        print(line)
    if len(drift) > _MAX_LISTED:
        print(say("more", lang, number=len(drift) - _MAX_LISTED))
    verdict = say("drift" if drift else "no-drift", lang)
    print(say("checked", lang, out=job.out, verdict=verdict, **counts))
    return 1 if drift else 0
