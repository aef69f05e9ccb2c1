//! Tests of the reader and the check on lessons that are not ours: faulty, too large, or damaged at random.

use super::{Lesson, file, limits, write};
use crate::error::ErrorKind;
use crate::numeric::Random;
use crate::scene::{Panel, Scene};
use crate::teach::facts::{Allowance, Facts, catalogue};
use crate::teach::{LESSONS, markdown};
use crate::testing::{fuzz_rounds, paper_instance};

const OPENING: &str = "# Title\nscene: m=2&L=2,2,6&w=2.2,2.1,6&solver=wlrl\n## Step\n";

/// The lines begin at line 4.
fn checked(lines: &str) -> Result<Vec<String>, String> {
    let lesson = Lesson::read(&format!("{OPENING}{lines}"));
    lesson.and_then(|lesson| lesson.check()).map_err(|error| error.to_string())
}

#[test]
fn each_fault_is_named_with_its_line() {
    let cases = [
        ("tools: edtor", "line 4: there is no tool “edtor”"),
        ("text\n\n{optimun}", "line 6: there is no fact “optimun”"),
        ("{= [Q 1] + 1}", "line 4: there is no fact “Q”"),
        ("a {C 1", "line 4: no } closes"),
        ("tools: editor\n\nOne.\n{C 4}", "line 7: “C 4”: it is not known"),
        ("scene: w=1,x,1", "line 4: the link’s w="),
        ("scene: wieght=1", "line 4: the link has an unknown part"),
        ("try: a\ndone: b", "line 4: this task has no goal: line"),
        ("goal: {n} > 1", "line 4: this line needs a try: line"),
        ("goal: {n} + 1 > 1", "line 4: “{n} + 1” is more than one fact"),
        ("try: a\ntry: b", "line 5: there is a try: line above"),
        ("try: a\ngoal: {n} = 3\nshow: w=1,1,1\ndone: b", "line 5: the goal is already met"),
        ("try: a\ngoal: {S 3.1} = 0\nshow: w=9,9,1\ndone: b", "line 6: the goal in line 5 is not reached"),
        ("try: a\ngoal: {position} > 3\ndone: b", "line 5: the goal is not reached"),
        ("tools: time\ntry: a\ngoal: {position} > 16\ndone: b", "line 6: the goal is not reached"),
        ("try: a\ngoal: {n} = 1\nshow: L=0\ndone: b", "line 6: "),
        ("answer: 1\nhint: a\nwhy: b", "line 4: this question has no ask: line"),
        ("ask: a\nanswer: {view}\nhint: b\nwhy: c", "line 5: this must give one number"),
        ("ask: a\nwrong: b | c\nwhy: d", "line 4: none of this question’s choices is right"),
        ("ask: a\nright: b\nwhy: c\nthen: view=pie", "line 7: the link’s view="),
        ("draw: L=1-2&w=1-2\nwhere: {L 1} > 2\nask: a\nright: b\nwhy: c", "line 4: no drawn instance"),
        ("#\u{a0}Another", "line 4: the lesson has a title already"),
        ("# Another", "line 4: the lesson has a title already"),
        ("```\n## Code", "line 3: a block of code begins"),
    ];
    for (lines, beginning) in cases {
        let fault = checked(lines).unwrap_err();
        assert!(fault.starts_with(beginning), "{lines}: {fault}");
    }
    for (text, line) in [("", 1), ("\n# Title", 2), ("# Title\n\n## Step", 3), ("# Title\ntools: time", 2)] {
        assert_eq!(Lesson::read(text).unwrap_err().place().line, Some(line), "{text}");
    }
}

