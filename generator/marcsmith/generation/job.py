"""The options of one run of `generate`, and the command that repeats it."""

import re
import shlex
from dataclasses import dataclass
from pathlib import Path

from marcsmith.spec.wording import printable
from marcsmith.support.locations import PACKAGED_SCHEMA, shown


@dataclass(frozen=True, slots=True, kw_only=True)
class Job:
    schema: Path | None
    out: Path
    profiles: tuple[str, ...] = ()
    as_of: int | None = None
    # Each empty for all
    targets: tuple[str, ...] = ()
    fields: tuple[str, ...] = ()
    templates: Path | None = None
    check: bool = False
    lang: str = "en"
    # What a project's file makes the default, so that a command must say where it differs
    usual_targets: tuple[str, ...] = ()
    has_usual_schema: bool = False

    def options(self, target: str) -> str:
        """The command with all that decides the bytes of a target's files. `--out` does not."""
        words = ["marcsmith", "generate"]
        found_anyway = () if self.has_usual_schema else (PACKAGED_SCHEMA, Path("schema"))
        if self.schema and self.schema.resolve() not in map(Path.resolve, found_anyway):
            words += ["--schema", _word(self.schema)]
        for profile in self.profiles:
            words += ["--profile", _word(profile)]
        if self.as_of is not None:
            words += ["--as-of", str(self.as_of)]
        if self.fields:
            # PowerShell would make a list of numbers of 020,100.
            words += ["--fields", _word(",".join(self.fields))]
        if self.templates and (self.templates / target).is_dir():
            words += ["--templates", _word(self.templates)]
        return " ".join(words)

    def command(self, target: str) -> str:
        """What the headers of a target's files name."""
        is_usual = not self.usual_targets or target.lower() in map(str.lower, self.usual_targets)
        return self.options(target) + ("" if is_usual else f" --target {_word(target)}")


def _word(path: str | Path) -> str:
    """As sh, cmd and PowerShell all read it, where they can, and unable to end a comment."""
    text = Path(shown(Path(path))).as_posix()
    # `./oclc` is a file, and `oclc` a shipped profile.
    if text.startswith("-") or (str(path).startswith(("./", ".\\")) and not Path(text).suffix):
        text = f"./{text}"
    if re.fullmatch(r"[\w./:+-]+", text):
        return text
    if not re.search(r'["$`\\!*<>]', text):
        return printable(f'"{text}"')
    return printable(re.sub(r"(?<=\*)/|>|(?<=<)!", r"''\g<0>", shlex.quote(text)))
