//! A station's procedure: found in a folder, checked, and named in its protocol.

use std::fs;

use crate::support::Desk;

const OWN: &str = "
id: sikn-42/channel
version: 1.2.0
title: Канал СИКН № 42
extends: mp-1744/channel@1.0.0
override:
  steps: {delta_limit: {formula: 0.05}}
  checks: {flow_range: {at_most: 180}, leak_flow: remove}
";

fn desk() -> Desk {
    let desk = Desk::with_limit(4);
    fs::create_dir(desk.path("own")).unwrap();
    desk.write("own/channel.yaml", OWN);
    desk.write("runs.csv", include_str!("../../../examples/diesel-runs.csv"));
    let job = include_str!("../../../examples/diesel.yaml").replace("diesel-runs.csv", "runs.csv");
    desk.write("diesel.yaml", &job);
    desk.write("job.yaml", job.replace("procedure: mp-1744/channel", "procedure: sikn-42/channel"));
    desk
}

#[test]
fn the_protocol_names_both_procedures_and_what_differs() {
    let desk = desk();
    desk.poverka("run job.yaml").assert_refused("procedure_unknown");
    let reply = desk.poverka("run job.yaml --procedures own");
    assert_eq!(reply.status, 1, "{reply:?}");
    let protocol = reply.out.split_whitespace().collect::<Vec<_>>().join(" ");
    for said in [
        "«Канал СИКН № 42» (sikn-42/channel 1.2.0), составленной на основе mp-1744/channel 1.0.0",
        "(delta_limit): формула — 0,05.",
        "(flow_range): не более — 180.",
        "(leak_flow): убрана.",
        "Базовая методика mp-1744/channel 1.0.0, SHA-256",
    ] {
        assert!(protocol.contains(said), "{said}\n{}", reply.out);
    }
    let listed = desk.poverka_in(&[("LANG", "C"), ("POVERKA_PROCEDURES", "own")], "list").out;
    assert!(listed.lines().last().unwrap().starts_with("sikn-42/channel"), "{listed}");
}

#[test]
fn a_limit_is_printed_whole_and_a_step_declared_anew_keeps_its_look() {
    let desk = desk();
    let changes = "override: {steps: {delta_limit: {formula: 0.125}, delta_zero: remove}}\nsteps: [{delta_zero: {formula: 1 / 70}}]";
    desk.write("own/other.yaml", format!("id: other\nversion: 1.0.0\nextends: mp-1744/channel\n{changes}"));
    desk.write(
        "job.yaml",
        String::from_utf8(desk.read("job.yaml")).unwrap().replace("sikn-42/channel", "other"),
    );
    let protocol = desk.poverka("run job.yaml --procedures own").out;
    assert!(protocol.contains("±0,125") && !protocol.contains("±0,13"), "{protocol}");
    assert!(protocol.contains(" 0,014 ") && protocol.contains("добавлена; формула — 1 / 70."), "{protocol}");
}

#[test]
fn a_header_that_will_print_wrongly_is_pointed_out() {
    let desk = desk();
    let job = String::from_utf8(desk.read("job.yaml")).unwrap();
    desk.write("job.yaml", job.replace("number: 1", "number: 356 #2").replace("15.06.2026", "31.02.2026"));
    let reply = desk.poverka("check job.yaml --procedures own");
    reply.assert(0, "[header_cut]");
    reply.assert(0, "[header_no_such_day]");
}

#[test]
fn check_tells_errors_from_warnings_and_jobs_from_procedures() {
    let desk = desk();
    let reply = desk.poverka("check own/channel.yaml job.yaml --procedures own");
    assert!(
        reply.status == 0
            && ["Q_leak", "role"]
                .iter()
                .all(|name| reply.err.contains(&format!("[input_dropped]: `{name}`"))),
        "{reply:?}"
    );
    assert!(
        reply.out.contains("1.2.0 has no errors; warnings: 2") && reply.out.contains("the job has no errors")
    );

    desk.write("own/channel.yaml", OWN.replace("0.05", "ZS × 2 + Qmin"));
    let reply = desk.poverka("check own/channel.yaml mp-1744/channel");
    assert!(reply.status == 2 && reply.out.starts_with("own/channel.yaml: errors: 2;"), "{reply:?}");
    assert!(reply.out.ends_with("mp-1744/channel 1.1.0 has no errors; warnings: 0\n"), "{reply:?}");
}

#[test]
fn as_printed_leaves_out_the_hundred_and_the_protocol_says_so() {
    let desk = desk();
    let zero = |option| {
        desk.poverka(&format!("run diesel.yaml --format json {option}")).json()["values"]["delta_zero"]
            .as_f64()
    };
    assert!((zero("").unwrap() / zero("--as-printed").unwrap() - 100.0).abs() < 1e-9);
    let compared = desk.poverka("diff --as-printed mp-2602/channel").out;
    assert!(compared.contains("cannot be calculated as printed: 10.2.20.2 (5)"), "{compared}");
    let protocol = desk.poverka("run diesel.yaml --as-printed").out;
    let top: String = protocol.lines().take(8).collect();
    assert!(
        top.contains("КАК ОНИ НАПЕЧАТАНЫ") && protocol.contains("Вычислено как напечатано: 2 * ZS"),
        "{protocol}"
    );
}
