//! Which column a heading names.

use std::collections::HashMap;
use std::sync::LazyLock;

use poverka_foundation::message::is_slip_for;
use poverka_foundation::{fold, unit};

use crate::form::{Column, Kind};
use crate::prose;
use crate::stated::Stated;

/// A longer text is prose, and is not searched for a name.
const LONGEST: usize = 400;
const MOST_CUTS: usize = 24;
static FILLERS: LazyLock<[String; 11]> =
    LazyLock::new(|| ["в", "во", "на", "по", "за", "как", "номер", "of", "in", "at", "the"].map(letters));
static ENDINGS: LazyLock<[String; 4]> = LazyLock::new(|| ["ог", "ем", "ом", "ов"].map(letters));

/// What people write, and what the procedures' titles and symbols have for it.
const SYNONYMS: &[(&str, &str)] = &[
    ("ТПУ", "ПУ"),
    ("тпу", "пу"),
    ("механических примесей", "мехпримесей"),
    ("мех. примесей", "мехпримесей"),
];

/// Signs and short forms, and the words of titles that they stand for.
const SHORT_FORMS: &[(&str, &str)] = &[
    ("t темп", "температура"),
    ("p давл", "давление"),
    ("ρ rho ро плотн", "плотность"),
    ("n имп", "импульсы"),
    ("длительность продолжительность", "время"),
    ("вх", "вход"),
    ("вых", "выход"),
    ("tвх", "температура вход"),
    ("tвых", "температура выход"),
    ("pвх", "давление вход"),
    ("pвых", "давление выход"),
    ("обр", "обратный"),
    ("количество число измерения ход хода", ""),
];
/// Besides those that symbols have for an index. A plain heading may leave out the one that ends a title.
const PLACES: &str = "линия расходомер";

/// How closely a text fits a column, from the best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Name,
    Letters,
    AnyCase,
    Words,
    SomeWords,
    /// As people put it: «t вх ТПУ», «Число импульсов».
    Plain,
    /// The same without the place, where no other column has those words: «Плотность».
    Placeless,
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
    /// The titles and the symbol, as [`plain_stems`] gives them.
    plain: Vec<Vec<String>>,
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
    pub plain: Option<Plain>,
}

/// Of a heading that is no name, symbol or title, and so may also be somebody's own column.
#[derive(Clone, Debug)]
pub struct Plain {
    /// The columns that have all its words. Where the file names one of them, this is not it.
    pub kin: Vec<usize>,
    /// A bare «Время» is as likely to be the time of day, and a bare letter anything.
    pub needs_unit: bool,
}

