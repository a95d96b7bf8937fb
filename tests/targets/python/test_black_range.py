"""The oldest black that marcsmith accepts writes what the newest one did."""

import os
import re
import subprocess
import sys
import tomllib

from tests.support import ROOT, needs

OLDEST = ROOT / "build" / "oldest-black"


def test_the_oldest_black_reproduces_the_committed_validator():
    """`generate --check` holds the committed files to the newest, which the lint extra pins."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    oldest, limit = re.search(r"black>=([\d.]+),<(\d+)", " ".join(project["dependencies"])).groups()
    assert f"black=={int(limit) - 1}." in " ".join(project["optional-dependencies"]["lint"])
    needs((OLDEST / f"black-{oldest}.dist-info").is_dir(), f"black {oldest}, in {OLDEST},")
    program = (
        f"import black, marcsmith; assert black.__version__ == {oldest!r}; "
        "print(marcsmith.generate(targets='python', check=True).written)"
    )
    # Without a cache, so that every file is formatted.
    environment = {**os.environ, "PYTHONPATH": str(OLDEST), "MARCSMITH_CACHE": __file__}
    output = subprocess.check_output([sys.executable, "-c", program], cwd=ROOT, env=environment)
    assert output.strip() == b"()"
