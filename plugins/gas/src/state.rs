//! Solves GERG-2008 for the density, and makes sure that the root is a gas.

use aga8::composition::Composition;
use aga8::gerg2008::Gerg2008;

use crate::fault::Fault;

/// `Gerg2008::density` starts from the ideal gas, and checks that the root is locally stable.
const FROM_GAS: i32 = 1;
/// The same from a liquid's density.
const FROM_LIQUID: i32 = 2;
/// A pressure in MPa, above the whole range, at which a liquid root is easy to find.
const SQUEEZED: f64 = 70.0;
/// The isotherm is tried at this many densities up to the root.
const ISOTHERM_STEPS: u32 = 32;

pub(crate) struct State {
    /// kg/m³
    pub density: f64,
    pub z: f64,
    /// kg/kmol
    pub molar_mass: f64,
}

/// `p` is absolute, in MPa, and `t` in kelvin.
pub(crate) fn solve(gas: &Composition, p: f64, t: f64) -> Result<State, Fault> {
    if !(p > 0.0 && p <= 35.0) {
        return Err(Fault::Pressure);
    }
    if !(90.0..=450.0).contains(&t) {
        return Err(Fault::Temperature);
    }
    let root = find_root(gas, p, t, FROM_GAS).ok_or(Fault::NoConvergence)?;
    if !on_gas_branch(root) || condenses(gas, &root) {
        return Err(Fault::Liquid);
    }
    Ok(State { density: root.d * root.mm, z: root.z, molar_mass: root.mm })
}

fn find_root(gas: &Composition, p: f64, t: f64, start: i32) -> Option<Gerg2008> {
    // Always a new solver: a used one keeps terms from its previous temperature.
    let mut solver = Gerg2008::new();
    solver.set_composition(gas).ok()?;
    solver.p = p * 1000.0;
    solver.t = t;
    // After an error `d` holds the ideal gas's density, which must go no further.
    solver.density(start).ok()?;
    solver.properties();
    Some(solver)
}

/// Whether the pressure rises all the way from vacuum to the root. On the way to a liquid it falls
/// somewhere; on the way to a dense gas above its critical temperature it does not.
fn on_gas_branch(mut solver: Gerg2008) -> bool {
    let root = solver.d;
    let mut previous = 0.0;
    (1..=ISOTHERM_STEPS).all(|step| {
        solver.d = root * f64::from(step) / f64::from(ISOTHERM_STEPS);
        let pressure = solver.pressure();
        pressure > std::mem::replace(&mut previous, pressure)
    })
}

/// Whether a liquid of the same composition has the lower Gibbs energy, which makes the root a
/// supersaturated vapour. This is not a dew point: a mixture can drop its heavy ends sooner.
fn condenses(gas: &Composition, vapour: &Gerg2008) -> bool {
    // The crate iterates on ln p, which misses a liquid at a low pressure. So Newton's method comes
    // down the liquid branch, which is convex: a slope that stops falling means that it has ended.
    let Some(mut liquid) = find_root(gas, SQUEEZED, vapour.t, FROM_LIQUID) else { return false };
    let mut slope = f64::INFINITY;
    for _ in 0..50 {
        let excess = liquid.properties() - vapour.p;
        if !(liquid.dp_dd > 0.0 && liquid.dp_dd < slope && liquid.d > 1.001 * vapour.d) {
            break;
        }
        slope = liquid.dp_dd;
        if (excess / slope).abs() < 1e-8 * liquid.d {
            return liquid.g < vapour.g;
        }
        liquid.d -= excess / slope;
    }
    false
}
