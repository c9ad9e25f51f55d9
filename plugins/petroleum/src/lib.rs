//! The `petroleum` plugin: density and volume corrections of oil and oil products by Р 50.2.076.
//!
//! Densities are in kg/m³, temperatures in °C and gauge pressures in MPa.

mod exp;
mod factors;
mod method;
mod reasons;
mod rho15;

use std::sync::OnceLock;

pub use poverka_plugin::Width;
use poverka_plugin::{Kernel, Linked, Parameter};

const NAME: &str = "petroleum";
/// Protocols name this. It changes whenever a result can.
const VERSION: &str = "1.0.0";

/// This plugin's descriptor. Its kernels use the widest vectors that the processor has.
pub fn plugin() -> Linked {
    plugin_up_to(Width::Avx512)
}

/// The plugin with vectors no wider than `width`, for comparing the paths.
pub fn plugin_up_to(width: Width) -> Linked {
    static KERNELS: [[Kernel; 6]; 3] = [kernels::<0>(), kernels::<1>(), kernels::<2>()];
    static LINKED: [OnceLock<Linked>; 3] = [const { OnceLock::new() }; 3];
    *LINKED[width as usize].get_or_init(|| Linked::new(NAME, VERSION, &KERNELS[width as usize]))
}

const fn kernels<const WIDTH: usize>() -> [Kernel; 6] {
    const PRODUCT: Parameter = Parameter::choice("product", method::PRODUCTS);
    const RHO: Parameter = Parameter::number("rho").unit("кг/м³");
    const RHO15: Parameter = Parameter::number("rho15").unit("кг/м³");
    const BETA15: Parameter = Parameter::number("beta15").unit("1/°C");
    const T: Parameter = Parameter::number("t").unit("°C");
    const P: Parameter = Parameter::number("P").unit("МПа");
    const TOLERANCE: Parameter = Parameter::number("tolerance").unit("кг/м³");
    [
        Kernel {
            name: "rho15",
            parameters: &[PRODUCT, RHO, T, P, TOLERANCE],
            results: &["rho15, кг/м³", "beta15, 1/°C"],
            reasons: rho15::REASONS,
            run: |call| rho15::run(Width::ALL[WIDTH], call),
        },
        Kernel {
            name: "beta15",
            parameters: &[PRODUCT, RHO15],
            results: &["beta15, 1/°C"],
            reasons: factors::BETA15_REASONS,
            run: |call| factors::beta15(Width::ALL[WIDTH], call),
        },
        Kernel {
            name: "beta",
            parameters: &[BETA15, T],
            results: &["beta, 1/°C"],
            reasons: factors::THERMAL_REASONS,
            run: |call| factors::beta(Width::ALL[WIDTH], call),
        },
        Kernel {
            name: "ctl",
            parameters: &[BETA15, T],
            results: &["ctl, 1"],
            reasons: factors::THERMAL_REASONS,
            run: |call| factors::ctl(Width::ALL[WIDTH], call),
        },
        Kernel {
            name: "gamma",
            parameters: &[RHO15, T],
            results: &["gamma, 1/МПа"],
            reasons: factors::GAMMA_REASONS,
            run: |call| factors::gamma(Width::ALL[WIDTH], call),
        },
        Kernel {
            name: "cpl",
            parameters: &[RHO15, T, P],
            results: &["cpl, 1"],
            reasons: factors::CPL_REASONS,
            run: |call| factors::cpl(Width::ALL[WIDTH], call),
        },
    ]
}
