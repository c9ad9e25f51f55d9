//! Procedures made from others.

use poverka_authoring::{blank, diff, testing};

use crate::support::{ENGINE, Folder, JOB, SCALE, built_in, codes, with_samples};

fn extend(folder: &Folder, base: &str, name: &str) {
    blank::extension(&ENGINE, &ENGINE.procedure(base).unwrap(), &folder.path(name), None)
        .unwrap()
        .write()
        .unwrap();
}

fn copy(folder: &Folder, origin: &str, name: &str) {
    blank::copy(&ENGINE, origin, &folder.path(name), None).unwrap().write().unwrap();
}

fn changed_sections(old: &str, folder: &Folder, new: &str) -> Vec<String> {
    let comparison = diff::compare(&ENGINE, (old, false), folder.path(new).to_str(), &[]);
    let json = comparison.unwrap_or_else(|errors| panic!("{old}: {errors}")).to_json();
    json["changes"]
        .as_array()
        .unwrap()
        .iter()
        .map(|own| own["section"].as_str().unwrap().to_owned())
        .collect()
}

#[test]
fn a_new_procedure_is_its_base_until_it_is_edited() {
    for base in built_in() {
        let (folder, id) = (Folder::new(), &base.identity.id);
        extend(&folder, id, "own.yaml");
        copy(&folder, id, "copy.yaml");
        for name in ["own.yaml", "copy.yaml"] {
            assert_eq!(changed_sections(id, &folder, name), [""; 0], "{id}");
        }
        assert!(folder.read("own.yaml").contains(&format!("\nextends: {id}@{}\n", base.identity.version)));
        assert!(folder.read("copy.yaml").contains("\nid: copy\n"));

        // The samples are the base's own figures. Restating a formula drops only its erratum.
        folder.write("own.yaml", with_samples(&folder.read("own.yaml")));
        assert!(changed_sections(id, &folder, "own.yaml").iter().all(|own| own == "errata"), "{id}");
    }
}

#[test]
fn an_extension_shows_the_real_limits_tables_and_formulas() {
    let folder = Folder::new();
    extend(&folder, folder.path("scale.yaml").to_str().unwrap(), "своя/весы 2.yaml");
    let name = "своя/весы 2.yaml";
    insta::assert_snapshot!(folder.read(name).split_once('\n').unwrap().1);
    assert!(with_samples(&folder.read(name)).contains("\n    net: {formula: gross - tare}\n"));
    folder.edit(name, "#load: {at_most: 10}", "load: {at_most: 5}");
    folder.edit(name, "#grade: {rows: [[0, 10, 1]", "grade: {rows: [[0, 10, 7]");
    let result = ENGINE
        .run_with(&folder.procedure(name), &poverka_foundation::Source::new("job", JOB))
        .unwrap()
        .to_json();
    assert_eq!((&result["verdict"], &result["values"]["class"]), (&"fail".into(), &7.into()));
}

#[test]
fn a_copy_in_another_folder_still_finds_its_files() {
    let folder = Folder::new();
    folder.write("part.yaml", "id: part\nversion: 1.0.0\nsteps: [{twice: {formula: 2 * total}}]");
    folder.write("runs.csv", "gross\n3\n");
    folder.write("cases/a.yaml", JOB);
    folder.write("cases/a.expected.json", r#"{"values": {"twice": 12}}"#);
    let inline = "{inputs: {tare: 0, runs: runs.csv}, expect: {values: {twice: 6}}}";
    folder.write("scale.yaml", format!("{SCALE}use: [\"part.yaml\"]\nexamples: [cases, {inline}]\n"));
    copy(&folder, folder.path("scale.yaml").to_str().unwrap(), "a/b/copy.yaml");
    let report = testing::run(&ENGINE, &folder.procedure("a/b/copy.yaml")).unwrap();
    assert!(report.passed(), "{report:?}");
}

#[test]
fn an_id_must_be_free_and_usable() {
    let folder = Folder::new();
    let base = folder.path("scale.yaml");
    for (id, code) in [
        ("mp-1744/channel", "new_id_taken"),
        ("common/student", "new_id_taken"),
        ("scale", "new_id_taken"),
        ("a@1", "new_id_invalid"),
        ("a.yaml", "new_id_invalid"),
        ("", "new_id_invalid"),
    ] {
        let made = blank::copy(&ENGINE, base.to_str().unwrap(), &folder.path("new.yaml"), Some(id));
        assert_eq!(codes(&made.unwrap_err()), [code], "{id}");
    }
}

#[test]
fn a_copy_pins_what_its_origin_named_by_a_bare_id() {
    let folder = Folder::new();
    copy(&folder, "mp-1744/system@1.0.0", "system.yaml");
    let text = folder.read("system.yaml");
    assert!(text.contains("use: [common/rounding@1.0.0, common/type-description@1.0.0, "), "{text}");
    assert!(text.contains("procedure: mp-1744/channel@1.0.0,"), "{text}");
    assert_eq!(changed_sections("mp-1744/system@1.0.0", &folder, "system.yaml"), [""; 0]);
}

#[test]
fn a_copied_fragment_takes_the_place_of_its_origin() {
    let folder = Folder::new();
    copy(&folder, "common/protocol-header", "fields.yaml");
    copy(&folder, "r-50.2.076/density", "density.yaml");
    folder.edit("fields.yaml", "verifier: Поверитель", "verifier: Инженер");
    folder.edit("density.yaml", "common/protocol-header@1.1.0", "fields.yaml");
    let density = folder.procedure("density.yaml");
    assert!(density.layout.header.iter().any(|field| field.title == "Инженер"));
    assert_eq!(density.dependencies[0].pinned(), "fields@1.0.0");
}
