//! Fragments say what they require, and are named with their versions.

use poverka_engine::Engine;
use poverka_foundation::{Language, Source};

use crate::support::*;

const DOUBLE: &str =
    "id: s/double\nversion: 1.0.0\nrequires: {k: коэффициент}\nsteps: [{y: {formula: 2 * k}}]";

fn engine(folder: &Folder) -> Engine {
    let mut engine = Engine::default();
    engine.add_folder(folder.0.path()).unwrap();
    engine
}

fn factor(version: &str, k: u32) -> String {
    format!("id: s/k\nversion: {version}\nsteps: [{{k: {{formula: {k}}}}}]")
}

fn warnings(folder: &Folder) -> Vec<String> {
    let found = engine(folder).check("test");
    found
        .warnings
        .iter()
        .map(|own| format!("{} {}", own.message.code, own.message.text.en.split('`').nth(1).unwrap()))
        .collect()
}

#[test]
fn a_missing_name_is_one_error_that_shows_both_files() {
    let unlisted = DOUBLE.replace("requires: {k: коэффициент}\n", "");
    for (fragment, code) in [
        (DOUBLE, "fragment_requires"),
        (&DOUBLE.replace("{k: коэффициент}", "[k]"), "fragment_requires"),
        (&unlisted, "name_unknown"),
    ] {
        let folder =
            Folder::with(&[("double.yaml", fragment), ("own.yaml", &format!("{HEAD}use: [s/double@1.0.0]"))]);
        let errors = engine(&folder).procedure("test").unwrap_err();
        let said = errors.render(Language::Russian);
        assert_eq!(codes(Err::<(), _>(errors)), [code]);
        assert!(
            said.contains("double.yaml:3:")
                && said.contains("own.yaml:4:7\n")
                && said.contains("^ подключён здесь"),
            "{said}"
        );
    }
}

#[test]
fn an_extension_may_remove_a_required_name_with_all_that_used_it() {
    let own = "id: own\nversion: 1.0.0\nextends: test@1.0.0\noverride: {steps: {k: remove, y: {formula: 7}}}";
    let base = format!("{HEAD}use: [s/double@1.0.0]\nsteps: [{{k: {{formula: 1}}}}]");
    let folder = Folder::with(&[("double.yaml", DOUBLE), ("base.yaml", &base), ("own.yaml", own)]);
    engine(&folder).procedure("own").unwrap();
    folder.write("own.yaml", &own.replace(", y: {formula: 7}", ""));
    assert_eq!(codes(engine(&folder).procedure("own")), ["name_unknown"]);
}

#[test]
fn a_pinned_procedure_keeps_its_figures_whatever_is_added_and_a_bare_one_is_warned_of() {
    let folder = Folder::with(&[("double.yaml", DOUBLE), ("k.yaml", &factor("1.0.0", 5))]);
    let y = |uses: &str| {
        folder.write("own.yaml", &format!("{HEAD}use: [s/double@1.0.0, {uses}]"));
        engine(&folder).run(&Source::new("job", "procedure: test\ninputs: {}")).unwrap().to_json()["values"]["y"].clone()
    };
    assert_eq!(y("s/k"), 10);
    assert_eq!(warnings(&folder), ["version_unpinned s/k"]);
    folder.write("newer.yaml", &factor("2.0.0", 10));
    folder.write("from-windows.yaml", &factor("1.0.0", 5).replace('\n', "\r\n"));
    assert_eq!([y("s/k"), y("s/k@1.0.0")], [20, 10]);
    assert_eq!(warnings(&folder), [""; 0]);
}

#[test]
fn check_warns_of_what_a_reader_of_the_procedure_would_not_see() {
    let nested = DOUBLE.replace("requires: {k: коэффициент}", "use: [s/k@1.0.0]");
    let folder = Folder::with(&[
        ("double.yaml", &nested),
        ("k.yaml", &factor("1.0.0", 5)),
        ("own.yaml", &format!("{HEAD}use: [s/double@1.0.0]")),
    ]);
    assert_eq!(warnings(&folder), ["fragment_nested s/k@1.0.0"]);
    folder.write("double.yaml", &DOUBLE.replace("requires: {k: коэффициент}\n", ""));
    folder.write("own.yaml", &format!("{HEAD}use: [s/double@1.0.0, s/k@1.0.0]"));
    assert_eq!(warnings(&folder), ["fragment_need_unlisted k"]);
}
