"""From frames to mended frames. No outcome depends on another frame than its own."""

from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from typing import TYPE_CHECKING, NamedTuple

from marcsmith.records.model import (
    LEADER,
    LEADER_LENGTH,
    ONCE_A_FILE,
    Dialect,
    Field,
    Frame,
    ReadFault,
)
from marcsmith.records.raw import AnyRecord, RawBatch, RawRecord
from marcsmith.records.revision import Revision, Unwritable, as_raw
from marcsmith.records.source import decode
from marcsmith.records.standard import MARC8
from marcsmith.records.writing import WRITABLE, as_rewritten, rewritten
from marcsmith.support.errors import MarcsmithError
from marcsmith.validation.checker import Checker
from marcsmith.validation.mendable import LENGTHS, OWN_REPAIRS, UTF_8, obstacle
from marcsmith.validation.verdict import ERROR, WARNING, AnyFault, Verdict
from marcsmith.validation.wording import Wording

if TYPE_CHECKING:
    from marcsmith_rules._interface.engine import Fault, Mended

# The name of a repair, the fields as they were, and the fields as they are
Edit = tuple[str, Sequence[Field], Sequence[Field]]


class Outcome(NamedTuple):
    record: AnyRecord
    # Those that remain
    faults: Sequence[AnyFault]
    edits: Sequence[Edit] = ()
    # The mended frame, where there is one
    data: bytes | None = None
    # Why the record was left as it was: a key of fixing.yaml, and the same in words
    reason: str | None = None
    message: str = ""
    # The repairs that were not asked for, once for each finding that they would mend
    offers: Sequence[str] = ()


def repair_labels(wording: Wording) -> dict[str, str]:
    labels = {name: each["label"] for name, each in wording.engine.repairs(wording.lang).items()}
    return labels | {name: wording.say(f"fixing.repair-{name}") for name in (LENGTHS, UTF_8)}


def chosen_repairs(wording: Wording, also: Sequence[str], skip: Sequence[str]) -> frozenset[str]:
    known = sorted(repair_labels(wording))
    for name in (each for each in (*also, *skip) if each not in known):
        choices = ", ".join(get_close_matches(name, known, 1) or known)
        raise MarcsmithError(
            wording.say("fixing.unknown", name=wording.visible(name), names=choices)
        )
    return frozenset({*wording.engine.chosen_repairs(), LENGTHS, *also} - {*skip})


