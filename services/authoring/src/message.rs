//! What can go wrong in making, showing, testing and comparing.

poverka_foundation::messages! {
    new_file_exists(path)
        "`{path}` already exists; nothing was written" "«{path}» уже есть; ничего не записано"
        hint "name another file" "укажите другое имя файла";
    new_file_unwritable(path, cause)
        "cannot create `{path}`: {cause}" "не удаётся создать «{path}»: {cause}";
    new_name_missing(path)
        "`{path}` names a folder, not a file" "«{path}» — папка, а не файл"
        hint "add the name of the file, such as job.yaml" "добавьте имя файла, например задание.yaml";
    new_id_taken(id)
        "there is already a procedure `{id}`" "методика «{id}» уже есть"
        hint "give yours another with --id" "дайте своей методике другое обозначение: --id";
    new_id_invalid(id)
        "`{id}` cannot be the id of a procedure" "«{id}» не годится как обозначение методики"
        hint "after --id give letters, digits and `-_./`, with no file extension"
        "после --id укажите буквы, цифры и знаки «-_./», без расширения файла";
    new_station_differs(path, named, wanted)
        "the station file `{path}` is for `{named}`, not `{wanted}`"
        "файл станции «{path}» составлен для методики «{named}», а не «{wanted}»";
    show_nothing(wanted, id)
        "`{wanted}` is neither a name nor a clause in `{id}`" "в методике «{id}» нет ни имени, ни пункта «{wanted}»";
    diff_job_for_procedure(path)
        "`{path}` is a job, where a procedure is expected" "«{path}» — задание, а здесь нужна методика"
        hint "name two procedures, and then the jobs" "назовите сначала две методики, а затем задания";
    test_built_in(id)
        "`{id}` is built in, and its examples are not inside the program"
        "«{id}» — встроенная методика, а её примеры в программу не входят"
        hint "they are in the sources, under procedures/: name the procedure's file there"
        "они есть в исходных текстах, в папке procedures: укажите файл методики оттуда";
    test_no_examples(id)
        "`{id}` has no examples, so nothing was tested" "у методики «{id}» нет примеров, поэтому ничего не проверено"
        hint "list jobs under `examples`, each with NAME.expected.json beside it"
        "перечислите задания в разделе examples и положите рядом с каждым файл ИМЯ.expected.json";
    test_snapshots_unreadable(path, cause)
        "cannot read the snapshots in `{path}`: {cause}" "не удаётся прочитать образцы протоколов в «{path}»: {cause}";
}
