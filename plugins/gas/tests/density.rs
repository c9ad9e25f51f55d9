//! Figures from outside the plugin, and every way in which a row can fail.

use std::sync::LazyLock;

use poverka_plugin_host::{Argument, Kernel, Plugin};

static KERNEL: LazyLock<Kernel> =
    LazyLock::new(|| Plugin::linked(poverka_gas::plugin()).unwrap().kernels.remove(0));

type Gas<'a> = &'a [(&'a str, f64)];
/// Density, Z and molar mass, and the code of the reason, which is empty for a fine row.
type Answer = ([f64; 3], &'static str);

/// Two gases of NIST's AGA8 test data (usnistgov/AGA8, TESTDATA/Tables.xls).
#[rustfmt::skip]
const GULF_COAST: Gas<'_> = &[
    ("methane", 96.5222), ("nitrogen", 0.2595), ("carbon_dioxide", 0.5956), ("ethane", 1.8186),
    ("propane", 0.4596), ("isobutane", 0.0977), ("n_butane", 0.1007), ("isopentane", 0.0473),
    ("n_pentane", 0.0324), ("hexane", 0.0664),
];
#[rustfmt::skip]
const HIGH_CO2: Gas<'_> = &[
    ("methane", 81.212), ("nitrogen", 5.702), ("carbon_dioxide", 7.585), ("ethane", 4.303),
    ("propane", 0.895), ("isobutane", 0.151), ("n_butane", 0.152),
];
const METHANE: Gas<'_> = &[("methane", 100.0)];

fn rows(rows: &[(f64, f64, Gas<'_>)]) -> Vec<Answer> {
    let (mut components, mut x, mut offsets) = (vec![], vec![], vec![0]);
    for (_, _, gas) in rows {
        for (name, percent) in *gas {
            components
                .push(KERNEL.parameters[2].choices.iter().position(|choice| choice == name).unwrap() as f64);
            x.push(*percent);
        }
        offsets.push(x.len());
    }
    let (p, t): (Vec<_>, Vec<_>) = rows.iter().map(|row| (row.0, row.1)).unzip();
    call(&[
        Argument { values: &p, offsets: &[] },
        Argument { values: &t, offsets: &[] },
        Argument { values: &components, offsets: &offsets },
        Argument { values: &x, offsets: &offsets },
    ])
}

fn call(arguments: &[Argument<'_>]) -> Vec<Answer> {
    let rows = arguments[0].values.len();
    let (mut results, mut status) = ([(); 3].map(|()| vec![0.0; rows]), vec![0; rows]);
    KERNEL.call(rows, arguments, &mut results.each_mut().map(Vec::as_mut_slice), &mut status).unwrap();
    let code = |status: u32| status.checked_sub(1).map_or("", |index| &KERNEL.reasons[index as usize].code);
    (0..rows).map(|row| (results.each_ref().map(|column| column[row]), code(status[row]))).collect()
}

fn row(p: f64, t: f64, gas: Gas<'_>) -> Answer {
    rows(&[(p, t, gas)])[0]
}

#[test]
fn z_agrees_with_nist() {
    for (gas, t, p, expected) in [
        (GULF_COAST, 293.15, 0.101325, 0.997982),
        (GULF_COAST, 273.15, 6.0, 0.847953),
        (GULF_COAST, 333.15, 12.0, 0.889205),
        (HIGH_CO2, 273.15, 12.0, 0.70943),
        (HIGH_CO2, 313.15, 6.0, 0.904868),
    ] {
        let ([_, z, _], code) = row(p, t, gas);
        assert_eq!(code, "");
        assert!((z - expected).abs() < 1e-6, "{z} at {p} MPa and {t} K");
    }
}

#[test]
fn the_results_are_in_their_stated_units() {
    let ([density, z, molar_mass], _) = row(6.0, 293.15, METHANE);
    // CH₄ from the atomic weights 12.0107 and 1.00794; ρ = pM/(ZRT) with GERG-2008's R.
    assert!((molar_mass - 16.04246).abs() < 1e-9);
    assert!((density / (6e6 * 0.01604246 / (z * 8.314472 * 293.15)) - 1.0).abs() < 1e-10);
}

#[test]
fn no_row_depends_on_the_one_before() {
    // A solver that is used again skips a change of temperature this small.
    let states = [(6.0, 293.15, HIGH_CO2), (6.0, 293.15 + 5e-8, HIGH_CO2), (6.0, 293.15, GULF_COAST)];
    let alone = states.map(|(p, t, gas)| row(p, t, gas));
    assert_eq!(rows(&states), alone);
    assert!(alone[1].0[1] > alone[0].0[1]);
}

#[test]
fn the_order_of_components_changes_no_bit() {
    let reversed: Vec<_> = GULF_COAST.iter().rev().copied().collect();
    assert_eq!(row(6.0, 293.15, &reversed), row(6.0, 293.15, GULF_COAST));
}

#[test]
fn a_sum_is_normalised_within_the_tolerance_and_refused_outside() {
    for sum in [99.99, 100.01] {
        assert_eq!(row(6.0, 293.15, &[("methane", sum)]), row(6.0, 293.15, METHANE));
    }
    for sum in [99.989, 100.011, 1.0, 0.0] {
        let ([named, ..], code) = row(6.0, 293.15, &[("methane", sum)]);
        assert_eq!((named, code), (sum, "composition_sum"));
    }
    assert_eq!(row(6.0, 293.15, &[]).1, "composition_sum");
}

#[test]
fn a_bad_entry_is_named() {
    let ([entry, percent, _], code) = row(1.0, 293.15, &[("methane", 101.0), ("ethane", -1.0)]);
    assert_eq!((entry, percent, code), (2.0, -1.0, "negative_fraction"));
    let ([entry, ..], code) = row(1.0, 293.15, &[("ethane", 0.0), ("methane", 95.0), ("ethane", 5.0)]);
    assert_eq!((entry, code), (3.0, "repeated_component"));
    let ([components, fractions, _], code) = call(&[
        Argument { values: &[1.0], offsets: &[] },
        Argument { values: &[293.15], offsets: &[] },
        Argument { values: &[0.0, 1.0], offsets: &[0, 2] },
        Argument { values: &[100.0], offsets: &[0, 1] },
    ])[0];
    assert_eq!((components, fractions, code), (2.0, 1.0, "composition_lengths"));
}

#[test]
fn each_limit_holds_just_inside_and_fails_just_outside() {
    for (p, t, code) in [
        (35.0, 293.15, ""),
        (35.001, 293.15, "pressure_range"),
        (1e-6, 293.15, ""),
        (0.0, 293.15, "pressure_range"),
        (0.001, 90.0, ""),
        (0.001, 89.999, "temperature_range"),
        (1.0, 450.0, ""),
        (1.0, 450.001, "temperature_range"),
        (1e-300, 293.15, "no_convergence"),
    ] {
        let ([density, ..], found) = row(p, t, METHANE);
        assert_eq!((found, density.is_finite()), (code, code.is_empty()), "{p} MPa, {t} K");
    }
}

/// At 20 °C propane boils at 0.84 MPa, carbon dioxide at 5.7 MPa and water at 2.3 kPa.
#[test]
fn a_liquid_or_a_supersaturated_vapour_is_not_a_gas() {
    for (name, gas, liquid) in
        [("propane", 0.82, 0.86), ("carbon_dioxide", 5.6, 5.8), ("water", 0.0022, 0.0025)]
    {
        assert_eq!(row(gas, 293.15, &[(name, 100.0)]).1, "", "{name}");
        for p in [liquid, 10.0, 35.0] {
            let ([density, ..], code) = row(p, 293.15, &[(name, 100.0)]);
            assert!(
                matches!(code, "not_a_gas" | "no_convergence") && density.is_nan(),
                "{name} at {p}: {code}"
            );
        }
    }
    assert_eq!(row(0.86, 293.15, &[("propane", 100.0)]).1, "not_a_gas");
}
