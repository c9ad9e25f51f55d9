//! Columns in bulk.

use std::ffi::CStr;
use std::fs;
use std::ptr::{null, null_mut};

use poverka::*;

use crate::support::{Answer, Engine, c, call};

const PROCEDURE: &str = "
id: test
version: 1.0.0
document: Test
judged_when: given(limit)
inputs:
  x: {min: 0}
  how: {one_of: [twice, thrice], default: twice}
  limit: {optional: true}
steps:
  - y: {formula: 'if(how == \"twice\", 2, 3) * x'}
checks:
  - {id: limit, needs: limit, value: y, at_most: limit}
  - {id: round, holds: x != 7, on_failure: warn}
";

struct Batch(*mut PoverkaBatch);

impl Batch {
    /// The engine is closed at once: a batch must outlive it.
    fn open(output: &CStr) -> (Answer, Self) {
        let (engine, folder, mut batch) =
            (Engine::open(), tempfile::tempdir().unwrap(), std::ptr::dangling_mut());
        let path = folder.path().join("test.yaml");
        fs::write(&path, PROCEDURE).unwrap();
        let (path, inputs) = (c(path.display()), [c"x", c"how", c"limit"].map(CStr::as_ptr));
        let answer = call!(poverka_batch_open(
            engine.0,
            path.as_ptr(),
            inputs.as_ptr(),
            3,
            &output.as_ptr(),
            1,
            &mut batch
        ));
        (answer, Self(batch))
    }

    fn run(&self, rows: usize, inputs: &[(*const f64, usize)], y: *mut f64, status: *mut i32) -> Answer {
        let (columns, lengths): (Vec<_>, Vec<_>) = inputs.iter().copied().unzip();
        call!(poverka_batch_run(
            self.0,
            rows,
            columns.as_ptr(),
            lengths.as_ptr(),
            inputs.len(),
            &y,
            1,
            status
        ))
    }
}

impl Drop for Batch {
    fn drop(&mut self) {
        // SAFETY: the batch is live or null, and this is its last use.
        unsafe { poverka_batch_close(self.0) }
    }
}

#[test]
fn each_row_has_its_figure_and_status_even_in_place() {
    const ROWS: usize = 2051;
    let (batch, mut thrice) = (Batch::open(c"y").1, 0.0);
    call!(poverka_batch_choice(batch.0, 1, c"thrice".as_ptr(), &mut thrice)).assert(POVERKA_OK, "");
    let mut column = Vec::from_iter((0..ROWS).map(|row| if row == 1500 { -1.0 } else { row as f64 }));
    let (x, mut status) = (column.as_mut_ptr(), vec![-1; ROWS]);
    batch.run(ROWS, &[(x, ROWS), (&thrice, 1), (&3000.0, 1)], x, status.as_mut_ptr()).assert(POVERKA_OK, "");
    for (row, (y, status)) in column.into_iter().zip(status).enumerate() {
        let expected = match row {
            7 => POVERKA_ROW_PASS | POVERKA_ROW_WARNED,
            1500 => POVERKA_ROW_UNUSABLE,
            ..=1000 => POVERKA_ROW_PASS,
            _ => POVERKA_ROW_FAIL,
        };
        assert_eq!(status, expected, "row {row}");
        assert!(if row == 1500 { y.is_nan() } else { y == 3.0 * row as f64 }, "row {row}");
    }

    let (mut y, mut status) = (0.0, -1);
    batch.run(1, &[(&4.0, 1), (&f64::NAN, 1), (&f64::NAN, 1)], &mut y, &mut status).assert(POVERKA_OK, "");
    assert_eq!((y, status), (8.0, POVERKA_ROW_DONE));
    let explain = |x: f64| call!(poverka_batch_explain(batch.0, [x, thrice, 3000.0].as_ptr(), 3));
    explain(-1.0).assert(POVERKA_UNUSABLE, "input_out_of_range");
    assert!(explain(7.0).english.starts_with("warning[") && explain(7.0).json["values"]["y"] == 21);
}

#[test]
fn a_wrong_call_writes_nothing() {
    let (answer, none) = Batch::open(c"z");
    assert!(answer.status == POVERKA_UNUSABLE && none.0.is_null(), "{answer:?}");
    let (batch, mut y, mut status) = (Batch::open(c"y").1, [5.0; 3], [5; 3]);
    let (to, states, one) = (y.as_mut_ptr(), status.as_mut_ptr(), (std::ptr::from_ref(&1.0), 1));
    for (answer, code) in [
        (none.run(3, &[one; 3], to, states), "call_null"),
        (batch.run(3, &[one; 3], null_mut(), states), "call_null"),
        (batch.run(3, &[one; 3], to, null_mut()), "call_null"),
        (batch.run(3, &[one, one, (null(), 3)], to, states), "call_null"),
        (batch.run(3, &[one; 2], to, states), "call_wrong_count"),
        (batch.run(3, &[one, one, (to, 2)], to, states), "call_wrong_count"),
        (batch.run(usize::MAX, &[one; 3], to, states), "call_too_large"),
        (call!(poverka_batch_explain(batch.0, to, 2)), "call_wrong_count"),
        (call!(poverka_batch_explain(batch.0, null(), 3)), "call_null"),
        (call!(poverka_batch_choice(batch.0, 1, c"twice".as_ptr(), null_mut())), "call_null"),
        (call!(poverka_batch_open(null(), null(), null(), 1, null(), 0, &mut null_mut())), "call_null"),
    ] {
        answer.assert(POVERKA_BAD_CALL, code);
    }
    batch.run(0, &[(null(), 0); 3], null_mut(), null_mut()).assert(POVERKA_OK, "");
    assert_eq!((y, status), ([5.0; 3], [5; 3]));
}

#[test]
fn an_unknown_choice_does_not_become_the_default() {
    let (batch, mut choice, mut y, mut status) = (Batch::open(c"y").1, 0.0, 0.0, -1);
    for (input, name) in [(1, c"once"), (0, c"twice"), (usize::MAX, c"twice")] {
        call!(poverka_batch_choice(batch.0, input, name.as_ptr(), &mut choice))
            .assert(POVERKA_BAD_CALL, "call_choice_unknown");
    }
    batch.run(1, &[(&4.0, 1), (&choice, 1), (&9.0, 1)], &mut y, &mut status).assert(POVERKA_OK, "");
    assert!(status == POVERKA_ROW_UNUSABLE && y.is_nan());
}
