//! Why a row has no density.

use poverka_plugin::Reason;

/// An entry is a place in the composition's list, from 1.
pub(crate) enum Fault {
    Lengths { components: usize, fractions: usize },
    Negative { entry: usize, percent: f64 },
    Repeated { entry: usize },
    Sum(f64),
    Pressure,
    Temperature,
    NoConvergence,
    Liquid,
}

impl Fault {
    /// The status, and the numbers that its message reads from the results `density` and `Z`.
    pub(crate) fn report(self) -> (u32, [f64; 2]) {
        const NONE: f64 = f64::NAN;
        match self {
            Self::Lengths { components, fractions } => (1, [components as f64, fractions as f64]),
            Self::Negative { entry, percent } => (2, [entry as f64, percent]),
            Self::Repeated { entry } => (3, [entry as f64, NONE]),
            // Without this a sum of 99.9 can print as 99.89999999999999.
            Self::Sum(sum) => (4, [(sum * 1e10).round() / 1e10, NONE]),
            Self::Pressure => (5, [NONE; 2]),
            Self::Temperature => (6, [NONE; 2]),
            Self::NoConvergence => (7, [NONE; 2]),
            Self::Liquid => (8, [NONE; 2]),
        }
    }
}

pub(crate) const REASONS: &[Reason] = &[
    Reason::error(
        "composition_lengths",
        "the number of components, {density}, differs from the number of fractions, {Z}",
        "число компонентов ({density}) не равно числу долей ({Z})",
    ),
    Reason::error(
        "negative_fraction",
        "entry {density} of the composition has a negative fraction, {Z} mol %",
        "в строке {density} состава отрицательная молярная доля: {Z} %",
    ),
    Reason::error(
        "repeated_component",
        "entry {density} of the composition repeats an earlier component",
        "в строке {density} состава повторяется компонент, указанный выше",
    ),
    Reason::error(
        "composition_sum",
        "the composition adds up to {density} mol %, not to 100 ± 0.01",
        "сумма молярных долей равна {density} %, а должна быть 100 ± 0,01 %",
    ),
    Reason::error(
        "pressure_range",
        "the absolute pressure {p} MPa is outside the normal range of GERG-2008, 0 < p ≤ 35 MPa",
        "абсолютное давление {p} МПа вне основной области применения GERG-2008: 0 < p ≤ 35 МПа",
    ),
    Reason::error(
        "temperature_range",
        "the temperature {T} K is outside the normal range of GERG-2008, 90…450 K",
        "температура {T} К вне основной области применения GERG-2008: 90…450 К",
    ),
    Reason::error(
        "no_convergence",
        "GERG-2008 finds no stable single-phase density at {p} MPa and {T} K",
        "по GERG-2008 не найдена плотность устойчивого однофазного состояния при {p} МПа и {T} К",
    ),
    Reason::error(
        "not_a_gas",
        "at {p} MPa and {T} K this composition is liquid or condenses",
        "при {p} МПа и {T} К среда такого состава является жидкостью или конденсируется",
    ),
];
