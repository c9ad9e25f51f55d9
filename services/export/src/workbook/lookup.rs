//! The document's tables on a sheet, and the formulas that read them.

use poverka_engine::procedure::Matching;
use poverka_engine::trace::{Outside, TableView, Term};
use poverka_engine::{Type, Value};

use super::formula::{NOISE, equal};
use super::grid::{ABSENT, Address, FAULT, Style};
use super::job::Job;

/// Where a key stands in a table.
struct Search {
    key: String,
    /// The cell with the number of the key's row.
    row: Address,
    below: String,
    above: String,
}

impl<'a> Job<'a, '_> {
    /// Writes the table at its first use, and returns the cell of its first key.
    fn table(&mut self, index: usize, view: &TableView<'_>) -> Address {
        if let Some(known) = self.tables.get(&index) {
            return known.clone();
        }
        let table = view.table;
        let top = self.side_row("Таблицы", &["Таблицы методики"]).offset(1, 0);
        let named = [Some(&table.name), table.description.clause.as_ref(), table.description.title.as_ref()];
        self.book.text(
            &top,
            &named.into_iter().flatten().cloned().collect::<Vec<_>>().join(", "),
            Style::Title,
        );
        let mut headings = vec![match table.matching {
            Matching::Exact => "аргумент",
            Matching::Interpolate => "аргумент; между строками — интерполяция",
            Matching::Range => "от этой строки до следующей",
        }];
        headings.extend(table.columns.iter().map(String::as_str));
        headings.extend(table.columns.is_empty().then_some("значение"));
        self.book.texts(&top.offset(1, 0), &headings, Style::Heading);
        let first = top.offset(2, 0);
        for (row, &key) in view.keys.iter().enumerate() {
            self.book.value(&first.offset(row, 0), Some(key), Style::Result);
            for column in (0..headings.len() - 1).filter(|_| row < view.rows()) {
                let at = first.offset(row, column + 1);
                match view.cell(row, column) {
                    Some(cell) => self.book.value(&at, Some(Value::Number(cell)), Style::Result),
                    None => self.book.formula(&at, FAULT, Style::Result),
                }
            }
        }
        self.tables.insert(index, first.clone());
        first
    }

    /// MATCH knows neither the engine's allowance for noise nor the case of letters.
    fn search(&mut self, view: &TableView<'_>, first: &Address, term: Term<'a>) -> Search {
        let (key, count) = (self.simple(term), view.keys.len());
        let (keys, last) = (first.range(count, 1), first.offset(count - 1, 0));
        let row = self.helper(&match view.table.matching {
            Matching::Exact => {
                format!("SUMPRODUCT(({})*(ROW({keys})-ROW({first})+1))", equal(term.kind, &key, &keys))
            }
            _ => format!("SUMPRODUCT(({key}>={keys}-{NOISE}*ABS({keys}))*1)"),
        });
        let (below, above) = match view.table.matching {
            Matching::Exact => (format!("{row}<0"), format!("{row}=0")),
            Matching::Range => (format!("{row}=0"), format!("{row}={count}")),
            Matching::Interpolate => (format!("{row}=0"), format!("{key}>{last}+{NOISE}*ABS({last})")),
        };
        Search { key, row, below, above }
    }

    pub fn outside(&mut self, table: usize, below: bool, key: Term<'a>) -> String {
        let view = TableView::new(&self.outcome.procedure, table);
        let first = self.table(table, &view);
        let search = self.search(&view, &first, key);
        format!("({})", if below { search.below } else { search.above })
    }

    pub fn lookup(&mut self, table: usize, column: usize, key: Term<'a>) -> String {
        let view = TableView::new(&self.outcome.procedure, table);
        let first = self.table(table, &view);
        let Search { key, row, below, above } = self.search(&view, &first, key);
        let cells = first.offset(0, column + 1);
        let pair = |column: &Address| {
            let range = column.range(view.rows(), 1);
            (format!("INDEX({range},{row})"), format!("INDEX({range},{row}+1)"))
        };
        let ((x, next_x), (y, next_y)) = (pair(&first), pair(&cells));
        let outside = |outside: Outside, nearest: usize| match outside {
            Outside::Fault => FAULT.to_owned(),
            Outside::Absent => ABSENT.to_owned(),
            Outside::Nearest => cells.offset(nearest, 0).to_string(),
        };
        let inside = match view.table.matching {
            Matching::Exact => return format!("IF({above},{},{y})", outside(view.above, 0)),
            Matching::Range => y,
            Matching::Interpolate => {
                format!(
                    "IF({},{y},{y}+({next_y}-{y})*({key}-{x})/({next_x}-{x}))",
                    equal(Type::Number, &key, &x)
                )
            }
        };
        format!(
            "IF({below},{},IF({above},{},{inside}))",
            outside(view.below, 0),
            outside(view.above, view.rows() - 1)
        )
    }
}
