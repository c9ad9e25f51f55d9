//! Jobs of plain numbers, with no text read or written.
//!
//! A choice is its index in `one_of`, a yes or no is 1 or 0, a date is its days since 1970, and NaN
//! is a value that is not given or not computed. A procedure's doubts are no part of a row's status.

mod job;
mod plan;
mod rules;

use std::ops::Range;
use std::sync::Arc;

use poverka_foundation::Errors;
pub use poverka_plugin_host::Width;

pub use self::job::NumericJob;
use self::plan::{Context, Plan};
use self::rules::Rules;
use crate::engine::Engine;
use crate::job::Inputs;
use crate::machine::{Machine, Shape};
use crate::operation::at;
use crate::outcome::{Outcome, Verdict};
use crate::procedure::{InputKind, Procedure, QuantityId};

/// Enough rows to hide the cost of a step, and few enough to stay in the cache.
const CHUNK: usize = 256;
/// Fewer rows than this go one by one, as a chunk costs the same however few it holds.
const WORTH_A_CHUNK: usize = 32;

/// A host often serves several lines, each with its own choices and blanks. The last plan takes all further kinds.
const ROW_PLANS: usize = 8;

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

/// Many jobs through one procedure without tables, a row each.
#[derive(Debug)]
pub struct Batch {
    context: Context,
    chunk_plan: Plan,
    row_plans: [Plan; ROW_PLANS],
    /// The row plan to try first.
    recent: usize,
    /// For a row that no plan answers for.
    machine: Machine,
}

fn nests_jobs(procedure: &Procedure) -> bool {
    procedure.inputs.iter().any(|input| matches!(input.kind, InputKind::Job(_)))
}

fn context(procedure: &Arc<Procedure>, inputs: &[&str], outputs: &[&str]) -> Result<Context, Errors> {
    let mut errors = Errors::default();
    let rules = Rules::new(procedure, inputs, &mut errors);
    let outputs = outputs
        .iter()
        .filter_map(|name| {
            rules::output(procedure, name).map_err(|error| errors.list.push(error.into())).ok()
        })
        .collect();
    let (procedure, shape, width) = (procedure.clone(), Shape::default(), Width::detect());
    errors.or(Some(Context { procedure, rules, outputs, shape, width }))
}

impl Batch {
    pub fn new(procedure: &Arc<Procedure>, inputs: &[&str], outputs: &[&str]) -> Result<Self, Errors> {
        if procedure.levels.len() > 1 || nests_jobs(procedure) {
            return Err(message::batch_has_tables(&procedure.identity.id).into());
        }
        let context = context(procedure, inputs, outputs)?;
        Ok(Self {
            chunk_plan: Plan::new(&context, CHUNK),
            row_plans: std::array::from_fn(|_| Plan::new(&context, 1)),
            recent: 0,
            machine: Machine::new(procedure, &[1], Vec::new(), context.rules.texts.clone())?,
            context,
        })
    }

    /// Uses no vectors wider than this in the engine's own arithmetic, for comparing the paths.
    pub fn limit_width(&mut self, width: Width) {
        self.context.width = width;
    }

    /// The number that stands for a choice of the `input`-th of the named inputs.
    pub fn choice(&self, input: usize, name: &str) -> Option<f64> {
        self.context.rules.choice(&self.context.procedure, input, name)
    }

    /// Allocates nothing, except to word a fault or a warning on a row that no plan answers for.
    pub fn run_row(&mut self, inputs: &[f64], outputs: &mut [f64]) -> RowStatus {
        let sized =
            inputs.len() == self.context.rules.named_count && outputs.len() == self.context.outputs.len();
        let status = match sized.then(|| self.plan_for(inputs)).flatten() {
            Some(plan) => {
                let plan = &mut self.row_plans[plan];
                plan.run_row(&self.context);
                if let Some(status) = plan.status(&self.context, 0) {
                    outputs
                        .iter_mut()
                        .enumerate()
                        .for_each(|(index, output)| *output = plan.output(index)[0]);
                    return status;
                }
                self.ask_the_machine(inputs, outputs)
            }
            None => RowStatus::Unusable,
        };
        if status == RowStatus::Unusable {
            outputs.fill(f64::NAN);
        }
        status
    }

    /// Loads the row into a plan. `None` if an input is not valid.
    #[inline]
    fn plan_for(&mut self, inputs: &[f64]) -> Option<usize> {
        if self.row_plans[self.recent].load_row(inputs) {
            Some(self.recent)
        } else {
            self.another_plan(inputs)
        }
    }

