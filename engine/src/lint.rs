//! What is allowed in a procedure, and is most likely a mistake.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use poverka_foundation::yaml::{Kind, Node};
use poverka_foundation::{Diagnostic, Errors, Source};

use crate::engine::Engine;
use crate::load::{Declarations, Entry, Reading};
use crate::procedure::{Procedure, Role};

/// Keys whose words are for people, and name no value.
const PROSE: &[&str] =
    &["title", "symbol", "unit", "clause", "note", "advice", "erratum", "one_of", "id", "type"];
/// Letters that look the same in the two alphabets, pair by pair.
const TWINS: (&str, &str) = ("АВЕКМНОРСТХаеорсух", "ABEKMHOPCTXaeopcyx");

mod message {
    messages! {
        input_unused(name)
            "no formula, check or form uses the input `{name}`" "величина «{name}» не используется ни в формулах, ни в проверках, ни в форме"
            hint "a formula may lack it; if none does, remove it" "возможно, она пропущена в формуле; если нет, уберите её";
        input_dropped(name, base)
            "`{name}` enters the calculation of `{base}`, and no longer enters this one"
            "в методике «{base}» величина «{name}» входит в расчёт, а здесь — уже нет"
            hint "a changed formula may lack it" "возможно, она пропущена в изменённой формуле";
        callable_unused(name)
            "no formula uses `{name}`" "«{name}» не используется ни в одной формуле"
            hint "to replace a table or function of the base, change it under `override`"
            "чтобы заменить таблицу или функцию базовой методики, измените её в разделе «override»";
        name_mixed(name, letter)
            "in `{name}` the letter `{letter}` is of another alphabet than its neighbours"
            "в имени «{name}» буква «{letter}» из другого алфавита, чем соседние"
            hint "Latin and Cyrillic letters that look alike are different letters; type the name again"
            "похожие латинские и русские буквы — разные буквы; наберите имя заново";
        name_twin(name, place)
            "`{name}` looks the same as the name at {place}, and is another name"
            "имя «{name}» выглядит так же, как имя в {place}, но это другое имя"
            hint "one has Latin letters and the other Cyrillic; rename one" "в одном латинские буквы, в другом русские; переименуйте одно из них";
        id_built_in(id)
            "the file is not the built-in `{id}`, and its protocols would give that name"
            "файл отличается от встроенной методики «{id}», а в протоколах стояло бы её имя"
            hint "give it an id of its own" "дайте ему собственный id";
    }
}

/// All that can be said of a procedure without a job.
#[derive(Debug)]
pub struct Findings {
    pub procedure: Result<Arc<Procedure>, Errors>,
    pub warnings: Vec<Diagnostic>,
}

impl Engine {
    /// Loads a procedure, with its errata as printed too. Warnings are looked for even where it has errors.
    pub fn check(&self, name: &str) -> Findings {
        let source = match self.library.find(name, None, &Vec::new()) {
            Ok(source) => source,
            Err(error) => return Findings { procedure: Err(error.into()), warnings: Vec::new() },
        };
        let both_ways =
            |procedure| crate::load::load(&source, &self.library, Reading::new(true)).map(|_| procedure);
        let mut warnings = self.lint(&source).unwrap_or_default();
        warnings.sort_by_key(|warning| warning.place.as_ref().map(|place| place.bytes.start));
        Findings { procedure: self.compile(&source).and_then(both_ways), warnings }
    }

    fn declarations(&self, source: &Arc<Source>) -> Option<(Declarations, Node)> {
        let mut declared = Declarations::default();
        let root = declared.add(source, Role::Procedure, &self.library, &mut Errors::default())?;
        Some((declared, root))
    }

