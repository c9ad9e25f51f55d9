//! A kernel cannot run in a spreadsheet. Its output is a value, good only while its arguments stay as they were.

use poverka_engine::Value;
use poverka_engine::trace::KernelCall;

use super::formula::equal;
use super::grid::{ABSENT, FAULT, Style};
use super::job::Job;

const HEADINGS: [&str; 4] =
    ["Функция плагина и её аргументы", "В книге", "Значение при расчёте", "Не изменилось"];

impl<'a> Job<'a, '_> {
    pub fn kernel(&mut self, call: &KernelCall<'a>, output: Option<Value<'_>>) -> String {
        let terms =
            call.arguments.iter().flat_map(|(name, terms)| terms.iter().map(move |&term| (*name, term)));
        let arguments: Vec<_> = terms.map(|(name, term)| (name, term, self.code(term).text)).collect();
        let top = self.side_row("Плагины", &HEADINGS);
        let result = call.result.map_or(String::new(), |result| format!(".{result}"));
        self.book.text(
            &top,
            &format!("{}: {}{result} → {}", call.plugin, call.name, self.subject),
            Style::Heading,
        );
        for (index, (name, term, formula)) in arguments.iter().enumerate() {
            let row = top.offset(index + 1, 0);
            let (now, then) = (row.offset(0, 1), row.offset(0, 2));
            self.book.text(&row, name, Style::Label);
            self.book.formula(&now, formula, Style::Result);
            self.book.value(&then, term.value().filter(|_| output.is_some()), Style::Structure);
            self.book.formula(
                &row.offset(0, 3),
                &equal(term.kind, &now.to_string(), &then.to_string()),
                Style::Result,
            );
        }
        let (guarded, stored) = (top.offset(0, 1), top.offset(0, 2));
        let column = |column: usize| top.offset(1, column).range(arguments.len(), 1);
        let formula = match output {
            _ if arguments.is_empty() => stored.to_string(),
            Some(_) => format!("IF(AND({}),{stored},{FAULT})", column(3)),
            None => format!("IF(SUMPRODUCT(ISNA({})*1)>0,{ABSENT},{FAULT})", column(1)),
        };
        self.book.value(&stored, output, Style::Kernel);
        self.book.formula(&guarded, &formula, Style::Result);
        guarded.to_string()
    }
}
