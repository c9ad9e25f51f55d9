//! Orders quantities so that each follows those that it reads, and reports cycles.

use poverka_foundation::Errors;

use super::definitions::Definition;
use crate::message::procedure;
use crate::procedure::{Origin, Procedure, QuantityId, VERDICT};

#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Unseen,
    Open,
    Done,
}

pub fn order(procedure: &Procedure, definitions: &[Definition], errors: &mut Errors) -> Vec<QuantityId> {
    let mut reads: Vec<Vec<QuantityId>> = (procedure.quantities.iter())
        .map(|quantity| match quantity.origin {
            Origin::KernelResult { step } => vec![step],
            _ => Vec::new(),
        })
        .collect();
    for definition in definitions {
        for expression in definition.guard.iter().chain([&definition.value]) {
            expression.for_each_quantity(&mut |read| reads[definition.quantity].push(read));
        }
    }
    let (mut marks, mut order) = (vec![Mark::Unseen; reads.len()], Vec::new());
    // The verdict is the first quantity; starting after it keeps the steps in the order in which they are written.
    for root in procedure.quantities.keys().skip(1).chain([VERDICT]) {
        // An explicit stack, since a chain of steps may be of any length.
        let mut path = if marks[root] == Mark::Unseen { vec![root] } else { Vec::new() };
        while let Some(&quantity) = path.last() {
            marks[quantity] = Mark::Open;
            match reads[quantity].pop().map(|read| (read, marks[read])) {
                Some((read, Mark::Unseen)) => path.push(read),
                Some((read, Mark::Open)) => report_cycle(procedure, &path, read, errors),
                Some((_, Mark::Done)) => {}
                None => {
                    marks[quantity] = Mark::Done;
                    order.extend(path.pop());
                }
            }
        }
    }
    order
}

fn report_cycle(procedure: &Procedure, path: &[QuantityId], again: QuantityId, errors: &mut Errors) {
    let cycle = path.iter().skip_while(|&&quantity| quantity != again).take(20);
    let mut names: Vec<&str> = cycle.map(|&quantity| procedure.quantities[quantity].name.as_str()).collect();
    names.dedup();
    names.push(&procedure.quantities[again].name);
    let step = procedure.steps.iter().find(|step| step.quantity == again);
    errors.clause = step.and_then(|step| step.description.clause.clone());
    errors.add(&procedure.quantities[again].place, procedure::step_cycle(&names.join(" → ")));
}
