//! `poverka run` with many jobs.

use std::fs;

use serde_json::json;

use crate::support::Desk;

/// `job.yaml` passes, `year/low.yaml` fails, and `year/line.yaml` is a station file.
fn archive() -> Desk {
    let desk = Desk::with_limit(4);
    fs::create_dir(desk.path("year")).unwrap();
    desk.write("year/line.yaml", "procedure: ../test.yaml\ninputs: {runs: ../runs.csv}");
    desk.write("year/low.yaml", "station: line.yaml\ninputs: {limit: 3}");
    desk
}

#[test]
fn a_folder_gives_a_table_of_verdicts_and_the_worst_status() {
    let desk = archive();
    let reply = desk.poverka("run .");
    let table = "\
Job              Procedure   Verdict  Why
./job.yaml       test 1.0.0  pass
./year/low.yaml  test 1.0.0  FAIL     total

jobs: 2; pass: 1; fail: 1; no verdict: 0; errors: 0
";
    assert_eq!((reply.status, reply.out.replace('\\', "/").as_str()), (1, table), "{}", reply.err);

    desk.write("broken.yaml", "procedure: [");
    let reply = desk.poverka("run broken.yaml job.yaml --format json");
    assert!(reply.status == 2 && reply.err.contains("broken.yaml:"), "{reply:?}");
    let jobs = &reply.json()["jobs"];
    assert_eq!((&jobs[0]["errors"], &jobs[1]["verdict"]), (&json!(["yaml_syntax"]), &json!("pass")));
    assert!(desk.poverka("run .").out.ends_with("errors: 1\n"));
}

#[test]
fn each_job_gets_its_own_file_and_results_are_not_taken_for_jobs() {
    let desk = archive();
    for _ in 0..2 {
        assert!(desk.poverka("run . --format json -o out").out.contains("jobs: 2;"));
    }
    assert_eq!(
        desk.read("out/year/low.json"),
        desk.poverka("run year/low.yaml --format json").out.as_bytes()
    );

    desk.poverka("run . --format pdf").assert_refused("output_folder_needed");
    desk.poverka("run out").assert_refused("folder_without_jobs");
    desk.write("year/job.yaml", "station: line.yaml\ninputs: {limit: 9}");
    desk.poverka("run job.yaml year/job.yaml -o other").assert_refused("output_name_shared");
    assert!(!desk.path("other").exists());
}
