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
fn strict_does_not_pass_a_job_that_is_too_large_to_search() {
    let (desk, values) =
        (Desk::empty(), Vec::from_iter((0..700).map(|index| format!("v{index}: x + {index}"))));
    let doubt = format!(
        "{{id: sign, title: Знак, about: x, each: rows, with: {{{}}}, holds: x > 0, source: Опыт}}",
        values.join(", ")
    );
    let inputs = "inputs: {rows: {columns: {x: {title: Число}}}}\nsteps: [total: {formula: sum(x)}]";
    desk.write("wide.yaml", format!("id: wide\nversion: 1.0.0\ndocument: Своя\n{inputs}\ndoubts: [{doubt}]"));
    desk.write("rows.csv", format!("x\n{}", "1\n".repeat(50_000)));
    desk.write("job.yaml", "procedure: wide.yaml\ninputs: {rows: rows.csv}");
    desk.poverka("check job.yaml").assert(0, "[doubts_skipped]");
    desk.poverka("check job.yaml --strict").assert(2, "[doubts_under_strict]");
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
