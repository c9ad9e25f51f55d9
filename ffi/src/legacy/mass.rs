//! `Calc`: a mass meter by `petrolsoft/mass-meter`.

use std::cell::Cell;
use std::ffi::c_int;

use super::job::{Calculator, Given, Job, Kept};
use super::proving::{self, Each, Output};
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

thread_local! {
    static CALCULATOR: Cell<Option<Box<Calculator>>> = const { Cell::new(None) };
}

impl Output for PoverkaMassOutput {
    const KEPT: &Kept = &CALCULATOR;

    fn capacities(&self) -> (usize, usize) {
        (self.run_capacity, self.point_capacity)
    }

    fn values(&mut self) -> impl Iterator<Item = (&'static str, &mut f64)> {
        [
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
        .into_iter()
    }

    fn arrays(self) -> impl AsRef<[(Each, &'static str, *mut f64)]> {
        [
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
    let job = |legacy: &'static super::Legacy| Job {
        procedure: &legacy.mass,
        values: [
            ("product", Given::Choice(&legacy.settings.product)),
            ("beta_water", legacy.settings.beta_water.into()),
            ("gamma_water", legacy.settings.gamma_water.into()),
            ("V0", V_tpu_o.into()),
            ("D", D.into()),
            ("E", E.into()),
            ("wall", S.into()),
            ("alpha_t", alpha_t.into()),
            ("delta_pu", delta_tpu.into()),
            ("delta_pp", delta_pp.into()),
            ("dt_pu", DELTAt_tpu.into()),
            ("dt_pp", DELTAt_pp.into()),
            ("delta_ivk", delta_uoi_k.into()),
            ("ZS", ZS.into()),
            ("rho_lab", (rho_n_lab != 0.0).then_some(rho_n_lab).into()),
            ("t_lab", (rho_n_lab != 0.0).then_some(t_n_lab).into()),
            ("rho_water", (rho_pv_lab != 0.0).then_some(rho_pv_lab).into()),
        ],
        columns: ["t_pu", "P_pu", "rho_pp", "t_pp", "P_pp", "N", "Q", "W"].map(|name| (name, true)),
    };
    let cells =
        |run: PoverkaMassRun| [run.t_pu, run.P_pu, run.rho_pp, run.t_pp, run.P_pp, run.N, run.Q, run.W];
    // SAFETY: the header asks for MaxTochka·MaxIzm runs, and an output that is as large as it states.
    unsafe { proving::prove(inpMas, [MaxTochka, MaxIzm], output, result, job, cells) }
}
