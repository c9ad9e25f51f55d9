//! Passports, checks, provings, acts and drafts, each with the whole result that it rests on.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::database::Cell;
use crate::entry::{COMMON_COLUMNS, Table, check_name, to_json, unstorable};
use crate::query::Select;
use crate::{Archive, Entry, ErrorKind, Listing, Moment, Page, PeriodKind, Result, message};

/// What lists show and search by. It is read without the result.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Card {
    /// Such as `passport`, `kmh` or `proving`.
    pub kind: String,
    /// When it was measured, or when its period starts.
    pub time: Moment,
    pub end: Option<Moment>,
    /// No two live calculations of a kind share it, so that a period cannot get two passports.
    pub key: Option<String>,
    pub number: Option<String>,
    pub device: Option<String>,
    pub period: Option<PeriodKind>,
    pub line: Option<u16>,
    pub meter: Option<String>,
    pub procedure: Option<String>,
    pub verdict: Option<String>,
    /// The meter's factor, for its history.
    pub factor: Option<f64>,
    /// Whatever else a list shows.
    pub summary: Value,
}

impl Card {
    pub fn new(kind: &str, time: Moment) -> Self {
        Self {
            kind: kind.to_owned(),
            time,
            end: None,
            key: None,
            number: None,
            device: None,
            period: None,
            line: None,
            meter: None,
            procedure: None,
            verdict: None,
            factor: None,
            summary: Value::Null,
        }
    }

    fn names(&self) -> [(&'static str, Option<&str>); 5] {
        [
            ("number", self.number.as_deref()),
            ("device", self.device.as_deref()),
            ("meter", self.meter.as_deref()),
            ("procedure_id", self.procedure.as_deref()),
            ("verdict", self.verdict.as_deref()),
        ]
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Calculation {
    pub card: Card,
    /// The engine's result, with its inputs and identities; null while there is none.
    pub result: Value,
    /// What the result does not hold, such as a form as it was typed.
    pub details: Value,
}

/// One column, so that one index fits: PostgreSQL, given the kind too, may walk all of that kind.
fn unique_key(kind: &str, key: &str) -> Cell {
    format!("{kind}\t{key}").as_str().into()
}

impl Table for Calculation {
    const NAME: &str = "calculations";
    const DELETION_FREES_KEY: bool = true;

    fn key(&self) -> Vec<(&'static str, Cell)> {
        self.card.key.iter().map(|key| ("unique_key", unique_key(&self.card.kind, key))).collect()
    }

    fn columns(&self) -> Vec<(&'static str, Cell)> {
        let card = &self.card;
        let mut columns = vec![
            ("kind", card.kind.as_str().into()),
            ("starts", card.time.into()),
            ("period", card.period.map(PeriodKind::name).into()),
            ("line", card.line.into()),
            ("card", to_json(card).ok().as_deref().into()),
        ];
        columns.extend(card.names().map(|(column, name)| (column, name.into())));
        columns
    }

    fn check(&self) -> Result<()> {
        let card = &self.card;
        for (field, name) in
            [("kind", Some(&*card.kind)), ("key", card.key.as_deref())].iter().chain(&card.names())
        {
            name.filter(|name| !name.is_empty()).map_or(Ok(()), |name| check_name(field, name))?;
        }
        if card.factor.is_some_and(|factor| !factor.is_finite()) {
            return Err(ErrorKind::Invalid.because(message::entry_not_finite("factor")));
        }
        // JSON can be written deeper than it can be read, and a backup adds a level.
        serde_json::from_str::<[Self; 1]>(&to_json(&[self])?).map(drop).map_err(unstorable)
    }
}

#[derive(Clone, Debug, Default)]
pub struct CalculationFilter {
    pub kind: Option<String>,
    /// Those whose time is at or after this.
    pub from: Option<Moment>,
    /// Those whose time is before this.
    pub until: Option<Moment>,
    pub number: Option<String>,
    pub device: Option<String>,
    pub period: Option<PeriodKind>,
    pub line: Option<u16>,
    pub meter: Option<String>,
    pub procedure: Option<String>,
    pub verdict: Option<String>,
    pub with_deleted: bool,
}

impl CalculationFilter {
    pub fn of(kind: &str) -> Self {
        Self { kind: Some(kind.to_owned()), ..Self::default() }
    }

    pub(crate) fn select(&self, page: Page) -> Select {
        Select::latest::<Calculation>(self.with_deleted)
            .filter("kind =", self.kind.as_deref())
            .filter("starts >=", self.from)
            .filter("starts <", self.until)
            .filter("number =", self.number.as_deref())
            .filter("device =", self.device.as_deref())
            .filter("period =", self.period.map(PeriodKind::name))
            .filter("line =", self.line)
            .filter("meter =", self.meter.as_deref())
            .filter("procedure_id =", self.procedure.as_deref())
            .filter("verdict =", self.verdict.as_deref())
            .page(page)
    }
}

impl Archive {
    /// A page of cards, newest first. [`Archive::get`] gives a whole [`Calculation`].
    pub fn calculations(&self, filter: &CalculationFilter, page: Page) -> Result<Listing<Entry<Card>>> {
        let select = filter.select(page);
        let rows = self.rows(&select, &format!("{COMMON_COLUMNS}, card"))?;
        let cards = rows.iter().map(|row| Entry::read(select.table, row)).collect::<Result<_>>()?;
        Ok(page.cut(cards, |card: &Entry<Card>| card.value.time))
    }

    /// The live calculation with this [`Card::key`].
    pub fn calculation_by_key(&self, kind: &str, key: &str) -> Result<Option<Entry<Calculation>>> {
        let select = Select::latest::<Calculation>(false).equal("unique_key", unique_key(kind, key));
        Ok(self.entries(&select)?.pop())
    }
}
