//! Rust kernels, made with the SDK and called through the host.

#![forbid(unsafe_code)]

use poverka_plugin::{Call, Kernel, Parameter, Reason};
use poverka_plugin_host::{Argument, CallError, Linked, LoadError, Plugin};

const TOTAL: Kernel = Kernel {
    name: "total",
    parameters: &[Parameter::choice("sign", &["plus", "minus"]), Parameter::number("x").list()],
    results: &["total"],
    reasons: &[Reason::warning("empty", "nothing to add", "нечего складывать")],
    run: total,
};
const PANICS: Kernel = Kernel { name: "panics", run: |_| panic!("a bug in a kernel"), ..TOTAL };
const MISREADS: Kernel = Kernel { name: "misreads", run: |call| _ = call.column(1), ..TOTAL };
const OVERREACHES: Kernel = Kernel { name: "overreaches", run: |call| _ = call.outputs::<2>(), ..TOTAL };

fn total(call: Call<'_>) {
    let (sign, x) = (call.column(0), call.lists(1));
    let ([total], status) = call.outputs();
    for row in 0..total.len() {
        total[row] = [1.0, -1.0][sign[row] as usize] * x.row(row).iter().sum::<f64>();
        status[row] = u32::from(x.row(row).is_empty());
    }
}

poverka_plugin::plugin!(name: "sums", version: "2", kernels: [TOTAL, PANICS, MISREADS, OVERREACHES]);

fn kernel(index: usize) -> poverka_plugin_host::Kernel {
    Plugin::linked(plugin()).unwrap().kernels.remove(index)
}

const SIGNS: Argument<'_> = Argument { values: &[0.0, 0.0, 1.0], offsets: &[] };
const LISTS: Argument<'_> = Argument { values: &[99.0, 1.0, 2.0, 4.0, 99.0], offsets: &[1, 3, 3, 4] };

fn call(
    kernel: &poverka_plugin_host::Kernel,
    arguments: &[Argument<'_>],
) -> Result<([f64; 3], [u32; 3]), CallError> {
    let (mut total, mut status) = ([0.0; 3], [0; 3]);
    kernel.call(3, arguments, &mut [&mut total], &mut status).map(|()| (total, status))
}

#[test]
fn choices_lists_and_warnings_cross_the_abi() {
    let kernel = kernel(0);
    assert_eq!(kernel.parameters[0].choices, ["plus", "minus"]);
    assert_eq!([kernel.parameters[0].list, kernel.parameters[1].list], [false, true]);
    assert!(kernel.reasons[0].warning);
    let on_another_thread = std::thread::scope(|scope| scope.spawn(|| call(&kernel, &[SIGNS, LISTS])).join());
    assert_eq!(on_another_thread.unwrap(), Ok(([3.0, 0.0, -4.0], [0, 1, 0])));
}

#[test]
fn a_panic_fails_the_call_and_nothing_else() {
    for index in 1..=3 {
        assert_eq!(call(&kernel(index), &[SIGNS, LISTS]), Err(CallError::Panicked));
    }
    assert!(call(&kernel(0), &[SIGNS, LISTS]).is_ok());
}

#[test]
fn no_rows_call_no_kernel() {
    let arguments = [Argument::default(), Argument { values: &[], offsets: &[0] }];
    assert_eq!(kernel(1).call(0, &arguments, &mut [&mut []], &mut []), Ok(()));
}

#[test]
fn columns_that_do_not_fit_are_refused() {
    let kernel = kernel(0);
    let signs = |values| [Argument { values, offsets: &[] }, LISTS];
    let lists = |offsets| [SIGNS, Argument { offsets, ..LISTS }];
    for arguments in [
        &[SIGNS][..],
        &[Argument { offsets: &[0, 1, 2, 3], ..SIGNS }, LISTS],
        &signs(&[0.0, 0.0]),
        &signs(&[0.0, 0.0, 2.0]),
        &signs(&[0.0, -1.0, 0.0]),
        &signs(&[0.5, 0.0, 0.0]),
        &signs(&[f64::NAN, 0.0, 0.0]),
        &lists(&[]),
        &lists(&[0, 1, 2]),
        &lists(&[0, 2, 1, 3]),
        &lists(&[0, 1, 2, 6]),
    ] {
        assert_eq!(call(&kernel, arguments), Err(CallError::BadArguments), "{arguments:?}");
    }
    let refused = Err(CallError::BadArguments);
    assert_eq!(kernel.call(3, &[SIGNS, LISTS], &mut [], &mut [0; 3]), refused);
    assert_eq!(kernel.call(3, &[SIGNS, LISTS], &mut [&mut [0.0; 2]], &mut [0; 3]), refused);
    assert_eq!(kernel.call(3, &[SIGNS, LISTS], &mut [&mut [0.0; 3]], &mut [0; 2]), refused);
}

#[test]
fn changing_the_public_signature_does_not_loosen_the_checks() {
    let mut kernel = kernel(0);
    kernel.parameters.pop();
    assert_eq!(call(&kernel, &[SIGNS]), Err(CallError::BadArguments));
}

#[test]
fn a_linked_descriptor_is_checked_too() {
    let linked = Linked::new("sums", "2", &[Kernel { name: "to\0tal", ..TOTAL }]);
    assert_eq!(Plugin::linked(linked).unwrap_err(), LoadError::Malformed { field: "kernels[0].name".into() });
}
