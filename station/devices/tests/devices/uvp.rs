//! The УВП-280.01 map against a mock that has the published registers and no others.

use std::collections::BTreeMap;

use poverka_archive::Quantity::{self, *};
use poverka_archive::{PeriodKind, Span};
use poverka_devices::{Device, Map, MeasurementKind, Request};

use crate::mock::{HOLDING, INPUT, Memory, Mock};
use crate::support::*;

/// Values that follow each other: the registers that each takes, and its meaning in a record.
type Block = &'static [(u16, Option<Quantity>)];

#[rustfmt::skip]
const STATION: Block = &[
    (2, Some(Pressure)), (2, Some(Temperature)), (2, Some(Density)), (2, Some(Density15)), (2, Some(Density20)),
    (2, Some(WaterVolume)), (2, Some(WaterMass)), (2, Some(Viscosity)), (2, Some(MassFlow)),
];
const LINE: Block = &[(2, Some(Pressure)), (2, Some(Temperature)), (2, Some(Density)), (2, Some(MassFlow))];
#[rustfmt::skip]
const AMOUNTS: Block = &[
    (4, Some(Mass)), (4, Some(MassStart)), (4, Some(MassEnd)), (4, Some(DeviceNetMass)), (4, None), (4, None),
    (4, Some(DeviceBallast)), (4, Some(Volume)), (4, Some(Volume15)), (4, Some(Volume20)),
    (4, Some(VolumeStart)), (4, Some(VolumeEnd)),
];
const STATION_NOW: Block = &[
    (4, Some(MassEnd)),
    (2, Some(MassFlow)),
    (4, None),
    (2, None),
    (4, Some(VolumeEnd)),
    (2, Some(VolumeFlow)),
];
#[rustfmt::skip]
const BIK_NOW: Block = &[
    (2, Some(BikPressure)), (2, Some(BikTemperature)), (2, Some(BikDensity)), (2, Some(Density15)), (2, Some(Density20)),
    (2, Some(WaterVolume)), (2, Some(WaterMass)), (2, Some(Viscosity)), (2, Some(BikFlow)),
];

const PERIODS: [(PeriodKind, u16, i64); 3] =
    [(PeriodKind::TwoHour, 15_000, -2), (PeriodKind::Shift, 15_500, -12), (PeriodKind::Day, 16_000, -24)];

/// Each value is made from its address, so that no two are alike.
fn lay(memory: &mut Memory, mut address: u16, blocks: &[Block]) -> BTreeMap<Quantity, f64> {
    let mut values = BTreeMap::new();
    for &(registers, quantity) in blocks.concat().iter() {
        let value = f64::from(address) / 1000.0;
        match registers {
            2 => memory.bytes(INPUT, address, (value as f32).to_be_bytes()),
            _ => memory.bytes(INPUT, address, value.to_be_bytes()),
        }
        values.extend(quantity.map(|quantity| (quantity, value)));
        address += registers;
    }
    values
}

fn service_registers(arrange: fn(&mut [u8])) -> Memory {
    let mut memory = Memory { arrange: Some(arrange), ..Memory::default() };
    memory.bytes(HOLDING, 110, 1_234_567_890_i32.to_be_bytes());
    memory.bytes(HOLDING, 112, 123.4567_f32.to_be_bytes());
    memory.bytes(HOLDING, 114, 123.456_789_012_34_f64.to_be_bytes());
    memory.time(HOLDING, 1800, hour(1));
    memory
}

fn device(mock: &Mock) -> Device {
    mock.device(Map::load("uvp-280.01", "".as_ref()).unwrap())
}

fn reverse_words(bytes: &mut [u8]) {
    bytes.reverse();
    bytes.chunks_mut(2).for_each(<[u8]>::reverse);
}

#[test]
fn every_value_is_found_in_each_byte_order_and_nothing_is_written() {
    let only_doubles_reversed = |bytes: &mut [u8]| {
        if bytes.len() == 8 {
            reverse_words(bytes);
        }
    };
    let orders: [fn(&mut [u8]); 4] = [|_| {}, reverse_words, <[u8]>::reverse, only_doubles_reversed];
    for arrange in orders {
        let (site, mut memory, mut expected) = (Site::new(), service_registers(arrange), Vec::new());
        for (kind, base, start) in PERIODS {
            memory.time(INPUT, base + 2, hour(start));
            memory.time(INPUT, base + 8, hour(0));
            expected.push((kind, hours(start, 0), 0, lay(&mut memory, base + 14, &[STATION, AMOUNTS])));
            expected.extend((1..=4).map(|line| {
                (kind, hours(start, 0), line, lay(&mut memory, base + 100 * line, &[LINE, AMOUNTS]))
            }));
        }
        let mut current = BTreeMap::from([(0, lay(&mut memory, 3500, &[STATION_NOW]))]);
        current.get_mut(&0).unwrap().extend(lay(&mut memory, 3550, &[BIK_NOW]));
        current.extend(
            (1..=4).map(|line| (line, lay(&mut memory, 3600 + (line - 1) * 100, &[&LINE[..3], STATION_NOW]))),
        );

        let mock = Mock::start(memory);
        let status = site.start(device(&mock)).status().remove(0);
        let records = PeriodKind::ALL.into_iter().flat_map(|kind| site.records(kind));
        let stored: Vec<(_, Span, _, _)> =
            records.map(|record| (record.kind, record.span, record.line, record.values)).collect();
        assert_eq!((problems(&status), stored, status.current), (vec![], expected, current));
        assert!(status.untried && mock.memory().writes.is_empty());
    }
}

#[test]
fn another_device_at_the_address_is_not_read_and_no_command_is_sent() {
    let (site, mut memory) = (Site::new(), service_registers(|_| {}));
    memory.bytes(HOLDING, 110, 1_234_567_891_i32.to_be_bytes());
    let mock = Mock::start(memory);
    let poller = site.start(device(&mock));
    assert_eq!(problems(&poller.status()[0]), ["device_check_failed"]);
    for kind in MeasurementKind::ALL {
        let request = Request { kind, ..crate::measurements::check(1) };
        assert_eq!(&*poller.measure(NAME, request, |_| Ok(())).unwrap_err().code, "measurement_unsupported");
    }
    assert!(mock.memory().writes.is_empty());
}
