"""What tells one record from another, for `--unique-ids`."""

from marcsmith.records.raw import AnyRecord

# The control number, and the code of the organization that gave it
_NUMBER, _ORGANIZATION = "001", "003"
KEY_BYTES = 16
NO_KEY = bytes(KEY_BYTES)


class Keys:
    """A digest for each record of a batch, so that a long number takes no more than a short one."""

    def __init__(self, count: int) -> None:
        self.digests = [NO_KEY] * count

    def see(self, index: int, record: AnyRecord) -> None:
        from hashlib import blake2b

        # A record that is not whole has been reported, and its number may be cut short.
        if getattr(record, "whole", True) and (number := _value(record, _NUMBER)):
            key = repr((number, _value(record, _ORGANIZATION))).encode()
            self.digests[index] = blake2b(key, digest_size=KEY_BYTES).digest()


def place_of_number(record: AnyRecord) -> int:
    return record.tags.index(_NUMBER)


def _value(record: AnyRecord, tag: str) -> str:
    """Without the blanks that pad it, which some serializations lose."""
    tags = record.tags
    field = record.fields[tags.index(tag)] if tag in tags else (tag, None)
    return (field[1] or "").strip() if len(field) == 2 else ""
