//! Splits a formula into tokens and checks that they alternate as arithmetic requires.

use std::ops::Range;

use poverka_foundation::excerpt;

use super::Mistake;
use crate::message::formula;

const MAX_TOKENS: usize = 600;
/// Past this many in one formula, it is not a formula at all.
const MAX_MISTAKES: usize = 12;
const SYMBOLS: [&str; 17] =
    ["==", "!=", "<=", ">=", "&&", "||", "<", ">", "+", "-", "*", "/", "^", "!", "(", ")", ","];

pub struct Token {
    pub kind: TokenKind,
    pub span: Range<usize>,
}

#[derive(PartialEq)]
pub enum TokenKind {
    Number(f64),
    Text(String),
    Name(String),
    Symbol(&'static str),
}

pub fn starts_name(character: char) -> bool {
    // Modifier letters such as ⁿ count as alphabetic, but are pasted powers.
    character.is_alphabetic() && !('\u{2070}'..='\u{209f}').contains(&character)
}

pub fn continues_name(character: char) -> bool {
    starts_name(character) || character.is_ascii_digit() || character == '_'
}

/// Goes on after a mistake. `None` where one of them leaves the meaning in doubt.
pub fn tokens(text: &str, mistakes: &mut Vec<Mistake>) -> Option<Vec<Token>> {
    let (mut tokens, mut plain) = (Vec::new(), true);
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        let start = text.len() - rest.len();
        let (kinds, length) = match next_token(rest, first) {
            Ok((kind, length)) => (Some(vec![kind]), length),
            Err(mistake) => {
                let length = mistake.0.end;
                let is_edge = (first == '=' && tokens.is_empty())
                    || (first == '%' && tokens.len() == 1 && rest.trim_end() == "%");
                let message = if is_edge { formula::formula_sign_needless(&first) } else { mistake.1 };
                mistakes.push((start..start + length, message).into());
                (meant(&rest[..length], &tokens), length)
            }
        };
        plain &= kinds.is_some();
        tokens.extend(kinds.into_iter().flatten().map(|kind| Token { kind, span: start..start + length }));
        if tokens.len() > MAX_TOKENS {
            mistakes.push((0..text.len(), formula::formula_too_complex()).into());
        }
        if tokens.len() > MAX_TOKENS || mistakes.len() >= MAX_MISTAKES {
            return None;
        }
        rest = rest[length..].trim_start();
    }
    plain.then_some(tokens)
}

/// The tokens that a pasted sign or a number with a decimal comma surely stands for.
fn meant(written: &str, before: &[Token]) -> Option<Vec<TokenKind>> {
    let first = written.chars().next()?;
    if first.is_ascii_digit() {
        // Among a function's arguments the comma may part two of them.
        let called = |pair: &[Token]| {
            matches!(pair[0].kind, TokenKind::Name(_)) && pair[1].kind == TokenKind::Symbol("(")
        };
        let value = poverka_foundation::number::parse(written).filter(|_| !before.windows(2).any(called))?;
        return Some(vec![TokenKind::Number(value)]);
    }
    match replacement(first)? {
        "^2" => Some(vec![TokenKind::Symbol("^"), TokenKind::Number(2.0)]),
        "^3" => Some(vec![TokenKind::Symbol("^"), TokenKind::Number(3.0)]),
        "==" | "," => None,
        symbol => Some(vec![TokenKind::Symbol(SYMBOLS.iter().find(|own| **own == symbol)?)]),
    }
}

fn word_length(text: &str) -> usize {
    text.find(|character| !continues_name(character) && character != '.').unwrap_or(text.len())
}

