//! The units of formulas. Every expected factor is worked out from the definitions of the units.

use poverka_engine::Engine;
use poverka_foundation::Source;

use crate::support::{Folder, HEAD, codes, run};

const INPUTS: &str = "
inputs:
  V: {unit: м³}
  V_l: {unit: дм³}
  rho: {unit: кг/м³}
  rho_g: {unit: г/см³}
  M: {unit: т}
  M0: {unit: т}
  m: {unit: кг}
  time: {unit: с}
  Q: {unit: т/ч}
  q: {unit: м³/ч}
  N: {unit: имп}
  f: {unit: Гц}
  KF: {unit: имп/т}
  KM: {unit: г/с/мкс}
  t: {unit: °C}
  T: {unit: К}
  dt: {unit: °C, title: Погрешность термометра}
  P: {unit: МПа}
  P_k: {unit: кПа}
  P_at: {unit: кгс/см²}
  D: {unit: мм}
  h: {unit: м}
  I: {unit: мА}
  beta: {unit: 1/°C}
  a: {unit: '%'}
  b: {unit: '%'}
  per_degree: {unit: '%/°C'}
  per_bar: {unit: '%/0,1 МПа'}
  salt: {unit: мг/дм³}
  ppm: {unit: млн⁻¹}
  nu: {unit: мм²/с}
  mu: {unit: мПа·с}
  slope: {unit: кг/(м³·°C)}
  label: {unit: попугаев}
  pure: {unit: 1}
  K: {}
  K0: {}
  day: {type: date}
  meter: {one_of: [mass, volume]}
  amount: {unit_by: {meter: {mass: т, volume: м³}}}
  runs: {columns: {x: {unit: т}, w: {unit: м³}}}
tables:
  density: {unit: кг/м³, match: interpolate, rows: {0: 1000, 100: 958}, below: error, above: error}
functions:
  share: {of: [part, whole], formula: part / whole}
  heat: {of: [first, second], unit: '%', formula: beta * sqrt(first^2 + second^2) * 100}
steps:
  - product: {formula: V * rho}
    g: {formula: 9.8156}
";

fn warnings(rest: &str) -> Vec<String> {
    let procedure = Engine::default().compile(&Source::new("test.yaml", &format!("{HEAD}{INPUTS}{rest}")));
    procedure.unwrap().unit_warnings.iter().map(|warning| warning.message.text.en.clone()).collect()
}

/// `unit = formula`
fn of_step(case: &str) -> Vec<String> {
    let (unit, formula) = case.split_once(" = ").unwrap();
    warnings(&format!("  - y: {{unit: '{unit}', formula: '{formula}'}}\n"))
}