#[test]
fn what_is_only_doubtful_is_a_notice() {
    assert_eq!(checked("tools: time\ntry: a\ngoal: {position} > 15\ndone: b"), Ok(Vec::new()));
    assert_eq!(checked("Note: \\{a\\} is a set.\nWhy: because.\n```\ngoal: none\n```"), Ok(Vec::new()));
    let cases = [
        ("tool: editor", "line 4 is shown as text"),
        ("tools: workbench\nask: a\nanswer: 1\nwhy: b", "line 5: a question fixes"),
        ("gaol: 1 = 1", "line 4 is shown as text"),
        ("scene:m=1&L=1", "line 4 is shown as text"),
        ("\n[a](b.html)", "line 5: this link stays text"),
        ("ask: a\nanswer: {C 3}\nslip: 16 | b\nhint: c\nwhy: d", "line 6: this slip never shows"),
    ];
    for (lines, beginning) in cases {
        let notices = checked(lines).unwrap();
        assert!(matches!(&notices[..], [notice] if notice.starts_with(beginning)), "{lines}: {notices:?}");
    }
}

#[test]
fn a_lesson_past_a_limit_is_refused_by_the_reader() {
    let too_large = [
        "x\n".repeat(limits::BYTES),
        "## Step\n".repeat(limits::STEPS),
        "ask: a\n".repeat(limits::QUESTIONS + 1),
        "right: a\n".repeat(limits::CHOICES + 1),
        "{optimum}".repeat(limits::FACTS + 1),
        format!("{{C {}1{}}}", "[ranked ".repeat(limits::FACTS), "]".repeat(limits::FACTS)),
        ">".repeat(limits::CHARACTERS + 1),
        "scene: m=1000&L=2000000&starts=0".into(),
        "scene: limit=1000000".into(),
        "try: a\ngoal: {n} = 1\nshow: m=1000&L=2000000\ndone: b".into(),
        "scene: m=50&L=1\ndraw: L=1-20&w=1-9\nask: a\nright: b\nwhy: c".into(),
    ];
    for lines in too_large {
        let refusal = Lesson::read(&format!("{OPENING}{lines}")).unwrap_err();
        assert_eq!(refusal.kind(), ErrorKind::TooLarge, "{refusal}");
    }
}

#[test]
fn facts_stop_when_their_work_is_spent() {
    let mut random = Random::new(16);
    let mut list = |most: u32| crate::text::words::joined((0..60).map(|_| random.within(1..=most)), ",");
    let scene = format!("scene: m=3&L={}&w={}&mt=3,1,2\n", list(5), list(90));
    for lines in ["{optimum}", "ask: a\nanswer: {optimum}\nhint: b\nwhy: c"] {
        let fault = checked(&format!("{scene}{lines}")).unwrap_err();
        assert!(fault.contains("more work than the limit"), "{fault}");
    }
    let fault = checked("scene: m=6&L=3,3,3,3,3,3&r=0.9,0.9,0.9,0.9,0.9,0.9\n{expected best}").unwrap_err();
    assert!(fault.contains("10,000 states"), "{fault}");
}

#[test]
fn every_fact_in_the_catalogue_has_a_value_in_some_scene() {
    let scenes = ["m=3&L=2,2,2,3,4&w=1,1,1,1,1&starts=2,12,18,1,0&proof=lrl", "m=2&L=1,2&mt=1,2"]
        .into_iter()
        .chain(["m=2&L=1,2&r=0.1,0.1", "m=3&L=2,1&starts=0.2-1,2", "m=2&L=1,1&seq=1,2"])
        .map(|fields| Scene::read_whole(fields.parse().unwrap()).unwrap().value)
        .collect::<Vec<_>>();
    for (example, _) in catalogue::SUBJECTS.iter().flat_map(|subject| subject.facts) {
        let query = format!("{{{example}}}");
        let is_known =
            |scene| Facts::within(&Allowance::in_the_page(), scene, |facts| facts.fill(&query)).is_complete();
        assert!(scenes.iter().any(is_known), "{example}");
    }
}

