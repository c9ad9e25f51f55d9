//! Builds every `FOLDER/NAME.yaml` beside this file into the program under the id `FOLDER/NAME`, and
//! every `frozen/FOLDER/NAME@VERSION.yaml` as an earlier version of it.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn sorted(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}

/// What a version was released with: the words of its line in `versions.txt` that have an `@`.
fn uses<'a>(record: &'a str, id: &str, version: &str) -> Vec<(&'a str, &'a str)> {
    let line = record.lines().find_map(|line| line.strip_prefix(&format!("{id}@{version} ")));
    line.unwrap_or("").split(' ').filter_map(|word| word.split_once('@')).collect()
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=.");
    let root = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?);
    let record = fs::read_to_string(root.join("versions.txt"))?;
    let mut entries = String::new();
    let folders = [sorted(&root)?, sorted(&root.join("frozen"))?].concat();
    for folder in folders.into_iter().filter(|path| path.is_dir()) {
        for file in
            sorted(&folder)?.into_iter().filter(|path| path.extension().is_some_and(|own| own == "yaml"))
        {
            let name = file
                .strip_prefix(folder.parent().unwrap_or(&root))?
                .with_extension("")
                .to_string_lossy()
                .replace('\\', "/");
            let (id, text) = (name.split('@').next().unwrap_or(&name), fs::read_to_string(&file)?);
            let version = text.lines().find_map(|line| line.strip_prefix("version: "));
            let version = version.ok_or_else(|| format!("{name}.yaml has no line `version: …`"))?;
            let uses = uses(&record, id, version);
            entries += &format!(
                "BuiltIn {{ id: {id:?}, version: {version:?}, uses: &{uses:?}, text: include_str!({file:?}) }},\n"
            );
        }
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("built_in.rs"), format!("&[\n{entries}]"))?)
}
