//! Stretches of time for which a device's records are missing.

use serde::{Deserialize, Serialize};

use crate::database::Cell;
use crate::entry::{Table, check_name};
use crate::query::Select;
use crate::{Archive, Change, Entry, Listing, Page, PeriodKind, Record, Result, Span, Transaction};

const FILLED: &str = "Получена запись за период";

/// A record that is added inside a gap shortens, splits or closes it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Gap {
    pub device: String,
    pub kind: PeriodKind,
    pub span: Span,
}

impl Table for Gap {
    const NAME: &str = "gaps";

    fn columns(&self) -> Vec<(&'static str, Cell)> {
        vec![
            ("device", self.device.as_str().into()),
            ("kind", self.kind.name().into()),
            ("starts", self.span.start.into()),
            ("ends", self.span.end.into()),
        ]
    }

    fn check(&self) -> Result<()> {
        check_name("device", &self.device)?;
        self.span.check()
    }
}

impl Archive {
    /// A page of the gaps that remain, of one device or of all, newest first.
    pub fn gaps(&self, device: Option<&str>, page: Page) -> Result<Listing<Entry<Gap>>> {
        let select = Select::latest::<Gap>(false).filter("device =", device);
        let gaps = self.entries(&select.page(page))?;
        Ok(page.cut(gaps, |gap: &Entry<Gap>| gap.value.span.start))
    }
}

impl Transaction<'_> {
    /// Adds the gap unless it overlaps a known one, even a deleted one; tells whether it did.
    pub fn note_gap(&mut self, gap: &Gap) -> Result<bool> {
        let unknown = self.gaps_over(&gap.device, gap.kind, gap.span, true)?.is_empty();
        if unknown {
            self.add(gap)?;
        }
        Ok(unknown)
    }

    pub(crate) fn fill_gaps(&mut self, record: &Record) -> Result<()> {
        for gap in self.gaps_over(&record.device, record.kind, record.span, false)? {
            let change = Change { why: FILLED.to_owned(), ..self.change.clone() };
            let before = Span { start: gap.value.span.start, end: record.span.start };
            let after = Span { start: record.span.end, end: gap.value.span.end };
            let rest = [before, after].into_iter().filter(|span| span.seconds() > 0);
            let mut rest = rest.map(|span| Gap { span, ..gap.value.clone() });
            let (deleted, value) =
                rest.next().map_or_else(|| (true, gap.value.clone()), |rest| (false, rest));
            self.insert(&Entry { id: gap.id, revision: gap.revision + 1, deleted, change, value })?;
            if let Some(second) = rest.next() {
                self.add(&second)?;
            }
        }
        Ok(())
    }

    fn gaps_over(
        &mut self,
        device: &str,
        kind: PeriodKind,
        span: Span,
        with_deleted: bool,
    ) -> Result<Vec<Entry<Gap>>> {
        let select = Select::latest::<Gap>(with_deleted).equal("device", device).equal("kind", kind.name());
        self.connection.entries(&select.filter("ends >", Some(span.start)).filter("starts <", Some(span.end)))
    }
}
