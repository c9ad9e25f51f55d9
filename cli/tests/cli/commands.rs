//! Statuses, streams, options and output files.

use std::fs;
use std::process::Command;

use crate::support::*;

#[test]
fn the_status_follows_the_verdict_in_both_formats() {
    for (limit, status, verdict) in [(4, 0, "pass"), (3, 1, "fail")] {
        let desk = Desk::with_limit(limit);
        let (text, json) = (desk.poverka("run job.yaml"), desk.poverka(JSON));
        assert_eq!((text.status, json.status), (status, status));
        assert_eq!((text.err.as_str(), json.err.as_str()), ("", ""));
        assert!(text.out.contains("2,5"), "{}", text.out);
        assert_eq!(json.json()["verdict"], verdict);
        assert_eq!(json.json()["values"]["total"], 4);
    }
    Desk::with_limit(0).poverka(JSON).assert_refused("input_out_of_range");
}

#[test]
fn a_warning_goes_to_standard_error() {
    let desk = Desk::with_limit(4);
    desk.write("runs.csv", "масса;оператор\n1;Иванов\n");
    let reply = desk.poverka(JSON);
    assert_eq!((reply.status, &reply.json()["values"]["total"]), (0, &1.into()));
    assert!(reply.err.starts_with("warning[column_ignored]"), "{}", reply.err);
}

#[test]
fn list_shows_procedures_and_no_fragments() {
    let reply = Desk::with_limit(4).poverka("list");
    assert_eq!((reply.status, reply.err.as_str()), (0, ""));
    assert!(reply.out.contains("mp-1744/channel") && !reply.out.contains("common/"), "{}", reply.out);
}

#[test]
fn wrong_arguments_are_unusable_input() {
    let desk = Desk::with_limit(4);
    for (arguments, code) in [
        ("run", "argument_missing"),
        ("run job.yaml -o", "argument_missing"),
        ("--lang en", "argument_missing"),
        ("rnu job.yaml", "argument_unknown"),
        ("run job.yaml --format xml", "argument_invalid"),
        ("list --lang de", "argument_invalid"),
        ("run absent.yaml", "file_unreadable"),
        ("list --plugin job.yaml", "plugin_unloadable"),
    ] {
        desk.poverka(arguments).assert_refused(code);
    }
}

#[test]
fn the_locale_picks_the_language_and_the_option_overrides_it() {
    let (desk, russian) = (Desk::with_limit(0), ("LANG", "ru_RU.UTF-8"));
    for (locale, option, start, help) in [
        (&[russian][..], "", "ошибка[", "Вызов:"),
        (&[russian], "--lang en", "error[", "Usage:"),
        (&[russian, ("LC_ALL", "C")], "", "error[", "Usage:"),
        (&[("LANG", "de_DE")], "--lang=ru", "ошибка[", "Вызов:"),
    ] {
        assert!(desk.poverka_in(locale, &format!("run job.yaml {option}")).err.starts_with(start));
        assert!(desk.poverka_in(locale, &format!("{option} --help")).out.contains(help));
    }
}

#[test]
fn an_output_file_is_written_whole_or_not_at_all() {
    let desk = Desk::with_limit(3);
    desk.write("out.txt", "old\n".repeat(1000));
    let (protocol, reply) = (desk.poverka("run job.yaml").out, desk.poverka("run job.yaml -o out.txt"));
    assert_eq!((reply.status, reply.out.as_str()), (1, ""));
    assert_eq!(desk.read("out.txt"), protocol.as_bytes());

    desk.poverka("run job.yaml -o absent/out.txt").assert_refused("output_unwritable");
    desk.write("runs.csv", "масса\nмного\n");
    desk.poverka("run job.yaml -o out.txt").assert_refused("expected_number");
    assert_eq!(desk.read("out.txt"), protocol.as_bytes());
    assert_eq!(fs::read_dir(desk.path("")).unwrap().count(), 4, "a draft was left behind");
}

#[test]
fn an_input_is_never_overwritten() {
    let desk = Desk::with_limit(4);
    for input in ["job.yaml", "./runs.csv", "test.yaml"] {
        let before = desk.read(input);
        desk.poverka(&format!("run job.yaml -o {input}")).assert_refused("output_is_input");
        assert_eq!(desk.read(input), before);
    }
}

#[test]
fn a_plugin_is_loaded_only_when_named() {
    let (desk, root) = (Desk::with_limit(4), concat!(env!("CARGO_MANIFEST_DIR"), "/.."));
    let mut cc = Command::new("cc");
    cc.args(["-shared", "-fPIC", "-Iinclude", "plugins/example-c/example.c", "-o"])
        .arg(desk.path("example.so"));
    assert!(cc.current_dir(root).status().expect("a C compiler named cc").success());
    desk.write("test.yaml", "{id: a, version: 1.0.0, document: A, steps: [{A: {formula: pipe_area(2)}}]}");
    desk.write("job.yaml", "{procedure: test.yaml, inputs: {}}");

    desk.poverka(JSON).assert_refused("function_unknown");
    let reply = desk.poverka(&format!("--plugin example.so {JSON}"));
    assert_eq!((reply.status, &reply.json()["verdict"]), (0, &"none".into()));
    assert_eq!(reply.json()["values"]["A"], std::f64::consts::PI);
    desk.poverka("run job.yaml --plugin example.so -o example.so").assert_refused("output_is_input");
}

#[test]
fn a_file_is_never_named_for_a_format_that_it_is_not_in() {
    let desk = Desk::with_limit(4);
    desk.write("rows.csv", "product,rho,t,P\ncrude,850,20,0\n");
    for command in [
        "run job.yaml -o a.doc",
        "run job.yaml --format html -o a.XLS",
        "batch r-50.2.076/density rows.csv -o a.pdf",
    ] {
        desk.poverka(command).assert_refused("output_format_unwritten");
        assert!(!desk.path(command.rsplit(' ').next().unwrap()).exists());
    }
    for (name, start) in
        [("a.htm", "<!DOCTYPE"), ("a.txt", "Место"), ("15.06.2026", "Место"), ("a.log", "Место")]
    {
        desk.poverka(&format!("run job.yaml -o {name}")).assert(0, "");
        assert!(String::from_utf8(desk.read(name)).unwrap().contains(start), "{name}");
    }
}

#[test]
fn a_read_only_file_is_not_overwritten() {
    let desk = Desk::with_limit(4);
    desk.write("signed.txt", "подписано");
    let mut permissions = std::fs::metadata(desk.path("signed.txt")).unwrap().permissions();
    permissions.set_readonly(true);
    std::fs::set_permissions(desk.path("signed.txt"), permissions).unwrap();
    desk.poverka("run job.yaml -o signed.txt").assert_refused("output_read_only");
    assert_eq!(desk.read("signed.txt"), "подписано".as_bytes());
}
