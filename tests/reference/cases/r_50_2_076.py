"""Cases of Р 50.2.076."""

from collections.abc import Iterator

from reference.cases.case import Case, Suite
from reference.model import Row

SUITE = Suite("r-50.2.076/density", "rho15 rho20 beta15 beta gamma rho_to")


def _job(
    product: str, rho: float, t: float, p: float, t_to: float = 48.5, p_to: float = 3.2
) -> Row:
    return {"product": product, "rho": rho, "t": t, "P": p, "t_to": t_to, "P_to": p_to}


def cases() -> Iterator[Case]:
    computed = (
        ("lubricant", "Смазочное масло.", _job("lubricant", 872.4, 58.3, 0.6)),
        ("petrol-top", "Бензины: ρ15 чуть ниже 770,9.", _job("fuel", 770.89, 15, 0)),
        ("transition-bottom", "Переходная подгруппа: ρ15 ровно 770,9.", _job("fuel", 770.9, 15, 0)),
        ("transition-top", "Переходная подгруппа: ρ15 чуть ниже 788.", _job("fuel", 787.99, 15, 0)),
        ("jet-bottom", "Керосины: ρ15 ровно 788.", _job("fuel", 788, 15, 0)),
        ("jet-top", "Керосины: ρ15 чуть ниже 838,7.", _job("fuel", 838.69, 15, 0)),
        ("diesel-bottom", "Дизельные топлива: ρ15 ровно 838,7.", _job("fuel", 838.7, 15, 0)),
        (
            "subgroup-changes",
            "Приближения переходят в другую подгруппу.",
            _job("fuel", 762, 43, 1.1),
        ),
        (
            "bisection-boundary",
            "Приближения чередуются у границы подгрупп.",
            _job("fuel", 739.48, 50, 0),
        ),
        (
            "bisection-hot",
            "Приближения не сходятся в переходной подгруппе.",
            _job("fuel", 690.26, 120, 0),
        ),
        (
            "range-ends",
            "Границы метода: от 150 °C и 10,34 МПа к −50 °C.",
            _job("crude", 790, 150, 10.34, -50, 0),
        ),
        (
            "estimate-below-range",
            "Вне диапазона только измеренная плотность.",
            _job("crude", 590, 45, 0.5),
        ),
        ("lightest", "Нефть: ρ15 ровно 611,2.", _job("crude", 611.2, 15, 0)),
        ("heaviest-fuel", "Топливо: ρ15 = 1163,8 ещё в диапазоне.", _job("fuel", 1163.8, 15, 0)),
        (
            "idle-sensor",
            "Давление −0,0999 МПа считается нулевым.",
            _job("crude", 851.2, 31, -0.0999),
        ),
    )
    for name, note, job in computed:
        yield SUITE.case(name, note, job)
    refused = (
        ("hot", "температура выше 150 °C.", _job("crude", 790, 150.15, 1)),
        ("cold-target", "приведение к температуре ниже −50 °C.", _job("crude", 850, 20, 1, -50.05)),
        ("pressure", "давление выше 10,34 МПа.", _job("crude", 850, 20, 10.35)),
        ("vacuum", "давление ниже −0,1 МПа.", _job("crude", 850, 20, -0.1001)),
        ("heavy-crude", "для нефти ρ15 = 1163,8 уже вне диапазона.", _job("crude", 1163.8, 15, 0)),
        (
            "light-lubricant",
            "в диапазоне масел измеренная плотность, но не ρ15.",
            _job("lubricant", 803, 10, 0),
        ),
    )
    for name, note, job in refused:
        yield SUITE.refused(name, note, job)