fn next_token(rest: &str, first: char) -> Result<(TokenKind, usize), Mistake> {
    if first.is_ascii_digit() {
        return number(rest);
    }
    if starts_name(first) {
        let length = word_length(rest);
        return Ok((TokenKind::Name(rest[..length].to_owned()), length));
    }
    if first == '"' {
        let length = rest[1..].find('"').ok_or_else(|| (0..1, formula::formula_unclosed("\"")))?;
        return Ok((TokenKind::Text(rest[1..=length].to_owned()), length + 2));
    }
    if let Some(symbol) = SYMBOLS.iter().find(|symbol| rest.starts_with(**symbol)) {
        return Ok((TokenKind::Symbol(symbol), symbol.len()));
    }
    let message = match replacement(first) {
        Some(replacement) => formula::formula_typography(&first, replacement),
        None => formula::formula_character(&first),
    };
    Err((0..first.len_utf8(), message).into())
}

fn number(rest: &str) -> Result<(TokenKind, usize), Mistake> {
    let mut length = word_length(rest);
    if rest[..length].ends_with(['e', 'E']) && rest[length..].starts_with(['+', '-']) {
        length += 1 + word_length(&rest[length + 1..]);
    }
    if let Some(fraction) =
        rest[length..].strip_prefix(',').filter(|after| after.starts_with(|c: char| c.is_ascii_digit()))
    {
        let length = length + 1 + word_length(fraction);
        return Err((0..length, formula::formula_decimal_comma(&excerpt(&rest[..length]))).into());
    }
    let value = poverka_foundation::number::parse(&rest[..length]);
    let value = value.ok_or_else(|| (0..length, formula::formula_number(&excerpt(&rest[..length]))))?;
    Ok((TokenKind::Number(value), length))
}

/// What to type for a sign copied from a document or another language.
fn replacement(character: char) -> Option<&'static str> {
    Some(match character {
        '×' | '·' | '⋅' | '∙' => "*",
        '−' | '–' | '—' => "-",
        '÷' | ':' => "/",
        '²' => "^2",
        '³' => "^3",
        '√' => "sqrt(…)",
        '≤' => "<=",
        '≥' => ">=",
        '≠' => "!=",
        '=' => "==",
        '&' => "&&",
        '|' => "abs(…), ||",
        ';' => ",",
        '[' | '{' => "(",
        ']' | '}' => ")",
        '\'' | '«' | '»' | '“' | '”' => "\"",
        '%' => "/ 100",
        '.' => "0.",
        _ => return None,
    })
}

pub fn check_order(tokens: &[Token], end: usize) -> Result<(), Mistake> {
    // Each open bracket, and whether it belongs to a call.
    let mut open: Vec<(&Token, bool)> = Vec::new();
    let mut wants_value = true;
    let mut previous: Option<&TokenKind> = None;
    for token in tokens {
        let in_call = open.last().is_some_and(|bracket| bracket.1);
        let empty_call = in_call && previous == Some(&TokenKind::Symbol("("));
        let mistake = |message| Err((token.span.clone(), message).into());
        match (&token.kind, wants_value) {
            (TokenKind::Symbol("-" | "!"), true) => {}
            (TokenKind::Symbol("("), true) => open.push((token, false)),
            (TokenKind::Symbol("("), false) if matches!(previous, Some(TokenKind::Name(_))) => {
                open.push((token, true));
                wants_value = true;
            }
            (TokenKind::Symbol(")"), _) if !wants_value || empty_call => {
                if open.pop().is_none() {
                    return mistake(formula::formula_unclosed(")"));
                }
                wants_value = false;
            }
            (TokenKind::Symbol(_), true) => return mistake(formula::formula_value_expected()),
            (TokenKind::Symbol(","), false) if in_call => wants_value = true,
            (TokenKind::Symbol("(" | "!" | ","), false) => {
                return mistake(formula::formula_operator_expected());
            }
            (TokenKind::Symbol(_), false) => wants_value = true,
            (_, true) => wants_value = false,
            (_, false) => return mistake(formula::formula_operator_expected()),
        }
        previous = Some(&token.kind);
    }
    match open.last() {
        _ if wants_value => Err((end..end, formula::formula_value_expected()).into()),
        Some((bracket, _)) => Err((bracket.span.clone(), formula::formula_unclosed("(")).into()),
        None => Ok(()),
    }
}
