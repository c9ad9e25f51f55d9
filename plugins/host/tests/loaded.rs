//! The C example as it is, and with one thing changed at a time.

use std::env::consts::DLL_EXTENSION;
use std::f64::consts::PI;
use std::fs;
use std::path::Path;
use std::process::Command;

use poverka_plugin_host::{Argument, CallError, Kernel, LoadError, Plugin};

const EXAMPLE: &str = include_str!("../../example-c/example.c");
const HEADER: &str = include_str!("../../../include/poverka_plugin.h");

fn load(source: &str, header: &str) -> Result<Plugin, LoadError> {
    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let library = folder.path().join("example").with_extension(DLL_EXTENSION);
    fs::write(folder.path().join("example.c"), source).unwrap();
    fs::write(folder.path().join("poverka_plugin.h"), header).unwrap();
    let output = Command::new("cc")
        .current_dir(&folder)
        .args(["-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror", "-Wno-unused"])
        .args(["-fvisibility=hidden", "-shared", "-fPIC", "example.c", "-o"])
        .arg(&library)
        .output()
        .expect("a C compiler named cc");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    Plugin::load(&library)
}

fn changed(text: &str, from: &str, to: &str) -> String {
    assert_eq!(text.matches(from).count(), 1, "{from}");
    text.replace(from, to)
}

fn load_changed(from: &str, to: &str) -> Result<Plugin, LoadError> {
    load(&changed(EXAMPLE, from, to), HEADER)
}

fn assert_computes_areas(kernel: &Kernel) {
    let (mut area, mut radius, mut status) = ([7.0; 4], [7.0; 4], [7; 4]);
    let diameter = Argument { values: &[2.0, 0.0, 1.0, -1.0], offsets: &[] };
    kernel.call(4, &[diameter], &mut [&mut area, &mut radius], &mut status).unwrap();
    assert_eq!(status, [0, 1, 0, 1]);
    assert_eq!([area[0], radius[0], area[2], radius[2]], [PI, 1.0, PI / 4.0, 0.5]);
    assert!(area[1].is_nan() && radius[3].is_nan());
}

#[test]
fn the_example_describes_itself_and_computes() {
    let plugin = load(EXAMPLE, HEADER).unwrap();
    assert_eq!((plugin.name.as_str(), plugin.version.as_str()), ("example", "1.0.0"));
    let [kernel] = &plugin.kernels[..] else { panic!("one kernel") };
    assert_eq!(kernel.name, "pipe_area");
    assert_eq!(kernel.parameters[0].name, "diameter");
    assert_eq!(kernel.results, ["area", "radius"]);
    assert_eq!(kernel.reasons[0].ru, "диаметр {diameter} должен быть больше нуля");
    assert!(!kernel.reasons[0].warning);
    assert_computes_areas(kernel);
}

