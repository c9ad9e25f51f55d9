//! The column program of a procedure without tables, restated for one row.
//!
//! Masks become jumps and a repeated operation is done once; the arithmetic is the machine's own.
//! It gives up on a row with a fault or an absent operand, which the machine then looks into.

use std::collections::HashMap;

use poverka_plugin_host::{Argument, MAX_PARAMETERS, MAX_RESULTS};

use crate::machine::{Binary, Call, Instruction, Register, Unary, select};
use crate::procedure::Procedure;

type Index = u32;

#[derive(Clone, Copy, Debug)]
pub enum Step {
    Unary {
        operation: Unary,
        to: Index,
        from: Index,
    },
    Binary {
        operation: Binary,
        to: Index,
        left: Index,
        right: Index,
    },
    Select {
        to: Index,
        condition: Index,
        then: Index,
        otherwise: Index,
    },
    /// Goes on if the condition is `wanted`, and else jumps.
    Branch {
        condition: Index,
        wanted: bool,
        otherwise: Index,
    },
    Store {
        quantity: Index,
        from: Index,
        guard: Index,
    },
    /// An instruction that is rare or slow enough to be read from the program, with its renamed operand.
    Other {
        instruction: Index,
        operand: Index,
    },
    Call {
        call: Index,
    },
}

#[derive(Debug)]
pub struct Single {
    pub steps: Vec<Step>,
    registers: Vec<f64>,
    /// For each call, the registers of its arguments.
    pub arguments: Vec<Vec<Register>>,
}

/// The operations done so far in the branches that are open, and what stands for each repeat.
struct Repeats {
    same_as: Vec<Register>,
    known: HashMap<String, Register>,
    /// Where each open branch ends, and the operations that are forgotten there.
    open: Vec<(usize, Vec<String>)>,
}

impl Repeats {
    /// Whether the step must be kept; if not, `to` stands for the earlier result from now on.
    fn is_new(&mut self, to: Register, operation: String) -> bool {
        if let Some(&earlier) = self.known.get(&operation) {
            self.same_as[to] = earlier;
            return false;
        }
        self.open.last_mut().into_iter().for_each(|branch| branch.1.push(operation.clone()));
        self.known.insert(operation, to);
        true
    }

    fn reach(&mut self, instruction: usize) {
        while let Some((_, forgotten)) = self.open.pop_if(|branch| branch.0 <= instruction) {
            forgotten.iter().for_each(|operation| _ = self.known.remove(operation));
        }
    }
}

impl Single {
    pub fn new(procedure: &Procedure) -> Self {
        let program = &procedure.program;
        // The last register is a guard that always holds.
        let mut registers = vec![1.0; program.registers.len() + 1];
        program.constants.iter().for_each(|&(register, value)| registers[register] = value);
        let mut repeats =
            Repeats { same_as: (0..registers.len()).collect(), known: HashMap::new(), open: Vec::new() };
        let (mut steps, mut first_step) = (Vec::new(), Vec::new());
        for (number, instruction) in program.instructions.iter().enumerate() {
            first_step.push(steps.len() as Index);
            repeats.reach(number);
            translate(procedure, number, instruction, &mut repeats, &mut steps);
        }
        first_step.push(steps.len() as Index);
        for step in &mut steps {
            if let Step::Branch { otherwise, .. } = step {
                *otherwise = first_step[*otherwise as usize];
            }
        }
        let renamed =
            |call: &Call| call.arguments.iter().map(|&argument| repeats.same_as[argument]).collect();
        Self { steps, registers, arguments: program.calls.iter().map(renamed).collect() }
    }

    pub fn registers(&self) -> &[f64] {
        &self.registers
    }

    /// The quantities, all absent.
    pub fn cleared(&mut self, procedure: &Procedure) -> &mut [f64] {
        let quantities = &mut self.registers[..procedure.quantities.len()];
        quantities.fill(f64::NAN);
        quantities
    }

    /// Whether the row has a warning; `None` where it is left to the machine.
    pub fn run(&mut self, procedure: &Procedure) -> Option<bool> {
        let (registers, mut next, mut warned) = (&mut self.registers[..], 0, false);
        while let Some(&step) = self.steps.get(next) {
            next += 1;
            let value = |register: Index| registers[register as usize];
            match step {
                Step::Unary { operation, to, from } => {
                    registers[to as usize] = operation.of(value(from));
                }
                Step::Binary { operation, to, left, right } => {
                    registers[to as usize] = operation.of(value(left), value(right));
                }
                Step::Select { to, condition, then, otherwise } => {
                    registers[to as usize] = select(value(condition), value(then), value(otherwise));
                }
                Step::Branch { condition, wanted, otherwise } => {
                    if value(condition) != f64::from(wanted) {
                        next = otherwise as usize;
                    }
                }
                Step::Store { guard, .. } if value(guard) == 0.0 => {}
                Step::Store { quantity, from, guard } => {
                    (value(guard) == 1.0 && value(from).is_finite() && value(quantity).is_nan())
                        .then_some(())?;
                    registers[quantity as usize] = value(from) + 0.0;
                }
                Step::Other { instruction, operand } => {
                    let (instruction, operand) =
                        (&procedure.program.instructions[instruction as usize], value(operand));
                    warned |= other(procedure, instruction, operand, registers)?;
                }
                Step::Call { call } => {
                    warned |= call_kernel(
                        &procedure.program.calls[call as usize],
                        &self.arguments[call as usize],
                        registers,
                    )?;
                }
            }
        }
        Some(warned)
    }
}

