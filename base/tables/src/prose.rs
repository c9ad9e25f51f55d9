//! Units that a title or a note states in words: «Давление указано в барах».

use poverka_foundation::{number, unit};

use crate::form::Column;
use crate::names::any_case;
use crate::stated::Stated;

const MOST_WORDS: usize = 400;
/// «Килограмм-сила на квадратный сантиметр».
const LONGEST_UNIT: usize = 5;

/// The stems of a unit's name, and its symbol or the part of one that it stands for.
const STEMS: &[(&str, &str)] = &[
    ("паскал pascal", "Па"),
    ("гектопаскал", "гПа"),
    ("килопаскал kilopascal", "кПа"),
    ("мегапаскал megapascal", "МПа"),
    ("миллибар millibar", "мбар"),
    ("бар bar", "бар"),
    ("миллиграмм", "мг"),
    ("грамм gram", "г"),
    ("килограмм килограм kilogram", "кг"),
    ("тонн tonne", "т"),
    ("миллилитр", "мл"),
    ("литр litre liter", "л"),
    ("кубометр", "м3"),
    ("миллиметр", "мм"),
    ("сантиметр", "см"),
    ("дециметр", "дм"),
    ("метр", "м"),
    ("микросекунд", "мкс"),
    ("миллисекунд millisecond", "мс"),
    ("секунд second", "сек"),
    ("минут minute", "мин"),
    ("час hour", "ч"),
    ("градус degree", "°"),
    ("цельси celsius", "C"),
    ("кельвин kelvin", "K"),
    ("герц", "Гц"),
    ("килогерц", "кГц"),
    ("миллиампер", "мА"),
    ("ампер", "А"),
    ("процент percent", "%"),
    ("промилле", "‰"),
    ("дол", "доли"),
    ("импульс", "имп"),
    ("тысяч thousand", "тыс"),
    ("сил", "с"),
    ("ртутн", "рт"),
    ("водян", "вод"),
    ("столб", "ст"),
];
/// Those that are not converted, each with a unit of the same quantity. An atmosphere may be either of two.
const FOREIGN: &[(&str, &str)] = &[
    ("атмосфер ати кгс atmosphere", "бар"),
    ("фунт центнер килотонн pound lb", "кг"),
    ("баррел галлон barrel gallon bbl", "м3"),
    ("фаренгейт fahrenheit °f ℉", "°C"),
];
const MULTIPLES: &str = "тыс тысяч млн миллион thousand million";
const ENDINGS: &str = " а я ы и ь е у ю ах ях ов ей ам ям ами ями ом ой ый ий ые ие ых их ого s";

/// Other symbols are also words or initials, as «мин.», «г.» and «ГПА» are.
const UNMISTAKABLE: &str = "кг kg кпа kpa мпа mpa бар bar мбар mbar psi ppm ‰ тыст тысм3 дм3 ммртст ммводст";
/// After one of these, such a symbol is a unit too.
const QUANTITIES: &str =
    "ед ед.изм единиц значени данн масс вес объём объем количеств давлени температур врем длительност unit";
/// What titles give in the units of an input, and is none.
const OTHER_SUBJECTS: &str = "атмосферно барометрическо воздух паров сол нул утечк протечк";

/// What stands before a word.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Gap {
    Space,
    Cell,
    Colon,
    Comma,
    Stop,
}

struct Word<'t> {
    text: &'t str,
    gap: Gap,
}

struct Mention<'w> {
    before: &'w [Word<'w>],
    words: &'w [Word<'w>],
    next: Option<&'w Word<'w>>,
    symbol: String,
    /// The symbol tells only the quantity, and not the size of the unit.
    foreign: bool,
}

/// Whether the word is one of the stems, in any grammatical form.
pub fn is_form_of(word: &str, stems: &str) -> bool {
    let word = word.to_lowercase();
    let mut endings = stems.split(' ').filter_map(|stem| word.strip_prefix(stem));
    endings.any(|ending| ENDINGS.split(' ').any(|known| known == ending))
}

pub fn is_multiple(word: &str) -> bool {
    is_form_of(word.trim_end_matches('.'), MULTIPLES)
}

