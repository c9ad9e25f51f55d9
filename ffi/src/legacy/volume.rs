//! `CalcVolume`: a volume meter by `petrolsoft/volume-meter`.

use std::cell::Cell;
use std::ffi::c_int;

use super::job::{Calculator, Given, Job, Kept};
use super::proving::{self, Each, Output};
use super::{Flag, Legacy};
use crate::result::PoverkaResult;

/// One run of a volume meter. The manual fixes it, so it never grows.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct PoverkaVolumeRun {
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
    /// Volume flow, m³/h.
    pub Q: f64,
    /// Temperature in the meter, °C.
    pub t_pr: f64,
    /// Pressure in the meter, MPa.
    pub P_pr: f64,
    /// Output frequency, Hz.
    pub f: f64,
    /// Temperature of a compact prover's rod, °C.
    pub t_rod: f64,
}

/// The results of `CalcVolume`. The caller zeroes it, sets the three sizes, and points each array that it
/// wants at its own memory; a NULL array is skipped. Z is 0 where Θ/S > 8, as it is not used there.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct PoverkaVolumeOutput {
    /// Set by the caller: `sizeof(PoverkaVolumeOutput)`.
    pub size: usize,
    /// Set by the caller: the room in each array of runs, at least MaxTochka·MaxIzm.
    pub run_capacity: usize,
    /// Set by the caller: the room in each other array, at least MaxTochka.
    pub point_capacity: usize,
    /// Standard deviation over the range, %.
    pub S: f64,
    /// K-factor of the range, pulses/m³.
    pub K_range: f64,
    /// Student's quantile for the range.
    pub student: f64,
    /// Random error over the range, %.
    pub eps: f64,
    /// Error of approximation over the range, %.
    pub theta_a: f64,
    /// Systematic error over the range, %.
    pub theta: f64,
    /// Relative error over the range, %.
    pub delta: f64,
    /// The coefficient Z for the range.
    pub Z: f64,
    /// Lowest flow, m³/h.
    pub Q_min: f64,
    /// Highest flow, m³/h.
    pub Q_max: f64,
    /// Each run: K-factor, pulses/m³.
    pub K: *mut f64,
    /// Each run: the prover's volume at the meter's conditions, m³.
    pub V_pr: *mut f64,
    /// Each run: CTL in the prover.
    pub CTL_pu: *mut f64,
    /// Each run: CTL in the meter.
    pub CTL_pr: *mut f64,
    /// Each run: CPL in the prover.
    pub CPL_pu: *mut f64,
    /// Each run: CPL in the meter.
    pub CPL_pr: *mut f64,
    /// Each of the MaxTochka - 1 sub-ranges: standard deviation, %.
    pub S_k: *mut f64,
    /// Each of the MaxTochka - 1 sub-ranges: K-factor, pulses/m³.
    pub K_k: *mut f64,
    /// Each of the MaxTochka - 1 sub-ranges: Student's quantile.
    pub student_k: *mut f64,
    /// Each of the MaxTochka - 1 sub-ranges: random error, %.
    pub eps_k: *mut f64,
    /// Each of the MaxTochka - 1 sub-ranges: error of approximation, %.
    pub theta_a_k: *mut f64,
    /// Each of the MaxTochka - 1 sub-ranges: systematic error, %.
    pub theta_k: *mut f64,
    /// Each of the MaxTochka - 1 sub-ranges: relative error, %.
    pub delta_k: *mut f64,
    /// Each of the MaxTochka - 1 sub-ranges: the coefficient Z.
    pub Z_k: *mut f64,
    /// Each of the MaxTochka - 1 sub-ranges: error of piecewise-linear approximation, %.
    pub theta_a_piecewise_k: *mut f64,
    /// Each of the MaxTochka - 1 sub-ranges: systematic error, piecewise-linear, %.
    pub theta_piecewise_k: *mut f64,
    /// Each of the MaxTochka - 1 sub-ranges: relative error, piecewise-linear, %.
    pub delta_piecewise_k: *mut f64,
    /// Each of the MaxTochka - 1 sub-ranges: the coefficient Z, piecewise-linear.
    pub Z_piecewise_k: *mut f64,
    /// Each of the MaxTochka - 1 sub-ranges: lowest flow, m³/h.
    pub Q_min_k: *mut f64,
    /// Each of the MaxTochka - 1 sub-ranges: highest flow, m³/h.
    pub Q_max_k: *mut f64,
    /// Each point: K-factor, pulses/m³.
    pub K_j: *mut f64,
    /// Each point: standard deviation, %.
    pub S_j: *mut f64,
    /// Each point: Student's quantile.
    pub student_j: *mut f64,
    /// Each point: random error, %.
    pub eps_j: *mut f64,
    /// Each point: systematic error, %.
    pub theta_j: *mut f64,
    /// Each point: relative error, %.
    pub delta_j: *mut f64,
    /// Each point: the coefficient Z.
    pub Z_j: *mut f64,
    /// Each point: mean flow, m³/h.
    pub Q_j: *mut f64,
    /// Each point: mean frequency, Hz.
    pub f_j: *mut f64,
}

thread_local! {
    static CALCULATOR: Cell<Option<Box<Calculator>>> = const { Cell::new(None) };
}

impl Output for PoverkaVolumeOutput {
    const KEPT: &Kept = &CALCULATOR;

    fn capacities(&self) -> (usize, usize) {
        (self.run_capacity, self.point_capacity)
    }

