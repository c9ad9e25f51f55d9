//! Numbers: how they are read, rounded and compared.

mod date;
mod decimal;
mod limit;

pub use self::date::Date;
pub use self::decimal::{Precision, Rounded, shortest};
pub use self::limit::{compare, is_close};

/// Reads a finite decimal number with a point or a comma, and optional spaces between thousands.
pub fn parse(text: &str) -> Option<f64> {
    let text = text.trim();
    let plain = |text: &str| {
        let decimal = text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b'-' | b'+' | b'e' | b'E'));
        text.parse::<f64>().ok().filter(|value| decimal && value.is_finite())
    };
    plain(text).or_else(|| {
        let text = text.replace(',', ".").replace('−', "-");
        let (whole, rest) = text.split_at(text.find(['.', 'e', 'E']).unwrap_or(text.len()));
        let groups: Vec<&str> = whole.split([' ', '\u{a0}', '\u{202f}', '\u{2009}']).collect();
        let leading = groups[0].trim_start_matches(['-', '+']).len();
        let by_thousands = (1..=3).contains(&leading) && groups[1..].iter().all(|group| group.len() == 3);
        (groups.len() == 1 || by_thousands).then(|| plain(&(groups.concat() + rest)))?
    })
}

#[cfg(test)]
mod tests {
    use super::parse;

    #[test]
    fn reads_numbers_as_people_write_them() {
        for (text, value) in
            [("0,15", 0.15), ("74 031,47", 74031.47), ("−1\u{a0}000", -1000.0), ("1,12E-05", 1.12e-5)]
        {
            assert_eq!(parse(text), Some(value), "{text}");
        }
    }

    #[test]
    fn refuses_what_is_not_one_finite_number() {
        for text in
            ["", "nan", "inf", ".inf", "1e999", "0x10", "1,000.5", "12 5", "1234 567", "5 т", "1_000", "-"]
        {
            assert_eq!(parse(text), None, "{text}");
        }
    }
}
