//! Maps and device entries with mistakes in them.

use std::fmt::Write;
use std::path::Path;
use std::time::Duration;

use poverka_devices::{Device, Map};
use poverka_foundation::{Errors, Language, Source, yaml};

use crate::support::*;

const SOUND: &str = "\
format: 1
title: Вычислитель
lines: 2
order: cdab
archives:
  day:
    input: 0x1000
    depth: 30
    select: {holding: 10, type: u16, value: index}
    record:
      end: {at: 0, type: dmyhms}
      line_step: 10
      line:
        mass: {at: 6, type: f64}
        temperature: {at: 10, type: i16, scale: 0.1}
measurements:
  kmh:
    start: {holding: 20, type: u16, value: 1}
    abort: {coil: 1, value: 1}
    state: {input: 5, type: u16, running: 1, done: [2, 3]}
    results: {M_work: {input: 6, type: f32}}
";

/// What to replace in the sound map, and with what.
const MISTAKES: &[(&str, &str)] = &[
    ("format: 1", "format: 2"),
    ("order: cdab\n", ""),
    ("order: cdab", "order: [cdab, abcd]"),
    ("  day:", "  daily:"),
    ("0x1000", "65530"),
    ("    input: 0x1000\n", ""),
    ("    depth: 30\n", ""),
    ("depth: 30", "depth: 3.5"),
    ("value: index", "value: 0"),
    ("value: index", "value: indx"),
    ("value: index", "value: start"),
    ("{holding: 10", "{input: 10"),
    ("      end: {at: 0, type: dmyhms}\n", ""),
    ("line_step: 10", "line_step: 4"),
    ("mass:", "mаss:"),
    ("at: 6,", "at: 6, input: 7,"),
    ("at: 10,", "at: 8,"),
    ("type: f64", "type: double"),
    ("scale: 0.1", "scael: 0.1"),
    ("scale: 0.1", "scale: 0"),
    ("scale: 0.1", "scale: 0,1"),
    ("{coil: 1, value: 1}", "{coil: 1, value: 2}"),
    ("done: [2, 3]", "done: [2, 1]"),
    (", done: [2, 3]", ""),
];

#[test]
fn each_mistake_in_a_map_is_placed_and_named() {
    map(SOUND);
    let mut told = String::new();
    for (sound, wrong) in MISTAKES {
        let errors = Map::read(&Source::new("map.yaml", &SOUND.replace(sound, wrong))).unwrap_err();
        writeln!(told, "{sound:?} → {wrong:?}").unwrap();
        for error in errors.list {
            let (place, message) = (error.place.unwrap(), error.message);
            writeln!(told, "  {place} {}\n    {}\n    {}", message.code, message.text.en, message.text.ru)
                .unwrap();
        }
    }
    insta::assert_snapshot!(told);
}

#[test]
fn a_map_saved_by_windows_is_the_same_map() {
    let folder = tempfile::tempdir().unwrap();
    let text = SOUND.replace('\n', "\r\n");
    let utf16: Vec<u8> =
        "\u{feff}".encode_utf16().chain(text.encode_utf16()).flat_map(u16::to_le_bytes).collect();
    let cp1251: Vec<u8> = text
        .chars()
        .map(|letter| if letter.is_ascii() { letter as u8 } else { (letter as u32 - 0x350) as u8 })
        .collect();
    for bytes in [utf16, cp1251] {
        std::fs::write(folder.path().join("карта.yaml"), bytes).unwrap();
        assert_eq!(Map::load(".\\карта.yaml", folder.path()).unwrap(), map(SOUND));
    }
}

fn device(entry: &str) -> Result<Device, Errors> {
    let mut errors = Errors::default();
    let node = yaml::parse(&Source::new("station.yaml", entry), &mut errors).unwrap();
    let device = Device::from_node(NAME, &node, Path::new(""), &calendar(), &mut errors);
    errors.or(device)
}

#[test]
fn a_device_entry_has_defaults_and_refuses_nonsense() {
    let usual = device("{address: localhost, map: uvp-280.01}").unwrap();
    assert_eq!(
        (&*usual.address, usual.unit, usual.lines, usual.clock.seconds()),
        ("localhost:502", 1, vec![1, 2, 3, 4], 18_000)
    );
    let own =
        device("{address: '::1', map: simulator, unit: 0, lines: [3, 1], timeout: 0.5, utc_offset: +03:00}")
            .unwrap();
    assert_eq!(
        (&*own.address, own.unit, own.lines, own.clock.seconds()),
        ("[::1]:502", 0, vec![1, 3], 10_800)
    );
    assert_eq!(own.timeout, Duration::from_millis(500));

    let errors = device(
        "{address: 127.0.0.256, map: simulator, unit: 256, lines: 5, interval: 0, utc_offset: 3, port: 1}",
    )
    .unwrap_err();
    let codes: Vec<_> = errors.list.iter().map(|error| &*error.message.code).collect();
    let expected = "device_address_invalid setting_whole_number setting_whole_number setting_out_of_range device_offset_invalid key_unknown";
    assert_eq!(codes.join(" "), expected);
    let told = device("{address: localhost, map: uvp-280}").unwrap_err().render(Language::Russian);
    assert!(told.contains("station.yaml:1:27") && told.contains("«uvp-280.01»"), "{told}");
}

#[test]
fn the_manuals_examples_are_sound() {
    for page in ["flow-computers.md", "ru/flow-computers.md"] {
        let text =
            std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs").join(page))
                .unwrap();
        let blocks = |language| text.split("```").filter_map(move |block| block.strip_prefix(language));
        let parts: String = blocks("yaml\n").filter(|block| !block.starts_with("systems:")).collect();
        assert_eq!(map(&parts).lines, 2);
        assert_eq!(crate::import::counts(&Site::new(), blocks("csv\n").next().unwrap()), (2, 0));
    }
}
