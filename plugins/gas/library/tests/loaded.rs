//! The library answers as the linked plugin does.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};

use poverka_plugin_host::{Argument, Plugin};

fn answer(plugin: &Plugin) -> [[f64; 1]; 3] {
    let arguments = [
        Argument { values: &[6.0], offsets: &[] },
        Argument { values: &[293.15], offsets: &[] },
        Argument { values: &[0.0, 3.0], offsets: &[0, 2] },
        Argument { values: &[90.0, 10.0], offsets: &[0, 2] },
    ];
    let (mut results, mut status) = ([[0.0]; 3], [0]);
    let mut columns = results.each_mut().map(|column| &mut column[..]);
    plugin.kernels[0].call(1, &arguments, &mut columns, &mut status).unwrap();
    assert_eq!(status, [0]);
    results
}

#[test]
fn loaded_and_linked_give_the_same_bits() {
    let path = std::env::current_exe().unwrap().with_file_name(format!("{DLL_PREFIX}gas{DLL_SUFFIX}"));
    let loaded = Plugin::load(&path).unwrap();
    assert_eq!(loaded.name, "gas");
    assert_eq!(answer(&loaded), answer(&Plugin::linked(poverka_gas::plugin()).unwrap()));
}
