"""The wording of findings and pages: the packaged messages, under the schema's own."""

from functools import cache
from pathlib import Path
from string import Formatter

from marcsmith.spec.folders import named_files
from marcsmith.spec.model import LANGUAGES, Text
from marcsmith.spec.problems import Problem, Problems, Slip
from marcsmith.spec.sources import Reader
from marcsmith.spec.tree import Entries, parse
from marcsmith.support.locations import PACKAGED_SCHEMA


def packaged_message(key: str, language: str, /, **arguments: object) -> str:
    """For what a command says where no schema is loaded, or none would load."""
    file, _, name = key.partition(".")
    return str(_packaged(file)[name][language]).format_map(arguments)


def as_problem(slip: Slip) -> Problem:
    words = packaged_message(f"lint.{slip.rule}", "en", **dict(slip.details))
    return Problem(slip.location, slip.rule, words)


@cache
def _packaged(name: str) -> Entries:
    path = PACKAGED_SCHEMA / "messages" / f"{name}.yaml"
    root = parse(path.read_text(encoding="utf-8"), str(path), Problems())
    assert root is not None
    messages: Entries = root["messages"]
    return messages


def read_messages(folder: Path, reader: Reader) -> dict[str, Text]:
    messages: dict[str, Text] = {}
    for root in dict.fromkeys([PACKAGED_SCHEMA.resolve(), folder.resolve()]):
        for name, path in named_files(root / "messages").items():
            for key, node in reader.read(path, "messages-file").get("messages", {}).items():
                packaged = messages.get(f"{name}.{key}")
                wording = {}
                for language in LANGUAGES:
                    written = node.get(language)
                    fault = _fault(written, packaged) if written else ""
                    if fault:
                        reader.problems.add(written.at, "invalid-message", fault)
                    elif not (written or packaged or node.damaged):
                        reader.problems.add(node.at, "missing-language", f'"{language}" is missing')
                    fallback = packaged[language] if packaged else ""
                    wording[language] = str(written) if written and not fault else fallback
                messages[f"{name}.{key}"] = Text(wording["en"], wording["fr"])
    return messages


def _fault(wording: str, packaged: Text | None) -> str:
    """A message is filled in by name, and only with what the code that says it supplies."""
    try:
        names = _placeholders(wording)
    except ValueError as error:
        return f"{error}; write a brace itself twice"
    supplied = _placeholders(packaged.en + packaged.fr) if packaged else names
    for name in sorted(names):
        if not name.isidentifier() or name not in supplied:
            known = ", ".join(f"{{{each}}}" for each in sorted(supplied) if each.isidentifier())
            return f"{{{name}}} is not a placeholder of this message, which has {known or 'none'}"
    return ""


def _placeholders(wording: str) -> set[str]:
    parts = Formatter().parse(wording)
    return {
        name + (f"!{conversion}" if conversion else "") + (f":{spec}" if spec else "")
        for _, name, spec, conversion in parts
        if name is not None
    }
