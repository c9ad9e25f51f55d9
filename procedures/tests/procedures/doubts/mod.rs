//! The doubts of the built-in procedures: silent on clean jobs, and right about each kind of slip.

mod seeded;

use std::fs;

use poverka_foundation::Source;
use serde_json::{Value as Json, json};

use crate::support::{repository, run_edited};

/// The job of an example, with its tables and inner jobs written out.
fn job_of(path: &str) -> Json {
    let engine = poverka_procedures::engine().unwrap();
    engine.run(&Source::read(&repository(path)).unwrap()).unwrap().to_json()["job"].take()
}

/// Each doubt of a changed example as `id: input[row].column`, rows from 1.
fn doubts_after(example: &str, change: impl FnOnce(&mut Json)) -> Vec<String> {
    let mut job = job_of(&format!("examples/{example}.yaml"));
    change(&mut job);
    let outcome = poverka_procedures::engine().unwrap().run(&Source::new("job", &job.to_string())).unwrap();
    let named = outcome.all_doubts().into_iter().map(|warning| {
        let field = warning.diagnostic.field.as_ref().unwrap();
        let row = field.row.map_or(String::new(), |row| format!("[{}]", row + 1));
        let column = field.column.as_ref().map_or(String::new(), |column| format!(".{column}"));
        format!("{}: {}{row}{column}", warning.doubt.as_ref().unwrap().id, field.input)
    });
    named.collect()
}

/// Sets the value at a JSON pointer below `inputs`, whose last key may be new.
fn set(job: &mut Json, pointer: &str, value: Json) {
    let (parent, key) = pointer.rsplit_once('/').unwrap();
    job["inputs"].pointer_mut(parent).unwrap()[key] = value;
}

#[test]
fn no_example_draws_a_doubt() {
    let engine = poverka_procedures::engine().unwrap();
    let files = fs::read_dir(repository("examples")).unwrap().map(|entry| entry.unwrap().path());
    for job in files.filter(|path| path.extension().is_some_and(|own| own == "yaml")) {
        let outcome = engine.run(&Source::read(&job).unwrap()).unwrap();
        assert!(outcome.all_doubts().is_empty(), "{job:?}: {:#?}", outcome.to_json()["warnings"]);
    }
    assert!(engine.procedure_ids().all(|id| !engine.procedure(id).unwrap().doubts.list.is_empty()));
}

#[test]
fn each_slip_draws_its_own_doubt_and_no_other() {
    let proving = |key: &str, text: &str| json!({ key: text });
    for (example, pointer, value, expected) in [
        ("diesel", "/V0", json!(479.042), "prover_length: V0"),
        ("diesel", "/V0", json!(0.497042), "configured_factor: V0"),
        ("diesel", "/KF_conf", json!(180), "configured_factor: KF_conf"),
        ("diesel", "/wall", json!(0.8), "prover_wall: wall"),
        ("diesel", "/E", json!(21000), "prover_modulus: E"),
        ("diesel", "/alpha_t", json!(3.36e-5), "prover_expansion: alpha_t"),
        ("diesel", "/runs/2/P_pp", json!(5.7), "densitometer_pressure: runs[3].P_pp"),
        ("diesel", "/runs/2/t_pu", json!(28.9), "densitometer_temperature: runs[3].t_pu"),
        ("crude-1502-channel", "/runs/0/P_pu_out", json!(2.88), "prover_pressures: runs[1].P_pu_out"),
        ("crude-819-channel", "/runs/1/N", json!(184966.64), "run_apart: runs[2]"),
        ("crude-819-channel", "/runs/0/time", json!(142.78), "flow_of_run: runs[1].Q"),
        ("mass-meter", "/KF_conf", json!(125000), "configured_factor: V0"),
        ("net-mass", "/W_salt", json!(38), "usual_salts: W_salt"),
        ("net-mass", "/water", json!(6.4), "usual_water: water"),
        ("station-passport", "/chlorides", json!(2450), "usual_salts: chlorides"),
        ("station-report", "/readings/3/water", json!(1.0), "laboratory_water: passport"),
        ("gas-budget", "/components/3/component", json!("water"), "water_above_saturation: components[4].x"),
        ("kmh", "/runs/1/excluded", json!(true), "excluded_without_reason: runs[2].reason"),
        (
            "diesel-system",
            "/instruments/2/valid_until",
            json!("15.07.2026"),
            "certificate_ending: instruments[3].valid_until",
        ),
        (
            "diesel-system",
            "/channels/0/proving/header",
            proving("line", "ИЛ 2"),
            "proving_of_other_line: channels[1].proving",
        ),
        (
            "diesel-system",
            "/channels/0/proving/header",
            proving("meter_serial", "0105"),
            "proving_of_other_meter: channels[1].proving",
        ),
        (
            "diesel-system",
            "/channels/0/proving/header",
            proving("date", "16.06.2026"),
            "proving_later: channels[1].proving",
        ),
        (
            "diesel-system",
            "/channels/0/proving/header",
            proving("date", "15.06.2019"),
            "proving_old: channels[1].proving",
        ),
        ("diesel-system", "/channels/0/proving/header", proving("number", "7"), "date_missing: header.date"),
        (
            "diesel-system",
            "/channels/0/proving/header",
            json!({"line": "ИЛ № 01", "meter_serial": "106"}),
            "",
        ),
        ("diesel-system", "/instruments/2/valid_until", json!("16.07.2026"), ""),
    ] {
        assert_eq!(
            doubts_after(example, |job| set(job, pointer, value)).join("; "),
            expected,
            "{example}{pointer}"
        );
    }
}

#[test]
fn slips_of_several_cells_are_doubted() {
    let pasted = doubts_after("diesel", |job| job["inputs"]["runs"][4] = job["inputs"]["runs"][3].clone());
    assert_eq!(pasted, ["run_twice: runs[4]"]);
    let blank = doubts_after("mass-meter", |job| set(job, "/runs/0/W", Json::Null));
    assert_eq!(blank, ["water_blank: runs[1].W"]);
    assert_eq!(
        doubts_after("diesel", |job| job["header"]["date"] = "15.06.2926".into()),
        ["date_ahead: header.date"]
    );
    let sample = doubts_after("net-mass", |job| {
        set(job, "/rho_lab", json!(863.7));
        set(job, "/t_lab", json!(20));
    });
    assert_eq!(sample, ["laboratory_density: rho_lab"]);
    let few = doubts_after("kmh", |job| {
        for row in 0..3 {
            set(job, &format!("/runs/{row}/excluded"), json!(true));
            set(job, &format!("/runs/{row}/reason"), json!("скачок расхода"));
        }
    });
    assert_eq!(few, ["few_left: runs[1].excluded"]);
}

#[test]
fn a_density_in_grams_is_refused_as_such() {
    let errors = run_edited("net-mass.yaml", &[("836.88", "0.83688")]).unwrap_err();
    let message = &errors.list[0].message;
    assert_eq!(&*message.code, "petroleum.no_rho15_crude");
    assert!(message.hint.as_ref().unwrap().ru.contains("г/см³"), "{errors}");
}
