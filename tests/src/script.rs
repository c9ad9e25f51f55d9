//! The calls that every client makes, each with the answer that the command line gives for the same job.
//! `clients/README.md` has the format.

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;
use std::sync::OnceLock;

use serde_json::{Value as Json, json};

use crate::product::Product;
use crate::tools::{command, repository, scratch, succeed};

/// How much of the library a client uses. Each takes in the one before.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Reach {
    Legacy,
    Jobs,
    Batches,
}

struct Call {
    reach: Reach,
    line: String,
    answer: String,
}

/// Runs a client, and checks each bit of its answers.
pub fn check(client: &mut Command, reach: Reach) {
    static CALLS: OnceLock<Vec<Call>> = OnceLock::new();
    let calls = Vec::from_iter(CALLS.get_or_init(calls).iter().filter(|call| call.reach <= reach));
    let folder = scratch();
    let script = folder.path().join("script");
    fs::write(&script, String::from_iter(calls.iter().map(|call| call.line.clone() + "\n"))).unwrap();
    let output = succeed(client.stdin(File::open(&script).unwrap()));
    assert_eq!(output.lines().count(), calls.len(), "one answer for each call:\n{output}");
    for (call, answer) in calls.iter().zip(output.lines()) {
        let answer = match answer.strip_prefix("ok ").filter(|rest| rest.starts_with('{')) {
            Some(result) => format!("ok {}", figures(&serde_json::from_str(result).unwrap())),
            None => answer.to_owned(),
        };
        assert_eq!(answer, call.answer, "for {}", call.line);
    }
}

/// The part of a result that does not depend on which file made it.
pub fn figures(result: &Json) -> Json {
    assert!(result["values"].as_object().is_some_and(|values| !values.is_empty()), "no values in {result}");
    Json::from_iter(["procedure", "verdict", "values", "tables", "checks"].map(|key| result[key].clone()))
}

/// The command line's result for a job, or the code of its first error.
fn calculate(job: &Path) -> Result<Json, String> {
    let output = command(&Product::get().program).arg("run").arg(job).arg("--format=json").output().unwrap();
    let errors = String::from_utf8_lossy(&output.stderr);
    match output.status.code() {
        Some(0 | 1) => Ok(serde_json::from_slice(&output.stdout).unwrap()),
        Some(2) => Err(errors.split(['[', ']']).nth(1).expect("an error has a code").to_owned()),
        _ => panic!("{}: {errors}", output.status),
    }
}

pub fn example(name: &str) -> Json {
    calculate(&repository().join(format!("examples/{name}.yaml"))).expect(name)
}

struct Case {
    job: Json,
    result: Result<Json, String>,
}

impl Case {
    /// An example with some inputs changed; a null takes one away.
    fn new(example: &Json, changes: Json) -> Self {
        let mut job = example["job"].clone();
        let inputs = job["inputs"].as_object_mut().unwrap();
        inputs.extend(changes.as_object().unwrap().clone());
        inputs.retain(|_, value| !value.is_null());
        let folder = scratch();
        let file = folder.path().join("job.json");
        fs::write(&file, job.to_string()).unwrap();
        Self { result: calculate(&file), job }
    }

    fn call(&self, reach: Reach, line: String, answer: impl FnOnce(&Json) -> String) -> Call {
        let answer = match &self.result {
            Ok(result) => format!("ok {}", answer(result)),
            Err(code) => format!("error {code}"),
        };
        Call { reach, line, answer }
    }

    fn run(&self) -> Call {
        self.call(Reach::Jobs, format!("Run {}", self.job), |result| figures(result).to_string())
    }

    fn batch(&self) -> Call {
        let names = "- - amount t_line P_line rho_bik t_bik P_bik water rho_water W_salt W_solids";
        let line = format!("Batch {}", words(&self.job["inputs"], names));
        self.call(Reach::Batches, line, |result| words(&result["values"], "M_net"))
    }

    fn net_mass(&self) -> Call {
        let mut inputs = self.job["inputs"].clone();
        let analyser = inputs["water_method"] == "analyser";
        inputs["Woff"] = flag(!analyser);
        inputs["W_type"] = flag(inputs["water_method"] == "lab_mass");
        inputs["type"] = flag(inputs["meter"] == "mass");
        inputs[if analyser { "Wvlag" } else { "W" }] = inputs["water"].clone();
        let names = "rho_bik t_line P_line amount t_bik P_bik W_solids W_salt Woff W_type W rho_water Wvlag \
                     type t_lab - - - rho_lab";
        let outputs = |result: &Json| words(&result["values"], "rho15 V V15 - - M_gross - M_ballast M_net");
        self.call(Reach::Legacy, format!("CalcIl {}", words(&inputs, names)), outputs)
    }

