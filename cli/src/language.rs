//! Which language messages are in.

use std::env;

use poverka_foundation::Language;

/// `--lang`, or else the locale. It is found before the other arguments, whose errors need it.
pub fn chosen() -> Language {
    let words: Vec<String> = env::args_os().map(|word| word.to_string_lossy().into_owned()).collect();
    let option = words.iter().enumerate().rev().find_map(|(index, word)| match word.as_str() {
        "--lang" => words.get(index + 1).cloned(),
        _ => word.strip_prefix("--lang=").map(str::to_owned),
    });
    let from_environment = || {
        ["LC_ALL", "LC_MESSAGES", "LANG"]
            .iter()
            .find_map(|name| env::var(name).ok().filter(|value| !value.is_empty()))
    };
    match option.or_else(from_environment).or_else(sys_locale::get_locale) {
        Some(locale) if locale.starts_with("ru") => Language::Russian,
        _ => Language::English,
    }
}
