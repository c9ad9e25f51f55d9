//! A job that a program builds out of values.

use poverka_foundation::Place;
use poverka_foundation::yaml::{Kind, Node};

#[derive(Clone, Debug, Default)]
pub struct JobData {
    pub header: Vec<(String, String)>,
    pub inputs: Inputs,
}

/// Those of a job, or of one row of a table.
#[derive(Clone, Debug, Default)]
pub struct Inputs(Vec<(String, Given)>);

#[derive(Clone, Debug)]
pub enum Given {
    /// The input's default applies, if it has one.
    Blank,
    /// One that is not finite is refused; it is not taken for a blank.
    Number(f64),
    Flag(bool),
    /// A text or a choice, or any value as a person types it. It never names a file.
    Text(String),
    Rows(Vec<Inputs>),
    /// A stored result, for an input of `type: job`. It is calculated again, and must come out the same.
    Result(serde_json::Value),
}

impl From<f64> for Given {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<bool> for Given {
    fn from(flag: bool) -> Self {
        Self::Flag(flag)
    }
}

impl From<String> for Given {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<&str> for Given {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<Vec<Inputs>> for Given {
    fn from(rows: Vec<Inputs>) -> Self {
        Self::Rows(rows)
    }
}

impl<T: Into<Given>> From<Option<T>> for Given {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Blank, Into::into)
    }
}

impl Inputs {
    /// Replaces what was given under this name before.
    pub fn set(&mut self, name: &str, value: impl Into<Given>) {
        match self.0.iter_mut().find(|own| own.0 == name) {
            Some(own) => own.1 = value.into(),
            None => self.0.push((name.to_owned(), value.into())),
        }
    }

    pub fn with(mut self, name: &str, value: impl Into<Given>) -> Self {
        self.set(name, value);
        self
    }

    fn node(&self, place: &Place) -> Node {
        mapping(self.0.iter().map(|(name, value)| (name.as_str(), value.node(place))), place)
    }
}

impl<Name: AsRef<str>, T: Into<Given>> FromIterator<(Name, T)> for Inputs {
    fn from_iter<All: IntoIterator<Item = (Name, T)>>(all: All) -> Self {
        all.into_iter().fold(Self::default(), |inputs, (name, value)| inputs.with(name.as_ref(), value))
    }
}

impl From<Inputs> for JobData {
    fn from(inputs: Inputs) -> Self {
        Self { header: Vec::new(), inputs }
    }
}

impl Given {
    fn node(&self, place: &Place) -> Node {
        match self {
            Self::Blank => Node { kind: Kind::Null, place: place.clone() },
            // The shortest spelling that reads back as the same bits.
            Self::Number(number) => Node::of_text(format!("{number:?}").trim_end_matches(".0"), place),
            Self::Flag(flag) => Node::of_text(&flag.to_string(), place),
            Self::Text(text) => Node::of_text(text, place),
            Self::Rows(rows) => Node {
                kind: Kind::List(rows.iter().map(|row| row.node(place)).collect()),
                place: place.clone(),
            },
            Self::Result(result) => Node::of_json(result, place),
        }
    }
}

impl JobData {
    /// As a file would be read, so that both are checked by the same code.
    pub(crate) fn node(&self) -> Node {
        let place = &Place::built();
        let header = self.header.iter().map(|(name, text)| (name.as_str(), Node::of_text(text, place)));
        mapping([("header", mapping(header, place)), ("inputs", self.inputs.node(place))], place)
    }
}

fn mapping<'a>(entries: impl IntoIterator<Item = (&'a str, Node)>, place: &Place) -> Node {
    let entries = entries.into_iter().map(|(name, value)| (Node::of_text(name, place), value));
    Node { kind: Kind::Map(entries.collect()), place: place.clone() }
}
