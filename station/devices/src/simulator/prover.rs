//! The made-up station's prover, and the runs that its meters give.

use super::plant::{LINES, density, rounded};
use crate::{MeasurementKind, Request};

const VOLUME: f64 = 0.512_347;
const DIAMETER: f64 = 254.5;
const WALL: f64 = 9.27;
const MODULUS: f64 = 206_800.0;
const EXPANSION: f64 = 0.000_011_2;
const DENSITY_15: f64 = 862.0;

/// Inputs, as a job would write them, with which the simulator's runs pass a built-in procedure.
pub fn constants(procedure: &str) -> Vec<(&'static str, String)> {
    let own: &[(&str, &str)] = match procedure {
        "petrolsoft/kmh" => return vec![("delta_limit", "0.25".to_owned())],
        "petrolsoft/mass-meter" => &[
            ("delta_pp", "0.035"),
            ("dt_pp", "0.2"),
            ("ZS", "0.009"),
            ("S_limit", "0.03"),
            ("delta_limit", "0.25"),
        ],
        "petrolsoft/volume-meter" => &[
            ("characteristic", "constant"),
            ("prover", "pipe"),
            ("dt_pr", "0.2"),
            ("S_limit", "0.02"),
            ("delta_limit", "0.15"),
        ],
        "mp-1744/channel" => &[
            ("characteristic", "constant"),
            ("role", "working"),
            ("drho_pp", "0.3"),
            ("rho_min", "830"),
            ("dt_pp", "0.2"),
            ("KF_conf", "72000"),
            ("ZS", "0.009"),
        ],
        _ => return Vec::new(),
    };
    let prover = [
        ("V0", VOLUME),
        ("D", DIAMETER),
        ("wall", WALL),
        ("E", MODULUS),
        ("alpha_t", EXPANSION),
        ("delta_pu", 0.05),
        ("dt_pu", 0.2),
        ("delta_ivk", 0.025),
    ];
    let prover = prover.into_iter().map(|(name, value)| (name, value.to_string()));
    prover.chain(own.iter().map(|&(name, value)| (name, value.to_owned()))).collect()
}

/// The values of one run, with no socket. Each `serial` gives another scatter.
pub fn run(request: &Request, serial: u64) -> Vec<(String, f64)> {
    // Steps of an irrational length spread evenly, so no run is ever an outlier.
    let scatter = |stream: f64| 2.0 * ((serial % 1_000_000) as f64 * stream.sqrt()).fract() - 1.0;
    let (temperature, pressure) = (24.3 + 0.04 * scatter(2.0), 1.58 + 0.004 * scatter(3.0));
    let values = if request.kind == MeasurementKind::Kmh {
        let flow = 80.0 * (1.0 + 0.004 * scatter(5.0));
        let mass = flow * f64::from(request.seconds) / 3600.0;
        let ratio = 1.0 + 0.0004 * (f64::from(request.line) - 2.4) + 0.000_15 * scatter(7.0);
        vec![
            ("M_work", mass * ratio, 6),
            ("M_control", mass, 6),
            ("Q_work", flow * ratio, 3),
            ("Q_control", flow, 3),
            ("t_work", temperature, 2),
            ("P_work", pressure, 3),
            ("t_control", temperature - 0.12, 2),
            ("P_control", pressure - 0.05, 3),
        ]
    } else {
        let point = f64::from(request.point);
        let nominal = LINES.iter().find(|line| line.number == request.line).unwrap_or(&LINES[0]).factor;
        let factor = nominal * (1.0 + 0.000_08 * (2.0 - point) + 0.000_09 * scatter(7.0));
        let volume = VOLUME
            * (1.0 + 3.0 * EXPANSION * (temperature - 20.0))
            * (1.0 + 0.95 * DIAMETER * pressure / (MODULUS * WALL));
        let density_at =
            |warmer: f64, higher: f64| density(DENSITY_15, temperature + warmer, pressure + higher);
        let by_mass = request.kind == MeasurementKind::MassProving;
        let amount = volume * density_at(0.0, 0.0) / if by_mass { 1000.0 } else { density_at(0.1, 0.04) };
        let flow = (10.0 + 20.0 * point) * (1.0 + 0.004 * scatter(5.0));
        let time = 3600.0 * amount / flow;
        let mut values = vec![
            ("point", point, 0),
            ("Q", flow, 2),
            ("time", time, 3),
            ("t_pu", temperature, 2),
            ("P_pu", pressure, 3),
            ("rho_pp", density_at(-0.4, 0.06), 2),
            ("t_pp", temperature - 0.4, 2),
            ("P_pp", pressure + 0.06, 3),
            ("N", factor * amount, 3),
            ("W", 0.24, 2),
        ];
        if !by_mass {
            values.extend([
                ("t_pr", temperature + 0.1, 2),
                ("P_pr", pressure + 0.04, 3),
                ("f", factor * amount / time, 2),
            ]);
        }
        values
    };
    values.into_iter().map(|(name, value, decimals)| (name.to_owned(), rounded(value, decimals))).collect()
}
