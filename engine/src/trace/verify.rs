//! Repeats a calculation from its stored result, and compares the two in both directions.

use std::sync::Arc;

use poverka_foundation::yaml::{self, Kind, Node};
use poverka_foundation::{Errors, Message, Place, Source, excerpt, number};
use serde_json::Value as Json;

use super::message;
use crate::engine::Engine;
use crate::job::{FILE_WARNINGS, Job};
use crate::load::Reading;
use crate::outcome::{FORMAT, Outcome};
use crate::procedure::{InputKind, Procedure, Role};
use crate::shelf;
use crate::units::UNIT_WARNINGS;

/// Relative. Allows for a kernel whose last bits depend on the platform.
const AGREEMENT: f64 = 1e-9;
/// What is left of two equal readings after a subtraction.
const NOISE: f64 = 1e-15;

#[derive(Debug)]
pub enum Verification {
    /// With a remark for each file that differs from the one that made the result in its line ends alone.
    Agrees(Box<Outcome>, Vec<Message>),
    /// Names each value that was altered, added or removed.
    Differs(Errors),
}

/// A file whose line ends were changed since it made a result, and the digest that it had then.
type Converted = (Arc<Source>, String);

impl Engine {
    /// An error means that nothing can be said: it is no result, or what made it is not at hand.
    pub fn verify(&self, result: &Arc<Source>) -> Result<Verification, Errors> {
        let mut errors = Errors::default();
        let root = yaml::parse(result, &mut errors);
        self.verify_tree(&errors.or(root)?)
    }

    /// The same of a result that a program holds.
    pub fn verify_stored(&self, result: &Json) -> Result<Verification, Errors> {
        self.verify_tree(&Node::of_json(result, &Place::built()))
    }

    fn verify_tree(&self, root: &Node) -> Result<Verification, Errors> {
        let (mut errors, mut converted) = (Errors::default(), Vec::new());
        let procedure = self.maker(root, &mut converted, &mut errors);
        let procedure = errors.or(procedure)?;

        let mut errors = Errors::default();
        let job = root.get("job").unwrap_or(root);
        let outcome = Job::read(job, &mut errors).run(&procedure, &self.library, &mut errors);
        match &outcome {
            Some(outcome) => {
                let mut own = outcome.to_json();
                if self.procedure_ids().any(|id| own["job"]["procedure"] == id) {
                    own["job"]["procedure"] = procedure.identity.id.as_str().into();
                }
                restore_digests(&mut own, &converted);
                compare_results("", root, &own, &mut errors);
            }
            None => errors.add(&job.place, message::result_job_refused()),
        }
        let remarks = converted.iter().map(|(file, _)| message::maker_line_ends(&file.name)).collect();
        Ok(errors
            .or(outcome)
            .map_or_else(Verification::Differs, |own| Verification::Agrees(Box::new(own), remarks)))
    }

    /// The procedure that made a result, if it and all that it uses are here unchanged.
    fn maker(
        &self,
        root: &Node,
        converted: &mut Vec<Converted>,
        errors: &mut Errors,
    ) -> Option<Arc<Procedure>> {
        let (Some(format), Some(made_by), Some(job)) =
            (root.get("format"), root.get("procedure"), root.get("job"))
        else {
            return errors.fail(&root.place, message::result_expected());
        };
        if format.key() != FORMAT.to_string() {
            return errors.fail(&format.place, message::result_format_unknown(&excerpt(format.key())));
        }
        let reading = Reading::pinned(text(job, "as_printed") == "true", shelf::pins_of_result(root));
        let mut sources: Vec<Arc<Source>> = [job.get("procedure"), made_by.get("id")]
            .into_iter()
            .flatten()
            .filter_map(|name| self.library.find(name.key(), Some(&name.place.source), &reading.pins).ok())
            .collect();
        let digest = text(made_by, "sha256");
        sources.sort_by_cached_key(|source| (source.sha256 != digest, !has_other_line_ends(source, digest)));
        let Some(source) = sources.first() else {
            return errors.fail(&made_by.place, message::maker_absent(&stored_name(made_by)));
        };
        let procedure = crate::load::load(source, &self.library, reading)
            .map_err(|found| errors.list.extend(found.list))
            .ok()?;
        self.require_makers(root, &procedure, converted, errors);
        Some(procedure)
    }

