//! The parser's complaints in both languages. It has only English ones itself.

use granit_parser::{ErrorKind, ScanError};

use crate::message::Text;

pub fn complaint(error: &ScanError) -> Text {
    let russian = match error.kind() {
        ErrorKind::UnexpectedEofFlowSequence
        | ErrorKind::UnexpectedEofFlowMapping
        | ErrorKind::UnexpectedEofImplicitFlowMapping
        | ErrorKind::UnclosedFlowCollection { .. } => "скобка не закрыта",
        ErrorKind::MisplacedFlowCollectionEnd | ErrorKind::MismatchedFlowCollectionEnd { .. } => {
            "у закрывающей скобки нет пары"
        }
        ErrorKind::ExpectedFlowMappingSeparator | ErrorKind::ExpectedFlowSequenceSeparator => {
            "ожидается запятая или закрывающая скобка"
        }
        ErrorKind::UnclosedQuotedScalar => "кавычка не закрыта",
        ErrorKind::InvalidTrailingSingleQuotedScalar | ErrorKind::InvalidTrailingDoubleQuotedScalar => {
            "после закрывающей кавычки есть текст; возьмите в кавычки всё значение"
        }
        ErrorKind::UnknownQuotedScalarEscape | ErrorKind::InvalidQuotedScalarHexEscape => {
            "в двойных кавычках обратная косая черта — служебный знак; путь берите в одинарные"
        }
        ErrorKind::InvalidIndentation
        | ErrorKind::ExpectedBlockMappingKey
        | ErrorKind::ExpectedBlockSequenceEntry
        | ErrorKind::InvalidBlockScalarIndent
        | ErrorKind::InvalidQuotedScalarIndent
        | ErrorKind::InvalidFlowScalarIndent => "отступ не совпадает с соседними строками",
        ErrorKind::SimpleKeyExpected | ErrorKind::InvalidSimpleKey => "после ключа нет двоеточия с пробелом",
        ErrorKind::MappingValueNotAllowed | ErrorKind::InvalidColonPlacement => {
            "лишнее двоеточие или неверный отступ"
        }
        ErrorKind::UnknownAnchor | ErrorKind::MissingAnchorOrAliasName => {
            "«*» или «&» в начале значения означает ссылку, а такой ссылки нет"
        }
        ErrorKind::RecursionLimitExceeded => "слишком глубокая вложенность",
        _ => "эту запись не удаётся разобрать",
    };
    Text::new(error.info(), russian)
}
