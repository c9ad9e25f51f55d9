//! Slips of the pen that leave every figure looking right.

use crate::support::{assert_cases, run_edited};

fn warned(job: &str, edits: &[(&str, &str)], check: &str) -> bool {
    let result = run_edited(job, edits).unwrap();
    result["checks"].as_array().unwrap().iter().any(|own| own["id"] == check && own["status"] == "warn")
}

#[test]
fn a_prover_in_metres_or_gigapascals_is_refused() {
    assert_cases(
        "diesel-outlier.yaml",
        &[
            ("D: 205", "D: 0.205", "refused check_refuses"),
            ("E: 210000", "E: 210", "refused input_out_of_range"),
        ],
    );
}

#[test]
fn a_meters_factor_that_is_ten_times_off_is_pointed_out() {
    for (job, right, wrong) in [
        ("crude-1502-channel.yaml", "KF_conf: 72000", "KF_conf: 7200"),
        ("crude-819-channel.yaml", "KF_conf: 120000", "KF_conf: 1200000"),
    ] {
        assert!(warned(job, &[(right, wrong)], "meter_plausible"), "{job}");
        assert!(!warned(job, &[], "meter_plausible"), "{job}");
    }
}

#[test]
fn one_proving_for_two_lines_is_pointed_out() {
    let job = "crude-1502-system.yaml";
    assert!(warned(job, &[("crude-1502-control.yaml", "crude-1502-channel.yaml")], "proving_once"));
    assert!(!warned(job, &[], "proving_once"));
}
