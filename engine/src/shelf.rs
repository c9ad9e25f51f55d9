//! The procedures and fragments that can be named by id: the built-in ones, and those in users' folders.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use poverka_foundation::message::file;
use poverka_foundation::yaml::Node;
use poverka_foundation::{Message, Source, excerpt, io_cause};

use crate::message::procedure;

const MAX_FOLDER_DEPTH: usize = 6;
const MAX_FOLDER_ENTRIES: usize = 20_000;

mod message {
    messages! {
        procedure_id_taken(id)
            "there is already a procedure `{id}`" "методика «{id}» уже есть"
            hint "give yours an id of its own" "дайте своей методике другой id";
        procedure_ambiguous(id, first, second)
            "`{first}` and `{second}` differ, and both call themselves `{id}`"
            "файлы «{first}» и «{second}» различаются, но оба называют себя «{id}»"
            hint "give one of them another id or version" "дайте одному из них другой id или другую версию";
        procedure_version_unknown(id, version, known)
            "there is no version {version} of `{id}`" "у методики «{id}» нет версии {version}"
            hint "the versions at hand are: {known}" "имеющиеся версии: {known}";
        folder_too_large(path, limit)
            "`{path}` holds more than {limit} files" "в папке «{path}» больше {limit} файлов"
            hint "name the folder that holds just the procedures" "укажите папку, в которой лежат только методики";
    }
}

/// One version of a procedure or fragment that is part of the program.
#[derive(Clone, Copy, Debug)]
pub struct BuiltIn {
    pub id: &'static str,
    pub version: &'static str,
    /// The versions of the fragments and inner procedures that it was made with. The first release named them by bare ids.
    pub uses: &'static [(&'static str, &'static str)],
    pub text: &'static str,
}

/// The version that a bare id stands for, where that is not the latest. The first match counts.
pub(crate) type Pins = Vec<(String, String)>;

#[derive(Debug)]
struct Added {
    id: String,
    version: String,
    source: Arc<Source>,
}

#[derive(Debug)]
pub(crate) struct Shelf {
    built_in: &'static [BuiltIn],
    added: Vec<Added>,
}

/// A version that cannot be read counts as the latest, so that its file is opened and its mistake shown.
fn order(version: &str) -> Vec<u64> {
    version.split('.').map(|part| part.parse().unwrap_or(u64::MAX)).collect()
}

/// Read off the lines, since a file with a mistake in it must be found all the same.
fn top_level<'a>(text: &'a str, key: &str) -> Option<&'a str> {
    let mut values =
        text.split(['\n', '\r']).filter_map(|line| line.strip_prefix(key)?.trim_start().strip_prefix(':'));
    let value = values.next()?;
    Some(value.split(" #").next().unwrap_or(value).trim().trim_matches(['"', '\'']))
}

pub(crate) fn is_whole(text: &str) -> bool {
    ["document", "extends"].iter().any(|key| top_level(text, key).is_some())
}

/// Whether the name of a procedure is a file's, and not an id.
pub fn is_path(name: &str) -> bool {
    [".yaml", ".yml", ".json"].iter().any(|extension| name.to_lowercase().ends_with(extension))
}

/// The id, and the version if it is named.
pub(crate) fn split_version(name: &str) -> (&str, Option<&str>) {
    name.rsplit_once('@').map_or((name, None), |(id, version)| (id, Some(version)))
}

/// The versions that made a result, its own procedure's first. Later ones may have come since.
pub(crate) fn pins_of_result(result: &Node) -> Pins {
    let list = |key: &str| result.get(key).map_or(&[][..], Node::one_or_many);
    let makers = result.get("procedure").into_iter().chain(list("software"));
    let pin =
        |maker: &Node| Some((maker.get("id")?.key().to_owned(), maker.get("version")?.key().to_owned()));
    let mut inner: Vec<&Node> = list("parts").iter().filter_map(|part| part.get("result")).collect();
    // An inner job that names no version was calculated by the one that the outer procedure took.
    inner.sort_by_key(|own| {
        own.get("job").and_then(|job| job.get("procedure")).is_some_and(|name| name.key().contains('@'))
    });
    makers.filter_map(pin).chain(inner.into_iter().flat_map(pins_of_result)).collect()
}

impl Shelf {
    pub fn new(built_in: &'static [BuiltIn]) -> Self {
        Self { built_in, added: Vec::new() }
    }

    pub fn add(&mut self, id: &str, version: &str, source: Arc<Source>) -> Result<(), Message> {
        let same = |added: &Added| added.id == id && added.version == version;
        if self.is_built_in(id) || self.added.iter().any(same) {
            return Err(message::procedure_id_taken(&excerpt(id)));
        }
        self.added.push(Added { id: id.to_owned(), version: version.to_owned(), source });
        Ok(())
    }

    /// A clash of ids is reported when the id is asked for, so that it stops no other job.
    pub fn add_folder(&mut self, folder: &Path) -> Result<(), Message> {
        let mut paths = Vec::new();
        list_files(folder, 0, &mut paths)?;
        paths.retain(|path| {
            let extension = path.extension().unwrap_or_default();
            extension.eq_ignore_ascii_case("yaml") || extension.eq_ignore_ascii_case("yml")
        });
        paths.sort();
        // All are read first, so that a folder is added whole or not at all.
        let sources: Vec<_> = paths.iter().map(|path| Source::read(path)).collect::<Result<_, _>>()?;
        for source in sources {
            if let Some(id) = top_level(&source.text, "id").map(str::to_owned) {
                let version = top_level(&source.text, "version").unwrap_or_default().to_owned();
                self.added.push(Added { id, version, source });
            }
        }
        Ok(())
    }

