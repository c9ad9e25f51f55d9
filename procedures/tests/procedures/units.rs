//! The units of the built-in procedures' formulas: as they are, as misprinted, and spoilt on purpose.

use std::ops::Range;
use std::sync::Arc;

use poverka_engine::Engine;
use poverka_engine::procedure::Procedure;
use poverka_foundation::Source;
use poverka_procedures::{BUILT_IN, engine};
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

/// A built-in text is taken on trust, and any other is checked.
fn checked(engine: &Engine, text: &str) -> Option<Arc<Procedure>> {
    engine.compile(&Source::new("copy.yaml", &format!("{text}\n# A copy.\n"))).ok()
}

fn said(procedure: &Procedure) -> Vec<String> {
    procedure.unit_warnings.iter().map(|warning| warning.message.text.en.clone()).collect()
}

#[test]
fn every_version_is_clean_for_those_who_extend_it() {
    let (engine, mut found) = (engine().unwrap(), Vec::new());
    for file in BUILT_IN.iter().filter(|file| engine.procedure_ids().any(|id| id == file.id)) {
        let name = format!("{}@{}", file.id, file.version);
        let site = checked(&engine, &format!("id: site\nversion: 1.0.0\nextends: {name}")).unwrap();
        found.extend(said(&site).iter().map(|warning| format!("{name}: {warning}")));
    }
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn a_site_that_changes_a_unit_hears_of_the_formulas_that_it_breaks() {
    let site =
        "id: site\nversion: 1.0.0\nextends: mp-1744/channel@1.0.0\noverride: {inputs: {V0: {unit: дм³}}}";
    let found = said(&checked(&engine().unwrap(), site).unwrap());
    assert!(matches!(&found[..], [one] if one.contains("in дм³, but it is declared in м³")), "{found:?}");
}

#[test]
fn kernels_hold_their_arguments_and_results_to_units() {
    let engine = engine().unwrap();
    for (id, right, wrong, expected) in [
        (
            "mp-2112/budget",
            "gas_density(P_abs, T, c",
            "gas_density(P_abs, t, c",
            "is in °C, but its `T` is in К",
        ),
        ("r-50.2.076/density", "rho, t, P, 0.01", "rho, t, P * 10, 0.01", "is in бар, but its `P` is in МПа"),
        ("r-50.2.076/density", "gamma(rho15, t)", "beta(beta15, t)", "in 1/°C, but it is declared in 1/МПа"),
        ("petrolsoft/net-mass", "rho15.beta15", "rho15", "in кг/м³, but it is declared in 1/°C"),
    ] {
        let text = engine.procedure(id).unwrap().source.text.replace(right, wrong);
        let found = said(&checked(&engine, &text).unwrap());
        assert!(found.iter().any(|warning| warning.contains(expected)), "{wrong}: {found:?}");
    }
}

/// The other misprints keep their units: a lost modulus, Q_min for Q_ном, a product of counts, a lost ½.
#[test]
fn the_misprints_that_break_units_are_found() {
    let (engine, mut found) = (engine().unwrap(), Vec::new());
    for id in engine.procedure_ids() {
        let warnings = said(&engine.procedure_as_printed(id).unwrap());
        found.extend(warnings.iter().map(|warning| format!("{id} {}", warning.split('`').nth(1).unwrap())));
        assert_eq!(said(&engine.procedure_as_printed(&format!("{id}@1.0.0")).unwrap()), [""; 0]);
    }
    found.sort();
    found.dedup();
    let expected = [
        "mp-1704875/channel S_j",
        "mp-1744/channel U",
        "mp-1744/channel delta_zero",
        "mp-1744/channel delta_zero_k",
        "petrolsoft/mass-meter K_P",
    ];
    assert_eq!(found, expected);
}

/// A kind of slip, the least share of it that must be caught in %, and each token with what may replace it.
type Slip = (&'static str, usize, &'static [(&'static str, &'static [&'static str])]);

const OPERAND: &str = "an operand in another unit";
const SLIPS: [Slip; 6] = [
    ("a conversion lost", 100, &[("100", &["1"]), ("1000", &["1"]), ("1e-3", &["1"]), ("3600", &["1"])]),
    (
        "a wrong conversion",
        100,
        &[("100", &["10", "1000"]), ("1000", &["100"]), ("1e-3", &["1e3", "1e-6"]), ("3600", &["60", "360"])],
    ),
    ("a square or a root lost", 65, &[("^2", &[""]), ("sqrt", &[""])]),
    ("* and / exchanged", 60, &[("*", &["/"]), ("/", &["*"])]),
    ("* for + or -", 50, &[("+", &["*"]), ("-", &["*"])]),
    (OPERAND, 75, &[]),
];
const DRAWS: usize = 100;

/// Where the procedure's own file has the formulas of its steps and functions.
fn formulas(procedure: &Procedure) -> Vec<Range<usize>> {
    let all = procedure
        .steps
        .iter()
        .map(|own| own.formula())
        .chain(procedure.functions.iter().map(|own| own.formula()));
    let (text, mut found) = (&procedure.source.text, Vec::new());
    for formula in all {
        let is_whole = |at: &usize| {
            text[..*at].trim_end_matches(['"', '\'', ' ', '\n', '>', '-']).ends_with("formula:")
                && !text[..*at].trim_end_matches(['"', ' ']).ends_with("printed_formula:")
                && text[at + formula.len()..].starts_with(['\n', ',', '}', '"', '\''])
        };
        found.extend(
            text.match_indices(&formula).map(|own| own.0).filter(is_whole).map(|at| at..at + formula.len()),
        );
    }
    found.sort_by_key(|range| range.start);
    found.dedup();
    found
}

/// Every place in a procedure's formulas where such a slip can be made, with what it may leave there.
fn places(procedure: &Procedure, (kind, _, tokens): Slip) -> Vec<(Range<usize>, Vec<&str>)> {
    let mut swaps: Vec<(&str, Vec<&str>)> = tokens.iter().map(|own| (own.0, own.1.to_vec())).collect();
    if kind == OPERAND {
        let with_unit = |name| Some((name, procedure.description(procedure.quantity(name)?)?.unit.as_ref()?));
        let mut named: Vec<_> =
            procedure.quantities.iter().filter_map(|own| with_unit(own.name.as_str())).collect();
        named.sort_unstable();
        named.dedup();
        let others = |unit| named.iter().filter(|own| own.1 != unit).map(|own| own.0).collect();
        swaps.extend(named.iter().map(|&(name, unit)| (name, others(unit))));
    }
    let (text, mut found) = (&procedure.source.text, Vec::new());
    let is_word = |letter: char| letter.is_alphanumeric() || "_.".contains(letter);
    for formula in formulas(procedure) {
        for (token, instead) in swaps.iter().filter(|swap| !swap.1.is_empty()) {
            let all = text[formula.clone()].match_indices(token).map(|own| formula.start + own.0);
            let stands_alone = |&at: &usize| {
                (*token == "^2" || !text[..at].ends_with(is_word))
                    && !text[at + token.len()..].starts_with(is_word)
            };
            found.extend(all.filter(stands_alone).map(|at| (at..at + token.len(), instead.clone())));
        }
    }
    found
}

/// A mutant that does not compile is not counted. One that keeps its units counts as missed.
#[test]
fn most_slips_in_the_formulas_are_caught() {
    let engine = engine().unwrap();
    let procedures: Vec<_> = engine.procedure_ids().map(|id| engine.procedure(id).unwrap()).collect();
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[13; 32]);
    let mut below = |count: usize| random.next_u32() as usize % count;
    for slip in SLIPS {
        let mut all = Vec::new();
        for procedure in &procedures {
            all.extend(places(procedure, slip).into_iter().map(|place| (&procedure.source.text, place)));
        }
        let (mut made, mut caught) = (0, 0);
        while made < DRAWS && !all.is_empty() {
            let (text, (at, instead)) = all.swap_remove(below(all.len()));
            let (before, new, after) = (&text[..at.start], instead[below(instead.len())], &text[at.end..]);
            let Some(mutant) = checked(&engine, &format!("{before}{new}{after}")) else { continue };
            made += 1;
            caught += usize::from(!mutant.unit_warnings.is_empty());
            if mutant.unit_warnings.is_empty() {
                let line = (before.rsplit("formula:").next().unwrap(), after.lines().next().unwrap_or(""));
                println!("  missed:{}[{} → {new}]{}", line.0, &text[at], line.1);
            }
        }
        println!("{}: {caught} of {made}", slip.0);
        assert!(made >= 50 && caught * 100 >= made * slip.1, "{}: {caught} of {made}", slip.0);
    }
}
