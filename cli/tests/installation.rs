//! `identify` and `seal`, on copies of the program.

use std::env::consts::{DLL_EXTENSION, EXE_SUFFIX};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::RwLock;

use serde_json::Value as Json;
use tempfile::TempDir;

/// A child that one test is starting would hold open the program that another is writing.
static STARTING: RwLock<()> = RwLock::new(());

const PROCEDURE: &str =
    "id: own\nversion: 1.0.0\ndocument: Test\nuse: [part.yaml]\nsteps: [{y: {formula: 2 * x}}]\n";
const FRAGMENT: &str = "id: part\nversion: 1.0.0\ninputs: {x: {min: 0}}\n";
const RUN: &str = "run job.yaml --format json";

struct Package(TempDir);

impl Package {
    fn new() -> Self {
        let package = Self(tempfile::tempdir().unwrap());
        package.write(&program(), fs::read(env!("CARGO_BIN_EXE_poverka")).unwrap());
        let permissions = fs::metadata(env!("CARGO_BIN_EXE_poverka")).unwrap().permissions();
        fs::set_permissions(package.path(&program()), permissions).unwrap();
        package.write("site/own.yaml", PROCEDURE);
        package.write("site/part.yaml", FRAGMENT);
        package.write("job.yaml", "procedure: site/own.yaml\ninputs: {x: 21}\n");
        package
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        let _alone = STARTING.write().unwrap();
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), bytes).unwrap();
    }

    fn call(&self, program: impl AsRef<Path>, arguments: &str) -> (i32, String, String) {
        let _starting = STARTING.read().unwrap();
        let mut command = Command::new(program.as_ref());
        let output =
            command.current_dir(&self.0).env("LC_ALL", "C").args(arguments.split(' ')).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
    }

    #[track_caller]
    fn ok(&self, arguments: &str) -> String {
        let (status, out, err) = self.call(self.path(&program()), arguments);
        assert_eq!(status, 0, "{err}");
        out
    }

    #[track_caller]
    fn json(&self, arguments: &str) -> Json {
        serde_json::from_str(&self.ok(arguments)).unwrap()
    }

    #[track_caller]
    fn assert_stops(&self, arguments: &str, status: i32, code: &str, file: &str) {
        let reply = self.call(self.path(&program()), arguments);
        assert_eq!((reply.0, reply.1.as_str()), (status, ""), "{}", reply.2);
        assert!(reply.2.contains(&format!("[{code}]")) && reply.2.contains(file), "{}", reply.2);
    }
}

fn program() -> String {
    format!("bin/poverka{EXE_SUFFIX}")
}

#[test]
#[cfg(target_os = "linux")]
fn identification_agrees_with_other_tools_and_results_carry_it() {
    let package = Package::new();
    let (own, result) = (package.json("identify --format json"), package.json(RUN));
    for (tool, key) in [("md5sum", "md5"), ("sha256sum", "sha256")] {
        assert_eq!(own[key], package.call(tool, "bin/poverka").1.split(' ').next().unwrap());
    }
    let text = package.ok("identify bin/poverka");
    let protocol = package.ok(concat!("run ", env!("CARGO_MANIFEST_DIR"), "/../examples/net-mass.yaml"));
    for key in ["md5", "crc32", "sha256", "streebog256", "version"] {
        assert_eq!(result["software"][0][key], own[key]);
        let value = own[key].as_str().unwrap();
        assert!(text.contains(value) && protocol.contains(value), "{key}: {text}{protocol}");
    }
    assert_eq!(own["seal"]["state"], "none");
    for (kind, id) in
        [("procedure", "petrolsoft/net-mass"), ("fragment", "common/prover-runs"), ("plugin", "petroleum")]
    {
        assert!(
            own["software"].as_array().unwrap().iter().any(|part| part["kind"] == kind && part["id"] == id)
        );
    }
    package.write("abc", "abc");
    let other = package.json("identify abc --format json");
    assert_eq!((other["md5"].as_str(), other.get("name")), (Some("900150983cd24fb0d6963f7d28e17f72"), None));

    package.ok("seal .");
    assert_eq!(package.call("sha256sum", "--check --strict poverka.seal").0, 0);
}

