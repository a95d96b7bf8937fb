"""Whether the history of an element tells of a change that it has undergone."""

from functools import cached_property

from marcsmith.diff.difference import Difference
from marcsmith.spec.model import Element, Schema

# The changes that `--as-of` undoes, if an entry dates them
_DATED = ("new", "removed", "renamed", "repeatability", "obsolete", "reinstated")


class History:
    def __init__(self, old: Schema, new: Schema) -> None:
        self.old = old
        # Between two years, history is all that the changes come from.
        self.applies = old.as_of is None and new.as_of is None

    @cached_property
    def latest_year(self) -> int:
        """Whatever is added to the old schema cannot be older than that schema."""
        fields = [field for format in self.old.formats.values() for field in format.fields]
        elements = [each for field in fields for each in (field, *field.subfields)]
        return max((change.year or 0 for each in elements for change in each.history), default=0)

    def lacks_entry(self, found: Difference, old: Element | None, new: Element | None) -> bool:
        """Code lists and profiles keep no history, and a removed element has lost its own."""
        is_local = any(each.profile for each in (old, new) if each)
        if not (self.applies and found.address.tag and found.change in _DATED) or is_local:
            return False
        years = [
            change.year
            for change in (new.history if new else ())
            if change.year and not (old and change in old.history)
        ]
        if new and not old:
            return not new.obsolete and not any(year >= self.latest_year for year in years)
        return not years
