//! Calls a plugin's kernel on the rows that need it.

use std::ops::Range;

use poverka_foundation::{Message, Text};
use poverka_plugin_host::{Argument, CallError, MAX_PARAMETERS, MAX_RESULTS, Reason};

use super::{Machine, Shape};
use crate::message::run;
use crate::operation::{all, at};
use crate::procedure::Procedure;
use crate::procedure::program::Call;

/// The rows of one call, packed together: a kernel never sees a row that is not taken or not finite.
#[derive(Debug, Default)]
pub struct Scratch {
    rows: Vec<usize>,
    offsets: Vec<usize>,
    arguments: [Vec<f64>; MAX_PARAMETERS],
    results: [Vec<f64>; MAX_RESULTS],
    status: Vec<u32>,
}

impl Scratch {
    pub fn for_calls(calls: &[Call], shape: &Shape) -> Self {
        let mut scratch = Self::default();
        for call in calls {
            let (rows, listed) = (shape.rows(call.space), call.link.map_or(0, |link| shape.rows(link)));
            scratch.rows.reserve(rows);
            scratch.offsets.reserve(rows + 1);
            scratch.status.reserve(rows);
            scratch.arguments[..call.arguments.len()]
                .iter_mut()
                .for_each(|column| column.reserve(rows.max(listed)));
            scratch.results[..call.results.len()].iter_mut().for_each(|column| column.reserve(rows));
        }
        scratch
    }

    fn invoke(&mut self, call: &Call) -> Result<(), CallError> {
        let mut arguments = [Argument::default(); MAX_PARAMETERS];
        for ((argument, values), parameter) in
            arguments.iter_mut().zip(&self.arguments).zip(&call.kernel.parameters)
        {
            *argument = Argument { values, offsets: if parameter.list { &self.offsets } else { &[] } };
        }
        self.results[..call.results.len()]
            .iter_mut()
            .for_each(|column| column.resize(self.rows.len(), f64::NAN));
        self.status.resize(self.rows.len(), 0);
        let mut results = self.results.each_mut().map(Vec::as_mut_slice);
        call.kernel.call(
            self.rows.len(),
            &arguments[..call.arguments.len()],
            &mut results[..call.results.len()],
            &mut self.status,
        )
    }

    fn is_unremarkable(&self, call: &Call) -> bool {
        !self.rows.is_empty()
            && self.status.iter().fold(0, |any, status| any | status) == 0
            && self.results[..call.results.len()].iter().all(|values| all(values, f64::is_finite))
    }

    /// The kernel's own words, with the row's values in place of `{name}`.
    fn explain(&self, call: &Call, reason: &Reason, packed: usize) -> Message {
        let mut text = Text::new(&reason.en, &reason.ru);
        let mut substitute = |name: &str, value: Text| {
            let placeholder = format!("{{{name}}}");
            text =
                Text::new(text.en.replace(&placeholder, &value.en), text.ru.replace(&placeholder, &value.ru));
        };
        for (parameter, values) in
            call.kernel.parameters.iter().zip(&self.arguments).filter(|pair| !pair.0.list)
        {
            let choice = parameter.choices.get(values[packed] as usize);
            substitute(
                &parameter.name,
                choice.map_or_else(|| Text::number(values[packed]), |choice| Text::new(choice, choice)),
            );
        }
        for (name, values) in call.kernel.results.iter().zip(&self.results) {
            substitute(
                name,
                if values[packed].is_finite() { Text::number(values[packed]) } else { Text::new("?", "?") },
            );
        }
        Message {
            code: format!("{}.{}", call.plugin, reason.code).into(),
            kind: Default::default(),
            text,
            hint: None,
        }
    }
}

impl Machine {
    /// The rows of an argument's register that one row of the call takes.
    pub(super) fn argument_rows(&self, call: &Call, argument: usize, row: usize) -> Range<usize> {
        match call.link.filter(|_| call.kernel.parameters[argument].list) {
            Some(link) => self.linked_rows(link, row),
            None => row..row + 1,
        }
    }

