"""What is wrong with a schema, and where."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

from marcsmith.spec.model import Location
from marcsmith.spec.wording import printable
from marcsmith.support.errors import MarcsmithError


@dataclass(frozen=True, slots=True, order=True)
class Problem:
    location: Location
    rule: str
    message: str

    def __str__(self) -> str:
        return printable(f"{self.location.file}:{self.location.line}: {self.rule}: {self.message}")


@dataclass(frozen=True, slots=True, order=True)
class Slip:
    """What loads, but is seldom meant: a warning. Its words are `rule` in messages/lint.yaml."""

    location: Location
    rule: str
    details: tuple[tuple[str, str], ...] = ()


class SchemaError(MarcsmithError):
    """A schema or profile has problems. The message lists them all, one a line."""

    def __init__(self, problems: Iterable[Problem], slips: Iterable[Slip] = ()) -> None:
        self.problems, self.slips = sorted(set(problems)), sorted(slips)
        super().__init__("\n".join(map(str, self.problems)))


class Problems:
    """Collects problems, so that one run reports them all."""

    def __init__(self) -> None:
        self.found: set[Problem] = set()
        self.slips: set[Slip] = set()
        # Of both kinds, and each time that one is reported
        self.count = 0

    def add(self, location: Location, rule: str, message: str) -> None:
        self.count += 1
        self.found.add(Problem(location, rule, message))

    def warn(self, location: Location, rule: str, /, **details: object) -> None:
        self.count += 1
        self.slips.add(Slip(location, rule, tuple((k, str(v)) for k, v in details.items())))

    def raise_any(self) -> None:
        if self.found:
            raise SchemaError(self.found, self.slips)


def suggestion(word: str, known: Iterable[str]) -> str:
    """The end of a message: the nearest known word, if one is near."""
    by_folded = {each.casefold(): each for each in known}
    near = get_close_matches(word.casefold(), by_folded, n=1, cutoff=0.6)
    return f'; did you mean "{by_folded[near[0]]}"?' if near else ""


def unknown(kind: str, name: str, known: Iterable[str]) -> str:
    return f'there is no {kind} "{name}"{suggestion(name, known)}'
