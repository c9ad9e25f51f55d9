//! Decides whether a run of the machine is a result, and gathers its checks and warnings.

use std::collections::HashMap;
use std::sync::Arc;

use poverka_foundation::{Diagnostic, Errors, Message, Place, Text};
use serde_json::{Map, Value as Json, json};

use super::Bound;
use crate::machine::{Event, Machine};
use crate::message::run;
use crate::outcome::{CheckOutcome, Outcome, Status, Verdict, Warning};
use crate::procedure::program::Owner;
use crate::procedure::{
    Check, Identity, JOB, LevelId, LevelKind, OnFailure, Procedure, QuantityId, Relation, VERDICT,
};
use crate::value::Value;

struct Run<'a> {
    procedure: &'a Procedure,
    machine: &'a Machine,
    bound: &'a Bound,
}

impl Outcome {
    pub(crate) fn conclude(
        (procedure, program): (&Arc<Procedure>, &Identity),
        machine: Machine,
        bound: Bound,
        named: &str,
        header: Vec<(String, String)>,
        errors: &mut Errors,
    ) -> Option<Self> {
        let run = Run { procedure, machine: &machine, bound: &bound };
        let (refusing, checks): (Vec<_>, Vec<_>) = (0..procedure.checks.len())
            .filter_map(|check| run.check(check))
            .partition(|outcome| procedure.checks[outcome.check].on_failure == OnFailure::Refuse);
        let verdict =
            match machine.texts.decode(machine.columns[VERDICT][0], procedure.quantities[VERDICT].kind) {
                Some(Value::Text("pass")) => Verdict::Pass,
                Some(Value::Text("fail")) => Verdict::Fail,
                _ => Verdict::None,
            };
        // A refusal explains the faults that follow from it, and a fault the checks that cannot be made.
        let mut problems: Vec<Diagnostic> =
            refusing.iter().flat_map(|outcome| run.refusals(outcome)).collect();
        if problems.is_empty() {
            problems.extend(machine.faults.iter().map(|fault| run.fault(fault)));
        }
        if problems.is_empty() && verdict != Verdict::Fail {
            problems.extend(checks.iter().filter_map(|outcome| run.impossible(outcome)));
        }
        if !problems.is_empty() {
            errors.list.extend(problems);
            return None;
        }
        let warnings = run.warnings(&checks);
        let mut job = json!({ "procedure": named });
        if !header.is_empty() {
            job["header"] = Json::Object(
                header.iter().map(|(name, text)| (name.clone(), text.as_str().into())).collect::<Map<_, _>>(),
            );
        }
        job["inputs"] = Json::Object(bound.inputs);
        Some(Self {
            procedure: procedure.clone(),
            program: program.clone(),
            verdict,
            checks,
            warnings,
            parts: bound.parts,
            header,
            printed: Vec::new(),
            job,
            machine,
        })
    }
}

