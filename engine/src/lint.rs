//! What is allowed in a procedure, and is most likely a mistake.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use poverka_foundation::yaml::{self, Kind, Node};
use poverka_foundation::{Diagnostic, Errors, Source};

use crate::engine::Engine;
use crate::formula::continues_name;
use crate::load::{Declarations, Entry, Reading};
use crate::procedure::{Procedure, Role};

/// Keys whose words are for people, and name no value.
const PROSE: &[&str] = &[
    "title",
    "symbol",
    "unit",
    "clause",
    "note",
    "advice",
    "erratum",
    "empirical",
    "one_of",
    "id",
    "type",
    "say",
    "source",
    "unless",
];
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
        version_unpinned(id, pinned)
            "`{id}` is named without a version, so a newer one would change the figures with no word"
            "«{id}» названа без версии, поэтому с появлением новой версии числа изменятся без предупреждения"
            hint "write `{pinned}`" "напишите «{pinned}»";
        fragment_nested(id)
            "a fragment uses another, `{id}`, which the reader of the procedure will not see"
            "фрагмент подключает другой фрагмент, «{id}», и в самой методике этого не видно"
            hint "use both in the procedure, and list here under `requires` what this one needs"
            "подключите оба в методике, а здесь перечислите нужные имена в разделе «requires»";
        fragment_need_unlisted(name)
            "this fragment uses `{name}`, which another file declares" "фрагмент использует имя «{name}», объявленное в другом файле"
            hint "list it under `requires`" "перечислите его в разделе «requires»";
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
        warnings.extend(self.lint_mentions(&source, &mut Vec::new()).unwrap_or_default());
        let procedure = self.compile(&source);
        warnings.extend(procedure.iter().flat_map(|procedure| procedure.all_unit_warnings()));
        warnings
            .sort_by_key(|warning| warning.place.as_ref().map(|at| (at.source.name.clone(), at.bytes.start)));
        Findings { procedure: procedure.and_then(both_ways), warnings }
    }

    fn declarations(&self, source: &Arc<Source>) -> Option<(Declarations, Node)> {
        let mut declared = Declarations::default();
        let root = declared.add(source, Role::Procedure, &self.library, &mut Errors::default())?;
        Some((declared, root))
    }

    /// How its files, and those of its inner procedures, name each other.
    fn lint_mentions(&self, source: &Arc<Source>, seen: &mut Vec<String>) -> Option<Vec<Diagnostic>> {
        let (declared, _) = self.declarations(source)?;
        let (mut found, is_users) = (Vec::new(), |file: &Source| self.library.shelf.original(file).is_none());
        let inner: Vec<&Node> =
            declared.input_entries().filter_map(|input| input.1.get("procedure")).collect();
        let names = declared.mentions.iter().map(|mention| &mention.name).chain(inner.iter().copied());
        for name in names.filter(|name| is_users(&name.place.source)) {
            let pinned = self.pin(name.key(), &name.place.source);
            found.extend(
                pinned.map(|pinned| {
                    Diagnostic::at(&name.place, message::version_unpinned(name.key(), &pinned))
                }),
            );
        }
        let fragments = declared.mentions.iter().filter(|mention| mention.role == Role::Fragment);
        for fragment in fragments.map(|mention| &mention.source) {
            let is_inside = |name: &&Node| Arc::ptr_eq(&name.place.source, fragment);
            let used: Vec<&Node> =
                declared.mentions.iter().map(|mention| &mention.name).filter(is_inside).collect();
            if is_users(fragment) {
                found.extend(
                    used.iter().map(|name| Diagnostic::at(&name.place, message::fragment_nested(name.key()))),
                );
            }
            // Those of the first release could not say what they need.
            if used.is_empty()
                && (is_users(fragment) || declared.required.iter().any(|own| is_inside(&&own.0)))
            {
                found.extend(declared.needs_unlisted(fragment));
            }
        }
        seen.push(source.sha256.clone());
        for name in inner {
            let inner = self.library.find(name.key(), Some(&name.place.source), &declared.reading.pins).ok();
            if let Some(inner) = inner.filter(|inner| is_users(inner) && !seen.contains(&inner.sha256)) {
                found.extend(self.lint_mentions(&inner, seen).unwrap_or_default());
            }
        }
        Some(found)
    }

    fn lint(&self, source: &Arc<Source>) -> Option<Vec<Diagnostic>> {
        let (declared, root) = self.declarations(source)?;
        let is_own = |name: &&Node| Arc::ptr_eq(&name.place.source, source);
        let (computed, printed) = (declared.words_computed(), declared.words_printed());
        let doubted = declared.words_doubted();
        let mut found = Vec::new();
        let mut warn = |node: &Node, message| found.push(Diagnostic::at(&node.place, message));

        for name in declared.input_names().filter(is_own) {
            if [&computed, &printed, &doubted].iter().all(|words| !words.contains(name.key())) {
                warn(name, message::input_unused(name.key()));
            }
        }
        let callables = declared.tables.iter().chain(&declared.functions).map(|entry| &entry.0);
        // A built-in procedure keeps every name of its earlier versions for those that extend it.
        let is_built_in = self.library.shelf.original(source).is_some();
        let is_called = |name: &Node| computed.contains(name.key()) || doubted.contains(name.key());
        for name in callables.clone().filter(is_own).filter(|name| !is_built_in && !is_called(name)) {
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
        if self.library.shelf.is_built_in(id.key()) && !is_built_in {
            warn(id, message::id_built_in(id.key()));
        }
        Some(found)
    }
}

