"""Python expressions as data, and the filters that write them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True, slots=True)
class Name:
    name: str


@dataclass(frozen=True, slots=True)
class Call:
    function: str
    arguments: tuple[object, ...] = ()
    keywords: Mapping[str, object] = field(default_factory=dict)
    starred: bool = False


def call(function: str, /, *arguments: object, **keywords: object) -> Call:
    """A call without the keywords that are false or empty, which are the tables' defaults."""
    return Call(function, arguments, {key: value for key, value in keywords.items() if value})


def python(value: object) -> str:
    match value:
        case str():
            # `str` drops the subclass of the loader; `repr` escapes whatever is not printable.
            return repr(str(value))
        case Name():
            return value.name
        case Call():
            keywords = (f"{key}={python(each)}" for key, each in value.keywords.items())
            arguments = ", ".join([*map(python, value.arguments), *keywords])
            return f"{'*' * value.starred}{value.function}({arguments})"
        case tuple():
            return f"({', '.join(map(python, value))}{',' * (len(value) == 1)})"
        case dict():
            return f"{{{', '.join(f'{python(k)}: {python(v)}' for k, v in value.items())}}}"
        case _:
            return repr(value)


def comment(text: str) -> str:
    """Text that cannot leave the comment that it stands in."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def functions_in(value: object) -> Iterator[str]:
    if isinstance(value, Call):
        yield value.function
        value = (*value.arguments, *value.keywords.values())
    if isinstance(value, dict):
        value = tuple(value.values())
    if isinstance(value, tuple | list):
        for each in value:
            yield from functions_in(each)
