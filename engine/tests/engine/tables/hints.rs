//! A hint that is followed must not change a figure.

use poverka_foundation::message::file;
use poverka_foundation::yaml;

use super::*;
use crate::support::Folder;

#[test]
fn only_a_slip_of_the_pen_is_offered_a_name() {
    let known =
        "t ln min stdev sqrt t_pu t_pp rho_pp rho20 excluded delta_limit Q_min mp-1744/channel limit limbs";
    let offered = |written: &str| {
        let hint = file::yaml_empty().suggesting(written, known.split(' ')).hint;
        hint.filter(|hint| Some(hint) != file::yaml_empty().hint.as_ref()).map(|hint| hint.en)
    };
    for (written, name) in [
        ("sqtr", "sqrt"),
        ("Qmin", "Q_min"),
        ("T_PU", "t_pu"),
        ("delta_limt", "delta_limit"),
        ("exlcuded", "excluded"),
        ("mp-1744/chanel", "mp-1744/channel"),
    ] {
        assert_eq!(offered(written), Some(format!("did you mean `{name}`?")));
    }
    for other in
        "T lg log sin stdevp t_pr dt_pu drho_pp rho15 included Q_max mp-1774/channel limis".split(' ')
    {
        assert_eq!(offered(other), None, "{other}");
    }
}

#[test]
fn a_decimal_logarithm_is_not_offered_the_natural_one() {
    let text = format!("{HEAD}inputs: {{x: {{}}}}\nsteps: [{{y: {{formula: lg(x)}}}}]");
    let errors = Engine::default().compile(&Source::new("test.yaml", &text)).unwrap_err();
    assert_eq!(errors.list[0].message.hint.as_ref().unwrap().en, "write `ln(x) / ln(10)`");
}

#[test]
fn a_heading_near_a_name_is_refused_but_offered_only_its_own() {
    let hint = |heading: &str| {
        read(format!("N;{heading}\n5;1")).unwrap_err().list.remove(0).message.hint.unwrap().en
    };
    assert!(hint("exlcuded").starts_with("did you mean excluded"));
    for heading in ["included", "P_pr", "t_pu_on", "Плотность при 25 °C"] {
        assert!(hint(heading).starts_with("it is too like"), "{heading}");
    }
}

#[test]
fn a_missing_column_is_not_sought_among_other_quantities() {
    let procedure = "inputs: {runs: {columns: {a: {}, t_pu: {title: Температура в установке, unit: °C}}}}
steps: [{total: {formula: sum(a + t_pu)}}]";
    let rows = "a;Термометр на вх;Манометр, бар;Термометр\n7;2;9;3\n4;1;9;3\n";
    let folder = Folder::with(&[("test.yaml", &format!("{HEAD}{procedure}")), ("runs.csv", rows)]);
    let errors = folder.run("procedure: test.yaml\ninputs: {runs: runs.csv}").unwrap_err();
    let hint = &errors.list[0].message.hint.as_ref().unwrap().en;
    assert!(hint.contains("ignored columns (Термометр), head it `t_pu` and keep its unit"), "{hint}");
}

#[test]
fn a_text_cut_at_a_comma_is_refused() {
    let said = |text: &str| {
        let mut errors = Errors::default();
        yaml::parse(&Source::new("job", text), &mut errors);
        errors.list.iter().map(|error| error.message.code.to_string()).collect::<Vec<_>>().join(" ")
    };
    for cut in [
        "{place: ПСП, цех 3}",
        "{place: Омск,\n  ул. Мира, number: 2}",
        "{a: [{x: 0, 15}]}",
        "{a: ООО Нефть,филиал}",
    ] {
        assert_eq!(said(cut), "yaml_text_cut", "{cut}");
    }
    for whole in [
        "{place: 'ПСП, цех 3'}",
        "place: ПСП, цех 3",
        "{place: ПСП, date: , number:}",
        "{a: 1,}",
        "{a: 1, 'b': }",
    ] {
        assert_eq!(said(whole), "", "{whole}");
    }
    assert_eq!(said("{x: 0,15}"), "yaml_decimal_comma");
}