fn words<'t>(cells: impl IntoIterator<Item = &'t str>) -> Vec<Word<'t>> {
    let mut words = Vec::new();
    for cell in cells {
        let (mut gap, mut start) = (Gap::Cell, 0);
        for (at, letter) in cell.char_indices().chain([(cell.len(), ' ')]) {
            let after = cell.get(at + letter.len_utf8()..).unwrap_or("");
            let in_figure = start < at && after.starts_with(|next: char| next.is_ascii_digit());
            let mark = match letter {
                ',' | '-' | '.' if in_figure => continue,
                '.' if after.starts_with(char::is_alphabetic) => continue,
                '.' if after.trim_start().starts_with(char::is_uppercase) => Gap::Stop,
                ';' => Gap::Stop,
                ',' | '(' | '[' => Gap::Comma,
                '-' if start < at => Gap::Space,
                ':' | '=' | '-' | '–' | '—' => Gap::Colon,
                _ if letter.is_whitespace() || ".)]«»\"*!".contains(letter) => Gap::Space,
                _ => continue,
            };
            if words.len() == MOST_WORDS {
                return words;
            } else if start < at {
                words.push(Word { text: &cell[start..at], gap: std::mem::replace(&mut gap, Gap::Space) });
            }
            (gap, start) = (gap.max(mark), at + letter.len_utf8());
        }
    }
    words
}

fn symbol(words: &[Word]) -> Option<String> {
    let (mut symbol, mut power) = (String::new(), None);
    for (at, word) in words.iter().enumerate() {
        match word.text {
            _ if at > 0 && word.gap != Gap::Space => return None,
            "на" | "в" | "per" if at > 0 => symbol.push('/'),
            text if is_form_of(text, "кубическ куб") => power = Some('3'),
            text if is_form_of(text, "квадратн кв") => power = Some('2'),
            text => {
                symbol += STEMS.iter().find(|stems| is_form_of(text, stems.0)).map_or(text, |stems| stems.1);
                symbol.extend(power.take());
            }
        }
    }
    symbol.extend(power);
    let mut pieces = words.iter().flat_map(|word| word.text.split('.'));
    let is_initials = pieces.clone().count() > 1
        && pieces.all(|piece| piece.chars().count() == 1 && piece.starts_with(char::is_uppercase));
    (unit::is_known(&symbol) && !is_initials).then_some(symbol)
}

/// The symbol of a unit that the whole text names in words: «в килограммах на кубический метр».
pub fn spelt_out(text: &str) -> Option<String> {
    let words = words([text.strip_prefix("в ").unwrap_or(text)]);
    symbol(Some(&words).filter(|words| words.len() <= LONGEST_UNIT)?)
}

/// How many of the first words name a unit, its symbol, and whether it is [`Mention::foreign`].
fn leading_unit(words: &[Word]) -> Option<(usize, String, bool)> {
    let known = |words: &[Word]| {
        (1..=words.len().min(LONGEST_UNIT)).rev().find_map(|length| Some((length, symbol(&words[..length])?)))
    };
    if let Some((length, symbol)) = known(words) {
        return Some((length, symbol, false));
    } else if is_multiple(words[0].text) {
        return known(&words[1..]).map(|(length, symbol)| (length + 1, symbol, true));
    }
    FOREIGN.iter().find(|stems| is_form_of(words[0].text, stems.0)).map(|stems| (1, stems.1.to_owned(), true))
}

