//! JSON in a Markdown code fence, as it is copied from a chat or a manual.

use std::ops::Range;

use super::foreign::is_json;
use super::refusal::Refusal;
use super::report::Report;
use crate::text::words::{grouped, quoted};

const FENCES: [&str; 2] = ["```", "~~~"];
/// Later blocks are named as left out, like any other text.
const MOST_BLOCKS: usize = 100;

/// The chosen block, with each line at its number in the file. `None` if no fence holds JSON.
pub fn json_in(text: &str, wanted: Option<&str>, report: &mut Report) -> Result<Option<String>, Refusal> {
    if !FENCES.iter().any(|fence| text.contains(fence)) {
        return Ok(None);
    }
    let lines: Vec<&str> = text.lines().collect();
    let blocks = json_blocks(&lines);
    if blocks.is_empty() {
        return Ok(None);
    }
    let names: Vec<String> =
        blocks.iter().map(|block| format!("line {}", grouped(block.start + 1))).collect();
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    let block = &blocks[report.choose_part(&names, "blocks of JSON", wanted)?];
    for (index, line) in lines.iter().enumerate() {
        if !block.contains(&index) && !is_fence(line) && !line.trim().is_empty() {
            report.leave_out(|| format!("line {} ({})", grouped(index + 1), quoted(line.trim())));
        }
    }
    Ok(Some("\n".repeat(block.start) + &lines[block.clone()].join("\n")))
}

fn is_fence(line: &str) -> bool {
    FENCES.iter().any(|fence| line.trim_start().starts_with(fence))
}

/// The lines between the fences. A fence that is never closed runs to the end.
fn json_blocks(lines: &[&str]) -> Vec<Range<usize>> {
    let mut fences = (0..lines.len()).filter(|&index| is_fence(lines[index]));
    let mut blocks = Vec::new();
    while let Some(opening) = fences.next().filter(|_| blocks.len() < MOST_BLOCKS) {
        let block = opening + 1..fences.next().unwrap_or(lines.len());
        if is_json(&lines[block.clone()].concat()) {
            blocks.push(block);
        }
    }
    blocks
}
