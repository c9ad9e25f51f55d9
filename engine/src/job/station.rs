//! The station file: what the jobs of one line have in common.

use std::path::Path;

use poverka_foundation::yaml::{self, Kind, Node};
use poverka_foundation::{Diagnostic, Errors, excerpt};

mod message {
    messages! {
        station_overridden(name, place)
            "`{name}` is also given in the station file, at {place}; the job's value is used"
            "«{name}» задано и в файле станции ({place}); принято значение из задания"
            hint "keep it in one place" "оставьте его в одном месте";
    }
}

pub struct Station {
    root: Node,
    /// As the job names it.
    path: String,
}

impl Station {
    pub fn read(written: &Node, errors: &mut Errors) -> Option<Self> {
        let path = written.text(errors)?;
        let source =
            written.place.source.read_neighbour(path).map_err(|error| errors.add(&written.place, error));
        let root = yaml::parse(&source.ok()?, errors)?;
        root.fields(&[&["procedure", "header", "inputs"]], errors);
        Some(Self { root, path: path.replace('\\', "/") })
    }

    pub fn procedure(&self) -> Option<&Node> {
        self.root.get("procedure")
    }

    /// The procedure as the job itself would have to name it.
    pub fn procedure_from_job(&self) -> Option<String> {
        let name = self.procedure()?.scalar()?;
        let beside = || Path::new(&self.path).with_file_name(name).to_string_lossy().replace('\\', "/");
        Some(if crate::shelf::is_path(name) { beside() } else { name.to_owned() })
    }

    /// The job's `inputs` or `header`, with the station's where the job leaves them out or blank.
    pub fn fill(
        &self,
        key: &str,
        own: Option<&Node>,
        warnings: &mut Vec<Diagnostic>,
        errors: &mut Errors,
    ) -> Option<Node> {
        let (Some(own), Some(shared)) = (own, self.root.get(key)) else {
            return own.or(self.root.get(key)).cloned();
        };
        let is_blank =
            |node: &Node| node.is_null() || node.scalar().is_some_and(|text| text.trim().is_empty());
        let mut entries = shared.entries(errors).to_vec();
        for (name, value) in own.entries(errors) {
            match entries.iter_mut().find(|entry| entry.0.key() == name.key()) {
                None => entries.push((name.clone(), value.clone())),
                Some(_) if is_blank(value) => {}
                Some(entry) => {
                    let same = value.scalar().is_some() && value.scalar() == entry.1.scalar();
                    if key == "inputs" && !same && !is_blank(&entry.1) {
                        let message = message::station_overridden(&excerpt(name.key()), &entry.0.place);
                        warnings.push(Diagnostic::at(&name.place, message));
                    }
                    *entry = (name.clone(), value.clone());
                }
            }
        }
        Some(Node { kind: Kind::Map(entries), place: own.place.clone() })
    }
}
