//! A row's answer depends on that row alone. Only `--release` vectorises, so run these there too.

mod support;

use poverka_petroleum::{Width, plugin_up_to};
use poverka_plugin_host::Plugin;
use support::{answers, kernel, sample};

#[test]
fn width_batch_size_and_position_change_no_bit() {
    for scalar in Plugin::linked(plugin_up_to(Width::Baseline)).unwrap().kernels {
        let mut rows = sample(&scalar, 1500);
        // Some blocks with one product only, which take a shorter path.
        rows[..500].sort_by(|a, b| a[0].total_cmp(&b[0]));
        // And some of liquids that are not light, which take another.
        for row in &mut rows[100..700] {
            let densities = row.iter_mut().zip(&scalar.parameters).filter(|cell| cell.1.name == "rho");
            densities.for_each(|(rho, _)| *rho = 800.0 + rho.abs() % 300.0);
        }
        let alone: Vec<_> = rows.chunks(1).flat_map(|row| answers(&scalar, row)).collect();
        for width in Width::ALL {
            let plugin = Plugin::linked(plugin_up_to(width)).unwrap();
            let kernel = kernel(&plugin, &scalar.name);
            for size in [1, 2, 7, 8, 9, 25, 32, 33, 67, 1500] {
                let batched: Vec<_> = rows.chunks(size).flat_map(|rows| answers(kernel, rows)).collect();
                assert!(batched == alone, "{} with {width:?} in batches of {size}", kernel.name);
            }
        }
    }
}

#[test]
fn a_row_is_an_error_or_has_finite_results() {
    for kernel in Plugin::linked(poverka_petroleum::plugin()).unwrap().kernels {
        let rows = sample(&kernel, 5000);
        for (row, (results, status)) in rows.iter().zip(answers(&kernel, &rows)) {
            let valid = status == 0 || kernel.reasons[status as usize - 1].warning;
            let finite = results.iter().all(|&bits| f64::from_bits(bits).is_finite());
            assert_eq!(valid, finite, "{}{row:?}", kernel.name);
        }
    }
}

/// This pins the bits, not their truth: if it fails, a platform differs or the version must change.
#[test]
fn the_bits_are_those_of_this_version() {
    let plugin = Plugin::linked(poverka_petroleum::plugin()).unwrap();
    let mut hash = 0u64;
    for kernel in &plugin.kernels {
        for (results, _) in answers(kernel, &sample(kernel, 2000)) {
            for bits in results.into_iter().filter(|&bits| f64::from_bits(bits).is_finite()) {
                hash = (hash.rotate_left(5) ^ bits).wrapping_mul(0x0100_0000_01b3);
            }
        }
    }
    assert_eq!((plugin.version.as_str(), hash), ("1.0.0", 0x43ba_5f42_01e7_54ac));
}
