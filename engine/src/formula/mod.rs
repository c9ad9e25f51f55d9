//! A formula's text as a tree. evalexpr decides precedence; the scanner first refuses all that it
//! would misread, and keeps the places that it drops.

mod scan;

use std::ops::Range;

use evalexpr::Operator;
use poverka_foundation::yaml::Node;
use poverka_foundation::{Errors, Message, on_one_line};

pub(crate) use self::scan::continues_name;
use self::scan::{Token, TokenKind};
use crate::message::formula;
use crate::operation::{Binary, Unary};

const MAX_DEPTH: usize = 64;

#[derive(Clone, Debug)]
pub(crate) struct Syntax {
    pub kind: SyntaxKind,
    /// Bytes of the formula's text.
    pub span: Range<usize>,
}

#[derive(Clone, Debug)]
pub(crate) enum SyntaxKind {
    Number(f64),
    Text(String),
    Name(String),
    Call(String, Vec<Syntax>),
    Unary(Unary, Box<Syntax>),
    Binary(Binary, Box<[Syntax; 2]>),
    And(Box<[Syntax; 2]>),
    Or(Box<[Syntax; 2]>),
}

#[derive(Clone, Debug)]
pub(crate) struct Formula {
    pub node: Node,
    pub syntax: Syntax,
}

type Mistake = Box<(Range<usize>, Message)>;

impl Formula {
    /// Where the meaning of a mistake is plain, it is recorded and the formula is given all the same,
    /// so that its names are checked too.
    pub fn parse(node: &Node, errors: &mut Errors) -> Option<Self> {
        let (text, mut mistakes) = (node.text(errors)?, Vec::new());
        let is_quoted = node.place.text().ends_with(['\'', '"']) && !text.ends_with('"');
        let is_open = || text.matches('(').count() > text.matches(')').count();
        if node.place.following().starts_with(',') && !is_quoted && is_open() {
            return errors.fail(&node.place, formula::formula_cut_at_comma());
        }
        let parsed = scan::tokens(text, &mut mistakes).map(|tokens| parse(text, &tokens));
        let syntax = parsed.and_then(|parsed| parsed.map_err(|mistake| mistakes.push(mistake)).ok());
        mistakes.into_iter().for_each(|mistake| errors.add(&node.place_of(mistake.0), mistake.1));
        Some(Self { node: node.clone(), syntax: syntax? })
    }

    /// The formula on one line.
    pub fn text(&self) -> String {
        on_one_line(self.node.key())
    }
}

pub(crate) fn is_name(text: &str) -> bool {
    text.starts_with(scan::starts_name) && text.chars().all(scan::continues_name)
}

fn parse(text: &str, tokens: &[Token]) -> Result<Syntax, Mistake> {
    scan::check_order(tokens, text.trim_end().len())?;
    // Each operand goes to evalexpr as `_N`, its token's number: no integer arithmetic, and a place for every leaf.
    let spelled = |(number, token): (usize, &Token)| match token.kind {
        TokenKind::Symbol(symbol) => symbol.to_owned(),
        _ => format!("_{number}"),
    };
    let skeleton = tokens.iter().enumerate().map(spelled).collect::<Vec<_>>().join(" ");
    let whole = 0..text.len();
    let tree = evalexpr::build_operator_tree(&skeleton)
        .map_err(|_| (whole.clone(), formula::formula_operator_expected()))?;
    Converter { tokens, whole }.convert(&tree, 0)
}

struct Converter<'a> {
    tokens: &'a [Token],
    whole: Range<usize>,
}

impl Converter<'_> {
    fn token(&self, placeholder: &str) -> Result<&Token, Mistake> {
        let token = placeholder[1..].parse().ok().and_then(|number: usize| self.tokens.get(number));
        token.ok_or_else(|| self.malformed())
    }

    fn malformed(&self) -> Mistake {
        (self.whole.clone(), formula::formula_value_expected()).into()
    }

    fn convert(&self, node: &evalexpr::Node, depth: usize) -> Result<Syntax, Mistake> {
        if depth > MAX_DEPTH {
            return Err((self.whole.clone(), formula::formula_too_complex()).into());
        }
        match (node.operator(), node.children()) {
            (Operator::RootNode, [inner]) => self.convert(inner, depth + 1),
            (Operator::VariableIdentifierRead { identifier }, []) => {
                let token = self.token(identifier)?;
                let kind = match &token.kind {
                    TokenKind::Number(value) => SyntaxKind::Number(*value),
                    TokenKind::Text(text) => SyntaxKind::Text(text.clone()),
                    TokenKind::Name(name) => SyntaxKind::Name(name.clone()),
                    TokenKind::Symbol(_) => return Err(self.malformed()),
                };
                Ok(Syntax { kind, span: token.span.clone() })
            }
            (Operator::FunctionIdentifier { identifier }, [brackets]) => {
                let Token { kind: TokenKind::Name(name), span } = self.token(identifier)? else {
                    return Err(self.malformed());
                };
                let arguments = match brackets.children() {
                    [tuple] if *tuple.operator() == Operator::Tuple => tuple.children(),
                    single => single,
                };
                let arguments = arguments.iter().map(|argument| self.convert(argument, depth + 1));
                Ok(Syntax {
                    kind: SyntaxKind::Call(name.clone(), arguments.collect::<Result<_, _>>()?),
                    span: span.clone(),
                })
            }
            (operator @ (Operator::Neg | Operator::Not), [operand]) => {
                let operand = self.convert(operand, depth + 1)?;
                let operation = if *operator == Operator::Neg { Unary::Negate } else { Unary::Not };
                Ok(Syntax {
                    span: operand.span.clone(),
                    kind: SyntaxKind::Unary(operation, Box::new(operand)),
                })
            }
            (operator, [left, right]) => {
                let operands = Box::new([self.convert(left, depth + 1)?, self.convert(right, depth + 1)?]);
                let span = operands[0].span.start..operands[1].span.end;
                let kind = match operator {
                    Operator::Exp if *left.operator() == Operator::Exp => {
                        return Err((span, formula::formula_power_chain()).into());
                    }
                    Operator::And => SyntaxKind::And(operands),
                    Operator::Or => SyntaxKind::Or(operands),
                    other => SyntaxKind::Binary(binary(other).ok_or_else(|| self.malformed())?, operands),
                };
                Ok(Syntax { kind, span })
            }
            _ => Err(self.malformed()),
        }
    }
}

fn binary(operator: &Operator) -> Option<Binary> {
    Some(match operator {
        Operator::Add => Binary::Add,
        Operator::Sub => Binary::Subtract,
        Operator::Mul => Binary::Multiply,
        Operator::Div => Binary::Divide,
        Operator::Exp => Binary::Power,
        Operator::Eq => Binary::Equal,
        Operator::Neq => Binary::NotEqual,
        Operator::Lt => Binary::Less,
        Operator::Leq => Binary::AtMost,
        Operator::Gt => Binary::Greater,
        Operator::Geq => Binary::AtLeast,
        _ => return None,
    })
}