/// A second element shows whether the host steps by the plugin's size.
fn with_second_elements() -> String {
    let second = r#"{.name = "first", .parameters = pair, .parameter_count = 2, .results = results,
        .result_count = 1, .run = pipe_area}, {.name = "pipe_area","#;
    let source = changed(EXAMPLE, r#"{.name = "pipe_area","#, second);
    let pair = r#"static const PoverkaParameter pair[] = {{.name = "a"}, {.name = "b"}}; enum {"#;
    let source = changed(&source, "enum {", pair);
    changed(&source, r#"нуля"},"#, r#"нуля"}, {.code = "next", .en = "e", .ru = "r"},"#)
}

#[test]
fn a_plugin_with_longer_structs_still_loads() {
    let mut header = HEADER.to_owned();
    for name in ["PoverkaPlugin", "PoverkaKernel", "PoverkaParameter", "PoverkaReason"] {
        header = changed(&header, &format!("}} {name};"), &format!("double later[3]; }} {name};"));
    }
    let plugin = load(&with_second_elements(), &header).unwrap();
    assert_eq!(plugin.kernels[0].parameters[1].name, "b");
    assert_eq!(plugin.kernels[1].reasons[1].code, "next");
    assert_computes_areas(&plugin.kernels[1]);
}

#[test]
fn units_are_read_where_a_plugin_gives_them() {
    let source = changed(EXAMPLE, r#"{.name = "diameter"}"#, r#"{.name = "diameter", .unit = "мм"}"#);
    let source = changed(&source, "enum {", r#"static const char *const units[] = {"мм²", NULL}; enum {"#);
    let source = changed(&source, ".run = pipe_area", ".run = pipe_area, .result_units = units");
    let kernel = &load(&source, HEADER).unwrap().kernels[0];
    assert_eq!(kernel.parameters[0].unit.as_deref(), Some("мм"));
    assert_eq!(kernel.result_units, [Some("мм²".to_owned()), None]);
}

#[test]
fn a_plugin_whose_structs_end_before_the_units_still_loads() {
    let header = changed(&changed(HEADER, "const char *unit;", ""), "const char *const *result_units;", "");
    let plugin = load(&with_second_elements(), &header).unwrap();
    // What follows a short element is the next one's name, which must not be taken for a unit.
    assert_eq!(plugin.kernels[0].parameters[0].unit, None);
    assert_eq!(plugin.kernels[0].parameters[1].name, "b");
    assert_eq!(plugin.kernels[0].result_units, [None]);
    assert_computes_areas(&plugin.kernels[1]);
}

#[test]
fn a_plugin_of_the_first_release_still_loads() {
    let source = include_str!("../../../tests/release-1/plugin/example.c");
    let plugin = load(source, include_str!("../../../tests/release-1/plugin/poverka_plugin.h")).unwrap();
    assert_computes_areas(&plugin.kernels[0]);
}

#[test]
fn another_abi_version_is_refused() {
    let error = load_changed("= POVERKA_ABI_VERSION", "= 99").unwrap_err();
    assert_eq!(error, LoadError::AbiVersion { found: 99, supported: 1 });
}

#[test]
fn a_missing_symbol_is_named() {
    let error = load_changed("*poverka_plugin(void)", "*other(void)").unwrap_err();
    assert_eq!(error, LoadError::MissingSymbol { symbol: "poverka_plugin" });
}

#[test]
fn a_malformed_descriptor_names_its_field() {
    for (from, to, field) in [
        ("return &plugin", "return NULL", "descriptor"),
        ("sizeof(PoverkaPlugin)", "8", "size"),
        ("sizeof(PoverkaKernel)", "0", "kernel_size"),
        ("sizeof(PoverkaParameter)", "8", "parameter_size"),
        ("sizeof(PoverkaReason)", "8", "reason_size"),
        (r#""example""#, "NULL", "name"),
        (r#""1.0.0""#, r#""""#, "version"),
        (".kernels = kernels", ".kernels = NULL", "kernels"),
        ("COUNT(kernels)", "(size_t)-1", "kernels"),
        (".run = pipe_area", ".run = NULL", "kernels[0].run"),
        ("COUNT(parameters)", "17", "kernels[0].parameter_count"),
        ("COUNT(results)", "0", "kernels[0].result_count"),
        ("COUNT(results)", "9", "kernels[0].result_count"),
        (r#""radius""#, "NULL", "kernels[0].results[1]"),
        (r#""radius""#, r#""diameter""#, "kernels[0].results"),
        (r#""diameter"}"#, r#""diameter", .flags = 2}"#, "kernels[0].parameters[0].flags"),
        (r#""diameter"}"#, r#""diameter", .choice_count = 2}"#, "kernels[0].parameters[0].choices"),
        (".code =", ".flags = 2, .code =", "kernels[0].reasons[0].flags"),
        // Windows-1251 where UTF-8 belongs.
        ("диаметр", r"\xe4\xe8", "kernels[0].reasons[0].ru"),
    ] {
        assert_eq!(load_changed(from, to).unwrap_err(), LoadError::Malformed { field: field.into() });
    }
}

#[test]
fn a_failure_code_reaches_the_caller() {
    let plugin = load_changed("return POVERKA_CALL_OK", "return 5").unwrap();
    let diameter = Argument { values: &[1.0], offsets: &[] };
    let outcome = plugin.kernels[0].call(1, &[diameter], &mut [&mut [0.0], &mut [0.0]], &mut [0]);
    assert_eq!(outcome, Err(CallError::Failed { code: 5 }));
}

#[test]
fn what_is_not_a_library_does_not_open() {
    // The system loader would find the last two on its search path.
    for path in ["Cargo.toml", "src", "absent.so", "", "libm.so.6", "kernel32.dll"] {
        let outcome = Plugin::load(Path::new(path));
        assert!(matches!(&outcome, Err(LoadError::Open { detail }) if !detail.is_empty()), "{outcome:?}");
    }
}
