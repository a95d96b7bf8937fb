"""The rows of the benchmark."""

import shutil
import sys
import sysconfig
from pathlib import Path
from statistics import median

from tests.benchmarks.timing import Program, in_turn, print_ratio, run

ROOT = Path(__file__).resolve().parents[2]
MARCSMITH = Path(sysconfig.get_path("scripts"), "marcsmith")
PEERS = ("marcvalidate", "marclint")
# A run of a tenth of a second needs more rounds than one of a minute.
SHORT_ROUNDS = 5

_PARSE_ISO = """import sys, pymarc
for record in pymarc.MARCReader(open(sys.argv[1], "rb"), hide_utf8_warnings=True): pass"""
_PARSE_XML = "import sys, pymarc; pymarc.map_xml(lambda record: None, sys.argv[1])"
_COPY_ISO = """import sys, pymarc
with open(sys.argv[2], "wb") as out:
    for record in pymarc.MARCReader(open(sys.argv[1], "rb"), hide_utf8_warnings=True):
        out.write(record.as_marc())"""


def python(code, *arguments):
    return Program([sys.executable, "-c", code, *arguments])


def validate(path, *flags):
    """With the default report, which words every finding."""
    return Program([MARCSMITH, "validate", path, *flags], statuses=(0, 1))


def records_in(path):
    with open(path, "rb") as file:
        if path.suffix == ".xml":
            return sum(line == b"</record>\n" for line in file)
        return sum(chunk.count(b"\x1d") for chunk in iter(lambda: file.read(1 << 20), b""))


def _against_pymarc(name, path, parse, rounds):
    runs = in_turn({"ours": validate(path, "--jobs", 1), "pymarc": python(parse, path)}, rounds)
    records = records_in(path)
    rate = f", {records / median(each.cpu for each in runs['ours']):,.0f} records a second"
    what = f"{name}, {records:,} records: speed against pymarc"
    print_ratio(what, "cpu", runs["pymarc"], runs["ours"], rate)


def iso(load, rounds):
    _against_pymarc("ISO 2709", load("all.mrc"), _PARSE_ISO, rounds)


def xml(load, rounds):
    _against_pymarc("MARCXML", load("all.xml"), _PARSE_XML, rounds)


def ways_in(load, rounds):
    programs = {
        "iso": validate(load("all.mrc"), "--jobs", 1),
        "MarcEdit text": validate(load("all.mrk"), "--jobs", 1),
        "MARC-in-JSON": validate(load("all.json"), "--jobs", 1),
        "With --level notice": validate(load("all.mrc"), "--jobs", 1, "--level", "notice"),
    }
    runs = in_turn(programs, rounds)
    for name in [*programs][1:]:
        print_ratio(
            f"{name}: time against ISO 2709",
            "cpu",
            runs[name],
            runs["iso"],
            f", {_peak(runs[name])}",
        )


def fix(load, rounds):
    path = load("all.mrc")
    out = path.with_name("mended.mrc")
    ours = Program([MARCSMITH, "fix", path, "--out", out, "--jobs", 1], statuses=(0, 1))
    runs = in_turn({"ours": ours, "pymarc": python(_COPY_ISO, path, out)}, rounds)
    what = f"fix, {records_in(path):,} records: speed against a copy by pymarc"
    print_ratio(what, "cpu", runs["pymarc"], runs["ours"], f", {_peak(runs['ours'])}")


def peers(load, rounds):
    for name in PEERS:
        path = load("all.mrc")
        # It dies on an ISBN in the Library's file.
        if name == "marclint" and path.name.startswith("lc-"):
            path = load("tenth.mrc")
        what = f"ISO 2709, {records_in(path):,} records: speed against {name}"
        if not shutil.which(name):
            print(f"{what}: not installed")
            continue
        runs = in_turn({"ours": validate(path, "--jobs", 1), name: Program([name, path])}, rounds)
        print_ratio(what, "cpu", runs[name], runs["ours"])


def jobs(load, rounds):
    for name, path in (("ISO 2709", load("all.mrc")), ("MARCXML", load("all.xml"))):
        runs = in_turn({number: validate(path, "--jobs", number) for number in (1, 2)}, rounds)
        what = f"{name}, {records_in(path):,} records: speed of two jobs against one"
        print_ratio(what, "clock", runs[1], runs[2], f", {_peak(runs[2])}")


def growth(load, rounds):
    programs = {part: validate(load(f"{part}.mrc"), "--jobs", 1) for part in ("tenth", "all")}
    runs = in_turn(programs, rounds)
    note = f", {_peak(runs['all'])} / {_peak(runs['tenth'])}"
    print_ratio("Ten times the records: time", "cpu", runs["all"], runs["tenth"], note)


def start(load, rounds):
    programs = {"ours": validate(load("one.mrc")), "pymarc": python("import pymarc")}
    runs = in_turn(programs, SHORT_ROUNDS * rounds)
    print_ratio("One record: time against importing pymarc", "clock", runs["ours"], runs["pymarc"])


def warm_up(load):
    """Writes the bytecode of all that a run imports, as installing a package does."""
    for program in (
        python("import pymarc"),
        validate(load("tenth.mrc"), "--jobs", 2),
        validate(load("one.xml"), "--jobs", 2),
    ):
        run(program)


def _peak(runs):
    return f"{max(each.megabytes for each in runs):.0f} MB"


ON_RECORDS = {each.__name__: each for each in (iso, ways_in, fix, peers, xml, jobs, growth, start)}
