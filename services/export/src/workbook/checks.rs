//! The sheet of checks, and the verdict that follows from it.

use poverka_engine::procedure::{Check, OnFailure};
use poverka_engine::trace::{CheckPieces, VERDICT};

use super::grid::{Address, FAULT, Style};
use super::job::Job;

const HEADINGS: [&str; 10] = [
    "Имя",
    "Проверка",
    "Пункт",
    "Строка",
    "Условие методики",
    "Итог",
    "Применяется",
    "Код: 1 да, 0 нет, 2 нет данных",
    "Нарушена в какой-либо строке",
    "Значение",
];

/// Cells that are 1 where the engine would give no result.
#[derive(Default)]
pub struct Doubts {
    /// A check that makes the job unusable has failed.
    refusals: Vec<String>,
    /// A check that decides the verdict lacks a value.
    undecided: Vec<String>,
}

fn condition(check: &Check) -> String {
    let limits = check.limits.iter().map(|limit| format!("{}{}", limit.relation.sign(), limit.formula()));
    [check.formula()].into_iter().chain(limits).collect::<Vec<_>>().join("  ")
}

impl Job<'_, '_> {
    pub fn lay_out_checks(&mut self) -> Doubts {
        let (outcome, mut doubts) = (self.outcome, Doubts::default());
        let checks = &outcome.procedure.checks;
        let Some(limits) = checks.iter().map(|check| check.limits.len()).max() else { return doubts };
        let top =
            self.book.add_sheet(&format!("{}Проверки", self.prefix), &[26, 46, 16, 18, 40, 18, 14], (1, 1));
        self.book.texts(&top, &[&HEADINGS[..], &vec!["Предел"; limits]].concat(), Style::Heading);
        for check in checks {
            let pieces = CheckPieces::of(check);
            let first = self.book.free_row(&top);
            let clause = check.description.clause.as_deref().unwrap_or("");
            self.book.texts(
                &first,
                &[&check.id, check.title(), clause, "нет строк", &condition(check)],
                Style::Label,
            );
            self.places.insert((pieces.failed_anywhere, 0), first.offset(0, 8));
            if check.on_failure == OnFailure::Refuse {
                doubts.refusals.push(format!("IF({},1,0)", first.offset(0, 8)));
            }
            for row in 0..outcome.rows(check.level) {
                let at = first.offset(row, 0);
                let texts =
                    [&check.id, check.title(), clause, &self.row_name(check.level, row), &condition(check)];
                self.book.texts(&at, &texts, Style::Label);
                let (applies, status) = (at.offset(0, 6), at.offset(0, 7));
                let failure = if check.on_failure == OnFailure::Warn {
                    "предупреждение"
                } else {
                    "НЕ ВЫПОЛНЕНО"
                };
                let idle = if outcome.is_excluded(check.level, row) {
                    "TRUE".to_owned()
                } else {
                    format!("_xlfn.IFNA(NOT({applies}),FALSE)")
                };
                let said = format!(
                    "IF({idle},\"не применяется\",IF(ISNA({status}),\"не проверено\",\
                     CHOOSE({status}+1,\"{failure}\",\"выполнено\",\"не проверено\")))"
                );
                self.book.formula(&at.offset(0, 5), &said, Style::Result);
                if check.on_failure == OnFailure::Fail {
                    doubts.undecided.push(format!("IF({idle},0,IF(ISNA({status}),1,0))"));
                }
                self.places.extend([((pieces.applies, row), applies), ((pieces.status, row), status)]);
                let judged = [check.value].into_iter().chain(check.limits.iter().map(|limit| limit.quantity));
                self.places.extend(
                    judged.zip(9..).map(|(quantity, column)| ((quantity, row), at.offset(0, column))),
                );
            }
        }
        doubts
    }

    fn total(&mut self, subject: &str, counts: &[String]) -> String {
        self.subject = subject.to_owned();
        if counts.is_empty() { "0".to_owned() } else { format!("SUM({})", self.helper_column(counts)) }
    }

    /// An edit that the engine would refuse must not leave a verdict standing: a cleared cell reads as zero.
    pub fn conclude(&mut self, row: &Address, verdict: &Address, doubts: &Doubts) {
        let broken = |range: &String| format!("COUNTBLANK({range})+SUMPRODUCT(ISERR({range})*1)");
        let mut unusable = self.input_guards();
        unusable.extend(self.counted.iter().map(broken).chain(doubts.refusals.clone()));
        let unusable = self.total("verdict: пустые ячейки, ошибки, отказы", &unusable);
        let undecided = self.total("verdict: проверки без данных", &doubts.undecided);
        let at = row.offset(0, 1);
        let sound = format!("IF({unusable}+IF({verdict}=\"fail\",0,{undecided})>0,{FAULT},{verdict})");
        let said = format!(
            "IF(ISERROR({at}),\"Заключения нет: есть пустые ячейки, ошибки или недопустимые данные\",\
             IF({at}=\"pass\",\"Результат положительный\",\
             IF({at}=\"fail\",\"Результат отрицательный\",\"Оценка не выполнялась\")))"
        );
        self.book.text(row, "verdict", Style::Heading);
        self.book.formula(&at, &sound, Style::Heading);
        self.book.formula(&row.offset(0, 2), &said, Style::Title);
        self.places.insert((VERDICT, 0), at);
    }
}
