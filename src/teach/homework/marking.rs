//! From a text with links to a report: which link counts for whom, and what is amiss.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use super::hand_in::{HandIn, Rejected, Student};
use super::links;
use super::report::{Finding, Problem, Report, Row, Work};
use super::roster::Roster;
use super::score::Scorer;
use crate::error::Error;
use crate::format::link::Origin;
use crate::teach::exercise::{Disclosure, Sheet, StudentKey};
use crate::text::words::{joined, quoted};

/// Marks the links in any text. Without a `handout`, the assignment is the one that most students handed in.
pub fn mark(text: &str, roster: Option<&Roster>, handout: Option<&Sheet>) -> Result<Report, Error> {
    let links: Vec<Result<HandIn, Rejected>> = links::find(text)?.into_iter().map(HandIn::read).collect();
    let handout = match (handout.cloned().or_else(|| commonest_handout(&links)), links.first()) {
        (Some(handout), Some(_)) => handout,
        (None, Some(Err(Rejected { finding, .. }))) => {
            return Err(Error::invalid(format!("no link can be marked; {finding}")).about_line(finding.line));
        }
        _ => return Err(Error::invalid("there is no link to an assignment in this text")),
    };

    let mut class = Class::enrolling(roster);
    for link in links {
        match link {
            Ok(hand_in) => class.receive(hand_in, &handout),
            Err(rejected) => class.reject(rejected),
        }
    }
    Ok(class.report(&handout))
}

/// Of equally common ones, the first in the text.
fn commonest_handout(links: &[Result<HandIn, Rejected>]) -> Option<Sheet> {
    let mut groups: BTreeMap<String, Vec<&HandIn>> = BTreeMap::new();
    for hand_in in links.iter().flatten() {
        groups.entry(hand_in.sheet.handout().fields().to_string()).or_default().push(hand_in);
    }
    let students =
        |group: &[&HandIn]| group.iter().map(|one| &one.student.key).collect::<BTreeSet<_>>().len();
    let commonest = groups.values().max_by_key(|group| (students(group), Reverse(group[0].line)))?;
    Some(commonest[0].sheet.handout())
}

#[derive(Default)]
struct Class {
    members: Vec<Member>,
    index_of: BTreeMap<StudentKey, usize>,
    has_roster: bool,
    findings: Vec<Finding>,
}

struct Member {
    name: String,
    roster_line: Option<usize>,
    has_sent_link: bool,
    counted: Option<HandIn>,
    problems: BTreeSet<Problem>,
}

impl Class {
    fn enrolling(roster: Option<&Roster>) -> Self {
        let mut class = Self { has_roster: roster.is_some(), ..Self::default() };
        for (line, student) in roster.iter().flat_map(|roster| &roster.students) {
            let member = class.member(student);
            let first_line = *class.members[member].roster_line.get_or_insert(*line);
            if first_line != *line {
                let cause = format!("this is the same name as on line {first_line}, so the two share a row");
                class.note(member, Problem::Namesake, *line, cause);
            }
        }
        class
    }

    /// Adds the student, unless they are known.
    fn member(&mut self, student: &Student) -> usize {
        *self.index_of.entry(student.key.clone()).or_insert_with(|| {
            self.members.push(Member {
                name: student.name.clone(),
                roster_line: None,
                has_sent_link: false,
                counted: None,
                problems: BTreeSet::new(),
            });
            self.members.len() - 1
        })
    }

    /// The member who sent the link on this line.
    fn sender(&mut self, student: &Student, line: usize) -> usize {
        let member = self.member(student);
        let Member { roster_line, has_sent_link, .. } = self.members[member];
        if self.has_roster && roster_line.is_none() && !has_sent_link {
            self.note(member, Problem::NotOnRoster, line, "this name is not on the roster");
        }
        self.members[member].has_sent_link = true;
        member
    }

    fn note(&mut self, member: usize, problem: Problem, line: usize, cause: impl Into<String>) {
        let member = &mut self.members[member];
        member.problems.insert(problem);
        self.findings.push(Finding::new(problem, line, Some(&member.name), cause));
    }