    /// Programs and plugins are built anew for each platform, so their digests are not asked for.
    fn require_makers(
        &self,
        result: &Node,
        procedure: &Procedure,
        converted: &mut Vec<Converted>,
        errors: &mut Errors,
    ) {
        let used = list(result, "software")
            .iter()
            .filter(|stored| !matches!(text(stored, "kind"), "engine" | "procedure"));
        for stored in result.get("procedure").into_iter().chain(used) {
            let at_hand = || std::iter::once(&procedure.identity).chain(&procedure.dependencies);
            let named = || at_hand().filter(|own| own.id == text(stored, "id"));
            let versions = || named().filter(|own| own.version == text(stored, "version"));
            let digest = text(stored, "sha256");
            if versions().any(|own| own.role == Role::Plugin || own.sha256.as_deref() == Some(digest)) {
                continue;
            }
            let mut files = procedure
                .files
                .iter()
                .filter(|file| versions().any(|own| own.sha256.as_ref() == Some(&file.sha256)));
            match (files.find(|file| has_other_line_ends(file, digest)), named().next()) {
                (Some(file), _) if converted.iter().any(|known| known.0.sha256 == file.sha256) => {}
                (Some(file), _) => converted.push((file.clone(), digest.to_owned())),
                (None, Some(own)) => {
                    let own = name(&own.id, &own.version, own.sha256.as_deref().unwrap_or(""));
                    return errors.add(&stored.place, message::maker_differs(&stored_name(stored), &own));
                }
                (None, None) => {
                    return errors.add(&stored.place, message::maker_absent(&stored_name(stored)));
                }
            }
        }
        let mut seen = Vec::new();
        for part in list(result, "parts") {
            let input = procedure.inputs.iter().find(|input| input.name == text(part, "input"));
            let (Some(inner), Some(InputKind::Job(declared))) =
                (part.get("result"), input.map(|input| &input.kind))
            else {
                continue;
            };
            let named = inner.get("job").map_or("", |job| text(job, "procedure"));
            if !named.contains('@') {
                self.require_makers(inner, declared, converted, errors);
            } else if !seen.contains(&named) {
                seen.push(named);
                self.maker(inner, converted, errors);
            }
        }
    }
}

fn has_other_line_ends(file: &Source, digest: &str) -> bool {
    file.sha256_by_line_ends().iter().any(|own| own == digest)
}

/// Names the converted files by the digests that they had.
fn restore_digests(result: &mut Json, converted: &[Converted]) {
    let restore = |maker: &mut Json| {
        if let Some((_, digest)) = converted.iter().find(|(file, _)| maker["sha256"] == file.sha256) {
            maker["sha256"] = digest.as_str().into();
        }
    };
    restore(&mut result["procedure"]);
    result["software"].as_array_mut().into_iter().flatten().for_each(restore);
    let parts = result.get_mut("parts").and_then(Json::as_array_mut).into_iter().flatten();
    parts.for_each(|part| restore_digests(&mut part["result"], converted));
}

fn text<'a>(node: &'a Node, key: &str) -> &'a str {
    node.get(key).map_or("", Node::key)
}

fn list<'a>(node: &'a Node, key: &str) -> &'a [Node] {
    node.get(key).map_or(&[], Node::one_or_many)
}

fn name(id: &str, version: &str, sha256: &str) -> String {
    let digest = if sha256.is_empty() { String::new() } else { format!(" (SHA-256 {sha256})") };
    format!("{id} {version}{digest}")
}

fn stored_name(stored: &Node) -> String {
    let sha256: String = text(stored, "sha256").chars().take(64).collect();
    name(&excerpt(text(stored, "id")), &excerpt(text(stored, "version")), &sha256)
}

/// Compares two results without what may rightly differ: the program and the digests of its plugins,
/// warnings about files that the inlined job no longer names, warnings about the units of formulas, which
/// depend on the version of the program, doubts that depend on the day, and another version's wording of a
/// warning.
fn compare_results(path: &str, stored: &Node, own: &Json, errors: &mut Errors) {
    let (mut stored, mut own) = (stored.clone(), own.clone());
    let is_code = |kind: &str| matches!(kind, "engine" | "plugin");
    let same_program = (list(&stored, "software").first())
        .is_some_and(|program| own["software"][0]["version"] == text(program, "version"));
    for entry in items(&mut stored, "software").into_iter().flatten() {
        if let (true, Kind::Map(members)) = (is_code(text(&entry.clone(), "kind")), &mut entry.kind) {
            members.retain(|member| member.0.key() == "kind");
        }
    }
    for entry in own["software"].as_array_mut().into_iter().flatten() {
        if entry["kind"].as_str().is_some_and(is_code) {
            *entry = serde_json::json!({ "kind": entry["kind"] });
        }
    }
    if let (Some(stored), Some(own)) = (items(&mut stored, "warnings"), own["warnings"].as_array_mut()) {
        let is_compared = |code: &str| !FILE_WARNINGS.contains(&code) && !UNIT_WARNINGS.contains(&code);
        stored.retain(|warning| is_compared(text(warning, "code")) && warning.get("today").is_none());
        own.retain(|warning| {
            warning["code"].as_str().is_none_or(is_compared) && warning.get("today").is_none()
        });
        if !same_program {
            for warning in stored {
                if let Kind::Map(members) = &mut warning.kind {
                    members.retain(|member| member.0.key() != "text");
                }
            }
            own.iter_mut().filter_map(Json::as_object_mut).for_each(|warning| _ = warning.remove("text"));
        }
    }
    compare_members(path, &stored, &own, errors);
}

