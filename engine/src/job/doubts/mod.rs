//! Runs a procedure's doubts over a job that has been calculated.

mod feeds;
mod wording;

use poverka_foundation::yaml::Node;
use poverka_foundation::{Diagnostic, Field, Text};

use super::Bound;
use crate::machine::Machine;
use crate::outcome::{Doubted, Warning};
use crate::procedure::{Check, Doubt, JOB, LevelId, Procedure, QuantityId, Slip, Suspect};

mod message {
    messages! {
        doubts_skipped()
            "the job is too large to be searched for slips"
            "задание слишком велико, поэтому описки в данных не искались";
    }
}

/// A job as it was read and calculated.
pub struct Calculated<'a> {
    pub procedure: &'a Procedure,
    pub machine: &'a Machine,
    pub bound: &'a Bound,
    pub header: &'a [(String, String)],
    /// Its `inputs` and `header` as they are written.
    pub written: (&'a Node, Option<&'a Node>),
}

/// The run of the copy that has the doubts as its checks.
struct Search<'a> {
    job: &'a Calculated<'a>,
    machine: Machine,
}

impl Calculated<'_> {
    pub fn doubts(&self) -> Vec<Warning> {
        let Some(copy) = &self.procedure.doubts.copy else { return Vec::new() };
        let (today, rows) = (feeds::today(), Vec::from_iter(self.bound.rows.iter().map(Vec::len)));
        let (columns, texts) = self.columns_for(copy, today);
        let Ok(mut machine) = Machine::new(copy, &rows, columns, texts) else {
            return vec![warning(message::doubts_skipped().into(), JOB, Vec::new(), None)];
        };
        // A fault leaves its doubt without a status, and that is all it does.
        machine.run(copy);
        let (search, mut found) = (Search { job: self, machine }, Vec::new());
        let mut raised: Vec<&str> = Vec::new();
        for doubt in &self.procedure.doubts.list {
            let by_slip = search.rows_by_slip(doubt);
            let is_explained = doubt.unless.iter().any(|id| raised.contains(&id.as_str()));
            raised.extend((!by_slip.is_empty()).then_some(doubt.id.as_str()));
            for (slip, rows) in by_slip.into_iter().filter(|_| !is_explained) {
                let diagnostic = search.diagnostic(doubt, slip.map(|slip| &doubt.likely[slip]), &rows);
                let doubted = Doubted { id: doubt.id.clone(), today: today.filter(|_| doubt.reads_today) };
                let rows = if doubt.check.level == JOB { Vec::new() } else { rows };
                found.push(warning(diagnostic, doubt.check.level, rows, Some(doubted)));
            }
        }
        found
    }
}

fn warning(diagnostic: Diagnostic, level: LevelId, rows: Vec<usize>, doubt: Option<Doubted>) -> Warning {
    Warning { diagnostic, level, rows, about_files: false, check: None, doubt }
}

/// A job that is refused has no warnings, but its first doubt may tell what lies behind the refusal.
pub fn explain_refusal(refusal: &mut Diagnostic, doubts: &[Warning]) {
    let Some(first) = doubts.iter().find(|own| own.doubt.as_ref().is_some_and(|own| own.today.is_none()))
    else {
        return;
    };
    let Text { en, ru } = &first.diagnostic.message.text;
    refusal.message.hint = Some(match &refusal.message.hint {
        Some(hint) => Text::new(format!("{} {en}", hint.en), format!("{} {ru}", hint.ru)),
        None => Text::new(en, ru),
    });
}

impl Search<'_> {
    fn raw(&self, quantity: QuantityId, row: usize) -> f64 {
        self.machine.columns[quantity][row]
    }

    fn rows_looked_at(&self, doubt: &Doubt) -> impl Iterator<Item = usize> {
        let (shape, level, excluded) = (&self.machine.shape, doubt.check.level, doubt.of_excluded);
        (0..shape.rows(level)).filter(move |&row| shape.is_excluded(level, row) == excluded)
    }

    /// The rows that a doubt falls on, under the slip that each suggests.
    fn rows_by_slip(&self, doubt: &Doubt) -> Vec<(Option<usize>, Vec<usize>)> {
        let mut found: Vec<(Option<usize>, Vec<usize>)> = Vec::new();
        for row in
            self.rows_looked_at(doubt).filter(|&row| self.raw(doubt.check.status, row) == Check::FAILED)
        {
            let applies = |slip: &Slip| slip.holds.is_none_or(|holds| self.raw(holds, row) == 1.0);
            let slip = doubt.likely.iter().position(applies);
            match found.iter_mut().find(|known| known.0 == slip) {
                Some(known) => known.1.push(row),
                None => found.push((slip, vec![row])),
            }
        }
        found
    }

    /// Of the ways to give a value, the one that this job took.
    fn suspect(&self, about: &[Suspect], level: LevelId, row: usize) -> Suspect {
        let is_given = |suspect: &&Suspect| match **suspect {
            Suspect::Input(input) => {
                let input = &self.job.procedure.inputs[input];
                let column = &self.machine.columns[input.quantity];
                column.get(if input.level == level { row } else { 0 }).is_some_and(|value| !value.is_nan())
            }
            _ => true,
        };
        *about.iter().find(is_given).unwrap_or(&about[0])
    }

    fn diagnostic(&self, doubt: &Doubt, slip: Option<&Slip>, rows: &[usize]) -> Diagnostic {
        let (Calculated { procedure, bound, written, .. }, level) = (self.job, doubt.check.level);
        let about = slip.map(|slip| &slip.about).filter(|about| !about.is_empty()).unwrap_or(&doubt.about);
        let (first, suspect) = (rows[0], self.suspect(about, level, rows[0]));
        let everywhere =
            !doubt.of_excluded && rows.len() > 2 && rows.len() == self.rows_looked_at(doubt).count();
        let name = suspect.name(procedure);
        let (own_level, column) = match suspect {
            Suspect::Input(input) => (procedure.inputs[input].level, Some(name.as_str())),
            Suspect::Table(table) => (table, None),
            Suspect::Header(_) => (JOB, Some(name.as_str())),
        };
        let row = Some(first).filter(|_| own_level == level && !everywhere);
        let field: Option<Field> = procedure.field(own_level, row, column);
        let place = match name.strip_prefix("header.") {
            Some(key) => written.1.map(|header| &header.get(key).unwrap_or(header).place),
            None if own_level == JOB => written.0.get(&name).map(|value| &value.place),
            None => bound.rows[own_level].get(row.unwrap_or(0)),
        };
        let rows_named = (level != JOB).then(|| wording::rows(rows, everywhere));
        let (message, finding) =
            wording::message(procedure, (doubt, slip), (suspect, rows_named), |own| self.raw(own, first));
        let place = place.filter(|place| !place.source.is_built).cloned();
        Diagnostic { place, field, bare_text: Some(finding), ..message.into() }
    }
}