/// The columns that a text fits best.
struct Fitting {
    columns: Vec<usize>,
    plain: Option<Plain>,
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
        if index + 1 < pieces.len() && FILLERS.contains(&folded) {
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

/// The stems, with short forms written out and the endings of adjectives dropped.
fn plain_stems(words: &[Word]) -> Vec<String> {
    static FULL: LazyLock<HashMap<String, Vec<Word>>> = LazyLock::new(|| {
        let forms =
            SHORT_FORMS.iter().flat_map(|(short, full)| short.split(' ').map(move |own| (own, *full)));
        forms.map(|(short, full)| (self::words(short).remove(0).stem, self::words(full))).collect()
    });
    let full =
        words.iter().flat_map(|word| FULL.get(&word.stem).map_or(std::slice::from_ref(word), |own| own));
    let bare = |word: &Word| {
        let cut = ENDINGS.iter().find_map(|ending| word.stem.strip_suffix(ending.as_str()));
        cut.filter(|stem| stem.chars().count() > 3).unwrap_or(&word.stem).to_owned()
    };
    full.map(bare).collect()
}

/// Whether a heading that was not understood could be the column's: its unit suits, and so does its end of the prover.
pub fn may_name(heading: &str, column: &Column) -> bool {
    let stems = |text: &str| plain_stems(&words(text));
    let (written, title) = (stems(heading), stems(column.title.as_deref().unwrap_or("")));
    let unit = split_unit(heading).1.filter(|unit| unit::is_known(unit));
    unit.is_none_or(|unit| Stated::new(unit, column).is_ok())
        && stems("вход выход").iter().all(|end| !written.contains(end) || title.contains(end))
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
                plain: Vec::new(),
            }
        };
        let short_for = |column: &Column| {
            let (_, index) = column.symbol.as_ref()?.split_once('_').filter(|symbol| !symbol.1.is_ascii())?;
            let (_, place) =
                column.title.as_ref()?.split_once(" в ").filter(|title| !title.1.contains(' '))?;
            Some((words(index).pop()?.stem, words(place).pop()?.stem))
        };
        let short_for = columns.iter().filter_map(short_for).collect();
        let mut names = Self { known: columns.iter().map(known).collect(), short_for };
        for (at, column) in columns.iter().enumerate().filter(|own| own.1.kind == Kind::Number) {
            let symbol = column.symbol.iter().filter(|own| !own.is_ascii() && own.contains(['_', ' ']));
            let titles = column.title.iter().chain(&column.aliases).chain(symbol);
            names.known[at].plain = titles.map(|title| plain_stems(&names.words(title))).collect();
        }
        names
    }

    /// With each index of a symbol replaced by the place that it stands for.
    fn words(&self, text: &str) -> Vec<Word> {
        let mut words = words(text);
        for word in &mut words {
            if let Some((_, full)) = self.short_for.iter().find(|pair| pair.0 == word.stem) {
                word.stem.clone_from(full);
            }
        }
        words
    }

    fn fitting(&self, text: &str) -> Fitting {
        let (letters, any_case, words) = (letters(text), any_case(text), self.words(text));
        // A row that is cut at the wrong separator is no heading of one column.
        let plain = if text.contains([';', '\t', '|']) { Vec::new() } else { plain_stems(&words) };
        let has_all = |title: &[String]| !plain.is_empty() && plain.iter().all(|stem| title.contains(stem));
        let is_all = |title: &[String]| has_all(title) && title.iter().all(|stem| plain.contains(stem));
        let is_kin = |&column: &usize| self.known[column].plain.iter().any(|title| has_all(title));
        let kin: Vec<usize> = (0..self.known.len()).filter(is_kin).collect();
        let lacks_place = |title: &Vec<String>| {
            title.split_last().is_some_and(|(last, others)| is_all(others) && self.is_place(last))
        };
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
                _ if loosely && titles().any(leads) => Some(Fit::SomeWords),
                _ if known.plain.iter().any(|title| is_all(title)) => Some(Fit::Plain),
                _ => (kin.len() == 1 && known.plain.iter().any(lacks_place)).then_some(Fit::Placeless),
            }
        };
        let fits: Vec<Option<Fit>> = self.known.iter().map(fit).collect();
        let best = fits.iter().flatten().min();
        let columns = (0..fits.len()).filter(|&column| best.is_some() && fits[column].as_ref() == best);
        let needs_unit = || {
            (plain.len() == 1 && letters.chars().count() < 4) || plain == plain_stems(&self::words("время"))
        };
        let plain = (best >= Some(&Fit::Plain)).then(|| Plain { needs_unit: needs_unit(), kin });
        Fitting { columns: columns.collect(), plain }
    }

    fn is_place(&self, stem: &str) -> bool {
        self.short_for.iter().any(|pair| pair.1 == stem) || words(PLACES).iter().any(|own| own.stem == stem)
    }

    /// The longest start of the text that is a name, and what follows it.
    fn leading<'t>(&self, text: &'t str) -> impl Iterator<Item = (Fitting, &'t str, bool)> {
        [(text.len(), true)].into_iter().chain(cuts(text)).filter_map(move |(at, marked)| {
            let (name, rest) = (text[..at].trim_end(), &text[at..]);
            let marked = marked || name.ends_with(',') || rest.trim_start().starts_with(['(', '[']);
            // In `ПУ, т` the last letter is the tonne, and no sign of a temperature.
            let has_unit = || name.rsplit_once(',').is_some_and(|(_, last)| unit::is_known(last.trim()));
            Some((self.fitting(name.trim_end_matches(',')), unwrapped(rest), marked))
                .filter(|found| !found.0.columns.is_empty() && (found.0.plain.is_none() || !has_unit()))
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
        let reading = |(Fitting { mut columns, mut plain }, mut rest, mut marked)| {
            let also = |rest, columns: &[usize]| {
                self.leading(rest).find(|next| next.0.columns.iter().any(|column| columns.contains(column)))
            };
            // In `T, т` the second is a unit, however like the name it looks.
            while let Some(next) = also(rest, &columns).filter(|_| !unit::is_known(rest)) {
                columns.retain(|column| next.0.columns.contains(column));
                (rest, marked, plain) = (next.1, next.2, plain.filter(|_| next.0.plain.is_some()));
            }
            let bare = rest.strip_prefix("в ").filter(|unit| unit::is_known(unit)).unwrap_or(rest);
            let in_words = (!unit::is_known(bare)).then(|| prose::spelt_out(bare)).flatten();
            let rest = in_words.unwrap_or_else(|| bare.to_owned());
            let is_understood = unit::is_known(&rest) || (marked && unit::is_none(&rest));
            (is_understood || (marked && plain.is_none())).then_some(Naming { columns, rest, plain })
        };
        let mut readings = self.leading(heading).filter_map(reading);
        let naming = readings.next().map(|first| {
            // `N имп` is a symbol with its unit before it is two plain words.
            let is_surer = |next: &Naming| {
                next.plain.is_none()
                    && next.columns == first.columns
                    && (unit::is_known(&next.rest) || unit::is_none(&next.rest))
            };
            let surer = first.plain.as_ref().and_then(|_| readings.find(is_surer));
            surer.unwrap_or(first)
        });
        naming.or_else(|| {
            // "№ точки/№ изм."
            let mut columns = self.fitting(heading.split_once('/')?.0.trim()).columns;
            columns.retain(|&column| self.known[column].column.groups);
            (!columns.is_empty()).then(|| Naming { columns, rest: String::new(), plain: None })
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

    /// The column to offer for a [`Self::misspelt`] heading: the only one that it can be a slip for.
    pub fn meant(&self, heading: &str) -> Option<&'a Column> {
        let written = split_unit(heading).0;
        let mut meant = self.known.iter().map(|known| known.column).filter(|column| {
            let mut names = [&column.name].into_iter().chain(&column.title).chain(&column.aliases);
            names.any(|name| is_slip_for(written, name))
        });
        meant.next().filter(|column| meant.next().is_none() && may_name(heading, column))
    }

    /// Whether the name or title of one of the `lacking` columns is a letter or two away.
    pub fn misspelt(&self, heading: &str, lacking: impl Iterator<Item = usize>) -> bool {
        let written = any_case(split_unit(heading).0);
        let allowed = match written.chars().count() {
            0..=2 | LONGEST.. => return false,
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
                return Some(allowed);
            }
            // Symbols differ by a letter on purpose.
            let spellings = known
                .any_case
                .iter()
                .enumerate()
                .filter(|(index, _)| *index != 1 || known.column.symbol.is_none());
            spellings.map(|(_, own)| strsim::osa_distance(&written, own)).min()
        };
        lacking.filter_map(distance).any(|distance| distance <= allowed)
    }
}
