//! Numbers and times as they lie in Modbus registers.

use std::fmt;

use poverka_archive::Moment;
use poverka_archive::jiff::civil::DateTime;
use poverka_archive::jiff::tz::Offset;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Space {
    Input,
    Holding,
    Coil,
    Discrete,
}

impl Space {
    pub const NAMES: [(&str, Self); 4] = [
        ("input", Self::Input),
        ("holding", Self::Holding),
        ("coil", Self::Coil),
        ("discrete", Self::Discrete),
    ];

    pub fn holds_bits(self) -> bool {
        matches!(self, Self::Coil | Self::Discrete)
    }
}

/// As sent on the wire, counted from 0. It is wider than that so that a map can be checked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Address {
    pub space: Space,
    pub number: u64,
}

impl Address {
    pub fn plus(self, registers: u64) -> Self {
        Self { number: self.number + registers, ..self }
    }
}

impl fmt::Display for Address {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} {}", Space::NAMES[self.space as usize].0, self.number)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Type {
    Unsigned(u64),
    Signed(u64),
    F32,
    F64,
    /// Six registers: day, month, year, hour, minute, second.
    DayFirst,
    YearFirst,
    Unix,
    /// Seconds since 1970 on the device's own clock.
    UnixLocal,
}

impl Type {
    pub const NUMBERS: [(&str, Self); 8] = [
        ("u16", Self::Unsigned(1)),
        ("i16", Self::Signed(1)),
        ("u32", Self::Unsigned(2)),
        ("i32", Self::Signed(2)),
        ("u64", Self::Unsigned(4)),
        ("i64", Self::Signed(4)),
        ("f32", Self::F32),
        ("f64", Self::F64),
    ];
    pub const TIMES: [(&str, Self); 4] = [
        ("dmyhms", Self::DayFirst),
        ("ymdhms", Self::YearFirst),
        ("unix", Self::Unix),
        ("unix_local", Self::UnixLocal),
    ];

    pub fn registers(self) -> u64 {
        match self {
            Self::Unsigned(registers) | Self::Signed(registers) => registers,
            Self::F32 | Self::Unix | Self::UnixLocal => 2,
            Self::F64 => 4,
            Self::DayFirst | Self::YearFirst => 6,
        }
    }
}

/// How the bytes of a value of several registers arrive; `a` is the most significant.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Order {
    Abcd,
    Cdab,
    Badc,
    Dcba,
}

impl Order {
    pub const NAMES: [(&str, Self); 4] =
        [("abcd", Self::Abcd), ("cdab", Self::Cdab), ("badc", Self::Badc), ("dcba", Self::Dcba)];

    /// To or from `abcd`: each order is its own inverse.
    fn apply(self, mut words: Vec<u16>) -> Vec<u16> {
        if matches!(self, Self::Cdab | Self::Dcba) {
            words.reverse();
        }
        if matches!(self, Self::Badc | Self::Dcba) && words.len() > 1 {
            words.iter_mut().for_each(|word| *word = word.swap_bytes());
        }
        words
    }
}

/// One value of a map.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Field {
    pub address: Address,
    pub kind: Type,
    pub order: Option<Order>,
    pub scale: f64,
    pub offset: f64,
    /// What the device puts there, before scaling, for "not measured".
    pub absent: Option<f64>,
}

impl Field {
    pub fn shifted(self, registers: u64) -> Self {
        Self { address: self.address.plus(registers), ..self }
    }

    /// The address after its last register.
    pub fn end(&self) -> Address {
        self.address.plus(self.kind.registers())
    }

    /// How far a constant written in a manual may be from what the register holds.
    pub fn slack(&self, value: f64) -> f64 {
        value.abs() * if matches!(self.kind, Type::F32 | Type::F64) { 1e-6 } else { 1e-15 }
    }

    fn bits(&self, words: &[u16], order: Order) -> u64 {
        let words = self.order.unwrap_or(order).apply(words.to_vec());
        words.iter().fold(0, |bits, &word| bits << 16 | u64::from(word))
    }

    fn words(&self, bits: u64, order: Order) -> Vec<u16> {
        let words = (0..self.kind.registers()).rev().map(|place| (bits >> (16 * place)) as u16);
        self.order.unwrap_or(order).apply(words.collect())
    }

    /// `None` where the device says that it has no value. NaN and the like are left to the caller.
    pub fn number(&self, words: &[u16], order: Order) -> Option<f64> {
        let bits = self.bits(words, order);
        let raw = match self.kind {
            Type::Signed(registers) => {
                ((bits << (64 - 16 * registers)) as i64 >> (64 - 16 * registers)) as f64
            }
            // The shortest decimal that names the float: 27.8, and not 27.799999237.
            Type::F32 => f32::from_bits(bits as u32).to_string().parse().unwrap_or(f64::NAN),
            Type::F64 => f64::from_bits(bits),
            _ => bits as f64,
        };
        // 278 / 10 is 27.8, and 278 × 0.1 is not.
        let divisor = (1.0 / self.scale).round();
        let scaled = if 1.0 / divisor == self.scale { raw / divisor } else { raw * self.scale };
        (Some(raw) != self.absent).then_some(scaled + self.offset)
    }

