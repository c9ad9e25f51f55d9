//! What one line measured over one period.

use std::collections::{BTreeMap, BTreeSet};

use poverka_foundation::Text;
use serde::{Deserialize, Serialize};

use crate::database::Cell;
use crate::entry::{Table, check_name};
use crate::{ErrorKind, PeriodKind, Quantity, Result, Span, message};

/// The line number of the station as a whole (БИЛ), whose record also holds the quality unit (БИК).
pub const STATION: u16 = 0;

/// There is one for each device, kind, start and line.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Record {
    pub device: String,
    pub kind: PeriodKind,
    pub span: Span,
    pub line: u16,
    pub origin: Origin,
    pub flags: BTreeSet<Flag>,
    /// What was not measured is absent.
    pub values: BTreeMap<Quantity, f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Origin {
    Device,
    Import,
    Manual,
    Demo,
}

/// Why a record needs a look.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Flag {
    CounterReset,
    BadValue,
    TotalsDisagree,
    IrregularPeriod,
}

impl Record {
    pub fn new(device: &str, kind: PeriodKind, span: Span, line: u16, origin: Origin) -> Self {
        Self { device: device.to_owned(), kind, span, line, origin, flags: [].into(), values: [].into() }
    }

    pub fn get(&self, quantity: Quantity) -> Option<f64> {
        self.values.get(&quantity).copied()
    }
}

impl Origin {
    pub fn title(self) -> Text {
        match self {
            Self::Device => Text::new("flow computer", "ИВК"),
            Self::Import => Text::new("import", "импорт"),
            Self::Manual => Text::new("typed in", "ручной ввод"),
            Self::Demo => Text::new("demo data", "демонстрационные данные"),
        }
    }
}

impl Flag {
    pub fn title(self) -> Text {
        match self {
            Self::CounterReset => Text::new("a counter was reset", "сброс счётчика"),
            Self::BadValue => {
                Text::new("an impossible value was left out", "недостоверное значение отброшено")
            }
            Self::TotalsDisagree => {
                Text::new("an amount differs from its totals", "количество расходится с нарастающим итогом")
            }
            Self::IrregularPeriod => {
                Text::new("the period is off the calendar", "нестандартные границы периода")
            }
        }
    }
}

impl Table for Record {
    const NAME: &str = "records";

    fn key(&self) -> Vec<(&'static str, Cell)> {
        vec![
            ("device", self.device.as_str().into()),
            ("kind", self.kind.name().into()),
            ("starts", self.span.start.into()),
            ("line", self.line.into()),
        ]
    }

    fn columns(&self) -> Vec<(&'static str, Cell)> {
        vec![("ends", self.span.end.into())]
    }

    fn check(&self) -> Result<()> {
        check_name("device", &self.device)?;
        for (quantity, &value) in &self.values {
            if !value.is_finite() {
                return Err(ErrorKind::Invalid.because(message::entry_not_finite(&quantity.title())));
            }
            if value < 0.0 && quantity.is_amount() {
                let message = message::entry_negative(&quantity.title(), &Text::number(value));
                return Err(ErrorKind::Invalid.because(message));
            }
        }
        self.span.check()
    }

    fn as_record(&self) -> Option<&Record> {
        Some(self)
    }
}
