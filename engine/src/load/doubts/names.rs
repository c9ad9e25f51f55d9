//! The names that only a doubt can use: its private values, `today`, the headers, and three functions of the
//! job as it is written. Each becomes a quantity of the copy, under a name that no formula can spell.

use poverka_foundation::Place;

use crate::formula::{Formula, Syntax, SyntaxKind};
use crate::load::reader::Reader;
use crate::message::formula;
use crate::procedure::{Feed, InputKind, JOB, LevelId, Origin, Procedure, QuantityId};
use crate::value::Type;

pub struct Names<'a> {
    id: &'a str,
    pub level: LevelId,
    pub private: Vec<String>,
    /// Those that this doubt reads.
    pub fed: Vec<Feed>,
    /// Those of all doubts.
    feeds: &'a mut Vec<(QuantityId, Feed)>,
}

impl<'a> Names<'a> {
    pub fn new(id: &'a str, level: LevelId, feeds: &'a mut Vec<(QuantityId, Feed)>) -> Self {
        Self { id, level, private: Vec::new(), fed: Vec::new(), feeds }
    }

    pub fn spelt(&self, private: &str) -> String {
        format!("{}: {private}", self.id)
    }

    pub fn bind(&mut self, reader: &mut Reader<'_>, formula: &mut Formula) {
        self.walk(reader, &mut formula.syntax, &formula.node.place);
    }

    fn walk(&mut self, reader: &mut Reader<'_>, syntax: &mut Syntax, place: &Place) {
        let operands: &mut [Syntax] = match &mut syntax.kind {
            SyntaxKind::Call(_, arguments) => arguments,
            SyntaxKind::Unary(_, operand) => std::slice::from_mut(&mut **operand),
            SyntaxKind::Binary(_, pair) | SyntaxKind::And(pair) | SyntaxKind::Or(pair) => &mut pair[..],
            SyntaxKind::Number(_) | SyntaxKind::Text(_) | SyntaxKind::Name(_) => &mut [],
        };
        operands.iter_mut().for_each(|operand| self.walk(reader, operand, place));
        let fed = match &syntax.kind {
            SyntaxKind::Name(name) if self.private.contains(name) => {
                syntax.kind = SyntaxKind::Name(self.spelt(name));
                return;
            }
            SyntaxKind::Name(name) if name == "today" => Some((Feed::Today, JOB, Type::Date)),
            SyntaxKind::Name(name) => header_field(&reader.procedure, name),
            SyntaxKind::Call(name, arguments) => self.function(reader, name, arguments, place),
            _ => None,
        };
        let Some((feed, level, kind)) = fed else { return };
        let name = format!("{feed:?} {}", level.index());
        if reader.procedure.quantity(&name).is_none() {
            let quantity = reader.add_named(name.clone(), level, Origin::Fed, place);
            reader.procedure.quantities[quantity].kind = kind;
            self.feeds.push((quantity, feed.clone()));
        }
        self.fed.push(feed);
        syntax.kind = SyntaxKind::Name(name);
    }

    fn function(
        &self,
        reader: &mut Reader<'_>,
        name: &str,
        arguments: &[Syntax],
        place: &Place,
    ) -> Option<(Feed, LevelId, Type)> {
        let procedure = &reader.procedure;
        let named = match arguments {
            [Syntax { kind: SyntaxKind::Name(name), .. }] => procedure.quantity(name),
            _ => None,
        };
        let input = named.and_then(|named| match procedure.quantities[named].origin {
            Origin::Input(input) | Origin::Step { fills: Some(input) } => Some(input),
            _ => None,
        });
        let (fed, usage) = match name {
            "copies" => {
                let fits = arguments.is_empty() && self.level != JOB;
                (fits.then_some((Feed::Copies, self.level, Type::Number)), "copies()")
            }
            "written" => {
                let fed = |input: usize| (Feed::Written(input), procedure.inputs[input].level, Type::Boolean);
                (input.map(fed), "written(input)")
            }
            "plain" => {
                let is_fed = |&own: &QuantityId| procedure.quantities[own].origin == Origin::Fed;
                let text = input.map(|input| procedure.inputs[input].quantity).or(named.filter(is_fed));
                let text = text.filter(|&text| procedure.quantities[text].kind == Type::Text);
                (
                    text.map(|text| (Feed::Plain(text), procedure.quantities[text].level, Type::Text)),
                    "plain(text)",
                )
            }
            _ => return None,
        };
        fed.or_else(|| {
            reader.broken.push(name.to_owned());
            reader.errors.fail(place, formula::function_arguments(name, usage))
        })
    }
}

/// `header.date`, or `proving.header.date` of an inner job. A field whose name ends in `date` is a date.
fn header_field(procedure: &Procedure, name: &str) -> Option<(Feed, LevelId, Type)> {
    let (part, owner, level, field) = match name.split_once(".header.") {
        Some((input, field)) => {
            let index = procedure.inputs.iter().position(|own| own.name == input)?;
            let InputKind::Job(inner) = &procedure.inputs[index].kind else { return None };
            (Some(index), &**inner, procedure.inputs[index].level, field)
        }
        None => (None, procedure, JOB, name.strip_prefix("header.")?),
    };
    let kind = if field.ends_with("date") { Type::Date } else { Type::Text };
    let is_declared = owner.layout.header.iter().any(|own| own.name == field);
    is_declared.then(|| (Feed::Header { part, name: field.to_owned() }, level, kind))
}
