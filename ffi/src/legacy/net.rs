//! `CalcIl`: net mass by `petrolsoft/net-mass`.

use std::cell::Cell;
use std::ffi::c_int;
use std::ptr;

use poverka_engine::batch::{Batch, RowStatus};
use poverka_foundation::Errors;

use super::{Flag, Legacy};
use crate::host::memory;
use crate::message;
use crate::result::{POVERKA_OK, PoverkaResult, Reply, answer, succeeds};

/// The result of `CalcIl`. The manual fixes it, so it never grows.
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Calc_Il {
    /// Density at 15 °C, kg/m³; 0 if `masVol` is 0.
    pub rho15: f64,
    /// Volume at line conditions, m³.
    pub V: f64,
    /// Volume at 15 °C, m³.
    pub V15: f64,
    /// Not used: 0.
    pub Qv: f64,
    /// Not used: 0.
    pub Qv15: f64,
    /// Gross mass, t.
    pub mas: f64,
    /// Not used: 0.
    pub Qm: f64,
    /// Mass of ballast, t.
    pub Mballast: f64,
    /// Net mass, t.
    pub Mnetto: f64,
}

const NAN: f64 = f64::NAN;
const FAILED: Calc_Il = Calc_Il {
    rho15: NAN,
    V: NAN,
    V15: NAN,
    Qv: NAN,
    Qv15: NAN,
    mas: NAN,
    Qm: NAN,
    Mballast: NAN,
    Mnetto: NAN,
};

/// In the order of [`Line::row`].
#[rustfmt::skip]
const INPUTS: [&str; 17] = [
    "product", "meter", "amount", "beta_water", "gamma_water", "water_method", "water", "rho_water", "W_salt",
    "W_solids", "t_line", "P_line", "rho_bik", "t_bik", "P_bik", "rho_lab", "t_lab",
];
/// An idle line is given only this many of the inputs, since its sensors may read anything.
const WHEN_IDLE: usize = 5;
const OUTPUTS: [&str; 6] = ["rho15", "V", "V15", "M_gross", "M_ballast", "M_net"];

struct Reading {
    dens: f64,
    temp: f64,
    pres: f64,
    masVol: f64,
    tBik: f64,
    pBik: f64,
    Wmp: f64,
    Wxs: f64,
    Woff: Flag,
    W_type: Flag,
    W: f64,
    RhoStPv: f64,
    Wvlag: f64,
    r#type: Flag,
    tempNlab: f64,
    densBik: f64,
    rhoN20: f64,
}

/// One thread's calculator, with the numbers that stand for the procedure's choices.
struct Line {
    legacy: &'static Legacy,
    batch: Batch,
    product: f64,
    mass: f64,
    volume: f64,
    analyser: f64,
    lab_mass: f64,
    lab_volume: f64,
}

thread_local! {
    static LINE: Cell<Option<Box<Line>>> = const { Cell::new(None) };
}

impl Line {
    #[cold]
    fn new() -> Result<Box<Self>, Errors> {
        let legacy = Legacy::get()?;
        let batch = Batch::new(&legacy.net, &INPUTS, &OUTPUTS)?;
        let choice = |input: &str, name: &str| {
            let input = INPUTS.iter().position(|&known| known == input);
            input.and_then(|input| batch.choice(input, name)).ok_or_else(|| message::internal_error(name))
        };
        Ok(Box::new(Self {
            product: choice("product", &legacy.settings.product)?,
            mass: choice("meter", "mass")?,
            volume: choice("meter", "volume")?,
            analyser: choice("water_method", "analyser")?,
            lab_mass: choice("water_method", "lab_mass")?,
            lab_volume: choice("water_method", "lab_volume")?,
            legacy,
            batch,
        }))
    }