    fn another_plan(&mut self, inputs: &[f64]) -> Option<usize> {
        let (last, own) = self.row_plans.split_last_mut()?;
        if let Some(found) = own.iter_mut().position(|plan| plan.is_ready() && plan.load_row(inputs)) {
            self.recent = found;
            return Some(found);
        }
        self.context.rules.load(inputs, |_, _| {})?;
        let unused = own.iter().position(|plan| !plan.is_ready());
        let plan = unused.map_or(last, |unused| &mut own[unused]);
        if unused.is_some() {
            plan.forget();
        }
        plan.load_row(inputs);
        Some(unused.unwrap_or(ROW_PLANS - 1))
    }

    #[cold]
    fn ask_the_machine(&mut self, inputs: &[f64], outputs: &mut [f64]) -> RowStatus {
        let (Context { procedure, rules, .. }, machine) = (&self.context, &mut self.machine);
        machine.clear(procedure);
        if rules.load(inputs, |quantity, value| machine.columns[quantity][0] = value).is_none() {
            return RowStatus::Unusable;
        }
        machine.run(procedure);
        let value = |quantity: QuantityId| machine.columns[quantity][0];
        outputs.iter_mut().zip(&self.context.outputs).for_each(|(output, &own)| *output = value(own));
        match machine.faults.is_empty() {
            true => rules.judge(value, !machine.warnings.is_empty()),
            false => RowStatus::Unusable,
        }
    }

    /// Runs `status.len()` rows. An input of one value serves every row, and is quicker than a column of it.
    /// Columns of any other length, or too few of them, make every row unusable.
    pub fn run(&mut self, inputs: &[&[f64]], outputs: &mut [&mut [f64]], status: &mut [RowStatus]) {
        let rows = status.len();
        let sized = (inputs.len(), outputs.len())
            == (self.context.rules.named_count, self.context.outputs.len())
            && inputs.iter().all(|column| column.len() == rows || column.len() == 1)
            && outputs.iter().all(|column| column.len() == rows);
        if !sized {
            outputs.iter_mut().for_each(|column| column.fill(f64::NAN));
            return status.fill(RowStatus::Unusable);
        }
        let (mut given, mut found) = (vec![0.0; inputs.len()], vec![0.0; outputs.len()]);
        for start in (0..rows).step_by(CHUNK) {
            let chunk = start..rows.min(start + CHUNK);
            let planned = chunk.len() >= WORTH_A_CHUNK && self.run_chunk(inputs, outputs, chunk.clone());
            if let Some(common) = planned.then(|| self.chunk_plan.common_status(&self.context)).flatten() {
                status[chunk].fill(common);
                continue;
            }
            for row in chunk {
                let answered = planned.then(|| self.chunk_plan.status(&self.context, row - start)).flatten();
                status[row] = answered.unwrap_or_else(|| {
                    given.iter_mut().zip(inputs).for_each(|(value, column)| *value = at(column, row));
                    let status = self.run_row(&given, &mut found);
                    outputs.iter_mut().zip(&found).for_each(|(column, &value)| column[row] = value);
                    status
                });
            }
        }
    }

    /// Writes the outputs of the rows that the plan answers for, and anything to the others.
    fn run_chunk(&mut self, inputs: &[&[f64]], outputs: &mut [&mut [f64]], rows: Range<usize>) -> bool {
        let plan = &mut self.chunk_plan;
        if !plan.lay_out(inputs.iter().map(|column| if column.len() == 1 { 1 } else { CHUNK })) {
            return false;
        }
        plan.load(&self.context, |input| inputs[input].get(rows.clone()).unwrap_or(inputs[input]));
        // Memory is slow, so what comes next is asked for a little at a time while the steps run.
        let next_inputs = inputs.iter().filter_map(|column| column.get(rows.end..));
        let ahead = outputs.iter().map(|column| &column[rows.start..]).chain(next_inputs);
        let mut ahead = ahead.flat_map(|column| column[..column.len().min(CHUNK)].chunks(CHUNK / 2));
        plan.run(&self.context, &mut || ahead.next().into_iter().for_each(Width::prefetch));
        drop(ahead);
        for (index, output) in outputs.iter_mut().enumerate() {
            match *plan.output(index) {
                [] => return false,
                [value] => output[rows.clone()].fill(value),
                ref values => output[rows.clone()].copy_from_slice(&values[..rows.len()]),
            }
        }
        true
    }

    /// One row as an ordinary job, for its errors or warnings in words.
    pub fn explain(&self, engine: &Engine, inputs: &[f64]) -> Result<Outcome, Errors> {
        let Context { procedure, rules, .. } = &self.context;
        let written = |(index, &value): (usize, &f64)| {
            let input = rules.named(procedure, index).filter(|_| !value.is_nan())?;
            Some((&input.name, rules::spelled(input, value)))
        };
        engine.calculate(procedure, &inputs.iter().enumerate().filter_map(written).collect::<Inputs>().into())
    }
}
