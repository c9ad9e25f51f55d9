//! All that a running station holds.

use std::collections::HashMap;
use std::sync::Mutex;

use poverka_archive::{Archive, Calendar, Moment};
use poverka_devices::Poller;
use poverka_foundation::{Errors, Message, excerpt};

use crate::access::Access;
use crate::calculator::Calculator;
use crate::config::{CHOOSABLE, Config, System};
use crate::message;

const DEMO_PREFIX: &str = "ДЕМО-";

pub struct Station {
    pub archive: Archive,
    pub calculator: Calculator,
    pub poller: Poller,
    pub access: Access,
    pub calendar: Calendar,
    /// At least one.
    pub systems: Vec<System>,
    pub is_demo: bool,
    /// By system, the draft that its latest measurement was started for.
    pub measured_for: Mutex<HashMap<String, i64>>,
}

impl Station {
    pub fn start(config: Config, archive: Archive, port: u16) -> Result<Self, Errors> {
        let calculator = Calculator::start(&config.procedures, &config.plugins, &config.systems)?;
        if let Ok(procedures) = calculator.procedures() {
            let presets = config.systems.iter().flat_map(|system| &system.presets);
            let mistakes = presets.flat_map(|preset| crate::work::trial::preset_mistakes(preset, procedures));
            let mut errors = Errors::default();
            errors.list.extend(mistakes.map(Into::into));
            for system in &config.systems {
                errors.list.extend(crate::work::contract::passport_mistakes(&calculator, system)?);
            }
            errors.or(Some(()))?;
            for own in procedures
                .iter()
                .filter(|own| CHOOSABLE.contains(&own.purpose.kind) && !calculator.is_from_archive(own))
            {
                crate::terminal::warn(message::document_unchosen(&own.identity.id, own.purpose.kind.name()));
            }
        }
        let devices = config.systems.iter().filter_map(|system| system.device.clone()).collect();
        Ok(Self {
            is_demo: archive.is_demo()?,
            poller: Poller::start(&archive, devices),
            archive,
            calculator,
            access: Access::new(port, config.url),
            calendar: config.calendar,
            systems: config.systems,
            measured_for: Mutex::default(),
        })
    }

    pub fn system(&self, name: &str) -> Result<&System, Message> {
        self.systems
            .iter()
            .find(|system| system.name == name)
            .ok_or_else(|| message::system_unknown(&excerpt(name)))
    }

    /// A system that has left the configuration goes by its name.
    pub fn system_title<'a>(&'a self, name: &'a str) -> &'a str {
        self.system(name).map_or(name, |system| &system.title)
    }

    pub fn time(&self, moment: Moment) -> String {
        moment.at_offset(self.calendar.offset()).text().ru
    }

    pub fn date(&self, moment: Moment) -> String {
        moment.at_offset(self.calendar.offset()).local().strftime("%d.%m.%Y").to_string()
    }

    /// A demo's mark is in the number too, so that it stays with a result that is printed elsewhere.
    pub fn document_number(&self, typed: &str) -> String {
        let prefix = if self.is_demo && !typed.starts_with(DEMO_PREFIX) { DEMO_PREFIX } else { "" };
        format!("{prefix}{typed}")
    }
}
