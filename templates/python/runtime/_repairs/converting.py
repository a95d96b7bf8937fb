"""Makes new fields out of an old one, or out of some of its subfields. Alternates follow."""

import re
from collections.abc import Sequence
from unicodedata import normalize

from .._checks.alternates import Link, link_in
from .._checks.format import Field, Format, Subfields
from .._tables import Data, NewField, Nonfiling, Repair
from .draft import Draft, Edit

DataField = tuple[str, str | None, str | None, Subfields]


def convert(draft: Draft, format: Format, repair: Repair, index: int, whole: bool) -> Edit:
    """Without `whole`, the old field stays, less the subfields that were moved."""
    conversion = _Conversion(draft, format, index)
    moved = None if whole else {code for new in repair.fields for code in new.subfields}
    return Edit(repair.name, *conversion.run(repair.fields, moved))


class _Conversion:
    def __init__(self, draft: Draft, format: Format, index: int) -> None:
        self.draft, self.format = draft, format
        field = draft.fields[index]
        assert len(field) == 4
        # The field and then its alternates, each with its index
        self.old: list[tuple[int, DataField]] = [(index, field)]
        # The last number that was given to a link
        self.last = 0
        self.link = link = self.link_of(field)
        if link and link.tag in format.alternates and link.number != format.alternates[link.tag][1]:
            self.old += [
                (number, each)
                for number, each in enumerate(draft.fields)
                if each[0] == link.tag and len(each) == 4
                if (back := self.link_of(each)) and back[2:] == (field[0], link.number)
            ]

    def link_of(self, field: Field) -> Link | None:
        if len(field) == 4:
            for code in self.format.link_codes:
                if found := link_in(code, field[3]):
                    return found
        return None

    def run(
        self, recipes: Sequence[NewField], moved: set[str] | None
    ) -> tuple[tuple[Field, ...], tuple[Field, ...]]:
        draft, olds = self.draft, [field for _, field in self.old]
        # A new field, then what each alternate becomes
        groups: list[list[DataField | None]] = []
        if moved is not None:
            groups.append(
                [self.made(field, NewField(field[0], without=[*moved])) for field in olds]
            )
        for recipe in recipes:
            group = [self.made(field, recipe) for field in olds]
            # An alternate has words that the field already there may lack.
            if group[0] and not (self.is_there(group[0]) and (groups or len(olds) == 1)):
                groups.append(group)
        after: list[Field] = []
        added: list[DataField] = []
        unused = [index for index, _ in self.old]
        for number, group in enumerate(groups):
            for (index, old), new in zip(self.old, self.linked(group, number == 0), strict=True):
                # It keeps its place if it stays in its block of tags.
                if new and number == 0 and new[0][0] == old[0][0]:
                    draft.recast(index, new)
                    unused.remove(index)
                elif new:
                    added.append(new)
                after += [new] if new else []
        for index in sorted(unused, reverse=True):
            draft.delete(index)
        for new in added:
            draft.insert(self.place_for(new), new)
        return tuple(olds), tuple(after)

    def made(self, old: DataField, recipe: NewField) -> DataField | None:
        """Without a link. None if the old field has nothing for it."""
        links = self.format.link_codes
        own = [each for each in old[3] if each[0] not in links and each[0] not in recipe.without]
        subfields = own
        if wanted := recipe.subfields:
            own = [(wanted[code], value) for code, value in own if code in wanted]
            subfields = own + [(recipe.copy[c], value) for c, value in old[3] if c in recipe.copy]
        if not own:
            return None
        if recipe.start_with:
            other = next(each for each in self.draft.fields if each[0] == recipe.start_with)
            start = [each for each in other[3] if each[0] not in links] if len(other) == 4 else []
            subfields = start + subfields
        for code in recipe.join:
            subfields = _joined(subfields, code)
        return recipe.tag, recipe.indicator1 or old[1], recipe.indicator2 or old[2], subfields

    def linked(self, group: list[DataField | None], is_first: bool) -> list[DataField | None]:
        """The first new field takes over the link. Each later one gets a number of its own."""
        link, (new, *alternates) = self.link, group
        if link is None or not (is_first or any(alternates)):
            return group
        number = link.number if is_first else self.free_number(len(link.number))
        if alternates and not (new and any(alternates)):
            number = self.format.alternates[link.tag][1]
        tag = new[0] if new else self.old[0][1][0]
        result: list[DataField | None] = []
        for (_, old), each in zip(self.old, group, strict=True):
            own, is_original = self.link_of(old), not result
            if each and own and not (is_original and alternates and not any(alternates)):
                value, at = own.value, own.subfield_index
                if alternates:
                    script = value[len(f"{own.tag}-{own.number}") :]
                    value = f"{own.tag if is_original else tag}-{number}{script}"
                subfields = [*each[3][:at], (old[3][at][0], value), *each[3][at:]]
                each = (each[0] if is_original else old[0], each[1], each[2], subfields)
            result.append(each)
        return result

    def free_number(self, width: int) -> str:
        links = filter(None, map(self.link_of, self.draft.fields))
        self.last = 1 + max([self.last, *(int(each.number[:9] or 0) for each in links)])
        return str(self.last).zfill(width)

    def is_there(self, new: DataField) -> bool:
        """Letter case, punctuation and an initial article that is not filed on are set aside."""
        own = self.old[0][0]
        return any(
            len(each) == 4 and index != own and self.gist(each) == self.gist(new)
            for index, each in enumerate(self.draft.fields)
            if each[0] == new[0]
        )

    def gist(self, field: DataField) -> object:
        indicators = [field[1], field[2]]
        subfields = [each for each in field[3] if each[0] not in self.format.link_codes]
        table = self.format.fields.get(field[0])
        for each in table.conventions if isinstance(table, Data) else ():
            count = indicators[each.indicator - 1] if isinstance(each, Nonfiling) else None
            if isinstance(each, Nonfiling) and count and count in "0123456789":
                indicators[each.indicator - 1] = None
                subfields = [
                    (code, normalize("NFD", value)[int(count) * (code == each.subfield) :])
                    for code, value in subfields
                ]
        return indicators, [(code, _words(value)) for code, value in subfields]

    def place_for(self, new: DataField) -> int:
        """After the nearest lower tag and its block. Local fields may stand anywhere."""
        keys = [*map(self.sort_key, self.draft.fields)]
        key = self.sort_key(new)
        lower = [(each, index) for index, each in enumerate(keys) if each <= key]
        if not lower:
            return next((index for index, each in enumerate(keys) if each.isdigit()), len(keys))
        nearest, index = max(lower)
        index += 1
        while index < len(keys) and keys[index][:1] == nearest[:1] and keys[index] <= key:
            index += 1
        return index

    def sort_key(self, field: Field) -> str:
        """Alternates come in the order of their partners."""
        link = self.link_of(field) if field[0] in self.format.alternates else None
        return field[0] + link.tag if link else field[0]


def _joined(subfields: list[tuple[str, str]], code: str) -> list[tuple[str, str]]:
    """Those with this code that follow each other become one, with a space between them."""
    joined: list[tuple[str, str]] = []
    for each, value in subfields:
        if joined and each == code == joined[-1][0]:
            start = joined.pop()[1]
            value = start + ("" if start.endswith(" ") or value.startswith(" ") else " ") + value
        joined.append((each, value))
    return joined


def _words(text: str) -> list[str]:
    return [each for each in re.split(r"[\s.,;:]+", normalize("NFC", text).casefold()) if each]
