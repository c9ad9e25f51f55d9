//! What can be wrong with an installation. A code that starts with `seal_` is an integrity failure.

use std::path::Path;

use poverka_foundation::{Message, io_cause};

poverka_foundation::messages! {
    seal_missing(program): Integrity
        "`{program}` belongs to a sealed installation, but its `poverka.seal` is missing"
        "«{program}» входит в опечатанную установку, но файла poverka.seal нет"
        hint "restore the file from the package, or run `poverka seal` on this folder"
        "восстановите файл из дистрибутива или выполните poverka seal для этой папки";
    seal_damaged(manifest): Integrity
        "the seal `{manifest}` is damaged" "файл печати «{manifest}» повреждён"
        hint "restore it from the package" "восстановите его из дистрибутива";
    seal_signature(manifest): Integrity
        "the seal `{manifest}` is not signed with the key of this installation"
        "файл печати «{manifest}» не подписан ключом этой установки";
    seal_file_changed(path): Integrity
        "`{path}` has changed since the installation was sealed" "файл «{path}» изменён после опечатывания"
        hint "restore it, or run `poverka seal` if the change is approved"
        "восстановите его или, если изменение согласовано, выполните poverka seal";
    seal_file_unreadable(path, cause): Integrity
        "the sealed file `{path}` cannot be read: {cause}" "не удаётся прочитать опечатанный файл «{path}»: {cause}";
    seal_file_foreign(path, manifest): Integrity
        "`{path}` is not among the files sealed by `{manifest}`, or has changed"
        "файл «{path}» не входит в число опечатанных в «{manifest}» или изменён"
        hint "if it is approved, put it into the installation and run `poverka seal`"
        "если он согласован, поместите его в папку установки и выполните poverka seal";
    installation_unreadable(path, cause)
        "cannot read `{path}`: {cause}" "не удаётся прочитать «{path}»: {cause}";
    installation_unwritable(path, cause)
        "cannot write `{path}`: {cause}" "не удаётся записать «{path}»: {cause}";
    sealing_no_program(folder)
        "there is no poverka program or library in `{folder}`" "в папке «{folder}» нет ни программы, ни библиотеки poverka";
    sealing_too_deep(path)
        "`{path}` would not find its seal, which must be at most two folders above it"
        "«{path}» не найдёт файл печати: он должен лежать не более чем двумя папками выше";
    sealing_path_unfit(path)
        "`{path}` cannot be sealed: it must lie inside the folder and have a plain name in UTF-8"
        "«{path}» нельзя опечатать: файл должен лежать внутри папки и иметь обычное имя в UTF-8";
    sealing_key_needed(path)
        "`{path}` accepts only a signed seal" "«{path}» принимает только подписанную печать"
        hint "give --key or --new-key" "укажите --key или --new-key";
    sealing_key_invalid(path)
        "`{path}` is not a key: it must hold 64 hexadecimal digits"
        "«{path}» — не ключ: в нём должны быть 64 шестнадцатеричные цифры";
}

pub fn unreadable(path: &Path, error: &std::io::Error) -> Message {
    installation_unreadable(&path.display(), &io_cause(error))
}

pub fn unwritable(path: &Path, error: &std::io::Error) -> Message {
    installation_unwritable(&path.display(), &io_cause(error))
}