/// Names are found by their spelling, so that a formula with a mistake in it still counts as using them.
impl Declarations {
    fn input_entries(&self) -> impl Iterator<Item = &Entry> {
        self.inputs.iter().flat_map(|input| match input.1.get("columns") {
            Some(columns) => columns.entries(&mut Errors::default()),
            None => std::slice::from_ref(input),
        })
    }

    fn input_names(&self) -> impl Iterator<Item = &Node> {
        self.input_entries().map(|entry| &entry.0)
    }

    /// The names that a fragment takes from other files and does not list under `requires`.
    fn needs_unlisted(&self, fragment: &Arc<Source>) -> Vec<Diagnostic> {
        let Some(root) = yaml::parse(fragment, &mut Errors::default()) else { return Vec::new() };
        let mut words = HashSet::new();
        for key in ["inputs", "levels", "tables", "functions", "steps", "checks"] {
            root.get(key).into_iter().for_each(|section| gather(section, PROSE, &mut words));
        }
        root.get("doubts")
            .iter()
            .flat_map(|own| own.one_or_many())
            .for_each(|own| words.extend(doubted(own)));
        root.get("sections").into_iter().for_each(|sections| gather(sections, &[], &mut words));
        let is_own = |name: &&Node| Arc::ptr_eq(&name.place.source, fragment);
        let parameters =
            self.functions.iter().filter(|own| is_own(&&own.0)).filter_map(|own| own.1.get("of"));
        let known = self.names().chain(self.required.iter().map(|own| &own.0)).filter(is_own);
        known.chain(parameters.flat_map(Node::one_or_many)).for_each(|name| _ = words.remove(name.key()));
        let taken = self.names().map(Node::key).filter(|name| words.remove(name));
        let place = &root.get("requires").or(root.get("id")).unwrap_or(&root).place;
        taken.map(|name| Diagnostic::at(place, message::fragment_need_unlisted(name))).collect()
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

    fn words_doubted(&self) -> HashSet<&str> {
        self.doubts.iter().flat_map(doubted).collect()
    }

    fn words_printed(&self) -> HashSet<&str> {
        let mut words = HashSet::new();
        for form in self.protocol.iter().chain(self.sections.iter().chain(&self.gives).map(|entry| &entry.1))
        {
            gather(form, &[], &mut words);
        }
        words
    }
}

/// The words of a doubt, without the names of its private values.
fn doubted(doubt: &Node) -> HashSet<&str> {
    let mut words = HashSet::new();
    gather(doubt, PROSE, &mut words);
    let private = doubt.get("with").map_or(&[][..], |with| with.entries(&mut Errors::default()));
    private.iter().for_each(|value| _ = words.remove(value.0.key()));
    words
}

fn gather<'a>(node: &'a Node, skipped: &[&str], words: &mut HashSet<&'a str>) {
    match &node.kind {
        Kind::Null => {}
        // In a formula's quotes stands a text, and after a dot a part of what was named before it.
        Kind::Scalar(text) => {
            let unquoted = text.split('"').step_by(if skipped.is_empty() { 1 } else { 2 });
            let dotted = unquoted.flat_map(|text| text.split(|own| own != '.' && !continues_name(own)));
            words.extend(dotted.filter_map(|name| name.split('.').next()))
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
