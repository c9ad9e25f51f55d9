//! Checks a composition and turns it into mole fractions.

use aga8::composition::Composition;

use crate::fault::Fault;

/// How far from 100 the mol % may add up: the rounding of an analysis, not a missing component.
const SUM_TOLERANCE: f64 = 0.01;
/// Lets a decimal sum of exactly 100.01 pass, however it rounds in binary.
const NOISE: f64 = 1e-10;

/// Takes the choices from the names of the fields, so that the two cannot drift apart.
macro_rules! components {
    ($($name:ident)*) => {
        pub(crate) const COMPONENTS: &[&str] = &[$(stringify!($name)),*];

        fn named([$($name),*]: [f64; COMPONENTS.len()]) -> Composition {
            Composition { $($name),* }
        }
    };
}

components! {
    methane nitrogen carbon_dioxide ethane propane isobutane n_butane isopentane n_pentane hexane heptane
    octane nonane decane hydrogen oxygen carbon_monoxide water hydrogen_sulfide helium argon
}

/// Fractions that add up to 1. The order in which the components come changes no bit.
pub(crate) fn read(components: &[f64], percents: &[f64]) -> Result<Composition, Fault> {
    if components.len() != percents.len() {
        return Err(Fault::Lengths { components: components.len(), fractions: percents.len() });
    }
    let mut given = [None; COMPONENTS.len()];
    for (entry, (&component, &percent)) in (1..).zip(components.iter().zip(percents)) {
        if percent < 0.0 {
            return Err(Fault::Negative { entry, percent });
        }
        if given[component as usize].replace(percent).is_some() {
            return Err(Fault::Repeated { entry });
        }
    }
    let sum = given.iter().flatten().fold(0.0, |sum, percent| sum + percent);
    if (sum - 100.0).abs() > SUM_TOLERANCE + NOISE {
        return Err(Fault::Sum(sum));
    }
    Ok(named(given.map(|percent| percent.map_or(0.0, |percent| percent / sum))))
}