impl Run<'_> {
    fn raw(&self, quantity: QuantityId, row: usize) -> f64 {
        self.machine.columns[quantity][row]
    }

    /// `None` where the check does not apply to this job.
    fn check(&self, index: usize) -> Option<CheckOutcome> {
        let (check, shape) = (&self.procedure.checks[index], &self.machine.shape);
        let counted: Vec<usize> =
            (0..shape.rows(check.level)).filter(|&row| !shape.is_excluded(check.level, row)).collect();
        if counted.is_empty() {
            return self.wants_rows(check).then(|| CheckOutcome {
                check: index,
                status: Status::NotChecked,
                rows: Vec::new(),
                worst_row: None,
            });
        }
        let status = |row: usize| match self.raw(check.status, row) {
            Check::PASSED => Status::Pass,
            Check::FAILED if check.on_failure == OnFailure::Warn => Status::Warn,
            Check::FAILED => Status::Fail,
            _ => Status::NotChecked,
        };
        let rows: Vec<(usize, Status)> = counted
            .into_iter()
            .filter(|&row| self.raw(check.applies, row) != 0.0)
            .map(|row| (row, status(row)))
            .collect();
        let made = rows.iter().filter(|row| row.1 != Status::NotChecked);
        let worst = made
            .min_by(|a, b| b.1.cmp(&a.1).then(self.margin(check, a.0).total_cmp(&self.margin(check, b.0))));
        Some(CheckOutcome {
            check: index,
            status: rows.iter().map(|row| row.1).max()?,
            worst_row: worst.map(|row| row.0),
            rows,
        })
    }

    /// Whether a check that has no rows should have had some: its table was given, and the job does not rule it out.
    fn wants_rows(&self, check: &Check) -> bool {
        let program = &self.procedure.program;
        let when = program
            .assignments
            .iter()
            .map(|assignment| assignment.stores[0])
            .find(|store| store.0 == check.applies);
        let ruled_out = when.is_some_and(|(_, register)| {
            program.registers[register].space != check.level.index()
                && self.machine.columns[register][0] == 0.0
        });
        !ruled_out && self.bound.tables_given.contains(&self.procedure.table_under(check.level))
    }

    /// How far inside its limits a value is; negative outside them.
    fn margin(&self, check: &Check, row: usize) -> f64 {
        let value = self.raw(check.value, row);
        let margins =
            check.limits.iter().map(|limit| match (limit.relation, self.raw(limit.quantity, row)) {
                (Relation::AtLeast | Relation::Above, limit) => value - limit,
                (Relation::AtMost | Relation::Below, limit) => limit - value,
                (Relation::Within, limit) => limit - value.abs(),
            });
        margins.fold(f64::INFINITY, f64::min)
    }

    /// Where in the job a row begins.
    fn place(&self, level: LevelId, row: usize) -> &Place {
        match self.procedure.levels[level].kind {
            LevelKind::Group { table, .. } => {
                self.place(table, self.machine.shape.row_on(self.procedure, level, row, table))
            }
            LevelKind::Neighbours { group } => self.place(group, row),
            _ => &self.bound.rows[level][row],
        }
    }

    fn located(&self, message: Message, level: LevelId, row: usize, clause: Option<String>) -> Diagnostic {
        let (name, number) = (&self.procedure.levels[level].name, row + 1);
        let message = match level {
            JOB => message,
            _ => message
                .within(&Text::new(format!("`{name}`, row {number}"), format!("«{name}», строка {number}"))),
        };
        let field = self.procedure.field(level, Some(row), None);
        Diagnostic { clause, field, ..Diagnostic::at(self.place(level, row), message) }
    }

    fn fault(&self, fault: &Event) -> Diagnostic {
        let assignment = &self.procedure.program.assignments[fault.assignment];
        let name = &self.procedure.quantities[assignment.stores[0].0].name;
        let subject = match assignment.owner {
            Owner::Step(_) => Text::new(format!("step `{name}`"), format!("шаг «{name}»")),
            Owner::Check(_) => Text::new(format!("check `{name}`"), format!("проверка «{name}»")),
            Owner::Bookkeeping => Text::new(format!("condition `{name}`"), format!("условие «{name}»")),
        };
        self.located(
            fault.message.clone().within(&subject),
            fault.level,
            fault.row,
            assignment.owner.clause(self.procedure),
        )
    }

    fn refusals(&self, outcome: &CheckOutcome) -> Vec<Diagnostic> {
        let check = &self.procedure.checks[outcome.check];
        let message = Message { hint: advice(check), ..run::check_refuses(check.title()) };
        let failed = outcome.rows.iter().filter(|row| row.1 == Status::Fail);
        failed
            .map(|row| self.located(message.clone(), check.level, row.0, check.description.clause.clone()))
            .collect()
    }

    /// A check that decides the verdict, lacks a value, and does not declare that value optional.
    fn impossible(&self, outcome: &CheckOutcome) -> Option<Diagnostic> {
        let check = Some(&self.procedure.checks[outcome.check])
            .filter(|check| check.on_failure == OnFailure::Fail)?;
        let clause = check.description.clause.clone();
        if outcome.rows.is_empty() {
            return Some(self.located(
                run::check_impossible(&check.id, &self.procedure.levels[check.level].name),
                JOB,
                0,
                clause,
            ));
        }
        let &(row, _) = outcome.rows.iter().find(|row| self.raw(check.status, row.0).is_nan())?;
        let chain = std::iter::successors(Some(check.status), |&quantity| self.machine.absent_for[quantity]);
        let message = run::check_impossible(&check.id, &self.procedure.quantities[chain.last()?].name);
        Some(self.located(message, check.level, row, clause))
    }

    fn warnings(&self, checks: &[CheckOutcome]) -> Vec<Warning> {
        let of_files = |diagnostic: &Diagnostic| Warning {
            diagnostic: diagnostic.clone(),
            level: JOB,
            rows: Vec::new(),
            about_files: true,
            check: None,
            doubt: None,
        };
        let mut warnings: Vec<Warning> = self.bound.warnings.iter().map(of_files).collect();
        let of_units = |diagnostic| Warning { about_files: false, ..of_files(diagnostic) };
        warnings.extend(self.procedure.unit_warnings.iter().map(of_units));
        let mut known: HashMap<(String, LevelId), usize> = HashMap::new();
        let mut add =
            |message: Message, level: LevelId, row: usize, clause: Option<String>, check: Option<usize>| {
                let index = *known.entry((message.text.en.clone(), level)).or_insert(warnings.len());
                if index == warnings.len() {
                    let place = Some(self.place(level, row))
                        .filter(|place| level != JOB && !place.source.is_built)
                        .cloned();
                    warnings.push(Warning {
                        diagnostic: Diagnostic { place, clause, ..message.into() },
                        level,
                        rows: Vec::new(),
                        about_files: false,
                        check,
                        doubt: None,
                    });
                }
                warnings[index].rows.extend((level != JOB).then_some(row));
            };
        for event in &self.machine.warnings {
            let clause = self.procedure.program.assignments[event.assignment].owner.clause(self.procedure);
            add(event.message.clone(), event.level, event.row, clause, None);
        }
        for outcome in checks {
            let check = &self.procedure.checks[outcome.check];
            for &(row, _) in outcome.rows.iter().filter(|row| row.1 == Status::Warn) {
                let message = Message { hint: advice(check), ..run::check_warns(check.title()) };
                add(message, check.level, row, check.description.clause.clone(), Some(outcome.check));
            }
        }
        for warning in &mut warnings {
            warning.rows.sort_unstable();
            warning.rows.dedup();
        }
        warnings
    }
}

fn advice(check: &Check) -> Option<Text> {
    check.advice.as_ref().map(|advice| Text::new(advice, advice))
}
