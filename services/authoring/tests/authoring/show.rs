//! The listing of a procedure.

use poverka_authoring::show;
use poverka_foundation::Language;

use crate::support::{ENGINE, Folder, built_in, codes};

#[test]
fn the_listing_in_each_language() {
    let scale = Folder::new().procedure("scale.yaml");
    insta::assert_snapshot!("en", show(&scale, &[], Language::English).unwrap());
    insta::assert_snapshot!("ru", show(&scale, &[], Language::Russian).unwrap());
}

#[test]
fn every_formula_of_a_built_in_procedure_is_listed_within_the_line() {
    for procedure in built_in() {
        let text = show(&procedure, &[], Language::Russian).unwrap();
        assert_eq!(text.lines().find(|line| line.chars().count() > 110), None);
        let unwrapped = text.split_whitespace().collect::<Vec<_>>().join(" ");
        let steps = procedure.steps.iter().map(|step| step.formula());
        for formula in steps.chain(procedure.checks.iter().map(|check| check.formula())) {
            assert!(unwrapped.contains(&formula), "{}: {formula}", procedure.identity.id);
        }
    }
}

#[test]
fn a_name_or_a_clause_narrows_the_listing() {
    let scale = Folder::new().procedure("scale.yaml");
    let shown = |word: &str| show(&scale, &[word.to_owned()], Language::English);
    let found =
        |word: &str| ["net = ", "total = ", "load: ", "wind: "].map(|own| shown(word).unwrap().contains(own));
    assert_eq!(found("9.2"), [false, true, false, false]);
    assert_eq!(found("9"), [false, true, true, false]);
    assert_eq!(found("(2)"), [true, false, false, false]);
    assert_eq!(found("Таблица 1"), [false, false, false, true]);
    assert_eq!(found("total"), [false, true, true, false]);
    let errors = shown("totl").unwrap_err();
    assert_eq!(codes(&errors), ["show_nothing"]);
    assert!(errors.to_string().contains("`total`?"));
}

#[test]
fn a_fragment_is_shown_as_it_is_written_whichever_release_it_is_of() {
    let shown = |name: &str, wanted: &[String]| {
        poverka_authoring::show_fragment(&ENGINE.fragment(name).unwrap().unwrap(), wanted, Language::Russian)
    };
    insta::assert_snapshot!(shown("common/grubbs@1.0.0", &[]).unwrap());
    let one = shown("common/arshin", &["date".to_owned()]).unwrap();
    assert!(
        one.contains("ТРЕБУЕТ ОТ МЕТОДИКИ")
            && one.contains("date — дата поверки")
            && !one.contains("sticker"),
        "{one}"
    );
    assert_eq!(codes(&shown("common/arshin", &["stiker".to_owned()]).unwrap_err()), ["show_nothing"]);
    assert!(ENGINE.fragment("mp-1744/channel").unwrap().is_none());
}
