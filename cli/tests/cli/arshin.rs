//! `poverka arshin`.

use std::fs;
use std::path::Path;

use crate::support::Desk;

/// Calculates an example with some of its text replaced, and stores the result as `name`.
fn store(desk: &Desk, example: &str, edits: &[(&str, &str)], name: &str) {
    let examples = Path::new(env!("CARGO_MANIFEST_DIR")).join("../examples");
    for entry in fs::read_dir(&examples).unwrap().flatten().filter(|entry| entry.path().is_file()) {
        fs::copy(entry.path(), desk.path("").join(entry.file_name())).unwrap();
    }
    let job = edits.iter().fold(fs::read_to_string(examples.join(example)).unwrap(), |job, (old, new)| {
        assert!(job.contains(old), "{old}");
        job.replacen(old, new, 1)
    });
    desk.write("edited.yaml", job);
    let reply = desk.poverka(&format!("run edited.yaml --format json -o {name}"));
    assert!(reply.status < 2, "{}", reply.err);
}

#[test]
fn positive_negative_and_partial_verifications_share_a_file() {
    let desk = Desk::with_limit(4);
    let owner = ("header: {", "header: {owner: 'ООО «А & Б» <b>', verifier: Поверитель, ");
    store(
        &desk,
        "diesel-system.yaml",
        &[owner, ("  sticker:", "  manufacture_year: 2024\n  sticker:")],
        "a.json",
    );
    store(
        &desk,
        "diesel-system.yaml",
        &[("trial: да", "trial: нет"), ("periodic", "initial"), ("  sticker:", "  #")],
        "b.json",
    );
    store(
        &desk,
        "diesel-system.yaml",
        &[("lines: 2", "scope: channels"), ("registered_standard", "approved_standard")],
        "c.json",
    );
    let reply = desk.poverka("arshin a.json b.json c.json");
    assert_eq!((reply.status, reply.err.as_str()), (0, ""));
    insta::assert_snapshot!(reply.out);
}

#[test]
fn all_that_is_missing_or_unfit_is_named_and_nothing_is_written() {
    let desk = Desk::with_limit(4);
    store(&desk, "crude-1502-system.yaml", &[], "bare.json");
    store(&desk, "diesel.yaml", &[], "channel.json");
    let edits = [
        ("АБ", "AB"),
        ("00000000001", "123"),
        ("нет модификации", "\"a\\x07b\""),
        ("00000-00", &"0".repeat(33)),
    ];
    store(&desk, "diesel-system.yaml", &edits, "unfit.json");
    let reply = desk.poverka("arshin bare.json channel.json unfit.json -o out.xml");
    assert_eq!((reply.status, desk.path("out.xml").exists()), (2, false));
    insta::assert_snapshot!(reply.err);
}

#[test]
fn an_altered_verdict_is_not_exported() {
    let desk = Desk::with_limit(4);
    store(&desk, "diesel-system.yaml", &[("trial: да", "trial: нет")], "result.json");
    let result = String::from_utf8(desk.read("result.json")).unwrap();
    desk.write("result.json", result.replacen("\"verdict\": \"fail\"", "\"verdict\": \"pass\"", 1));
    let reply = desk.poverka("arshin result.json");
    assert_eq!((reply.status, reply.out.as_str()), (3, ""));
}
