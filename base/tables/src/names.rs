//! Which column a heading names.

use poverka_foundation::{fold, unit};

use crate::form::{Column, Kind};

/// A longer text is prose, and is not searched for a name.
const LONGEST: usize = 400;
const MOST_CUTS: usize = 24;
const FILLERS: &[&str] = &["в", "во", "на", "по", "за", "как", "of", "in", "at", "the"];

/// What people write, and what the procedures' titles and symbols have for it.
const SYNONYMS: &[(&str, &str)] = &[
    ("ТПУ", "ПУ"),
    ("тпу", "пу"),
    ("механических примесей", "мехпримесей"),
    ("мех. примесей", "мехпримесей"),
];

/// How closely a text fits a column, from the best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Name,
    Letters,
    AnyCase,
    Words,
    SomeWords,
}

#[derive(Clone, Debug)]
struct Word {
    stem: String,
    abbreviated: bool,
}

struct Known<'a> {
    column: &'a Column,
    /// The name and the symbol.
    letters: Vec<String>,
    /// Those, and the titles, in lower case.
    any_case: Vec<String>,
    titles: Vec<Vec<Word>>,
}

pub struct Names<'a> {
    known: Vec<Known<'a>>,
    /// The symbol `t_ПУ` beside the title "Температура в установке" teaches that "ПУ" is "установка".
    short_for: Vec<(String, String)>,
}

/// What a heading says.
#[derive(Clone, Debug)]
pub struct Naming {
    /// More than one where the heading fits them equally.
    pub columns: Vec<usize>,
    /// All that follows the name, and so should be a unit.
    pub rest: String,
}

/// What is left of a name without its spacing and alphabet.
pub fn letters(text: &str) -> String {
    text.chars().filter(|letter| !letter.is_whitespace() && !"_.:*{}".contains(*letter)).map(fold).collect()
}

pub fn any_case(text: &str) -> String {
    letters(&text.to_lowercase())
}

fn words(text: &str) -> Vec<Word> {
    let text = text.to_lowercase().replace("кол-во", "количество");
    // A sign such as `%` or `℉` must count, or a unit would pass for punctuation.
    let is_sign = |letter: char| {
        !letter.is_alphanumeric() && !letter.is_whitespace() && !".,:;()[]-–—_/№#«»\"*".contains(letter)
    };
    let text = text.replace(is_sign, " sign ");
    let pieces: Vec<&str> = (text.split_inclusive(|letter: char| !letter.is_alphanumeric()))
        .filter(|piece| piece.starts_with(char::is_alphanumeric))
        .collect();
    let word = |(index, piece): (usize, &&str)| {
        let whole = piece.trim_end_matches(|letter: char| !letter.is_alphanumeric());
        let folded: String = whole.chars().map(fold).collect();
        // The last word may be a unit, as the volt is.
        if index + 1 < pieces.len()
            && FILLERS.iter().chain(&["номер"]).any(|filler| letters(filler) == folded)
        {
            return None;
        }
        let stem = match folded.chars().count() {
            0..=3 => &folded,
            _ => folded.trim_end_matches(['a', 'e', 'o', 'y', 'и', 'ы', 'ю', 'я', 'й', 'ь']),
        };
        Some(Word { stem: stem.to_owned(), abbreviated: piece.ends_with('.') })
    };
    pieces.iter().enumerate().filter_map(word).collect()
}

impl Word {
    fn root(&self) -> Option<&str> {
        self.stem.char_indices().nth(5).map(|(at, letter)| &self.stem[..at + letter.len_utf8()])
    }

    fn is(&self, full: &Self, loosely: bool) -> bool {
        let shortened = (self.abbreviated || loosely) && self.stem.chars().count() >= 3;
        self.stem == full.stem || (shortened && full.stem.starts_with(&self.stem))
    }
}

/// Without the punctuation that sets it off from the text before it.
fn unwrapped(text: &str) -> &str {
    let text = text.trim_start_matches(|letter: char| letter.is_whitespace() || letter == ',').trim_end();
    let inside = |(open, close)| text.strip_prefix(open)?.strip_suffix(close).map(str::trim);
    [('(', ')'), ('[', ']')].into_iter().find_map(inside).unwrap_or(text)
}

