//! `Calc`: a mass meter by `petrolsoft/mass-meter`.

use std::ffi::c_int;

use serde_json::json;

use super::proving::{self, Each, Output, number, unless_zero};
use crate::result::PoverkaResult;

/// One run of a mass meter. The manual fixes it, so it never grows.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct PoverkaMassRun {
    /// Temperature in the prover, °C.
    pub t_pu: f64,
    /// Pressure in the prover, MPa.
    pub P_pu: f64,
    /// Density at the densitometer, kg/m³.
    pub rho_pp: f64,
    /// Temperature at the densitometer, °C.
    pub t_pp: f64,
    /// Pressure at the densitometer, MPa.
    pub P_pp: f64,
    /// Pulses, forward and back together.
    pub N: f64,
    /// Mass flow, t/h.
    pub Q: f64,
    /// Water content, %.
    pub W: f64,
}

/// The results of `Calc`. The caller zeroes it, sets the three sizes, and points each array that it
/// wants at its own memory; a NULL array is skipped. Z is 0 where Θ/S > 8, as it is not used there.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct PoverkaMassOutput {
    /// Set by the caller: `sizeof(PoverkaMassOutput)`.
    pub size: usize,
    /// Set by the caller: the room in each array of runs, at least MaxTochka·MaxIzm.
    pub run_capacity: usize,
    /// Set by the caller: the room in each other array, at least MaxTochka.
    pub point_capacity: usize,
    /// Standard deviation over the range, %.
    pub S: f64,
    /// Error from zero stability, %.
    pub delta_zero: f64,
    /// K-factor of the range, pulses/t.
    pub KF_range: f64,
    /// Error of approximation, %.
    pub theta_a: f64,
    /// Random error, %.
    pub eps: f64,
    /// Systematic error, %.
    pub theta: f64,
    /// Relative error, %.
    pub delta: f64,
    /// Student's quantile.
    pub student: f64,
    /// The coefficient Z.
    pub Z: f64,
    /// Each run: the prover's volume at working conditions, m³.
    pub V_pr: *mut f64,
    /// Each run: density at the prover's conditions, kg/m³.
    pub rho_pr: *mut f64,
    /// Each run: mass, t.
    pub M_ref: *mut f64,
    /// Each run: K-factor, pulses/t.
    pub KF: *mut f64,
    /// Each point: mean flow, t/h.
    pub Q_j: *mut f64,
    /// Each point: mean K-factor, pulses/t.
    pub KF_j: *mut f64,
}

impl Output for PoverkaMassOutput {
    fn capacities(&self) -> (usize, usize) {
        (self.run_capacity, self.point_capacity)
    }

    fn values(&mut self) -> Vec<(&'static str, &mut f64)> {
        vec![
            ("S", &mut self.S),
            ("delta_zero", &mut self.delta_zero),
            ("KF_range", &mut self.KF_range),
            ("theta_a", &mut self.theta_a),
            ("eps", &mut self.eps),
            ("theta", &mut self.theta),
            ("delta", &mut self.delta),
            ("student", &mut self.student),
            ("Z", &mut self.Z),
        ]
    }

    fn arrays(&self) -> Vec<(Each, &'static str, *mut f64)> {
        vec![
            (Each::Run, "V_pr", self.V_pr),
            (Each::Run, "rho_pr", self.rho_pr),
            (Each::Run, "M_ref", self.M_ref),
            (Each::Run, "KF", self.KF),
            (Each::Point, "Q_j", self.Q_j),
            (Each::Point, "KF_j", self.KF_j),
        ]
    }
}

/// Verifies a mass meter by appendix 2 of the manual. Run `i` of point `j` is `inpMas[j * MaxIzm + i]`,
/// and the arrays of runs in `output` have the same order. A `rho_n_lab` or `rho_pv_lab` of 0 is not
/// given. On failure every output is NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn Calc(
    inpMas: *const PoverkaMassRun,
    MaxTochka: c_int,
    MaxIzm: c_int,
    V_tpu_o: f64,
    D: f64,
    E: f64,
    S: f64,
    alpha_t: f64,
    delta_tpu: f64,
    delta_pp: f64,
    DELTAt_tpu: f64,
    DELTAt_pp: f64,
    delta_uoi_k: f64,
    ZS: f64,
    rho_n_lab: f64,
    t_n_lab: f64,
    rho_pv_lab: f64,
    output: *mut PoverkaMassOutput,
    result: *mut *mut PoverkaResult,
) -> i32 {
    let job = |legacy: &super::Legacy, runs: &[(usize, PoverkaMassRun)]| {
        let row = |(point, run): &(usize, PoverkaMassRun)| {
            json!({
                "point": point, "t_pu": number(run.t_pu), "P_pu": number(run.P_pu), "rho_pp": number(run.rho_pp),
                "t_pp": number(run.t_pp), "P_pp": number(run.P_pp), "N": number(run.N), "Q": number(run.Q),
                "W": number(run.W),
            })
        };
        let settings = &legacy.settings;
        let inputs = json!({
            "product": settings.product, "beta_water": settings.beta_water, "gamma_water": settings.gamma_water,
            "V0": number(V_tpu_o), "D": number(D), "E": number(E), "wall": number(S), "alpha_t": number(alpha_t),
            "delta_pu": number(delta_tpu), "delta_pp": number(delta_pp), "dt_pu": number(DELTAt_tpu),
            "dt_pp": number(DELTAt_pp), "delta_ivk": number(delta_uoi_k), "ZS": number(ZS),
            "rho_lab": unless_zero(rho_n_lab), "t_lab": unless_zero(rho_n_lab).map(|_| number(t_n_lab)),
            "rho_water": unless_zero(rho_pv_lab),
            "runs": Vec::from_iter(runs.iter().map(row)),
        });
        (legacy.mass.clone(), inputs)
    };
    // SAFETY: the header asks for MaxTochka·MaxIzm runs, and an output that is as large as it states.
    unsafe { proving::prove(inpMas, MaxTochka, MaxIzm, output, result, job) }
}
