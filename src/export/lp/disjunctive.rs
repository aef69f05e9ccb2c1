//! The program for any times: disjunctions after Manne (1960), with one order of the loops for all machines.

use super::program::{Program, check_size};
use super::windows::Windows;
use crate::error::Error;
use crate::model::{Instance, LoopId, Time};
use crate::numeric::Decimal;
use crate::text::words::grouped;

/// Two loops have two constraints of three terms on each machine, which makes three terms for each of them.
const TERMS_PER_OPERATION_AND_LOOP: u64 = 3;

/// Gurobi, CPLEX and GLPK take a binary within 10⁻⁵ of whole as whole, which lets operations overlap by that
/// share of the “big M”. Up to here, that is a small part of a step.
const LONGEST_SAFE_HORIZON: Time = 10_000;

/// What the user has to know before trusting a solver's answer to this program.
pub fn caveat(instance: &Instance) -> Option<String> {
    caveat_for(&Windows::new(instance).ok()?)
}

fn caveat_for(windows: &Windows<'_>) -> Option<String> {
    let steps = grouped(windows.horizon());
    (windows.horizon() > LONGEST_SAFE_HORIZON).then(|| {
        format!(
            "this model spans {steps} steps, so at their default integer tolerance solvers can report a wrong \
             optimum. Set that tolerance to 1e-9 (IntFeasTol in Gurobi), or round the times"
        )
    })
}

pub fn program(instance: &Instance) -> Result<Program, Error> {
    check_size(TERMS_PER_OPERATION_AND_LOOP * instance.operations() * instance.total_loops() as u64)?;
    let windows = Windows::new(instance)?;
    let mut program = Program::new(
        "e_j_k_i is when loop k of job j ends on machine i; y is 1 if its first loop goes first.",
    );
    if windows.step_length() != Decimal::ONE {
        program.add_remark(format!("Each e counts steps of {} time units.", windows.step_length()));
    }
    if let Some(caveat) = caveat_for(&windows) {
        program.add_remark(format!("Warning: {caveat}."));
    }
    let loops = all_loops(instance);
    let mut builder = Builder { windows, last_machine: instance.machines() as usize - 1, program };
    for (index, &id) in loops.iter().enumerate() {
        builder.add_precedences(id);
        if id.next(instance).is_none() {
            builder.add_completion_cost(id);
        }
        for &other in loops[index..].iter().filter(|other| other.job() != id.job()) {
            builder.add_disjunction(id, other);
        }
    }
    Ok(builder.program)
}

fn all_loops(instance: &Instance) -> Vec<LoopId> {
    let mut loops = Vec::new();
    for (job_index, job) in instance.jobs().iter().enumerate() {
        loops.extend((0..job.loops() as usize).map(|index| LoopId::new(job_index, index)));
    }
    loops
}

struct Builder<'a> {
    windows: Windows<'a>,
    last_machine: usize,
    program: Program,
}

impl Builder<'_> {
    /// Each operation of a loop takes its time, after the job's operation before it.
    fn add_precedences(&mut self, id: LoopId) {
        let mut previous_end = id.previous().map(|previous| end_variable(previous, self.last_machine));
        for machine in 0..=self.last_machine {
            let end = end_variable(id, machine);
            let mut terms = vec![end.clone()];
            if let Some(previous_end) = previous_end {
                terms.push(format!("- {previous_end}"));
            }
            self.program.add_constraint(terms, format!(">= {}", self.windows.length(id, machine)));
            previous_end = Some(end);
        }
    }

    fn add_completion_cost(&mut self, last_loop: LoopId) {
        let weight = self.windows.cost_per_step(last_loop.job());
        self.program.add_cost(format!("+ {weight} {}", end_variable(last_loop, self.last_machine)));
    }

    /// Either `a` goes before `b` on every machine, or `b` before `a`.
    fn add_disjunction(&mut self, a: LoopId, b: LoopId) {
        let a_goes_first = format!("y_{}_{}", loop_name(a), loop_name(b));
        for machine in 0..=self.last_machine {
            let difference = format!("{} - {}", end_variable(a, machine), end_variable(b, machine));
            // If `a` goes first, it ends before `b` starts. Otherwise this holds anyway.
            let lag = self.windows.most_lag(a, b, machine);
            let upper = i128::from(lag) - i128::from(self.windows.length(b, machine));
            self.program
                .add_constraint(vec![format!("{difference} + {lag} {a_goes_first}")], format!("<= {upper}"));
            // And the same the other way round.
            let lag = self.windows.most_lag(b, a, machine);
            let lower = self.windows.length(a, machine);
            self.program
                .add_constraint(vec![format!("{difference} + {lag} {a_goes_first}")], format!(">= {lower}"));
        }
        self.program.add_binary(a_goes_first);
    }
}

fn loop_name(id: LoopId) -> String {
    format!("{}_{}", id.job() + 1, id.index() + 1)
}

/// When a loop ends on a machine.
fn end_variable(id: LoopId, machine: usize) -> String {
    format!("e_{}_{}", loop_name(id), machine + 1)
}
