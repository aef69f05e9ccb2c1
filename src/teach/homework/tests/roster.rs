//! Lists of names, as people type them and as course systems export them.

use crate::teach::homework::Roster;
use crate::teach::homework::roster::MOST_STUDENTS;
use crate::text::words::joined;

fn read(text: &str) -> String {
    match Roster::read(text) {
        Ok(roster) => {
            joined(roster.students.iter().map(|(line, student)| format!("{line} {}", student.name)), " | ")
        }
        Err(error) => error.to_string(),
    }
}

#[test]
fn names_are_found_with_their_lines() {
    for (text, names) in [
        ("Ann Lee\r\n\r\n\r\nLi, Bo\r\n", "1 Ann Lee | 4 Li Bo"),
        ("Student 1\ns123", "1 Student 1 | 2 s123"),
        ("Ann Lee <ann@example.org>\ns12,Li,Bo,bo@example.org", "1 Ann Lee | 2 Li Bo"),
        ("\u{feff}First name,Last name,Email address,Group\nAnn,Lee,a@example.org,Red", "2 Ann Lee"),
        (
            "Identifier,\"Full name\",Status\nParticipant 7,\"Lee, Ann\",\"No\nsubmission\"\n8,Bo,",
            "2 Lee, Ann | 4 Bo",
        ),
        ("Student,Name\n17,Ann Lee", "2 Ann Lee"),
        ("Nr;Name;Vorname\n1;Müller;Jörg\n;;", "2 Jörg Müller"),
        ("\nid\tstudent\n1\t'-Ann", "3 -Ann"),
    ] {
        assert_eq!(read(text), names);
    }
}

#[test]
fn a_roster_that_would_lose_students_is_refused() {
    for (text, cause) in [
        (" \n", "the roster holds no names"),
        ("name,id\n", "the roster holds no names"),
        ("name,id\nAnn,1\n,2", "line 3: there is no name here"),
        ("Ann\n\"Bo\nCy\nDi", "line 2: a quote"),
        (&",".repeat(5_000_001), "the roster is larger than the limit of 5 MB"),
        (&"Ann\n".repeat(MOST_STUDENTS + 1), "there are more students than the limit of 5,000"),
    ] {
        assert!(read(text).starts_with(cause), "{}", read(text));
    }
}
