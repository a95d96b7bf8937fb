"""YAML as a tree of text whose nodes remember their file and line.

`safe_load` would read `045` as 37 and `no` as false, and drop a duplicate key in silence.
"""

import re
from collections.abc import Iterable
from typing import Any

import yaml

from marcsmith.spec.model import LANGUAGES, Location
from marcsmith.spec.problems import Problems

MAX_DEPTH = 64

_TOO_DEEP = f"nesting is deeper than the limit of {MAX_DEPTH}"
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NODE_EVENTS = {yaml.ScalarEvent, yaml.MappingStartEvent, yaml.SequenceStartEvent, yaml.AliasEvent}
_TEXT_KEYS = {*LANGUAGES, "label", "definition", "note", "form", "pattern", "also"}
_TEXT_KEYS |= {"examples", "fields", "comment"}
# Two spaces, `#` and a space are taken for a real comment.
_CUT_BY_COMMENT = re.compile(r" #| +#\S")
_BLANK_CODE_AS_COMMENT = re.compile(r"^ +(#+):( |$)", re.MULTILINE)
_INDENTED_WITH_NO_BREAK_SPACE = re.compile("^ *\xa0[ \xa0]*(- |[^ ]+:( |$))", re.MULTILINE)
# A French keyboard or word processor puts one before each colon.
_NO_BREAK_SPACES = "\xa0\u202f"
_SPACED_QUOTED_KEY = re.compile(
    f"""((?:^ *(?:- )?|[{{,] *)(?:"[^"\n]*"|'[^'\n]*')) *[{_NO_BREAK_SPACES}]+ *:""", re.MULTILINE
)
_SPACED_VALUE = re.compile(f":[{_NO_BREAK_SPACES}]")
_PLAIN_SPACE = "after a colon, type a plain space and not a no-break one"
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Word(str):
    at: Location

    def __reduce__(self) -> tuple[Any, ...]:
        return word, (str(self), self.at)


class Items(list[Any]):
    at: Location


class Entries(dict[str, Any]):
    at: Location
    # Something was cut from here for a problem already reported: its absence is no new one.
    damaged = False
    # Where the definitions stand that this one was laid over
    beneath: tuple[Location, ...] = ()


def word(text: str, at: Location) -> Word:
    node = Word(text)
    node.at = at
    return node


def items(members: Iterable[Any], at: Location) -> Items:
    node = Items(members)
    node.at = at
    return node


def entries(members: dict[str, Any], at: Location, damaged: bool = False) -> Entries:
    node = Entries(members)
    node.at = at
    node.damaged = damaged
    return node


def listed(node: Any) -> list[Any]:
    """The language lets a single value stand for a list of one."""
    return [] if node is None else node if isinstance(node, list) else [node]


def is_true(node: object) -> bool:
    return isinstance(node, str) and node.lower() in ("true", "yes")


class _Refused(Exception):
    def __init__(self, at: Location, rule: str, message: str) -> None:
        self.details = (at, rule, message)


def parse(text: str, file: str, problems: Problems, may_be_empty: bool = False) -> Entries | None:
    """The mapping that the text holds, or None after reporting why there is none."""
    try:
        _refuse_control_characters(text, Location(file, 1), count_lines=True)
        if match := _INDENTED_WITH_NO_BREAK_SPACE.search(text):
            at = Location(file, text.count("\n", 0, match.start()) + 1)
            raise _Refused(at, "syntax", "indent with plain spaces, not no-break ones (U+00A0)")
        root = _compose_as_typed(text, file, problems)
    except _Refused as refusal:
        problems.add(*refusal.details)
        return None
    except yaml.YAMLError as error:
        problems.add(*_syntax_problem(error, text, file))
        return None
    for match in _BLANK_CODE_AS_COMMENT.finditer(text):
        at = Location(file, text.count("\n", 0, match.start()) + 1)
        problems.add(at, "unquoted-hash", f'this line is a comment; write "{match[1]}" in quotes')
    if may_be_empty and not root:
        return entries({}, Location(file, 1))
    if not isinstance(root, Entries):
        found = "is empty" if not root else "holds no keys"
        advice = _PLAIN_SPACE if _SPACED_VALUE.search(text) else 'expected "key: value" lines'
        problems.add(Location(file, 1), "syntax", f"the file {found}; {advice}")
        return None
    return root


def _compose_as_typed(text: str, file: str, problems: Problems) -> Any:
    """YAML refuses a no-break space between a quoted key and its colon; `_compose` sees the rest."""
    try:
        return _compose(text, file, problems)
    except yaml.YAMLError:
        spaced = list(_SPACED_QUOTED_KEY.finditer(text))
        if not spaced:
            raise
    for match in spaced:
        problems.warn(Location(file, text.count("\n", 0, match.end()) + 1), "no-break-space")
    return _compose(_SPACED_QUOTED_KEY.sub(r"\1:", text), file, problems)


