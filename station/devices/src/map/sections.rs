//! Reading a map's sections, and checking that they fit together.

use std::collections::BTreeMap;
use std::time::Duration;

use poverka_archive::{PeriodKind, Quantity};
use poverka_foundation::yaml::{Fields, Node};
use poverka_foundation::{Errors, excerpt};

use super::fields::{self, BASE_KEYS, Base, LAST_REGISTER, bounded, whole};
use super::{Commands, Map, Operand, Values, Window};
use crate::register::{Field, Order};
use crate::{MeasurementKind, message};

const KEYS: &[&str] = &[
    "format",
    "title",
    "untried",
    "lines",
    "order",
    "max_registers",
    "max_gap",
    "write_function",
    "checks",
    "clock",
    "current",
    "archives",
    "measurements",
];
const VALUE_KEYS: &[&str] = &["station", "line", "line_step"];
const RECORD_OPERANDS: [(&str, Operand); 4] = [
    ("index", Operand::Index),
    ("number", Operand::Number),
    ("start", Operand::Start),
    ("end", Operand::End),
];
const CHECK_OPERANDS: [(&str, Operand); 3] =
    [("line", Operand::Line), ("control_line", Operand::ControlLine), ("seconds", Operand::Seconds)];
const PROVING_OPERANDS: [(&str, Operand); 2] = [("line", Operand::Line), ("point", Operand::Point)];

/// Fields with the nodes that declare them.
type Layout<'a> = Vec<(Field, &'a Node)>;

pub(super) fn map(root: &Node, errors: &mut Errors) -> Option<Map> {
    if let Some(format) = root.get("format").filter(|format| format.key() != "1") {
        return errors.fail(&format.place, message::map_format_unknown(&excerpt(format.key())));
    }
    let map = root.fields(&[KEYS], errors);
    map.require("format", errors);
    let title = map.required_text("title", errors);
    let lines = map.require("lines", errors).and_then(|node| whole(node, 1..=64, errors)).unwrap_or(1);
    let mut setting =
        |key, range, default| map.get(key).and_then(|node| whole(node, range, errors)).unwrap_or(default);
    let (max_registers, max_gap) = (setting("max_registers", 6..=125, 120), setting("max_gap", 0..=124, 0));
    let write_single =
        map.get("write_function").and_then(|node| node.word(&[("6", true), ("16", false)], errors));
    let checks: Vec<_> =
        map.list("checks", errors).iter().filter_map(|node| fields::check(node, errors)).collect();
    let orders = orders(map, &checks, errors);
    let clock = map.get("clock").and_then(|node| fields::time_field(node, Base::None, errors));
    let current = map.get("current").map(|node| {
        let section = node.fields(&[BASE_KEYS, VALUE_KEYS], errors);
        values(section, fields::base(section, errors), lines, &mut Vec::new(), errors)
    });
    let archives = by_kind(map, "archives", PeriodKind::ALL, PeriodKind::name, errors, |_, node, errors| {
        window(node, lines, errors)
    });
    let measurements =
        by_kind(map, "measurements", MeasurementKind::ALL, MeasurementKind::name, errors, commands);
    needs_one_of(map, &["current", "archives", "measurements"], errors);
    Some(Map {
        title: title?,
        untried: map.flag("untried", errors),
        lines: lines as u16,
        orders,
        max_registers,
        max_gap,
        write_single: write_single.unwrap_or(false),
        checks,
        clock,
        current: current.unwrap_or_default(),
        archives,
        measurements,
    })
}

fn by_kind<K: Copy + Ord, T>(
    map: Fields,
    key: &str,
    kinds: [K; 3],
    name: fn(K) -> &'static str,
    errors: &mut Errors,
    read: impl Fn(K, &Node, &mut Errors) -> Option<T>,
) -> BTreeMap<K, T> {
    let Some(section) = map.get(key).map(|node| node.fields(&[&kinds.map(name)], errors)) else {
        return BTreeMap::new();
    };
    kinds.into_iter().filter_map(|kind| Some((kind, read(kind, section.get(name(kind))?, errors)?))).collect()
}

/// Said only when nothing else is wrong, since a misspelt key would cause it too.
fn needs_one_of(section: Fields, keys: &[&str], errors: &mut Errors) {
    if errors.list.is_empty() && keys.iter().all(|key| section.get(key).is_none()) {
        errors.add(&section.node.place, message::map_needs_one_of(&keys.join(", ")));
    }
}

fn orders(map: Fields, checks: &[(Field, f64)], errors: &mut Errors) -> Vec<Order> {
    let Some(node) = map.require("order", errors) else { return Vec::new() };
    let orders: Vec<Order> =
        node.one_or_many().iter().filter_map(|order| order.word(&Order::NAMES, errors)).collect();
    let differ = |first: Order, second: Order| {
        checks
            .iter()
            .any(|(field, value)| field.number_words(*value, first) != field.number_words(*value, second))
    };
    let distinct =
        (0..orders.len()).all(|first| orders[..first].iter().all(|&second| differ(orders[first], second)));
    if errors.list.is_empty() && (orders.is_empty() || !distinct) {
        errors.add(&node.place, message::map_order_undetectable());
    }
    orders
}

