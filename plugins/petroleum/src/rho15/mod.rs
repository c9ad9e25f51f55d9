//! The density at 15 °C and 0 MPa.
//!
//! `row` defines the answer. `block` reaches the same bits faster for ordinary rows, and hands
//! the others back to `row`.

mod block;
mod row;

use poverka_plugin::Call;
pub(crate) use row::REASONS;
use row::Row;

use crate::Width;

/// Enough independent vectors to hide the latency of a cycle.
const BLOCK: usize = 32;
const SMALL_BLOCK: usize = 8;

struct Outputs<'a> {
    rho15: &'a mut [f64],
    beta15: &'a mut [f64],
    status: &'a mut [u32],
}

impl Outputs<'_> {
    #[inline(always)]
    fn set(&mut self, row: usize, answer: (f64, f64, u32)) {
        (self.rho15[row], self.beta15[row], self.status[row]) = answer;
    }
}

pub(crate) fn run(width: Width, call: Call<'_>) {
    let rows = call.rows();
    let columns = [0, 1, 2, 3, 4].map(|index| call.column(index));
    let ([rho15, beta15], status) = call.outputs();
    let mut outputs = Outputs { rho15, beta15, status };
    if rows == 1 {
        let [product, rho, t, p, tolerance] = columns.map(|column| column[0]);
        return outputs.set(0, Row { product, rho, t, p, tolerance }.answer(None));
    }
    many_rows(width, columns, outputs);
}

/// Out of line, so that a call for one row does not set up its frame.
#[inline(never)]
fn many_rows(width: Width, columns: [&[f64]; 5], mut outputs: Outputs<'_>) {
    let rows = outputs.status.len();
    let split = if rows % BLOCK <= SMALL_BLOCK { rows - rows % BLOCK } else { rows };
    width.run(
        #[inline(always)]
        || {
            block::run::<BLOCK>(columns, 0..split, &mut outputs);
            block::run::<SMALL_BLOCK>(columns, split..rows, &mut outputs);
        },
    );
}
