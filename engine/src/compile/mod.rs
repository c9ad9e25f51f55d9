//! From declarations to a program: resolve names, order by dependence, check types, emit.

mod calls;
mod definitions;
mod emit;
mod emit_calls;
mod expression;
mod resolve;
mod schedule;

use poverka_foundation::Errors;

pub(crate) use self::calls::is_built_in;
use crate::library::Library;
use crate::procedure::Procedure;

/// Fills in `procedure.program` and the types of computed quantities. `broken` names were already reported.
pub(crate) fn compile(procedure: &mut Procedure, library: &Library, broken: &[String], errors: &mut Errors) {
    let definitions = definitions::collect(procedure, library, broken, errors);
    for read in definitions.iter().flat_map(|own| own.guard.iter().chain([&own.value])) {
        read.for_each_quantity(&mut |quantity| procedure.quantities[quantity].is_read = true);
    }
    let order = schedule::order(procedure, &definitions, errors);
    procedure.program = emit::program(procedure, library, &definitions, &order, errors);
    errors.clause = None;
}
