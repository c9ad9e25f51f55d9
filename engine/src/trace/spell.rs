//! Writes a formula with its numbers put in, along the branches taken, and notes what it read.

use std::collections::{HashMap, HashSet};

use poverka_foundation::Message;
use poverka_foundation::number::shortest;

use super::{Binary, Condition, Form, Member, Reduction, TableUse, TableView, Term, Unary, message};
use crate::outcome::Outcome;
use crate::procedure::{Beyond, Matching, Position, QuantityId};
use crate::value::Value;

/// A longer list is cut short in the text; its values are all among the operands.
const MEMBERS_SHOWN: usize = 60;

/// How tightly a text holds together, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Negative,
    Or,
    And,
    Comparison,
    Sum,
    Product,
    Power,
    Atom,
}

pub struct Speller<'a> {
    outcome: &'a Outcome,
    /// An aggregate inside another is met once for each outer row.
    aggregates: HashMap<(usize, usize), String>,
    seen: HashSet<(QuantityId, usize)>,
    pub operands: Vec<(QuantityId, usize)>,
    pub conditions: Vec<Condition>,
    pub tables: Vec<TableUse>,
    pub kernels: Vec<String>,
    /// The first thing met that has no value.
    pub lack: Option<Message>,
}

/// A value as a formula would write it.
pub fn literal(value: Option<Value<'_>>) -> String {
    match value {
        Some(Value::Number(number)) => shortest(number),
        Some(Value::Boolean(boolean)) => boolean.to_string(),
        Some(Value::Text(text)) => format!("\"{text}\""),
        Some(Value::Date(date)) => date.russian(),
        None => "?".to_owned(),
    }
}

fn add_once<T: PartialEq>(list: &mut Vec<T>, item: T) {
    if !list.contains(&item) {
        list.push(item);
    }
}

impl<'a> Speller<'a> {
    pub fn new(outcome: &'a Outcome) -> Self {
        Self {
            outcome,
            aggregates: HashMap::new(),
            seen: HashSet::new(),
            operands: Vec::new(),
            conditions: Vec::new(),
            tables: Vec::new(),
            kernels: Vec::new(),
            lack: None,
        }
    }

    pub fn text(&mut self, term: Term<'a>) -> String {
        self.spell(term).0
    }

    fn inside(&mut self, term: Term<'a>, enough: impl Fn(Binding) -> bool) -> String {
        let (text, binding) = self.spell(term);
        if enough(binding) { text } else { format!("({text})") }
    }

    fn infix(
        &mut self,
        left: Term<'a>,
        sign: &str,
        right: Option<Term<'a>>,
        own: Binding,
    ) -> (String, Binding) {
        let chains = !matches!(own, Binding::Power | Binding::Comparison);
        let left = self.inside(left, |binding| binding > own || (chains && binding == own));
        let right = right.map_or("…".to_owned(), |right| self.inside(right, |binding| binding > own));
        (format!("{left}{sign}{right}"), own)
    }

