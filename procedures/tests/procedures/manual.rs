//! The procedure that opens the language reference loads, and its example holds.

use poverka_engine::Engine;
use poverka_foundation::Source;

#[test]
fn the_first_procedure_of_the_reference_works() {
    let page = std::fs::read_to_string(crate::support::repository("docs/language.md")).unwrap();
    let text = page.split("```").nth(1).unwrap().strip_prefix("yaml").unwrap();
    let engine = Engine::default();
    let runs = engine.run_examples(&engine.compile(&Source::new("language.md", text)).unwrap());
    assert_eq!(runs.iter().map(|run| run.problems.to_string()).collect::<Vec<_>>(), [""]);
}
