//! What a site made with the first release, in the hands of this one.

use std::fs;
use std::path::Path;

use serde_json::Value as Json;

use crate::support::Desk;

const JOBS: [&str; 8] =
    ["bare", "pinned", "channel", "outliers", "capacity", "system", "built-in-system", "old-system"];

fn site() -> Desk {
    let (desk, site) = (Desk::empty(), Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/release-1/site"));
    for folder in ["", "procedures"] {
        fs::create_dir_all(desk.path(folder)).unwrap();
        for entry in fs::read_dir(site.join(folder)).unwrap().flatten().filter(|entry| entry.path().is_file())
        {
            fs::copy(entry.path(), desk.path(folder).join(entry.file_name())).unwrap();
        }
    }
    desk
}

/// Checks go by id, as a later version lists them in the document's order.
fn figures(result: &Json) -> Json {
    let checks = result["checks"].as_array().unwrap().iter();
    let checks: serde_json::Map<_, _> =
        checks.map(|check| (check["id"].to_string(), check.clone())).collect();
    serde_json::json!([result["verdict"], result["values"], result["tables"], checks])
}

#[test]
fn its_jobs_give_the_same_figures() {
    let desk = site();
    for job in JOBS {
        let stored: Json = serde_json::from_slice(&desk.read(&format!("{job}.json"))).unwrap();
        let now = desk.poverka(&format!("run {job}.yaml --procedures procedures --format json")).json();
        assert_eq!(figures(&now), figures(&stored), "{job}");
        // A result inside a new one is still by the version that made it, and the whole verifies.
        desk.write("now.json", now.to_string());
        desk.poverka("verify now.json --procedures procedures").assert(0, "agrees");
    }
    let protocol = desk.poverka("run bare.yaml --procedures procedures");
    protocol.assert(0, "ПРОТОКОЛ № 1 по МП 42");
    assert!(
        protocol.out.contains("Таблица 1 – Постоянные") && !protocol.out.contains("Рисунок 1 –"),
        "{}",
        protocol.out
    );
    desk.poverka("run built-in-system.yaml").assert(0, "Методика mp-1744/channel 1.0.0");
}

#[test]
fn its_results_verify_and_export_as_they_did() {
    let desk = site();
    for job in JOBS {
        desk.poverka(&format!("verify {job}.json --procedures procedures")).assert(0, "agrees");
    }
    let exported = desk.poverka("arshin built-in-system.json system.json --procedures procedures");
    assert_eq!(exported.out.as_bytes(), desk.read("arshin.xml"), "{exported:?}");
}

#[test]
fn line_ends_alone_do_not_stop_a_result_from_verifying() {
    let desk = site();
    let convert = |name: &str, change: &dyn Fn(String) -> String| {
        desk.write(name, change(String::from_utf8(desk.read(name)).unwrap()))
    };
    for name in ["procedures/bare.yaml", "procedures/deviation.yaml", "system.json"] {
        convert(name, &|text| text.replace('\n', "\r\n"));
    }
    // A procedure, a fragment, and the procedure of an inner job.
    for (result, file) in [("bare", "bare.yaml"), ("outliers", "deviation.yaml"), ("system", "bare.yaml")] {
        let reply = desk.poverka(&format!("verify {result}.json --procedures procedures"));
        reply
            .assert(0, &format!("{file}` differs from the file that made the result in its line ends alone"));
        assert!(reply.out.starts_with("The result agrees") && reply.out.lines().count() == 2, "{reply:?}");
    }
    assert_eq!(desk.poverka("verify pinned.json --procedures procedures").out.lines().count(), 1);

    // And back again, from a result that was made on Windows.
    desk.poverka("run bare.yaml --procedures procedures -o windows.json").assert(0, "");
    convert("procedures/bare.yaml", &|text| text.replace("\r\n", "\n"));
    desk.poverka("verify windows.json --procedures procedures").assert(0, "line ends alone");
    convert("procedures/bare.yaml", &|text| text.replace("at_most: 0.02", "at_most: 0.03"));
    desk.poverka("verify windows.json --procedures procedures").assert_refused("maker_differs");
}

#[test]
fn check_asks_for_versions_and_nothing_else_of_a_bare_extension() {
    let reply = site().poverka("check site/system --procedures procedures");
    reply.assert(0, "warnings: 5");
    for pinned in [
        "mp-1744/system@1.1.0",
        "site/bare@1.0.0",
        "mp-1744/channel@1.1.0",
        "common/grubbs@1.0.0",
        "common/rounding@1.0.0",
    ] {
        assert!(reply.err.contains(&format!("write `{pinned}`")), "{}", reply.err);
    }
}
