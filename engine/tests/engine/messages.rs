//! What the author of a broken procedure is told.

use std::collections::HashSet;
use std::fs;
use std::path::PathBuf;

use poverka_engine::{Engine, Language, Source};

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
        assert_eq!(error.message.code, code);
        assert!(errors.to_string().contains(&format!("broken.yaml:{}:{}", place.line(), place.column())));
        assert!(error.message.hint.is_some(), "{errors}");
        assert_eq!(error.clause.is_some(), text.contains("clause:"), "{errors}");
    }
}

#[test]
fn message_codes_are_unique() {
    let mut codes = HashSet::new();
    for path in files("src/message").chain(files("../cli/src")).filter(|path| path.is_file()) {
        let text = fs::read_to_string(&path).unwrap();
        let Some((_, declared)) = text.split_once("messages! {\n") else { continue };
        for line in declared.lines().filter_map(|line| line.strip_prefix("    ")) {
            if let Some((code, _)) = line.split_once('(').filter(|_| line.starts_with(char::is_lowercase)) {
                assert!(codes.insert(code.to_owned()), "{code} in {}", path.display());
            }
        }
    }
    assert!(["overflow", "yaml_tag", "output_is_input"].iter().all(|code| codes.contains(*code)));
}