fn items<'a>(node: &'a mut Node, key: &str) -> Option<&'a mut Vec<Node>> {
    let Kind::Map(members) = &mut node.kind else { return None };
    match &mut members.iter_mut().find(|member| member.0.key() == key)?.1.kind {
        Kind::List(items) => Some(items),
        _ => None,
    }
}

fn compare_members(path: &str, stored: &Node, own: &Json, errors: &mut Errors) {
    let (Kind::Map(members), Json::Object(own)) = (&stored.kind, own) else {
        return errors.add(&stored.place, message::result_altered(path, &shown(stored), &brief(own)));
    };
    let within = |key: &str| if path.is_empty() { key.to_owned() } else { format!("{path}.{key}") };
    for (key, value) in members {
        let path = within(&excerpt(key.key()));
        match own.get(key.key()) {
            Some(own) if key.key() == "result" && own["software"].is_array() => {
                compare_results(&path, value, own, errors)
            }
            Some(own) => compare(&path, value, own, errors),
            None => errors.add(&key.place, message::result_added(&path)),
        }
    }
    for (key, own) in own.iter().filter(|own| !members.iter().any(|member| member.0.key() == own.0)) {
        errors.add(&stored.place, message::result_removed(&within(key), &brief(own)));
    }
}

fn compare(path: &str, stored: &Node, own: &Json, errors: &mut Errors) {
    let same = match (&stored.kind, own) {
        (_, Json::Object(_)) => return compare_members(path, stored, own, errors),
        (Kind::List(items), Json::Array(own)) => return compare_lists(path, stored, items, own, errors),
        (Kind::Scalar(text), Json::Number(own)) => (number::parse(text).zip(own.as_f64()))
            .is_some_and(|(stored, own)| (stored - own).abs() <= AGREEMENT * own.abs() + NOISE),
        (Kind::Scalar(text), Json::String(own)) => **text == **own,
        (Kind::Scalar(text), Json::Bool(own)) => **text == own.to_string(),
        _ => false,
    };
    if !same {
        errors.add(&stored.place, message::result_altered(path, &shown(stored), &brief(own)));
    }
}

/// Checks are paired by id, so that one removed does not shift the rest; all else goes by position.
fn compare_lists(path: &str, stored: &Node, items: &[Node], own: &[Json], errors: &mut Errors) {
    let by_id = path.ends_with("checks") && own.iter().all(|own| own["status"].is_string());
    let mut unpaired: Vec<Option<&Json>> = own.iter().map(Some).collect();
    let at = |index: usize, id: &str| match by_id {
        true => format!("{path}[{}]", excerpt(id)),
        false => format!("{path}[{}]", index + 1),
    };
    for (index, item) in items.iter().enumerate() {
        let id = text(item, "id");
        let pair = if by_id { own.iter().position(|own| own["id"] == id) } else { Some(index) };
        match pair.and_then(|pair| unpaired.get_mut(pair)?.take()) {
            Some(own) => compare(&at(index, id), item, own, errors),
            None => errors.add(&item.place, message::result_added(&at(index, id))),
        }
    }
    for (index, own) in unpaired.iter().enumerate().filter_map(|(index, own)| Some((index, (*own)?))) {
        let path = at(index, own["id"].as_str().unwrap_or(""));
        errors.add(&stored.place, message::result_removed(&path, &brief(own)));
    }
}

fn shown(stored: &Node) -> String {
    excerpt(stored.scalar().unwrap_or(stored.place.text()))
}

fn brief(own: &Json) -> String {
    excerpt(&own.as_str().map_or_else(|| own.to_string(), str::to_owned))
}
