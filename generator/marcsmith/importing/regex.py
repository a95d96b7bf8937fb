"""From ECMAScript's regular expressions, which match anywhere, to our whole-value patterns."""

import re

from marcsmith.spec import patterns
from marcsmith.spec.patterns import Characters, Choice, Node, PatternError, Repeat

# ECMAScript's white space, less the two control characters that XML cannot hold
_SPACES = r" \t\n\r" + "\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff"
_CLASSES = {"d": "0-9", "w": "A-Za-z0-9_", "s": _SPACES}
_TOKEN = re.compile(
    r"\\u[0-9A-Fa-f]{4}|\\x[0-9A-Fa-f]{2}|\\.?|\(\?:|\(\?<[A-Za-z_]\w*>"
    r"|(?:[?*+]|\{[0-9]+(?:,[0-9]*)?\})\??|.",
    re.DOTALL,
)
_CLASS = re.compile(r"\[(\^?)((?:\\.|[^\]\\])*)\]", re.DOTALL)
_CLASS_TOKEN = re.compile(r"\\u[0-9A-Fa-f]{4}|\\x[0-9A-Fa-f]{2}|\\.|.", re.DOTALL)
_ANYTHING = Repeat(Characters((), negated=True), 0, None)
# Characters of a private use plane hold the place of the anchors while the rest is parsed.
_START, _END = "\U0010fffc", "\U0010fffd"


def whole_value_pattern(expression: str, width: int | None = None) -> str:
    """`width` is that of every value, if known. Raises `PatternError` outside our subset."""
    branches = []
    for branch in _ungrouped(patterns.parse(_respelt(expression))):
        opens, closes = branch[:1] == _anchor(_START), branch[-1:] == _anchor(_END)
        items = branch[opens : len(branch) - closes]
        fills = width is not None and sum(map(shortest, items)) >= width
        before = () if opens or fills else (_ANYTHING,)
        after = () if closes or fills else (_ANYTHING,)
        branches.append((*before, *items, *after))
    pattern = patterns.write(Choice(_ungrouped(Choice(tuple(branches)))))
    if _START in pattern or _END in pattern:
        raise PatternError("an anchor stands inside it")
    return pattern or ".{0}"


def _anchor(mark: str) -> tuple[Node, ...]:
    return (Characters(((mark, mark),)),)


def _ungrouped(choice: Choice) -> tuple[tuple[Node, ...], ...]:
    match choice.branches:
        case ((Choice() as inner,),):
            return _ungrouped(inner)
    return choice.branches


def shortest(node: Node) -> int:
    if isinstance(node, Choice):
        return min(sum(map(shortest, branch)) for branch in node.branches)
    return node.min * shortest(node.item) if isinstance(node, Repeat) else 1


def _respelt(expression: str) -> str:
    pieces, index = [], 0
    while index < len(expression):
        if found := _CLASS.match(expression, index):
            pieces.append(_character_class(found[1], found[2]))
        else:
            found = _TOKEN.match(expression, index)
            assert found is not None
            pieces.append(_token(found[0]))
        index = found.end()
    return "".join(pieces)


def _token(token: str) -> str:
    if token.startswith("("):
        return "("
    if token.startswith("\\") and (members := _CLASSES.get(token[1:].lower())):
        return f"[{'^' * token[1].isupper()}{members}]"
    if character := _escaped(token):
        return patterns.literal(character)
    # Laziness makes no difference to whether a value matches.
    if len(token) > 1 and token.endswith("?"):
        return token[:-1]
    return {"^": _START, "$": _END}.get(token, token)


def _character_class(negation: str, inside: str) -> str:
    if (negation, inside) in (("", r"\s\S"), ("", r"\S\s"), ("^", "")):
        return "."
    members = []
    for token in _CLASS_TOKEN.findall(inside):
        if character := _escaped(token) or (token if token == "[" else None):
            members.append("\\" + character if character in "\\[]^-" else character)
        else:
            members.append(_CLASSES.get(token[1:], token))
    return f"[{negation}{''.join(members)}]"


def _escaped(token: str) -> str | None:
    """The character that an escape stands for, where it is no class and no control."""
    if not token.startswith("\\") or len(token) == 1:
        return None
    if len(token) == 2:
        return None if token[1].isalnum() else token[1]
    if 0xD800 <= (number := int(token[2:], 16)) <= 0xDFFF:
        raise PatternError("it has half of a surrogate pair")
    return chr(number)
