//! Engines, jobs, results and identification.

use std::ffi::CStr;
use std::path::Path;
use std::process::Command;
use std::ptr::{null, null_mut};
use std::{env, fs, thread};

use poverka::*;

use crate::support::{Engine, Example, assert_close, c, call, given};

#[test]
fn a_job_gives_the_status_of_the_command_line() {
    let engine = Engine::open();
    for (case, status) in [("on-limit", POVERKA_OK), ("no-limit", POVERKA_OK), ("outside", POVERKA_NEGATIVE)]
    {
        let example = Example::of("kmh", case);
        let answer = engine.run(&example.text);
        answer.assert(status, "");
        assert_eq!(answer.json["verdict"], example.expected["verdict"]);
        assert_eq!(engine.run(&answer.json["job"].to_string()).json, answer.json);
    }
    let answer = engine.run(r#"{"procedure": "petrolsoft/net-mas", "inputs": {}}"#);
    answer.assert(POVERKA_UNUSABLE, "procedure_unknown");
    assert!(answer.json.is_null() && answer.russian.contains("«petrolsoft/net-mass»"), "{answer:?}");
}

#[test]
fn a_value_is_explained_down_to_its_inputs() {
    let engine = Engine::open();
    let job = c"{procedure: petrolsoft/kmh, inputs: {runs: [{M_work: 1, M_control: 1}, {M_work: 3, M_control: 2}]}}";
    let explain =
        |name: *const _, row: *const _| call!(poverka_explain(engine.0, job.as_ptr(), name, row, 1));
    let answer = explain(c"delta".as_ptr(), c"2".as_ptr());
    answer.assert(POVERKA_OK, "");
    assert_eq!((&answer.json["value"], &answer.json["operands"][0]["value"]), (&50.into(), &3.into()));
    explain(c"delt".as_ptr(), null()).assert(POVERKA_UNUSABLE, "value_unknown");
    explain(null(), null()).assert(POVERKA_BAD_CALL, "call_null");
}

#[test]
fn null_and_foreign_texts_are_refused() {
    let engine = Engine::open();
    for answer in [
        call!(poverka_engine_open(null_mut())),
        call!(poverka_run(null(), c"{}".as_ptr())),
        call!(poverka_run(engine.0, null())),
        call!(poverka_engine_add_procedure(null_mut(), c"a.yaml".as_ptr())),
        call!(poverka_engine_add_plugin(engine.0, null())),
    ] {
        answer.assert(POVERKA_BAD_CALL, "call_null");
    }
    call!(poverka_run(engine.0, c"\xcd\xe5\xf4\xf2\xfc".as_ptr())).assert(POVERKA_BAD_CALL, "call_not_utf8");
    // SAFETY: the header allows null in each of these places.
    unsafe {
        assert_eq!(poverka_run(engine.0, c"[".as_ptr(), null_mut()), POVERKA_UNUSABLE);
        for text in
            [poverka_result_json(null()), poverka_result_code(null()), poverka_result_message(null(), 9)]
        {
            assert!(CStr::from_ptr(text).is_empty());
        }
        poverka_result_free(null_mut());
        poverka_engine_close(null_mut());
        poverka_batch_close(null_mut());
    }
}

#[test]
fn added_procedures_and_plugins_belong_to_their_engine() {
    let (engine, folder) = (Engine::open(), tempfile::tempdir().unwrap());
    let (procedure, plugin) = (folder.path().join("своя.yaml"), folder.path().join("example.so"));
    let text = "id: site/twice\nversion: 2.0.0\ndocument: Test\ninputs: {x: {min: 0}}\nsteps: [{y: {formula: 2 * x}}]";
    fs::write(&procedure, text).unwrap();
    let add = || call!(poverka_engine_add_procedure(engine.0, c(procedure.display()).as_ptr()));
    add().assert(POVERKA_OK, "");
    add().assert(POVERKA_UNUSABLE, "procedure_id_taken");
    let job = "{procedure: site/twice, inputs: {x: 21}}";
    assert_eq!(engine.run(job).json["values"]["y"], 42);
    Engine::open().run(job).assert(POVERKA_UNUSABLE, "procedure_unknown");

    let add = || call!(poverka_engine_add_plugin(engine.0, c(plugin.display()).as_ptr()));
    add().assert(POVERKA_UNUSABLE, "file_unreadable");
    let mut compile = Command::new("cc");
    compile.current_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(".."));
    compile.args(["-shared", "-fPIC", "-Iinclude", "plugins/example-c/example.c", "-lm", "-o"]).arg(&plugin);
    assert!(compile.status().expect("a C compiler named cc").success());
    add().assert(POVERKA_OK, "");

    let software = |engine| call!(poverka_identify(engine)).json["software"].as_array().unwrap().clone();
    let (built_in, mut added) = (software(null()), software(engine.0));
    added.retain(|part| !built_in.contains(part));
    assert_eq!(Vec::from_iter(added.iter().map(|part| &part["kind"])), ["procedure", "plugin"]);
    assert!(added[0]["id"] == "site/twice" && added[1]["sha256"].is_string());
}

#[test]
fn a_folder_gives_procedures_and_the_fragments_that_they_name() {
    let (engine, folder) = (Engine::open(), tempfile::tempdir().unwrap());
    let write = |name: &str, text: &str| fs::write(folder.path().join(name), text).unwrap();
    write("part.yaml", "id: site/part\nversion: 1.0.0\ninputs: {x: {min: 0}}");
    write(
        "own.yaml",
        "id: site/own\nversion: 1.0.0\ndocument: Test\nuse: site/part\nsteps: [{y: {formula: 3 * x}}]",
    );
    let add = |path: &Path| call!(poverka_engine_add_folder(engine.0, c(path.display()).as_ptr()));
    let job = "{procedure: site/own, inputs: {x: 14}}";

    add(&folder.path().join("absent")).assert(POVERKA_UNUSABLE, "file_unreadable");
    engine.run(job).assert(POVERKA_UNUSABLE, "procedure_unknown");
    add(folder.path()).assert(POVERKA_OK, "");
    assert_eq!(engine.run(job).json["values"]["y"], 42);
}

#[test]
fn results_carry_the_identification() {
    let own = call!(poverka_identify(null()));
    own.assert(POVERKA_OK, "");
    assert_eq!(
        Path::new(own.json["file"].as_str().unwrap()),
        env::current_exe().unwrap().canonicalize().unwrap()
    );
    let result = Engine::open().run(&Example::of("net-mass", "analyser").text).json;
    for key in ["version", "md5", "crc32", "sha256", "streebog256"] {
        assert!(own.json[key].is_string() && result["software"][0][key] == own.json[key], "{key}");
    }
}

#[test]
fn threads_share_an_engine() {
    let (engine, example) = (Engine::open(), Example::of("mass-meter", "wet"));
    thread::scope(|scope| {
        for _ in 0..8 {
            scope.spawn(|| {
                let found = given(&engine.run(&example.text).json["values"], "delta");
                assert_close("delta", found, example.expected["values"]["delta"].as_f64().unwrap());
            });
        }
    });
}