    /// `None` if the register cannot hold the value.
    pub fn number_words(&self, value: f64, order: Order) -> Option<Vec<u16>> {
        let raw = (value - self.offset) / self.scale;
        let width = if self.address.space.holds_bits() { 1 } else { 16 * self.kind.registers() as i32 };
        let (whole, values) = (raw.round(), 2_f64.powi(width));
        let fits = |least: f64| (raw - whole).abs() < 1e-6 && (least..least + values).contains(&whole);
        let bits = match self.kind {
            Type::F32 => (raw as f32).to_bits().into(),
            Type::F64 => raw.to_bits(),
            Type::Signed(_) => fits(-values / 2.0).then_some(whole as i64 as u64)?,
            _ => fits(0.0).then_some(whole as u64)?,
        };
        Some(self.words(bits, order))
    }

    pub fn time(&self, words: &[u16], order: Order, clock: Offset) -> Option<Moment> {
        let (year, month, day, hour, minute, second) = match (self.kind, words) {
            (Type::DayFirst, &[day, month, year, hour, minute, second])
            | (Type::YearFirst, &[year, month, day, hour, minute, second]) => {
                (year, month, day, hour, minute, second)
            }
            _ => return Some(Moment::from_unix(self.bits(words, order) as i64 - self.lead(clock), clock)),
        };
        // Some devices end a day at 24:00.
        let next_day = (hour, minute, second) == (24, 0, 0);
        let hour = if next_day { 0 } else { hour };
        let year = i16::try_from(if year < 100 { year + 2000 } else { year }).ok()?;
        let [month, day, hour, minute, second] =
            [month, day, hour, minute, second].map(|part| i8::try_from(part).unwrap_or(-1));
        let local = DateTime::new(year, month, day, hour, minute, second, 0).ok()?;
        Some(Moment::from_local(local, clock).plus_seconds(if next_day { 86_400 } else { 0 }))
    }

    pub fn time_words(&self, moment: Moment, order: Order) -> Vec<u16> {
        let local = moment.local();
        let year = local.year() as u16;
        let [month, day, hour, minute, second] =
            [local.month(), local.day(), local.hour(), local.minute(), local.second()]
                .map(|part| part as u16);
        match self.kind {
            Type::DayFirst => vec![day, month, year, hour, minute, second],
            Type::YearFirst => vec![year, month, day, hour, minute, second],
            _ => self.words((moment.unix() + self.lead(moment.offset())) as u64, order),
        }
    }

    /// By how many seconds the count runs ahead of Unix time.
    fn lead(&self, clock: Offset) -> i64 {
        if self.kind == Type::UnixLocal { clock.seconds().into() } else { 0 }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn field(kind: Type, scale: f64) -> Field {
        let address = Address { space: Space::Holding, number: 0 };
        Field { address, kind, order: None, scale, offset: 0.0, absent: None }
    }

    /// The words are those of Python's `struct.pack`.
    #[test]
    fn numbers_lie_in_registers_in_each_order() {
        for (kind, scale, order, words, value) in [
            (Type::Signed(2), 1.0, Order::Abcd, &[0x4996, 0x02d2][..], 1_234_567_890.0),
            (Type::Signed(2), 1.0, Order::Cdab, &[0x02d2, 0x4996], 1_234_567_890.0),
            (Type::Signed(2), 1.0, Order::Badc, &[0x9649, 0xd202], 1_234_567_890.0),
            (Type::Signed(2), 1.0, Order::Dcba, &[0xd202, 0x9649], 1_234_567_890.0),
            (Type::Signed(1), 0.1, Order::Dcba, &[0xfeea], -27.8),
            (Type::Unsigned(1), 2.5, Order::Abcd, &[0xfffe], 163_835.0),
            (Type::Signed(4), 1.0, Order::Cdab, &[0xfffe, 0xffff, 0xffff, 0xffff], -2.0),
            (Type::F32, 1.0, Order::Abcd, &[0x41de, 0x6666], 27.8),
            (Type::F64, 1.0, Order::Cdab, &[0x999a, 0x9999, 0x9999, 0x3fb9], 0.1),
        ] {
            assert_eq!(field(kind, scale).number(words, order), Some(value), "{kind:?} {order:?}");
            assert_eq!(field(kind, scale).number_words(value, order).unwrap(), words);
        }
    }

    #[test]
    fn what_does_not_fit_is_not_written() {
        for (kind, value) in [
            (Type::Unsigned(1), 65_536.0),
            (Type::Unsigned(1), -1.0),
            (Type::Signed(1), 32_768.0),
            (Type::Signed(2), 0.5),
        ] {
            assert_eq!(field(kind, 1.0).number_words(value, Order::Abcd), None);
        }
    }

    #[test]
    fn times_are_read_on_the_devices_clock() {
        let midnight = Moment::parse("2025-05-20T00:00:00+05:00").unwrap();
        let read = |kind, words: &[u16]| field(kind, 1.0).time(words, Order::Abcd, midnight.offset());
        for (kind, words) in [
            (Type::DayFirst, &[20, 5, 2025, 0, 0, 0][..]),
            (Type::YearFirst, &[2025, 5, 20, 0, 0, 0]),
            (Type::Unix, &[0x682b, 0x7fb0]),
            (Type::UnixLocal, &[0x682b, 0xc600]),
        ] {
            assert_eq!(read(kind, words), Some(midnight));
            assert_eq!(field(kind, 1.0).time_words(midnight, Order::Abcd), words);
        }
        assert_eq!(read(Type::DayFirst, &[19, 5, 25, 24, 0, 0]), Some(midnight));
        assert_eq!(read(Type::DayFirst, &[31, 2, 2025, 0, 0, 0]), None);
        assert_eq!(read(Type::DayFirst, &[257, 5, 2025, 0, 0, 0]), None);
    }
}