    pub fn is_built_in(&self, id: &str) -> bool {
        self.built_in.iter().any(|file| file.id == id)
    }

    /// Rising.
    pub fn versions(&self, id: &str) -> Vec<&str> {
        let built_in = self.built_in.iter().filter(|file| file.id == id).map(|file| file.version);
        let added = self.added.iter().filter(|added| added.id == id).map(|added| added.version.as_str());
        let mut versions: Vec<&str> = built_in.chain(added).collect();
        versions.sort_by_key(|version| order(version));
        versions.dedup();
        versions
    }

    pub fn built_in_procedures(&self) -> impl Iterator<Item = &'static str> {
        let first = |(index, file): &(usize, &BuiltIn)| {
            is_whole(file.text) && !self.built_in[..*index].iter().any(|earlier| earlier.id == file.id)
        };
        self.built_in.iter().enumerate().filter(first).map(|(_, file)| file.id)
    }

    pub fn added_procedures(&self) -> Vec<&str> {
        let whole = self.added.iter().filter(|added| is_whole(&added.source.text));
        let mut ids: Vec<&str> = whole.map(|added| added.id.as_str()).collect();
        ids.retain(|id| !self.is_built_in(id));
        ids.sort_unstable();
        ids.dedup();
        ids
    }

    /// The built-in file that has this text.
    pub fn original(&self, source: &Source) -> Option<&BuiltIn> {
        self.built_in.iter().find(|file| file.text == source.text).or_else(|| {
            let id = top_level(&source.text, "id")?;
            self.built_in.iter().find(|file| file.id == id && source.reads_as(file.text))
        })
    }

    /// Whether some version of the built-in procedure `id` was made with this fragment. A later version has
    /// all its names, so an extension that also names the fragment has it already.
    pub fn has_absorbed(&self, id: &str, fragment: &BuiltIn) -> bool {
        self.built_in.iter().any(|file| file.id == id && file.uses.contains(&(fragment.id, fragment.version)))
    }

    /// `name` is `id` or `id@version`.
    pub fn get(&self, name: &str, pins: &[(String, String)]) -> Result<Arc<Source>, Message> {
        let (id, asked) = split_version(name);
        let versions = self.versions(id);
        let Some(&latest) = versions.last() else {
            let ids =
                self.built_in.iter().map(|file| file.id).chain(self.added.iter().map(|added| &*added.id));
            return Err(procedure::procedure_unknown(&excerpt(id)).suggesting(id, ids));
        };
        let pinned = pins.iter().find(|pin| pin.0 == id).map(|pin| pin.1.as_str());
        let version = asked.or(pinned.filter(|pinned| versions.contains(pinned))).unwrap_or(latest);

        let named = || self.added.iter().filter(|added| added.id == id);
        // Where the version is settled, a file of another version cannot have been meant.
        let is_meant = |added: &&Added| asked.or(pinned).is_none() || added.version == version;
        if let Some(impostor) = named()
            .filter(is_meant)
            .find(|added| self.is_built_in(id) && self.original(&added.source).is_none())
        {
            let file = poverka_foundation::Text::new(&impostor.source.name, &impostor.source.name);
            return Err(message::procedure_id_taken(&excerpt(id)).within(&file));
        }
        if let Some(file) = self.built_in.iter().find(|file| (file.id, file.version) == (id, version)) {
            let name = if version == latest { format!("{id}.yaml") } else { format!("{id}@{version}.yaml") };
            return Ok(Source::new(&name, file.text));
        }
        let mut found = named().filter(|added| added.version == version).map(|added| &added.source);
        let unknown =
            || message::procedure_version_unknown(&excerpt(id), &excerpt(version), &versions.join(", "));
        let first = found.next().ok_or_else(unknown)?;
        match found.find(|other| !other.reads_as(&first.text)) {
            Some(other) => {
                Err(message::procedure_ambiguous(&format!("{id}@{version}"), &first.name, &other.name))
            }
            None => Ok(first.clone()),
        }
    }
}

/// Hidden files and folders are passed over: editors and version control keep old copies there.
fn list_files(folder: &Path, depth: usize, found: &mut Vec<PathBuf>) -> Result<(), Message> {
    let unreadable = |error| file::file_unreadable(&folder.display(), &io_cause(&error));
    for entry in std::fs::read_dir(folder).map_err(unreadable)? {
        let entry = entry.map_err(unreadable)?;
        let path = entry.path();
        if entry.file_name().as_encoded_bytes().starts_with(b".") {
            continue;
        }
        if found.len() >= MAX_FOLDER_ENTRIES {
            return Err(message::folder_too_large(&folder.display(), &MAX_FOLDER_ENTRIES));
        }
        if path.is_file() {
            found.push(path);
        } else if path.is_dir() && depth < MAX_FOLDER_DEPTH {
            // Counted, so that links to folders cannot make the walk endless.
            found.push(path.join(".."));
            list_files(&path, depth + 1, found)?;
        }
    }
    Ok(())
}
