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

/// A system that shares no name with the built-in ones.
const OWN_SYSTEM: &str = "
id: own/gas
version: 1.0.0
document: МП 7
kind: system
gives: {flow_min: от, flow_max: до, date: header.день, air_temperature: воздух, air_pressure: барометр, humidity: влага}
use: [common/arshin@1.1.0]
header: {день: Дата, system_serial: Заводской номер}
inputs:
  date: {type: date, default: 01.01.2000}
  воздух: {unit: °C}
  барометр: {unit: мм рт. ст.}
  влага: {unit: '%'}
  от: {unit: м³/ч}
steps: [{до: {unit: м³/ч, decimals: 1, formula: от * 100}}]
checks: [{id: диапазон, value: от, above: 0}]
";
const OWN_JOB: &str = "
procedure: own.yaml
header: {день: 15.06.2026, system_serial: 7}
inputs: {воздух: 20.5, барометр: 752, влага: 50, от: 2.5, verification: initial, type_number: 1-01, modification: нет,
  sign_cipher: АБ, system_valid_until: 14.06.2027, sticker: '00000000001', sign_in_passport: да, sign_on_system: да,
  means: [{means_kind: approved_standard, means_number: 1}]}
";

fn export_own(procedure: &str) -> crate::support::Reply {
    let desk = Desk::empty();
    desk.write("own.yaml", procedure);
    desk.write("job.yaml", OWN_JOB);
    desk.poverka("run job.yaml -o result.json").assert(0, "");
    desk.poverka("arshin result.json")
}

#[test]
fn a_sites_own_system_is_exported_by_what_it_declares_and_in_its_units() {
    let reply = export_own(OWN_SYSTEM);
    for said in [
        "<vrfDate>2026-06-15<",
        "<temperature>20,5 °C<",
        "<pressure>752 мм рт. ст.<",
        "Диапазон измерений расхода от 2,5 до 250,0 м³/ч<",
    ] {
        reply.assert(0, said);
    }
    export_own(&OWN_SYSTEM.replace(", humidity: влага", "")).assert(2, "gives.humidity");
    export_own(&OWN_SYSTEM.replace("kind: system", "kind: proving")).assert_refused("arshin_not_a_system");
}

#[test]
fn a_gas_range_stays_in_cubic_metres_where_nothing_is_declared_too() {
    let desk = Desk::empty();
    let range = "steps: [{Q_min: {unit: м³/ч, decimals: 0, formula: 40}, Q_max: {unit: м³/ч, decimals: 0, formula: 900}}]";
    desk.write("own.yaml", format!("id: own\nversion: 1.0.0\nextends: mp-2112/system@1.0.0\n{range}"));
    let register = OWN_JOB.split_once("verification: initial, ").unwrap().1.trim_end().trim_end_matches('}');
    let register = format!(
        "  {}\n  budget:",
        register
            .replace(",\n  ", ", ")
            .replace(", means_n", ",means_n")
            .replace(", ", "\n  ")
            .replace(",means", ", means")
    );
    let serial = ("header: {", "header: {system_serial: 7, ");
    store(&desk, "gas-system.yaml", &[serial, ("  budget:", &register)], "built-in.json");
    store(
        &desk,
        "gas-system.yaml",
        &[serial, ("  budget:", &register), ("mp-2112/system", "own.yaml")],
        "own.json",
    );
    desk.poverka("arshin own.json").assert(0, "расхода от 40 до 900 м³/ч<");
    desk.poverka("arshin built-in.json").assert(0, " м³/ч</additional_info>");
}