    /// Callers put anything into parameters that their case does not use, so those are left out.
    #[inline(always)]
    fn row(&self, read: &Reading) -> [f64; INPUTS.len()] {
        let settings = &self.legacy.settings;
        let only = |used: bool, value: f64| if used { value } else { NAN };
        let (method, water, rho_water) =
            match (read.Woff != 0, (read.W_type != 0) == settings.W_type_true_is_mass) {
                (false, _) => (self.analyser, read.Wvlag, read.RhoStPv),
                (true, true) => (self.lab_mass, read.W, NAN),
                (true, false) => (self.lab_volume, read.W, read.RhoStPv),
            };
        let rho_bik = if read.dens > 0.0 { read.dens } else { only(read.densBik > 0.0, read.densBik) };
        let by_lab = rho_bik.is_nan() && read.rhoN20 > 0.0;
        let needs_bik = !by_lab || read.Woff == 0;
        let mut row = [
            self.product,
            if (read.r#type != 0) == settings.type_true_is_mass { self.mass } else { self.volume },
            read.masVol,
            settings.beta_water.unwrap_or(NAN),
            settings.gamma_water.unwrap_or(NAN),
            method,
            water,
            rho_water,
            read.Wxs,
            read.Wmp,
            read.temp,
            read.pres,
            rho_bik,
            only(needs_bik, read.tBik),
            only(needs_bik, read.pBik),
            only(by_lab, read.rhoN20),
            only(by_lab, read.tempNlab),
        ];
        if read.masVol == 0.0 {
            row[WHEN_IDLE..].fill(NAN);
        }
        row
    }

    /// Writes the figures only if the row is usable, and says whether it is.
    ///
    /// # Safety
    /// `output` is writable.
    #[inline(always)]
    unsafe fn calculate(&mut self, reading: &Reading, output: *mut Calc_Il) -> bool {
        let mut found = [NAN; OUTPUTS.len()];
        let usable = self.batch.run_row(&self.row(reading), &mut found) != RowStatus::Unusable;
        let [rho15, V, V15, mas, Mballast, Mnetto] = found;
        let rho15 = if reading.masVol == 0.0 { 0.0 } else { rho15 };
        let figures = Calc_Il { rho15, V, V15, Qv: 0.0, Qv15: 0.0, mas, Qm: 0.0, Mballast, Mnetto };
        // SAFETY: as the caller promises.
        unsafe { memory::write(output, usable.then_some(figures)) };
        usable
    }

    /// Lends out the thread's line. It is taken for the while, so that a panic discards it.
    #[inline(always)]
    fn with<T>(work: impl FnOnce(&mut Self) -> T) -> Result<T, Errors> {
        // A thread that is ending has none.
        let mut line = LINE.try_with(Cell::take).ok().flatten().map_or_else(Self::new, Ok)?;
        let done = work(&mut line);
        let _ = LINE.try_with(|kept| kept.set(Some(line)));
        Ok(done)
    }
}

/// Net mass by appendix 1 of the manual. On failure every field is NaN; `poverka_calc_il` says why.
///
/// The density is the first of `dens`, `densBik` and `rhoN20` that is above zero. `Woff`: there is no
/// analyser, so `W` is used and not `Wvlag`. Unless the settings say otherwise, `type` is true for a
/// mass meter, and `W_type` for a mass fraction. `time` and `Qmas` are not used.
#[unsafe(no_mangle)]
pub extern "C" fn CalcIl(
    dens: f64,
    temp: f64,
    pres: f64,
    masVol: f64,
    tBik: f64,
    pBik: f64,
    Wmp: f64,
    Wxs: f64,
    Woff: Flag,
    W_type: Flag,
    W: f64,
    RhoStPv: f64,
    Wvlag: f64,
    r#type: Flag,
    tempNlab: f64,
    densBik: f64,
    time: c_int,
    Qmas: f64,
    rhoN20: f64,
) -> Calc_Il {
    let mut output = FAILED;
    // SAFETY: `output` is writable, and no result is asked for.
    unsafe {
        calculate(
            &Reading {
                dens,
                temp,
                pres,
                masVol,
                tBik,
                pBik,
                Wmp,
                Wxs,
                Woff,
                W_type,
                W,
                RhoStPv,
                Wvlag,
                r#type,
                tempNlab,
                densBik,
                rhoN20,
            },
            &mut output,
            ptr::null_mut(),
        );
    }
    let _ = (time, Qmas);
    output
}

/// `CalcIl` with a status. With a NULL `result` it is as quick as `CalcIl`; otherwise it also runs the
/// whole job, for the reason or the warnings.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn poverka_calc_il(
    dens: f64,
    temp: f64,
    pres: f64,
    masVol: f64,
    tBik: f64,
    pBik: f64,
    Wmp: f64,
    Wxs: f64,
    Woff: Flag,
    W_type: Flag,
    W: f64,
    RhoStPv: f64,
    Wvlag: f64,
    r#type: Flag,
    tempNlab: f64,
    densBik: f64,
    time: c_int,
    Qmas: f64,
    rhoN20: f64,
    output: *mut Calc_Il,
    result: *mut *mut PoverkaResult,
) -> i32 {
    let _ = (time, Qmas);
    // SAFETY: the header asks for writable places or null.
    unsafe {
        calculate(
            &Reading {
                dens,
                temp,
                pres,
                masVol,
                tBik,
                pBik,
                Wmp,
                Wxs,
                Woff,
                W_type,
                W,
                RhoStPv,
                Wvlag,
                r#type,
                tempNlab,
                densBik,
                rhoN20,
            },
            output,
            result,
        )
    }
}

/// The exports do not call each other, as another library in the process may have the same names.
unsafe fn calculate(reading: &Reading, output: *mut Calc_Il, result: *mut *mut PoverkaResult) -> i32 {
    // SAFETY: it is called only when `output` is not null, and the exports pass a writable place or null.
    let figures = |line: &mut Line| unsafe { line.calculate(reading, output) };
    // The usual call succeeds and wants no words, and so builds no reply.
    if result.is_null() && !output.is_null() && succeeds(|| Line::with(figures).unwrap_or(false)) {
        return POVERKA_OK;
    }
    let work = || {
        // SAFETY: the exports pass a writable place or null.
        unsafe { memory::write(output, [FAILED]) };
        memory::present(output, "output")?;
        Line::with(|line| {
            let words =
                (!result.is_null()).then(|| line.batch.explain(&line.legacy.engine, &line.row(reading)));
            let reply = words.transpose()?.map_or(Reply::Done, Reply::from);
            Ok(if figures(line) { reply } else { Reply::Failed(Errors::default()) })
        })?
    };
    // SAFETY: as above.
    unsafe { answer(result, work) }
}
