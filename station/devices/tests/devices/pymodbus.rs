//! Both directions against pymodbus, run by the interpreter that POVERKA_TEST_PYTHON names.

use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use poverka_archive::PeriodKind::Day;
use poverka_archive::Quantity::{Density, Mass, MassEnd, Temperature};
use poverka_devices::{Device, Map, simulator};
use serde_json::{Value, json};

use crate::support::*;

fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/peer")
}

fn python(script: &str) -> Option<Command> {
    let Some(interpreter) = std::env::var_os("POVERKA_TEST_PYTHON") else {
        assert!(
            std::env::var("POVERKA_REQUIRE_CLIENTS").as_deref() != Ok("1"),
            "POVERKA_TEST_PYTHON is not set"
        );
        println!("skipped: POVERKA_TEST_PYTHON is not set");
        return None;
    };
    let mut command = Command::new(interpreter);
    command.arg(folder().join(script)).stdout(Stdio::piped()).stderr(Stdio::inherit());
    Some(command)
}

#[test]
fn the_poller_reads_a_pymodbus_server() {
    let Some(mut command) = python("server.py") else { return };
    let mut server = command.stdin(Stdio::piped()).spawn().unwrap();
    let port = BufReader::new(server.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    let device = Device::new(
        NAME,
        &format!("127.0.0.1:{port}"),
        Map::load("map.yaml", &folder()).unwrap(),
        &calendar(),
    );
    let site = Site::new();
    let status = site.start(Device { unit: 7, ..device }).status().remove(0);
    assert!(server.wait().unwrap().success());

    assert_eq!(problems(&status), ["record_overdue"]);
    let stored: Vec<_> = site.records(Day).into_iter().map(|record| (record.span, record.values)).collect();
    let day = |start, mass| {
        (
            hours(start, start + 24),
            [(Mass, mass), (Density, 857.17), (Temperature, -5.3), (MassEnd, 91_485.0)].into(),
        )
    };
    assert_eq!(stored, [day(-72, 5282.125), day(-48, 5281.125), day(-24, 5280.125)]);
}

#[test]
fn a_pymodbus_client_reads_and_commands_the_simulator() {
    let Some(mut command) = python("client.py") else { return };
    let simulator = simulator_on("127.0.0.1:0", 3, 1);
    let output = command.arg(simulator.address().port().to_string()).output().unwrap();
    let expected = json!({
        "start": [2025, 5, 18, 0, 0, 0],
        "line_2_mass": crate::polling::plant(Day, hours(-48, -24))[2].values[&Mass],
        "control_mass": simulator::run(&poverka_devices::Request { seconds: 90, ..crate::measurements::check(1) }, 1)[1].1,
        "bad_address": 2,
        "bad_function": 1,
    });
    assert_eq!(serde_json::from_slice::<Value>(&output.stdout).unwrap(), expected);
}
