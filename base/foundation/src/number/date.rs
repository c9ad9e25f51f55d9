//! Calendar dates, which formulas hold as a count of days.

use jiff::civil;

const EPOCH: civil::Date = civil::date(1970, 1, 1);

/// A year of two digits from this on could be of either century.
const LAST_CENTURY: i16 = 70;
const MONTHS: [&str; 12] = [
    "января январь january",
    "февраля февраль february",
    "марта march",
    "апреля апрель april",
    "мая май may",
    "июня июнь june",
    "июля июль july",
    "августа august",
    "сентября сентябрь september",
    "октября октябрь october",
    "ноября ноябрь november",
    "декабря декабрь december",
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Date(civil::Date);

fn is_between_parts(letter: char) -> bool {
    letter.is_whitespace() || ".-/«»\"".contains(letter)
}

fn month_named(word: &str) -> Option<i8> {
    let begins =
        |names: &&str| word.chars().count() >= 3 && names.split(' ').any(|name| name.starts_with(word));
    MONTHS.iter().position(begins).map(|index| index as i8 + 1)
}

fn split_time(text: &str) -> (&str, Option<&str>) {
    let text = text.trim();
    let start = text.find(':').and_then(|colon| text[..colon].rfind([' ', 'T']));
    start.map_or((text, None), |start| (&text[..start], Some(&text[start + 1..])))
}

/// The seconds since midnight, and the fraction and offset from UTC that follow them. A day ends at 24:00.
fn clock(text: &str) -> Option<(i64, &str)> {
    let (time, rest) = text
        .split_at(text.find(|letter: char| !letter.is_ascii_digit() && letter != ':').unwrap_or(text.len()));
    let parts: Vec<u8> = time.split(':').map(|part| part.parse().ok()).collect::<Option<_>>()?;
    let (hour, minute, second) = match parts[..] {
        [hour, minute @ 0..60] => (hour, minute, 0),
        [hour, minute @ 0..60, second @ 0..60] => (hour, minute, second),
        _ => return None,
    };
    let seconds = (i64::from(hour) * 60 + i64::from(minute)) * 60 + i64::from(second);
    let plain = rest.bytes().all(|byte| byte.is_ascii_digit() || b".:+-Z".contains(&byte));
    (seconds <= 86_400 && plain).then_some((seconds, rest))
}

impl Date {
    /// Reads `2025-05-31`, `31.05.2025`, `31.05.25` or `31 мая 2025 г.`, and drops a time of day after it.
    /// `03/01/2025` is refused, not guessed.
    pub fn parse(text: &str) -> Option<Self> {
        let (day, time) = split_time(text);
        time.map_or(Some(()), |time| clock(time).map(drop))?;
        let day = day.to_lowercase();
        let bare = ["года", "год", "г"]
            .iter()
            .fold(day.trim_end_matches([',', '.', ' ']), |day, word| day.trim_end_matches(word));
        let parts: Vec<&str> = bare.split(is_between_parts).filter(|part| !part.is_empty()).collect();
        let [first, month, last] = parts[..] else { return None };
        let (year, day) = if first.len() == 4 { (first, last) } else { (last, first) };
        let (named, dotted) = (month_named(month), bare.matches('.').count() >= 2);
        let (day, month): (i8, i8) = (day.parse().ok()?, named.or_else(|| month.parse().ok())?);
        // With slashes or dashes the month may come first, and with a short year so may the year.
        let in_order = named.is_some() || dotted;
        let year = match (year.len(), year.parse::<i16>().ok()?) {
            (4, year @ 1000..) if in_order || first.len() == 4 || day > 12 || day == month => year,
            (2, year @ 0..LAST_CENTURY) if in_order => 2000 + year,
            _ => return None,
        };
        civil::Date::new(year, month, day).ok().map(Self)
    }

    /// A date and a time of day as `2025-05-31 14:00:00`, followed by the offset from UTC if it has one.
    pub fn parse_with_time(text: &str) -> Option<String> {
        let (seconds, rest) = split_time(text).1.map_or(Some((0, "")), clock)?;
        let moment =
            Self::parse(text)?.0.at(0, 0, 0, 0).checked_add(jiff::SignedDuration::from_secs(seconds)).ok()?;
        Some(format!("{} {}{rest}", moment.date(), moment.time()))
    }

    /// Whether it is a date or a time, or what Excel shows of one that it made out of a number: `02.мар`.
    pub fn is_alike(text: &str) -> bool {
        let lower = text.to_lowercase();
        let is_count = |part: &str| part.parse::<u16>().is_ok();
        match lower.split(is_between_parts).collect::<Vec<_>>()[..] {
            [count, month] | [month, count] if is_count(count) && month_named(month).is_some() => true,
            [day, month, year] if text.contains('/') => [day, month, year].into_iter().all(is_count),
            _ => Self::parse(text).is_some() || clock(text).is_some(),
        }
    }

    pub fn from_days(days: f64) -> Option<Self> {
        EPOCH.checked_add(jiff::Span::new().try_days(days as i64).ok()?).ok().map(Self)
    }

    pub fn days(self) -> f64 {
        (self.0.duration_since(EPOCH).as_hours() / 24) as f64
    }

    pub fn iso(self) -> String {
        self.0.to_string()
    }

    pub fn russian(self) -> String {
        format!("{:02}.{:02}.{}", self.0.day(), self.0.month(), self.0.year())
    }
}

#[cfg(test)]
mod tests {
    use super::Date;

    #[test]
    fn both_spellings_are_the_same_day() {
        assert_eq!(Date::parse("01.03.2000 г.").map(Date::days), Some(11017.0));
        assert_eq!(Date::parse("2000-03-01"), Date::from_days(11017.0));
    }

    #[test]
    fn reads_dates_as_russians_write_them() {
        for text in [
            "31.05.25",
            "31.5.2025г.",
            "31 мая 2025 г.",
            "«31» Мая 2025 года",
            "31.май.25",
            "31-May-25",
            "31/05/2025",
            "2025.05.31",
            "31.05.2025 0:00",
            "2025-05-31T14:00:00+03:00",
        ] {
            assert_eq!(Date::parse(text).map(Date::iso).as_deref(), Some("2025-05-31"), "{text}");
        }
    }

    #[test]
    fn keeps_the_time_of_day() {
        for (text, moment) in [
            ("31.05.25 2:00", Some("2025-05-31 02:00:00")),
            ("31.05.2025 24:00", Some("2025-06-01 00:00:00")),
            ("31.05.2025", Some("2025-05-31 00:00:00")),
            ("2025-05-31T14:00:05+03:00", Some("2025-05-31 14:00:05+03:00")),
            ("31.05.2025 2:00 PM", None),
            ("31.05.2025 24:01", None),
        ] {
            assert_eq!(Date::parse_with_time(text).as_deref(), moment, "{text}");
        }
    }

    #[test]
    fn refuses_impossible_and_ambiguous_dates() {
        for text in ["29.02.2025", "01.03.99", "25-03-01", "03/01/2025", "01-03-2025", "2025", "май 2025"]
        {
            assert_eq!(Date::parse(text), None, "{text}");
        }
    }
}