fn translate(
    procedure: &Procedure,
    number: usize,
    instruction: &Instruction,
    repeats: &mut Repeats,
    steps: &mut Vec<Step>,
) {
    let program = &procedure.program;
    let renamed = |register: Register| repeats.same_as[register] as Index;
    let (to, step) = match *instruction {
        Instruction::Binary { operation: Binary::Where | Binary::Unless, .. } => return,
        Instruction::SkipUnless { to, .. } if cheaper_than_a_jump(&program.instructions[number + 1..to]) => {
            return;
        }
        // The mask is made by the instruction just before, and the branches around it have been entered.
        Instruction::SkipUnless { to, .. } => {
            if let Instruction::Binary { operation, right, .. } = program.instructions[number - 1] {
                steps.push(Step::Branch {
                    condition: renamed(right),
                    wanted: operation == Binary::Where,
                    otherwise: to as Index,
                });
            }
            return repeats.open.push((to, Vec::new()));
        }
        Instruction::Assign(assignment) => {
            let assignment = &program.assignments[assignment];
            let guard = renamed(assignment.guard.unwrap_or(program.registers.len()));
            let store = |&(quantity, from): &(usize, Register)| Step::Store {
                quantity: quantity as Index,
                from: renamed(from),
                guard,
            };
            return steps.extend(assignment.stores.iter().map(store));
        }
        Instruction::Call(call) => return steps.push(Step::Call { call: call as Index }),
        Instruction::Unary { operation, to, from } => {
            (to, Step::Unary { operation, to: 0, from: renamed(from) })
        }
        Instruction::Binary { operation, to, left, right } => {
            (to, Step::Binary { operation, to: 0, left: renamed(left), right: renamed(right) })
        }
        Instruction::Select { to, condition, then, otherwise } => (
            to,
            Step::Select {
                to: 0,
                condition: renamed(condition),
                then: renamed(then),
                otherwise: renamed(otherwise),
            },
        ),
        Instruction::Lookup { key: operand, .. }
        | Instruction::Lies { key: operand, .. }
        | Instruction::Remark { key: operand, .. }
        | Instruction::Choose { from: operand, .. }
        | Instruction::Gather { from: operand, .. }
        | Instruction::Reduce { to: operand, .. }
        | Instruction::RowNumber { to: operand, .. } => {
            return steps.push(Step::Other { instruction: number as Index, operand: renamed(operand) });
        }
    };
    if repeats.is_new(to, format!("{step:?}")) {
        let mut step = step;
        if let Step::Unary { to: target, .. }
        | Step::Binary { to: target, .. }
        | Step::Select { to: target, .. } = &mut step
        {
            *target = to as Index;
        }
        steps.push(step);
    }
}

/// A short branch of plain arithmetic is computed whether taken or not, and then serves its repeats too.
fn cheaper_than_a_jump(branch: &[Instruction]) -> bool {
    let plain = |instruction: &Instruction| match instruction {
        Instruction::Unary { operation, .. } => !matches!(operation, Unary::Exp | Unary::Ln | Unary::Floor),
        Instruction::Binary { operation, .. } => {
            !matches!(operation, Binary::Power | Binary::Round | Binary::Student)
        }
        _ => false,
    };
    branch.len() <= 2 && branch.iter().all(plain)
}

/// Whether it gave a warning.
fn other(
    procedure: &Procedure,
    instruction: &Instruction,
    operand: f64,
    registers: &mut [f64],
) -> Option<bool> {
    match *instruction {
        _ if !operand.is_finite() => return None,
        Instruction::Lookup { to, table, column, .. } => {
            registers[to] = procedure.tables[table].value(operand, column)
        }
        Instruction::Lies { to, table, position, .. } => {
            registers[to] = f64::from(procedure.tables[table].position(operand) == position)
        }
        Instruction::Choose { to, ref choices, .. } => {
            registers[to] = choices.iter().position(|&choice| f64::from(choice) == operand)? as f64
        }
        Instruction::Remark { .. } => return Some(true),
        _ => return None,
    }
    Some(false)
}

/// Whether the kernel gave a warning.
#[inline]
pub fn call_kernel(call: &Call, from: &[Register], registers: &mut [f64]) -> Option<bool> {
    // Clearing room for the largest signature would cost as much as a small kernel does.
    match (from.len(), call.results.len()) {
        (..=3, 1) => call_within::<3, 1>(call, from, registers),
        (..=5, ..=2) => call_within::<5, 2>(call, from, registers),
        _ => call_within::<MAX_PARAMETERS, MAX_RESULTS>(call, from, registers),
    }
}

fn call_within<const PARAMETERS: usize, const RESULTS: usize>(
    call: &Call,
    from: &[Register],
    registers: &mut [f64],
) -> Option<bool> {
    let (mut arguments, mut results, mut status) = ([Argument::default(); PARAMETERS], [0.0; RESULTS], [0]);
    for (argument, &register) in arguments.iter_mut().zip(from) {
        argument.values = std::slice::from_ref(Some(&registers[register]).filter(|value| value.is_finite())?);
    }
    let mut columns = results.each_mut().map(std::slice::from_mut);
    call.kernel.call(1, &arguments[..from.len()], &mut columns[..call.results.len()], &mut status).ok()?;
    for (&register, &result) in call.results.iter().zip(&results) {
        registers[register] = Some(result).filter(|result| result.is_finite())?;
    }
    match status[0].checked_sub(1) {
        None => Some(false),
        Some(reason) => call.kernel.reasons.get(reason as usize)?.warning.then_some(true),
    }
}