/// Adds every line's fields to `layout`, and checks the whole of it.
fn values<'a>(
    section: Fields<'a>,
    base: Base,
    lines: u64,
    layout: &mut Layout<'a>,
    errors: &mut Errors,
) -> Values {
    needs_one_of(section, &["station", "line"], errors);
    let needs_step = lines > 1 && section.get("line").is_some();
    let step = if needs_step { section.require("line_step", errors) } else { section.get("line_step") };
    let line_step = step.and_then(|node| whole(node, 1..=LAST_REGISTER, errors)).unwrap_or(0);
    let mut read = |key: &str, copies: u64| {
        let entries = section.entries(key, errors);
        let one = |(name, node): &'a (Node, Node)| {
            let (quantity, field) = (quantity(name, errors), fields::number_field(node, base, errors)?);
            fields::within_registers(field.shifted((copies - 1) * line_step), node, errors)?;
            layout.extend((0..copies).map(|copy| (field.shifted(copy * line_step), node)));
            Some((quantity?, field))
        };
        entries.iter().filter_map(one).collect()
    };
    let values = Values { station: read("station", 1), line: read("line", lines), line_step };
    refuse_overlaps(layout, errors);
    values
}

fn quantity(name: &Node, errors: &mut Errors) -> Option<Quantity> {
    Quantity::named(name.key()).or_else(|| {
        let known: Vec<&str> = Quantity::ALL.iter().map(|quantity| quantity.name()).collect();
        let message = message::map_quantity_unknown(&excerpt(name.key()), &known.join(", "));
        errors.fail(&name.place, message.suggesting(name.key(), known))
    })
}

/// Two names may share a value, but a value that starts inside another is a miscount.
fn refuse_overlaps(layout: &mut Layout, errors: &mut Errors) {
    layout.sort_by_key(|(field, _)| field.address);
    let mut reported = Vec::new();
    for pair in layout.windows(2) {
        let ((first, first_node), (second, node)) = (pair[0], pair[1]);
        let same = (first.address, first.kind) == (second.address, second.kind);
        if !same && second.address < first.end() && !reported.contains(&node.place.bytes) {
            errors.add(&node.place, message::map_overlap(&second.address, &first_node.place.line()));
            reported.push(node.place.bytes.clone());
        }
    }
}

fn window(node: &Node, lines: u64, errors: &mut Errors) -> Option<Window> {
    let section = node.fields(&[BASE_KEYS, &["depth", "select", "step", "state", "record"]], errors);
    let base = fields::base(section, errors);
    section.not_both("select", "step", errors);
    let select = fields::writes(section.one_or_many("select"), base, &RECORD_OPERANDS, errors);
    let step = section.get("step").and_then(|node| whole(node, 1..=LAST_REGISTER, errors)).unwrap_or(0);
    let state = section.get("state").and_then(|node| fields::states(node, base, ["ready", "empty"], errors));
    let reaches_back = step > 0 || select.iter().any(|write| !matches!(write.value, Operand::Constant(_)));
    let depth_node = if reaches_back { section.require("depth", errors) } else { section.get("depth") };
    let depth = depth_node.and_then(|node| whole(node, 1..=50_000, errors)).unwrap_or(1);
    if depth > 1 && !reaches_back && errors.list.is_empty() {
        errors.add(&depth_node?.place, message::map_depth_unreachable());
    }

    let record = section.require("record", errors)?.fields(&[&["start", "end"], VALUE_KEYS], errors);
    needs_one_of(record, &["start", "end"], errors);
    let mut layout = Layout::new();
    let [start, end] = ["start", "end"].map(|key| {
        let node = record.get(key)?;
        fields::time_field(node, base, errors).inspect(|&field| layout.push((field, node)))
    });
    let values = values(record, base, lines, &mut layout, errors);
    if let Some(&(last, node)) = layout.iter().max_by_key(|(field, _)| field.end().number) {
        fields::within_registers(last.shifted((depth - 1) * step), depth_node.unwrap_or(node), errors);
    }
    Some(Window { depth: depth as u32, select, step, state, start, end, values })
}

fn commands(kind: MeasurementKind, node: &Node, errors: &mut Errors) -> Option<Commands> {
    let keys = ["start", "abort", "state", "counter", "progress", "timeout", "results"];
    let section = node.fields(&[BASE_KEYS, &keys], errors);
    let base = fields::base(section, errors);
    let operands: &[_] = if kind == MeasurementKind::Kmh { &CHECK_OPERANDS } else { &PROVING_OPERANDS };
    let [start, abort] = ["start", "abort"]
        .map(|key| Some(fields::writes(section.require(key, errors)?.one_or_many(), base, operands, errors)));
    let [counter, progress] =
        ["counter", "progress"].map(|key| fields::number_field(section.get(key)?, base, errors));
    let state = section.require("state", errors).and_then(|node| {
        // Without a counter, nothing but the state tells a result from an abort.
        if section.get("counter").is_none() && node.get("done").is_none() {
            errors.add(&node.place, message::map_needs_one_of("state.done, counter"));
        }
        fields::states(node, base, ["running", "done", "failed"], errors)
    });
    let timeout =
        section.get("timeout").and_then(|node| bounded(node, 0.1..=86_400.0, errors)).unwrap_or(1800.0);
    let (mut results, mut layout) = (Vec::new(), Layout::new());
    for (name, node) in section.require("results", errors)?.entries(errors) {
        if let Some(field) = fields::number_field(node, base, errors) {
            results.push((name.key().to_owned(), field));
            layout.push((field, node));
        }
    }
    refuse_overlaps(&mut layout, errors);
    let timeout = Duration::from_secs_f64(timeout);
    Some(Commands { start: start?, abort: abort?, state: state?, counter, progress, timeout, results })
}
