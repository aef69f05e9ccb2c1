//! Points, slips and findings.

use super::{PAGE, handout, link_of, solved};
use crate::format::csv::Dialect;
use crate::teach::exercise::{Disclosure, Kind, Sheet};
use crate::teach::homework::report::{Problem, Report};
use crate::teach::homework::{Roster, mark, read_handout};
use crate::text::words::joined;

fn text_of(sheets: &[Sheet]) -> String {
    joined(sheets.iter().map(link_of), "\n")
}

fn csv_rows(report: &Report, dialect: Dialect) -> Vec<String> {
    report.csv(dialect).lines().skip(1).map(String::from).collect()
}

fn problems(report: &Report) -> Vec<(Problem, usize)> {
    report.findings.iter().map(|finding| (finding.problem, finding.line)).collect()
}

fn with_wrong_sign(name: &str) -> Sheet {
    let mut sheet = solved(&handout(), name);
    let answer = &sheet.answers[0];
    sheet.answers[0] = answer.strip_prefix('-').map_or_else(|| format!("-{answer}"), String::from);
    sheet
}

#[test]
fn blanks_share_a_point_and_slips_are_counted_by_student() {
    let mut careless = with_wrong_sign("Bo");
    careless.answers[1] = careless.exercises()[1].with_entry(&careless.answers[1], 2, "99999");
    careless.answers[2] = "x".into();
    let empty = Sheet { student: Some("Di".into()), ..handout() };
    let sheets = [solved(&handout(), "Ann"), careless, with_wrong_sign("Cy"), empty];
    let report = mark(&text_of(&sheets), None, None).unwrap();
    assert_eq!(
        csv_rows(&report, Dialect::Commas),
        [
            "Ann,1,1,1,3,3,,1,",
            "Bo,0.5,0.67,0,1.17,3,\"wrong-sign in 1, unreadable in 3\",2,unreadable answer",
            "Cy,0.5,1,1,2.5,3,wrong-sign in 1,3,",
            "Di,0,0,0,0,3,,4,",
        ]
    );
    assert_eq!(csv_rows(&report, Dialect::Semicolons)[2], "Cy;0,5;1;1;2,5;3;wrong-sign in 1;3;");
    let slips: Vec<_> =
        report.slips.iter().map(|slip| (slip.kind, slip.name.as_str(), slip.students)).collect();
    assert_eq!(slips, [(Kind::Feasible, "wrong-sign", 2), (Kind::Rule, "unreadable", 1)]);
    let findings: Vec<String> = report.findings.iter().map(ToString::to_string).collect();
    assert_eq!(findings, ["line 2, “Bo”: an answer to exercise 3 cannot be read, and has no points"]);
    assert_eq!(serde_json::from_str::<Report>(&serde_json::to_string(&report).unwrap()).unwrap(), report);
}

#[test]
fn copied_answers_do_not_fit_another_name() {
    let copied = Sheet { student: Some("Bo".into()), ..solved(&handout(), "Ann") };
    let report = mark(&link_of(&copied), None, None).unwrap();
    assert!(report.rows[0].work.as_ref().unwrap().total().to_string().starts_with('0'));
}

#[test]
fn each_problem_is_reported_with_its_line() {
    let cut = link_of(&solved(&handout(), "Cy Young"));
    let lines = [
        link_of(&with_wrong_sign("Ann Lee")),
        link_of(&solved(&Sheet { seed: 8, ..handout() }, "Bo Li")),
        cut[..cut.len() - 9].into(),
        link_of(&solved(&handout(), "lee,  ann")),
        link_of(&solved(&handout(), "Eve")),
        link_of(&handout()),
        format!("{PAGE}{}", crate::format::link::write(&"m=1&L=1".parse().unwrap())),
    ];
    let roster = Roster::read("Di Ng\nLee, Ann\nBo Li\nCy Young\nLi Bo").unwrap();
    let report = mark(&lines.join("\n"), Some(&roster), None).unwrap();
    assert_eq!(
        problems(&report),
        [
            (Problem::OtherAssignment, 2),
            (Problem::Damaged, 3),
            (Problem::Duplicate, 4),
            (Problem::NotOnRoster, 5),
            (Problem::NoName, 6),
            (Problem::NoSheet, 7),
            (Problem::NoLink, 1),
            (Problem::Namesake, 5),
        ]
    );
    assert_eq!(
        csv_rows(&report, Dialect::Commas),
        [
            "Di Ng,,,,,3,,,no link",
            "Lee Ann,1,1,1,3,3,,4,duplicate",
            "Bo Li,,,,,3,,,\"another assignment, twice on the roster\"",
            "Cy Young,,,,,3,,,damaged link",
            "Eve,1,1,1,3,3,,5,not on the roster",
        ]
    );
    assert_eq!(report.slips, []);
}

#[test]
fn the_assignment_is_the_one_of_most_students_unless_it_is_given() {
    let other = Sheet { seed: 8, ..handout() };
    let eager = solved(&other, "Ann");
    let text =
        text_of(&[eager.clone(), eager.clone(), eager, solved(&handout(), "Bo"), solved(&handout(), "Cy")]);
    let marked = |handout: Option<&Sheet>| {
        let rows = mark(&text, None, handout).unwrap().rows;
        joined(rows.iter().filter(|row| row.work.is_some()).map(|row| &row.student), " ")
    };
    assert_eq!(marked(None), "Bo Cy");
    assert_eq!(marked(Some(&read_handout(&link_of(&other)).unwrap())), "Ann");
}

#[test]
fn a_link_that_was_made_to_show_the_solutions_is_marked_and_reported() {
    let mut edited = solved(&handout(), "Ann");
    edited.assignment.as_mut().unwrap().solutions = Disclosure::Shown;
    let typed = format!("{PAGE}{}", solved(&handout(), "Bo").fields());
    let report = mark(&format!("{}\n{typed}", link_of(&edited)), None, Some(&handout())).unwrap();
    assert_eq!(
        csv_rows(&report, Dialect::Commas),
        ["Ann,1,1,1,3,3,,1,edited link", "Bo,1,1,1,3,3,,2,edited link"]
    );
    assert!(report.findings[0].cause.contains("shows the solutions"));
    assert!(report.findings[1].cause.contains("no checksum"));
}

#[test]
fn a_score_in_a_link_is_never_taken() {
    let mut fields = Sheet { student: Some("Ann".into()), ..handout() }.fields();
    fields.set("score", 3);
    let error = mark(&crate::format::link::write(&fields), None, None).unwrap_err();
    assert!(error.to_string().ends_with("line 1, “Ann”: the link has an unknown part, “score”"), "{error}");
}

#[test]
fn practice_sheets_are_marked_too() {
    let sheet = solved(&Sheet { seed: 7, ..Sheet::default() }, "Ada L");
    assert_eq!(
        csv_rows(&mark(&link_of(&sheet), None, None).unwrap(), Dialect::Commas),
        ["Ada L,1,1,1,1,4,4,,1,"]
    );
}

#[test]
fn names_stay_text() {
    let names = ["=1+cmd|a", " \t@SUM(A1)", "-2+3", "+b", "c\",=d\r\n=e"];
    let report = mark(&text_of(&names.map(|name| solved(&handout(), name))), None, None).unwrap();
    let table = report.csv(Dialect::Commas);
    let mut reader = csv::Reader::from_reader(table.as_bytes());
    let cells: Vec<String> = reader.records().map(|row| row.unwrap()[0].into()).collect();
    assert_eq!(cells, ["'=1+cmd|a", "'@SUM(A1)", "'-2+3", "'+b", "c\",=d  =e"]);
}
