//! Every fact, as the author of a lesson knows it.

use crate::error::Error;
use crate::text::words::quoted;

pub struct Subject {
    pub title: &'static str,
    /// Each as an example, which begins with its name, and what that means.
    pub facts: &'static [(&'static str, &'static str)],
}

pub const SUBJECTS: &[Subject] = &[
    Subject {
        title: "The instance",
        facts: &[
            ("m", "the number of machines"),
            ("n", "the number of jobs"),
            ("loops", "the loops of all jobs"),
            ("L 2", "the loops of job 2"),
            ("w 2", "its weight"),
            ("w/L 2", "its weight for each loop"),
            ("length 2", "its time in the shop if it never waits"),
            ("rework 2", "its chance of rework"),
            ("time 2", "the time of machine 2, where times go by machine"),
            ("order", "the jobs by falling w/L"),
            ("ranked 1", "the first of those"),
            ("agreeable", "yes, if no job weighs less than a longer one"),
            ("heaviest", "the largest weight"),
            ("numbers", "every job’s loops, as a list"),
            ("squares", "the sum of their squares"),
            ("assignments", "the ways to give each job a lane"),
            ("dummy-cost", "what the dummy jobs cost"),
            ("threshold", "the cost that an even split meets, in a reduction"),
        ],
    },
    Subject {
        title: "Costs",
        facts: &[
            ("objective", "the shown schedule’s cost, or a solver’s, as in {objective lrl}"),
            ("makespan", "when its last job ends"),
            ("interruptions", "how often a job waits in it"),
            ("ratio", "its cost over the optimum"),
            ("excess", "how far it is above the optimum, in per cent"),
            ("optimum", "the least cost"),
            ("target", "a cost a little above that"),
            ("busy-optimum", "the least cost without idling, for up to 7 loops"),
            ("even", "yes, if the optimum meets a reduction’s threshold"),
            ("states dp", "the states that a solver kept"),
            ("bound", "the worst ratio of WLRL"),
            ("expected wlerl", "a policy’s expected cost under rework, or with best the least"),
            ("expected-makespan merl", "the same for the makespan"),
        ],
    },
    Subject {
        title: "The chart",
        facts: &[
            ("C 2", "when job 2 ends"),
            ("S 2.1", "when its first loop starts"),
            ("end 2.1", "when that ends"),
            ("sum", "the cost, written out"),
            ("job-at 0", "the job that starts a loop at time 0"),
            ("drawn 2", "the loops of job 2 in this random run"),
            ("chain 2.1", "the progression from that loop"),
            ("W 2.1", "its weight"),
            ("W-all 2.1", "the weight of every job with a loop in it"),
            ("delta 1.1 2.1", "the distance between two progressions"),
            ("change 1.1 2.1", "what their interchange adds to the cost"),
            ("feasibility 1.1 2.1", "feasible, early or taken"),
            ("fault 1.1 2.1", "why it is infeasible"),
            ("lane-weight 1", "the weight of the jobs that start in lane 1"),
            ("load 1", "its loops, in a reduction"),
            ("parts", "how the lanes split a reduction’s numbers"),
        ],
    },
    Subject {
        title: "The scene’s proof",
        facts: &[
            ("proof cost", "a value of the shown step"),
            ("step 1 cost", "the same of another step"),
            ("find look", "the number of the first step of a kind"),
        ],
    },
    Subject {
        title: "What the reader has done",
        facts: &[
            ("shown", "the solver that is shown"),
            ("view", "machines, jobs, lanes or area"),
            ("pinned", "the last pinned loop, or none"),
            ("preview", "feasible, infeasible or none"),
            ("position", "where the player stands"),
            ("last-position", "where it ends"),
            ("epsilon", "the ε of the FPTAS"),
            ("inner-epsilon", "the ε that it trims with"),
            ("run", "the random run that is shown"),
            ("runs", "how many there are"),
        ],
    },
    Subject {
        title: "Arithmetic",
        facts: &[("= 2 * [C 1] - [w 2]", "a sum, with other facts in square brackets")],
    },
];

pub(super) fn check_name(name: &str) -> Result<(), Error> {
    let mut examples = SUBJECTS.iter().flat_map(|subject| subject.facts);
    if examples.any(|(example, _)| example.split(' ').next() == Some(name)) {
        return Ok(());
    }
    Err(Error::invalid(format!(
        "there is no fact {}; a plain brace is written \\{{, and a long subscript as in C_(max)",
        quoted(name)
    )))
}
