//! Walks the program once over the data at hand, and keeps the steps that other data will need.

use poverka_plugin_host::MAX_PARAMETERS;

use super::fold::{Recorder, Value};
use super::inlet::Inlet;
use super::memory::Slot;
use super::step::{Operation, Step};
use super::{Context, Plan};
use crate::operation::{Binary, Reduction, Unary};
use crate::procedure::program::{Instruction, Reduce, Register};
use crate::procedure::{Beyond, OnFailure, VERDICT};

impl Plan {
    #[inline(never)]
    pub(super) fn record(&mut self, context: &Context) {
        self.steps.clear();
        self.done.clear();
        self.outputs.clear();
        self.state.arguments.clear();
        self.state.marks.clear();
        let memory = &mut self.state.memory;
        memory.used = self.inlets.last().map_or(0, |inlet| inlet.slot.at as usize + inlet.slot.stride());
        let [absent, no, yes] = [f64::NAN, 0.0, 1.0].map(|value| {
            let slot = memory.take(1).unwrap_or(Slot::NONE);
            memory.numbers()[slot.range()].fill(value);
            Value { slot, fixed: true, sure: !value.is_nan(), absent: value.is_nan() }
        });
        self.values.clear();
        self.values.resize(context.procedure.program.registers.len(), absent);
        let (state, steps, guesses, done) =
            (&mut self.state, &mut self.steps, &mut self.guesses, &mut self.done);
        let mut recorder = Recorder { context, state, steps, guesses, done, absent, truth: [no, yes] };
        self.ready = yes.slot != Slot::NONE && recorder.all(&mut self.inlets, &mut self.values).is_some();
        if !self.ready {
            return recorder.give_up();
        }
        self.outputs.extend(context.outputs.iter().map(|&quantity| self.values[quantity].slot));
        self.verdict = self.values[VERDICT].slot;
        self.drop_unread_steps();
    }

    fn drop_unread_steps(&mut self) {
        let (needed, arguments) = (&mut self.needed, &self.state.arguments);
        needed.clear();
        needed.resize(self.state.memory.used, false);
        for slot in self.outputs.iter().chain(arguments).chain([&self.verdict]) {
            needed[slot.at as usize] = true;
        }
        let matters = |step: &Step, needed: &[bool]| step.marks() || needed[step.to.at as usize];
        for step in self.steps.iter().rev() {
            if matters(step, needed) {
                step.from
                    .iter()
                    .filter(|slot| slot.rows > 0)
                    .for_each(|slot| needed[slot.at as usize] = true);
            }
        }
        self.steps.retain(|step| matters(step, needed));
    }
}

