//! The `/system` procedures: every operation answered, failed and left out, and each limit from both sides.

use std::fs;

use crate::support::{assert_cases, assert_close, run_edited, summary};

const SYSTEMS: [&str; 4] =
    ["diesel-system.yaml", "crude-1502-system.yaml", "crude-819-system.yaml", "gas-system.yaml"];
const MISSING: &str = "refused input_missing_when";

#[test]
fn common_operations_decide_the_verdict() {
    for job in SYSTEMS {
        assert_cases(
            job,
            &[
                ("inspection: да", "inspection: нет", "inspection"),
                ("trial: да", "trial: нет", "trial"),
                ("inspection: да", "", MISSING),
                ("trial: да", "trial:", MISSING),
                ("20.11.2026", "15.06.2026", "pass"),
                ("20.11.2026", "14.06.2026", "certificate_valid"),
                ("20.11.2026", "20.11.2026, issued: 15.06.2026", "pass"),
                ("20.11.2026", "20.11.2026, issued: 16.06.2026", "certificate_issued"),
                ("20.11.2026", "20.11.2026, certified: нет", "certificate_present"),
                (", valid_until: 20.11.2026", "", MISSING),
                ("kind: computer", "kind: other", "instruments_listed"),
            ],
        );
    }
}

#[test]
fn after_a_failed_operation_the_rest_may_be_left_out() {
    for (procedure, air) in [
        ("mp-1744", "t_air: 20, t_shelter: 20"),
        ("mp-1704875", ""),
        ("mp-2602", "t_air: 20, humidity: 50, P_air: 100"),
        ("mp-2112", "t_air: 20, humidity: 50, P_air: 100"),
    ] {
        let run = |answer: &str| {
            let job = format!(
                "procedure: {procedure}/system\ninputs: {{date: 2026-06-15, verification: initial, inspection: {answer}, {air}}}"
            );
            poverka_procedures::engine().unwrap().run(&poverka_foundation::Source::new("job", &job))
        };
        assert_eq!(run("false").unwrap().verdict, poverka_engine::Verdict::Fail, "{procedure}");
        assert!(run("true").is_err(), "{procedure} concludes with operations unanswered");
    }
}

#[test]
fn diesel_channels_are_judged_by_either_method() {
    assert_cases(
        "diesel-system.yaml",
        &[
            ("conditions: да", "conditions: нет", "conditions"),
            ("version: \"1.0\"", "version: \"1.00\"", "software_version"),
            ("checksum: 11223344", "checksum: 11223345", "software_checksum"),
            ("    - {program: workstation", "#", "software_listed"),
            ("diesel.yaml", "diesel-piecewise.yaml", "pass"),
            ("diesel.yaml", "diesel-outlier.yaml", "channel_proving"),
            ("diesel.yaml", "density.yaml", "refused part_wrong_procedure"),
            ("diesel.yaml", "diesel.yaml, role: control", "refused check_refuses"),
            ("elements, role: working", "elements, role: control", "channel_error"),
            ("instrument_line: 2", "instrument_line: 3", "channel_certificates"),
            ("01.09.2026", "01.06.2026", "certificate_valid"),
            ("{line: 2,", "{line: 1,", "refused check_refuses"),
            ("lines: 2", "lines: 3", "all_lines"),
        ],
    );
}

#[test]
fn only_a_whole_system_gets_a_range_and_limits() {
    for (job, lines, limit) in [
        ("diesel-system.yaml", "lines: 2", "delta_mass"),
        ("crude-1502-system.yaml", "lines: 4", "delta_gross"),
    ] {
        assert_eq!(run_edited(job, &[]).unwrap()["values"][limit], 0.25);
        let partial = run_edited(job, &[(lines, "scope: channels"), ("    - {line: 2", "#")]).unwrap();
        assert_eq!(partial["verdict"], "pass");
        assert!(partial["values"][limit].is_null() && partial["values"]["Q_max"].is_null(), "{job}");
        assert_eq!(summary(job, &[("    - {line: 2", "#")]).split(' ').next(), Some("all_lines"));
    }
}

