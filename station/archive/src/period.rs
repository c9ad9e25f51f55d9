//! Finding records, gathered by period.

use crate::query::Select;
use crate::{Archive, Entry, Listing, Moment, Page, PeriodKind, Record, Result, Span};

/// In a period: the station's and four lines'. Where there are more, more rows are asked for.
const USUAL_RECORDS: i64 = 5;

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

    pub(crate) fn newest_first(&self, page: Page) -> Select {
        // One bound, as a database may walk its index from the farther of two.
        let after = page.after.map(|cursor| cursor.bound());
        let until = self.until.into_iter().chain(after).min();
        Self { until, ..self.clone() }.select().order("starts DESC, kind DESC, device DESC")
    }

    fn select(&self) -> Select {
        Select::latest::<Record>(self.with_deleted)
            .filter("device =", self.device.as_deref())
            .filter("kind =", self.kind.map(PeriodKind::name))
            .filter("starts >=", self.from)
            .filter("starts <", self.until)
    }
}

/// Keeps the order of the periods.
fn gather(records: Vec<Entry<Record>>) -> Vec<Period> {
    let mut periods: Vec<Period> = Vec::new();
    for record in records {
        let Record { device, kind, span, line, .. } = &record.value;
        match periods.last_mut() {
            Some(last) if (last.span.start, last.kind, &last.device) == (span.start, *kind, device) => {
                let place = last.records.partition_point(|other| other.value.line < *line);
                last.records.insert(place, record);
                last.span = last.records[0].value.span;
            }
            _ => periods.push(Period {
                device: device.clone(),
                kind: *kind,
                span: *span,
                records: vec![record],
            }),
        }
    }
    periods
}

impl Archive {
    /// A page of periods, newest first.
    pub fn periods(&self, filter: &PeriodFilter, page: Page) -> Result<Listing<Period>> {
        let mut rows = USUAL_RECORDS * (i64::from(page.size) + 1);
        loop {
            // DISTINCT would give the periods at once, but SQLite then sorts the whole table.
            let records = self.entries(&filter.newest_first(page).limit(rows))?;
            let is_all = (records.len() as i64) < rows;
            let mut periods = gather(records);
            // Periods that start together can lie on both sides of a page's edge.
            if let Some(cursor) = page.after {
                let shown = periods
                    .iter()
                    .enumerate()
                    .take_while(|(place, period)| *place < cursor.shown_at(period.span.start.unix()));
                periods.drain(..shown.count());
            }
            // The last period may lack some lines, so it must be one to spare.
            if is_all || periods.len() > page.size as usize {
                return Ok(page.cut(periods, |period| period.span.start));
            }
            rows *= 2;
        }
    }

    /// Every period that the filter lets through, oldest first.
    pub fn periods_in_order(&self, filter: &PeriodFilter) -> Result<Vec<Period>> {
        self.entries(&filter.select().order("starts, kind, device")).map(gather)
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
