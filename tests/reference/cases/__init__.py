"""The generated example cases, one module a document."""

from collections.abc import Iterator

from reference.cases import (
    mp_1744,
    mp_2112,
    mp_2602,
    mp_1704875,
    petrolsoft_net_mass,
    petrolsoft_proving,
    r_50_2_076,
)
from reference.cases.case import Case


def all_cases() -> Iterator[Case]:
    for document in (
        mp_1704875,
        mp_1744,
        mp_2112,
        mp_2602,
        petrolsoft_net_mass,
        petrolsoft_proving,
        r_50_2_076,
    ):
        yield from document.cases()
