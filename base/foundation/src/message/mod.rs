//! Everything that is said to a user: a stable code, and a text in each language.

use std::fmt::Display;
use std::sync::LazyLock;

/// Declares messages. The function's name is the stable code, so it is never renamed. An [`ErrorKind`] may
/// follow the arguments, after a colon.
#[macro_export]
macro_rules! messages {
    ($($code:ident($($argument:ident),*) $(: $kind:ident)? $en:literal $ru:literal $(hint $hint_en:literal $hint_ru:literal)?;)*) => {$(
        pub fn $code($($argument: &(impl $crate::Localise + ?Sized)),*) -> $crate::Message {
            let text_and_hint = |language: $crate::Language| {
                $(let $argument = $crate::Localise::localise($argument, language);)*
                match language {
                    $crate::Language::English => (format!($en), None$(.or(Some(format!($hint_en))))?),
                    $crate::Language::Russian => (format!($ru), None$(.or(Some(format!($hint_ru))))?),
                }
            };
            let kind = None$(.or(Some($crate::ErrorKind::$kind)))?;
            $crate::Message::in_both_languages(stringify!($code), kind.unwrap_or_default(), text_and_hint)
        }
    )*};
}

pub mod file;

/// More names than any real procedure has; a hint is not worth a long wait.
const MAX_COMPARED: usize = 500;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    English,
    Russian,
}

/// One text in both languages.
#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    pub en: String,
    pub ru: String,
}

impl Text {
    pub fn new(en: impl Into<String>, ru: impl Into<String>) -> Self {
        Self { en: en.into(), ru: ru.into() }
    }

    /// A number with the digits that matter, and each language's decimal mark.
    pub fn number(value: f64) -> Self {
        let en = crate::number::shortest(value);
        Self { ru: en.replace('.', ","), en }
    }

    pub fn get(&self, language: Language) -> &str {
        match language {
            Language::English => &self.en,
            Language::Russian => &self.ru,
        }
    }
}

/// What can stand in a message.
pub trait Localise {
    fn localise(&self, language: Language) -> String;
}

impl Localise for Text {
    fn localise(&self, language: Language) -> String {
        self.get(language).to_owned()
    }
}

impl<T: Display + ?Sized> Localise for T {
    fn localise(&self, _: Language) -> String {
        self.to_string()
    }
}

/// What a host is to make of an error. Exit statuses, C statuses and HTTP statuses follow from it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ErrorKind {
    /// What the user gave cannot be used.
    #[default]
    Unusable,
    /// A needed input was not given.
    Missing,
    /// A text stands where a number is needed.
    NotANumber,
    /// A procedure uses a name that nothing declares.
    Undeclared,
    /// A seal is broken, or a stored result has been altered.
    Integrity,
    /// A database cannot be used.
    Unavailable,
    /// The calling program's mistake.
    BadCall,
    /// A defect of ours.
    Internal,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    pub code: Box<str>,
    pub kind: ErrorKind,
    pub text: Text,
    pub hint: Option<Text>,
}

pub fn on_one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

impl Message {
    #[doc(hidden)]
    pub fn in_both_languages(
        code: &str,
        kind: ErrorKind,
        say: impl Fn(Language) -> (String, Option<String>),
    ) -> Self {
        let ((en, hint_en), (ru, hint_ru)) = (say(Language::English), say(Language::Russian));
        let hint = hint_en.zip(hint_ru).map(|(en, ru)| Text { en, ru });
        Self { code: code.into(), kind, text: Text { en, ru }, hint }
    }

    /// Puts the place in the calculation before the text.
    pub fn within(mut self, context: &Text) -> Self {
        self.text = Text::new(
            format!("{}: {}", context.en, self.text.en),
            format!("{}: {}", context.ru, self.text.ru),
        );
        self
    }