/// The channels' own ranges are 20.0300…90.1389 and 19.9979…89.8846 t/h by their examples, and 22…85 by certificate.
#[test]
fn the_crude_range_is_the_least_start_and_the_sum_of_ends_within_the_type() {
    let job = "crude-1502-system.yaml";
    let values = &run_edited(job, &[]).unwrap()["values"];
    assert_close(&values["Q_min"], 19.9979, 1e-4);
    assert_close(&values["Q_max"], 90.1389 + 89.8846 + 85.0, 2e-4);
    let narrow =
        run_edited(job, &[("Q_type_min: 15", "Q_type_min: 25"), ("Q_type_max: 300", "Q_type_max: 200")])
            .unwrap();
    assert_eq!((&narrow["values"]["Q_min"], &narrow["values"]["Q_max"]), (&25.into(), &200.into()));
    assert_cases(
        job,
        &[
            ("2B217A52", "2b217a52", "pass"),
            ("2B217A52", "2B217A53", "software_checksum"),
            ("9.13", "9.130", "software_version"),
            ("01.12.2026", "15.06.2026", "pass"),
            ("01.12.2026", "14.06.2026", "channel_certificates"),
            ("kind: water_analyser", "kind: other", "instruments_listed"),
            ("Q_type_min: 15", "Q_type_min: 280", "system_range"),
            ("Q_low: 22", "Q_low: 90", "refused check_refuses"),
            ("control.yaml", "control.yaml, Q_high: 500", "refused check_refuses"),
        ],
    );
}

#[test]
fn ambient_limits_hold_from_both_sides() {
    for (job, air, limits) in [
        ("crude-819-system.yaml", "t_air: 19", [(5.0, 35.0), (30.0, 80.0), (84.0, 106.0)]),
        ("gas-system.yaml", "t_air: 21", [(15.0, 25.0), (30.0, 80.0), (84.0, 106.7)]),
    ] {
        let inputs =
            [(air, "air_temperature"), ("humidity: 55", "humidity"), ("P_air: 100.4", "air_pressure")];
        for ((old, check), (low, high)) in inputs.into_iter().zip(limits) {
            let with =
                |value: f64| summary(job, &[(old, &format!("{}: {value}", old.split(':').next().unwrap()))]);
            let failed = format!("{check} conditions");
            assert_eq!(
                [low - 0.01, low, high, high + 0.01].map(with),
                [&failed, "pass", "pass", &failed],
                "{job}"
            );
        }
    }
}

#[test]
fn the_819_system_needs_currents_and_a_consistent_net_error() {
    let job = "crude-819-system.yaml";
    assert_cases(
        job,
        &[
            ("meter_error: 0.2", "meter_error: 0.25", "pass"),
            ("meter_error: 0.2", "meter_error: 0.2501", "channel_error gross_error"),
            ("role: working", "role: control", "pass"),
            ("working, meter_error: 0.2", "control, meter_error: 0.2001", "channel_error"),
            ("current: crude-819-current.yaml", "", "certificate_present"),
            ("net_error: crude-819-net-error.yaml", "", MISSING),
            (
                "crude-819-current.yaml",
                "{procedure: mp-2602/current, inputs: {readings: [{channel: a, I_ref: 4, I_meas: 4}]}}",
                "current",
            ),
        ],
    );
    assert_eq!(
        summary(job, &[("    - {kind: barrier", "#"), ("current: crude-819-current.yaml", "")]),
        MISSING
    );
    let net_error = |gross: f64, reproducibility: f64| {
        let inputs = "water_method: laboratory, r_water: 0.1, R_solids: 0.01, r_solids: 0.005, r_salt: 6, rho_oil: 880, W_water: 0.1, W_salt: 0.01, W_solids: 0.02";
        let inner = format!(
            "{{procedure: mp-2602/net-error, inputs: {{delta_gross: {gross}, R_water: {reproducibility}, {inputs}}}}}"
        );
        summary(job, &[("crude-819-net-error.yaml", &inner)])
    };
    assert_eq!(
        [net_error(0.2, 0.2), net_error(0.19, 0.2), net_error(0.25, 0.4)],
        ["pass", "refused check_refuses", "net_calculation net_error"]
    );
}

#[test]
fn the_gas_system_has_its_own_operations() {
    assert_cases(
        "gas-system.yaml",
        &[
            ("documents: да", "documents: нет", "documents"),
            ("access: да", "access: нет", "access"),
            ("access: да", "", MISSING),
            ("version: 1.23", "version: 1.24", "software_version"),
            ("budget: gas-budget.yaml", "", MISSING),
        ],
    );
}

#[test]
fn a_stored_result_stands_for_its_job_unless_it_was_altered() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("result.json");
    let mut result = run_edited("diesel.yaml", &[]).unwrap();
    let with_result = |result: &serde_json::Value| {
        fs::write(&path, result.to_string()).unwrap();
        summary("diesel-system.yaml", &[("diesel.yaml", &format!("'{}'", path.display()))])
    };
    assert_eq!(with_result(&result), "pass");
    result["values"]["delta"] = 0.05.into();
    assert_eq!(with_result(&result), "refused part_altered");
}
