//! What the program says outside the browser, in the user's language.

use std::io::{self, Write};
use std::sync::LazyLock;

use poverka_foundation::{Diagnostic, Errors, Language, Message, printable};

/// `--lang` is found before the other arguments are, since their help and errors need it.
pub static LANGUAGE: LazyLock<Language> = LazyLock::new(|| {
    let words: Vec<_> = std::env::args_os().map(|word| word.to_string_lossy().into_owned()).collect();
    let mut pieces = words.iter().flat_map(|word| word.splitn(2, '='));
    let asked = pieces.find(|&piece| piece == "--lang").and_then(|_| pieces.next()).map(str::to_owned);
    let set = ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().filter_map(|name| std::env::var(name).ok());
    let locale =
        asked.into_iter().chain(set).find(|locale| !locale.is_empty()).or_else(sys_locale::get_locale);
    if locale.is_some_and(|locale| locale.starts_with("ru")) { Language::Russian } else { Language::English }
});

// A closed stream is no reason to stop a station, so errors of writing are dropped.

pub fn print(line: &str) {
    let _ = writeln!(io::stdout(), "{}", printable(line));
}

pub fn tell(message: &Message) {
    print(message.text.get(*LANGUAGE));
}

pub fn warn(warning: impl Into<Diagnostic>) {
    let _ = write!(io::stderr(), "{}", warning.into().render_as_warning(*LANGUAGE));
}

pub fn complain(errors: &Errors) {
    let _ = write!(io::stderr(), "{}", errors.render(*LANGUAGE));
}
