"""Cases of the net mass in ПЕТРОЛСОФТ."""

from collections.abc import Iterator

from reference.cases.case import Case, Suite, amend
from reference.model import Row

SUITE = Suite("petrolsoft/net-mass", "rho15 rho20 V15 V M_gross W_water M_ballast M_net")
JOB: Row = {
    "meter": "volume",
    "amount": 2418.36,
    "t_line": 31.7,
    "P_line": 2.15,
    "rho_bik": 858.42,
    "t_bik": 33.1,
    "P_bik": 1.94,
    "water_method": "analyser",
    "water": 0.47,
    "rho_water": 1071.3,
    "W_salt": 0.0064,
    "W_solids": 0.012,
}
LABORATORY: Row = {"rho_lab": 866.1, "t_lab": 21.5}


def cases() -> Iterator[Case]:
    by_lab = amend(JOB, rho_bik=None, **LABORATORY)
    computed = (
        ("default-product", "Продукт не указан: нефть. Объёмный счётчик и влагомер.", JOB),
        ("both-densities", "Плотномер важнее лаборатории.", amend(JOB, **LABORATORY)),
        ("lab-and-analyser", "Плотность в БИК рассчитана по лабораторной.", by_lab),
        (
            "water-coefficients",
            "Свои β и γ воды.",
            amend(JOB, beta_water=0.00041, gamma_water=0.00043),
        ),
        (
            "lubricant",
            "Масло, массомер, объёмная доля воды из лаборатории.",
            amend(JOB, product="lubricant", meter="mass", water_method="lab_volume"),
        ),
        (
            "laboratory-only",
            "Дизельное топливо; ни данных БИК, ни плотности воды не нужно.",
            amend(
                by_lab,
                product="fuel",
                meter="mass",
                water_method="lab_mass",
                t_bik=None,
                P_bik=None,
                rho_water=None,
            ),
        ),
        ("idle-sensor", "Давление −0,05 МПа в линии считается нулевым.", amend(JOB, P_line=-0.05)),
    )
    for name, note, job in computed:
        yield SUITE.case(name, note, job)
    job = amend(JOB, amount=0, rho_bik=None)
    show = "rho15 rho20 V15 V M_gross M_ballast M_net"
    yield SUITE.case("idle-line", "Линия стояла: плотность не нужна, массы нулевые.", job, show)
    yield SUITE.refused("no-density", "линия работала, а плотности нет.", amend(JOB, rho_bik=None))
    yield SUITE.refused("negative-amount", "количество меньше нуля.", amend(JOB, amount=-1))
