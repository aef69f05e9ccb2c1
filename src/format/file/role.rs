//! What a table's column can hold.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    Name,
    /// How many loops the job makes.
    Loops,
    Weight,
    /// The job's time on one machine, which the heading names. This is the only role that columns can share.
    OnMachine,
    /// The time of the row's one operation, or else of each of the job's operations.
    Time,
    /// A time for each machine, in one cell.
    Times,
    Rework,
    /// Which of its job's loops the row is about.
    LoopNumber,
    /// Which machine the row is about.
    Machine,
    /// Where the row's operation stands in its job's order.
    Step,
    /// The number of machines.
    Machines,
    MachineTimes,
    MachineNames,
}

impl Role {
    pub const ALL: [Self; 13] = [
        Self::Name,
        Self::Loops,
        Self::Weight,
        Self::OnMachine,
        Self::Time,
        Self::Times,
        Self::Rework,
        Self::LoopNumber,
        Self::Machine,
        Self::Step,
        Self::Machines,
        Self::MachineTimes,
        Self::MachineNames,
    ];

    /// As exported tables head it, and as `--columns` takes it.
    pub fn key(self) -> &'static str {
        match self {
            Self::Name => "name",
            Self::Loops => "loops",
            Self::Weight => "weight",
            Self::OnMachine => "on_machine",
            Self::Time => "time",
            Self::Times => "times",
            Self::Rework => "rework",
            Self::LoopNumber => "loop_number",
            Self::Machine => "machine",
            Self::Step => "step",
            Self::Machines => "machines",
            Self::MachineTimes => "machine_times",
            Self::MachineNames => "machine_names",
        }
    }

    /// In messages, and in the page's preview.
    pub fn title(self) -> &'static str {
        match self {
            Self::Name => "name",
            Self::Loops => "loops",
            Self::Weight => "weight",
            Self::OnMachine => "machine’s time",
            Self::Time => "time",
            Self::Times => "list of times",
            Self::Rework => "rework",
            Self::LoopNumber => "loop’s number",
            Self::Machine => "machine",
            Self::Step => "step’s number",
            Self::Machines => "number of machines",
            Self::MachineTimes => "list of machines’ times",
            Self::MachineNames => "list of machines’ names",
        }
    }

    /// Whether it gives processing times. A table has at most one such role.
    pub(super) fn is_timing(self) -> bool {
        matches!(self, Self::OnMachine | Self::Time | Self::Times | Self::MachineTimes)
    }
}