class Fixer:
    def __init__(self, checker: Checker, names: frozenset[str]) -> None:
        known = checker.engine.repairs("en")
        on_notices = any(known[name]["on_notices"] for name in names & known.keys())
        options = checker.options._replace(level="notice" if on_notices else WARNING)
        self.checker = checker = Checker(options, checker.rules, marks=False)
        self.engine, self.wording, self.names = checker.engine, checker.wording, names
        ignored = checker.is_ignored
        self.counts = ignored and (lambda fault: not ignored(fault))
        claim = checker.standard.encoding
        self.claim = claim if claim and claim.tag == LEADER else None

    def fix(self, frames: Sequence[Frame], dialect: Dialect) -> Iterator[tuple[int, Outcome]]:
        """By index and in order. A record with nothing to mend or report is left out."""
        in_marc8: dict[int, Verdict] = {}

        def see(index: int, record: AnyRecord) -> None:
            if self.says_marc8(record.leader):
                in_marc8[index] = Verdict(record=record)

        verdicts = self.checker.check(frames, dialect, see if UTF_8 in self.names else None)
        verdicts = in_marc8 | {index: each for index, each in verdicts.items() if each.record}
        mended = self.mend_together({i: verdicts[i] for i in verdicts.keys() - in_marc8.keys()})
        for index in sorted(verdicts):
            _, faults, record = verdicts.pop(index)[:3]
            assert record is not None
            yield index, self.outcome(
                frames[index], dialect, record, faults, mended.pop(index, None)
            )

    def mend_together(self, verdicts: dict[int, Verdict]) -> dict[int, "Mended"]:
        """What came by the fast path is checked again by it, since that takes most of the time."""
        mendings, drafts = {}, {}
        for index, verdict in verdicts.items():
            old = verdict.record
            if not isinstance(old, RawRecord):
                continue
            faults = [each for each in verdict.faults if not isinstance(each, ReadFault)]
            if mending := self.engine.begin_mending(old.leader, old.fields, faults, self.names):
                mendings[index], draft = mending, mending.draft
                revision = Revision(old, draft.leader or "", draft.fields, draft.origins)
                is_alike = self.engine.format_of(draft.leader) == verdict.format
                if is_alike and (raw := as_raw(revision)):
                    drafts[index] = raw
        found = self.engine.check_texts(RawBatch.of(drafts), *self.checker.asked)
        left = {index: found.get(number, ()) for number, index in enumerate(drafts)}
        return {
            index: each.finish(self.counts, left.get(index)) for index, each in mendings.items()
        }

    def says_marc8(self, leader: str | None) -> bool:
        claim = self.claim
        return bool(claim and leader and claim.meaning(leader[claim.start : claim.stop]) == MARC8)

    def outcome(
        self,
        frame: Frame,
        dialect: Dialect,
        record: AnyRecord,
        faults: Sequence[AnyFault],
        mended: "Mended | None",
    ) -> Outcome:
        def left(reason: str, cause: "AnyFault | None" = None) -> Outcome:
            format = self.checker.options.format or self.engine.format_of(record.leader)
            words = self.wording.message(cause, format) if cause else ""
            message = self.wording.say(f"fixing.left-{reason}", cause=words)
            return Outcome(record, faults, reason=reason, message=message)

        if (cause := obstacle(record)) or record.leader is None:
            return left("unreadable", cause)
        own = {OWN_REPAIRS.get(each.kind) for each in faults if isinstance(each, ReadFault)}
        of_rules = [each for each in faults if not isinstance(each, ReadFault)]
        revision = Revision(record, record.leader, record.fields, range(len(record.tags)))
        edits: list[Edit] = []
        if UTF_8 in self.names and (UTF_8 in own or self.says_marc8(record.leader)):
            revision, edit = self.in_utf8(revision)
            edits.append(edit)
            before, of_rules = of_rules, self.faults_of(revision)
            known = {(each.kind, each.field_index) for each in before}
            for each in of_rules:
                if each.severity == ERROR and (each.kind, each.field_index) not in known:
                    return left("new-error", each)
        if mended is None:
            mending = self.engine.begin_mending(
                revision.leader, revision.fields, of_rules, self.names
            )
            mended = mending.finish(self.counts) if mending else None
        if mended:
            if mended.objection:
                return left("new-error" if mended.is_settled else "endless", mended.objection)
            draft, of_rules = mended.draft, [*mended.faults]
            revision = Revision(
                record, draft.leader or "", draft.fields, draft.origins, revision.to_utf8
            )
            edits += draft.edits
            # A sign in the leader may have stood for the blank that means MARC-8.
            if UTF_8 in self.names and self.says_marc8(revision.leader):
                revision, edit = self.in_utf8(revision)
                edits.append(edit)
        if not (edits or LENGTHS in own & self.names):
            return Outcome(record, faults, offers=self.offers(revision, faults))
        if LENGTHS in own - self.names:
            return left("lengths")
        try:
            data, of_reader = self.written(frame, dialect, revision)
        except Unwritable as error:
            return left(error.args[0])
        if LENGTHS in own and data:
            old, new = (
                (LEADER, d[:LEADER_LENGTH].decode("ascii", "replace")) for d in (frame.data, data)
            )
            edits.append((LENGTHS, [old], [new]))
        remaining: list[AnyFault] = [*filter(self.counts, of_reader), *of_rules]
        return Outcome(record, remaining, edits, data, offers=self.offers(revision, remaining))

    def faults_of(self, revision: Revision) -> list["Fault"]:
        found = self.engine.check_record(revision.leader, revision.fields, *self.checker.asked)
        return [*filter(self.counts, found)]

    def in_utf8(self, revision: Revision) -> tuple[Revision, Edit]:
        """The reader has decoded all but what was encoded twice."""
        from marcsmith.records.garbled import meant_values

        leader, olds, claim = revision.leader, [*revision.fields], self.claim
        if claim and len(leader) >= claim.stop:
            leader = leader[: claim.start] + claim.utf8 + leader[claim.stop :]
        fields = olds.copy()
        for (index, number), value in meant_values(olds).items():
            field = fields[index]
            if len(field) == 2:
                fields[index] = (field[0], value)
            else:
                subfields = [(c, value if n == number else v) for n, (c, v) in enumerate(field[3])]
                fields[index] = (*field[:3], subfields)
        pairs = [(old, new) for old, new in zip(olds, fields, strict=True) if old != new]
        if leader != revision.leader or not pairs:
            pairs.insert(0, ((LEADER, revision.leader), (LEADER, leader)))
        edit = (UTF_8, [old for old, _ in pairs], [new for _, new in pairs])
        return revision._replace(leader=leader, fields=fields, to_utf8=True), edit

    def written(
        self, frame: Frame, dialect: Dialect, revision: Revision
    ) -> tuple[bytes | None, Sequence[ReadFault]]:
        """The frame, and what the reader finds in it. It must read back as what was meant."""
        old = revision.old
        if dialect.serialization not in WRITABLE:
            # A dry run
            return None, [e for e in old.faults if not (revision.to_utf8 and e.kind in OWN_REPAIRS)]
        data = rewritten(frame, dialect, revision)
        is_plain = not (self.says_marc8(old.leader) or self.says_marc8(revision.leader))
        if is_plain and dialect.serialization == "iso2709" and isinstance(old, RawRecord):
            return data, ()
        read = decode(frame._replace(data=data, fault=None), as_rewritten(dialect))
        before = {each.kind for each in old.faults}
        if any(each.rule == "excessiveLength" and each.kind not in before for each in read.faults):
            raise Unwritable("too-long")
        # ISO 2709 has put its lengths in the leader.
        leaders = {each[5:12] + each[17:] for each in (read.leader or "", revision.leader)}
        is_new_error = any(e.severity == ERROR and e.kind not in before for e in read.faults)
        if read.fields != [*revision.fields] or len(leaders) > 1 or is_new_error:
            raise Unwritable("unwritable")
        return data, [each for each in read.faults if each.kind not in ONCE_A_FILE]

    def offers(self, revision: Revision, faults: Sequence[AnyFault]) -> list[str]:
        names = []
        for each in faults:
            if isinstance(each, ReadFault):
                names.append(OWN_REPAIRS.get(each.kind))
            elif each.format:
                repair = self.engine.repairs_of(each.format).answer(
                    each, revision.leader, revision.fields
                )
                names.append(repair and repair.name)
        return [each for each in names if each and each not in self.names]
