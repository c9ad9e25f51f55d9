//! The schemas, held to the repository's files by Python's `jsonschema`.

use std::collections::BTreeSet;
use std::path::Path;
use std::{env, fs};

use poverka_authoring::blank::{self};
use poverka_authoring::schema;
use poverka_foundation::yaml::{self, Kind, Node};
use poverka_foundation::{Errors, Source};
use poverka_tests::tools;
use serde_json::{Value as Json, json};

use crate::support::{
    ENGINE, Folder, JOB, SCALE, built_in, edited, repository, run, with_samples, yaml_under,
};

/// As an editor reads it: by the core schema of YAML 1.2.
fn typed(node: &Node) -> Json {
    match &node.kind {
        Kind::Null => Json::Null,
        Kind::List(items) => items.iter().map(typed).collect(),
        Kind::Map(entries) => {
            Json::Object(entries.iter().map(|own| (own.0.key().to_owned(), typed(&own.1))).collect())
        }
        Kind::Scalar(text) if node.place.source.text[node.place.bytes.clone()] != **text => (**text).into(),
        Kind::Scalar(text) => {
            let number = text.parse::<f64>().ok().filter(|own| own.is_finite()).map(Json::from);
            number.or(text.parse::<bool>().ok().map(Json::from)).unwrap_or_else(|| (**text).into())
        }
    }
}

fn parsed(text: &str) -> Json {
    typed(&yaml::parse(&Source::new("test", text), &mut Errors::default()).unwrap())
}

fn read(path: &Path) -> Json {
    parsed(&fs::read_to_string(path).unwrap())
}

/// The first error of each document; none at all where the validator is not installed.
fn errors(batches: &[(Json, Vec<Json>)]) -> Option<Vec<Option<String>>> {
    let python = tools::find("python3")?;
    if !tools::command(&python).args(["-c", "import jsonschema"]).output().unwrap().status.success() {
        return tools::absent("Python's jsonschema");
    }
    let folder = Folder::new();
    folder.write("batches.json", json!(batches).to_string());
    let input = fs::File::open(folder.path("batches.json")).unwrap();
    let script = repository("services/authoring/tests/authoring/validate.py");
    Some(serde_json::from_str(&tools::succeed(tools::command(python).arg(script).stdin(input))).unwrap())
}

#[track_caller]
fn assert_valid(batches: &[(Json, Vec<Json>)]) {
    let Some(errors) = errors(batches) else { return };
    assert_eq!(errors.len(), batches.iter().map(|batch| batch.1.len()).sum::<usize>());
    assert_eq!(errors.into_iter().flatten().collect::<Vec<_>>(), [""; 0]);
}

#[track_caller]
fn assert_each_edit_is_invalid(schema: Json, sound: &str, edits: &[(&str, &str)]) {
    let broken = edits.iter().map(|(from, to)| parsed(&edited(sound, from, to)));
    let Some(errors) = errors(&[(schema, broken.chain([parsed(sound)]).collect())]) else { return };
    edits.iter().zip(&errors).for_each(|(edit, error)| assert!(error.is_some(), "{edit:?}"));
    assert_eq!(errors[edits.len()], None);
}

#[test]
fn the_committed_schemas_are_current() {
    let all = [
        ("procedure", schema::of_procedures()),
        ("job", schema::of_jobs(None)),
        ("station", schema::of_stations(None)),
    ];
    for (name, schema) in all {
        let (path, text) = (repository(&format!("schemas/{name}.schema.json")), format!("{schema:#}\n"));
        if env::var_os("POVERKA_UPDATE_DOCS").is_some() {
            fs::write(&path, &text).unwrap();
        }
        assert!(
            fs::read_to_string(&path).unwrap() == text,
            "{path:?} is stale; run with POVERKA_UPDATE_DOCS=1"
        );
    }
}

#[test]
fn every_procedure_and_job_of_the_repository_is_valid() {
    let paths = ["procedures", "examples"].into_iter().flat_map(|folder| yaml_under(&repository(folder)));
    let (procedures, jobs): (Vec<_>, Vec<_>) =
        paths.map(|path| (read(&path), path)).partition(|own| own.0.get("id").is_some());
    assert!(procedures.len() > 30 && jobs.len() > 100);
    let documents = |files: &[(Json, _)]| files.iter().map(|own| own.0.clone()).collect();
    let mut batches =
        vec![(schema::of_procedures(), documents(&procedures)), (schema::of_jobs(None), documents(&jobs))];
    let is_refused = |path: &Path| {
        fs::read_to_string(path.with_extension("expected.json")).is_ok_and(|own| own.contains("\"refused\""))
    };
    let is_station = |path: &Path| path.starts_with(repository("examples")) && run(path).is_err();
    for procedure in built_in() {
        let own =
            jobs.iter().filter(|(job, path)| job["procedure"] == procedure.identity.id && !is_refused(path));
        let (stations, jobs): (Vec<_>, Vec<_>) = own.partition(|own| is_station(&own.1));
        assert!(!jobs.is_empty());
        for (schema, files) in
            [(schema::of_jobs(Some(&procedure)), jobs), (schema::of_stations(Some(&procedure)), stations)]
        {
            batches.push((schema, files.iter().map(|own| own.0.clone()).collect()));
        }
    }
    assert_valid(&batches);
}

