"""What tests need from outside the checkout."""

import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
NODE_MODULES = ROOT / "tests" / "node_modules"


def needs(found, what):
    """Return `found`; without it, skip the test. CI installs everything, so there it fails."""
    if found:
        return found
    if os.environ.get("CI"):
        pytest.fail(f"{what} is not installed")
    pytest.skip(f"{what} is not installed")


def shared_path(relative):
    """A file of the reference material that lies beside some checkouts."""
    path = SHARED / relative
    if not path.exists():
        pytest.skip(f"the reference material ../shared/{relative} is absent")
    return path
