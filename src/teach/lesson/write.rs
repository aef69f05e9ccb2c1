//! Writing a lesson's text for a lecturer who knows no syntax.

use super::definition::Lesson;
use super::key::Key;
use super::limits;
use super::read::after_marks;
use crate::error::Error;
use crate::scene::Scene;

/// What Markdown, a formula or a fact would take for its own anywhere in a line.
const MARKS: [char; 11] = ['\\', '{', '}', '$', '*', '_', '`', '[', '<', '&', '|'];
/// The same, at the start of a line.
const OPENING_MARKS: [char; 4] = ['#', '>', '=', '~'];

/// What a new lesson in the editor begins as.
pub const SAMPLE: &str = include_str!("sample.md");

/// Lines to start from, each with what it is called. They are sound in any scene with two jobs.
pub const BLOCKS: [(&str, &str); 5] = [
    ("A step", "\n## The step’s title\n\nIts text."),
    (
        "A task",
        "try: Switch to the view of jobs.\ntools: views\ngoal: {view} = jobs\nshow: view=jobs\ndone: Now each job has a row.",
    ),
    (
        "A question for a number",
        "ask: When does job 1 end?\nanswer: {C 1}\nhint: Look under the chart.\nwhy: It starts at {S 1.1}.",
    ),
    (
        "A question with choices",
        "ask: The question?\nright: The right choice.\nwrong: Another. | What is wrong with it.\nwhy: The reason.",
    ),
    ("A switch between solvers", "switch: lrl, wlrl, exact"),
];

/// A lesson that has no step yet.
pub fn beginning(title: &str) -> String {
    format!("# {}\n", one_line(title))
}

/// A lesson with one more step, which shows a scene in the whole workbench. The note is plain text.
pub fn with_step(lesson: &str, title: &str, note: &str, scene: &Scene) -> Result<String, Error> {
    limits::check_instance(&scene.instance)?;
    let options = scene.options.limited_to(scene.options.time_limit().min(limits::SECONDS));
    let fields = Scene { options, ..scene.clone() }.fields();
    let mut step = format!("## {}\nscene: {fields}\ntools: workbench\n", one_line(title));
    for line in note.trim().lines().filter(|line| !line.trim().is_empty()) {
        step += &format!("\n{}\n", as_text(line.trim()));
    }
    // The lesson so far may be half written, and is not to blame.
    Lesson::read(&format!("{}{step}", beginning("Alone"))).map_err(Error::without_line)?;

    let longer = format!("{}\n\n{step}", lesson.trim_end());
    limits::check_bytes(longer.len())?;
    limits::check_count(count_steps(&longer), limits::STEPS, "steps")?;
    Ok(longer)
}

/// What can be told even of a text that is no lesson yet.
pub fn count_steps(lesson: &str) -> usize {
    lesson.lines().filter(|line| after_marks(line, "##").is_some()).count()
}

fn one_line(title: &str) -> String {
    title.split_whitespace().collect::<Vec<_>>().join(" ")
}

fn as_text(line: &str) -> String {
    let looks_keyed = Key::resembling(line).is_some();
    let mut text = String::new();
    for character in line.chars() {
        let opens = text.is_empty() && OPENING_MARKS.contains(&character);
        if opens || MARKS.contains(&character) || (looks_keyed && character == ':') {
            text.push('\\');
        }
        text.push(character);
    }
    text
}