#[test]
fn new_procedures_and_station_files_are_valid() {
    let mut batches = vec![(schema::of_procedures(), Vec::new())];
    for base in built_in() {
        let folder = Folder::new();
        blank::extension(&ENGINE, &base, &folder.path("own"), None).unwrap().write().unwrap();
        let text = folder.read("own.yaml");
        batches[0].1.extend([parsed(&text), parsed(&with_samples(&text))]);
        blank::station(&ENGINE, &base, &folder.path("line")).unwrap().write().unwrap();
        batches.push((schema::of_stations(Some(&base)), vec![read(&folder.path("line.yaml"))]));
    }
    assert_valid(&batches);
}

#[test]
fn wrong_procedures_are_invalid() {
    let edits = [
        ("version: 1.0.0", "version: 1.0"),
        ("id: scale\n", ""),
        ("checks:", "cheks:"),
        ("min: 0", "min: zero"),
        ("type: text", "type: string"),
        ("above: 0", "abov: 0"),
        ("match: exact", "match: nearest"),
        ("hall: 0,", "hall: none,"),
        ("decimals: 1", "decimals: 16"),
        ("formula: grade(total)", "title: Класс"),
        (", why: Тара в итог не входит", ""),
        ("at_most: 10", "max: 10"),
        ("id: load, ", ""),
        ("columns: [gross, net]", "columns: [{valeu: net}]"),
        ("header:", "override: {checks: {load: 5}}\nheader:"),
        ("header:", "examples: [{inputs: {}}]\nheader:"),
    ];
    assert_each_edit_is_invalid(schema::of_procedures(), SCALE, &edits);
}

#[test]
fn wrong_jobs_and_station_files_are_invalid() {
    let general =
        [("inputs", "input"), ("procedure: scale.yaml", ""), ("inputs", "header: {number: [1]}\ninputs")];
    assert_each_edit_is_invalid(schema::of_jobs(None), JOB, &general);
    assert_each_edit_is_invalid(schema::of_stations(None), JOB, &[("inputs", "station: other.yaml\ninputs")]);
    let exact = [
        ("tare: 1", "tare: -1"),
        ("tare: 1", "tare: один"),
        ("tare: 1", "tare: ~"),
        ("tare: 1, ", ""),
        ("tare: 1", "tare: 1, tara: 1"),
        ("tare: 1", "tare: 1, site: street"),
        ("{gross: 3}", "{gross: 0}"),
        ("{gross: 3}", "{tag: a}"),
        ("[{gross: 3}, {gross: 5}]", "[]"),
        ("inputs", "header: {numbr: 1}\ninputs"),
    ];
    let schema = schema::of_jobs(Some(&Folder::new().procedure("scale.yaml")));
    assert_each_edit_is_invalid(schema.clone(), JOB, &exact);
    assert_valid(&[(
        schema,
        vec![parsed("station: line.yaml\ninputs:\n  tare: 1 000,5\n  site: Двор\n  runs:\n")],
    )]);
}

/// The engine lists the keys that it knows when it meets one that it does not.
#[test]
fn the_schemas_have_the_keys_that_the_engine_reads() {
    let known = |errors: Errors| -> BTreeSet<String> {
        let error = errors.list.iter().find(|error| &*error.message.code == "key_unknown").unwrap();
        let (_, keys) = error.message.hint.as_ref().unwrap().en.rsplit_once(": ").unwrap();
        keys.split(", ").map(str::to_owned).collect()
    };
    let of_procedure = |more: &str| {
        let text = format!("id: a\nversion: 1.0.0\ndocument: a\n{}", more.replace('?', "qqqqqq: 1"));
        known(ENGINE.compile(&Source::new("test", &text)).map(drop).unwrap_err())
    };
    let keys = |schema: &Json| -> BTreeSet<String> {
        schema["properties"].as_object().unwrap().keys().cloned().collect()
    };
    let schema = schema::of_procedures();
    for (pointer, places) in [
        ("", &["?"][..]),
        ("/properties/override", &["override: {?}"]),
        ("/definitions/input", &["inputs: {a: {?}}", "inputs: {a: {columns: {}, ?}}"]),
        ("/definitions/level", &["levels: {a: {?}}"]),
        ("/definitions/table", &["tables: {a: {?}}"]),
        ("/definitions/function", &["functions: {a: {?}}"]),
        ("/definitions/step", &["steps: [{a: {?}}]"]),
        ("/definitions/erratum/allOf/0", &["steps: [{a: {formula: 1, erratum: {?}}}]"]),
        ("/definitions/check", &["checks: [{?}]"]),
        (
            "/definitions/block",
            &["protocol: [{table: a, ?}]", "protocol: [{values: a, ?}]", "protocol: [{chart: a, ?}]"],
        ),
        ("/definitions/column/anyOf/0", &["protocol: [{table: a, columns: [{?}]}]"]),
    ] {
        let mut engine: BTreeSet<String> = places.iter().flat_map(|place| of_procedure(place)).collect();
        // One schema serves procedures and fragments.
        engine.extend(pointer.is_empty().then(|| "requires".to_owned()));
        assert_eq!(keys(schema.pointer(pointer).unwrap()), engine, "{pointer}");
    }
    let of_job = known(ENGINE.run(&Source::new("test", "qqqqqq: 1")).map(drop).unwrap_err());
    assert_eq!(keys(&schema::of_jobs(None)), of_job);
}
