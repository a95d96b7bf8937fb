"""Remembers answers, as a file asks the same few questions again and again.

All the memos share one limit, so that memory stays flat however many rules there are.
"""

from collections.abc import Callable
from typing import Any, TypeVar

Key = TypeVar("Key")
Answer = TypeVar("Answer")

MAX_ANSWERS = 20_000
# In characters
MAX_KEY = 48

# For each answer that is kept, the memo that has it
_keepers: list[dict[Any, Any]] = []


class Memo(dict[Key, Answer]):
    """Works out the answer for a key that it lacks. No caller may change an answer."""

    def __init__(self, work_out: Callable[[Key], Answer]) -> None:
        self.work_out = work_out

    def __missing__(self, key: Key) -> Answer:
        return kept(self, key, self.work_out(key), len(str(key)))


def kept(memo: dict[Key, Answer], key: Key, answer: Answer, key_size: int) -> Answer:
    if key_size <= MAX_KEY:
        if len(_keepers) >= MAX_ANSWERS:
            for each in _keepers:
                each.clear()
            _keepers.clear()
        memo[key] = answer
        _keepers.append(memo)
    return answer
