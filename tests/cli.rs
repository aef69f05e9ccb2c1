//! The command line, as other programs rely on it.
#![cfg(feature = "cli")]

use std::io::Write;
use std::process::{Command, Output, Stdio};

use serde_json::{Value, json};

const SHOP: &str = r#"{"version": 1, "machines": 2, "jobs": [
    {"name": "Wafer A", "loops": 2, "weight": 2.2}, {"loops": 2, "weight": 2.1}, {"loops": 6, "weight": 6}]}"#;

fn run(arguments: &str, input: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_loopshop"));
    command.args(arguments.split(' ')).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // A refusal may come before all of the input is read.
    _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    child.wait_with_output().unwrap()
}

fn printed(arguments: &str, input: &str) -> String {
    let output = run(arguments, input);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn result(arguments: &str, input: &str) -> Value {
    serde_json::from_str(&printed(&format!("{arguments} --json"), input)).unwrap()
}

#[test]
fn the_result_has_its_fields() {
    let mut rule = result("solve - --solver wlrl", SHOP);
    assert!(rule["seconds"].take().is_number());
    let expected = json!({
        "solver": "wlrl", "status": "feasible", "objective": 115.3, "lower_bound": null, "makespan": 16,
        "completions": [4, 5, 16], "starts": [[0, 2], [1, 3], [4, 6, 8, 10, 12, 14]], "states": 0, "seconds": null,
    });
    assert_eq!(rule, expected);
    let best = result("solve -", SHOP);
    assert_eq!(
        [&best["solver"], &best["status"], &best["lower_bound"]],
        [&json!("exact"), &json!("optimal"), &json!(101.9)]
    );
    assert_eq!(result("solve - --machines 1", SHOP)["makespan"], 10);
    assert!(printed("solve -", SHOP).contains("objective  101.9 (proved optimal)"));
}

#[test]
fn bad_input_gives_status_2_and_one_message() {
    let shop = |machines: &str, jobs: &str| format!(r#"{{"machines": {machines}, "jobs": [{jobs}]}}"#);
    let one = |fields: &str| shop("2", &format!("{{{fields}}}"));
    for (flags, input, message) in [
        ("", shop("0", r#"{"loops": 1}"#), "line 1: the number of machines must be at least 1"),
        ("", shop("1001", r#"{"loops": 1}"#), "must be at most 1,000"),
        ("", shop("2", ""), "there are no jobs"),
        ("", shop("2", &[r#"{"loops": 1}"#; 10_001].join(",")), "more jobs than the limit of 10,000"),
        ("", shop("2", r#"{"loops": 2000000}, {"loops": 1}"#), "past the limit of 2,000,000"),
        ("", one(r#""loops": 2.5"#), "job 1: line 1: the number of loops must be a whole number"),
        ("", one(r#""loops": 1, "weight": -1"#), "the weight must be above 0"),
        ("", one(r#""loops": 1, "weight": "heavy""#), "the weight must be a number"),
        ("", one(r#""loops": 1, "weight": 1000000001"#), "at most 1,000,000,000"),
        ("", one(r#""loops": 1, "rework": 0.3"#), "loopshop simulate"),
        ("", " ".repeat(20_000_001), "larger than the limit of 20 MB"),
        ("", "{\"machines\": 2,".into(), "not valid JSON"),
        ("", "loops\n3\n".into(), "give it with --machines"),
        (" --machines 2", "4,1\n2,2\n".into(), "needs a header"),
        (" --solver best", SHOP.into(), "--solver: there is no solver “best”"),
        (" --epsilon -1", SHOP.into(), "--epsilon: ε (epsilon) must be above 0"),
        (" --solver exhaustive", one(r#""loops": 99"#), "the exact solver can take this instance"),
    ] {
        let output = run(&format!("solve -{flags}"), &input);
        let told = String::from_utf8(output.stderr).unwrap();
        assert_eq!(
            (output.status.code(), told.lines().count(), output.stdout.len()),
            (Some(2), 1, 0),
            "{told}"
        );
        assert!(told.contains(message), "{told}");
    }
}

#[test]
fn a_long_weight_is_rounded_with_a_notice() {
    let output = run("solve - --machines 1 --json", "loops,weight\n3,0.333333333333333\n");
    assert!(String::from_utf8_lossy(&output.stdout).contains("\"objective\": 0.999999999,"));
    assert!(String::from_utf8_lossy(&output.stderr).contains("rounded to 9 decimals"));
}

#[test]
fn a_link_stands_in_for_its_file() {
    let link = printed("link - --base https://example.org/shop/", SHOP);
    assert!(link.starts_with("https://example.org/shop/#v=1&c="));
    assert_eq!(
        printed(&format!("export {} --format json", link.trim()), ""),
        printed("export - --format json", SHOP)
    );
    assert_eq!(result("solve -", &link)["objective"], 101.9);
    assert_eq!(result("solve #m=3&L=2,2,2,3,4&w=2,1,1,3,4", "")["objective"], 124);
}

#[test]
fn tables_for_excel() {
    let schedule = printed("export - --format schedule --solver wlrl", SHOP);
    assert!(
        schedule
            .starts_with("\u{feff}job,name,loop,start,end,weight,completion\r\n1,Wafer A,1,0,2,2.2,4\r\n")
    );
    assert!(
        printed("export - --format solvers", SHOP).contains("\r\nwlrl,feasible,115.3,,1.131501472,16,0,")
    );
}

#[test]
fn study_and_simulate() {
    let study = result("study wlrl --count 300 --seed 5", "");
    assert_eq!((&study["count"], &study["unproved"]), (&json!(300), &json!(0)));
    assert!(
        (1.002..1.01).contains(&study["mean_ratio"].as_f64().unwrap())
            && study["worst_ratio"].as_f64() > Some(1.03)
    );

    let simulated = result(
        "simulate - --policy merl --runs 20000",
        r#"{"machines": 3, "jobs": [{"loops": 1, "weight": 2, "rework": 0.5}]}"#,
    );
    for (mean, exact, value) in
        [("mean_objective", "expected_objective", 12.0), ("mean_makespan", "expected_makespan", 6.0)]
    {
        assert!((simulated[mean].as_f64().unwrap() / value - 1.0).abs() < 0.02);
        assert!((simulated[exact].as_f64().unwrap() / value - 1.0).abs() < 1e-8);
    }
}

/// What users stored with format version 1. These samples never change.
#[test]
fn stored_files_and_links_still_open() {
    let samples = std::fs::read_to_string("tests/stored/v1/samples.tsv").unwrap();
    for line in samples.lines().skip(1) {
        let [input, last_row] = line.split('\t').collect::<Vec<_>>()[..] else { panic!("{line}") };
        let input = if input.starts_with('#') { input.into() } else { format!("tests/stored/v1/{input}") };
        assert_eq!(
            printed(&format!("export {input} --format schedule"), "").lines().last(),
            Some(last_row),
            "{input}"
        );
    }
    assert!(samples.lines().count() > 12);
}
