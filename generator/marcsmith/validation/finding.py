"""What `validate_file` gives."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True, kw_only=True)
class Finding:
    """One line of `--report jsonl`. What does not apply to it is None."""

    file: str
    record: int | None
    id: str | None
    offset: int | None
    line: int | None
    format: str | None
    severity: str
    rule: str
    tag: str | None
    occurrence: int | None
    indicator: int | None
    subfield: str | None
    position: str | None
    value: str | None
    message: str
    # The repair by which `marcsmith fix` can mend it, and whether that needs `--also`
    repair: str | None = None
    repair_on_request: bool | None = None

    def __str__(self) -> str:
        return self.message
