"""Tables as Python expressions."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import count, groupby

from marcsmith.targets.tables import Codes, Table

_SHORTEST_NUMBER_RANGE = 10
_SHORTEST_SHARED = 40


def python(value: object, names: Mapping[str, str] | None = None) -> str:
    """`names` has the constants to write in place of tables, by the text of those."""
    match value:
        case str():
            # `str` drops the subclass of the loader; `repr` escapes whatever is not printable.
            return repr(str(value))
        case Table():
            if names and value.name and (name := names.get(python(value))):
                return name
            entries = (f"{key}={python(each, names)}" for key, each in value.entries.items())
            return f"{value.type}({', '.join(entries)})"
        case Codes() if all(len(each) == 1 for each in value):
            return python("".join(value))
        case (int(first), _, *_, int(last)) if value == tuple(range(first, last + 1)):
            return f"range({first}, {last + 1})"
        case tuple():
            items = (
                [*_runs(value)] if isinstance(value, Codes) else [python(v, names) for v in value]
            )
            return f"({', '.join(items)}{',' * (len(items) == 1)})"
        case Mapping():
            return f"{{{', '.join(f'{python(k)}: {python(v, names)}' for k, v in value.items())}}}"
    return repr(value)


def _runs(values: Codes) -> Iterator[str]:
    def run_of(numbered: tuple[int, str]) -> object:
        index, value = numbered
        return (len(value), int(value) - index) if re.fullmatch("[0-9]{1,9}", value) else value

    for _, numbered in groupby(enumerate(values), run_of):
        run = [python(value) for _, value in numbered]
        yield from [f"*numbers({run[0]}, {run[-1]})"] if len(run) >= _SHORTEST_NUMBER_RANGE else run


def shared_names(value: object) -> dict[str, str]:
    """By its text, a constant's name for each table that is used more than once."""
    named = [
        (python(each), each.name)
        for each in _within(value)
        if isinstance(each, Table) and each.name
    ]
    uses = Counter(text for text, _ in named)
    names: dict[str, str] = {}
    for text, label in named:
        if uses[text] > 1 and len(text) >= _SHORTEST_SHARED and text not in names:
            plain = unicodedata.normalize("NFKD", label).encode("ascii", "ignore").decode()
            name = "_" + "_".join(re.findall("[A-Z0-9]+", plain.upper()) or ["SHARED"])
            numbered = (f"{name}_{number}" if number > 1 else name for number in count(1))
            names[text] = next(each for each in numbered if each not in names.values())
    return names


def imports(value: object, *always: str) -> list[str]:
    found = set(always)
    for each in _within(value):
        if isinstance(each, Table):
            found.add(each.type)
        elif isinstance(each, Codes) and python(each).count("*numbers("):
            found.add("numbers")
    return sorted(found)


def _within(value: object) -> Iterator[object]:
    yield value
    value = value.entries if isinstance(value, Table) else value
    value = tuple(value.values()) if isinstance(value, Mapping) else value
    if isinstance(value, tuple | list) and not isinstance(value, Codes):
        for each in value:
            yield from _within(each)


def comment(text: str) -> str:
    """Text that cannot leave the comment that it stands in."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)
