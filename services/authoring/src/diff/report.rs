//! A comparison as text and as JSON.

use poverka_engine::Verdict;
use poverka_engine::procedure::Procedure;
use poverka_foundation::{Errors, Language};
use serde_json::{Value as Json, json};

use super::declared::{self, Change};
use super::facts::Section;
use super::printed::{Kind, Move};
use super::{Comparison, Finding, JobComparison};
use crate::wording::{joined, pick, wrapped};

const FORMAT: u32 = 1;

/// Its key in JSON, and its English and Russian headings.
fn section_names(section: Section) -> [&'static str; 3] {
    match section {
        Section::Procedure => ["procedure", "Procedure", "Методика"],
        Section::Inputs => ["inputs", "Inputs", "Исходные данные"],
        Section::Formulas => ["formulas", "Formulas", "Формулы"],
        Section::Checks => ["checks", "Limits and conditions", "Нормы и условия"],
        Section::Doubts => ["doubts", "Doubts", "Сомнения в данных"],
        Section::Tables => ["tables", "Lookup tables", "Справочные таблицы"],
        Section::Rounding => ["rounding", "Rounding", "Округление"],
        Section::Errata => ["errata", "Errata", "Опечатки документа"],
        Section::Form => ["form", "Form of the protocol", "Форма протокола"],
    }
}

fn change_names(kind: declared::Kind) -> [&'static str; 3] {
    match kind {
        declared::Kind::Added => ["added", "added", "добавлено"],
        declared::Kind::Removed => ["removed", "removed", "удалено"],
        declared::Kind::Changed => ["changed", "", ""],
    }
}

fn move_names(kind: Kind) -> [&'static str; 3] {
    match kind {
        Kind::Value => ["value", "", ""],
        Kind::CheckValue => ["check_value", "value", "значение"],
        Kind::CheckLimit => ["check_limit", "limit", "норма"],
        Kind::CheckStatus => ["check_status", "status", "результат"],
        Kind::Verdict => ["verdict", "", ""],
        Kind::Conclusion => ["conclusion", "", ""],
    }
}

fn side_name(side: &Result<Verdict, Errors>) -> &'static str {
    side.as_ref().map_or("refused", |verdict| verdict.name())
}

struct Writer {
    language: Language,
    text: String,
}

impl Writer {
    fn say(&self, english: &'static str, russian: &'static str) -> &'static str {
        pick(self.language, english, russian)
    }

    fn line(&mut self, depth: usize, text: &str) {
        self.text += &wrapped(&"  ".repeat(depth), text);
    }

    /// On one line if it is short, and else the one above the other, where the eye can compare them.
    fn pair(&mut self, depth: usize, label: &str, old: Option<&str>, new: Option<&str>) {
        let [old, new] = [old, new].map(|side| side.unwrap_or("—"));
        if old.chars().count() + new.chars().count() <= 60 {
            return self.line(depth, &joined([label, &format!("{old} → {new}")], ": "));
        }
        let depth = depth + usize::from(!label.is_empty());
        if !label.is_empty() {
            self.line(depth - 1, &format!("{label}:"));
        }
        self.line(depth, &format!("- {old}"));
        self.line(depth, &format!("+ {new}"));
    }

    fn changes(&mut self, changes: &[Change]) {
        for group in changes.chunk_by(|a, b| (&a.part, a.item.section) == (&b.part, b.item.section)) {
            let [_, english, russian] = section_names(group[0].item.section);
            self.line(0, "");
            self.line(0, &joined([group[0].part.join(".").as_str(), self.say(english, russian)], ": "));
            for Change { item, kind, keys, .. } in group {
                let [_, english, russian] = change_names(*kind);
                let clause = item.clause.as_ref().map_or(String::new(), |clause| format!(" [{clause}]"));
                let named =
                    joined([item.name.as_str(), item.title.as_deref().unwrap_or("")], " — ") + &clause;
                if !named.is_empty() {
                    self.line(1, &joined([named.as_str(), self.say(english, russian)], ": "));
                }
                for key in keys {
                    match key.new.as_ref().or(key.old.as_ref()).filter(|_| *kind != declared::Kind::Changed) {
                        Some(_) if ["title", "clause"].contains(&key.key.as_str()) => {}
                        Some(only) => self.line(2, &format!("{}: {only}", key.key)),
                        None => self.pair(2, &key.key, key.old.as_deref(), key.new.as_deref()),
                    }
                }
            }
        }
    }

    /// A verdict or the status of a check, by its key in a result.
    fn word<'a>(&self, kind: Kind, key: &'a str) -> &'a str {
        let russian = match (kind, key) {
            (Kind::Verdict, "pass") => "положительный",
            (Kind::Verdict, "fail") => "отрицательный",
            (Kind::Verdict, "none") => "без оценки",
            (Kind::Verdict, "refused") => "задание не принято",
            (Kind::CheckStatus, "pass") => "выполнено",
            (Kind::CheckStatus, "fail") => "НЕ ВЫПОЛНЕНО",
            (Kind::CheckStatus, "warn") => "замечание",
            (Kind::CheckStatus, "not_checked") => "не проверено",
            _ => key,
        };
        pick(self.language, key, russian)
    }

    fn subject(&self, Move { figure, .. }: &Move) -> String {
        let titled = joined([figure.name.as_str(), &figure.title], " — ");
        let subject = match figure.kind {
            Kind::Value => titled,
            Kind::Verdict => self.say("verdict", "результат").to_owned(),
            Kind::Conclusion => self.say("conclusion", "заключение").to_owned(),
            _ => format!("{} {titled}", self.say("check", "условие")),
        };
        joined([figure.part.as_deref().unwrap_or(""), &subject], ": ")
    }

    fn job(&mut self, job: &JobComparison) {
        self.line(0, "");
        self.line(0, &format!("{} {}", self.say("Job", "Задание"), job.name));
        let [old, new] = [&job.old, &job.new].map(|side| self.word(Kind::Verdict, side_name(side)));
        let verdict = self.say("verdict", "результат");
        if job.is_unusable() {
            self.line(1, self.say("both versions refuse it", "не принято ни одной из версий"));
        } else if old != new {
            self.line(1, &format!("{}: {old} → {new}", verdict.to_uppercase()));
        } else if job.moved() {
            self.line(1, &format!("{verdict}: {new}, {}", self.say("as before", "как и прежде")));
        } else {
            self.line(1, &format!("{verdict}: {new}; {}", self.say("nothing moves", "ничего не меняется")));
        }
        if let Some(errors) = job.new.as_ref().err().or(job.old.as_ref().err()) {
            self.text += &textwrap::indent(&errors.render(self.language), "    ");
        }
        let subjects: Vec<(String, &Move)> = job.moves.iter().map(|own| (self.subject(own), own)).collect();
        for group in subjects.chunk_by(|a, b| a.0 == b.0) {
            for (index, (subject, Move { figure, old, new })) in group.iter().enumerate() {
                let [_, english, russian] = move_names(figure.kind);
                let row = figure.row.as_ref().map_or(String::new(), |row| {
                    row.label.clone().unwrap_or_else(|| format!("{}[{}]", row.table, row.number))
                });
                let label = joined([row.as_str(), self.say(english, russian)], ", ");
                let [old, new] =
                    [old, new].map(|side| side.as_deref().map(|key| self.word(figure.kind, key)));
                if label.is_empty() {
                    self.pair(1, subject, old, new);
                    continue;
                }
                if index == 0 {
                    self.line(1, subject);
                }
                self.pair(2, &label, old, new);
            }
        }
    }
}

