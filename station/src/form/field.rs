//! One field, with its label and what is wrong with it.

use maud::{Markup, Render, html};

use super::Faults;

enum Control {
    Input { kind: &'static str, autocomplete: &'static str },
    Number,
    Select(Vec<(String, String)>),
    Checkbox,
}

pub struct Field<'a> {
    name: String,
    label: String,
    value: String,
    faults: &'a Faults,
    control: Control,
    note: Option<String>,
    placeholder: Option<String>,
    required: bool,
}

impl<'a> Field<'a> {
    pub fn new(name: &str, label: &str, value: &str, faults: &'a Faults) -> Self {
        Self {
            name: name.to_owned(),
            label: label.to_owned(),
            value: value.to_owned(),
            faults,
            control: Control::Input { kind: "text", autocomplete: "off" },
            note: None,
            placeholder: None,
            required: false,
        }
    }

    pub fn number(self) -> Self {
        Self { control: Control::Number, ..self }
    }

    /// `kind` is the input's `type`.
    pub fn input(self, kind: &'static str, autocomplete: &'static str) -> Self {
        Self { control: Control::Input { kind, autocomplete }, ..self }
    }

    /// Each option is a value and its title. A value that is none of them is kept as one more.
    pub fn select(self, options: impl IntoIterator<Item = (impl ToString, impl ToString)>) -> Self {
        let mut options: Vec<_> =
            options.into_iter().map(|(value, title)| (value.to_string(), title.to_string())).collect();
        if !self.value.is_empty() && options.iter().all(|option| option.0 != self.value) {
            options.push((self.value.clone(), self.value.clone()));
        }
        Self { control: Control::Select(options), ..self }
    }

    pub fn checkbox(self) -> Self {
        Self { control: Control::Checkbox, ..self }
    }

    pub fn note(self, note: impl Into<Option<String>>) -> Self {
        Self { note: note.into(), ..self }
    }

    pub fn placeholder(self, placeholder: Option<String>) -> Self {
        Self { placeholder, ..self }
    }

    pub fn required(self, required: bool) -> Self {
        Self { required, ..self }
    }

    /// For a table's cell, where the label is only spoken.
    pub fn cell(&self) -> Markup {
        self.control(Some(&self.label))
    }

    fn control(&self, spoken: Option<&str>) -> Markup {
        let (name, fault) = (&self.name, format!("{0}-fault {0}-doubt", self.name));
        let (invalid, required) = (self.faults.of(name).map(|_| "true"), self.required.then_some("true"));
        let (kind, autocomplete) = match self.control {
            Control::Input { kind, autocomplete } => (kind, autocomplete),
            _ => ("text", "off"),
        };
        let numeric = matches!(self.control, Control::Number);
        html! {
            @match &self.control {
                Control::Select(options) => {
                    select id=(name) name=(name) aria-label=[spoken] aria-invalid=[invalid] aria-required=[required] aria-describedby=(fault) {
                        @for (value, title) in options { option value=(value) selected[*value == self.value] { (title) } }
                    }
                }
                Control::Checkbox => {
                    input id=(name) name=(name) type="checkbox" value="true" checked[self.value == "true"] aria-label=[spoken];
                }
                _ => {
                    input.number[numeric] id=(name) name=(name) type=(kind) value=(self.value) autocomplete=(autocomplete)
                        inputmode=[numeric.then_some("decimal")] placeholder=[&self.placeholder] aria-label=[spoken]
                        aria-invalid=[invalid] aria-required=[required] aria-describedby=(fault);
                }
            }
            (self.faults.beside(name))
        }
    }
}

impl Render for Field<'_> {
    fn render(&self) -> Markup {
        html! {
            div.field.check[matches!(self.control, Control::Checkbox)] {
                label.required[self.required] for=(self.name) { (self.label) }
                div {
                    (self.control(None))
                    @if let Some(note) = &self.note { small { (note) } }
                }
            }
        }
    }
}
