//! The engine's formulas in a spreadsheet's language.

use poverka_engine::trace::{Binary, Form, Term, Unary};
use poverka_engine::{Type, Value};

use super::grid::{ABSENT, Style};
use super::job::Job;

/// Numbers this close, relatively, are equal to the engine; a reading exactly on its limit depends on it.
pub const NOISE: &str = "1E-10";
/// Excel takes 8192 characters, 64 levels of functions, and 255 characters in a text.
const LONGEST_PIECE: usize = 900;
const DEEPEST_PIECE: usize = 40;
const LONGEST_TEXT: usize = 120;

/// How tightly a text holds together, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Binding {
    Comparison,
    Sum,
    Product,
    Power,
    Atom,
}

#[derive(Clone)]
pub struct Code {
    pub text: String,
    binding: Binding,
}

impl Code {
    pub fn atom(text: impl ToString) -> Self {
        Self { text: text.to_string(), binding: Binding::Atom }
    }

    fn at_least(&self, binding: Binding) -> String {
        if self.binding >= binding { self.text.clone() } else { format!("({})", self.text) }
    }
}

/// Whether two values, each an atom, are equal as the engine sees it.
pub fn equal(kind: Type, left: &str, right: &str) -> String {
    match kind {
        Type::Number if right == "0" => format!("{left}=0"),
        Type::Number => format!("ABS({left}-{right})<={NOISE}*ABS({right})"),
        // `=` would ignore case.
        Type::Text => format!("EXACT({left},{right})"),
        Type::Boolean | Type::Date => format!("{left}={right}"),
    }
}

fn depth(formula: &str) -> usize {
    let step = |open: &mut usize, character| {
        *open = (*open + usize::from(character == '(')).saturating_sub(usize::from(character == ')'));
        Some(*open)
    };
    formula.chars().scan(0, step).max().unwrap_or(0)
}

