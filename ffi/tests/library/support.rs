//! Results, engines and the procedures' examples.

use std::ffi::{CStr, CString};
use std::path::Path;
use std::{fs, ptr};

use poverka::*;
use poverka_foundation::Source;
use serde_json::Value as Json;

#[derive(Debug)]
pub struct Answer {
    pub status: i32,
    pub code: String,
    pub english: String,
    pub russian: String,
    pub json: Json,
}

impl Answer {
    #[track_caller]
    pub fn assert(&self, status: i32, code: &str) {
        assert_eq!((self.status, self.code.as_str()), (status, code), "{}", self.english);
    }
}

pub fn ask(call: impl FnOnce(*mut *mut PoverkaResult) -> i32) -> Answer {
    let mut result = ptr::null_mut();
    let status = call(&mut result);
    assert!(!result.is_null());
    // SAFETY: the result is live until it is freed here, and its texts are copied before that.
    unsafe {
        let text = |text| CStr::from_ptr(text).to_str().unwrap().to_owned();
        let answer = Answer {
            status,
            code: text(poverka_result_code(result)),
            english: text(poverka_result_message(result, POVERKA_ENGLISH)),
            russian: text(poverka_result_message(result, POVERKA_RUSSIAN)),
            json: serde_json::from_str(&text(poverka_result_json(result))).unwrap_or_default(),
        };
        poverka_result_free(result);
        answer
    }
}

/// Calls an export, with a result as its last argument.
macro_rules! call {
    ($export:ident($($argument:expr),*)) => {
        // SAFETY: the tests pass null, or memory that is as the header asks.
        $crate::support::ask(|result| unsafe { $export($($argument,)* result) })
    };
}
pub(crate) use call;

pub fn c(text: impl ToString) -> CString {
    CString::new(text.to_string()).unwrap()
}

pub struct Engine(pub *mut PoverkaEngine);

// SAFETY: the header lets threads share an engine.
unsafe impl Sync for Engine {}

impl Engine {
    pub fn open() -> Self {
        let mut engine = ptr::null_mut();
        call!(poverka_engine_open(&mut engine)).assert(POVERKA_OK, "");
        Self(engine)
    }

    pub fn run(&self, job: &str) -> Answer {
        call!(poverka_run(self.0, c(job).as_ptr()))
    }
}

impl Drop for Engine {
    fn drop(&mut self) {
        // SAFETY: the engine is live, and this is its last use.
        unsafe { poverka_engine_close(self.0) }
    }
}

/// A job of a procedure's own examples, with the figures that it must give.
pub struct Example {
    pub text: String,
    pub inputs: Json,
    pub expected: Json,
}

impl Example {
    pub fn of(procedure: &str, case: &str) -> Self {
        let name = format!("petrolsoft-{procedure}-{case}");
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../procedures/petrolsoft/examples");
        let path = path.join(procedure).join(name.trim_end_matches('-'));
        let read = |extension| fs::read_to_string(path.with_extension(extension)).unwrap();
        let text = read("yaml");
        // The engine serves only as a reader of YAML here.
        let outcome = poverka_procedures::engine().unwrap().run(&Source::new(&name, &text)).unwrap();
        let inputs = outcome.to_json()["job"]["inputs"].take();
        Self { text, inputs, expected: serde_json::from_str(&read("expected.json")).unwrap() }
    }

    pub fn input(&self, name: &str) -> f64 {
        given(&self.inputs, name)
    }
}

/// Legacy callers pass 0 for what they do not have.
pub fn given(object: &Json, name: &str) -> f64 {
    object[name].as_f64().unwrap_or(0.0)
}

#[track_caller]
pub fn assert_close(name: &str, found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-7 * expected.abs().max(1.0), "{name}: {found} is not {expected}");
}

/// `CalcIl`'s parameters, in the manual's order.
#[derive(Clone, Copy)]
pub struct Line {
    pub dens: f64,
    pub temp: f64,
    pub pres: f64,
    pub masVol: f64,
    pub tBik: f64,
    pub pBik: f64,
    pub Wmp: f64,
    pub Wxs: f64,
    pub Woff: u8,
    pub W_type: u8,
    pub W: f64,
    pub RhoStPv: f64,
    pub Wvlag: f64,
    pub mass_meter: u8,
    pub tempNlab: f64,
    pub densBik: f64,
    pub rhoN20: f64,
}

/// Calls `CalcIl`, or its sibling with the further arguments.
#[rustfmt::skip]
macro_rules! with_line {
    ($function:expr, $line:expr $(, $more:expr)*) => {{
        let l = $line;
        $function(
            l.dens, l.temp, l.pres, l.masVol, l.tBik, l.pBik, l.Wmp, l.Wxs, l.Woff, l.W_type, l.W, l.RhoStPv,
            l.Wvlag, l.mass_meter, l.tempNlab, l.densBik, 0, 0.0, l.rhoN20 $(, $more)*
        )
    }};
}
pub(crate) use with_line;

impl Line {
    pub fn of(example: &Example) -> Self {
        let method = &example.inputs["water_method"];
        let water = |used: bool| if used { example.input("water") } else { 77.0 };
        Self {
            dens: example.input("rho_bik"),
            temp: example.input("t_line"),
            pres: example.input("P_line"),
            masVol: example.input("amount"),
            tBik: example.input("t_bik"),
            pBik: example.input("P_bik"),
            Wmp: example.input("W_solids"),
            Wxs: example.input("W_salt"),
            Woff: (method != "analyser").into(),
            W_type: (method == "lab_mass").into(),
            W: water(method != "analyser"),
            RhoStPv: example.input("rho_water"),
            Wvlag: water(method == "analyser"),
            mass_meter: (example.inputs["meter"] == "mass").into(),
            tempNlab: example.input("t_lab"),
            densBik: 0.0,
            rhoN20: example.input("rho_lab"),
        }
    }

    pub fn usual() -> Self {
        Self::of(&Example::of("net-mass", "analyser"))
    }

    pub fn calc(self) -> Calc_Il {
        with_line!(CalcIl, self)
    }

    pub fn ask(self, output: *mut Calc_Il) -> Answer {
        // SAFETY: the tests pass a writable output or null.
        ask(|result| unsafe { with_line!(poverka_calc_il, self, output, result) })
    }
}

pub fn fields(of: Calc_Il) -> [f64; 9] {
    [of.rho15, of.V, of.V15, of.Qv, of.Qv15, of.mas, of.Qm, of.Mballast, of.Mnetto]
}

#[track_caller]
pub fn assert_net_mass(found: Calc_Il, example: &Example) {
    let names = ["rho15", "V", "V15", "unused", "unused", "M_gross", "unused", "M_ballast", "M_net"];
    for (name, found) in names.into_iter().zip(fields(found)) {
        assert_close(name, found, given(&example.expected["values"], name));
    }
}
