//! What a procedure says that it is, and what its values mean, for the programs that host it.

use super::QuantityId;

#[derive(Clone, Debug, Default)]
pub struct Purpose {
    pub kind: Kind,
    /// What the meter under test measures.
    pub meter: Option<Meter>,
    /// Of several for one meaning, the first that has a value counts.
    pub gives: Vec<Giver>,
    /// The procedure declares no kind, and all this follows from the names of its values.
    pub is_guessed: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kind {
    Proving,
    Kmh,
    System,
    Passport,
    Act,
    Report,
    Register,
    #[default]
    Calculation,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meter {
    Mass,
    Volume,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Factor,
    Error,
    Limit,
    FlowMin,
    FlowMax,
    Date,
    Line,
    /// Whether the whole system is verified, and not some of its channels.
    Whole,
    AirTemperature,
    AirPressure,
    Humidity,
}

#[derive(Clone, Debug)]
pub struct Giver {
    pub meaning: Meaning,
    pub holder: Holder,
    /// It counts only where this input has this choice.
    pub when: Option<(QuantityId, String)>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Holder {
    Value(QuantityId),
    /// A field of the header, by name.
    Header(String),
}

impl Kind {
    pub const WORDS: [(&str, Self); 8] = [
        ("proving", Self::Proving),
        ("kmh", Self::Kmh),
        ("system", Self::System),
        ("passport", Self::Passport),
        ("act", Self::Act),
        ("report", Self::Report),
        ("register", Self::Register),
        ("calculation", Self::Calculation),
    ];

    pub fn name(self) -> &'static str {
        Self::WORDS[self as usize].0
    }
}

impl Meter {
    pub const WORDS: [(&str, Self); 2] = [("mass", Self::Mass), ("volume", Self::Volume)];

    pub fn name(self) -> &'static str {
        Self::WORDS[self as usize].0
    }
}

impl Meaning {
    pub const WORDS: [(&str, Self); 11] = [
        ("factor", Self::Factor),
        ("error", Self::Error),
        ("limit", Self::Limit),
        ("flow_min", Self::FlowMin),
        ("flow_max", Self::FlowMax),
        ("date", Self::Date),
        ("line", Self::Line),
        ("whole", Self::Whole),
        ("air_temperature", Self::AirTemperature),
        ("air_pressure", Self::AirPressure),
        ("humidity", Self::Humidity),
    ];

    pub fn name(self) -> &'static str {
        Self::WORDS[self as usize].0
    }
}

impl Purpose {
    pub fn holders(&self, meaning: Meaning) -> impl Iterator<Item = &Holder> {
        self.gives.iter().filter(move |giver| giver.meaning == meaning).map(|giver| &giver.holder)
    }
}
