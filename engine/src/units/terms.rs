//! Values that must share a unit: the terms of a sum, the sides of a comparison, the branches of an `if`.

use poverka_foundation::unit::{ZERO_CELSIUS, temperature_zero};

use super::estimate::{Clash, Estimate};
use super::measure::{Demand, Measure, Nature};
use super::numbers::{self, distance};

type Common = Result<Estimate, Clash>;

/// The unit that both are in.
pub fn common(left: &Estimate, right: &Estimate, demand: Demand) -> Common {
    let says_nothing = |own: &Estimate| own.constant.is_some() || own.readings.is_empty();
    match (says_nothing(left), says_nothing(right)) {
        (true, true) => return Ok(Estimate::default()),
        (true, false) => return Ok(right.clone()),
        (false, true) => return Ok(left.clone()),
        (false, false) => {}
    }
    if let Some((wanted, found)) = left.zero.zip(right.zero).filter(|zeros| zeros.0 != zeros.1) {
        return Err(Clash::Zeros { found, wanted });
    }
    let (mut shared, mut clashes) = (Vec::new(), Vec::new());
    for (first, second) in left.readings.iter().flat_map(|own| right.readings.iter().map(move |to| (own, to)))
    {
        // The better known term with the fewer numbers on it says what the unit is.
        let rank = |own: &Measure| (!own.is_known(), distance(own.converting), distance(own.written));
        let (plain, other) = if rank(second) < rank(first) { (second, first) } else { (first, second) };
        match Clash::between(other, plain, demand) {
            Some(clash) => clashes.push(clash),
            None => shared.push(plain.clone()),
        }
    }
    match Clash::likeliest(clashes).filter(|_| shared.is_empty()) {
        Some(clash) => Err(clash),
        None => Ok(Estimate { zero: left.zero.and(right.zero), ..Estimate::any_of(shared) }),
    }
}

/// A ratio of temperatures has both in kelvin.
pub fn quotient(over: &Estimate, under: &Estimate) -> Common {
    let mut factors = over.readings.iter().flat_map(|own| &own.factors);
    if under.zero == Some(ZERO_CELSIUS)
        && factors.any(|own| own.power > 0.0 && temperature_zero(&own.name) == Some(0.0))
    {
        return Err(Clash::Zeros { found: ZERO_CELSIUS, wanted: 0.0 });
    }
    Ok(over.times(&under.raised(-1.0)))
}

/// `sign` is that of the right term. `has_product` says that a term is itself a product or a quotient.
pub fn sum(left: &Estimate, right: &Estimate, sign: f64, has_product: bool) -> Common {
    match (left.constant, right.constant) {
        (Some(first), Some(second)) => Ok(Estimate::quantity(first + sign * second)),
        (Some(number), None) => with_constant(right, number * sign, has_product),
        (None, Some(number)) => with_constant(left, number * sign, has_product),
        (None, None) if sign < 0.0 => Ok(Estimate { zero: None, ..common(left, right, Demand::Equal)? }),
        (None, None) => {
            // Of two temperatures that are added, one is a difference, and has no zero.
            let zero = left.zero.filter(|_| left.zero == right.zero);
            let difference = Estimate { zero: None, ..right.clone() };
            Ok(Estimate { zero, ..common(left, &difference, Demand::Equal)? })
        }
    }
}

fn with_constant(term: &Estimate, number: f64, has_product: bool) -> Common {
    let any = |test: &dyn Fn(&Measure) -> bool| term.readings.iter().any(test);
    // The 1 of `1 + β·Δt` is a pure number, and that of `t + 1` is a degree.
    let is_quantity =
        |own: &Measure| own.has(Nature::Label) || own.dimension.iter().any(|&power| power > 0.0);
    if number.abs() == 1.0 && !term.readings.is_empty() && (has_product || !any(&is_quantity)) {
        return term.clash(&Estimate::pure(), Demand::Equal).map_or(Ok(Estimate::pure()), Err);
    }
    // An atmosphere that is added to a pressure must be in the same unit.
    let standard = numbers::standard_unit(number.abs()).map(Estimate::of_unit).unwrap_or_default();
    let is_pressure = |own: &Measure| !own.over(&Measure::of_unit("Па")).has_dimension();
    if standard.readings.iter().any(is_pressure)
        && let Some(clash) = term.clash(&standard, Demand::Equal).filter(|clash| !clash.is_of_dimension())
    {
        return Err(clash);
    }
    // `a + b·x` with a measured `b` is a fitted line, and its unit is that of `a`.
    if any(&|own| own.has(Nature::OfConstant)) {
        return Ok(Estimate::default());
    }
    // In `0.3 + 0.001·t` the number is a share, and in `0.1 + P/1000` a conversion.
    let shares = term.readings.iter().filter(|own| own.has_dimension() && own.written < 1.0);
    let shares = shares.map(|own| Measure { written: 1.0, converting: 1.0, ..own.clone() });
    let shifts = numbers::is_within(number.abs(), ZERO_CELSIUS, 1e-3) && term.zero.is_some();
    let zero = shifts.then_some(if number > 0.0 { 0.0 } else { ZERO_CELSIUS });
    Ok(Estimate { zero, ..Estimate::any_of(term.readings.iter().cloned().chain(shares)) })
}