#[test]
fn any_changed_or_lost_file_stops_a_sealed_installation() {
    let package = Package::new();
    package.write("lib/SIKN.dll", package.read(&program()));
    package.write("poverka-settings.yaml", "inputs: {product: fuel}\n");
    package.ok("seal .");
    package.write("job.yaml", "procedure: site/own.yaml\ninputs: {x: 4}\n");
    assert_eq!(package.json(RUN)["values"]["y"], 8);

    for name in [&program(), "lib/SIKN.dll", "site/part.yaml", "poverka-settings.yaml", "poverka.seal"] {
        let sound = package.read(name);
        package.write(name, [&sound[..], b"\n"].concat());
        let code = if name == "poverka.seal" { "seal_damaged" } else { "seal_file_changed" };
        package.assert_stops(RUN, 3, code, name.rsplit('/').next().unwrap());
        package.write(name, sound);
    }
    fs::remove_file(package.path("poverka-settings.yaml")).unwrap();
    package.assert_stops(RUN, 3, "seal_file_unreadable", "poverka-settings.yaml");
    fs::remove_file(package.path("poverka.seal")).unwrap();
    package.assert_stops(RUN, 3, "seal_missing", "poverka");
    let (status, out, _) = package.call(package.path(&program()), "identify lib/SIKN.dll");
    assert!(status == 3 && out.contains("BROKEN") && out.contains("MD5"), "{out}");

    let marked = package.read(&program());
    package.ok("seal .");
    assert!(package.read(&program()) == marked, "sealing again must keep the checksums");
    assert_eq!(package.json(RUN)["values"]["y"], 8);
}

#[test]
fn files_outside_the_seal_are_refused_before_use() {
    let package = Package::new();
    package.ok(&format!("seal . --only {} --only site/own.yaml", program()));
    package.assert_stops(RUN, 3, "seal_file_foreign", "part.yaml");
    assert!(package.ok("check job.yaml site/own.yaml").contains("no errors"), "a draft can be checked");
    // It is no library, so an attempt to load it would give another error.
    let plugin = format!("plugin.{DLL_EXTENSION}");
    package.write(&plugin, "not a library");
    package.assert_stops(&format!("list --plugin {plugin}"), 3, "seal_file_foreign", &plugin);
    package.ok(&format!("seal . --only {} --only {plugin}", program()));
    package.assert_stops(&format!("list --plugin {plugin}"), 2, "plugin_unloadable", &plugin);
    package.assert_stops(RUN, 3, "seal_file_foreign", "own.yaml");
}

#[test]
fn a_signed_installation_takes_no_other_seal() {
    let package = Package::new();
    // The key of test 1 in RFC 8032.
    package.write("key", "9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60\n");
    let public = "d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a";
    assert!(package.ok("seal . --key key").contains(public));
    assert_eq!(package.json("identify --format json")["seal"]["key"], public);
    package.assert_stops("seal .", 2, "sealing_key_needed", "poverka");

    let signed = String::from_utf8(package.read("poverka.seal")).unwrap();
    package.write("poverka.seal", format!("{}\n", signed.split_once(&format!(" {public}")).unwrap().0));
    package.assert_stops(RUN, 3, "seal_signature", "poverka.seal");

    let before = package.read(&program());
    package.assert_stops("seal . --new-key key", 2, "installation_unwritable", "key");
    package.ok("seal . --new-key second");
    assert!(package.read(&program()) != before, "a new key must show in the checksums");
    assert_eq!(package.json(RUN)["values"]["y"], 42);
}

#[test]
fn a_refused_sealing_changes_nothing() {
    let package = Package::new();
    let before = package.read(&program());
    package.assert_stops("seal site", 2, "sealing_no_program", "site");
    package.assert_stops("seal bin --only ../job.yaml", 2, "sealing_path_unfit", "job.yaml");
    package.assert_stops("seal . --key job.yaml", 2, "sealing_key_invalid", "job.yaml");
    package.write("x/y/z/copy.dll", &before);
    package.assert_stops("seal .", 2, "sealing_too_deep", "copy.dll");
    assert!(package.read(&program()) == before && !package.path("poverka.seal").exists());
}

#[test]
fn a_manifest_of_the_first_release_is_read_whole() {
    let package = Package::new();
    package.ok("seal .");
    package.write("poverka.seal", include_bytes!("../../tests/release-1/seal/poverka.seal"));
    package
        .write("poverka-settings.yaml", include_bytes!("../../tests/release-1/seal/poverka-settings.yaml"));
    // The program is the one file in it that has changed since.
    let (status, _, said) = package.call(package.path(&program()), RUN);
    assert!(status == 3 && !said.contains("seal_damaged") && !said.contains("settings"), "{said}");
    assert!(said.contains("bin") && said.contains("[seal_file_"), "{said}");
}