fn mentions<'w>(words: &'w [Word<'w>]) -> Vec<Mention<'w>> {
    let (mut mentions, mut at) = (Vec::new(), 0);
    while at < words.len() {
        // The preposition is not the volt.
        let found = leading_unit(&words[at..]).filter(|_| !is_preposition(&words[at]));
        let (start, length) = (at, found.as_ref().map_or(1, |found| found.0));
        at += length;
        mentions.extend(found.map(|(_, symbol, foreign)| Mention {
            before: &words[..start],
            words: &words[start..at],
            next: words.get(at),
            symbol,
            foreign,
        }));
    }
    mentions
}

fn is_preposition(word: &Word) -> bool {
    ["в", "В", "in", "по"].contains(&word.text)
}

fn is_among(symbol: &str, symbols: &str) -> bool {
    symbols.split(' ').any(|known| any_case(known) == any_case(symbol))
}

/// Whether the word is the column's symbol, or the noun of its title.
fn names(word: &Word, column: &Column) -> bool {
    let title = column.title.as_deref().unwrap_or("").to_lowercase();
    let noun = title.split(' ').find(|own| !own.ends_with("ый") && !own.ends_with("ая")).unwrap_or("");
    let is_sign = |sign: &String| [sign, sign.split('_').next().unwrap_or("")].contains(&word.text);
    (!noun.is_empty() && is_form_of(word.text, noun.trim_end_matches(['а', 'я', 'е', 'ь'])))
        || column.symbol.iter().chain([&column.name]).any(is_sign)
}

impl Mention<'_> {
    fn follows_preposition(&self) -> bool {
        self.words[0].gap == Gap::Space && self.before.last().is_some_and(is_preposition)
    }

    /// As in «63 кгс/см²» and «Давление, кПа: 101,3», where the unit is that figure's alone.
    fn has_figure(&self) -> bool {
        let is_blank = |word: &Word| word.text.starts_with('_');
        let ends_figure = |word: &Word| {
            word.text.ends_with(|last: char| last.is_ascii_digit()) && !number::Date::is_alike(word.text)
        };
        let before = self.before.last().filter(|_| self.words[0].gap <= Gap::Cell);
        let after = self.next.filter(|next| next.gap <= Gap::Colon && !self.follows_preposition());
        before.is_some_and(|word| is_blank(word) || ends_figure(word))
            || after.is_some_and(|word| is_blank(word) || number::parse(word.text).is_some())
    }

    /// The phrase that says what is given in the unit.
    fn subject(&self) -> &[Word<'_>] {
        let before = &self.before[..self.before.len() - usize::from(self.follows_preposition())];
        &before[before.iter().rposition(|word| word.gap != Gap::Space).unwrap_or(0)..]
    }

    fn is_unit_of(&self, column: &Column) -> bool {
        let subject = || self.subject().iter();
        let is_declined =
            self.words.iter().any(|word| word.text.ends_with("ах") || word.text.ends_with("ях"));
        let is_plain = self.symbol.contains('/') || is_among(&self.symbol, UNMISTAKABLE);
        let stands_apart = (self.follows_preposition() || self.words[0].gap != Gap::Space)
            && self.next.is_none_or(|next| next.gap != Gap::Space || next.text == "и")
            // «г. Омск»
            && !(self.symbol == "г" && self.next.is_some_and(|next| next.gap == Gap::Stop));
        let is_measured = || subject().any(|word| is_form_of(word.text, QUANTITIES) || names(word, column));
        (is_declined || is_plain || self.foreign || (stands_apart && is_measured()))
            && !self.has_figure()
            && !subject().any(|word| is_form_of(word.text, OTHER_SUBJECTS))
    }

    fn written(&self) -> String {
        self.words.iter().map(|word| word.text).collect::<Vec<_>>().join(" ")
    }
}

/// For each of the columns, the unit other than its own that a row of words may be giving it.
pub fn other_units<'t, 'c>(
    cells: impl IntoIterator<Item = &'t str>,
    columns: impl IntoIterator<Item = &'c Column>,
) -> Vec<(&'c Column, String)> {
    let words = words(cells);
    let mentions = mentions(&words);
    let other_unit = |column: &Column| {
        let own = || mentions.iter().filter(|mention| mention.is_unit_of(column));
        let stated = |mention: &Mention| Stated::new(&mention.symbol, column).ok();
        let changes = |mention: &&Mention| {
            stated(mention).is_some_and(|own| mention.foreign || own.conversion.changes())
        };
        // A flow by volume, where the column takes one by mass.
        let misfits = |mention: &&Mention| {
            mention.symbol.contains('/')
                && column.unit.as_ref().is_some_and(|own| own.contains('/'))
                && mention.subject().iter().any(|word| names(word, column))
                && own().all(|any| stated(any).is_none())
        };
        let unit = own().find(changes).or_else(|| own().find(misfits));
        unit.map(Mention::written).or_else(|| other_pressure(&words, column))
    };
    columns.into_iter().filter_map(|column| Some((column, other_unit(column)?))).collect()
}

/// The word that says absolute of a gauge pressure, or the reverse.
fn other_pressure(words: &[Word], column: &Column) -> Option<String> {
    let title = column.title.as_deref()?.to_lowercase();
    let other = if title.contains("абсолютн") {
        ["изб", "избыточное"]
    } else {
        ["абс", "абсолютное"]
    };
    let is_other = |word: &Word| other.contains(&word.text.to_lowercase().as_str());
    let mut sentences = words.chunk_by(|_, next| next.gap != Gap::Stop).filter(|sentence| {
        title.contains("давлени") && sentence.iter().any(|word| is_form_of(word.text, "давлени"))
    });
    sentences.find_map(|sentence| {
        let (word, after) = sentence[sentence.iter().position(is_other)?..].split_first()?;
        after.iter().all(|word| number::parse(word.text).is_none()).then(|| word.text.to_owned())
    })
}