    /// The usual case, in which the kernel takes every row.
    fn pack_whole(&self, call: &Call, scratch: &mut Scratch) -> bool {
        let whole = call.link.is_none()
            && call.mask.is_none_or(|mask| all(&self.columns[mask], |taken| taken == 1.0))
            && call.arguments.iter().all(|&argument| all(&self.columns[argument], f64::is_finite));
        if whole {
            scratch.rows.clear();
            scratch.rows.extend(0..self.shape.rows(call.space));
            for (column, &argument) in scratch.arguments.iter_mut().zip(&call.arguments) {
                column.clear();
                match self.columns[argument][..] {
                    [value] => column.resize(scratch.rows.len(), value),
                    ref values => column.extend_from_slice(values),
                }
            }
        }
        whole
    }

    fn pack(&self, call: &Call, scratch: &mut Scratch) {
        let values = |argument: usize, row: usize| {
            self.argument_rows(call, argument, row)
                .map(move |row| at(&self.columns[call.arguments[argument]], row))
        };
        let needed = |&row: &usize| {
            call.mask.is_none_or(|mask| at(&self.columns[mask], row) == 1.0)
                && (0..call.arguments.len()).all(|argument| values(argument, row).all(f64::is_finite))
        };
        scratch.rows.clear();
        scratch.rows.extend((0..self.shape.rows(call.space)).filter(needed));
        for (argument, column) in scratch.arguments[..call.arguments.len()].iter_mut().enumerate() {
            column.clear();
            column.extend(scratch.rows.iter().flat_map(|&row| values(argument, row)));
        }
        if let Some(link) = call.link {
            scratch.offsets.clear();
            scratch.offsets.push(0);
            scratch.offsets.extend(scratch.rows.iter().scan(0, |end, &row| {
                *end += self.linked_rows(link, row).len();
                Some(*end)
            }));
        }
    }

    pub(super) fn call(&mut self, procedure: &Procedure, call: &Call) {
        let mut scratch = std::mem::take(&mut self.scratch);
        let whole = self.pack_whole(call, &mut scratch);
        if !whole {
            self.pack(call, &mut scratch);
        }
        call.results.iter().for_each(|&result| self.columns[result].fill(f64::NAN));
        let outcome = if scratch.rows.is_empty() { Ok(()) } else { scratch.invoke(call) };
        if whole && outcome.is_ok() && scratch.is_unremarkable(call) {
            call.results
                .iter()
                .zip(&scratch.results)
                .for_each(|(&result, values)| self.columns[result].copy_from_slice(values));
            scratch.rows.clear();
        }
        for (packed, &row) in scratch.rows.iter().enumerate() {
            let (level, level_row) = self.row_of(procedure, call.space, row);
            match judge(call, &scratch, &outcome, packed) {
                Err(fault) => self.fault(level, level_row, *fault),
                Ok(warning) => {
                    warning.into_iter().for_each(|reason| {
                        self.warn(level, level_row, scratch.explain(call, reason, packed))
                    });
                    for (&result, values) in call.results.iter().zip(&scratch.results) {
                        self.columns[result][row] = values[packed];
                    }
                }
            }
        }
        self.scratch = scratch;
    }
}

/// Whether a row's results can be used, and with what warning.
fn judge<'a>(
    call: &'a Call,
    scratch: &Scratch,
    outcome: &Result<(), CallError>,
    packed: usize,
) -> Result<Option<&'a Reason>, Box<Message>> {
    let kernel = &call.kernel;
    let reason = match (outcome, scratch.status[packed]) {
        (Err(CallError::Panicked), _) => return Err(run::kernel_panicked(&kernel.name).into()),
        (Err(CallError::Failed { code }), _) => return Err(run::kernel_failed(&kernel.name, code).into()),
        (Err(other), _) => return Err(run::kernel_failed(&kernel.name, other).into()),
        (Ok(()), 0) => None,
        (Ok(()), status) => Some(
            kernel
                .reasons
                .get(status as usize - 1)
                .ok_or_else(|| run::kernel_failed(&kernel.name, &status))?,
        ),
    };
    if let Some(error) = reason.filter(|reason| !reason.warning) {
        return Err(scratch.explain(call, error, packed).into());
    }
    match kernel.results.iter().zip(&scratch.results).find(|result| !result.1[packed].is_finite()) {
        Some((name, _)) => Err(run::kernel_not_a_number(&kernel.name, name).into()),
        None => Ok(reason),
    }
}