    fn reject(&mut self, Rejected { finding, student }: Rejected) {
        if let Some(student) = student {
            let member = self.sender(&student, finding.line);
            self.members[member].problems.insert(finding.problem);
        }
        self.findings.push(finding);
    }

    /// A student's last link counts, as a later hand-in replaces an earlier one.
    fn receive(&mut self, hand_in: HandIn, handout: &Sheet) {
        let line = hand_in.line;
        let member = self.sender(&hand_in.student, line);
        if !hand_in.sheet.has_exercises_of(handout) {
            let cause = format!("the link is for another assignment, {}", described(&hand_in.sheet));
            return self.note(member, Problem::OtherAssignment, line, cause);
        }
        if let Some(edit) = edit(&hand_in, handout) {
            self.note(member, Problem::Edited, line, format!("the link is marked, but {edit}"));
        }
        if let Some(earlier) = self.members[member].counted.take() {
            let answers = if earlier.sheet.answers == hand_in.sheet.answers { "the same" } else { "other" };
            let cause =
                format!("a duplicate, with {answers} answers; it replaces the link on line {}", earlier.line);
            self.note(member, Problem::Duplicate, line, cause);
        }
        self.members[member].counted = Some(hand_in);
    }

    fn work_of(&mut self, member: usize, scorer: &mut Scorer) -> Option<Work> {
        let HandIn { line, fragment, sheet, .. } = self.members[member].counted.take()?;
        let marks = scorer.score(&sheet);
        for (index, _) in marks.iter().enumerate().filter(|(_, mark)| mark.is_unreadable()) {
            let cause = format!("an answer to exercise {} cannot be read, and has no points", index + 1);
            self.note(member, Problem::Unreadable, line, cause);
        }
        Some(Work { line, fragment, marks })
    }

    fn report(mut self, handout: &Sheet) -> Report {
        for member in 0..self.members.len() {
            if let Member { roster_line: Some(line), has_sent_link: false, .. } = self.members[member] {
                self.note(member, Problem::NoLink, line, "no link has this name");
            }
        }
        let mut scorer = Scorer::default();
        let works: Vec<Option<Work>> =
            (0..self.members.len()).map(|member| self.work_of(member, &mut scorer)).collect();
        self.findings.sort_by_key(|finding| (finding.problem.is_in_roster(), finding.line));

        let mut rows = Vec::new();
        for (Member { name, problems, .. }, work) in self.members.into_iter().zip(works) {
            rows.push(Row { student: name, work, problems: problems.into_iter().collect() });
        }
        Report {
            title: handout.title(),
            exercises: handout.kinds(),
            rows,
            slips: scorer.common_slips(),
            findings: self.findings,
        }
    }
}

/// With all that decides its exercises, since two assignments may have one title.
fn described(sheet: &Sheet) -> String {
    let kinds = joined(sheet.kinds().into_iter().map(|kind| kind.name()), ", ");
    format!("{} (seed {}; {}; {kinds})", quoted(&sheet.title()), sheet.seed, sheet.size().name())
}

/// How a link with the right exercises differs from what the page makes of the handout.
fn edit(hand_in: &HandIn, handout: &Sheet) -> Option<String> {
    let sheet = &hand_in.sheet;
    let reveals = |part: fn(&Sheet) -> Disclosure| {
        part(sheet) == Disclosure::Shown && part(handout) == Disclosure::Withheld
    };
    if reveals(Sheet::solutions) {
        Some("it shows the solutions, which the assignment withholds".into())
    } else if reveals(Sheet::feedback) {
        Some("it gives feedback, which the assignment withholds".into())
    } else if sheet.title() != handout.title() {
        Some(format!("it has another title, {}", quoted(&sheet.title())))
    } else if hand_in.origin == Origin::Typed {
        Some("it has no checksum, so it may be incomplete".into())
    } else {
        None
    }
}
