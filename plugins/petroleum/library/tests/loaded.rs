//! The library answers as the linked plugin does.

#[path = "../../tests/support/mod.rs"]
mod support;

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};

use poverka_plugin_host::Plugin;
use support::{answers, sample};

#[test]
fn loaded_and_linked_give_the_same_bits() {
    let path = std::env::current_exe().unwrap().with_file_name(format!("{DLL_PREFIX}petroleum{DLL_SUFFIX}"));
    let loaded = Plugin::load(&path).unwrap();
    let linked = Plugin::linked(poverka_petroleum::plugin()).unwrap();
    assert_eq!((loaded.name.as_str(), &loaded.version), ("petroleum", &linked.version));
    assert_eq!(loaded.kernels.len(), 6);
    for (loaded, linked) in loaded.kernels.iter().zip(&linked.kernels) {
        assert_eq!((&loaded.parameters, &loaded.reasons), (&linked.parameters, &linked.reasons));
        let rows = sample(linked, 2000);
        assert!(answers(loaded, &rows) == answers(linked, &rows), "{}", linked.name);
    }
}