#[test]
fn a_right_formula_draws_no_remark_however_it_is_written() {
    let cases = r#"т = V * rho * 1e-3; т = V * rho / 1000; т = 0.001 * product; т = V * rho * 10^(-3); т = V * rho_g
        кг = V_l * rho_g; т = V * density(t) / 1000; т = V * rho / 1000 * K; т = V * 850 / 1000; т = M + m / 1000
        т/ч = M / time * 3600; т/ч = 3.6 * V * rho / time; т/ч = M / (time / 60 / 60); т/ч = f / KF * 3600
        т/ч = 1800 * (M + M0) / time; т/ч = 1.8 * (m + m) / time; т/ч = 0.325 * Q; т/ч = M / 24; т/сут = Q * 24
        т/ч = 0.05 * q * rho / 1000; Гц = N / time; имп/т = N / M; г/с/мкс = KM * M / M0; мин = time / 60
        % = (M - M0) / M0 * 100; % = 200 * M / (M + M0); % = 50 * M / M0; % = 1 / 2 * M / M0 * 100
        % = 100 * M / M0 - 100; % = (M / M0 - 1) / 0.01; % = 100 * share(M, M0); % = (K - K0) / K0 * 100
        % = 1.1 * sqrt(a^2 + b^2); % = 1.1 * (a^2 + b^2)^0.5; % = (a * a + b * b)^(1 / 2); % = 0.95 * a; % = a / 2
        % = sqrt(a^2 + (M / M0 * 100)^2); % = 100 * sqrt((a / 100)^2 + (M / M0)^2); % = sqrt(a^2 + 0.05^2)
        % = sqrt(a^2 + (0.1 * b)^2); % = sqrt(a^2 + (300 * M / M0)^2); % = sqrt((a^2 + b^2) / 12); % = 0.1 * a
        % = 57.735 * M / M0; % = a * b / 100; % = per_degree * (t - 20); % = 10 * per_bar * P; % = ppm / 10000
        % = 0.1 * salt / rho; % = heat(dt, dt); % = heat(0.2, 0.2); % = (I - 4) / 16 * 100; % = (I - 4) / (20 - 4) * 100
        % = dt / (t + 273.15) * 100; % = K * a; % = sqrt(K^2 + K0^2); % = if(t > 20, 0.2, 0.25); % = max(a, 0.001)
        % = stdev(x) / mean(x) * 100; % = 100 * count(runs, where(x > M)) / count(runs); % = a + 0.02 * abs(t - 20)
        % = student(0.95, count(runs) - 1) * a / sqrt(count(runs)); % = round(a, 2); % = floor(a * 100) / 100
        т = M * (1 - a / 100); т = M * (100 - a) / 100; т = M - 0.01 * a * M; т = M * K / 100; т = M * 0.25 / 100
        т = 0.1 + M / 10000; кг = M * ppm / 1000; т = sum(x * w) / sum(w); т = at_max(x, w); т = if(M > 0, M, 0)
        т = if(meter == "mass", amount, amount * rho / 1000); т = max(M, m / 1000); т = label * V; попугаев = V
        1 = 1 + 3 * beta * (t - 20); 1 = 1 + 3 * 11.2e-6 * (t - 20); 1 = exp(-beta * (t - 15)); 1 = ln(P / 0.101325)
        1 = 1 + 0.95 * P * D / (2.1e5 * D); 1 = pure^K; 1 = a / 100; кг/м³ = rho + slope * (t - 20)
        кг/м³ = rho + (1.825 - 0.001315 * rho) * (t - 20); °C = (t + t) / 2; °C = t + 1; °C = 0.15 + 0.002 * abs(t)
        °C = 0.3 + 0.001 * t; К = t + 273.15; К = 273 + t; °C = T - 273.15; К = T + dt; К = dt; К = t - 20
        м³ = V * P / 0.101325 * 293.15 / T; м³ = V * (P_k + 101.325) / 101.325 * 293.15 / (273.15 + t)
        МПа = P + P_k / 1000; МПа = P_at * 0.0980665; МПа = P_at / 10.2; мм рт. ст. = P_k * 7.5; МПа = P + 0.1
        мм рт. ст. = P_k * 760 / 101.325; МПа = rho * 9.81 * h * 1e-6; Па = rho * g * h; мм²/с = mu / rho * 1000
        м² = pi() * D^2 / 4 * 1e-6; м² = 0.785 * (D / 1000)^2; м/с = 353.68 * q / D^2; м = V^(1 / 3)
        % = 110 * sqrt((a / 100)^2 + (b / 100)^2); т = M * 0.1 / 100; кг/с = Q * 0.278; т = M * 2 + 1
        % = a + b * (t - 20) / 10; % = a / (1 - b / 100); мА = 4 + 16 * a / 100; кгс/см² = P * 10.197
        1 = 4 * q / (pi() * D * nu) * 1e9 / 3600; сут = day - day + 1; ч = (day - day) * 24"#;
    let remarked = cases.split([';', '\n']).map(|case| (case.trim(), of_step(case.trim())));
    let remarked: Vec<_> = remarked.filter(|case| !case.1.is_empty()).collect();
    assert!(remarked.is_empty(), "{remarked:#?}");
}

