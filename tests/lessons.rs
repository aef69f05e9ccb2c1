//! The commands for a lecturer's own lessons, and the lessons that were stored with a release.
#![cfg(feature = "cli")]

mod support;

use std::fs;

use support::{assert_refused, printed, run};

const STORED: &str = "tests/stored/v2/lesson.md";
const OPENING: &str = "# Title\nscene: m=2&L=1,2\n## Step\n";

#[test]
fn stored_lessons_still_pass_the_check() {
    let first_release = fs::read_dir("tests/stored/v1/lessons").unwrap().map(|entry| entry.unwrap().path());
    let files: Vec<_> = first_release.chain([STORED.into()]).collect();
    assert_eq!(files.len(), 13);
    for file in files {
        let output = run(&format!("lesson check {}", file.display()), "");
        assert_eq!((output.status.code(), &*String::from_utf8_lossy(&output.stderr)), (Some(0), ""));
    }
}

#[test]
fn a_fault_is_refused_with_its_line_and_its_cause() {
    let met = format!("{OPENING}try: a\ngoal: {{n}} = 2\nshow: w=2,1\ndone: b");
    assert_refused("lesson check -", &met, "standard input: line 5: the goal is already met");
    assert_refused("lesson check -", &met.replace("= 2", "= 3"), "line 6: the goal in line 5 is not reached");
    assert_refused("lesson check missing.md", "", "missing.md: cannot be read");
    assert_refused("link - --base x", &format!("{OPENING}tools: saw"), "line 4: there is no tool “saw”");
    assert_refused(&format!("link {STORED} --base x --solver lrl"), "", "from its scene: lines");
    assert_refused(&format!("solve {STORED}"), "", "this is a lesson");
}

#[test]
fn a_link_holds_the_whole_lesson() {
    let link = printed("link - --base https://example.org/#old", OPENING);
    let (start, text) = link.trim().split_once("&lesson=own&text=").unwrap();
    assert!(start.starts_with("https://example.org/#v=2&c="), "{link}");
    assert_eq!(percent_encoding::percent_decode_str(text).decode_utf8().unwrap(), OPENING);
}
