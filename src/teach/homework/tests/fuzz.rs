//! Texts, rosters and answers with random damage. `LOOPSHOP_FUZZ_ROUNDS` makes these tests long runs.

use super::{handout, link_of, long_handout, solved};
use crate::format::csv::Dialect;
use crate::format::link;
use crate::numeric::Random;
use crate::teach::exercise::{Assignment, Sheet};
use crate::teach::homework::{Roster, mark, read_handout};

/// Set apart by `~`.
const PIECES: &str = "0~-1~21~1e99~4294967296~99999999999999999999~\"~<~,~;~\t~\n~\r~=\n~> ~ ~.~-~−~é~李~%~%2~%FF~%25~&~\
                      &amp;~=~=3D~#~#v=2~v%3D2%26c%3D~&z=~#sheet=~#homework=~&a1=~&count=~@~$~name";

/// A round draws whole sheets, and so takes as long as twenty of the file readers'.
fn rounds() -> usize {
    std::env::var("LOOPSHOP_FUZZ_ROUNDS").map_or(20_000, |rounds| rounds.parse().unwrap()) / 20
}

fn damaged(text: &str, random: &mut Random) -> String {
    let pieces: Vec<&str> = PIECES.split('~').collect();
    let mut bytes = text.as_bytes().to_vec();
    for _ in 0..random.within(1..=4) {
        let from = random.index(bytes.len() + 1);
        let piece = match random.index(4) {
            0 => vec![random.index(256) as u8],
            1 => Vec::new(),
            _ => pieces[random.index(pieces.len())].into(),
        };
        bytes.splice(from..bytes.len().min(from + random.index(4)), piece);
    }
    String::from_utf8_lossy(&bytes).into_owned()
}

#[test]
fn damaged_links_never_earn_other_points_or_panic() {
    let mut random = Random::new(81);
    let short = link_of(&solved(&handout(), "Ann Lee"));
    let samples = [
        short.replace('&', "&amp;"),
        short.replace('=', "=3D"),
        short,
        link_of(&solved(&long_handout(), "Bo")),
    ];
    let mut marked = 0;
    for round in 0..4 * rounds() {
        let text = damaged(&samples[round % samples.len()], &mut random);
        _ = read_handout(&text);
        let Ok(report) = mark(&text, None, None) else { continue };
        for work in report.rows.iter().filter(|row| row.problems.is_empty()).flat_map(|row| &row.work) {
            assert_eq!(work.total().to_string(), report.exercises.len().to_string(), "{text}");
            marked += 1;
        }
    }
    assert!(marked > 0);
}

#[test]
fn any_fields_and_any_roster_are_marked_or_refused_without_a_panic() {
    let mut random = Random::new(82);
    let fields = solved(&handout(), "Ann Lee").fields().to_string();
    let mut marked = 0;
    for _ in 0..rounds() {
        let roster = Roster::read(&damaged("First name,Surname,id\nAnn,\"Lee\",1\n\nBo,Li,b@c", &mut random));
        let Ok(fields) = damaged(&fields, &mut random).parse() else { continue };
        if let Ok(report) = mark(&link::write(&fields), roster.ok().as_ref(), Some(&handout())) {
            let table = report.csv(Dialect::Commas);
            assert_eq!(
                csv::Reader::from_reader(table.as_bytes()).records().flatten().count(),
                report.rows.len()
            );
            marked += report.rows.iter().flat_map(|row| &row.work).count();
        }
    }
    assert!(marked > 0);
}

#[test]
fn any_answer_is_judged_without_a_panic() {
    let mut random = Random::new(83);
    let sheet = solved(&Sheet::assigning(1, Assignment::default()), "Ann");
    for (exercise, right) in sheet.exercises().iter().zip(sheet.answers.iter()) {
        for _ in 0..2 * rounds() {
            let answer = damaged(right, &mut random);
            _ = exercise.scene(&answer);
            for (blank, entry) in exercise.entries(&answer).into_iter().enumerate() {
                let reason = exercise.judge(blank, entry).unwrap_or_else(|fault| fault.advice);
                assert!(!reason.is_empty() && reason.matches('$').count() % 2 == 0, "{answer}: {reason}");
            }
        }
    }
}