#[test]
fn a_wrong_formula_draws_one_warning_with_both_units_and_the_factor() {
    let cases = [
        ("т = V * rho", "is in кг, but it is declared in т: a factor of 0.001 is missing"),
        ("т/ч = M / time * 60", "is in т/мин, but it is declared in т/ч: a factor of 60 is"),
        ("% = (M - M0) / M0", "is a pure number, but it is declared in %: a factor of 100 is"),
        ("МПа = P + t", "one term is in °C, but the other is in МПа: a factor in МПа/°C is"),
        ("% = sqrt(a^2 + b)", "one term is in %, but the other is in %²: a factor of 100 is"),
        ("°C = sqrt(dt^2 + dt)", "one term is in °C, but the other is in °C²"),
        ("% = sqrt(a + b)", "is in √%, but it is declared in %"),
        ("% = a^2 + b^2", "is in %², but it is declared in %"),
        ("т = product", "of 0.001 is"),
        ("т = V * rho * K", "of 0.001 is"),
        ("т = V * density(t)", "of 0.001 is"),
        ("т = V * rho / 100", "of 0.1 is"),
        ("т = V * rho * 1000", "of 0.000001 is"),
        ("кг = V * rho / 1000", "is in т, but it is declared in кг: a factor of 1000 is"),
        ("т = V / 1000", "but it is declared in т: a factor in т/м³ is"),
        ("т = M + m", "one term is in кг, but the other is in т: a factor of 0.001 is"),
        ("т/ч = m / time", "of 3.6 is"),
        ("т/ч = 1.1 * m / time", "of 3.6 is"),
        ("т/ч = m / time * 3600", "is in кг/ч, but it is declared in т/ч: a factor of 0.001 is"),
        ("т/ч = M / time * 360", "of 10 is"),
        ("т/ч = M / time * 1000", "of 3.6 is"),
        ("т/ч = M / time * 3000", "of 1.2 is"),
        ("т = Q * time", "of 1/3600 is"),
        ("% = 2 * M / M0", "of 100 is"),
        ("% = 2 * M / M0 * 10", "of 10 is"),
        ("% = a * 100", "of 0.01 is"),
        ("% = 200 * a", "of 1/200 is"),
        ("% = a / 100", "of 100 is"),
        ("% = a * b", "of 0.01 is"),
        ("% = (K - K0) / K0", "of 100 is"),
        ("% = share(M, M0)", "of 100 is"),
        ("% = stdev(x) * 100", "declared in %"),
        ("% = salt / rho", "of 0.1 is"),
        ("% = per_bar * P", "of 10 is"),
        ("% = (I - 4) / 16", "of 100 is"),
        ("% = heat(P, P)", "declared in %"),
        ("% = sqrt(a^2 + (M / M0)^2)", "of 10000 is"),
        ("т = M * (1 - a)", "one term is in %, but the other is a pure number: a factor of 0.01 is"),
        ("т = M * (100 - a)", "of 0.01 is"),
        ("т = if(M > 0, M, m)", "of 0.001 is"),
        ("т = 2 * if(M > 0, M, V)", "one branch of `if` is in м³, but the other is in т"),
        (r#"т = if(meter == "volume", amount, 0)"#, "is in м³, but it is declared in т"),
        ("т = max(M, m)", "one compared value is in кг"),
        ("т = if(P > t, M, M0)", "one compared value is in °C"),
        ("т = sum(x, where(w > M))", "one compared value is in т"),
        ("1 = 1 + beta * P", "the other is a pure number"),
        ("1 = exp(t)", "the argument of `exp` is in °C"),
        ("1 = ln(P / P_k)", "of 1000 is"),
        ("К = t", "is in °C, but it is declared in К: their zeros are 273.15 apart"),
        ("°C = t + 273.15", "is in К, but it is declared in °C"),
        ("м³ = V * 293.15 / t", "the divisor is in °C, but the dividend is in К"),
        ("К = T - t", "their zeros"),
        ("МПа = P + 101.325", "one term is in МПа, but the other is in кПа"),
        ("м³ = V * P / 101.325 * 293.15 / T", "of 1000 is"),
        ("МПа = P_at", "of 0.0980665 is"),
        ("МПа = rho * 9.81 * h", "of 0.000001 is"),
        ("м² = pi() * D^2 / 4", "of 0.000001 is"),
        ("ч = day - day", "of 24 is"),
    ];
    let found = cases.iter().map(|(case, expected)| (case, expected, of_step(case)));
    let wrong: Vec<_> = found
        .filter(|(_, expected, found)| !matches!(&found[..], [one] if one.contains(*expected)))
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn a_check_is_held_to_its_unit_and_its_limits() {
    let of_check = |keys: &str| warnings(&format!("checks: [{{id: c, {keys}}}]")).join("\n");
    for right in [
        "value: a, at_most: b",
        "value: a, within: 0.25",
        "value: a, at_most: K",
        "value: M / M0 * 100, at_most: a",
        "value: M / M0, at_most: a / 100",
        "value: M - M0, within: 0.001 * M0",
        "value: t, at_most: T - 273.15",
    ] {
        assert_eq!(of_check(right), "", "{right}");
    }
    for (wrong, expected) in [
        ("value: M / M0, at_most: a", "the limit is in %, but the checked value is a pure number"),
        ("value: a * 100, at_most: b", "a factor of 100 is"),
        ("value: M / M0, within: 2, unit: '%'", "a factor of 100 is"),
        ("value: M, at_least: M0, at_most: m", "the limit is in кг, but the checked value is in т"),
        ("value: Q, at_most: q", "the limit is in м³/ч, but the checked value is in т/ч"),
        ("holds: P > P_k", "one compared value is in кПа"),
    ] {
        assert!(of_check(wrong).contains(expected), "{wrong}: {}", of_check(wrong));
    }
}

#[test]
fn an_empirical_formula_needs_a_reason_and_its_readers_are_still_checked() {
    let fitted = "  - y: {unit: т, formula: 0.85 * V, empirical: по графику 2}\n";
    assert_eq!(of_step("т = 0.85 * V").len(), 1);
    assert_eq!(warnings(fitted), [""; 0]);
    assert!(warnings(&format!("{fitted}    z: {{unit: кг, formula: y}}\n"))[0].starts_with("step `z`"));
    assert_eq!(codes(run("steps: [{y: {formula: 1, empirical: true}}]", "")), ["empirical_without_reason"]);
}

const BASE: &str = "inputs: {V: {unit: м³, default: 1}}
steps: [{M: {unit: т, formula: 0.85 * V, empirical: по графику 2}}]";

#[test]
fn a_new_formula_does_not_inherit_the_excuse_of_the_old_one() {
    let own = "id: own\nversion: 1.0.0\nextends: base.yaml\noverride: {steps: {M: {formula: V}}}";
    let folder = Folder::with(&[("base.yaml", &format!("{HEAD}{BASE}")), ("own.yaml", own)]);
    let result = folder.run("procedure: own.yaml\ninputs: {}").unwrap();
    assert_eq!(result["warnings"][0]["code"], "formula_dimension");
}

#[test]
fn a_value_of_an_inner_job_keeps_its_unit() {
    let outer = "id: outer\nversion: 1.0.0\ndocument: Test\ninputs: {part: {type: job, procedure: base.yaml}}
steps: [{m: {unit: кг, formula: part.M}}]";
    let folder = Folder::with(&[("base.yaml", &format!("{HEAD}{BASE}")), ("outer.yaml", outer)]);
    let found = Engine::default().check(folder.0.path().join("outer.yaml").to_str().unwrap());
    let texts: Vec<_> = found.warnings.iter().map(|warning| &warning.message.text.ru).collect();
    assert_eq!(
        texts,
        ["шаг «m»: результат формулы — в т, а объявленная величина — в кг: недостаёт множителя 1000"]
    );
}
