"""What a value must hold so as to give no error."""

import re
from dataclasses import dataclass, field, replace

from marcsmith.checks.errors_only.grading import Spot, Trail, own_severity
from marcsmith.spec import accepted, patterns
from marcsmith.spec.model import Change, Code, Content, Listed, Position, Schema, Severity, Text
from marcsmith.spec.wording import shown

_NO_LABEL = Text("", "")
_OBSOLETE = (Change(year=None, change="obsolete"),)


@dataclass(slots=True)
class Narrowing:
    """Goes through the contents of one value, or of one rule on it."""

    schema: Schema
    spot: Spot
    trail: Trail
    graded: Severity | None = None
    # Obsolete codes that are errors where an unknown one is not, each after its position if any
    banned: list[tuple[Position | None, tuple[str, ...]]] = field(default_factory=list)

    def content(self, content: Content) -> Content:
        return self.positions(content, self.whole(content))

    def whole(self, content: Content, width: int | None = None, kind: str = "") -> Content:
        """Its positions aside. `kind` is the finding for an unknown code, if not the usual."""
        return self._whole(content, self.spot, width, kind)

    def positions(self, content: Content, whole: Content) -> Content:
        """`whole` with the positions of `content`, each by itself if any has changed."""
        positions, changed = [], False
        for position, values in accepted.checked_positions(content):
            spot = replace(self.spot, start=position.start, stop=position.stop)
            own = _with_former_codes(position.content, values)
            narrowed = self._whole(own, spot, position.width, "", position)
            changed = changed or narrowed is not own
            positions.append(replace(position, content=narrowed, formerly=()))
        return replace(whole, positions=tuple(positions)) if changed else whole

    def _whole(
        self,
        content: Content,
        spot: Spot,
        width: int | None,
        kind: str = "",
        position: Position | None = None,
    ) -> Content:
        """The very same object if all of it stays."""

        def stays(kind: str) -> bool:
            return self.trail.refuses(spot, kind, self.graded)

        if content.lengths and not stays("length"):
            content = replace(content, lengths=())
        if content.pattern is not None and not stays("pattern"):
            content = replace(content, pattern=None, form=None)
        if content.checksum and not stays("check-digit"):
            content = replace(content, checksum=None)
        if not (content.codes or content.codelists):
            return content
        unknown = "unlisted-code" if content.codelists else kind or "undefined-code"
        every = [accepted.code_values(content.codes)]
        every += (self._listed(name, width) for name in content.codelists)
        current = {value for each in every for value in each.current}
        obsolete = [value for each in every for value in each.obsolete if value not in current]
        # A code is unknown or obsolete, never both, so neither finding hides the other.
        beside = self.trail.copy()
        closed = stays(unknown)
        no_obsolete = bool(obsolete) and beside.refuses(spot, "obsolete-code", self.graded)
        self.trail.passed += [each for each in beside.passed if each not in self.trail.passed]
        if no_obsolete and not (closed and current):
            filling = (each * (width or 1) if len(each) == 1 else each for each in obsolete)
            unwanted = (v for v in filling if not (content.also and re.fullmatch(content.also, v)))
            self.banned.append((position, tuple(unwanted)))
            no_obsolete = False
        if not closed and not content.codelists:
            form = None if content.pattern is None else content.form
            return replace(content, codes=(), also=None, form=form)
        if not (closed and (content.codelists or no_obsolete)):
            return content
        # The engine calls an empty value empty, and not unknown.
        may_be_empty = not width and own_severity(unknown, self.graded) != "error"
        return self._closed(content, width, no_obsolete, may_be_empty)

    def _closed(
        self, content: Content, width: int | None, no_obsolete: bool, may_be_empty: bool
    ) -> Content:
        """With the codes of its lists as its own."""
        codes = [each for each in content.codes if not (no_obsolete and each.obsolete)]
        choices = [content.also] if content.also else []
        for name in content.codelists:
            codelist, values = self.schema.codelists[name], self._listed(name, width)
            own = values.current if no_obsolete else values.all
            codes.append(Listed(code=name, values=own + ("",) * may_be_empty, label=codelist.label))
            stems = [each.rstrip(" ") if width else each for each in own]
            if codelist.suffix and own:
                choices.append(f"{patterns.one_of(stems)}({codelist.suffix}){' *' * bool(width)}")
            elif width and (short := [each for each in stems if len(each) < width]):
                # The field may end within the position.
                choices.append(f"{patterns.one_of(short)} *")
        return replace(content, codes=tuple(codes), codelists=(), also="|".join(choices) or None)

    def _listed(self, name: str, width: int | None) -> accepted.Values:
        values = accepted.code_values(self.schema.codelists[name].codes)
        if width is None:
            return values
        current, obsolete = (
            tuple(each.ljust(width) for each in own if len(each) <= width)
            for own in (values.current, values.obsolete)
        )
        return accepted.Values(current, obsolete)


def _with_former_codes(content: Content, values: accepted.Values) -> Content:
    """With the obsolete codes that other positions and former meanings lend to a position."""
    own = set(accepted.code_values(content.codes).all)
    former = [
        Code(code=shown(each), values=(each,), label=_NO_LABEL, history=_OBSOLETE)
        for each in values.obsolete
        if each not in own
    ]
    return replace(content, codes=(*content.codes, *former)) if former else content
