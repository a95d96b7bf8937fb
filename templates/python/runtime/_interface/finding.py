"""What the public functions return."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True, kw_only=True)
class Finding:
    """One fault in a record. What does not apply to it is None, or empty for `allowed`."""

    rule: str
    # "error", "warning" or "notice"
    severity: str
    format: str | None
    # "LDR" for the leader
    tag: str | None
    # Among the fields with this tag, from 1
    occurrence: int | None
    indicator: int | None
    subfield: str | None
    # "06" or "07-10"
    position: str | None
    value: str | None
    # The codes, lengths, patterns or code lists that would have passed. A blank is a space.
    allowed: tuple[str, ...]
    message: str

    def __str__(self) -> str:
        return self.message
