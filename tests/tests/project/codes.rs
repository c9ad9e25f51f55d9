//! Callers match on the codes of messages, and statuses follow from their kinds, so neither may change unseen.

use std::collections::BTreeMap;
use std::fs;

use poverka_plugin_host::Plugin;
use poverka_tests::tools::repository;

use crate::files;

/// The code and kind of each message in the `messages!` blocks of a source file.
fn declared(source: &str) -> Vec<(&str, &str)> {
    let mut found = Vec::new();
    for block in source.split("messages! {\n").skip(1) {
        for line in block.lines().map(str::trim).take_while(|line| *line != "}") {
            if let Some((code, rest)) = line.split_once('(').filter(|own| !own.0.contains(['"', ' ', '/'])) {
                let kind = rest.split_once(')').unwrap().1.strip_prefix(": ");
                found.push((code, kind.map_or("", |kind| kind.split(' ').next().unwrap())));
            }
        }
    }
    found
}

fn codes() -> BTreeMap<String, String> {
    let mut codes = BTreeMap::new();
    for path in files(repository(), "rs").iter().filter(|path| !path.starts_with(repository().join("tests")))
    {
        for (code, kind) in declared(&fs::read_to_string(path).unwrap()) {
            let earlier = codes.insert(code.to_owned(), kind.to_owned());
            assert!(earlier.is_none(), "`{code}` is declared again in {}", path.display());
        }
    }
    for plugin in [poverka_petroleum::plugin(), poverka_gas::plugin()].map(|own| Plugin::linked(own).unwrap())
    {
        let reasons = plugin.kernels.iter().flat_map(|kernel| kernel.reasons.iter());
        codes.extend(reasons.map(|reason| (format!("{}.{}", plugin.name, reason.code), String::new())));
    }
    codes
}

#[test]
fn every_code_is_listed_with_its_kind() {
    let lines: Vec<String> =
        codes().iter().map(|(code, kind)| format!("{code} {kind}").trim_end().to_owned()).collect();
    insta::assert_snapshot!(lines.join("\n"));
}

#[test]
fn no_code_of_the_first_release_is_gone() {
    let (codes, released) =
        (codes(), fs::read_to_string(repository().join("tests/release-1/codes.txt")).unwrap());
    assert_eq!(Vec::from_iter(released.lines().filter(|code| !codes.contains_key(*code))), [""; 0]);
}

#[test]
fn a_declaration_is_found_however_it_is_laid_out() {
    let source = "a(b)\nmessages! {\n    utf8(a): BadCall\n    \"x (y)\" \"z\"\n    hint \"h(i)\" \"j\";\n    b() \"x\" \"y\";\n}\nc()";
    assert_eq!(declared(source), [("utf8", "BadCall"), ("b", "")]);
}
