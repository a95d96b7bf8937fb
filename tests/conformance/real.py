"""The real records of ../shared/records in MARC-in-JSON, and records that are made from them."""

from contextlib import suppress

from marcsmith.records.model import Frame, Refusal
from marcsmith.records.source import Source, decode
from marcsmith.spec.model import LEADER
from tests.conformance.drafts import RecordDrafts
from tests.support.standard import marc21


def read(path):
    """With our own readers. What they could not read of a record is left out of it."""
    with path.open("rb") as file, suppress(Refusal):
        source = Source(file, marc21())
        for frame in (each for each in source if isinstance(each, Frame)):
            record = decode(frame, source.dialect)
            fields = [{each[0]: _body(*each[1:])} for each in record.fields if each[1:] != (None,)]
            yield {"fields": fields} | ({"leader": record.leader} if record.leader else {})


def _body(*parts):
    if len(parts) == 1:
        return parts[0]
    first, second, subfields = parts
    body = {"ind1": first, "ind2": second, "subfields": [{c: value} for c, value in subfields]}
    return {key: value for key, value in body.items() if value is not None}


class Mender:
    """One error is enough for a verdict, and so hides what a target makes of the rest."""

    def __init__(self, generated):
        self.generated = generated
        self.drafts = {name: RecordDrafts(f) for name, f in generated.schema.formats.items()}
        self.bare = {name: each.record() for name, each in self.drafts.items()}

    def mended(self, case):
        """Without what is at fault, and with what is missing."""
        for _ in range(3):
            if not case.breaches:
                break
            faults = [each.fault for each in case.breaches]
            faulty = {each.field_index for each in faults}
            fields = [f for index, f in enumerate(case.record["fields"]) if index not in faulty]
            missing = {
                tag for f in faults if f.rule == "missingField" for tag in f.allowed[:1] or [f.tag]
            }
            fields += map(self.drafts[case.format].plain_field, sorted(missing))
            leader = self._leader(case)
            case = self.generated.case({"leader": leader, "fields": fields})
        return case

    def _leader(self, case):
        leader, right = case.record.get("leader"), self.bare[case.format]["leader"]
        for fault in (each.fault for each in case.breaches if each.fault.tag == LEADER):
            if not fault.position:
                return right
            start = int(fault.position[:2])
            stop = start + len(fault.value)
            leader = leader[:start] + right[start:stop] + leader[stop:]
        return leader

    def isolated(self, case):
        """Each field that is at fault, alone in a bare record with this one's mended leader."""
        indexes = {each.fault.field_index for each in case.breaches} - {None}
        for field in (case.record["fields"][index] for index in sorted(indexes)):
            others = [f for f in self.bare[case.format]["fields"] if f.keys() != field.keys()]
            yield {"leader": self._leader(case), "fields": [*others, field]}
