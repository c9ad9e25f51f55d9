//! Searches among the latest revisions, and their pages.

use crate::Moment;
use crate::database::Cell;
use crate::entry::Table;

/// Where a page ended. It is a time and not an offset, so a far page costs what the first does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cursor {
    time: i64,
    /// How many items of that very second have been shown.
    shown: u32,
}

impl Cursor {
    /// Reads what `to_string` wrote, which is safe in a URL.
    pub fn parse(text: &str) -> Option<Self> {
        let (time, shown) = text.split_once('.')?;
        Some(Self { time: time.parse().ok()?, shown: shown.parse().ok()? })
    }

    /// The next page lies before this.
    pub(crate) fn bound(self) -> Moment {
        Moment::from_unix(self.time.saturating_add(1), jiff::tz::Offset::UTC)
    }

    pub(crate) fn shown_at(self, time: i64) -> usize {
        if time == self.time { self.shown as usize } else { 0 }
    }
}

impl std::fmt::Display for Cursor {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(out, "{}.{}", self.time, self.shown)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Page {
    pub size: u32,
    pub after: Option<Cursor>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Listing<T> {
    pub items: Vec<T>,
    /// Where the next page starts, if there is one.
    pub next: Option<Cursor>,
}

impl<T> Default for Listing<T> {
    fn default() -> Self {
        Self { items: Vec::new(), next: None }
    }
}

impl Page {
    pub const ALL: Self = Self::first(u32::MAX);

    pub const fn first(size: u32) -> Self {
        Self { size, after: None }
    }

    /// Makes a page of items fetched with at least one to spare.
    pub(crate) fn cut<T>(self, mut items: Vec<T>, time: impl Fn(&T) -> Moment) -> Listing<T> {
        let more = items.len() > self.size as usize;
        items.truncate(self.size as usize);
        let next = items.last().filter(|_| more).map(|last| {
            let last = time(last);
            let here = items.iter().rev().take_while(|item| time(item) == last).count();
            let before = self.after.map_or(0, |cursor| cursor.shown_at(last.unix()));
            Cursor { time: last.unix(), shown: u32::try_from(here + before).unwrap_or(u32::MAX) }
        });
        Listing { items, next }
    }
}

/// All SQL text comes from the program; what users give travels in `parameters`.
pub(crate) struct Select {
    pub table: &'static str,
    clauses: String,
    pub parameters: Vec<Cell>,
}

impl Select {
    pub fn revisions<T: Table>() -> Self {
        Self { table: T::NAME, clauses: "1 = 1".to_owned(), parameters: Vec::new() }
    }

    pub fn latest<T: Table>(with_deleted: bool) -> Self {
        let mut clauses = format!(
            "NOT EXISTS (SELECT 1 FROM {} later WHERE later.id = entry.id AND later.revision = entry.revision + 1)",
            T::NAME
        );
        if !with_deleted {
            clauses += " AND deleted = 0";
        }
        Self { clauses, ..Self::revisions::<T>() }
    }

    /// Adds a condition such as `kind =`, unless there is no value for it.
    pub fn filter(self, comparison: &str, value: Option<impl Into<Cell>>) -> Self {
        match value {
            Some(value) => self.followed_by(&format!("AND {comparison}"), value.into()),
            None => self,
        }
    }

    pub fn equal(self, column: &str, value: impl Into<Cell>) -> Self {
        self.followed_by(&format!("AND {column} ="), value.into())
    }

    pub fn order(mut self, columns: &str) -> Self {
        self.clauses += &format!(" ORDER BY {columns}");
        self
    }

    pub fn limit(self, rows: i64) -> Self {
        self.followed_by("LIMIT", rows.into())
    }

    /// Newest first. Fetches one more than the page holds, for [`Page::cut`].
    pub fn page(self, page: Page) -> Self {
        let shown = page.after.map_or(0, |cursor| i64::from(cursor.shown));
        self.filter("starts <=", page.after.map(|cursor| cursor.time))
            .order("starts DESC, id DESC")
            .limit(i64::from(page.size) + 1)
            .followed_by("OFFSET", shown.into())
    }

    fn followed_by(mut self, words: &str, value: Cell) -> Self {
        self.parameters.push(value);
        self.clauses += &format!(" {words} ${}", self.parameters.len());
        self
    }

    pub fn sql(&self, columns: &str) -> String {
        format!("SELECT {columns} FROM {} entry WHERE {}", self.table, self.clauses)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Archive, CalculationFilter, Location, PeriodFilter, PeriodKind};

    /// A page that had to be sorted would cost as much as the whole table.
    #[test]
    fn sqlite_finds_every_page_in_the_order_of_an_index() {
        let folder = tempfile::tempdir().unwrap();
        let archive = Archive::open(&Location::new("archive", folder.path())).unwrap();
        for choice in 0..64 {
            let has = |bit: u32| choice >> bit & 1 == 1;
            let name = |bit| has(bit).then(|| "name".to_owned());
            let (from, until) = (Moment::parse("2025-05-20T00:00+05").filter(|_| has(0)), None);
            let page = Page { size: 50, after: Cursor::parse("1.1").filter(|_| has(1)) };
            let kind = has(3).then_some(PeriodKind::Day);
            let periods = PeriodFilter { device: name(2), kind, from, until, with_deleted: has(4) };
            let (kind, meter, verdict, line) = (name(2), name(3), name(4), has(5).then_some(1));
            let cards =
                CalculationFilter { kind, from, meter, verdict, line, ..CalculationFilter::default() };
            for select in [periods.newest_first(page).limit(50), cards.select(page)] {
                let sql = format!("EXPLAIN QUERY PLAN {}", select.sql("body"));
                let plan =
                    archive.pool.read(|connection| connection.query(&sql, &select.parameters)).unwrap();
                let steps: Vec<&str> = plan.iter().map(|step| step.text(3).unwrap()).collect();
                assert!(
                    steps[0].contains("INDEX") && !steps.concat().contains("B-TREE FOR ORDER"),
                    "{sql}: {steps:?}"
                );
            }
        }
    }
}