    fn lint(&self, source: &Arc<Source>) -> Option<Vec<Diagnostic>> {
        let (declared, root) = self.declarations(source)?;
        let is_own = |name: &&Node| Arc::ptr_eq(&name.place.source, source);
        let (computed, printed) = (declared.words_computed(), declared.words_printed());
        let mut found = Vec::new();
        let mut warn = |node: &Node, message| found.push(Diagnostic::at(&node.place, message));

        for name in declared.input_names().filter(is_own) {
            if !computed.contains(name.key()) && !printed.contains(name.key()) {
                warn(name, message::input_unused(name.key()));
            }
        }
        let callables = declared.tables.iter().chain(&declared.functions).map(|entry| &entry.0);
        for name in callables.clone().filter(is_own).filter(|name| !computed.contains(name.key())) {
            warn(name, message::callable_unused(name.key()));
        }
        if let Some(written) = root.get("extends")
            && let Ok(base_source) = self.library.find(written.key(), Some(source), &Vec::new())
            && let Some((base, _)) = self.declarations(&base_source)
        {
            let formerly = base.words_computed();
            for name in declared
                .input_names()
                .map(Node::key)
                .filter(|name| formerly.contains(name) && !computed.contains(name))
            {
                warn(root.get("override").unwrap_or(written), message::input_dropped(name, written.key()));
            }
        }

        let steps = declared.steps.iter().flat_map(|block| &block.1).map(|entry| &entry.0);
        let mut looks: HashMap<String, &Node> = HashMap::new();
        for name in declared.input_names().chain(steps).chain(callables) {
            let first = *looks.entry(name.key().chars().map(as_latin).collect()).or_insert(name);
            match stray_letter(name.key()) {
                _ if !is_own(&name) => {}
                _ if first.key() != name.key() => warn(name, message::name_twin(name.key(), &first.place)),
                Some(letter) => warn(name, message::name_mixed(name.key(), &letter)),
                None => {}
            }
        }
        let id = root.get("id")?;
        if self.library.shelf.is_built_in(id.key()) && self.library.shelf.original(source).is_none() {
            warn(id, message::id_built_in(id.key()));
        }
        Some(found)
    }
}

/// Names are found by their spelling, so that a formula with a mistake in it still counts as using them.
impl Declarations {
    fn input_names(&self) -> impl Iterator<Item = &Node> {
        let entries = self.inputs.iter().flat_map(|input| match input.1.get("columns") {
            Some(columns) => columns.entries(&mut Errors::default()),
            None => std::slice::from_ref(input),
        });
        entries.map(|entry| &entry.0)
    }

    fn words_computed(&self) -> HashSet<&str> {
        let steps = self.steps.iter().flat_map(|block| &block.1);
        let entries =
            self.inputs.iter().chain(&self.levels).chain(&self.tables).chain(&self.functions).chain(steps);
        let conditions = self.steps.iter().filter_map(|block| block.0.get("when"));
        let mut words = HashSet::new();
        for node in entries
            .map(|entry: &Entry| &entry.1)
            .chain(conditions)
            .chain(&self.checks)
            .chain(&self.judged_when)
        {
            gather(node, PROSE, &mut words);
        }
        words
    }

    fn words_printed(&self) -> HashSet<&str> {
        let mut words = HashSet::new();
        for form in self.protocol.iter().chain(self.sections.iter().map(|section| &section.1)) {
            gather(form, &[], &mut words);
        }
        words
    }
}

fn gather<'a>(node: &'a Node, skipped: &[&str], words: &mut HashSet<&'a str>) {
    match &node.kind {
        Kind::Null => {}
        Kind::Scalar(text) => {
            words.extend(text.split(|character| !crate::formula::continues_name(character)))
        }
        Kind::List(items) => items.iter().for_each(|item| gather(item, skipped, words)),
        Kind::Map(entries) => {
            let wanted = entries.iter().filter(|entry| !skipped.contains(&entry.0.key()));
            wanted.for_each(|entry| gather(&entry.1, skipped, words));
        }
    }
}

fn as_latin(letter: char) -> char {
    TWINS.0.chars().zip(TWINS.1.chars()).find(|pair| pair.0 == letter).map_or(letter, |pair| pair.1)
}

/// A letter that could pass for one of the alphabet around it. The first of a part may be a symbol, as in `Pвх`.
fn stray_letter(name: &str) -> Option<char> {
    let is_cyrillic = |letter: &char| ('\u{400}'..='\u{4ff}').contains(letter);
    name.split(|character: char| !character.is_alphabetic()).find_map(|part| {
        let cyrillic = part.chars().filter(is_cyrillic).count();
        let latin = part.chars().filter(char::is_ascii_alphabetic).count();
        let twins = if cyrillic >= latin { TWINS.1 } else { TWINS.0 };
        let mut letters = part.chars().enumerate().filter(|_| cyrillic > 0 && latin > 0);
        letters
            .find(|&(at, letter)| twins.contains(letter) && (at > 0 || !letter.is_ascii_uppercase()))
            .map(|found| found.1)
    })
}
