//! A mixed-integer program, and its text in the LP file format.

use std::fmt::Write;

use crate::error::{Error, ErrorKind};
use crate::model::Instance;
use crate::text::words::{grouped, joined, shortened};

/// The whole text is built in memory, also in a browser's tab.
const MOST_TERMS: u64 = 3_000_000;
/// Programs that read LP files limit the length of a line.
const TERMS_PER_LINE: usize = 8;
/// In characters, for the same reason.
const LONGEST_NAME: usize = 60;

/// It minimises its objective. Each term is text with its sign, such as `+ 3 x`.
#[derive(Default)]
pub struct Program {
    /// What the variables mean.
    about: &'static str,
    remarks: Vec<String>,
    objective: Vec<String>,
    /// Each as its terms and then its right-hand side.
    constraints: Vec<Vec<String>>,
    binaries: Vec<String>,
}

/// Refuses a program that would be too large, before it is built.
pub fn check_size(terms: u64) -> Result<(), Error> {
    if terms > MOST_TERMS {
        let cause = format!("the LP model would have more than {} terms", grouped(MOST_TERMS));
        return Err(Error::new(ErrorKind::TooLarge, cause));
    }
    Ok(())
}

impl Program {
    pub fn new(about: &'static str) -> Self {
        Self { about, ..Self::default() }
    }

    /// A comment at the top.
    pub fn add_remark(&mut self, remark: String) {
        self.remarks.push(remark);
    }

    pub fn add_cost(&mut self, term: String) {
        self.objective.push(term);
    }

    /// `right_side` has its relation, such as `<= 1`.
    pub fn add_constraint(&mut self, mut terms: Vec<String>, right_side: String) {
        terms.push(right_side);
        self.constraints.push(terms);
    }

    pub fn add_binary(&mut self, variable: String) {
        self.binaries.push(variable);
    }

    /// Variables are numbered, so names stand only in comments.
    pub fn to_lp(&self, instance: &Instance) -> String {
        let mut text =
            format!("\\ A reentrant flow shop of {} machines. {}\n", instance.machines(), self.about);
        for remark in &self.remarks {
            _ = writeln!(text, "\\ {remark}");
        }
        for machine in 0..instance.machines() as usize {
            if let Some(name) = instance.machine_name(machine) {
                _ = writeln!(text, "\\ Machine {}: {}", machine + 1, shortened(name, LONGEST_NAME));
            }
        }
        for (index, job) in instance.jobs().iter().enumerate() {
            if let Some(name) = job.name() {
                _ = writeln!(text, "\\ Job {}: {}", index + 1, shortened(name, LONGEST_NAME));
            }
        }
        _ = writeln!(text, "Minimize\n objective:\n  {}", self.objective.join("\n  "));
        text.push_str("Subject To\n");
        for (index, terms) in self.constraints.iter().enumerate() {
            let lines = terms.chunks(TERMS_PER_LINE).map(|line| line.join(" "));
            _ = writeln!(text, " c{}: {}", index + 1, joined(lines, "\n  "));
        }
        _ = writeln!(text, "Binary\n {}", self.binaries.join("\n "));
        text.push_str("End\n");
        text
    }
}