/// The places where a heading may go on from one thing to another, from the last, and whether by more than a space.
fn cuts(text: &str) -> impl Iterator<Item = (usize, bool)> {
    let marks = text.rmatch_indices([',', '(', '[', '\n', ' ', '\u{a0}']).filter(|(at, _)| *at > 0);
    marks.map(|(at, mark)| (at, mark == "\n" || !mark.trim().is_empty())).take(MOST_CUTS)
}

/// A heading's own words, and the unit that a comma or a bracket sets off after them.
pub fn split_unit(text: &str) -> (&str, Option<&str>) {
    let parts = || cuts(text).filter(|cut| cut.1).map(|(at, _)| (text[..at].trim(), unwrapped(&text[at..])));
    match parts().find(|part| unit::is_known(part.1)).or_else(|| parts().next()) {
        _ if unit::is_known(text) => ("", Some(text)),
        Some((label, unit)) => (label, Some(unit)),
        None => (text, None),
    }
}

impl<'a> Names<'a> {
    pub fn new(columns: &'a [Column]) -> Self {
        let known = |column: &'a Column| {
            let signs = || [&column.name].into_iter().chain(&column.symbol);
            let titles = || column.title.iter().chain(&column.aliases);
            // `T_ij` is also `T`, but not `t`.
            let bare = column.symbol.as_deref().and_then(|symbol| symbol.strip_suffix("_ij"));
            let unitless = titles().map(|title| split_unit(title).0);
            Known {
                column,
                letters: signs().map(String::as_str).chain(bare).map(letters).collect(),
                any_case: signs().chain(titles()).map(|text| any_case(text)).collect(),
                titles: titles().map(String::as_str).chain(unitless).map(words).collect(),
            }
        };
        let short_for = |column: &Column| {
            let (_, index) = column.symbol.as_ref()?.split_once('_').filter(|symbol| !symbol.1.is_ascii())?;
            let (_, place) =
                column.title.as_ref()?.split_once(" в ").filter(|title| !title.1.contains(' '))?;
            Some((words(index).pop()?.stem, words(place).pop()?.stem))
        };
        Self {
            known: columns.iter().map(known).collect(),
            short_for: columns.iter().filter_map(short_for).collect(),
        }
    }

    /// The columns that the whole text fits best.
    fn fitting(&self, text: &str) -> Vec<usize> {
        let (letters, any_case, mut words) = (letters(text), any_case(text), words(text));
        for word in &mut words {
            if let Some((_, full)) = self.short_for.iter().find(|pair| pair.0 == word.stem) {
                word.stem.clone_from(full);
            }
        }
        let fit = |known: &Known| {
            // Part of a title is enough for "№ точки" or "Исключено", but not for a measured value.
            let loosely = known.column.groups || known.column.kind == Kind::Boolean;
            let within = |title: &Vec<Word>| {
                !words.is_empty() && words.iter().all(|word| title.iter().any(|full| word.is(full, loosely)))
            };
            let covers = |title: &Vec<Word>| {
                title.len() == words.len()
                    && title.iter().all(|full| words.iter().any(|word| word.is(full, loosely)))
            };
            let leads = |title: &Vec<Word>| !known.column.groups || words[0].is(&title[0], loosely);
            let titles = || known.titles.iter().filter(|title| within(title));
            match () {
                _ if letters.is_empty() => None,
                _ if known.column.name == text => Some(Fit::Name),
                _ if known.letters.contains(&letters) => Some(Fit::Letters),
                _ if known.any_case.contains(&any_case) => Some(Fit::AnyCase),
                _ if titles().any(covers) => Some(Fit::Words),
                _ => (loosely && titles().any(leads)).then_some(Fit::SomeWords),
            }
        };
        let fits: Vec<Option<Fit>> = self.known.iter().map(fit).collect();
        let best = fits.iter().flatten().min();
        (0..fits.len()).filter(|&column| best.is_some() && fits[column].as_ref() == best).collect()
    }

    /// The longest start of the text that is a name, and what follows it.
    fn leading<'t>(&self, text: &'t str) -> impl Iterator<Item = (Vec<usize>, &'t str, bool)> {
        [(text.len(), true)].into_iter().chain(cuts(text)).filter_map(move |(at, marked)| {
            let (name, rest) = (text[..at].trim_end(), &text[at..]);
            let marked = marked || name.ends_with(',') || rest.trim_start().starts_with(['(', '[']);
            Some((self.fitting(name.trim_end_matches(',')), unwrapped(rest), marked))
                .filter(|found| !found.0.is_empty())
        })
    }

    /// Reads `name`, `Title, unit`, `name (Title, unit)`, `Title symbol [unit]` and their like.
    pub fn read(&self, heading: &str) -> Option<Naming> {
        if heading.len() > LONGEST {
            return None;
        }
        let synonym = |(written, own): &(&str, &str)| {
            Some(heading.replace(written, own)).filter(|text| text != heading)
        };
        let readings = self.read_as_written(heading).into_iter();
        let readings = readings
            .chain(SYNONYMS.iter().filter_map(synonym).filter_map(|text| self.read_as_written(&text)));
        readings.min_by_key(|naming| naming.rest.len())
    }

    fn read_as_written(&self, heading: &str) -> Option<Naming> {
        let naming = self.leading(heading).find_map(|(mut columns, mut rest, mut marked)| {
            let also = |rest, columns: &[usize]| {
                self.leading(rest).find(|next| next.0.iter().any(|column| columns.contains(column)))
            };
            // In `T, т` the second is a unit, however like the name it looks.
            while let Some(next) = also(rest, &columns).filter(|_| !unit::is_known(rest)) {
                columns.retain(|column| next.0.contains(column));
                (rest, marked) = (next.1, next.2);
            }
            let bare = rest.strip_prefix("в ").filter(|unit| unit::is_known(unit)).unwrap_or(rest);
            (marked || unit::is_known(bare)).then(|| Naming { columns, rest: bare.to_owned() })
        });
        naming.or_else(|| {
            // "№ точки/№ изм."
            let mut columns = self.fitting(heading.split_once('/')?.0.trim());
            columns.retain(|&column| self.known[column].column.groups);
            (!columns.is_empty()).then(|| Naming { columns, rest: String::new() })
        })
    }

    /// Whether a heading over several columns begins as this one's title or symbol does.
    pub fn is_akin(&self, label: &str, column: usize) -> bool {
        let (known, words) = (&self.known[column], words(label));
        let sign = |sign: &String| letters(sign.split('_').next().unwrap_or("")) == letters(label);
        let titled = |word: &Word| {
            known.titles.iter().filter_map(|title| title.first()).any(|full| word.is(full, false))
        };
        label.is_empty()
            || words.first().is_some_and(titled)
            || known.column.symbol.iter().chain([&known.column.name]).any(sign)
    }

    /// One of the `lacking` columns whose name or title is a slip of the pen away.
    pub fn misspelt(&self, heading: &str, lacking: impl Iterator<Item = usize>) -> Option<&'a Column> {
        let written = any_case(split_unit(heading).0);
        let allowed = match written.chars().count() {
            0..=2 | LONGEST.. => return None,
            3..=5 => 1,
            _ => 2,
        };
        let words = words(heading);
        let distance = |column: usize| {
            let known = &self.known[column];
            // "Исключить" for "Исключено как промах".
            let same_root =
                |own: &Word| words.iter().any(|word| word.root().is_some() && word.root() == own.root());
            if known.column.kind == Kind::Boolean
                && known.titles.iter().filter_map(|title| title.first()).any(same_root)
            {
                return Some((allowed, column));
            }
            // Symbols differ by a letter on purpose.
            let spellings = known
                .any_case
                .iter()
                .enumerate()
                .filter(|(index, _)| *index != 1 || known.column.symbol.is_none());
            spellings.map(|(_, own)| (strsim::osa_distance(&written, own), column)).min()
        };
        let (_, column) = lacking.filter_map(distance).min().filter(|nearest| nearest.0 <= allowed)?;
        Some(self.known[column].column)
    }
}
