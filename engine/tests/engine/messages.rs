//! What the author of a broken procedure is told.

use std::fs;
use std::path::PathBuf;

use poverka_engine::{BuiltIn, Engine};
use poverka_foundation::{Language, Source};

fn files(folder: &str) -> impl Iterator<Item = PathBuf> {
    let folder = PathBuf::from(env!("CARGO_MANIFEST_DIR")).join(folder);
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path())
}

/// Each file is named after the code of its one error, and has a `clause` only where the error is.
#[test]
fn broken_procedures() {
    for path in files("tests/broken") {
        let (code, text) = (path.file_stem().unwrap().to_str().unwrap(), fs::read_to_string(&path).unwrap());
        let errors = Engine::default().compile(&Source::new("broken.yaml", &text)).unwrap_err();
        insta::assert_snapshot!(code, errors.render(Language::English) + &errors.render(Language::Russian));
        let [error] = &errors.list[..] else { panic!("{errors}") };
        let place = error.place.as_ref().unwrap();
        assert_eq!(&*error.message.code, code);
        assert!(errors.to_string().contains(&format!("broken.yaml:{}:{}", place.line(), place.column())));
        assert!(error.message.hint.is_some(), "{errors}");
        assert_eq!(error.clause.is_some(), text.contains("clause:"), "{errors}");
    }
}

/// Each file has several mistakes, or one that only `check` looks for.
#[test]
fn every_mistake_is_reported_at_once() {
    const BASE: &str =
        "id: base\nversion: 1.0.0\ndocument: D\ninputs: {x: {}, k: {}}\nsteps: [{y: {formula: x * k}}]";
    let engine = Engine::new(&[BuiltIn { id: "base", version: "1.0.0", uses: &[], text: BASE }]);
    for path in files("tests/mistakes") {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let found = engine.check(&format!("tests/mistakes/{name}.yaml"));
        let said = |language| {
            let errors = found.procedure.as_ref().err().map(|errors| errors.render(language));
            let warnings = found.warnings.iter().map(|warning| warning.render_as_warning(language));
            errors.into_iter().chain(warnings).collect::<Vec<_>>().join("\n")
        };
        insta::assert_snapshot!(name, [Language::English, Language::Russian].map(said).join("\n"));
    }
}
