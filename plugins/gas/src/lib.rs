//! The `gas` plugin: density of a gas of known composition by GERG-2008, on the `aga8` crate.
//!
//! That crate uses the platform's `exp` and `ln`, so the last bits can differ between platforms.

#![forbid(unsafe_code)]

mod composition;
mod fault;
mod state;

use poverka_plugin::{Call, Kernel, Parameter};

// Protocols name the version. It changes whenever a result can.
poverka_plugin::plugin!(name: "gas", version: "1.0.0", kernels: [GAS_DENSITY]);

/// Absolute pressure in MPa, kelvin and mol % give kg/m³, Z and kg/kmol.
const GAS_DENSITY: Kernel = Kernel {
    name: "gas_density",
    parameters: &[
        Parameter::number("p").unit("МПа"),
        Parameter::number("T").unit("К"),
        Parameter::choice("component", composition::COMPONENTS).list(),
        Parameter::number("x").unit("%").list(),
    ],
    results: &["density, кг/м³", "Z, 1", "molar_mass, кг/кмоль"],
    reasons: fault::REASONS,
    run: gas_density,
};

fn gas_density(call: Call<'_>) {
    let (p, t, components, x) = (call.column(0), call.column(1), call.lists(2), call.lists(3));
    let ([density, z, molar_mass], status) = call.outputs();
    for row in 0..status.len() {
        let gas = composition::read(components.row(row), x.row(row));
        match gas.and_then(|gas| state::solve(&gas, p[row], t[row])) {
            Ok(state) => (density[row], z[row], molar_mass[row]) = (state.density, state.z, state.molar_mass),
            Err(fault) => (status[row], [density[row], z[row]]) = fault.report(),
        }
    }
}
