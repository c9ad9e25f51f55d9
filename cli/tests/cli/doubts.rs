//! Doubts on the command line, and `--strict`.

use crate::support::Desk;

const LINE: &str = "procedure: petrolsoft/net-mass
inputs: {meter: mass, amount: 1000, t_line: 20, P_line: 1, rho_lab: 850, t_lab: 20, water_method: lab_mass, water: 0.5,
  W_solids: 0.01";

fn desk() -> Desk {
    let desk = Desk::empty();
    desk.write("line.yaml", format!("{LINE}}}"));
    desk.write("clean.yaml", format!("{LINE}, W_salt: 0.0038}}"));
    desk.write("slip.yaml", format!("{LINE}, W_salt: 38}}"));
    desk
}

#[test]
fn strict_turns_a_doubt_into_status_2() {
    let desk = desk();
    for command in ["run", "check", "run clean.yaml"] {
        desk.poverka(&format!("{command} slip.yaml")).assert(0, "[data_doubtful]");
        desk.poverka(&format!("{command} slip.yaml --strict")).assert(2, "[doubts_under_strict]");
        assert_eq!(desk.poverka(&format!("{command} clean.yaml --strict")).status, 0, "{command}");
    }
}

#[test]
fn the_protocol_has_the_doubt() {
    for format in ["text", "html"] {
        let protocol = desk().poverka(&format!("run slip.yaml --format {format}")).out;
        assert!(protocol.contains("Сомнения в исходных данных") && protocol.contains("мг/дм³"), "{protocol}");
    }
}

#[test]
fn batch_doubts_only_the_row_with_the_slip() {
    let (desk, command) = (desk(), "batch petrolsoft/net-mass rows.csv --job line.yaml");
    let clean = "0,0038\n".repeat(100);
    desk.write(
        "rows.csv",
        format!("W_salt;water\n{}", format!("{clean}38\n{clean}").replace('\n', ";0,5\n")),
    );
    let reply = desk.poverka(command);
    let doubted = reply.out.lines().enumerate().filter(|line| line.1.contains("[data_doubtful]"));
    assert_eq!((reply.status, Vec::from_iter(doubted.map(|line| line.0))), (0, vec![101]));
    let strict = desk.poverka(&format!("{command} --strict"));
    assert_eq!((strict.status, strict.out), (2, reply.out));
}