impl Recorder<'_> {
    fn all(&mut self, inlets: &mut [Inlet], values: &mut [Value]) -> Option<()> {
        let program = &self.context.procedure.program;
        for (index, field) in self.context.rules.fields.iter().enumerate() {
            values[field.quantity] = match inlets.get_mut(index) {
                Some(inlet) => self.input(index, inlet)?,
                None => self.constant(field.default)?,
            };
        }
        for &(register, value) in &program.constants {
            values[register] = self.fixed_column(1, |_| value)?;
        }
        let mut next = 0;
        while let Some(instruction) = program.instructions.get(next) {
            next = match *instruction {
                Instruction::SkipUnless { mask, to } if self.known(values[mask]) == Some(0.0) => to,
                _ => self.instruction(next, values).map(|()| next + 1)?,
            };
        }
        self.conclude(values)
    }

    fn instruction(&mut self, number: usize, values: &mut [Value]) -> Option<()> {
        let (procedure, shape) = (&*self.context.procedure, &self.context.shape);
        let rows_of = |register: Register| shape.rows(procedure.program.registers[register].space);
        let instruction = &procedure.program.instructions[number];
        let (to, value, is_condition) = match *instruction {
            Instruction::Unary { operation, to, from } => {
                (to, self.unary(operation, values[from])?, operation == Unary::Given)
            }
            Instruction::Binary { operation, to, left, right } => {
                (to, self.binary(operation, values[left], values[right])?, operation.compares())
            }
            Instruction::Select { to, condition, then, otherwise } => {
                (to, self.select(values[condition], values[then], values[otherwise])?, false)
            }
            Instruction::Gather { to, from, route } => (to, self.gather(values[from], route)?, false),
            Instruction::Reduce { to, reduce } => {
                let is_condition = matches!(reduce.reduction, Reduction::Any | Reduction::All);
                (to, self.reduce(reduce, rows_of(to), values)?, is_condition)
            }
            Instruction::RowNumber { to, within } => {
                (to, self.fixed_column(rows_of(to), |row| shape.row_number(within, row))?, false)
            }
            Instruction::Lookup { to, key, .. }
            | Instruction::Lies { to, key, .. }
            | Instruction::Choose { to, from: key, .. } => match values[key] {
                key if key.absent => (to, key, false),
                key => {
                    let found = self.compute(Operation::Look(number as u32), &[key])?;
                    (to, found, matches!(instruction, Instruction::Lies { .. }))
                }
            },
            Instruction::Remark { table, position, mask, .. } => {
                return match procedure.tables[table].beyond(position) {
                    Some(Beyond::Formula { note: Some(_), .. }) => self.test(Operation::Warn, values[mask]),
                    _ => Some(()),
                };
            }
            Instruction::SkipUnless { .. } => return Some(()),
            Instruction::Call(call) => return self.call(call, values),
            Instruction::Assign(assignment) => {
                let assignment = &procedure.program.assignments[assignment];
                let guard = assignment.guard.map_or(self.truth[1], |guard| values[guard]);
                for &(quantity, from) in &assignment.stores {
                    values[quantity] = self.store(guard, values[from], values[quantity])?;
                }
                return Some(());
            }
        };
        values[to] = if is_condition { self.decide(to, value)? } else { value };
        Some(())
    }

    fn gather(&mut self, from: Value, route: usize) -> Option<Value> {
        let rows = &self.context.shape.routes[route];
        if from.slot.rows == 1 || rows.iter().copied().eq(0..from.slot.rows as usize) {
            return Some(from);
        }
        self.compute_rows(Operation::Gather(route as u32), &[from], rows.len())
    }

    fn reduce(&mut self, reduce: Reduce, rows: usize, values: &[Value]) -> Option<Value> {
        let offsets = &self.context.shape.link(reduce.link).offsets;
        let takes_every_row = reduce.key.is_none() && reduce.filter.is_none();
        if values[reduce.values].absent && takes_every_row && offsets.is_sorted_by(|a, b| a < b) {
            return Some(self.absent);
        }
        let none = Value { slot: Slot::NONE, ..self.absent };
        let [key, filter] = [reduce.key, reduce.filter].map(|own| own.map_or(none, |own| values[own]));
        let operation = Operation::Reduce(reduce.reduction, reduce.link as u32);
        self.compute_rows(operation, &[values[reduce.values], key, filter], rows)
    }

    fn call(&mut self, index: usize, values: &mut [Value]) -> Option<()> {
        // Kernels that take lists are left to the machine.
        let call = Some(&self.context.procedure.program.calls[index]).filter(|call| call.link.is_none())?;
        let mut arguments = [self.absent; MAX_PARAMETERS];
        let arguments = &mut arguments[..call.arguments.len()];
        arguments.iter_mut().zip(&call.arguments).for_each(|(own, &register)| *own = values[register]);
        if arguments.iter().any(|argument| argument.absent) {
            return self.absent_beside(arguments).map(drop);
        }
        let mask = call.mask.map(|mask| values[mask]).filter(|&mask| mask != self.truth[1]);
        let rows = arguments.iter().chain(&mask).map(|own| own.slot.rows).max().unwrap_or(1);
        let mask = mask.map_or(Some(Slot::NONE), |mask| Some(self.spread(mask, rows)?.slot))?;
        let first_argument = self.state.arguments.len() as u32;
        for &argument in &*arguments {
            let column = self.spread(argument, rows)?.slot;
            self.state.arguments.push(column);
        }
        for &result in &call.results {
            values[result] = Value::live(self.state.memory.take(rows as usize)?, mask == Slot::NONE);
        }
        let operation = Operation::Call { call: index as u32, first_argument };
        self.perform(Step::new(operation, values[call.results[0]].slot, [mask, Slot::NONE, Slot::NONE]), true)
    }

    /// Marks each job that [`Rules::judge`](crate::batch::rules::Rules::judge) might refuse, or would warn of.
    fn conclude(&mut self, values: &[Value]) -> Option<()> {
        let (context, yes) = (self.context, self.truth[1]);
        for &(input, when) in &context.rules.needs {
            self.forbid_blank(values[input], when.map_or(yes, |when| values[when]))?;
        }
        for check in &context.procedure.checks {
            if check.on_failure == OnFailure::Fail {
                let exempt = self.binary(Binary::Unless, yes, values[check.applies])?;
                let applies = self.unary(Unary::Not, exempt)?;
                self.forbid_blank(values[check.status], applies)?;
            } else {
                let failed = self.binary(Binary::Unless, yes, values[check.status])?;
                let warns = check.on_failure == OnFailure::Warn;
                self.test(if warns { Operation::Warn } else { Operation::Forbid }, failed)?;
            }
        }
        Some(())
    }

    fn forbid_blank(&mut self, value: Value, when: Value) -> Option<()> {
        let given = self.unary(Unary::Given, value)?;
        let missing = self.binary(Binary::Unless, when, given)?;
        self.test(Operation::Forbid, missing)
    }
}
