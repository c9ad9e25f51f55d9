//! Many jobs of plain numbers through one procedure without tables, with no text read or written.
//!
//! A choice is its index in `one_of`, a yes or no is 1 or 0, a date is its days since 1970, and NaN
//! is a value that is not given or not computed.

mod beaten;
mod rules;
mod single;

use std::sync::Arc;

use self::beaten::Beaten;
use self::rules::Rules;
use self::single::Single;
use crate::diagnostic::Errors;
use crate::engine::Engine;
use crate::machine::Machine;
use crate::outcome::{Outcome, Verdict};
use crate::procedure::{InputKind, Procedure, QuantityId};
use crate::source::Source;

/// Enough rows to hide the cost of an instruction, and few enough to stay in the cache.
const CHUNK: usize = 256;
/// Fewer rows than this go one by one, as a chunk costs the same however few it holds.
const WORTH_A_CHUNK: usize = 32;

/// A host often serves several lines, each with rows of its own shape.
const PATHS_KEPT: usize = 8;

mod message {
    messages! {
        batch_has_tables(id)
            "`{id}` takes a table or another job, so it cannot run over columns of numbers"
            "методике «{id}» нужна таблица или другое задание, поэтому по столбцам чисел её выполнить нельзя"
            hint "run it as a job" "выполните её как задание";
        batch_not_numeric(name)
            "`{name}` is a text, and columns hold numbers" "«{name}» — текст, а в столбцах только числа";
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowStatus {
    Done {
        verdict: Verdict,
        warned: bool,
    },
    /// [`Batch::explain`] gives the reason.
    Unusable,
}

#[derive(Debug)]
pub struct Batch {
    procedure: Arc<Procedure>,
    rules: Rules,
    outputs: Vec<QuantityId>,
    single: Single,
    paths: [Beaten; PATHS_KEPT],
    /// The path that the next new shape replaces.
    oldest: usize,
    /// For the row on which `single` meets a value that is not a number.
    one_row: Machine,
    chunk: Option<Machine>,
}

impl Batch {
    pub fn new(procedure: &Arc<Procedure>, inputs: &[&str], outputs: &[&str]) -> Result<Self, Errors> {
        let nests_jobs = procedure.inputs.iter().any(|input| matches!(input.kind, InputKind::Job(_)));
        if procedure.levels.len() > 1 || nests_jobs {
            return Err(message::batch_has_tables(&procedure.identity.id).into());
        }
        let mut errors = Errors::default();
        let rules = Rules::new(procedure, inputs, &mut errors);
        let outputs = outputs
            .iter()
            .filter_map(|name| {
                rules::output(procedure, name).map_err(|error| errors.list.push(error.into())).ok()
            })
            .collect();
        errors.or(Some(()))?;
        let one_row = Machine::new(procedure, &[1], Vec::new(), rules.texts.clone())?;
        let single = Single::new(procedure);
        let paths = std::array::from_fn(|_| Beaten::new(&single, inputs.len()));
        Ok(Self {
            procedure: procedure.clone(),
            single,
            paths,
            oldest: 0,
            rules,
            outputs,
            one_row,
            chunk: None,
        })
    }

    /// The number that stands for a choice of the `input`-th of the named inputs.
    pub fn choice(&self, input: usize, name: &str) -> Option<f64> {
        let InputKind::Choice(choices) = &self.rules.named(&self.procedure, input)?.kind else { return None };
        choices.iter().position(|choice| choice.name == name).map(|index| index as f64)
    }

    /// Allocates nothing unless the row is unusable.
    pub fn run_row(&mut self, inputs: &[f64], outputs: &mut [f64]) -> RowStatus {
        let sized = inputs.len() == self.rules.named_count && outputs.len() == self.outputs.len();
        let shape = sized.then(|| self.rules.shape(inputs)).flatten();
        let kept = self.paths.iter().position(|path| path.shape.is_some_and(|own| Some(own.0) == shape));
        let (status, values) = match kept.and_then(|path| Some((self.follow(path, inputs)?, path))) {
            Some((status, path)) => (status, &self.paths[path].registers[..]),
            None if sized => (self.find_the_way(inputs, shape, kept), self.single.registers()),
            None => (RowStatus::Unusable, &[][..]),
        };
        match status {
            RowStatus::Unusable => outputs.fill(f64::NAN),
            _ => outputs
                .iter_mut()
                .zip(&self.outputs)
                .for_each(|(output, &quantity)| *output = values[quantity]),
        }
        status
    }

    fn follow(&mut self, path: usize, inputs: &[f64]) -> Option<RowStatus> {
        let path = &mut self.paths[path];
        let kernel_warned = path.follow(&self.procedure, &self.single, inputs)?;
        let RowStatus::Done { verdict, warned } = path.shape?.1 else { return None };
        Some(RowStatus::Done { verdict, warned: warned || kernel_warned })
    }

    /// Runs the whole program, and keeps the row's path in place of `kept` or of the oldest.
    fn find_the_way(&mut self, inputs: &[f64], shape: Option<u64>, kept: Option<usize>) -> RowStatus {
        let (procedure, rules) = (&*self.procedure, &self.rules);
        let registers = self.single.cleared(procedure);
        if !rules.load(|input| inputs[input], |quantity, value| registers[quantity] = value) {
            return RowStatus::Unusable;
        }
        let Some(warned) = self.single.run(procedure) else { return self.ask_the_machine(inputs) };
        let judge = |warned: bool| rules.judge(|quantity| self.single.registers()[quantity], warned);
        if let Some(shape) = shape.filter(|_| judge(false) != RowStatus::Unusable) {
            let path = &mut self.paths[kept.unwrap_or(self.oldest)];
            path.shape =
                path.record(procedure, &self.single, rules.numbers(inputs)).map(|()| (shape, judge(false)));
            self.oldest = (self.oldest + usize::from(kept.is_none())) % PATHS_KEPT;
        }
        judge(warned)
    }

    /// Leaves the quantities in the registers of `single`.
    fn ask_the_machine(&mut self, inputs: &[f64]) -> RowStatus {
        let (procedure, machine) = (&*self.procedure, &mut self.one_row);
        machine.clear(procedure);
        self.rules.load(|input| inputs[input], |quantity, value| machine.columns[quantity][0] = value);
        machine.run(procedure);
        let values = self.single.cleared(procedure);
        values.iter_mut().zip(&machine.columns).for_each(|(value, column)| *value = column[0]);
        match machine.faults.is_empty() {
            true => self.rules.judge(|quantity| values[quantity], !machine.warnings.is_empty()),
            false => RowStatus::Unusable,
        }
    }

    /// Runs `status.len()` rows. An input of one value serves every row. Columns of any other
    /// length, or too few of them, make every row unusable.
    pub fn run(&mut self, inputs: &[&[f64]], outputs: &mut [&mut [f64]], status: &mut [RowStatus]) {
        let rows = status.len();
        let sized = (inputs.len(), outputs.len()) == (self.rules.named_count, self.outputs.len())
            && inputs.iter().all(|column| column.len() == rows || column.len() == 1)
            && outputs.iter().all(|column| column.len() == rows);
        if !sized {
            outputs.iter_mut().for_each(|column| column.fill(f64::NAN));
            return status.fill(RowStatus::Unusable);
        }
        let cell = |input: usize, row: usize| inputs[input][if inputs[input].len() == 1 { 0 } else { row }];
        let mut done = 0;
        while rows - done >= WORTH_A_CHUNK {
            let end = rows.min(done + CHUNK);
            let Some(machine) = run_chunk(
                &self.procedure,
                &self.rules,
                &mut self.chunk,
                |input, row| cell(input, done + row),
                &mut status[done..end],
            ) else {
                break;
            };
            for (output, &quantity) in outputs.iter_mut().zip(&self.outputs) {
                let computed = machine.columns[quantity].iter().zip(&status[done..end]);
                for (output, (&value, &status)) in output[done..end].iter_mut().zip(computed) {
                    *output = if status == RowStatus::Unusable { f64::NAN } else { value };
                }
            }
            done = end;
        }
        let (mut given, mut found) = (vec![0.0; inputs.len()], vec![0.0; outputs.len()]);
        for row in done..rows {
            given.iter_mut().enumerate().for_each(|(input, value)| *value = cell(input, row));
            status[row] = self.run_row(&given, &mut found);
            outputs.iter_mut().zip(&found).for_each(|(column, &value)| column[row] = value);
        }
    }

    /// One row as an ordinary job, for its errors or warnings in words.
    pub fn explain(&self, engine: &Engine, inputs: &[f64]) -> Result<Outcome, Errors> {
        let written = |(index, &value): (usize, &f64)| {
            let input = self.rules.named(&self.procedure, index).filter(|_| !value.is_nan())?;
            Some((input.name.clone(), rules::spelled(input, value).into()))
        };
        let inputs: serde_json::Map<_, _> = inputs.iter().enumerate().filter_map(written).collect();
        let job = serde_json::json!({ "procedure": self.procedure.identity.id, "inputs": inputs });
        engine.run_with(&self.procedure, &Source::new("row", &format!("{job:#}")))
    }
}

fn run_chunk<'a>(
    procedure: &Procedure,
    rules: &Rules,
    kept: &'a mut Option<Machine>,
    cell: impl Fn(usize, usize) -> f64,
    status: &mut [RowStatus],
) -> Option<&'a Machine> {
    if kept.is_none() {
        *kept = Machine::new(procedure, &[CHUNK], Vec::new(), rules.texts.clone()).ok();
    }
    let machine = kept.as_mut()?;
    machine.clear(procedure);
    let (mut usable, mut warned) = ([false; CHUNK], [false; CHUNK]);
    for (row, usable) in usable.iter_mut().enumerate() {
        // Spare rows repeat a real one, so that they take no branch of their own.
        let source = row.min(status.len() - 1);
        *usable =
            rules.load(|input| cell(input, source), |quantity, value| machine.columns[quantity][row] = value);
    }
    machine.run(procedure);
    machine.faults.iter().for_each(|fault| usable[fault.row] = false);
    machine.warnings.iter().for_each(|warning| warned[warning.row] = true);
    for (row, status) in status.iter_mut().enumerate() {
        *status = if usable[row] {
            rules.judge(|quantity| machine.columns[quantity][row], warned[row])
        } else {
            RowStatus::Unusable
        };
    }
    Some(machine)
}
