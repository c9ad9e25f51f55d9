//! Random formulas against evalexpr's own evaluator, and damaged input against panics.

use evalexpr::{ContextWithMutableVariables, HashMapContext};
use poverka_foundation::Language;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use crate::support::*;

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(1744), failure_persistence: None, ..Default::default() }
}

const ATOM: u8 = 9;
const UNARY: u8 = 6;

/// A formula with the brackets that arithmetic needs, with all of them, and as evalexpr spells it.
#[derive(Clone, Debug)]
struct Term {
    minimal: String,
    redundant: String,
    oracle: String,
    binding: u8,
}

impl Term {
    /// Fills each `#` of a form with an operand, bracketed if it binds less than asked.
    fn new(form: &str, oracle_form: &str, binding: u8, operands: &[(Term, u8)]) -> Self {
        let fill = |form: &str, spell: &dyn Fn(&Term, u8) -> String| {
            operands
                .iter()
                .fold(form.to_owned(), |text, (term, least)| text.replacen('#', &spell(term, *least), 1))
        };
        let minimal = |term: &Term, least| {
            if term.binding < least { format!("({})", term.minimal) } else { term.minimal.clone() }
        };
        Self {
            minimal: fill(form, &minimal),
            redundant: fill(form, &|term, _| format!("({})", term.redundant)),
            oracle: fill(oracle_form, &|term, _| format!("({})", term.oracle)),
            binding,
        }
    }

    fn infix((sign, binding): (&str, u8), left: Term, right: Term) -> Self {
        let form = format!("# {sign} #");
        Self::new(&form, &form, binding, &[(left, binding), (right, binding + 1)])
    }
}

fn condition(number: BoxedStrategy<Term>) -> impl Strategy<Value = Term> {
    // The offset keeps the sides apart: the engine takes a difference of binary noise for none.
    let comparison =
        (select(&["<", "<=", ">", ">=", "==", "!="][..]), number.clone(), number).prop_map(|(sign, a, b)| {
            let form = format!("# {sign} # * 1.000123 + 0.000123");
            Term::new(&form, &form, 3, &[(a, 4), (b, 5)])
        });
    comparison.prop_recursive(2, 4, 2, |inner| {
        prop_oneof![
            (select(&[("||", 1), ("&&", 2)][..]), inner.clone(), inner.clone())
                .prop_map(|(sign, a, b)| Term::infix(sign, a, b)),
            inner.prop_map(|a| Term::new("!#", "!#", UNARY, &[(a, UNARY)])),
        ]
    })
}

/// Only operations that IEEE 754 rounds exactly, and divisors that are never zero, so bits must agree.
fn number() -> impl Strategy<Value = Term> {
    let leaf = prop_oneof![
        select(&["a", "b", "k"][..]).prop_map(String::from),
        (0..800).prop_map(|n| format!("{:?}", f64::from(n) / 100.0))
    ];
    leaf.prop_map(|text| Term::new(&text, &text, ATOM, &[])).prop_recursive(4, 24, 2, |inner| {
        let pair = (inner.clone(), inner.clone());
        prop_oneof![
            4 => (select(&[("+", 4), ("-", 4), ("*", 5)][..]), pair.clone()).prop_map(|(sign, (a, b))| Term::infix(sign, a, b)),
            2 => pair.clone().prop_map(|(a, b)| Term::new("# / (abs(#) + 0.5)", "# / (math::abs(#) + 0.5)", 5, &[(a, 5), (b, 0)])),
            2 => inner.clone().prop_map(|a| Term::new("-#", "-#", UNARY, &[(a, UNARY)])),
            1 => inner.clone().prop_map(|a| Term::new("#^2.0", "# * #", 7, &[(a.clone(), 8), (a, 8)])),
            1 => inner.clone().prop_map(|a| Term::new("sqrt(abs(#))", "math::sqrt(math::abs(#))", ATOM, &[(a, 0)])),
            1 => (select(&["min(#, #)", "max(#, #)"][..]), pair.clone()).prop_map(|(form, (a, b))| Term::new(form, form, ATOM, &[(a, 0), (b, 0)])),
            1 => (condition(inner), pair).prop_map(|(c, (a, b))| Term::new("if(#, #, #)", "if(#, #, #)", ATOM, &[(c, 0), (a, 0), (b, 0)])),
        ]
    })
}

const WORDS: &[&str] = &[
    "x", "point", "out", "runs", "points", "spans", "y", "0", "1", "1e308", "\"a\"", "(", ")", ", ", "-",
    "/", "^", ">", "&&", "!", "sum(", "if(", "ρ", "\n", "\r", ": ", "- ", "[", "]", "{", "}", "~", "\"", "'",
    "&a ", "*a", ";", ",", "\t", "\u{1b}", "\u{feff}", "#", "|", "job", "  ",
];

