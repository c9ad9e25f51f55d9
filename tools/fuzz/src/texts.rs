//! Procedures, formulas, jobs and results.

use std::sync::Arc;

use poverka_engine::Outcome;
use poverka_engine::procedure::Origin;
use poverka_engine::trace::{self, Verification};
use poverka_foundation::Source;

use crate::{ENGINE, files, refused};

/// Every level, type and kind of table, for the step `y` to use.
const SETTING: &str = "
id: fuzz
version: 1.0.0
document: Fuzz
inputs:
  a: {}
  none: {optional: true}
  day: {type: date}
  kind: {one_of: [crude, fuel]}
  runs:
    exclude: out
    columns: {point: {type: integer}, x: {}, w: {optional: true}, out: {type: boolean, default: false}}
levels: {points: {group: runs, by: point}, spans: {neighbours: points}}
tables:
  line: {match: interpolate, below: nearest, above: {formula: key * 2, note: Вне}, rows: {0: 1, 2: ~, 5: 3}}
  band: {match: range, columns: [p, q], below: absent, above: error, rows: [[0, 2, 1, 2], [2, 9, 3, 4]]}
functions: {f: {of: [u, v], formula: u / v}}
checks: [{id: c, each: points, value: mean(x), at_most: 5}]
examples:
  - expect: {}
    inputs:
      a: 850
      day: 31.05.2025
      kind: crude
      runs: [{point: 2, x: 4, w: 0}, {point: 1, x: -1}, {point: 2, x: 1e300, out: true}, {point: 2, x: 0}, {point: 3, x: 9}]
";

fn source(bytes: &[u8]) -> Arc<Source> {
    Source::new("fuzz.yaml", &String::from_utf8_lossy(bytes))
}

/// A result holds no NaN, prints, explains itself, and comes out the same from its own `job`.
fn sound(outcome: &Outcome) -> bool {
    let json = outcome.to_json();
    assert!(!json.to_string().contains("\":null") || json["job"].to_string().contains("null"), "{json}");
    let text = poverka_protocol::to_text(&poverka_protocol::compose(outcome));
    assert!(!text.contains('\u{1b}'), "{text:?}");
    for (id, quantity) in outcome.procedure.quantities.iter_enumerated().rev().take(40) {
        if matches!(quantity.origin, Origin::Step { .. }) && outcome.rows(quantity.level) > 0 {
            _ = trace::explain(outcome, id, 0, 2);
        }
    }
    let again = ENGINE.run_with(&outcome.procedure, &Source::new("again.json", &json["job"].to_string()));
    let again = again.unwrap_or_else(|errors| panic!("{errors}")).to_json();
    assert!(
        ["verdict", "values", "tables", "checks"].iter().all(|key| json[key] == again[key]),
        "{json}\n{again}"
    );
    true
}

pub fn procedure(bytes: &[u8]) -> bool {
    let procedure = match ENGINE.compile(&source(bytes)) {
        Ok(procedure) => procedure,
        Err(errors) => return refused(&errors),
    };
    let runs = ENGINE.run_examples(&procedure);
    runs.iter()
        .filter(|run| {
            run.outcome
                .as_ref()
                .map_or_else(|| !run.problems.list.is_empty() && refused(&run.problems), sound)
        })
        .count()
        > 0
}

pub fn procedure_seeds() -> Vec<Vec<u8>> {
    let extension = "id: own\nversion: 1.0.0\nextends: r-50.2.076/density@1.0.0
override: {inputs: {product: {default: fuel}}, protocol: {Результаты: remove}}
protocol: [{section: base}, {text: '{header.number}'}]";
    let form = format!(
        "{SETTING}steps: [{{each: points, y: {{formula: 'mean(f(x, a))', decimals: 2}}}}]\nheader: {{n: Номер}}
protocol: [{{title: '№ {{header.n}} {{a}}'}}, {{table: Т, each: runs, columns: [x, {{title: Г, columns: [y]}}]}}, {{chart: Ч, dots: {{x: x, y: y}}}}]"
    );
    let written = [form, extension.to_owned()].map(String::into_bytes).to_vec();
    [written, files("engine/tests/broken", "yaml"), files("engine/tests/mistakes", "yaml")].concat()
}

/// The first byte picks the level.
pub fn formula(bytes: &[u8]) -> bool {
    let Some((level, formula)) = bytes.split_first() else { return false };
    let level = ["job", "runs", "points", "spans"][usize::from(level % 4)];
    let formula = String::from_utf8_lossy(formula).replace('\'', "''").replace(['\n', '\r'], " ");
    procedure(format!("{SETTING}steps: [{{each: {level}, y: {{formula: '{formula}'}}}}]").as_bytes())
}

pub fn formula_seeds() -> Vec<Vec<u8>> {
    let seeds = [
        "0sum(x, where(x > 0 && !out)) / count(runs) - stdev(x)^2 + max(points, min(x))",
        "0if(given(none), none, kind == \"fuel\" || day - day > 0, 1, round(ln(a) * exp(-1), 2))",
        "0rho15(kind, a, 20, 0.5, 0.01) * ctl(beta15(kind, a), 30) * cpl(a, 30, 1) + student(0.95, 4)",
        "1line(x) + band.q(abs(x)) + row(points) + count(runs, where(x < this(x))) + f(w, floor(a))",
        "2if(passed(c), at_max(x, x), failed(c), at_min(w, x), sqrt(mean(x)) * pi())",
        "3(first(mean(x)) - second(point)) / 2 <= 1e-3 || any(x != 0) && not(all(x >= 0))",
    ];
    seeds.map(|seed| seed.as_bytes().to_vec()).to_vec()
}

pub fn job(bytes: &[u8]) -> bool {
    ENGINE.run(&source(bytes)).map_or_else(|errors| refused(&errors), |outcome| sound(&outcome))
}

pub fn job_seeds() -> Vec<Vec<u8>> {
    files("examples", "yaml")
}

pub fn result(bytes: &[u8]) -> bool {
    match ENGINE.verify(&source(bytes)) {
        Ok(Verification::Agrees(outcome, _)) => sound(&outcome),
        Ok(Verification::Differs(errors)) | Err(errors) => refused(&errors),
    }
}

pub fn result_seeds() -> Vec<Vec<u8>> {
    let outcomes = job_seeds().into_iter().filter_map(|job| ENGINE.run(&source(&job)).ok());
    outcomes
        .map(|outcome| outcome.to_json().to_string().into_bytes())
        .filter(|result| result.len() < 8000)
        .collect()
}
