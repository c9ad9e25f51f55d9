//! Procedures found by id and version: built-in ones after an upgrade, and those in a folder.

use poverka_engine::trace::Verification;
use poverka_engine::{BuiltIn, Engine};
use poverka_foundation::Source;

use crate::support::*;

const OLD: [BuiltIn; 2] = [
    BuiltIn {
        id: "part",
        version: "1.0.0",
        uses: &[],
        text: "id: part\nversion: 1.0.0\nsteps: [{k: {formula: 2}}]",
    },
    BuiltIn {
        id: "main",
        version: "1.9.0",
        uses: &[("part", "1.0.0")],
        text: "id: main\nversion: 1.9.0\ndocument: D\nuse: part\nsteps: [{y: {formula: k + 10}}]",
    },
];
const UPGRADED: [BuiltIn; 4] = [
    BuiltIn {
        id: "part",
        version: "1.1.0",
        uses: &[],
        text: "id: part\nversion: 1.1.0\nsteps: [{k: {formula: 3}}]",
    },
    BuiltIn {
        id: "main",
        version: "1.10.0",
        uses: &[("part", "1.1.0")],
        text: "id: main\nversion: 1.10.0\ndocument: D\nuse: part\nsteps: [{y: {formula: k + 20}}]",
    },
    OLD[0],
    OLD[1],
];

fn by(engine: &Engine, name: &str) -> Run {
    Ok(engine.run(&Source::new("job.yaml", &format!("procedure: {name}\ninputs: {{}}")))?.to_json())
}

fn with_folder(built_in: &'static [BuiltIn], folder: &Folder) -> Engine {
    let mut engine = Engine::new(built_in);
    engine.add_folder(folder.0.path()).unwrap();
    engine
}

fn own(version: &str, factor: u32) -> String {
    format!("id: own  # ours\nversion: '{version}'\nextends: main\nsteps: [{{z: {{formula: y * {factor}}}}}]")
}

#[test]
fn an_earlier_version_runs_with_the_fragments_that_it_was_released_with() {
    let engine = Engine::new(&UPGRADED);
    let y = |name| by(&engine, name).unwrap()["values"]["y"].clone();
    assert_eq!([y("main"), y("main@1.10.0"), y("main@1.9.0")], [23, 23, 12]);
    assert_eq!(engine.procedure_ids().collect::<Vec<_>>(), ["main"]);
    assert_eq!(codes(by(&engine, "main@1.0.0")), ["procedure_version_unknown"]);
}

#[test]
fn old_results_verify_after_the_program_and_the_folder_have_moved_on() {
    let folder =
        Folder::with(&[("old/own.yaml", &own("1.0.0", 2)), ("job.yaml", "procedure: own\ninputs: {}")]);
    let before = with_folder(&OLD, &folder);
    let stored = ["main", "own"].map(|name| by(&before, name).unwrap());
    assert_eq!(stored[1]["values"]["z"], 24);

    folder.write("own.YML", &own("1.1.0", 3));
    let after = with_folder(&UPGRADED, &folder);
    assert_eq!(by(&after, "own").unwrap()["values"]["z"], 69);
    for result in stored {
        let verdict = after.verify(&Source::new("result.json", &result.to_string())).unwrap();
        assert!(matches!(verdict, Verification::Agrees(..)), "{verdict:?}");
    }
}

#[test]
fn a_folder_never_gives_one_file_in_place_of_another() {
    let second = |text: &str, name: &str| {
        let folder = Folder::with(&[
            ("a.yaml", &own("1.0.0", 2)),
            ("b.yaml", text),
            (".git/c.yaml", &own("9.0.0", 9)),
        ]);
        by(&with_folder(&OLD, &folder), name)
    };
    assert_eq!(second(&own("1.0.0", 2), "own").unwrap()["values"]["z"], 24);
    assert_eq!(codes(second(&own("1.0.0", 3), "own")), ["procedure_ambiguous"]);
    assert_eq!(codes(second(&(own("1.1.0", 3) + "]"), "own")), ["yaml_syntax"]);
    assert_eq!(codes(second(&own("1,1", 3), "own")), ["version_invalid"]);
    assert_eq!(codes(second("id: main\nversion: 5.0.0\ndocument: D", "main")), ["procedure_id_taken"]);
    assert!(second("id: other\nsteps: [", "own").is_ok(), "a broken file stops only its own jobs");
}
