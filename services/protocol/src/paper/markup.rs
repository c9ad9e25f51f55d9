//! Text with subscripts and superscripts.

/// Some text and the indices that follow it, one above the other.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Span {
    pub base: String,
    pub sub: String,
    pub sup: String,
}

pub type Line = Vec<Span>;

/// Text in which no character has a meaning.
pub fn plain(text: &str) -> Line {
    vec![Span { base: text.to_owned(), ..Span::default() }]
}

/// `_` starts a subscript and `^` a superscript, which run to the next of them or are held in braces.
pub fn symbol(markup: &str) -> Line {
    let (mut spans, mut rest) = (Vec::new(), markup);
    while !rest.is_empty() {
        let (base, after) = up_to_mark(rest);
        let mut span = Span { base: base.to_owned(), ..Span::default() };
        rest = after;
        while let Some(body) = rest.strip_prefix(['_', '^']) {
            let index = if rest.starts_with('_') { &mut span.sub } else { &mut span.sup };
            let braced = body.strip_prefix('{').and_then(|body| body.split_once('}'));
            let (text, after) = braced.unwrap_or_else(|| up_to_mark(body));
            if !index.is_empty() {
                index.push(' ');
            }
            index.push_str(text);
            rest = after;
        }
        spans.push(span);
    }
    spans
}

pub fn symbol_with_unit(markup: &str, unit: Option<&str>) -> Line {
    [symbol(markup), unit.map_or(Vec::new(), |unit| plain(&format!(", {unit}")))].concat()
}

fn up_to_mark(text: &str) -> (&str, &str) {
    text.split_at(text.find(['_', '^']).unwrap_or(text.len()))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parts(markup: &str) -> Vec<[String; 3]> {
        symbol(markup).into_iter().map(|span| [span.base, span.sub, span.sup]).collect()
    }

    #[test]
    fn an_index_runs_to_the_next_mark_or_its_closing_brace() {
        assert_eq!(parts("S_k max^KF"), [["S", "k max", "KF"]]);
        assert_eq!(parts("Q_{min}/Q^2"), [["Q", "min", ""], ["/Q", "", "2"]]);
        assert_eq!(parts("t_air_min"), [["t", "air min", ""]]);
        assert_eq!(parts("x_{open"), [["x", "{open", ""]]);
    }
}
