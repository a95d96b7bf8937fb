"""Input conventions."""

from string import ascii_lowercase

from marcsmith.spec.build import elements
from marcsmith.spec.build.conditions import Scope, conditions, place
from marcsmith.spec.build.content import expand
from marcsmith.spec.build.elements import Context
from marcsmith.spec.model import Convention, Nonfiling, TextCheck
from marcsmith.spec.tree import Entries, listed


def conventions(context: Context, owner: Entries) -> tuple[Convention, ...]:
    # A convention is shared among fields, so it may name subfields that this one lacks.
    scope = Scope("a convention", ("indicator1", "indicator2", "subfield", "position"))
    nodes = owner.get("conventions", ())
    for node in nodes:
        if "without" in node and not (node.damaged or owner.damaged):
            elements.report_unmet(context, node["without"])
    return tuple(
        Convention(
            when=conditions(context, node, scope),
            check=_text_check(context, node["check"]) if "check" in node else None,
            nonfiling=_nonfiling(node["nonfiling"]) if node.get("nonfiling") else None,
            **elements.shared(context, node, "a convention"),
        )
        for node in nodes
        if "without" not in node
    )


def _text_check(context: Context, node: Entries) -> TextCheck:
    if "matches" not in node:
        context.require(node, "avoids", 'without "matches", "check"')
    of = [code for name in listed(node.get("of")) for code in expand(name)]
    return TextCheck(
        look_at=str(node.get("look_at", "each")),  # type: ignore[arg-type]
        of=tuple(of or ascii_lowercase),
        matches=elements.pattern(context, node, "matches"),
        avoids=elements.pattern(context, node, "avoids"),
    )


def _nonfiling(node: Entries) -> Nonfiling:
    articles = node.get("articles", {})
    return Nonfiling(
        indicator=int(node.get("indicator", 1)),
        subfield=str(node.get("subfield", "")),
        language=place(node["language"]) if "language" in node else None,
        articles={str(language): elements.words(each) for language, each in articles.items()},
        exceptions=elements.words(node.get("exceptions")),
    )
