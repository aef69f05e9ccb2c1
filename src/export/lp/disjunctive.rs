//! The program for any times: disjunctions after Manne (1960), with one order of the loops for all machines.

use super::program::{Program, check_size};
use crate::error::Error;
use crate::model::{Instance, LoopId, Time};

/// Two loops have two constraints of three terms on each machine, which makes three terms for each of them.
const TERMS_PER_OPERATION_AND_LOOP: u64 = 3;

pub fn program(instance: &Instance) -> Result<Program, Error> {
    check_size(TERMS_PER_OPERATION_AND_LOOP * instance.operations() * instance.total_loops() as u64)?;
    let about = "e_j_k_i is when loop k of job j ends on machine i; y is 1 if its first loop goes first.";
    let loops = all_loops(instance);
    let machines = instance.machines() as usize;
    let work_of = |&id: &LoopId| (0..machines).map(move |machine| instance.time(id, machine));
    let horizon = loops.iter().flat_map(work_of).sum();

    let mut builder = Builder { instance, last_machine: machines - 1, horizon, program: Program::new(about) };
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
    instance: &'a Instance,
    last_machine: usize,
    /// The sum of all times. No operation need end later, so it serves as the “big M”.
    horizon: Time,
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
            self.program.add_constraint(terms, format!(">= {}", self.instance.time(id, machine)));
            previous_end = Some(end);
        }
    }

    fn add_completion_cost(&mut self, last_loop: LoopId) {
        let weight = self.instance.jobs()[last_loop.job()].weight();
        self.program.add_cost(format!("+ {weight} {}", end_variable(last_loop, self.last_machine)));
    }

    /// Either `a` goes before `b` on every machine, or `b` before `a`.
    fn add_disjunction(&mut self, a: LoopId, b: LoopId) {
        let horizon = self.horizon;
        let a_goes_first = format!("y_{}_{}", loop_name(a), loop_name(b));
        for machine in 0..=self.last_machine {
            let sum = format!(
                "{} - {} + {horizon} {a_goes_first}",
                end_variable(a, machine),
                end_variable(b, machine)
            );
            // The upper limit binds if `a` goes first, and the lower one if `b` does.
            let upper = horizon - self.instance.time(b, machine);
            let lower = self.instance.time(a, machine);
            self.program.add_constraint(vec![sum.clone()], format!("<= {upper}"));
            self.program.add_constraint(vec![sum], format!(">= {lower}"));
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
