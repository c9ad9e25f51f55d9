"""The documents' formulas. A number in brackets is the document's own formula number."""

from collections.abc import Callable

from reference.methods import (
    mp_1744,
    mp_2112,
    mp_2602,
    mp_1704875,
    petrolsoft_net_mass,
    petrolsoft_proving,
    r_50_2_076,
)
from reference.model import Fields, Result, Row

METHODS: dict[str, Callable[[Fields], Result]] = {
    "mp-1704875/channel": mp_1704875.channel,
    "mp-1704875/temperature": mp_1704875.temperature,
    "mp-1744/channel": mp_1744.channel,
    "mp-2112/budget": mp_2112.budget,
    "mp-2602/channel": mp_2602.channel,
    "mp-2602/current": mp_2602.current,
    "mp-2602/net-error": mp_2602.net_error,
    "petrolsoft/kmh": petrolsoft_proving.kmh,
    "petrolsoft/mass-meter": petrolsoft_proving.mass_meter,
    "petrolsoft/net-mass": petrolsoft_net_mass.net_mass,
    "petrolsoft/volume-meter": petrolsoft_proving.volume_meter,
    "r-50.2.076/density": r_50_2_076.density,
}


def covers(procedure: str, inputs: Row) -> bool:
    return procedure in METHODS and inputs.get("sensitivities") != "computed"


def evaluate(procedure: str, inputs: Row) -> Result:
    return METHODS[procedure](Fields(inputs))