impl Comparison {
    pub fn render(&self, language: Language) -> String {
        let mut out = Writer { language, text: String::new() };
        let [old, new] =
            [&self.old, &self.new].map(|own| format!("{}@{}", own.identity.id, own.identity.version));
        let reading =
            if self.as_printed { out.say(" as printed", " как напечатано") } else { "" };
        out.line(0, &format!("{old}{reading} → {new}"));
        let left_out = crate::wording::errata(&self.old).into_iter().filter(|erratum| !erratum.computable);
        let clauses: Vec<&str> = left_out.map(|erratum| erratum.clause.as_str()).collect();
        if self.as_printed && !clauses.is_empty() {
            let lead = out
                .say("Errata that cannot be calculated as printed", "Опечатки, по которым расчёт невозможен");
            out.line(0, &format!("{lead}: {}", clauses.join("; ")));
        }
        out.changes(&self.changes);
        self.jobs.iter().for_each(|job| out.job(job));
        out.line(0, "");
        let count = |counted: fn(&JobComparison) -> bool| self.jobs.iter().filter(|job| counted(job)).count();
        let totals = [
            (out.say("Changes in the procedure", "Отличий в методике"), self.changes.len(), true),
            (out.say("Jobs", "Заданий"), self.jobs.len(), false),
            (out.say("With moves", "С изменениями"), count(JobComparison::moved), !self.jobs.is_empty()),
            (out.say("Not compared", "Не удалось сравнить"), count(JobComparison::is_unusable), false),
        ];
        let totals = totals.iter().filter(|total| total.1 > 0 || total.2);
        out.line(0, &totals.map(|total| format!("{}: {}.", total.0, total.1)).collect::<Vec<_>>().join(" "));
        out.text
    }

    /// Keys are only ever added to it.
    pub fn to_json(&self) -> Json {
        let identity = |own: &Procedure, as_printed: bool| {
            let own = &own.identity;
            json!({"id": own.id, "version": own.version, "sha256": own.sha256, "as_printed": as_printed})
        };
        json!({
            "format": FORMAT,
            "old": identity(&self.old, self.as_printed),
            "new": identity(&self.new, false),
            "finding": match self.finding() {
                Finding::Same => "same",
                Finding::Different => "different",
                Finding::Unusable => "unusable",
            },
            "changes": self.changes.iter().map(change_json).collect::<Json>(),
            "jobs": self.jobs.iter().map(job_json).collect::<Json>(),
        })
    }
}

fn change_json(Change { part, item, kind, keys }: &Change) -> Json {
    json!({
        "part": (!part.is_empty()).then(|| part.join(".")),
        "section": section_names(item.section)[0],
        "name": item.name,
        "clause": item.clause,
        "change": change_names(*kind)[0],
        "keys": keys.iter().map(|own| json!({"key": own.key, "old": own.old, "new": own.new})).collect::<Json>(),
    })
}

fn job_json(job: &JobComparison) -> Json {
    let side = |side: &Result<Verdict, Errors>| {
        let errors = side.as_ref().err().into_iter().flat_map(|errors| &errors.list).map(|error| {
            let (message, place) = (&error.message, error.place.as_ref().map(ToString::to_string));
            json!({"code": message.code, "text": {"en": message.text.en, "ru": message.text.ru}, "place": place})
        });
        json!({"verdict": side_name(side), "errors": errors.collect::<Json>()})
    };
    let moves = job.moves.iter().map(|Move { figure, old, new }| {
        json!({
            "part": figure.part,
            "kind": move_names(figure.kind)[0],
            "name": figure.name,
            "table": figure.row.as_ref().map(|row| &row.table),
            "row": figure.row.as_ref().map(|row| row.number),
            "old": old,
            "new": new,
        })
    });
    json!({
        "job": job.name,
        "moved": job.moved(),
        "old": side(&job.old),
        "new": side(&job.new),
        "moves": moves.collect::<Json>(),
    })
}