impl<'a> Job<'a, '_> {
    pub fn code(&mut self, term: Term<'a>) -> Code {
        if let Some(known) = self.translated.get(&term.identity()) {
            return known.clone();
        }
        let code = self.translate(term);
        let text = self.short(code.text.clone());
        if text == code.text { code } else { Code::atom(text) }
    }

    /// Moves a piece that could break Excel's limits to a cell of its own.
    pub fn short(&mut self, formula: String) -> String {
        let fits = formula.len() <= LONGEST_PIECE && depth(&formula) <= DEEPEST_PIECE;
        if fits { formula } else { self.helper(&formula).to_string() }
    }

    /// A text that a formula can repeat: a cell or a constant.
    pub fn simple(&mut self, term: Term<'a>) -> String {
        let code = self.code(term);
        match term.form() {
            Form::Constant | Form::Quantity(..) => code.text,
            _ => self.helper(&code.text).to_string(),
        }
    }

    fn function(&mut self, name: &str, arguments: &[Term<'a>]) -> Code {
        let arguments: Vec<String> = arguments.iter().map(|&argument| self.code(argument).text).collect();
        Code::atom(format!("{name}({})", arguments.join(",")))
    }

    fn translate(&mut self, term: Term<'a>) -> Code {
        let own_cells = match term.form() {
            Form::Constant => return self.constant(term.value()),
            Form::Nowhere => return Code::atom(ABSENT),
            Form::Quantity(quantity, row) => {
                return self.place(quantity, row).map_or(Code::atom(ABSENT), Code::atom);
            }
            Form::Unary(operation, operand) => return self.unary(operation, operand),
            Form::Binary(operation, left, right) => return self.binary(operation, left, right),
            Form::Square(base) => {
                return Code {
                    text: self.code(base).at_least(Binding::Atom) + "^2",
                    binding: Binding::Power,
                };
            }
            // AND and OR would read both operands, and the second may be absent where the first decides.
            Form::And(first, second) => {
                return Code::atom(format!("IF({},{},FALSE)", self.code(first).text, self.code(second).text));
            }
            Form::Or(first, second) => {
                return Code::atom(format!("IF({},TRUE,{})", self.code(first).text, self.code(second).text));
            }
            Form::If(condition, then, otherwise) => {
                return self.function("IF", &[condition, then, otherwise]);
            }
            Form::Aggregate { reduction, members, .. } => self.aggregate(reduction, &members),
            Form::Lookup { table, column, key } => self.lookup(table, column, key),
            Form::Outside { table, below, key } => self.outside(table, below, key),
            Form::Kernel(call) => self.kernel(&call, term.value()),
        };
        let code = Code::atom(self.short(own_cells));
        self.translated.insert(term.identity(), code.clone());
        code
    }

    pub fn constant(&mut self, value: Option<Value<'_>>) -> Code {
        let is_plain = |text: &str| {
            text.chars().count() <= LONGEST_TEXT
                && text.chars().all(|own| own.is_alphanumeric() || " _-.,".contains(own))
        };
        Code::atom(match value {
            Some(Value::Number(std::f64::consts::PI)) => "PI()".to_owned(),
            Some(Value::Number(number)) => format!("{number:?}").trim_end_matches(".0").replace('e', "E"),
            Some(Value::Boolean(boolean)) => boolean.to_string().to_uppercase(),
            Some(Value::Text(text)) if is_plain(text) => format!("\"{text}\""),
            other => {
                let at = self.helper_cell();
                self.book.value(&at, other, Style::Result);
                at.to_string()
            }
        })
    }

    fn unary(&mut self, operation: Unary, operand: Term<'a>) -> Code {
        match operation {
            Unary::Condition => self.code(operand),
            // In a spreadsheet a minus binds tighter than a power, so both sides are bracketed.
            Unary::Negate => Code::atom(format!("(-{})", self.code(operand).at_least(Binding::Atom))),
            Unary::Given => Code::atom(format!("NOT(ISNA({}))", self.code(operand).text)),
            Unary::Floor => Code::atom(format!("INT({0}+{NOISE}*ABS({0}))", self.simple(operand))),
            Unary::Not => self.function("NOT", &[operand]),
            Unary::Abs => self.function("ABS", &[operand]),
            Unary::Sqrt => self.function("SQRT", &[operand]),
            Unary::Exp => self.function("EXP", &[operand]),
            Unary::Ln => self.function("LN", &[operand]),
        }
    }

    fn binary(&mut self, operation: Binary, left: Term<'a>, right: Term<'a>) -> Code {
        let (sign, binding, on_right) = match operation {
            Binary::Add => ("+", Binding::Sum, Binding::Product),
            Binary::Subtract => ("-", Binding::Sum, Binding::Product),
            Binary::Multiply => ("*", Binding::Product, Binding::Power),
            Binary::Divide => ("/", Binding::Product, Binding::Power),
            Binary::Power => ("^", Binding::Power, Binding::Atom),
            Binary::Min => return self.function("MIN", &[left, right]),
            Binary::Max => return self.function("MAX", &[left, right]),
            Binary::Round => return self.function("ROUND", &[left, right]),
            Binary::Student => {
                let probability = self.code(left).at_least(Binding::Product);
                return Code::atom(format!("TINV(1-{probability},{})", self.code(right).text));
            }
            Binary::Equal => return self.equality(left, right),
            Binary::NotEqual => return Code::atom(format!("NOT({})", self.equality(left, right).text)),
            Binary::Less => return self.order(left, "<", '-', right),
            Binary::AtMost => return self.order(left, "<=", '+', right),
            Binary::Greater => return self.order(left, ">", '+', right),
            Binary::AtLeast => return self.order(left, ">=", '-', right),
            Binary::Where | Binary::Unless => unreachable!("a mask is no part of a formula"),
        };
        let (left, right) = (self.code(left).at_least(binding), self.code(right).at_least(on_right));
        Code { text: format!("{left}{sign}{right}"), binding }
    }

    fn equality(&mut self, left: Term<'a>, right: Term<'a>) -> Code {
        let first = self.code(left).at_least(Binding::Sum);
        Code { text: equal(left.kind, &first, &self.simple(right)), binding: Binding::Comparison }
    }

    /// `towards` is the side of the limit on which noise is forgiven.
    fn order(&mut self, left: Term<'a>, sign: &str, towards: char, right: Term<'a>) -> Code {
        let (first, limit) = (self.code(left).at_least(Binding::Sum), self.simple(right));
        let text = match left.kind {
            Type::Number if limit != "0" => format!("{first}{sign}{limit}{towards}{NOISE}*ABS({limit})"),
            _ => format!("{first}{sign}{limit}"),
        };
        Code { text, binding: Binding::Comparison }
    }
}
