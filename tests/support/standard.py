"""What the readers are told of MARC 21."""

from functools import cache

from marcsmith.validation.checker import Checker, Options


@cache
def marc21():
    return Checker(Options()).standard
