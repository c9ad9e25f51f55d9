//! What a user is told about a bad job.

use crate::support::*;

#[test]
fn all_mistakes_of_a_job_are_reported_together() {
    let desk = Desk::with_limit(4);
    desk.write(
        "job.yaml",
        "procedure: test.yaml\ninputs:\n  limti: 4\n  role: spare\n  role: control\n  runs: runs.csv\n",
    );
    desk.write("runs.csv", "масса;note\n1,5 ?;\n-2;\n;пусто\n1;2;3\n");
    for language in ["en", "ru"] {
        let reply = desk.poverka(&format!("run job.yaml --lang {language}"));
        reply.assert_refused("input_unknown");
        insta::assert_snapshot!(language, reply.err);
    }
}

#[test]
fn control_characters_do_not_reach_the_terminal() {
    const ESCAPED: &str = r#""\e[2J\x9b2J\x7f\a\r\u202e""#;
    let desk = Desk::with_limit(4);
    let obeyed = |character: char| character == '\u{202e}' || (character.is_control() && character != '\n');
    for (status, job) in [
        (0, "header: {place: #, #: 1}\ninputs: {limit: 4, runs: [{масса: 1, note: #}]}"),
        (2, "inputs: {limit: #, role: #, #: 1, runs: #}"),
        (2, "inputs: {limit: \u{1b}[2J}"),
    ] {
        desk.write("job.yaml", format!("procedure: test.yaml\n{}", job.replace('#', ESCAPED)));
        for reply in [desk.poverka("run job.yaml"), desk.poverka(JSON)] {
            assert_eq!(reply.status, status, "{reply:?}");
            assert!(!reply.out.contains(obeyed) && !reply.err.contains(obeyed), "{reply:?}");
        }
        if status == 0 {
            assert_eq!(
                desk.poverka(JSON).json()["job"]["header"]["place"],
                "\u{1b}[2J\u{9b}2J\u{7f}\u{7}\r\u{202e}"
            );
        }
    }
}
