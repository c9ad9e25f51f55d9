//! Follows the Russian guide in an empty folder. The first line of each fenced block says what to do with it:
//!
//! - `console`, perhaps with `status=N`: run each `$` line, and expect the text below it; `…` stands for anything;
//! - `LANGUAGE file=NAME`: write the file; `diff file=NAME`: edit it;
//! - `yaml fill=NAME`: put these values into the blanks of the file.

use std::fs;
use std::path::{Path, PathBuf};

use crate::support::Desk;

const PAGES: [&str; 4] = ["README.md", "install.md", "protocol.md", "new-station.md"];

fn page(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/ru").join(name)
}

fn line_matches(shown: &str, line: &str) -> bool {
    let Some((start, rest)) = shown.split_once('…') else { return shown == line };
    line.strip_prefix(start).is_some_and(|line| {
        (0..=line.len()).filter_map(|at| line.get(at..)).any(|line| line_matches(rest, line))
    })
}

fn lines_match(shown: &[&str], lines: &[&str]) -> bool {
    match shown {
        [] => lines.is_empty(),
        ["…", rest @ ..] => (0..=lines.len()).any(|skipped| lines_match(rest, &lines[skipped..])),
        [first, rest @ ..] => {
            lines.first().is_some_and(|line| line_matches(first, line)) && lines_match(rest, &lines[1..])
        }
    }
}

fn run(desk: &Desk, block: &[&str], status: i32) {
    for session in block.chunk_by(|_, next| !next.starts_with("$ ")) {
        let command = session[0].strip_prefix("$ poverka ").expect("a poverka command");
        let reply = desk.poverka_in(&[("LANG", "ru_RU.UTF-8")], command);
        let text = reply.err + &reply.out;
        let lines: Vec<&str> = text.lines().collect();
        assert!(lines_match(&session[1..], &lines), "shown:\n{}\n\nprinted:\n{text}", session.join("\n"));
        assert_eq!(reply.status, status, "{command}");
    }
}

fn rewrite(desk: &Desk, name: &str, change: impl FnOnce(&mut Vec<String>)) {
    let mut lines = String::from_utf8(desk.read(name)).unwrap().lines().map(str::to_owned).collect();
    change(&mut lines);
    desk.write(name, lines.join("\n") + "\n");
}

fn fill(lines: &mut [String], block: &[&str]) {
    for filled in block.iter().filter(|line| line.starts_with(' ')) {
        let blank = format!("{}: ", filled.split_once(": ").unwrap().0);
        let line = lines.iter_mut().find(|line| **line == blank);
        *line.unwrap_or_else(|| panic!("no blank for `{filled}`")) = (*filled).to_owned();
    }
}

fn edit(lines: &mut Vec<String>, block: &[&str]) {
    let without = |sign| block.iter().filter(move |line| !line.starts_with(sign)).map(|line| &line[1..]);
    let old: Vec<&str> = without('+').collect();
    let is_old = |own: &[String]| old.iter().zip(own).all(|(shown, line)| line_matches(shown, line));
    let start = lines.windows(old.len()).position(is_old).unwrap_or_else(|| panic!("no lines {old:?}"));
    lines.splice(start..start + old.len(), without('-').map(str::to_owned));
}

#[test]
fn the_guide_works_as_written() {
    let desk = Desk::with_limit(4);
    ["test.yaml", "runs.csv", "job.yaml"].iter().for_each(|name| fs::remove_file(desk.path(name)).unwrap());
    for name in PAGES {
        for fenced in fs::read_to_string(page(name)).unwrap().split("\n```").skip(1).step_by(2) {
            let lines: Vec<&str> = fenced.lines().collect();
            let (words, block): (Vec<&str>, _) = (lines[0].split([' ', '=']).collect(), &lines[1..]);
            match words[..] {
                ["console"] => run(&desk, block, 0),
                ["console", "status", status] => run(&desk, block, status.parse().unwrap()),
                ["yaml", "fill", file] => rewrite(&desk, file, |lines| fill(lines, block)),
                ["diff", "file", file] => rewrite(&desk, file, |lines| edit(lines, block)),
                [_, "file", file] => {
                    fs::create_dir_all(desk.path(file).parent().unwrap()).unwrap();
                    desk.write(file, block.join("\n") + "\n");
                }
                _ => panic!("{name} has a block that is not tested: {}", lines[0]),
            }
        }
    }
    assert!(desk.read("протокол-14.pdf").starts_with(b"%PDF"));
    assert!(desk.path("сикн-42.snapshots/первый.protocol.txt").exists());
}

#[test]
fn a_shown_output_must_be_the_printed_one() {
    assert!(lines_match(&["…", "δ … 0,092", "…"], &["a", "δ = 0,092"]));
    assert!(!lines_match(&["…", "δ … 0,092", "…"], &["a", "δ = 0,0921"]));
    assert!(!lines_match(&["a"], &["a", "b"]) && !lines_match(&["a", "b"], &["a"]));
}
