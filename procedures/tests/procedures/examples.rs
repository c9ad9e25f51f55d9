//! Every built-in procedure loads, and gives the figures of its examples.

use std::path::Path;

#[test]
fn every_example_holds() {
    let engine = poverka_procedures::engine().unwrap();
    let (mut count, mut failures) = (0, Vec::new());
    for id in engine.procedure_ids() {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("{id}.yaml"));
        let procedure = engine.procedure(path.to_str().unwrap()).unwrap_or_else(|errors| panic!("{errors}"));
        assert_eq!(procedure.identity.id, id);
        let runs = engine.run_examples(&procedure);
        assert!(!runs.is_empty(), "{id} has no examples");
        count += runs.len();
        let failed = runs.iter().filter(|run| !run.problems.list.is_empty());
        failures.extend(failed.map(|run| format!("{}\n{}", run.name, run.problems)));
    }
    assert!(failures.is_empty(), "{} of {count} examples fail:\n{}", failures.len(), failures.join("\n"));
}
