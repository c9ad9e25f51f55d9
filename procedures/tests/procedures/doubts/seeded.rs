//! Makes slips in every constant and whole column of clean jobs, and counts the harmful ones that are noticed.
//! `--nocapture` prints the shares and the slips that pass in silence.

use poverka_engine::procedure::{Input, InputKind, JOB, Meaning};
use poverka_engine::{Outcome, Value};
use poverka_foundation::Source;
use serde_json::Value as Json;

use super::job_of;

const SEED: u64 = 1744;
/// Of each kind of slip that can fall in several ways.
const DRAWS: usize = 2;
/// The share by which a harmful slip moves the factor or the net mass.
const HARM: f64 = 0.0005;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Slip {
    /// A wrong unit, a shifted decimal point or a lost sign.
    Times(f64),
    /// Kelvins, or a wrong tens digit.
    Plus(f64),
    /// The significant digit at this place, and the next.
    Exchange(usize),
}

impl Slip {
    fn of(self, value: f64) -> f64 {
        match self {
            Self::Times(factor) => value * factor,
            Self::Plus(term) => value + term,
            Self::Exchange(place) => {
                let mut text = value.to_string().into_bytes();
                let digits = (0..text.len()).filter(|&at| text[at].is_ascii_digit());
                let significant: Vec<usize> = digits.skip_while(|&at| text[at] == b'0').collect();
                if let Some(&[first, second]) = significant.get(place..place + 2) {
                    text.swap(first, second);
                }
                String::from_utf8(text).unwrap().parse().unwrap()
            }
        }
    }
}

fn slips(input: &Input, sample: f64, random: &mut impl FnMut(usize) -> usize) -> Vec<Slip> {
    let unit = input.description.unit.as_deref().unwrap_or("");
    let other_units: &[f64] = match unit {
        "МПа" => &[10.197, 1000.0],
        "м³" | "т/ч" => &[1000.0],
        "мм" => &[0.001, 1.0 / 25.4],
        "кг/м³" | "имп/т" => &[0.001],
        "с" => &[1.0 / 60.0],
        "%" => &[0.01, 10_000.0],
        _ if input.name == "amount" => &[1000.0],
        _ => &[],
    };
    let mut slips = Vec::from_iter(other_units.iter().chain(&[10.0, 0.1]).map(|&factor| Slip::Times(factor)));
    if unit == "°C" {
        slips.extend([Slip::Plus(273.15), Slip::Times(-1.0)]);
    }
    let digits = sample.to_string().replace(['-', '.'], "").trim_start_matches('0').len();
    for _ in 0..DRAWS {
        let exchange = (digits > 1).then(|| Slip::Exchange(random(digits - 1)));
        let tens = (sample.abs() >= 10.0).then(|| Slip::Plus([-10.0, 10.0, 20.0, 30.0][random(4)]));
        for slip in exchange.into_iter().chain(tens) {
            slips.extend((!slips.contains(&slip)).then_some(slip));
        }
    }
    slips
}

fn figure(outcome: &Outcome) -> f64 {
    match outcome.gives(Meaning::Factor) {
        Some(factor) => factor.numbers().sum::<f64>() / factor.numbers().count() as f64,
        None => outcome.value_named("M_net", 0).and_then(Value::number).unwrap(),
    }
}

/// How many harmful slips were refused, doubted and missed. A refused one counts where its input enters the figure.
fn tally(paths: &[&str]) -> [usize; 3] {
    let (engine, mut state, mut tally) = (poverka_procedures::engine().unwrap(), SEED, [0; 3]);
    let mut random = |below: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 33) as usize % below
    };
    for path in paths {
        let clean = job_of(path);
        let procedure = engine.procedure(clean["procedure"].as_str().unwrap()).unwrap();
        let run = |job: &Json| engine.run_with(&procedure, &Source::new("job", &job.to_string())).ok();
        let right = figure(&run(&clean).unwrap());
        let measured = |input: &&Input| matches!(input.kind, InputKind::Number { whole: false, .. });
        for input in procedure.inputs.iter().filter(measured) {
            let (table, name) = (&procedure.levels[input.level].name, &input.name);
            let first = if input.level == JOB { &clean["inputs"] } else { &clean["inputs"][table][0] };
            let Some(sample) = first[name].as_f64() else { continue };
            let with = |slip: Slip| {
                let mut job = clean.clone();
                let rows = match input.level {
                    JOB => std::slice::from_mut(&mut job["inputs"]),
                    _ => job["inputs"][table].as_array_mut().unwrap(),
                };
                rows.iter_mut().for_each(|row| row[name] = slip.of(row[name].as_f64().unwrap()).into());
                run(&job)
            };
            if with(Slip::Times(0.99)).is_some_and(|outcome| figure(&outcome) == right) {
                continue;
            }
            for slip in slips(input, sample, &mut random) {
                match with(slip) {
                    None => tally[0] += 1,
                    Some(outcome) if (figure(&outcome) / right - 1.0).abs() <= HARM => {}
                    Some(outcome) if !outcome.all_doubts().is_empty() => tally[1] += 1,
                    Some(_) => {
                        println!("missed in {path}: {name} {sample} as {}", slip.of(sample));
                        tally[2] += 1;
                    }
                }
            }
        }
    }
    tally
}

fn assert_noticed(paths: &[&str], per_cent: f64) {
    let [refused, doubted, missed] = tally(paths);
    let share = 100.0 * (refused + doubted) as f64 / (refused + doubted + missed) as f64;
    println!("refused {refused}, doubted {doubted}, missed {missed}: {share:.1} % noticed");
    assert!(share >= per_cent);
}

#[test]
fn slips_in_provings_are_noticed() {
    let jobs = [
        "examples/crude-1502-channel.yaml",
        "examples/crude-1502-control.yaml",
        "examples/crude-819-channel.yaml",
        "examples/diesel.yaml",
        "examples/diesel-piecewise.yaml",
        "examples/mass-meter.yaml",
        "examples/volume-meter.yaml",
        "procedures/mp-2602/examples/channel/mp-2602-constant.yaml",
        "procedures/petrolsoft/examples/volume-meter/petrolsoft-volume-meter-pipe.yaml",
    ];
    assert_noticed(&jobs, 95.0);
}

/// Nothing in such a job can vouch for the meter's reading, nor for the line's temperature and density.
#[test]
fn slips_in_net_mass_are_noticed_where_the_job_can_show_them() {
    let jobs = [
        "examples/net-mass.yaml",
        "examples/station-passport.yaml",
        "procedures/petrolsoft/examples/net-mass/petrolsoft-net-mass-fuel.yaml",
        "procedures/petrolsoft/examples/net-mass/petrolsoft-net-mass-laboratory.yaml",
    ];
    assert_noticed(&jobs, 55.0);
}
