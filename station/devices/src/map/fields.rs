//! Reading a map's single values: addresses, types, states and writes.

use std::ops::RangeInclusive;

use poverka_foundation::yaml::{Fields, Node};
use poverka_foundation::{Errors, Text, excerpt, number};

use super::{Operand, States, Write};
use crate::message;
use crate::register::{Address, Field, Order, Space, Type};

pub(super) const LAST_REGISTER: u64 = 65_535;
pub(super) const BASE_KEYS: &[&str] = &["input", "holding"];
const ADDRESS_KEYS: [&str; 5] = ["at", "input", "holding", "coil", "discrete"];

/// What `at` counts from in a section.
#[derive(Clone, Copy)]
pub(super) enum Base {
    None,
    At(Address),
    /// It is wrong, and that has been said.
    Reported,
}

/// In decimal or, as device manuals often have it, hexadecimal.
pub(crate) fn whole(node: &Node, range: RangeInclusive<u64>, errors: &mut Errors) -> Option<u64> {
    let text = node.text(errors)?.trim();
    let value = match text.strip_prefix("0x") {
        Some(digits) => u64::from_str_radix(digits, 16).ok(),
        None => text.parse().ok(),
    };
    value.filter(|value| range.contains(value)).or_else(|| {
        errors.fail(&node.place, message::setting_whole_number(&excerpt(text), range.start(), range.end()))
    })
}

pub(crate) fn bounded(node: &Node, range: RangeInclusive<f64>, errors: &mut Errors) -> Option<f64> {
    Some(node.number(errors)?).filter(|value| range.contains(value)).or_else(|| {
        let (least, most) = (Text::number(*range.start()), Text::number(*range.end()));
        errors.fail(&node.place, message::setting_out_of_range(&excerpt(node.key()), &least, &most))
    })
}

pub(super) fn base(section: Fields, errors: &mut Errors) -> Base {
    section.not_both("input", "holding", errors);
    if BASE_KEYS.iter().all(|key| section.get(key).is_none()) {
        return Base::None;
    }
    absolute(section, errors).map_or(Base::Reported, Base::At)
}

fn absolute(fields: Fields, errors: &mut Errors) -> Option<Address> {
    let (node, space) = Space::NAMES.iter().find_map(|&(key, space)| Some((fields.get(key)?, space)))?;
    Some(Address { space, number: whole(node, 0..=LAST_REGISTER, errors)? })
}

fn address(fields: Fields, base: Base, errors: &mut Errors) -> Option<Address> {
    if ADDRESS_KEYS.iter().filter(|key| fields.get(key).is_some()).count() != 1 {
        return errors.fail(&fields.node.place, message::map_one_address(&ADDRESS_KEYS.join(", ")));
    }
    match (fields.get("at"), base) {
        (None, _) => absolute(fields, errors),
        (Some(at), Base::At(base)) => Some(base.plus(whole(at, 0..=LAST_REGISTER, errors)?)),
        (Some(at), Base::None) => errors.fail(&at.place, message::map_base_missing()),
        (Some(_), Base::Reported) => None,
    }
}

/// A field may have its own keys and the `other` ones.
fn field<'a>(
    node: &'a Node,
    base: Base,
    is_time: bool,
    other: &[&str],
    errors: &mut Errors,
) -> Option<(Field, Fields<'a>)> {
    let (types, scaling): (&[_], &[_]) =
        if is_time { (&Type::TIMES, &[]) } else { (&Type::NUMBERS, &["scale", "offset"]) };
    let reported = errors.list.len();
    let fields = node.fields(&[&ADDRESS_KEYS, &["type", "order"], scaling, other], errors);
    if errors.list.len() > reported {
        return None;
    }
    let address = address(fields, base, errors);
    let kind = if address.is_some_and(|address| address.space.holds_bits()) && !is_time {
        ["coil", "discrete"].into_iter().for_each(|key| fields.not_both(key, "type", errors));
        Some(Type::Unsigned(1))
    } else {
        fields.require("type", errors).and_then(|kind| kind.word(types, errors))
    };
    let order = fields.get("order").and_then(|order| order.word(&Order::NAMES, errors));
    let [scale, offset, absent] = ["scale", "offset", "absent"].map(|key| fields.get(key)?.number(errors));
    if scale == Some(0.0) {
        return errors.fail(&fields.get("scale")?.place, message::map_scale_zero());
    }
    let field = Field {
        address: address?,
        kind: kind?,
        order,
        scale: scale.unwrap_or(1.0),
        offset: offset.unwrap_or(0.0),
        absent,
    };
    within_registers(field, node, errors)?;
    Some((field, fields))
}