/// Well-formed, but with no regard for types or levels.
fn wild_formula() -> impl Strategy<Value = String> {
    const FORMS: &[&str] = &[
        "sum(#)",
        "stdev(#)",
        "max(#, #)",
        "at_max(#, #)",
        "mean(#, where(# > 2))",
        "sum(runs, #)",
        "sum(points, #)",
        "max(spans, #)",
        "this(#)",
        "first(#)",
        "second(#)",
        "(# / #)",
        "(# - #)",
        "if(# > 2, #, #)",
        "round(#, #)",
    ];
    let leaf = select(&["x", "x", "point", "0", "2", "row()", "row(points)", "count(runs)", "out"][..]);
    leaf.prop_map(String::from).prop_recursive(3, 8, 2, |inner| {
        (select(FORMS), [inner.clone(), inner.clone(), inner]).prop_map(|(form, operands)| {
            operands.iter().fold(form.to_owned(), |text, operand| text.replacen('#', operand, 1))
        })
    })
}

fn damaged(text: String) -> impl Strategy<Value = String> {
    prop::collection::vec((any::<Index>(), 0..6_usize, select(WORDS)), 1..4).prop_map(move |edits| {
        let mut text: Vec<char> = text.chars().collect();
        for (at, length, word) in edits {
            let at = at.index(text.len());
            text.splice(at..text.len().min(at + length), word.chars());
        }
        text.into_iter().collect()
    })
}

fn whole_procedure() -> String {
    format!(
        "{LEVELS}tables:\n  t: {{match: range, below: nearest, above: key, rows: [[0, 2, 1], [2, 5, 3]]}}
functions:\n  f: {{of: a, formula: a * t(a)}}\n{}checks:\n  - {{id: c, each: points, value: y, at_most: 5, stops: true}}
header: {{n: Номер}}\nprotocol:\n  - title: '№ {{header.n}}'\n  - {{table: Т, each: points, columns: [y]}}\n",
        step("points", "mean(f(x))")
    )
}

/// A result with no null, which is what a NaN would become, or errors that can be shown safely.
fn assert_sound(run: Run) {
    match run {
        Ok(result) => assert!(!result.to_string().contains(":null"), "{result}"),
        Err(errors) => {
            let text = errors.render(Language::Russian) + &errors.render(Language::English);
            assert!(!errors.list.is_empty() && !text.contains('\u{1b}'), "{text}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn formulas_agree_with_evalexpr(
        term in number(),
        k in -9.0..9.0,
        rows in prop::collection::vec((-9.0..9.0, -9.0..9.0), 1..20),
    ) {
        let oracle = evalexpr::build_operator_tree(&term.oracle).unwrap();
        let expected = rows.iter().map(|&(a, b): &(f64, f64)| {
            let mut context = HashMapContext::new();
            for (name, value) in [("a", a), ("b", b), ("k", k)] {
                context.set_value(name.into(), evalexpr::Value::Float(value)).unwrap();
            }
            oracle.eval_number_with_context(&context).ok()
        });
        let expected: Vec<_> = expected.collect();
        let written: String = rows.iter().map(|(a, b)| format!("{{a: {a}, b: {b}}}, ")).collect();
        for formula in [term.minimal, term.redundant] {
            let body = "inputs: {k: {}, runs: {columns: {a: {}, b: {}}}}\n".to_owned() + &step("runs", &formula);
            let result = run(&body, &format!("k: {k}, runs: [{written}]"));
            prop_assume!(!result.as_ref().is_err_and(|errors| &*errors.list[0].message.code == "formula_too_complex"));
            let found = column(&result.unwrap(), "runs", "y");
            let found: Vec<_> = found.as_array().unwrap().iter().map(|y| y.as_f64()).collect();
            prop_assert_eq!(&found, &expected, "{}", formula);
        }
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn any_formula_on_any_level(
        formula in prop_oneof![
            4 => wild_formula(),
            1 => prop::collection::vec(select(WORDS), 0..9).prop_map(|words| words.concat()),
        ],
        level in select(&["job", "runs", "points", "spans"][..]),
        runs in select(&[RUNS, "runs: [{point: 1, x: 3}]", "runs: [{point: 1, x: 3, out: true}]"][..]),
    ) {
        assert_sound(run(&format!("{LEVELS}{}", step(level, &formula)), runs));
    }

    #[test]
    fn a_damaged_procedure(body in damaged(whole_procedure())) {
        assert_sound(run(&body, RUNS));
    }

    #[test]
    fn a_damaged_job(inputs in damaged(RUNS.to_owned())) {
        assert_sound(run(&whole_procedure(), &inputs));
    }

    #[test]
    fn a_damaged_csv_file(csv in damaged("point;x;out;Прим.\r\n1;2,5;нет;\"а;б\"\r\n2;3;;\r\n".to_owned())) {
        let folder = Folder::with(&[("test.yaml", &format!("{HEAD}{LEVELS}")), ("runs.csv", &csv)]);
        assert_sound(folder.run("procedure: test.yaml\ninputs: {runs: runs.csv}"));
    }
}

#[test]
fn the_procedure_that_is_damaged_starts_sound() {
    assert_eq!(run(&whole_procedure(), RUNS).unwrap()["verdict"], "fail");
}