    fn values(&mut self) -> impl Iterator<Item = (&'static str, &mut f64)> {
        [
            ("S", &mut self.S),
            ("K_range", &mut self.K_range),
            ("student", &mut self.student),
            ("eps", &mut self.eps),
            ("theta_a", &mut self.theta_a),
            ("theta", &mut self.theta),
            ("delta", &mut self.delta),
            ("Z", &mut self.Z),
            ("Q_min", &mut self.Q_min),
            ("Q_max", &mut self.Q_max),
        ]
        .into_iter()
    }

    fn arrays(self) -> impl AsRef<[(Each, &'static str, *mut f64)]> {
        [
            (Each::Run, "K", self.K),
            (Each::Run, "V_pr", self.V_pr),
            (Each::Run, "CTL_pu", self.CTL_pu),
            (Each::Run, "CTL_pr", self.CTL_pr),
            (Each::Run, "CPL_pu", self.CPL_pu),
            (Each::Run, "CPL_pr", self.CPL_pr),
            (Each::Subrange, "S_k", self.S_k),
            (Each::Subrange, "K_k", self.K_k),
            (Each::Subrange, "student_k", self.student_k),
            (Each::Subrange, "eps_k", self.eps_k),
            (Each::Subrange, "theta_a_k", self.theta_a_k),
            (Each::Subrange, "theta_k", self.theta_k),
            (Each::Subrange, "delta_k", self.delta_k),
            (Each::Subrange, "Z_k", self.Z_k),
            (Each::Subrange, "theta_a_piecewise_k", self.theta_a_piecewise_k),
            (Each::Subrange, "theta_piecewise_k", self.theta_piecewise_k),
            (Each::Subrange, "delta_piecewise_k", self.delta_piecewise_k),
            (Each::Subrange, "Z_piecewise_k", self.Z_piecewise_k),
            (Each::Subrange, "Q_min_k", self.Q_min_k),
            (Each::Subrange, "Q_max_k", self.Q_max_k),
            (Each::Point, "K_j", self.K_j),
            (Each::Point, "S_j", self.S_j),
            (Each::Point, "student_j", self.student_j),
            (Each::Point, "eps_j", self.eps_j),
            (Each::Point, "theta_j", self.theta_j),
            (Each::Point, "delta_j", self.delta_j),
            (Each::Point, "Z_j", self.Z_j),
            (Each::Point, "Q_j", self.Q_j),
            (Each::Point, "f_j", self.f_j),
        ]
    }
}

/// Verifies a volume meter by appendix 3 of the manual. Runs are laid out as for `Calc`, with the points
/// in order of flow. Unless the settings say otherwise, `TpuPruver` is true for a pipe prover. Only a
/// compact prover needs `alpha_St`, which may else be NULL, and `t_rod`. A `rho_n_lab` of 0 is not
/// given, and only then is the densitometer used. On failure every output is NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn CalcVolume(
    inpMas: *const PoverkaVolumeRun,
    MaxTochka: c_int,
    MaxIzm: c_int,
    TpuPruver: Flag,
    V_tpu_o: f64,
    alpha_t: f64,
    D: f64,
    E: f64,
    S: f64,
    alpha_St: *const f64,
    rho_n_lab: f64,
    t_n_lab: f64,
    delta_uoi_k: f64,
    delta_tpu: f64,
    DELTAt_tpu: f64,
    DELTAt_pr: f64,
    output: *mut PoverkaVolumeOutput,
    result: *mut *mut PoverkaResult,
) -> i32 {
    let job = |legacy: &'static Legacy| {
        let (settings, by_lab) = (&legacy.settings, rho_n_lab != 0.0);
        let compact = (TpuPruver != 0) != settings.TpuPruver_true_is_pipe;
        // SAFETY: the header asks for a readable number or null.
        let alpha_rod = (compact && !alpha_St.is_null()).then(|| unsafe { alpha_St.read_unaligned() });
        Job {
            procedure: &legacy.volume,
            values: [
                ("product", Given::Choice(&settings.product)),
                ("piecewise_half", settings.piecewise_half.map_or(Given::Blank, Given::Flag)),
                // Every characteristic is computed whichever is named, and without limits none is judged.
                ("characteristic", Given::Choice("constant")),
                ("prover", Given::Choice(if compact { "compact" } else { "pipe" })),
                ("alpha_rod", alpha_rod.into()),
                ("V0", V_tpu_o.into()),
                ("alpha_t", alpha_t.into()),
                ("D", D.into()),
                ("E", E.into()),
                ("wall", S.into()),
                ("rho_lab", by_lab.then_some(rho_n_lab).into()),
                ("t_lab", by_lab.then_some(t_n_lab).into()),
                ("delta_ivk", delta_uoi_k.into()),
                ("delta_pu", delta_tpu.into()),
                ("dt_pu", DELTAt_tpu.into()),
                ("dt_pr", DELTAt_pr.into()),
            ],
            columns: [
                ("t_pu", true),
                ("P_pu", true),
                ("rho_pp", !by_lab),
                ("t_pp", !by_lab),
                ("P_pp", !by_lab),
                ("N", true),
                ("Q", true),
                ("t_pr", true),
                ("P_pr", true),
                ("f", true),
                ("t_rod", compact),
            ],
        }
    };
    let cells = |PoverkaVolumeRun { t_pu, P_pu, rho_pp, t_pp, P_pp, N, Q, t_pr, P_pr, f, t_rod }| {
        [t_pu, P_pu, rho_pp, t_pp, P_pp, N, Q, t_pr, P_pr, f, t_rod]
    };
    // SAFETY: the header asks for MaxTochka·MaxIzm runs, and an output that is as large as it states.
    unsafe { proving::prove(inpMas, [MaxTochka, MaxIzm], output, result, job, cells) }
}
