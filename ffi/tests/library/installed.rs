//! Copies of the library file under a legacy name: their settings and their seal.

use std::env::consts::{DLL_EXTENSION, DLL_PREFIX};
use std::mem::ManuallyDrop;
use std::path::PathBuf;
use std::{env, fs, ptr};

use libloading::Library;
use poverka::*;
use poverka_integrity::{MANIFEST, SETTINGS};
use tempfile::TempDir;

use crate::proving::{self, assert_agreement};
use crate::support::{Answer, Example, Line, assert_net_mass, call, fields, with_line};

#[rustfmt::skip]
type NetFunction = unsafe extern "C" fn(
    f64, f64, f64, f64, f64, f64, f64, f64, u8, u8, f64, f64, f64, u8, f64, f64, i32, f64, f64,
    *mut Calc_Il, *mut *mut PoverkaResult,
) -> i32;

struct Site(TempDir);

/// Never unloaded, so no later copy is taken for it. Its results are read by this build's own
/// functions, which is sound because both come from one compilation.
struct Loaded(ManuallyDrop<Library>);

impl Site {
    fn with_settings(inputs: &str) -> Self {
        let site = Self(tempfile::tempdir().unwrap());
        let built =
            env::current_exe().unwrap().with_file_name(format!("{DLL_PREFIX}poverka.{DLL_EXTENSION}"));
        fs::create_dir(site.path("lib")).unwrap();
        fs::copy(built, site.library()).unwrap();
        site.set(inputs);
        site
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn library(&self) -> PathBuf {
        self.path("lib/SIKN.dll")
    }

    fn set(&self, inputs: &str) {
        fs::write(self.path(SETTINGS), format!("inputs: {{{inputs}}}\n")).unwrap();
    }

    fn seal(&self) {
        poverka_integrity::seal(self.0.path(), &[], None).unwrap();
    }

    fn load(&self) -> Loaded {
        // SAFETY: it is our own library.
        Loaded(ManuallyDrop::new(unsafe { Library::new(self.library()) }.unwrap()))
    }
}

impl Loaded {
    fn export<T: Copy>(&self, name: &str) -> Option<T> {
        // SAFETY: the tests name each export's type as the header does.
        unsafe { self.0.get::<T>(name) }.ok().map(|symbol| *symbol)
    }

    fn net(&self, line: Line) -> (Answer, Calc_Il) {
        let (function, mut output) = (self.export::<NetFunction>("poverka_calc_il").unwrap(), line.calc());
        // SAFETY: both places are writable.
        (crate::support::ask(|result| unsafe { with_line!(function, line, &mut output, result) }), output)
    }

    fn identify(&self) -> Answer {
        type Identify = unsafe extern "C" fn(*const PoverkaEngine, *mut *mut PoverkaResult) -> i32;
        let function: Identify = self.export("poverka_identify").unwrap();
        call!(function(ptr::null()))
    }

    #[track_caller]
    fn assert_stopped(&self, status: i32, named: &str) {
        let (net, output) = self.net(Line::usual());
        let (volume, _) =
            proving::volume(self.export("CalcVolume").unwrap(), &Example::of("volume-meter", "pipe"), 1);
        for answer in [net, volume] {
            assert!(answer.status == status && answer.english.contains(named), "{answer:?}");
        }
        assert!(fields(output).into_iter().all(f64::is_nan));
    }
}

#[test]
fn settings_choose_the_product_and_the_water_coefficients() {
    let set_for = |procedure, case| {
        let example = Example::of(procedure, case);
        let setting = |name| Some(format!("{name}: {}", example.inputs.get(name)?));
        let settings =
            Vec::from_iter(["product", "beta_water", "gamma_water"].into_iter().filter_map(setting));
        let site = Site::with_settings(&settings.join(", "));
        (site.load(), example, site)
    };
    for case in ["laboratory-only", "water-coefficients"] {
        let (library, example, _site) = set_for("net-mass", case);
        let found = library.net(Line::of(&example)).1;
        assert_net_mass(found, &example);
        assert_ne!(found, Line::of(&example).calc());
    }
    let (library, example, _site) = set_for("mass-meter", "water-5");
    assert_agreement("water-5", &example, proving::mass(library.export("Calc").unwrap(), &example, |_| {}));
    let (library, example, _site) = set_for("volume-meter", "one-point");
    let pipe = example.inputs["prover"] == "pipe";
    assert_agreement(
        "one-point",
        &example,
        proving::volume(library.export("CalcVolume").unwrap(), &example, pipe.into()),
    );
    let (answer, _) = proving::mass(library.export("Calc").unwrap(), &Example::of("mass-meter", ""), |_| {});
    assert_eq!(answer.json["job"]["inputs"]["product"], "lubricant");
}

#[test]
fn sealed_settings_flip_each_flag_and_drop_the_half() {
    let site = Site::with_settings(
        "type_true: volume, W_type_true: volume, TpuPruver_true: compact, piecewise_half: false",
    );
    site.seal();
    let library = site.load();
    let example = Example::of("net-mass", "laboratory");
    let line = Line::of(&example);
    assert_net_mass(
        library.net(Line { mass_meter: line.mass_meter ^ 1, W_type: line.W_type ^ 1, ..line }).1,
        &example,
    );
    let example = Example::of("volume-meter", "as-printed");
    let compact = example.inputs["prover"] == "compact";
    let reply = proving::volume(library.export("CalcVolume").unwrap(), &example, compact.into());
    assert_agreement("as-printed", &example, reply);

    let own = library.identify().json;
    assert!(own["file"].as_str().unwrap().ends_with("SIKN.dll") && own["settings"]["sha256"].is_string());
    assert_eq!(own["seal"]["state"], "intact");
    assert!(library.export::<fn()>("poverka_plugin").is_none());
}

#[test]
fn a_bad_setting_stops_every_legacy_function() {
    for setting in ["product: petrol", "prodcut: fuel", "beta_water: 2.6", "gamma_water: 0,0005"] {
        Site::with_settings(setting).load().assert_stopped(POVERKA_UNUSABLE, SETTINGS);
    }
}

#[test]
fn tampering_stops_the_library_and_names_the_file() {
    let tampered = |named: &str, tamper: fn(&Site)| {
        let site = Site::with_settings("product: crude");
        site.seal();
        tamper(&site);
        let library = site.load();
        library.assert_stopped(POVERKA_INTEGRITY, named);
        let open: unsafe extern "C" fn(*mut *mut PoverkaEngine, *mut *mut PoverkaResult) -> i32 =
            library.export("poverka_engine_open").unwrap();
        let mut engine = ptr::dangling_mut();
        assert!(call!(open(&mut engine)).status == POVERKA_INTEGRITY && engine.is_null());
        let own = library.identify();
        assert!(own.status == POVERKA_INTEGRITY && own.json["md5"].is_string(), "{own:?}");
    };
    tampered(SETTINGS, |site| site.set("product: fuel"));
    tampered(MANIFEST, |site| fs::remove_file(site.path(MANIFEST)).unwrap());
    tampered("SIKN.dll", |site| {
        let mut bytes = fs::read(site.library()).unwrap();
        let constant = bytes.windows(16).position(|text| text == b"default: 49.1e-5").unwrap();
        bytes[constant + 9] = b'5';
        fs::write(site.library(), bytes).unwrap();
    });
}

#[test]
fn settings_cannot_be_added_to_a_sealed_installation() {
    let site = Site::with_settings("");
    fs::remove_file(site.path(SETTINGS)).unwrap();
    site.seal();
    site.set("product: fuel");
    site.load().assert_stopped(POVERKA_INTEGRITY, SETTINGS);
}
