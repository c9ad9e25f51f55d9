//! Dependencies run one way: among the crates, and among the modules of the engine.

use std::collections::BTreeSet;
use std::fs;

use poverka_tests::tools::repository;

use crate::files;

/// Each may use only those before it.
const MODULES: &str = "message statistics value operation formula shelf procedure library compile units load machine outcome job \
    engine fragment lint examples trace batch bulk";

#[test]
fn no_module_of_the_engine_uses_one_above_it() {
    let (root, order) = (repository().join("engine/src"), Vec::from_iter(MODULES.split_whitespace()));
    let rank = |module: &str| {
        order.iter().position(|own| *own == module).unwrap_or_else(|| panic!("`{module}` has no place"))
    };
    let mut upwards = Vec::new();
    // The test of allocations needs a whole engine.
    for path in files(&root, "rs")
        .iter()
        .filter(|path| !path.ends_with("lib.rs") && !path.ends_with("job/allocation.rs"))
    {
        let own = path
            .strip_prefix(&root)
            .unwrap()
            .iter()
            .next()
            .unwrap()
            .to_str()
            .unwrap()
            .trim_end_matches(".rs");
        for after in fs::read_to_string(path).unwrap().split("crate::").skip(1) {
            let used = after.split(|letter: char| !letter.is_alphanumeric() && letter != '_').next().unwrap();
            upwards.extend((rank(used) > rank(own)).then(|| format!("{} uses {used}", path.display())));
        }
    }
    assert_eq!(upwards, [""; 0]);
}

/// Our own crates that a program or library links.
fn linked(folder: &str) -> BTreeSet<String> {
    let (workspace, manifest) = ["Cargo.toml".to_owned(), format!("{folder}/Cargo.toml")]
        .map(|path| fs::read_to_string(repository().join(path)).unwrap())
        .into();
    let section = manifest.split("[dependencies]").nth(1).unwrap_or("").split("\n[").next().unwrap();
    let names = section.lines().filter_map(|line| line.strip_prefix("poverka-")?.split('.').next());
    let with_its_own = |name: &str| {
        let path = workspace
            .split(&format!("poverka-{name} = {{ path = \""))
            .nth(1)
            .unwrap()
            .split('"')
            .next()
            .unwrap();
        linked(path).into_iter().chain([name.to_owned()])
    };
    names.flat_map(with_its_own).collect()
}

#[test]
fn storage_and_reading_know_nothing_of_the_calculation() {
    let of = |folder| Vec::from_iter(linked(folder)).join(" ");
    assert_eq!(of("base/foundation"), "");
    assert_eq!(of("base/tables"), "foundation");
    assert_eq!(of("station/archive"), "foundation");
    assert_eq!(of("station/devices"), "archive foundation tables");
}

#[test]
fn the_c_library_links_no_renderer_or_database() {
    let linked = Vec::from_iter(linked("ffi")).join(" ");
    assert_eq!(linked, "engine foundation gas integrity petroleum plugin plugin-host procedures tables");
}
