//! Sensitivities of gas density, computed through the GERG-2008 kernel.

use crate::support::{assert_cases, assert_close, run_edited};

/// The expected figures are from CoolProp's mixture model, for the same gas and state.
#[test]
fn computed_sensitivities_agree_with_another_model() {
    let result = run_edited("gas-budget.yaml", &[]).unwrap();
    assert_close(&result["values"]["sens_p"], 1.0241, 0.001);
    assert_close(&result["values"]["sens_t"], -1.0806, 0.001);
    for (row, standard, working) in [(0, -0.2117, -0.2206), (2, 0.0896, 0.094), (4, 0.006, 0.0051)] {
        assert_close(&result["tables"]["components"][row]["sens_std"], standard, 0.001);
        assert_close(&result["tables"]["components"][row]["sens_work"], working, 0.001);
    }
}

#[test]
fn a_component_that_is_not_there_has_no_influence() {
    let added = "    - {component: helium, x: 0, delta_x: 50}\n  readings:";
    let with = run_edited("gas-budget.yaml", &[("  readings:", added)]).unwrap();
    assert_eq!(with["tables"]["components"][6]["sens_work"], 0);
    assert_eq!(
        with["values"]["delta_volume"],
        run_edited("gas-budget.yaml", &[]).unwrap()["values"]["delta_volume"]
    );
}

#[test]
fn an_impossible_gas_is_refused() {
    assert_cases(
        "gas-budget.yaml",
        &[
            ("x: 68.5", "x: 68.509", "pass"),
            ("x: 68.5", "x: 68.6", "refused gas.composition_sum"),
            ("component: ethane", "component: ethan", "refused expected_choice"),
            ("component: ethane", "component: methane", "refused check_refuses"),
            ("t: 23.3", "t: 200", "refused gas.temperature_range"),
            ("  components:", "  sens_p: 1\n  components:", "refused check_refuses"),
        ],
    );
}