pub(super) fn within_registers(field: Field, node: &Node, errors: &mut Errors) -> Option<()> {
    match field.end().number - 1 {
        ..=LAST_REGISTER => Some(()),
        last => errors.fail(&node.place, message::map_past_end(&last)),
    }
}

pub(super) fn number_field(node: &Node, base: Base, errors: &mut Errors) -> Option<Field> {
    Some(field(node, base, false, &["absent"], errors)?.0)
}

pub(super) fn time_field(node: &Node, base: Base, errors: &mut Errors) -> Option<Field> {
    Some(field(node, base, true, &[], errors)?.0)
}

pub(super) fn check(node: &Node, errors: &mut Errors) -> Option<(Field, f64)> {
    let (field, fields) = field(node, Base::None, false, &["equals"], errors)?;
    Some((field, constant(field, fields.require("equals", errors)?, errors)?))
}

fn constant(field: Field, node: &Node, errors: &mut Errors) -> Option<f64> {
    let value = node.number(errors)?;
    if field.number_words(value, Order::Abcd).is_none() {
        return errors.fail(&node.place, message::map_value_unfit(&Text::number(value), &field.address));
    }
    Some(value)
}

/// The first of the `meanings` must be given.
pub(super) fn states<const N: usize>(
    node: &Node,
    base: Base,
    meanings: [&str; N],
    errors: &mut Errors,
) -> Option<States<N>> {
    let (field, fields) = field(node, base, false, &meanings, errors)?;
    fields.require(meanings[0], errors)?;
    let mut seen = Vec::new();
    let mut state = |node: &Node| {
        let value = constant(field, node, errors)?;
        if seen.contains(&value) {
            errors.add(&node.place, message::map_state_repeated(&Text::number(value)));
        }
        seen.push(value);
        Some(value)
    };
    Some(States {
        field,
        meanings: meanings.map(|key| fields.one_or_many(key).iter().filter_map(&mut state).collect()),
    })
}

pub(super) fn writes(
    nodes: &[Node],
    base: Base,
    operands: &[(&str, Operand)],
    errors: &mut Errors,
) -> Vec<Write> {
    let write = |node: &Node| {
        let written = node.get("value").and_then(Node::scalar);
        let operand = operands.iter().find(|operand| Some(operand.0) == written).map(|operand| operand.1);
        let (field, fields) = field(node, base, operand.is_some_and(Operand::is_time), &["value"], errors)?;
        if !matches!(field.address.space, Space::Holding | Space::Coil) {
            return errors.fail(&node.place, message::map_not_writable());
        }
        let value = fields.require("value", errors)?;
        if let (None, Some(word)) = (operand, written.filter(|word| number::parse(word).is_none())) {
            let known: Vec<&str> = operands.iter().map(|operand| operand.0).collect();
            let message = message::map_value_unknown(&excerpt(word), &known.join(", "));
            return errors.fail(&value.place, message.suggesting(word, known));
        }
        Some(Write {
            field,
            value: operand.or_else(|| constant(field, value, errors).map(Operand::Constant))?,
        })
    };
    nodes.iter().filter_map(write).collect()
}
