//! What happened to a flow computer.

use poverka_foundation::{Message, Text};
use serde::{Deserialize, Serialize};

use crate::database::Cell;
use crate::entry::{Table, check_name};
use crate::query::Select;
use crate::{Archive, Entry, Listing, Moment, Page, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Severity {
    Info,
    Warning,
    Error,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Event {
    pub device: String,
    pub time: Moment,
    pub severity: Severity,
    pub code: String,
    #[serde(with = "BothLanguages")]
    pub text: Text,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Text")]
struct BothLanguages {
    en: String,
    ru: String,
}

impl Event {
    pub fn new(device: &str, time: Moment, severity: Severity, message: &Message) -> Self {
        Self {
            device: device.to_owned(),
            time,
            severity,
            code: message.code.to_string(),
            text: message.text.clone(),
        }
    }
}

impl Table for Event {
    const NAME: &str = "events";

    fn columns(&self) -> Vec<(&'static str, Cell)> {
        vec![("device", self.device.as_str().into()), ("starts", self.time.into())]
    }

    fn check(&self) -> Result<()> {
        check_name("device", &self.device)
    }
}

impl Archive {
    /// A page of one device's events, or of all, newest first.
    pub fn events(&self, device: Option<&str>, page: Page) -> Result<Listing<Entry<Event>>> {
        let select = Select::latest::<Event>(false).filter("device =", device);
        let events = self.entries(&select.page(page))?;
        Ok(page.cut(events, |event: &Entry<Event>| event.value.time))
    }
}
