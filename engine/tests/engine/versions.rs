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

#[test]
fn a_file_that_takes_a_built_in_id_cannot_stop_a_pinned_version() {
    let folder = Folder::with(&[("part.yaml", "id: part\nversion: 7.0.0\nsteps: [{k: {formula: 9}}]")]);
    assert_eq!(by(&with_folder(&UPGRADED, &folder), "main@1.9.0").unwrap()["values"]["y"], 12);
}

#[test]
fn an_inner_result_is_calculated_again_by_the_version_that_made_it() {
    let outer = "id: outer\nversion: 1.0.0\ndocument: D\ninputs: {part: {type: job, procedure: main@1.10.0}}\nsteps: [{z: {formula: part.y}}]";
    let old = by(&Engine::new(&OLD), "main").unwrap();
    let engine = with_folder(&UPGRADED, &Folder::with(&[("outer.yaml", outer)]));
    let with = |part: &str| {
        engine
            .run(&Source::new("job", &format!("procedure: outer\ninputs: {{part: {part}}}")))
            .map(|own| own.to_json())
    };
    for (part, z) in [
        (&*old.to_string(), 12),
        ("{procedure: main@1.9.0, inputs: {}}", 12),
        ("{procedure: main, inputs: {}}", 23),
    ] {
        let result = with(part).unwrap();
        assert_eq!(result["values"]["z"], z, "{part}");
        assert!(matches!(engine.verify_stored(&result).unwrap(), Verification::Agrees(..)), "{part}");
    }
    assert_eq!(codes(with(&old.to_string().replace("\"y\":12", "\"y\":23"))), ["part_altered"]);
    assert_eq!(codes(with(&old.to_string().replace("1.9.0", "0.9.0"))), ["part_other_version"]);
}

#[test]
fn any_procedure_of_the_kind_may_stand_in_if_it_gives_what_is_read() {
    let passport = |id: &str, kind: &str, net: &str| {
        format!("id: {id}\nversion: 1.0.0\ndocument: D\nkind: {kind}\nsteps: [{{{net}}}]")
    };
    let outer = "id: outer\nversion: 1.0.0\ndocument: D\nsteps: [{z: {formula: part.net}}]\ninputs: {part: {type: job, procedure: usual@1.0.0, any_of_kind: true}}";
    let usual = passport("usual", "passport", "net: {unit: т, formula: 1}, unread: {formula: 0}");
    let with = |outer: &str, own: &str| {
        let folder = Folder::with(&[("outer.yaml", outer), ("usual.yaml", &usual), ("own.yaml", own)]);
        let job = Source::new("job", "procedure: outer\ninputs: {part: {procedure: own, inputs: {}}}");
        with_folder(&[], &folder).run(&job).map(|own| own.to_json()["values"]["z"].clone())
    };
    let own = passport("own", "passport", "first: {formula: 5}, net: {unit: т, formula: 2}");
    assert_eq!(with(outer, &own).unwrap(), 2);
    assert_eq!(codes(with(&outer.replace(", any_of_kind: true", ""), &own)), ["part_wrong_procedure"]);
    assert_eq!(codes(with(outer, &own.replace("kind: passport", "kind: act"))), ["part_wrong_procedure"]);
    assert_eq!(codes(with(outer, &own.replace("unit: т", "unit: кг"))), ["part_unfit"]);
    assert_eq!(codes(with(outer, &own.replace("net:", "netto:"))), ["part_unfit"]);
}
