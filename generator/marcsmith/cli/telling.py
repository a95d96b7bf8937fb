"""What the commands say of their own work, in the words of messages/commands.yaml and lint.yaml.

`validate` imports this module and seldom needs it, so YAML is imported on first use.
"""

import sys
from collections.abc import Iterable
from typing import TYPE_CHECKING

from marcsmith.support.errors import MarcsmithError

if TYPE_CHECKING:
    from marcsmith.spec.problems import Slip


def say(key: str, lang: str, /, **arguments: object) -> str:
    from marcsmith.spec.messages import packaged_message
    from marcsmith.spec.wording import printable

    shown = {name: printable(str(value)) for name, value in arguments.items()}
    return packaged_message(key if "." in key else f"commands.{key}", lang, **shown)


def tell(key: str, lang: str, /, **arguments: object) -> None:
    print(say(key, lang, **arguments), file=sys.stderr)


def tell_of(error: MarcsmithError, lang: str = "en") -> None:
    """The problems of a schema each start with their place."""
    if hasattr(error, "slips"):
        print(*worded(error.slips, lang), error, sep="\n", file=sys.stderr)
    else:
        print(f"marcsmith: {error}", file=sys.stderr)


def counted(number: int, noun: str, lang: str) -> str:
    singular = number == 1 or (number == 0 and lang == "fr")
    digits = f"{number:,}" if lang == "en" else number
    return say(noun if singular else f"{noun}s", lang, number=digits)


def worded(slips: Iterable["Slip"], lang: str) -> list[str]:
    return [
        say("slip", lang, file=slip.location.file, line=slip.location.line, rule=slip.rule)
        + f" {say(f'lint.{slip.rule}', lang, **dict(slip.details))}"
        for slip in slips
    ]
