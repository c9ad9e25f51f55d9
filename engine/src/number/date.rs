//! Calendar dates, which formulas hold as a count of days.

use jiff::civil;

const EPOCH: civil::Date = civil::date(1970, 1, 1);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Date(civil::Date);

impl Date {
    /// Reads `2025-05-31` or `31.05.2025`. A year of two digits is refused, not guessed.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let text = text.trim().trim_end_matches('.').trim_end_matches('г').trim_end();
        let iso = text.contains('-');
        let parts: Vec<&str> = text.split(if iso { '-' } else { '.' }).collect();
        let [first, month, last] = parts[..] else { return None };
        let (year, day) = if iso { (first, last) } else { (last, first) };
        let year = year.parse().ok().filter(|year| *year >= 1000)?;
        civil::Date::new(year, month.parse().ok()?, day.parse().ok()?).ok().map(Self)
    }

    pub(crate) fn from_days(days: f64) -> Option<Self> {
        EPOCH.checked_add(jiff::Span::new().try_days(days as i64).ok()?).ok().map(Self)
    }

    pub(crate) fn days(self) -> f64 {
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
    fn refuses_impossible_and_ambiguous_dates() {
        for text in ["29.02.2025", "01.03.25", "03/01/2025", "01-03-2025", "2025"] {
            assert_eq!(Date::parse(text), None, "{text}");
        }
    }
}
