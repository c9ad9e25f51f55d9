//! The program cut down to what the data at hand needs, and kept for more data like it.
//!
//! A plan is recorded while it first runs. It guesses that blank inputs stay blank, that choices stay as they
//! are, and that a condition which is the same on all rows stays so. What follows from the guesses is worked
//! out once; what remains is arithmetic, and a test of each guess. A guess that fails is never made again,
//! so a plan is recorded only a few times.
//!
//! A plan answers only for rows on which nothing goes wrong. It marks the others, and the machine judges them.

mod fold;
mod inlet;
mod kernel;
mod memory;
mod record;
mod replay;
mod step;

use std::sync::Arc;

use poverka_plugin_host::Width;

use self::fold::{Done, Guess, Value};
use self::inlet::Inlet;
use self::memory::{Marks, Memory, Slot};
use self::step::Step;
use super::RowStatus;
use super::rules::Rules;
use crate::machine::Shape;
use crate::operation::at;
use crate::procedure::{Procedure, QuantityId};

/// What all plans of one calculation share.
#[derive(Debug)]
pub struct Context {
    pub procedure: Arc<Procedure>,
    pub rules: Rules,
    pub outputs: Vec<QuantityId>,
    pub shape: Shape,
    pub width: Width,
}

#[derive(Debug)]
pub struct Plan {
    /// Whether the steps are whole.
    ready: bool,
    inlets: Vec<Inlet>,
    steps: Vec<Step>,
    outputs: Vec<Slot>,
    verdict: Slot,
    state: State,
    /// By register.
    guesses: Vec<Guess>,
    /// For recording only, and kept so that it takes no memory.
    values: Vec<Value>,
    done: Vec<Done>,
    needed: Vec<bool>,
}

/// All that steps read and write.
#[derive(Debug, Default)]
struct State {
    memory: Memory,
    marks: Marks,
    /// The arguments of all calls, one after another.
    arguments: Vec<Slot>,
    packed: kernel::Packed,
}

impl Plan {
    /// A plan for so many independent `jobs`, each of one row, or for one job with tables.
    /// It takes all the memory that recording one row can need.
    pub fn new(context: &Context, jobs: usize) -> Self {
        let (procedure, program) = (&context.procedure, &context.procedure.program);
        let arguments = program.calls.iter().map(|call| call.arguments.len()).sum();
        let most = 3 * (program.registers.len() + arguments)
            + program.instructions.len()
            + 8 * (procedure.inputs.len() + procedure.checks.len());
        let mut plan = Self {
            ready: false,
            inlets: vec![Inlet::default(); context.rules.named_count],
            steps: Vec::with_capacity(most),
            outputs: Vec::with_capacity(context.outputs.len()),
            verdict: Slot::NONE,
            state: State {
                memory: Memory::with_room(most),
                marks: Marks::new(jobs),
                arguments: Vec::with_capacity(arguments),
                packed: kernel::Packed::default(),
            },
            guesses: vec![Guess::Untried; program.registers.len()],
            values: Vec::with_capacity(program.registers.len()),
            done: Vec::with_capacity(most),
            needed: Vec::with_capacity(most),
        };
        plan.lay_out(std::iter::repeat_n(1, context.rules.named_count));
        plan
    }

    pub fn is_ready(&self) -> bool {
        self.ready
    }

    /// Drops the steps and all that was learnt.
    pub fn forget(&mut self) {
        self.ready = false;
        self.guesses.fill(Guess::Untried);
        self.inlets.iter_mut().for_each(Inlet::forget);
    }

    /// Calculates what was loaded, recording afresh if too many jobs have strayed from the guesses.
    /// `between` is called after each step over columns.
    pub fn run(&mut self, context: &Context, between: &mut dyn FnMut()) {
        self.run_by(context, |state, steps| state.replay(context, steps, between));
    }

    /// The same, after [`Self::load_row`].
    #[inline]
    pub fn run_row(&mut self, context: &Context) {
        self.run_by(context, |state, steps| state.replay_row(context, steps));
    }

    #[inline(always)]
    fn run_by(&mut self, context: &Context, replay: impl FnOnce(&mut State, &[Step])) {
        if self.ready && !self.state.marks.many_strayed() {
            replay(&mut self.state, &self.steps);
        }
        if !self.ready || self.state.marks.many_strayed() {
            self.record(context);
        }
    }

    /// `None` where the plan does not answer for the job.
    #[inline]
    pub fn status(&self, context: &Context, job: usize) -> Option<RowStatus> {
        let warned = self.state.marks.warned(job)?;
        let verdict = context.rules.verdict(at(self.state.memory.column(self.verdict), job));
        Some(RowStatus::Done { verdict, warned })
    }

    /// The status of all jobs, where it is plain that they have the same.
    pub fn common_status(&self, context: &Context) -> Option<RowStatus> {
        (self.state.marks.is_clean() && self.verdict.rows == 1).then(|| self.status(context, 0))?
    }

    /// An output's column, or one value that stands for it; empty if the plan answers for no job.
    #[inline]
    pub fn output(&self, index: usize) -> &[f64] {
        self.outputs.get(index).map_or(&[], |&slot| self.state.memory.column(slot))
    }
}
