"""The generated example cases, one module a document."""

from collections.abc import Iterator

from reference.cases import mp_1744, r_50_2_076
from reference.cases.case import Case


def all_cases() -> Iterator[Case]:
    for document in (mp_1744, r_50_2_076):
        yield from document.cases()