#[test]
fn an_added_step_has_the_scene_and_shows_its_note_as_typed() {
    let scene = Scene { panel: Panel::Time, step: 4, ..Scene::new(paper_instance()) };
    let note =
        ["## {optimum} costs $5, *not* $6 \\{", "goal: <b>a_b_c</b> &amp; [x](y)", "```", "tool: `a` | b"];
    let first = write::with_step(&write::beginning("Week\n1"), "One", &note.join("\n"), &scene).unwrap();
    let lesson = Lesson::read(&write::with_step(&first, "Two", "", &scene).unwrap()).unwrap();

    assert_eq!((&*lesson.title, lesson.steps.len(), lesson.check()), ("Week 1", 2, Ok(Vec::new())));
    assert_eq!(lesson.steps[1].scene(), Ok(scene.clone()));
    let filled = Facts::within(&Allowance::in_the_page(), &scene, |facts| facts.fill(&lesson.steps[0].prose));
    let paragraphs = note.map(|line| format!("<p>{}</p>", crate::chart::svg::escaped(line)));
    assert_eq!(markdown::html(&filled.text), paragraphs.concat());
}

#[test]
fn a_file_is_a_lesson_by_its_name_or_its_lines() {
    assert!(file::is_lesson("a.MD", b"# Half written"));
    assert!(file::is_lesson("-", OPENING.as_bytes()));
    assert!(!file::is_lesson("a.md", b"| loops | weight |\n| 1 | 2 |"));
    assert!(!file::is_lesson("a.csv", b"# Jobs\n## of May\nloops\n1"));

    assert_eq!(file::text_of(b"\xef\xbb\xbf# A\r\nb").unwrap(), "# A\nb");
    assert_eq!(file::text_of(b"# A\n\xdcbung").unwrap_err().place().line, Some(2));
}

/// Pieces that mean something to one of the readers, and some that none expects.
const SPLINTERS: &[&str] = &[
    "{",
    "}",
    "[",
    "]",
    "$",
    "\\",
    "\n",
    "\n## ",
    "\n```\n",
    " | ",
    "&",
    "=",
    ",",
    "0",
    "9",
    "-",
    ".",
    "é",
    "\u{0}",
    "<script>",
    "](javascript:a)",
    "![",
    "_(",
    "**",
    "\nask: ",
    "\nscene: ",
    "\ndraw: L=1-20&w=L\n",
    "99999999999",
    "&r=0.5",
    "&mt=1,2",
    "&prices=1,2,3",
    "&vs=hand",
    "&at=99",
];

fn damaged(text: &str, random: &mut Random) -> String {
    let mut characters: Vec<char> = text.chars().collect();
    for _ in 0..random.within(1..=3) {
        let at = random.index(characters.len());
        let end = (at + random.index(4)).min(characters.len());
        let (example, _) = *random_fact(random);
        let splinter = match random.index(4) {
            0 => format!("{{{example}}}"),
            _ => SPLINTERS[random.index(SPLINTERS.len())].into(),
        };
        characters.splice(at..end, splinter.chars());
    }
    characters.into_iter().collect()
}

fn random_fact(random: &mut Random) -> &'static (&'static str, &'static str) {
    let facts = catalogue::SUBJECTS[random.index(catalogue::SUBJECTS.len())].facts;
    &facts[random.index(facts.len())]
}

#[test]
fn fuzz_a_damaged_lesson_is_read_or_refused_with_a_line() {
    let mut random = Random::new(16);
    let mut read = 0;
    for _ in 0..fuzz_rounds(1500) {
        let file = LESSONS[random.index(LESSONS.len())].text;
        let sections: Vec<&str> = file.split("\n## ").collect();
        let step = sections[1 + random.index(sections.len() - 1)];
        let text = damaged(&format!("{}\n## {step}", sections[0]), &mut random);

        let html = markdown::html(&text) + &markdown::inline_html(&text);
        assert!(!["<script", "<img", "href=\"j"].iter().any(|markup| html.contains(markup)), "{text}");
        match Lesson::read(&text).and_then(|lesson| lesson.check()) {
            Ok(_) => read += 1,
            Err(error) => {
                assert!(error.place().line.is_some_and(|line| line <= text.lines().count()), "{error}")
            }
        }
    }
    assert!(read > 200, "{read}");
}

#[test]
fn what_the_editor_offers_is_sound() {
    assert_eq!(Lesson::read(write::SAMPLE).unwrap().check(), Ok(Vec::new()));
    for (name, lines) in write::BLOCKS {
        assert_eq!(checked(lines), Ok(Vec::new()), "{name}");
    }
}
