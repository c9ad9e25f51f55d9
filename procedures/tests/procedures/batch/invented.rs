//! Procedures made up at random, which try the ways in which conditions, blanks and faults can meet.

use std::sync::Arc;

use poverka_engine::Engine;
use poverka_engine::procedure::Procedure;
use poverka_foundation::Source;
use proptest::prelude::RngExt;
use proptest::test_runner::TestRng;

use super::{Span, assert_agrees, random, rows};

pub const STEPS: [&str; 5] = ["a", "b", "c", "d", "e"];

/// `POVERKA_INVENTED` asks for a longer search.
pub fn count(usual: usize) -> usize {
    std::env::var("POVERKA_INVENTED").map_or(usual, |count| count.parse().unwrap())
}

struct Inventor<'a> {
    random: &'a mut TestRng,
    names: Vec<&'static str>,
    tables: bool,
}

impl Inventor<'_> {
    fn one_of(&mut self, forms: &[&str], depth: u32) -> String {
        let form = forms[self.random.random_range(0..forms.len())];
        let part = |sign: char| match sign {
            '#' => self.number(depth.saturating_sub(1)),
            '?' => self.condition(depth.saturating_sub(1)),
            '$' => self.names[self.random.random_range(0..self.names.len())].to_owned(),
            other => other.to_string(),
        };
        form.chars().map(part).collect()
    }

    #[rustfmt::skip]
    fn number(&mut self, depth: u32) -> String {
        let forms: &[&str] = match self.random.random_range(0..8) {
            _ if depth == 0 => &["$", "$", "$", "x", "0", "1", "2.5"],
            0 if self.tables => &[
                "mean(x + #)", "sum(x * $, where(?))", "max(x - #)", "at_min($ + n, x)", "stdev(x)", "count(runs)",
            ],
            _ => &[
                "(# + #)", "(# - #)", "(# * #)", "(# / #)", "(-#)", "if(?, #, #)", "if(?, #, #)", "if(?, 1, 0)",
                "sqrt(#)", "min(#, #)", "curve(#)", "gaps(#)", "$", "ctl(0.001, #)", "cpl(850, 20, $ / 20)",
            ],
        };
        self.one_of(forms, depth)
    }

    fn condition(&mut self, depth: u32) -> String {
        let forms: &[&str] = match self.random.random_range(0..8) {
            _ if depth == 0 => {
                &["flag", "given($)", "x > 5", "x < 9.97", "n == 3", "$ > 0", "kind == \"two\""]
            }
            0 if self.tables => &["any(x > #)", "all(x < 20 && ?)"],
            _ => &["(? && ?)", "(? || ?)", "not(?)", "# < #", "# >= #", "# == #", "given($)", "flag"],
        };
        self.one_of(forms, depth)
    }
}

/// With `tables`, `x`, `n` and `y` are columns, and the steps are on the runs.
pub fn procedure(engine: &Engine, random: &mut TestRng, tables: bool) -> Arc<Procedure> {
    let (columns, each) =
        ("x: {max: 10}, n: {type: integer, min: 0, default: 3}, y: {optional: true}", "each: runs, ");
    let (columns, each) = match tables {
        true => (format!("runs: {{columns: {{{columns}, point: {{}}}}}}"), each),
        false => (columns.to_owned(), ""),
    };
    loop {
        let mut text = format!(
            "id: invented\nversion: 1.0.0\ndocument: none\n\
             inputs: {{{columns}, flag: {{type: boolean, default: false}}, kind: {{one_of: [one, two], when: flag}}, \
             never: {{optional: true}}}}\n\
             tables:\n  \
             curve: {{match: interpolate, below: {{formula: key * 2, note: doubled}}, above: nearest, rows: {{1: 1, 9: 3}}}}\n  \
             gaps: {{match: range, below: absent, above: error, rows: [[0, 4, 1], [4, 50, 2]]}}\n"
        );
        text += if tables { "levels: {points: {group: runs, by: point}}\nsteps:\n" } else { "steps:\n" };
        let mut inventor =
            Inventor { random, names: vec!["x", "x", "x", "n", "n", "y", "y", "never"], tables };
        for name in STEPS {
            for when in
                inventor.one_of(&["true", "true", "?", "?;?", "x > 5;x <= 5", "flag;not(flag)"], 2).split(';')
            {
                text +=
                    &format!("  - {{{each}when: '{when}', {name}: {{formula: '{}'}}}}\n", inventor.number(2));
            }
            inventor.names.extend([name, name]);
        }
        if tables {
            let formula = inventor.one_of(&["mean(x * #)", "min(x + $, where(?))", "count(runs) + row()"], 2);
            text += &format!("  - {{each: points, f: {{formula: '{formula}'}}}}\n");
        }
        let kind =
            inventor.one_of(&["needs: y", "on_failure: warn", "on_failure: refuse", "stops: false"], 0);
        text += &format!(
            "checks:\n  - {{id: one, {each}{kind}, {}}}\n",
            inventor.one_of(&["when: '?', value: $, at_most: 9"], 1)
        );
        // Some are not well formed, as when aggregates nest wrongly.
        match engine.compile(&Source::new("invented", &text)) {
            Ok(procedure) => return procedure,
            Err(errors) => assert!(tables && &*errors.list[0].message.code != "yaml_syntax", "{errors}"),
        }
    }
}

pub const SPANS: [Span; 5] =
    [("x", -0.5, 10.0), ("n", 0.0, 5.0), ("y", -1.0, 5.0), ("flag", 0.0, 1.0), ("kind", 0.0, 1.0)];

#[test]
fn invented_procedures_agree_with_single_jobs() {
    let (engine, mut random, count) = (poverka_procedures::engine().unwrap(), random(), count(12));
    let usable = (0..count).map(|_| {
        let procedure = procedure(&engine, &mut random, false);
        assert_agrees(&engine, &procedure, &SPANS, &rows(&mut random, &SPANS, 100), &STEPS)
    });
    assert!(usable.sum::<f64>() > 0.2 * count as f64, "too few rows are usable to try much");
}
