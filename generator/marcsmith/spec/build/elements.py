"""What all elements share: texts, history and patterns."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date
from typing import Any, TypeVar

from marcsmith.spec import patterns
from marcsmith.spec.backtracking import ENDLESS, backtracks, unambiguous
from marcsmith.spec.merge import ADDED_TO, INDICATORS, SETS, Replacement, history_of
from marcsmith.spec.model import LANGUAGES, Change, CodeList, Element, Location, Repair, Text
from marcsmith.spec.resolve import Resolver
from marcsmith.spec.tree import Entries, Word, is_true, listed

_PART_KEYS = {*INDICATORS, *SETS, *ADDED_TO}
_HARMLESS_TO_EXAMPLES = ("missing-language", "history-order")
# An update is announced a year or two before it takes effect.
_YEARS_AHEAD = 5
_LANGUAGE_NAMES = {"en": "English", "fr": "French"}

AnElement = TypeVar("AnElement", bound=Element)


@dataclass
class Context:
    resolver: Resolver
    languages: tuple[str, ...]
    profile_by_file: Mapping[str, str]
    # `repairs.repairs`, which is built on this module and on those that import it
    build_repairs: "Callable[[Context, Entries, str], tuple[Repair, ...]]"
    codelists: dict[str, CodeList] = field(default_factory=dict)
    # By the id of their node, which is kept so that the id stays its own. Most are shared.
    texts: dict[int, tuple[object, Text]] = field(default_factory=dict)
    # Counts the gaps that reported problems have left, so that a caller can see if it met one.
    gaps: int = 0
    # While a rule is `excused`, what would have been reported.
    misfits: list[str] | None = None

    @contextmanager
    def excused(self, source: Location, severity: str | None) -> Iterator[list[str]]:
        """A profile may take away what a warning or a notice of the standard is about.

        That is no fault of the profile. The caller drops the rule if the list is not empty.
        """
        misfits, before = list[str](), self.misfits
        is_standard = self.profile_by_file and source.file not in self.profile_by_file
        if is_standard and severity in ("warning", "notice"):
            self.misfits = misfits
        try:
            yield misfits
        finally:
            self.misfits = before

    def report(self, at: Location, rule: str, message: str) -> None:
        if self.misfits is not None:
            self.misfits.append(message)
            return
        self.resolver.problems.add(at, rule, message)
        self.gaps += rule not in _HARMLESS_TO_EXAMPLES

    def repairs(self, owner: Entries, key: str) -> tuple[Repair, ...]:
        return self.build_repairs(self, owner, key) if key in owner else ()

    def require(self, node: Entries, key: str, what: str) -> None:
        if key not in node and not node.damaged:
            self.report(node.at, "missing-key", f'{what} needs "{key}"')


def text(context: Context, node: Word | Entries, title: bool = False) -> Text:
    """`title` lets a plain string stand for both languages, as the title of a work does."""
    if id(node) not in context.texts:
        context.texts[id(node)] = (node, _text(context, node, title))
    return context.texts[id(node)][1]


def _text(context: Context, node: Word | Entries, title: bool) -> Text:
    lenient = node.at.file in context.profile_by_file
    if isinstance(node, Word):
        if len(context.languages) > 1 and not (title or lenient):
            context.report(node.at, "missing-language", "write this as {en: ..., fr: ...}")
        only = context.languages[0] if len(context.languages) == 1 else None
        return Text(node.strip(), node.strip(), written_in=only)
    written = {language: node[language].strip() for language in LANGUAGES if language in node}
    if not node.damaged and not (lenient and written):
        for language in (each for each in context.languages if each not in written):
            message = f'the {_LANGUAGE_NAMES[language]} ("{language}") is missing'
            context.report(node.at, "missing-language", message)
    first = next(iter(written.values()), "")
    return Text(
        written.get("en", first),
        written.get("fr", first),
        is_true(node.get("machine_translated")),
        next(iter(written)) if len(written) == 1 else None,
    )


def optional_text(context: Context, node: Entries, key: str) -> Text | None:
    return text(context, node[key]) if key in node else None


def optional_flag(node: Mapping[str, Any], key: str) -> bool | None:
    return is_true(node[key]) if key in node else None


def words(node: Any) -> tuple[str, ...]:
    return tuple(map(str, listed(node)))


def pattern(context: Context, node: Mapping[str, Any], key: str) -> str | None:
    if key not in node:
        return None
    try:
        written = patterns.normalized(str(node[key]))
    except patterns.PatternError as error:
        context.report(node[key].at, "unportable-pattern", str(error))
        return None
    if not backtracks(written):
        return written
    if linear := unambiguous(written):
        context.resolver.problems.warn(node[key].at, "backtracking", pattern=written, other=linear)
        return linear
    context.resolver.problems.warn(node[key].at, ENDLESS, pattern=written)
    # Not even an example may be tried against it.
    context.gaps += 1
    return written


def members(context: Context, node: Entries, key: str) -> Iterator[tuple[Word, Entries]]:
    """The entries of a set of parts."""
    if key not in node:
        return
    context.gaps += node[key].damaged
    for name, member in node[key].items():
        if name != "without":
            yield name, member
        elif not (node.damaged or node[key].damaged):
            for unmet in listed(member):
                report_unmet(context, unmet)


def report_unmet(context: Context, name: Word) -> None:
    context.report(name.at, "unknown-key", f'there is no "{name}" to go without')


def shared(context: Context, node: Entries, what: str, title: bool = False) -> dict[str, Any]:
    """The arguments that every element takes."""
    context.gaps += node.damaged
    context.require(node, "label", what)
    return {
        "label": text(context, node["label"], title) if "label" in node else Text(what, what),
        "definition": optional_text(context, node, "definition"),
        "history": _history(context, node),
        "profile": profile_of(context, node),
        "source": node.at,
        "layers": (*node.beneath, node.at),
    }


def profile_of(context: Context, node: Entries) -> str | None:
    if not context.profile_by_file:
        return None
    files = {value.at.file for key, value in node.items() if key not in _PART_KEYS}
    names = [name for file, name in context.profile_by_file.items() if file in files]
    return names[-1] if names else None


def formerly(
    context: Context, node: Entries, build: Callable[[Entries], AnElement]
) -> tuple[AnElement, ...]:
    if "formerly" not in node:
        return ()
    built = tuple(build(each) for each in node["formerly"])
    for tree, former in zip(node["formerly"], built, strict=True):
        if not former.obsolete and not tree.damaged:
            message = 'the history of a former meaning ends with "change: obsolete"'
            context.report(tree.at, "history-order", message)
    return built


def _history(context: Context, owner: Entries) -> tuple[Change, ...]:
    nodes = history_of(owner)
    if not nodes:
        return ()
    if isinstance(own := owner.get("history"), Replacement) and own:
        _check_nothing_erased(context, own)
    changes, latest = [], 0
    for node in nodes:
        year = int(node["year"]) if "year" in node else None
        if year is not None and year < latest:
            message = f"{year} comes after {latest}; history runs from old to new"
            context.report(node.at, "history-order", message)
        if year is not None and year > date.today().year + _YEARS_AHEAD:
            context.resolver.problems.warn(node.at, "future-year", year=year)
        latest = year or latest
        scopes = [context.resolver.scope(name) for name in listed(node.get("scope"))]
        was = node.get("was", {})
        changes.append(
            Change(
                year=year,
                change=str(node.get("change", "changed")),  # type: ignore[arg-type]
                scopes=tuple(text(context, scope) for scope in scopes if scope is not None),
                note=optional_text(context, node, "note"),
                label_was=optional_text(context, was, "label"),
                repeatable_was=optional_flag(was, "repeatable"),
                inferred=is_true(node.get("inferred")),
                successors=words(node.get("successor")),
                repairs=context.repairs(node, "repair"),
                source=node.at,
            )
        )
    return tuple(changes)


def _check_nothing_erased(context: Context, own: Replacement) -> None:
    """A history that starts after the inherited one ends, and not with `new`, only continues it."""
    years = [each["year"] for each in own.replaced if "year" in each]
    if years and own[0].get("change") != "new" and own[0].get("year", "") > years[-1]:
        erased = ", ".join(dict.fromkeys(years))
        context.resolver.problems.warn(own[0].at, "erased-history", years=erased)
