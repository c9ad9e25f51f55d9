//! The listing of a procedure, with its base and fragments joined.

use poverka_engine::procedure::{
    Description, Erratum, Input, JOB, LevelId, LevelKind, LookupTable, Matching, Procedure, Role, Step,
};
use poverka_foundation::{Errors, Language, printable};

use super::{Entry, laid_out};
use crate::wording::{self, by_clause, caption, inputs_on, joined, pick, wrapped};

struct Lister<'a> {
    procedure: &'a Procedure,
    language: Language,
}

/// The whole procedure, or only the names and clauses that are `wanted`.
pub fn show(procedure: &Procedure, wanted: &[String], language: Language) -> Result<String, Errors> {
    let lister = Lister { procedure, language };
    let sections = [
        (lister.say("INPUTS", "ИСХОДНЫЕ ДАННЫЕ"), lister.inputs()),
        (lister.say("FORMULAS", "ФОРМУЛЫ"), in_order(lister.formulas())),
        (
            lister.say("LOOKUP TABLES", "СПРАВОЧНЫЕ ТАБЛИЦЫ"),
            in_order(procedure.tables.iter().map(|table| lister.table(table)).collect()),
        ),
        (lister.say("LIMITS AND CONDITIONS", "НОРМЫ И УСЛОВИЯ"), in_order(lister.checks())),
        (lister.say("DOUBTS", "СОМНЕНИЯ В ДАННЫХ"), lister.doubts()),
        (
            lister.say("ERRATA", "ОПЕЧАТКИ ДОКУМЕНТА"),
            in_order(wording::errata(procedure).into_iter().map(|own| lister.erratum(own)).collect()),
        ),
    ];
    laid_out(&procedure.identity.id, lister.heading(wanted.is_empty()), &sections, wanted)
}

fn in_order(mut entries: Vec<Entry>) -> Vec<Entry> {
    entries.sort_by(|first, second| by_clause(first.clause.as_deref(), second.clause.as_deref()));
    entries
}

