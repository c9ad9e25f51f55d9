//! Finding records, gathered by period.

use jiff::tz::Offset;

use crate::query::Select;
use crate::{Archive, Entry, Listing, Moment, Page, PeriodKind, Record, Result, Span};

/// A device's records of one kind that start together.
#[derive(Clone, Debug, PartialEq)]
pub struct Period {
    pub device: String,
    pub kind: PeriodKind,
    pub span: Span,
    /// By line number, so the station's comes first.
    pub records: Vec<Entry<Record>>,
}

impl Period {
    pub fn line(&self, line: u16) -> Option<&Entry<Record>> {
        self.records.iter().find(|record| record.value.line == line)
    }
}

#[derive(Clone, Debug, Default)]
pub struct PeriodFilter {
    pub device: Option<String>,
    pub kind: Option<PeriodKind>,
    /// Periods that start at or after this.
    pub from: Option<Moment>,
    /// Periods that start before this.
    pub until: Option<Moment>,
    pub with_deleted: bool,
}

impl PeriodFilter {
    pub fn of(device: &str, kind: PeriodKind) -> Self {
        Self { device: Some(device.to_owned()), kind: Some(kind), ..Self::default() }
    }

    /// The periods that start within `span`.
    pub fn within(self, span: Span) -> Self {
        Self { from: Some(span.start), until: Some(span.end), ..self }
    }

    fn select(&self) -> Select {
        Select::latest::<Record>(self.with_deleted)
            .filter("device =", self.device.as_deref())
            .filter("kind =", self.kind.map(PeriodKind::name))
            .filter("starts >=", self.from)
            .filter("starts <", self.until)
    }
}

impl Archive {
    /// A page of periods, newest first.
    pub fn periods(&self, filter: &PeriodFilter, page: Page) -> Result<Listing<Period>> {
        let starts = filter.select().page("starts", "starts DESC, kind DESC, device DESC", page);
        let rows = self.rows(&starts, "DISTINCT starts, kind, device")?;
        let Some((newest, oldest)) = rows.first().zip(rows.last()) else { return Ok(Listing::default()) };
        let moment = |seconds| Moment::from_unix(seconds, Offset::UTC);
        let span = Span { start: moment(oldest.integer(0)?), end: moment(newest.integer(0)? + 1) };
        let mut periods = self.periods_in_order(&filter.clone().within(span))?;
        periods.reverse();
        // Periods that start together can lie on both sides of a page's edge.
        let shown = page.after.map_or(0, |cursor| cursor.shown_at(span.end.unix() - 1));
        Ok(page.cut(periods.into_iter().skip(shown).collect(), |period| period.span.start))
    }

    /// Every period that the filter lets through, oldest first.
    pub fn periods_in_order(&self, filter: &PeriodFilter) -> Result<Vec<Period>> {
        let mut records: Vec<Entry<Record>> = self.entries(&filter.select().order("starts, kind, device"))?;
        let mut periods = Vec::new();
        while let Some(Record { device, kind, span, .. }) = records.last().map(|last| last.value.clone()) {
            let belongs = |Entry { value, .. }: &&Entry<Record>| {
                (value.span.start, value.kind, &value.device) == (span.start, kind, &device)
            };
            let mut records =
                records.split_off(records.len() - records.iter().rev().take_while(belongs).count());
            records.sort_by_key(|record| record.value.line);
            periods.push(Period { device, kind, span: records[0].value.span, records });
        }
        periods.reverse();
        Ok(periods)
    }

    pub fn period(&self, device: &str, kind: PeriodKind, start: Moment) -> Result<Option<Period>> {
        let filter = PeriodFilter::of(device, kind).within(Span { start, end: start.plus_seconds(1) });
        Ok(self.periods_in_order(&filter)?.pop())
    }

    /// The newest period that the filter lets through.
    pub fn last_period(&self, filter: &PeriodFilter) -> Result<Option<Period>> {
        Ok(self.periods(filter, Page::first(1))?.items.pop())
    }
}
