//! `loopshop mark` and `loopshop quiz`, as other programs rely on them.
#![cfg(feature = "cli")]

mod support;

use std::fs;
use std::path::Path;

use support::{assert_refused, printed, run};

const STORED: &str = "tests/stored/v2";
/// Four students, one on each line from the second.
const EXPORT: &str = "tests/stored/v2/hand-ins-medium.csv";

fn column(table: &str, heading: &str) -> Vec<String> {
    let mut reader = csv::Reader::from_reader(table.as_bytes());
    let index = reader.headers().unwrap().iter().position(|own| own == heading).unwrap();
    reader.records().map(|row| row.unwrap()[index].into()).collect()
}

#[test]
fn stored_hand_ins_keep_their_points() {
    let samples = fs::read_to_string(format!("{STORED}/assignments.tsv")).unwrap();
    assert!(samples.lines().count() > 3);
    for line in samples.lines().skip(1) {
        let [link, file, totals] = line.split('\t').collect::<Vec<_>>()[..] else { panic!("{line}") };
        let table = printed(&format!("mark {STORED}/{file} --assignment {link}"), "");
        assert_eq!(column(&table, "student"), ["Ann Lee", "Müller, Jörg", "李 明", "Bo Li"]);
        assert_eq!(column(&table, "total").join(" "), totals, "{file}");
        assert_eq!(column(&table, "slips"), ["", "", "", "wrong-sign in 2"], "{file}");
        assert_eq!(column(&table, "notes"), [""; 4], "{file}");
        assert_eq!(printed(&format!("mark {STORED}/{file}"), ""), table);
    }
}

#[test]
fn findings_and_slips_are_notes_beside_the_table() {
    let export = fs::read_to_string(EXPORT).unwrap();
    let lines: Vec<&str> = export.lines().collect();
    let other = fs::read_to_string(format!("{STORED}/hand-ins-large.html")).unwrap();
    let text = [lines[1], &lines[2][..150], lines[4], lines[1], other.lines().nth(3).unwrap()].join("\n");
    // As Excel saves it in Western Europe.
    let roster = Path::new(env!("CARGO_TARGET_TMPDIR")).join("roster.csv");
    fs::write(&roster, b"Nachname;Vorname\r\nM\xfcller;J\xf6rg\r\nLee;Ann\r\nLi;Bo\r\nNg;Di\r\n").unwrap();

    let output = run(&format!("mark - --roster {}", roster.display()), &text);
    assert!(output.status.success());
    let table = String::from_utf8(output.stdout).unwrap();
    assert_eq!(column(&table, "student"), ["Jörg Müller", "Ann Lee", "Bo Li", "Di Ng", "李 明"]);
    assert_eq!(column(&table, "total"), ["", "9", "7.17", "", ""]);

    let told = String::from_utf8(output.stderr).unwrap();
    let notes: Vec<&str> = told.lines().map(|line| line.strip_prefix("note: ").unwrap()).collect();
    let expected = [
        "roster.csv: the file is not UTF-8",
        "marked “Week 3: lanes & prices” for 2 of 5 students",
        "line 2, “Müller, Jörg”: the link was cut short",
        "line 4, “Ann Lee”: a duplicate, with the same answers; it replaces the link on line 1",
        "line 5, “李 明”: this name is not on the roster",
        "line 5, “李 明”: the link is for another assignment",
        "roster line 5, “Di Ng”: no link",
        "a slip of 1 student in feasible: the sign is wrong",
    ];
    assert_eq!(notes.len(), expected.len(), "{told}");
    for (note, words) in notes.iter().zip(expected) {
        assert!(note.contains(words), "{note}");
    }
}

#[test]
fn semicolons_come_with_decimal_commas() {
    let table = printed(&format!("mark {EXPORT} --semicolons"), "");
    assert_eq!(
        table.lines().last().unwrap().trim_end(),
        "Bo Li;1;0,5;1;0;1;1;1;0,67;1;7,17;9;wrong-sign in 2;5;"
    );
}

#[test]
fn marking_names_the_cause_and_place_of_bad_input() {
    for (arguments, input, message) in [
        ("mark -", "Dear all", "standard input: there is no link"),
        ("mark -", "\nhttps://example.org/#v=2&c=1234", "line 2: the link was cut short"),
        ("mark -", "#v=9&c=0&homework=1", "use a newer Loopshop"),
        ("mark -", "%PDF-1.7", "this is a PDF"),
        ("mark missing.csv", "", "missing.csv: cannot be read"),
        ("mark tests/stored/v1/workbook.xlsx", "", "workbook.xlsx: this is a workbook"),
        ("mark - --roster -", "", "--roster: standard input"),
        (&format!("mark {EXPORT} --roster -"), "name,id\n,7", "standard input: line 2: there is no name"),
        (
            &format!("mark {EXPORT} --assignment #m=1&L=1"),
            "",
            "--assignment: the link leads to no assignment",
        ),
        (&format!("mark {EXPORT} --assignment #homework=1"), "", "--assignment: the link lacks kinds="),
    ] {
        assert_refused(arguments, input, message);
    }
}

#[test]
fn a_quiz_has_so_many_variants_of_each_chosen_kind() {
    let counts = |arguments: &str| {
        let xml = printed(arguments, "");
        assert!(xml.starts_with("<?xml") && xml.ends_with("</quiz>\n"));
        ["<category>", "<questiontext"].map(|tag| xml.matches(tag).count())
    };
    assert_eq!(counts("quiz --count 2"), [9, 18]);
    assert_eq!(counts("quiz --count 3 --kind layer"), [1, 3]);
    assert_eq!(counts("quiz --count 1 --kind layer,beat --kind rule --kind layer"), [3, 3]);
}

#[test]
fn a_quiz_follows_its_seed_and_its_size() {
    let question = |flags: &str| {
        let xml = printed(&format!("quiz --count 1 --kind feasible {flags}"), "");
        xml.split_once("<questiontext").unwrap().1.to_string()
    };
    assert_eq!(question("--seed 1"), question("--size medium"));
    assert_ne!(question("--seed 1"), question("--seed 2"));
    assert_ne!(question("--seed 1"), question("--size large"));
}

#[test]
fn a_quiz_names_the_flag_that_is_wrong() {
    assert_refused("quiz --count 0", "", "--count: the number of variants must be at least 1");
    assert_refused("quiz --count 201", "", "--count: the number of variants must be at most 200");
    assert_refused("quiz --count 1 --seed -1", "", "--seed: the seed must be at least 0");
    assert_refused(
        "quiz --count 1 --kind essay",
        "",
        "--kind: there is no kind of exercise “essay”; choose evaluate",
    );
    assert_refused("quiz --count 1 --size huge", "", "--size: there is no size “huge”");
}