    /// Replaces the hint when what was `written` is a slip for one of `known`, and for no other.
    pub fn suggesting<'a>(mut self, written: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        let folded = fold_lookalikes(written);
        let near_in_length =
            |name: &&str| name.chars().take(64).count().abs_diff(folded.chars().count()) <= 3;
        let compared = known.into_iter().filter(near_in_length).take(MAX_COMPARED);
        let mut meant: Vec<&str> = compared.filter(|name| is_slip_for(written, name)).collect();
        if meant.iter().any(|name| fold_lookalikes(name) == folded) {
            meant.retain(|name| fold_lookalikes(name) == folded);
        }
        meant.sort_unstable();
        meant.dedup();
        self.hint = match meant[..] {
            [name] if fold_lookalikes(name) == folded && name.to_lowercase() != written.to_lowercase() => {
                Some(Text::new(
                    format!("it differs from `{name}` by letters that look alike in Latin and Cyrillic"),
                    format!(
                        "от «{name}» отличается буквами, которые в латинице и кириллице выглядят одинаково"
                    ),
                ))
            }
            [name] => Some(Text::new(
                format!("did you mean `{name}`?"),
                format!("возможно, имелось в виду «{name}»"),
            )),
            _ => self.hint,
        };
        self
    }
}

/// Whether `written` can only be `name` mistyped. People follow a hint, so a name that is merely near will not
/// do: `lg` is not `ln`, `t_pr` is not `t_pp`, `rho15` is not `rho20`, and `included` is not `excluded`.
pub fn is_slip_for(written: &str, name: &str) -> bool {
    // `T` is a time where `t` is a temperature.
    if name.chars().count() == 1 {
        return written.chars().map(fold).eq(name.chars().map(fold));
    }
    let (written, name) = (fold_lookalikes(written), fold_lookalikes(name));
    // Only the number of a revision is left out: `uvp-280` for `uvp-280.01`.
    if name.rsplit_once('.').is_some_and(|(start, end)| start == written && end.parse::<u8>().is_ok()) {
        return true;
    }
    let words = |text: &str| -> Vec<Vec<char>> {
        text.split(['_', '-', '/', '.', ' ']).map(|word| word.chars().collect()).collect()
    };
    let (written, name) = (words(&written), words(&name));
    let same_or_slip = |(written, own): (&Vec<char>, &Vec<char>)| written == own || is_mistyped(written, own);
    written.concat() == name.concat()
        || (written.len() == name.len() && written.iter().zip(&name).all(same_or_slip))
}

fn is_mistyped(written: &[char], word: &[char]) -> bool {
    let digits = |word: &[char]| word.iter().copied().filter(char::is_ascii_digit).collect::<String>();
    let distance = strsim::generic_damerau_levenshtein(written, word);
    let is_swap = distance == 1
        && written.len() == word.len()
        && written.iter().zip(word).filter(|pair| pair.0 != pair.1).count() == 2;
    // A letter before or after a word makes another: `drho`, `stdevp`. A doubled one or a plural does not.
    let is_extended =
        written.strip_prefix(word).is_some_and(|more| more != ['s'] && more.first() != word.last());
    digits(written) == digits(word)
        && match word.len().max(written.len()) {
            0..=2 => false,
            _ if is_swap => true,
            3 => false,
            length => {
                written.first() == word.first() && !is_extended && distance <= 1 + usize::from(length > 7)
            }
        }
}

/// A Cyrillic letter becomes its Latin twin.
pub fn fold(letter: char) -> char {
    // Sorted, and searched in halves: every letter of every title passes here when a table is read.
    static TWINS: LazyLock<Vec<(char, char)>> = LazyLock::new(|| {
        let (cyrillic, latin) = ("ЁАВЕКМНОРСТУХавекмнорстухё₀₁₂₅", "EABEKMHOPCTYXabekmhopctyxe0125");
        cyrillic.chars().zip(latin.chars()).collect()
    });
    match letter.is_ascii() {
        true => letter,
        false => TWINS.binary_search_by_key(&letter, |pair| pair.0).map_or(letter, |at| TWINS[at].1),
    }
}

/// Lower case, with each Cyrillic letter that has a Latin twin replaced by the twin.
fn fold_lookalikes(name: &str) -> String {
    name.chars().take(64).flat_map(char::to_lowercase).map(fold).collect()
}

/// The start of a user's text, short enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
