//! Runs the jobs under `examples/` with some of their text changed.

use std::fs;
use std::path::{Path, PathBuf};

use poverka_foundation::{Errors, Source};
use serde_json::Value;

pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

/// Each edit is a text of the job, and what replaces it. A line that it leaves starting with `#` is a comment.
pub fn run_edited(job: &str, edits: &[(&str, &str)]) -> Result<Value, Errors> {
    let folder = tempfile::tempdir().unwrap();
    for entry in
        fs::read_dir(repository("examples")).unwrap().flatten().filter(|entry| entry.path().is_file())
    {
        fs::copy(entry.path(), folder.path().join(entry.file_name())).unwrap();
    }
    let path = folder.path().join(job);
    let mut text = fs::read_to_string(&path).unwrap();
    for (old, new) in edits {
        assert!(text.contains(old), "{job} has no `{old}`");
        text = text.replacen(old, new, 1);
    }
    fs::write(&path, text).unwrap();
    poverka_procedures::engine()?.run(&Source::read(&path)?).map(|outcome| outcome.to_json())
}

/// `pass`, the ids of the failed checks, or `refused` and the codes of the errors.
pub fn summary(job: &str, edits: &[(&str, &str)]) -> String {
    match run_edited(job, edits) {
        Ok(result) if result["verdict"] == "fail" => {
            let failed =
                result["checks"].as_array().unwrap().iter().filter(|check| check["status"] == "fail");
            failed.map(|check| check["id"].as_str().unwrap()).collect::<Vec<_>>().join(" ")
        }
        Ok(result) => result["verdict"].as_str().unwrap().to_owned(),
        Err(errors) => {
            let mut codes: Vec<&str> = errors.list.iter().map(|error| error.message.code.as_ref()).collect();
            codes.dedup();
            format!("refused {}", codes.join(" "))
        }
    }
}

/// Each case is one edit, and the summary that it must lead to.
pub fn assert_cases(job: &str, cases: &[(&str, &str, &str)]) {
    let found = |&(old, new, expected): &(&str, &str, &str)| {
        let found = summary(job, &[(old, new)]);
        (found != expected).then(|| format!("`{old}` → `{new}`: expected `{expected}`, got `{found}`"))
    };
    let wrong: Vec<String> = cases.iter().filter_map(found).collect();
    assert!(wrong.is_empty(), "{job}:\n{}", wrong.join("\n"));
}

pub fn assert_close(found: &Value, expected: f64, within: f64) {
    assert!((found.as_f64().unwrap() - expected).abs() <= within, "{found} is not {expected}");
}
