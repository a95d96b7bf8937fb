import pytest

from tests.records.samples import written


@pytest.fixture
def report(run, tmp_path, monkeypatch):
    """The command's output for these records."""
    monkeypatch.chdir(tmp_path)

    def report_on(records, *flags, layout="iso2709"):
        (tmp_path / "data.mrc").write_bytes(written(layout, records))
        return run("validate", "data.mrc", *flags)[1]

    return report_on
