//! Builds every `FOLDER/NAME.yaml` beside this file into the program, under the id `FOLDER/NAME`.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn sorted(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=.");
    let root = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?);
    let mut entries = String::new();
    for folder in sorted(&root)?.into_iter().filter(|path| path.is_dir()) {
        for file in
            sorted(&folder)?.into_iter().filter(|path| path.extension().is_some_and(|own| own == "yaml"))
        {
            let id = file.strip_prefix(&root)?.with_extension("").to_string_lossy().replace('\\', "/");
            entries += &format!("BuiltIn {{ id: {id:?}, text: include_str!({file:?}) }},\n");
        }
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("built_in.rs"), format!("&[\n{entries}]"))?)
}
