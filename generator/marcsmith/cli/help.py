"""`--help`, in the words of messages/help.yaml, which is read only when help is asked for.

The text of a flag is under `COMMAND-FLAG`, or under `FLAG` where commands share it.
"""

import argparse
from collections.abc import Sequence

from marcsmith.cli import project
from marcsmith.support.languages import LANGUAGES


class Parser(argparse.ArgumentParser):
    # What `--lang` says, even for a command that has no such flag
    lang: str | None = None

    def format_help(self) -> str:
        lang, command = self.lang or project.language(), self.prog.split()[-1]
        summary = _text(lang, f"command-{command}") or ""
        self.description = f"{summary[:1].upper()}{summary[1:]}."
        self.epilog = _text(lang, f"command-{command}-examples") or self.epilog
        self._positionals.title = _text(lang, "title-arguments")
        self._optionals.title = _text(lang, "title-options")
        for action in self._actions:
            name = (action.option_strings or [action.dest])[-1].lstrip("-")
            action.help = _text(lang, f"{command}-{name}") or _text(lang, name) or action.help
            if isinstance(action.metavar, str):
                action.metavar = _text(lang, f"word-{action.metavar.lower()}") or action.metavar
            for choice in getattr(action, "_choices_actions", ()):
                choice.help = _text(lang, f"command-{choice.dest}")
        formatter = argparse.RawDescriptionHelpFormatter(self.prog)
        usage = f"{_text(lang, 'title-usage')} "
        formatter.add_usage(self.usage, self._actions, self._mutually_exclusive_groups, usage)
        self.usage, self.formatter_class = argparse.SUPPRESS, type(formatter)
        return f"{formatter.format_help()}\n{super().format_help()}"


def _text(lang: str, key: str) -> str | None:
    from marcsmith.spec.messages import packaged_message
    from marcsmith.targets import TARGETS

    try:
        return packaged_message(f"help.{key}", lang, targets=", ".join(TARGETS))
    except KeyError:
        return None


def without_language(words: Sequence[str]) -> tuple[list[str], str | None]:
    """A request for help takes `--lang` wherever it stands."""
    flags = words[: [*words, "--"].index("--")]
    if "--help" in flags or "-h" in flags:
        for index, word in enumerate(flags):
            flag, equals, value = word.partition("=")
            lang = (value if equals else "".join(flags[index + 1 : index + 2])).lower()
            if flag == "--lang" and lang in LANGUAGES:
                return [*words[:index], *words[index + (1 if equals else 2) :]], lang
    return [*words], None
