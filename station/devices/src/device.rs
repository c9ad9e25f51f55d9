//! One flow computer of a site.

use std::net::{IpAddr, SocketAddr};
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use poverka_archive::jiff::tz::Offset;
use poverka_archive::{Calendar, Moment, Origin};
use poverka_foundation::yaml::{Fields, Node};
use poverka_foundation::{Errors, excerpt};

use crate::map::{bounded, whole};
use crate::screen::MAX_FLOW;
use crate::{Map, message};

const MODBUS_PORT: u16 = 502;

#[derive(Clone, Debug)]
pub struct Device {
    /// Its records are archived under this.
    pub name: String,
    /// `HOST:PORT`
    pub address: String,
    pub unit: u8,
    pub map: Arc<Map>,
    /// Those of the map's lines that exist on this site.
    pub lines: Vec<u16>,
    pub calendar: Calendar,
    /// The offset of the device's own clock.
    pub clock: Offset,
    pub interval: Duration,
    /// For one reply.
    pub timeout: Duration,
    /// In t/h and m³/h. An amount that would need more is garbage.
    pub max_flow: f64,
    pub origin: Origin,
}

impl Device {
    pub const KEYS: &[&str] =
        &["address", "map", "unit", "lines", "interval", "timeout", "max_flow", "utc_offset"];

    pub fn new(name: &str, address: &str, map: Arc<Map>, calendar: &Calendar) -> Self {
        Self {
            name: name.to_owned(),
            address: address.to_owned(),
            unit: 1,
            lines: (1..=map.lines).collect(),
            map,
            calendar: calendar.clone(),
            clock: calendar.offset(),
            interval: Duration::from_secs(60),
            timeout: Duration::from_secs(3),
            max_flow: MAX_FLOW,
            origin: Origin::Device,
        }
    }

    /// Reads a device's entry in a configuration file that lies in `folder`.
    pub fn from_node(
        name: &str,
        node: &Node,
        folder: &Path,
        calendar: &Calendar,
        errors: &mut Errors,
    ) -> Option<Self> {
        Self::from_fields(name, node.fields(&[Self::KEYS], errors), folder, calendar, errors)
    }

    /// The same, for an entry that has other keys beside [`Self::KEYS`].
    pub fn from_fields(
        name: &str,
        entry: Fields,
        folder: &Path,
        calendar: &Calendar,
        errors: &mut Errors,
    ) -> Option<Self> {
        if name.trim().is_empty() || name.chars().count() > 60 || name.contains(char::is_control) {
            errors.add(&entry.node.place, message::device_name_invalid(&excerpt(name)));
        }
        let address = entry.require("address", errors).and_then(|node| {
            let text = node.text(errors)?.trim();
            with_port(text)
                .or_else(|| errors.fail(&node.place, message::device_address_invalid(&excerpt(text))))
        });
        let map = entry.require("map", errors).and_then(|node| map(node, folder, errors));
        let unit = entry.get("unit").and_then(|node| whole(node, 0..=255, errors));
        let last_line = map.as_ref().map_or(u16::MAX, |map| map.lines).into();
        let lines = entry.one_or_many("lines").iter().filter_map(|node| whole(node, 1..=last_line, errors));
        let lines: std::collections::BTreeSet<u16> = lines.map(|line| line as u16).collect();
        let [interval, timeout] = [("interval", 86_400.0), ("timeout", 60.0)]
            .map(|(key, most)| bounded(entry.get(key)?, 0.1..=most, errors));
        let max_flow = Self::max_flow_in(entry, errors);
        let clock = entry.get("utc_offset").and_then(|node| offset(node, errors));

        let usual = Self::new(name, &address?, map?, calendar);
        Some(Self {
            unit: unit.map_or(usual.unit, |unit| unit as u8),
            lines: if lines.is_empty() { usual.lines } else { lines.into_iter().collect() },
            clock: clock.unwrap_or(usual.clock),
            interval: interval.map_or(usual.interval, Duration::from_secs_f64),
            timeout: timeout.map_or(usual.timeout, Duration::from_secs_f64),
            max_flow: max_flow.unwrap_or(usual.max_flow),
            ..usual
        })
    }

    /// Reads `max_flow` alone, which a system without a device has too.
    pub fn max_flow_in(entry: Fields, errors: &mut Errors) -> Option<f64> {
        bounded(entry.get("max_flow")?, 0.1..=1e9, errors)
    }
}

fn map(node: &Node, folder: &Path, errors: &mut Errors) -> Option<Arc<Map>> {
    let mistakes = match Map::load(node.text(errors)?.trim(), folder) {
        Ok(map) => return Some(map),
        Err(mistakes) => mistakes.list,
    };
    for mistake in mistakes {
        errors.add(mistake.place.as_ref().unwrap_or(&node.place), mistake.message);
    }
    None
}

fn offset(node: &Node, errors: &mut Errors) -> Option<Offset> {
    let text = node.text(errors)?.trim();
    Moment::parse_offset(text)
        .or_else(|| errors.fail(&node.place, message::device_offset_invalid(&excerpt(text))))
}

/// The name is resolved at each connection, so only its form is judged here.
fn with_port(text: &str) -> Option<String> {
    if let Ok(address) =
        text.parse().or_else(|_| text.parse::<IpAddr>().map(|ip| SocketAddr::new(ip, MODBUS_PORT)))
    {
        return (address.port() > 0).then(|| address.to_string());
    }
    let (host, port) = match text.split_once(':') {
        Some((host, port)) => (host, port.parse().ok()?),
        None => (text, MODBUS_PORT),
    };
    let is_name = host.contains(|letter: char| letter.is_ascii_alphabetic())
        && host.chars().all(|letter| letter.is_ascii_alphanumeric() || "-._".contains(letter));
    (is_name && port > 0).then(|| format!("{host}:{port}"))
}