    fn mass_meter(&self) -> Call {
        self.proving(
            "Calc",
            "V0 D E wall alpha_t delta_pu delta_pp dt_pu dt_pp delta_ivk ZS rho_lab t_lab rho_water",
            "t_pu P_pu rho_pp t_pp P_pp N Q W",
            "S delta_zero KF_range theta_a eps theta delta student Z",
            &[("runs", "V_pr rho_pr M_ref KF"), ("points", "Q_j KF_j")],
        )
    }

    fn volume_meter(&self) -> Call {
        let subranges = "S_k K_k student_k eps_k theta_a_k theta_k delta_k Z_k theta_a_piecewise_k \
                         theta_piecewise_k delta_piecewise_k Z_piecewise_k Q_min_k Q_max_k";
        self.proving(
            "CalcVolume",
            "TpuPruver V0 alpha_t D E wall alpha_rod rho_lab t_lab delta_ivk delta_pu dt_pu dt_pr",
            "t_pu P_pu rho_pp t_pp P_pp N Q t_pr P_pr f t_rod",
            "S K_range student eps theta_a theta delta Z Q_min Q_max",
            &[
                ("runs", "K V_pr CTL_pu CTL_pr CPL_pu CPL_pr"),
                ("subranges", subranges),
                ("points", "K_j S_j student_j eps_j theta_j delta_j Z_j Q_j f_j"),
            ],
        )
    }

    fn proving(
        &self,
        name: &str,
        parameters: &str,
        run: &str,
        values: &str,
        arrays: &[(&str, &str)],
    ) -> Call {
        let mut inputs = self.job["inputs"].clone();
        let runs = inputs["runs"].as_array().unwrap().clone();
        let each = runs.iter().filter(|run| run["point"] == 1).count();
        inputs["MaxTochka"] = json!(runs.len() / each);
        inputs["MaxIzm"] = json!(each);
        inputs["TpuPruver"] = flag(inputs["prover"] == "pipe");
        let mut line = vec![name.to_owned(), words(&inputs, "MaxTochka MaxIzm"), words(&inputs, parameters)];
        line.extend(runs.iter().map(|row| words(row, run)));
        self.call(Reach::Legacy, line.join(" "), |result| {
            let mut answer = vec![words(&result["values"], values)];
            for &(table, columns) in arrays {
                let rows = result["tables"][table].as_array().unwrap();
                answer.extend(columns.split(' ').flat_map(|name| rows.iter().map(|row| words(row, name))));
            }
            answer.join(" ")
        })
    }
}

fn flag(set: bool) -> Json {
    json!(u8::from(set))
}

/// The bits of the named numbers. The manual's functions take and give 0 for what is absent.
fn words(object: &Json, names: &str) -> String {
    let bits = names.split(' ').map(|name| object[name].as_f64().unwrap_or(0.0).to_bits());
    Vec::from_iter(bits.map(|bits| format!("{bits:016x}"))).join(" ")
}

fn calls() -> Vec<Call> {
    let [net, mass, volume] = ["net-mass", "mass-meter", "volume-meter"].map(example);
    let sound = |example: &Json, changes| {
        let case = Case::new(example, changes);
        assert_eq!(case.result.as_ref().err(), None, "in {}", case.job);
        case
    };
    let refused = |example: &Json, changes| {
        let case = Case::new(example, changes);
        assert!(case.result.is_err(), "accepted: {}", case.job);
        case
    };
    let by_laboratory = json!({
        "water_method": "lab_mass", "rho_lab": 839.4, "t_lab": 21.3,
        "rho_bik": null, "t_bik": null, "P_bik": null, "rho_water": null,
    });
    let (plain, impossible) = (sound(&net, json!({})), refused(&net, json!({ "water": 140 })));
    // Inputs that are equal in the examples are made to differ, so that a swap shows.
    vec![
        plain.net_mass(),
        sound(&net, json!({ "meter": "volume", "water_method": "lab_volume" })).net_mass(),
        sound(&net, by_laboratory).net_mass(),
        impossible.net_mass(),
        sound(&mass, json!({ "dt_pp": 0.3 })).mass_meter(),
        refused(&mass, json!({ "V0": -1 })).mass_meter(),
        sound(&volume, json!({ "dt_pr": 0.3 })).volume_meter(),
        sound(&volume, json!({ "prover": "pipe", "alpha_rod": null })).volume_meter(),
        refused(&volume, json!({ "alpha_rod": null })).volume_meter(),
        sound(&example("diesel"), json!({})).run(),
        sound(&example("gas-budget"), json!({})).run(),
        impossible.run(),
        plain.batch(),
    ]
}
