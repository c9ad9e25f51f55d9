//! What the author of a broken procedure is told.

use std::collections::HashSet;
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

#[test]
fn message_codes_are_unique() {
    let (mut codes, mut folders) = (HashSet::new(), vec![PathBuf::from("..")]);
    let skipped =
        |path: &PathBuf| path.ends_with("target") || path.ends_with("tests") || path.ends_with(".git");
    while let Some(folder) = folders.pop() {
        for path in files(folder.to_str().unwrap()).filter(|path| !skipped(path)) {
            if path.is_dir() {
                folders.push(path);
            } else if path.extension().is_some_and(|extension| extension == "rs") {
                for code in declared_codes(&fs::read_to_string(&path).unwrap()) {
                    assert!(codes.insert(code.to_owned()), "{code} in {}", path.display());
                }
            }
        }
    }
    let scattered = ["overflow", "yaml_tag", "output_is_input", "seal_missing", "station_overridden"];
    assert!(scattered.iter().all(|code| codes.contains(*code)));
}

fn declared_codes(source: &str) -> Vec<&str> {
    let blocks = source.split("messages! {\n").skip(1);
    let lines = blocks.flat_map(|block| block.lines().map(str::trim).take_while(|line| *line != "}"));
    let names = lines.filter_map(|line| Some(line.split_once('(')?.0));
    names.filter(|name| name.chars().all(|letter| letter.is_ascii_lowercase() || letter == '_')).collect()
}