    fn call(&mut self, name: &str, arguments: &[Term<'a>]) -> (String, Binding) {
        let arguments: Vec<String> = arguments.iter().map(|&argument| self.text(argument)).collect();
        (format!("{name}({})", arguments.join(", ")), Binding::Atom)
    }

    fn lacks(&mut self, term: Term<'a>, why: impl FnOnce() -> Message) {
        if term.value().is_none() {
            self.lack.get_or_insert_with(why);
        }
    }

    fn spell(&mut self, term: Term<'a>) -> (String, Binding) {
        let procedure = &*self.outcome.procedure;
        let plain = || {
            let text = literal(term.value());
            let binding = if text.starts_with('-') { Binding::Negative } else { Binding::Atom };
            (text, binding)
        };
        match term.form() {
            Form::Constant | Form::Nowhere => plain(),
            Form::Quantity(quantity, row) => {
                if self.seen.insert((quantity, row)) {
                    self.operands.push((quantity, row));
                }
                self.lacks(term, || message::absent_operand(&procedure.quantities[quantity].name));
                plain()
            }
            Form::Unary(operation, operand) => self.unary(operation, operand),
            Form::Binary(operation, left, right) => match binary(operation) {
                (name, Binding::Atom) => self.call(name, &[left, right]),
                (sign, binding) => self.infix(left, sign, Some(right), binding),
            },
            Form::Square(base) => (self.inside(base, |own| own == Binding::Atom) + "^2", Binding::Power),
            Form::And(first, second) => {
                self.infix(first, " && ", (first.truth() == Some(true)).then_some(second), Binding::And)
            }
            Form::Or(first, second) => {
                self.infix(first, " || ", (first.truth() == Some(false)).then_some(second), Binding::Or)
            }
            Form::If(condition, then, otherwise) => {
                let substituted = self.text(condition);
                let Some(holds) = condition.truth() else {
                    return (format!("if({substituted}, …)"), Binding::Atom);
                };
                if !matches!(condition.form(), Form::Outside { .. }) {
                    add_once(&mut self.conditions, Condition { substituted, holds });
                }
                self.spell(if holds { then } else { otherwise })
            }
            Form::Aggregate { reduction, over, members } => {
                if !self.aggregates.contains_key(&term.identity()) {
                    let text = self.aggregate(reduction, &members);
                    self.lacks(term, || message::absent_too_few_rows(&procedure.levels[over].name));
                    self.aggregates.insert(term.identity(), text);
                    return (self.aggregates[&term.identity()].clone(), Binding::Atom);
                }
                plain()
            }
            Form::Lookup { table, column, key } => {
                let name = self.lookup(table, Some(column), key);
                let text = self.call(&name, &[key]);
                self.lacks(term, || message::absent_in_table(procedure.tables[table].label()));
                text
            }
            Form::Outside { table, key, .. } => {
                if term.truth() == Some(true) {
                    self.lookup(table, None, key);
                }
                self.call(&procedure.tables[table].name, &[key])
            }
            Form::Kernel(call) => {
                add_once(&mut self.kernels, format!("{}: {}", call.plugin, call.name));
                let mut list = |terms: &[Term<'a>]| match terms {
                    [one] => self.text(*one),
                    _ => format!("[{}]", shortened(terms.iter().map(|&term| self.text(term)).collect())),
                };
                let arguments: Vec<String> =
                    call.arguments.iter().map(|argument| list(&argument.1)).collect();
                let result = call.result.map_or(String::new(), |result| format!(".{result}"));
                (format!("{}({}){result}", call.name, arguments.join(", ")), Binding::Atom)
            }
        }
    }

    fn unary(&mut self, operation: Unary, operand: Term<'a>) -> (String, Binding) {
        let name = match operation {
            Unary::Condition => return self.spell(operand),
            Unary::Negate => {
                return (format!("-{}", self.inside(operand, |own| own == Binding::Atom)), Binding::Negative);
            }
            Unary::Given => {
                // Asking whether a value is there does not suffer from its absence.
                let lack = self.lack.take();
                let text = self.call("given", &[operand]);
                self.lack = lack;
                return text;
            }
            Unary::Not => "not",
            Unary::Abs => "abs",
            Unary::Sqrt => "sqrt",
            Unary::Exp => "exp",
            Unary::Ln => "ln",
            Unary::Floor => "floor",
        };
        self.call(name, &[operand])
    }

    fn aggregate(&mut self, reduction: Reduction, members: &[Member<'a>]) -> String {
        let mut taken = Vec::new();
        for member in members {
            if let Some(filter) = member.filter {
                self.text(filter);
                if filter.truth() != Some(true) {
                    taken.extend(filter.truth().is_none().then(|| "?".to_owned()));
                    continue;
                }
            }
            let value = self.text(member.value);
            taken.push(match member.key {
                Some(key) => format!("[{value}, {}]", self.text(key)),
                None => value,
            });
        }
        let name = match reduction {
            Reduction::Count => return taken.len().to_string(),
            Reduction::Sum => "sum",
            Reduction::Mean => "mean",
            Reduction::Min => "min",
            Reduction::Max => "max",
            Reduction::StandardDeviation => "stdev",
            Reduction::Any => "any",
            Reduction::All => "all",
            Reduction::AtMax => "at_max",
            Reduction::AtMin => "at_min",
        };
        format!("{name}({})", shortened(taken))
    }

    /// Notes the rows that a key leads to, or without a column that a formula served instead.
    fn lookup(&mut self, index: usize, column: Option<usize>, key: Term<'a>) -> String {
        let view = TableView::new(&self.outcome.procedure, index);
        let table = view.table;
        let name = match column.and_then(|column| table.columns.get(column)) {
            Some(column) => format!("{}.{column}", table.name),
            None => table.name.clone(),
        };
        if key.value().is_none() {
            return name;
        }
        let row = |row: usize| {
            let start = literal(Some(view.keys[row]));
            let key = match table.matching {
                Matching::Range => format!("[{start}, {})", literal(Some(view.keys[row + 1]))),
                _ => start,
            };
            Some((key, view.cell(row, column?)?))
        };
        let position: Position = table.position(key.raw());
        let note = match table.beyond(position) {
            Some(Beyond::Formula { formula, note }) => Some(note.clone().unwrap_or_else(|| formula.text())),
            _ => None,
        };
        let used = TableUse {
            name: name.clone(),
            clause: table.description.clause.clone(),
            key: literal(key.value()),
            rows: view.rows_for(key.raw()).into_iter().filter_map(row).collect(),
            outside: !matches!(position, Position::Row(_)),
            note,
        };
        add_once(&mut self.tables, used);
        name
    }
}

fn shortened(mut items: Vec<String>) -> String {
    if items.len() > MEMBERS_SHOWN {
        items.truncate(MEMBERS_SHOWN);
        items.push("…".to_owned());
    }
    items.join(", ")
}

/// The sign and its binding, or the name of a function.
fn binary(operation: Binary) -> (&'static str, Binding) {
    match operation {
        Binary::Add => (" + ", Binding::Sum),
        Binary::Subtract => (" - ", Binding::Sum),
        Binary::Multiply => (" * ", Binding::Product),
        Binary::Divide => (" / ", Binding::Product),
        Binary::Power => ("^", Binding::Power),
        Binary::Min => ("min", Binding::Atom),
        Binary::Max => ("max", Binding::Atom),
        Binary::Round => ("round", Binding::Atom),
        Binary::Student => ("student", Binding::Atom),
        Binary::Equal => (" == ", Binding::Comparison),
        Binary::NotEqual => (" != ", Binding::Comparison),
        Binary::Less => (" < ", Binding::Comparison),
        Binary::AtMost => (" <= ", Binding::Comparison),
        Binary::Greater => (" > ", Binding::Comparison),
        Binary::AtLeast => (" >= ", Binding::Comparison),
        Binary::Where => (" && ", Binding::And),
        Binary::Unless => (" && !", Binding::And),
    }
}
