//! The command line, as other programs rely on it.
#![cfg(feature = "cli")]

mod support;

use std::fs;

use serde_json::{Value, json};
use support::{assert_refused, printed, run};

const SHOP: &str = r#"{"version": 1, "machines": 2, "jobs": [
    {"name": "Wafer A", "loops": 2, "weight": 2.2},
    {"loops": 2, "weight": 2.1},
    {"loops": 6, "weight": 6}]}"#;

#[track_caller]
fn printed_json(arguments: &str, input: &str) -> Value {
    serde_json::from_str(&printed(&format!("{arguments} --json"), input)).unwrap()
}

fn shop(machines: u32, jobs: &str) -> String {
    format!(r#"{{"machines": {machines}, "jobs": [{jobs}]}}"#)
}

fn shop_of_one_job(fields: &str) -> String {
    shop(2, &format!("{{{fields}}}"))
}

#[test]
fn the_result_has_its_fields() {
    let mut rule = printed_json("solve - --solver wlrl", SHOP);
    assert!(rule["seconds"].take().is_number());
    let expected = json!({
        "solver": "wlrl",
        "status": "feasible",
        "objective": 115.3,
        "lower_bound": null,
        "makespan": 16,
        "completions": [4, 5, 16],
        "starts": [[0, 2], [1, 3], [4, 6, 8, 10, 12, 14]],
        "states": 0,
        "seconds": null,
        "notes": ["read 3 jobs, 2 machines, unit times"],
    });
    assert_eq!(rule, expected);
}

#[test]
fn the_default_solver_proves_its_schedule_optimal() {
    let best = printed_json("solve -", SHOP);
    assert_eq!(best["solver"], "exact");
    assert_eq!(best["status"], "optimal");
    assert_eq!(best["lower_bound"], 101.9);
    assert!(printed("solve -", SHOP).contains("objective  101.9 (proved optimal)"));
}

#[test]
fn a_flag_overrides_the_files_machines() {
    assert_eq!(printed_json("solve - --machines 1", SHOP)["makespan"], 10);
}

#[test]
fn a_shop_outside_the_limits_is_refused() {
    let job = r#"{"loops": 1}"#;
    for (input, message) in [
        (shop(0, job), "line 1: the number of machines must be at least 1"),
        (shop(1001, job), "must be at most 1,000"),
        (shop(2, ""), "there are no jobs"),
        (shop(2, &vec![job; 10_001].join(",")), "more jobs than the limit of 10,000"),
        (shop(2, r#"{"loops": 2000000}, {"loops": 1}"#), "past the limit of 2,000,000"),
    ] {
        assert_refused("solve -", &input, message);
    }
}

#[test]
fn a_bad_job_is_refused() {
    for (fields, message) in [
        (r#""loops": 2.5"#, "job 1: line 1: the number of loops must be a whole number"),
        (r#""loops": 1, "weight": -1"#, "the weight must be above 0"),
        (r#""loops": 1, "weight": "heavy""#, "the weight must be a number"),
        (r#""loops": 1, "weight": 1000000001"#, "at most 1,000,000,000"),
        (r#""loops": 1, "rework": 0.3"#, "loopshop simulate"),
    ] {
        assert_refused("solve -", &shop_of_one_job(fields), message);
    }
}

#[test]
fn a_file_that_cannot_be_read_is_refused() {
    assert_refused("solve -", &" ".repeat(20_000_001), "larger than the limit of 20 MB");
    assert_refused("solve -", r#"{"machines": 2,"#, "not valid JSON");
    assert_refused("solve -", "loops\n3\n", "give it with --machines");
    assert_refused("solve - --machines 2", "4,1\n2,2\n", "needs a header");
}

#[test]
fn a_bad_flag_is_refused() {
    assert_refused("solve - --solver best", SHOP, "--solver: there is no solver “best”");
    assert_refused("solve - --epsilon -1", SHOP, "--epsilon: ε (epsilon) must be above 0");
    let long_job = shop_of_one_job(r#""loops": 99"#);
    assert_refused("solve - --solver exhaustive", &long_job, "the exact solver can take this instance");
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

    let from_link = printed(&format!("export {} --format json", link.trim()), "");
    assert_eq!(from_link, printed("export - --format json", SHOP));
    assert_eq!(printed_json("solve -", &link)["objective"], 101.9);
    assert_eq!(printed_json("solve #m=3&L=2,2,2,3,4&w=2,1,1,3,4", "")["objective"], 124);
}

#[test]
fn tables_for_excel() {
    let schedule = printed("export - --format schedule --solver wlrl", SHOP);
    let first_rows = "\u{feff}job,name,loop,start,end,weight,completion\r\n1,Wafer A,1,0,2,2.2,4\r\n";
    assert!(schedule.starts_with(first_rows));

    let solvers = printed("export - --format solvers", SHOP);
    assert!(solvers.contains("\r\nwlrl,feasible,115.3,,1.131501472,16,0,"));
}

#[test]
fn a_study_finds_wlrl_near_the_optimum() {
    let study = printed_json("study wlrl --count 300 --seed 5", "");
    assert_eq!(study["count"], 300);
    assert_eq!(study["unproved"], 0);
    assert!((1.002..1.01).contains(&study["mean_ratio"].as_f64().unwrap()));
    assert!(study["worst_ratio"].as_f64().unwrap() > 1.03);
}

#[test]
fn a_simulation_comes_near_the_exact_values() {
    // The job expects 2 loops of 3 time units each, and weighs 2.
    let input = shop(3, r#"{"loops": 1, "weight": 2, "rework": 0.5}"#);
    let simulated = printed_json("simulate - --policy merl --runs 20000", &input);
    let error = |key: &str, expected: f64| (simulated[key].as_f64().unwrap() / expected - 1.0).abs();
    assert!(error("mean_objective", 12.0) < 0.02);
    assert!(error("mean_makespan", 6.0) < 0.02);
    assert!(error("expected_objective", 12.0) < 1e-8);
    assert!(error("expected_makespan", 6.0) < 1e-8);
}

/// What users stored with each format version. These samples never change.
#[test]
fn stored_files_and_links_still_open() {
    for (version, count) in [("v1", 12), ("v2", 6)] {
        let samples = fs::read_to_string(format!("tests/stored/{version}/samples.tsv")).unwrap();
        assert!(samples.lines().count() > count);
        for line in samples.lines().skip(1) {
            let (sample, last_row) = line.split_once('\t').unwrap();
            let is_link = sample.starts_with('#');
            let input = if is_link { sample.into() } else { format!("tests/stored/{version}/{sample}") };
            let schedule = printed(&format!("export {input} --format schedule"), "");
            assert_eq!(schedule.lines().last(), Some(last_row), "{input}");
        }
    }
}

/// Tables as people save them. Each has its optimum, or `refused`, and words that the user must be told.
#[test]
fn every_table_is_read_rightly_or_refused_for_its_cause() {
    let cases = std::fs::read_to_string("tests/tables/expected.tsv").unwrap();
    for line in cases.lines().skip(1) {
        let [file, flags, expected, words] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let output = run(format!("solve tests/tables/{file} --json {flags}").trim(), "");
        let told = String::from_utf8(output.stderr).unwrap();
        assert!(told.contains(words), "{file}: {told}");
        if expected == "refused" {
            assert_eq!((output.status.code(), told.lines().count()), (Some(2), 1), "{file}: {told}");
            continue;
        }
        let result: Value = serde_json::from_slice(&output.stdout).unwrap();
        assert_eq!(
            (result["objective"].to_string().as_str(), &result["status"]),
            (expected, &json!("optimal")),
            "{file}"
        );
        let notes: Vec<&str> = told.lines().map(|line| line.strip_prefix("note: ").unwrap()).collect();
        assert_eq!(result["notes"], json!(notes));
    }
    assert!(cases.lines().count() > 40);
}

#[test]
fn decimal_times_and_machine_names_reach_every_export() {
    let table = "job,Litho,Etch\nA,1.5,2.25\nB,2.5,3.5\n";
    let solved = printed_json("solve -", table);
    assert_eq!([&solved["starts"], &solved["completions"]], [&json!([[0], [1.5]]), &json!([3.75, 7.5])]);
    for (format, words) in [
        ("svg", [">Litho<", "= 3.75<"]),
        ("tikz", ["{Etch}", "= 7.5}"]),
        ("json", ["\"version\": 2", "\"machine_names\": [\"Litho\", \"Etch\"]"]),
        ("csv", ["1.5 2.25", "Litho | Etch"]),
        ("schedule", ["start on Litho,start on Etch", "2,B,1,1.5,7.5,1,7.5,1.5,4\r"]),
        ("schedule --semicolons", ["start on Litho;start on Etch", "2;B;1;1,5;7,5;1;7,5;1,5;4\r"]),
        ("lp", ["Machine 2: Etch", "steps of 0.25 time units"]),
        ("solvers", ["exact,optimal,11.25,11.25,", ",7.5,"]),
    ] {
        let text = printed(&format!("export - --format {format}"), table);
        assert!(words.iter().all(|words| text.contains(words)), "{text}");
    }
}