impl Lister<'_> {
    fn say(&self, english: &'static str, russian: &'static str) -> &'static str {
        pick(self.language, english, russian)
    }

    /// Nothing where there is nothing to say.
    fn fact(&self, english: &'static str, russian: &'static str, text: &str) -> Option<String> {
        (!text.is_empty()).then(|| format!("{}: {text}", self.say(english, russian)))
    }

    fn heading(&self, whole: bool) -> String {
        let Procedure { identity, document, title, dependencies, .. } = self.procedure;
        let having = |role: Role| {
            let own = dependencies.iter().filter(|own| own.role == role);
            own.map(|own| own.pinned()).collect::<Vec<_>>().join(", ")
        };
        let purpose = &self.procedure.purpose;
        let guessed = purpose.is_guessed.then(|| self.say("guessed from its names", "угадан по именам"));
        let kind = joined(
            [purpose.kind.name(), purpose.meter.map_or("", |own| own.name()), guessed.unwrap_or("")],
            ", ",
        );
        let gives: Vec<String> =
            wording::gives(self.procedure).iter().map(|own| format!("{} — {}", own.0, own.1)).collect();
        let details = [
            self.fact("Kind", "Вид", &kind),
            self.fact("Gives", "Назначение величин", &gives.join("; ")),
            self.fact("Extends", "Основа", &having(Role::Base)),
            self.fact("Fragments", "Фрагменты", &having(Role::Fragment)),
            self.fact("Plugins", "Плагины", &having(Role::Plugin)),
            self.fact(
                "Judged only if",
                "Оценка выносится, если",
                &self.procedure.judged_when().unwrap_or_default(),
            ),
        ];
        let lines = [identity.pinned(), format!("{document}. {title}")];
        let details = details.into_iter().flatten().filter(|_| whole);
        lines.into_iter().chain(details).map(|line| wrapped("", &line)).collect()
    }

    fn entry(&self, name: &str, described: &Description, lines: Vec<Option<String>>) -> Entry {
        let title = Some(caption(described)).filter(|title| !title.is_empty());
        let heading = [described.clause.as_deref().unwrap_or(""), title.as_deref().unwrap_or(name)];
        let reason = described.empirical.as_deref().unwrap_or("");
        let empirical =
            self.fact("empirical, units not checked", "эмпирическая, единицы не проверяются", reason);
        let note = self.fact("note", "примечание", described.note.as_deref().unwrap_or(""));
        Entry {
            names: vec![name.to_owned()],
            clause: described.clause.clone(),
            heading: joined(heading, "  "),
            lines: lines.into_iter().chain([empirical, note]).flatten().collect(),
        }
    }

    fn level(&self, level: LevelId) -> Option<String> {
        let own = &self.procedure.levels[level];
        let title = own.title.as_ref().map_or(String::new(), |title| format!(" ({title})"));
        self.fact("for each row of", "для каждой строки", &(own.name.clone() + &title))
            .filter(|_| level != JOB)
    }

    fn rounding(&self, described: &Description) -> Option<String> {
        described.precision.map(|precision| wording::precision(precision).get(self.language).to_owned())
    }

    fn input(&self, input: &Input) -> Entry {
        let table = (input.level != JOB).then(|| self.procedure.levels[input.level].name.clone());
        let name = joined([table.as_deref().unwrap_or(""), &input.name], ": ");
        let clause = input.description.clause.clone();
        let mut lines = wording::guidance(self.procedure, input, self.language);
        lines.extend(self.fact("clause", "пункт", clause.as_deref().unwrap_or("")));
        Entry {
            names: table.into_iter().chain([input.name.clone()]).collect(),
            heading: joined([name.as_str(), &caption(&input.description)], " — "),
            clause,
            lines,
        }
    }

    fn inputs(&self) -> Vec<Entry> {
        let (procedure, mut entries) = (self.procedure, Vec::new());
        for (id, level) in procedure.levels.iter_enumerated() {
            let line = match &level.kind {
                LevelKind::Job => None,
                LevelKind::Table { need, .. } => {
                    let need = wording::need(procedure, need, None);
                    Some(format!("{}; {}", need.get(self.language), self.say("a table", "таблица")))
                }
                LevelKind::Group { table, keys } => {
                    let keys = joined(keys.iter().map(|&key| procedure.quantities[key].name.as_str()), ", ");
                    let grouped = self.say("grouped by", "сгруппированные по");
                    let text = format!("{}, {grouped} {keys}", procedure.levels[*table].name);
                    self.fact("not given, but made of rows", "не задаётся, а состоит из строк", &text)
                }
                LevelKind::Neighbours { group } => self.fact(
                    "not given, but made of adjacent pairs",
                    "не задаётся, а состоит из соседних пар",
                    &procedure.levels[*group].name,
                ),
            };
            entries.extend(line.map(|line| Entry {
                names: vec![level.name.clone()],
                clause: None,
                heading: joined([level.name.as_str(), level.title.as_deref().unwrap_or("")], " — "),
                lines: vec![line],
            }));
            entries.extend(inputs_on(procedure, id).map(|input| self.input(input)));
        }
        entries
    }

    fn step(&self, step: &Step) -> Entry {
        let quantity = &self.procedure.quantities[step.quantity];
        let filled = self.procedure.input_of(step.quantity);
        let described = Description {
            clause: step.description.clause.clone(),
            note: step.description.note.clone(),
            empirical: step.description.empirical.clone(),
            ..filled.map_or(&step.description, |input| &input.description).clone()
        };
        let mut lines = vec![
            Some(format!("{} = {}", quantity.name, step.formula())),
            self.level(quantity.level),
            filled.map(|_| self.say("unless the job gives it", "если не задано в задании").to_owned()),
            self.fact("if", "при условии", &step.conditions().join("; ")),
            self.fact("withheld on failure of", "не вычисляется, если нарушено", &step.after().join(", ")),
            self.rounding(&described),
        ];
        let misprint = |own: &Erratum| self.fact("ERRATUM, printed", "ОПЕЧАТКА, в документе", &own.printed);
        lines.extend(step.errata.iter().map(misprint));
        self.entry(&quantity.name, &described, lines)
    }

    fn formulas(&self) -> Vec<Entry> {
        let functions = self.procedure.functions.iter().map(|own| {
            let formula = format!("{}({}) = {}", own.name, own.parameters.join(", "), own.formula());
            self.entry(&own.name, &own.description, vec![Some(formula)])
        });
        self.procedure.steps.iter().map(|step| self.step(step)).chain(functions).collect()
    }

    fn table(&self, table: &LookupTable) -> Entry {
        let listing = table.listing(self.procedure);
        let matching = match table.matching {
            Matching::Exact => self.say("an exact match", "точное совпадение"),
            Matching::Interpolate => self.say("linear between rows", "линейная интерполяция"),
            Matching::Range => {
                self.say("ranges, each without its end", "диапазоны; конец в диапазон не входит")
            }
        };
        let rows = || [&listing.heading].into_iter().chain(&listing.rows);
        let width = |column: usize| rows().map(|row| row[column].chars().count()).max().unwrap_or(0);
        let widths: Vec<usize> = (0..listing.heading.len()).map(width).collect();
        let cell = |(text, &width): (&String, &usize)| {
            format!("  {:width$}", if text.is_empty() { "—".to_owned() } else { printable(text) })
        };
        let mut lines = vec![Some(format!("{}: {matching}", table.name))];
        lines.extend(rows().map(|row| Some(row.iter().zip(&widths).map(cell).collect())));
        for (end, rule) in &listing.ends {
            let rule = match rule.as_str() {
                "error" => self.say("an error", "ошибка"),
                "absent" => self.say("no value", "значения нет"),
                "nearest" => self.say("the nearest row", "ближайшая строка"),
                formula => formula,
            };
            lines.push(match *end {
                "below" => self.fact("below the table", "ниже таблицы", rule),
                "above" => self.fact("above the table", "выше таблицы", rule),
                _ => self.fact("otherwise", "если строки нет", rule),
            });
        }
        self.entry(&table.name, &table.description, lines)
    }

    fn checks(&self) -> Vec<Entry> {
        let entries = self.procedure.checks.iter().map(|check| {
            let lines = vec![
                Some(format!("{}: {}", check.id, wording::requirement(check))),
                self.level(check.level),
                self.fact("if", "при условии", &check.condition().unwrap_or_default()),
                self.fact("not checked without", "не проверяется без", &check.needs().join(", ")),
                self.fact("otherwise", "иначе", wording::effect(check).get(self.language)),
                self.fact("advice", "указание", check.advice.as_deref().unwrap_or("")),
            ];
            let mut entry = self.entry(&check.id, &check.description, lines);
            entry.names.extend(check.subject.map(|own| self.procedure.quantities[own].name.clone()));
            entry
        });
        entries.collect()
    }

    fn doubts(&self) -> Vec<Entry> {
        let entries = self.procedure.doubts.list.iter().map(|doubt| {
            let facts = wording::doubt_facts(self.procedure, doubt).into_iter();
            let mut lines = vec![
                Some(format!("{}: {}", doubt.id, wording::requirement(&doubt.check))),
                self.level(doubt.check.level),
            ];
            lines.extend(facts.map(|([_, english, russian], text)| self.fact(english, russian, &text)));
            self.entry(&doubt.id, &doubt.check.description, lines)
        });
        entries.collect()
    }

    fn erratum(&self, erratum: &Erratum) -> Entry {
        let steps = self.procedure.steps.iter().filter(|step| step.errata.contains(erratum));
        let lines = [
            self.fact("printed", "напечатано", &erratum.printed),
            self.fact("used", "принято", &erratum.used),
            self.fact("why", "почему", &erratum.why),
        ];
        Entry {
            names: steps.map(|step| self.procedure.quantities[step.quantity].name.clone()).collect(),
            clause: Some(erratum.clause.clone()),
            heading: erratum.clause.clone(),
            lines: lines.into_iter().flatten().collect(),
        }
    }
}