def _syntax_problem(error: yaml.YAMLError, text: str, file: str) -> tuple[Location, str, str]:
    mark = getattr(error, "problem_mark", None)
    if mark is None:
        return Location(file, 1), "syntax", str(error).splitlines()[0]
    message = str(getattr(error, "problem", "not YAML"))
    # libyaml looks ahead, and can meet its own, higher limit first.
    if "nesting depth" in message:
        return Location(file, mark.line + 1), "too-deep", _TOO_DEEP
    line = "".join(text.splitlines()[mark.line : mark.line + 1])
    context = getattr(error, "context_mark", None)
    if context and context.line != mark.line:
        message += f" (in what starts on line {context.line + 1})"
        if _SPACED_VALUE.search(start := "".join(text.splitlines()[context.line :][:1])):
            line = start
    advice = _advice(message, getattr(error, "context", None) or "", line[: mark.column], line)
    return Location(file, mark.line + 1), "syntax", f"{message}; {advice}" if advice else message


def _advice(message: str, context: str, before_fault: str, line: str) -> str:
    if re.match(r" *\t", line):
        return "indent with spaces, not tabs"
    if _SPACED_VALUE.search(line):
        return _PLAIN_SPACE
    if "mapping values" in message and before_fault.endswith(tuple(_NO_BREAK_SPACES)):
        return 'put a text that contains ": " in quotes, even with a no-break space before it'
    if "escape" in message:
        return "put a text that has a backslash in single quotes"
    if "flow" in context:
        return "close each [ and {, and inside them put a pattern or a # in quotes"
    if "mapping values" in message and ": " in before_fault:
        return 'put a text that contains ": " in quotes'
    if ": " in before_fault:
        return "put the whole value in quotes"
    return (
        "check the indentation of this line" if "block" in context or "mapping" in message else ""
    )


def _refuse_control_characters(text: str, at: Location, count_lines: bool = False) -> None:
    if match := _NOT_XML.search(text):
        line = at.line + (text.count("\n", 0, match.start()) if count_lines else 0)
        message = f"U+{ord(match[0]):04X} cannot stand in a schema, because XML cannot hold it"
        raise _Refused(Location(at.file, line), "control-character", message)


def _compose(text: str, file: str, problems: Problems) -> Any:
    """Builds the tree from events, without recursion, so that deep nesting is refused at once."""
    # YAML also ends a line at U+0085, U+2028 and U+2029.
    lines = text.splitlines()
    places = [Location(file, number + 1) for number in range(len(lines) + 1)]
    documents = items([], places[0])
    parent: Any = documents
    key: Word | None = None
    above: list[tuple[Any, Word | None]] = []
    for event in iter(_LOADER(text).get_event, None):
        if type(event) not in _NODE_EVENTS:
            if isinstance(event, yaml.CollectionEndEvent):
                parent, key = above.pop()[0], None
            continue
        at = places[event.start_mark.line]
        node = _node(event, at)
        if isinstance(parent, Items):
            parent.append(node)
        elif key is not None:
            parent.setdefault(key, node)
        elif isinstance(node, Word):
            if not event.style and node.endswith(tuple(_NO_BREAK_SPACES)):
                problems.warn(at, "no-break-space")
                node = word(node.rstrip(), at)
            if node in parent:
                first = next(each for each in parent if each == node)
                problems.add(at, "duplicate-key", f'"{node}" is also on line {first.at.line}')
            key = node
            continue
        else:
            raise _Refused(at, "syntax", "a key must be a word; put one that has [ or { in quotes")
        if isinstance(node, Word):
            if (key or (above[-1][1] if above else None)) in _TEXT_KEYS:
                _report_cut_text(event, lines, node, problems)
        else:
            above.append((parent, key))
            parent = node
            if len(above) > MAX_DEPTH:
                raise _Refused(at, "too-deep", _TOO_DEEP)
        key = None
    if len(documents) > 1:
        raise _Refused(documents[1].at, "syntax", 'a file holds one document; remove the "---"')
    return documents[0] if documents else None


def _node(event: yaml.NodeEvent, at: Location) -> Word | Items | Entries:
    if event.anchor is not None:
        message = "YAML anchors and aliases are not allowed; define it in common/ and write use:"
        raise _Refused(at, "alias", f"{message}, or put a text that starts with & or * in quotes")
    if tag := getattr(event, "tag", None):
        raise _Refused(at, "tag", f'YAML tags ("{tag}") are not allowed; every value is text')
    if isinstance(event, yaml.ScalarEvent):
        if event.style == '"':
            _refuse_control_characters(event.value, at)
        return word(event.value, at)
    return items([], at) if isinstance(event, yaml.SequenceStartEvent) else entries({}, at)


def _report_cut_text(event: Any, lines: list[str], node: Word, problems: Problems) -> None:
    end = event.end_mark
    if event.style or end.line >= len(lines):
        return
    if _CUT_BY_COMMENT.match(lines[end.line], end.column):
        message = f'" #" starts a comment, so the text ends at "{node[-30:]}"; put it in quotes'
        problems.add(node.at, "unquoted-hash", message)
