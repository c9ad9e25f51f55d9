//! Arguments, streams and exit statuses. What the commands make is tested in `poverka-authoring`.

use crate::support::Desk;

fn edit(desk: &Desk, (from, to): (&str, &str), old: &str, new: &str) {
    let text = String::from_utf8(desk.read(from)).unwrap();
    assert!(text.contains(old), "{text}");
    desk.write(to, text.replace(old, new));
}

#[test]
fn new_names_its_files_and_overwrites_none() {
    let desk = Desk::with_limit(4);
    assert_eq!(desk.poverka("new job test.yaml june --tables xlsx").out, "june.yaml\njune-runs.xlsx\n");
    assert!(desk.read("june-runs.xlsx").starts_with(b"PK"));
    let before = desk.read("job.yaml");
    desk.poverka("new job test.yaml job.yaml").assert_refused("new_file_exists");
    assert_eq!(desk.read("job.yaml"), before);
    desk.poverka("new station test.yaml lines/").assert_refused("new_name_missing");
    desk.poverka("new job test.yaml july.yaml --station none.yaml").assert_refused("file_unreadable");
}

#[test]
fn a_procedure_in_a_named_folder_is_named_by_its_id() {
    let desk = Desk::with_limit(4);
    assert_eq!(desk.poverka("new procedure test.yaml own/a.yaml --copy --id own/a").status, 0);
    assert_eq!(desk.poverka("new job own/a june.yaml --procedures own").status, 0);
    assert!(String::from_utf8(desk.read("june.yaml")).unwrap().contains("\nprocedure: own/a\n"));
    desk.poverka("test own/a --procedures own").assert_refused("test_no_examples");
}

#[test]
fn test_exits_with_the_worst_of_its_procedures() {
    let desk = Desk::with_limit(4);
    edit(&desk, ("test.yaml", "test.yaml"), "header:", "examples: job.yaml\nheader:");
    desk.write("job.expected.json", r#"{"values": {"total": 4}}"#);
    edit(&desk, ("test.yaml", "wrong.yaml"), "sum(", "max(");
    assert_eq!(desk.poverka("test test.yaml").status, 0);
    assert_eq!(desk.poverka("test wrong.yaml test.yaml").status, 1);
    let reply = desk.poverka("test mp-1744/channel test.yaml");
    assert!(
        reply.status == 2 && reply.err.contains("[test_built_in]") && reply.out.contains("ok "),
        "{reply:?}"
    );
}

#[test]
fn the_status_of_diff_tells_whether_anything_moved() {
    let desk = Desk::with_limit(4);
    edit(&desk, ("test.yaml", "same.yaml"), "sum(масса)", "sum(масса) * 1");
    edit(&desk, ("test.yaml", "more.yaml"), "sum(масса)", "sum(масса) * 2");
    desk.write("bad.yaml", "inputs: {limit: 0, runs: runs.csv}");
    for (arguments, status) in [
        ("test.yaml test.yaml", 0),
        ("test.yaml same.yaml", 1),
        ("test.yaml same.yaml job.yaml", 0),
        ("test.yaml more.yaml job.yaml bad.yaml", 2),
        ("--as-printed test.yaml", 0),
        ("--as-printed test.yaml job.yaml", 0),
        ("--as-printed test.yaml more.yaml job.yaml", 1),
    ] {
        assert_eq!(desk.poverka(&format!("diff {arguments}")).status, status, "{arguments}");
    }
    let reply = desk.poverka("diff test.yaml more.yaml job.yaml --format json");
    let job = &reply.json()["jobs"][0];
    assert!(reply.status == 1 && job["old"]["verdict"] == "pass" && job["new"]["verdict"] == "fail");
    desk.poverka("diff test.yaml").assert_refused("argument_missing");
    desk.poverka("diff test.yaml job.yaml").assert_refused("diff_job_for_procedure");
    desk.poverka("diff test.yaml same.yaml none.yaml").assert_refused("file_unreadable");
}

#[test]
fn schema_prints_the_shipped_file_or_an_exact_one() {
    let desk = Desk::with_limit(4);
    assert_eq!(
        desk.poverka("schema procedure").out,
        include_str!("../../../../schemas/procedure.schema.json")
    );
    let exact = desk.poverka("schema job test.yaml").json();
    assert_eq!(exact["properties"]["inputs"]["properties"]["limit"]["exclusiveMinimum"], 0.0);
    desk.poverka("schema procedure test.yaml").assert_refused("argument_unknown");
}

#[test]
fn each_shell_gets_the_commands_and_their_options() {
    let desk = Desk::with_limit(4);
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = desk.poverka(&format!("completions {shell}")).out;
        assert!(script.contains("as-printed") && script.contains("accept"), "{shell}");
        assert_eq!(script.contains("mp-1744/system"), shell == "bash");
    }
}
