//! From a table's cells to an instance.

use super::columns::{Role, find_header, roles};
use super::grid::{Grid, Line, Origin};
use super::numbers::{DecimalMark, Evidence, evidence, is_number, plain};
use super::{Answers, Question, Refusal, Topic};
use crate::error::Error;
use crate::format::{Noted, csv};
use crate::model::counts;
use crate::model::times::{read_row, read_time};
use crate::model::{Instance, Job, Rework, Rounding, Times, Weight, limits};
use crate::text::number;
use crate::text::words::{listed, quoted, shortened};

const PREVIEW_ROWS: usize = 6;
const PREVIEW_COLUMNS: usize = 30;

struct Table<'a> {
    grid: &'a Grid,
    header: Option<&'a Line>,
    body: Vec<&'a Line>,
    /// The positions that the preview shows.
    positions: Vec<usize>,
    roles: Vec<(usize, Role)>,
    machines: Option<u32>,
}

pub fn read(grid: &Grid, answers: &Answers) -> Result<Noted<Instance>, Refusal> {
    let found = find_header(grid);
    let stated =
        grid.lines.iter().take(found.as_ref().map_or(0, |header| header.line + 1)).find_map(stated_machines);
    let turned = found.as_ref().filter(|header| header.is_across).map(|header| grid.transposed(header.line));
    let grid = turned.as_ref().unwrap_or(grid);
    // Without a header that names the loops, the jobs begin at the first line with a number.
    let first_job = find_header(grid).filter(|header| !header.is_across).map(|header| header.line + 1);
    let is_job = |line: &Line| line.texts().any(is_number);
    let first_job = first_job.or_else(|| grid.lines.iter().position(is_job)).ok_or_else(|| {
        Error::invalid("there is no job table here: it needs a header such as “name, loops, weight”, and a row for each job")
    })?;
    let (header, body) = (first_job.checked_sub(1).map(|line| &grid.lines[line]), &grid.lines[first_job..]);
    let mut positions: Vec<usize> = header
        .into_iter()
        .chain(body.iter().take(50))
        .flat_map(|line| &line.cells)
        .map(|cell| cell.0)
        .collect();
    positions.sort_unstable();
    positions.dedup();
    positions.truncate(PREVIEW_COLUMNS);
    let (roles, doubt) = match &answers.roles {
        Some(given) => (
            positions.iter().zip(given).filter_map(|(&position, role)| Some((position, (*role)?))).collect(),
            None,
        ),
        None => header.map(roles).unwrap_or_default(),
    };
    let mut table =
        Table { grid, header, body: body.iter().collect(), positions, roles, machines: answers.machines };
    let mut notices = table.drop_other_lines();
    table.find_machines(stated)?;
    if let Some(doubt) = doubt.or_else(|| table.doubt(answers.roles.is_some())) {
        return Err(table.ask(Topic::Columns, doubt));
    }
    let mark = answers.decimal.map_or_else(|| table.decimal_mark(), Ok)?;
    let mut rounding = Rounding::default();
    let jobs = table
        .body
        .iter()
        .take(limits::JOBS + 1)
        .enumerate()
        .map(|(index, line)| table.job(index, line, mark, &mut rounding));
    let jobs = jobs.collect::<Result<Vec<Job>, Error>>()?;
    let machine_times = table.shared(Role::MachineTimes, |text| read_row(text, 1))?;
    let by_times = machine_times.as_ref().map(Vec::len).or_else(|| {
        jobs.iter().find_map(|job| {
            if let Times::Table(rows) = &job.times { Some(rows.first()?.len()) } else { None }
        })
    });
    let machines = table.machines.or(by_times.map(|count| count as u32));
    // A fault of the jobs is told before the question for the machines.
    let instance = Instance::with_times(machines.unwrap_or(1), jobs, machine_times)?;
    if machines.is_none() {
        return Err(table.ask(Topic::Machines, "the table does not give the number of machines".into()));
    }
    if table.position(Role::Weight).is_some() && !table.has_cells(Role::Weight) {
        notices.push("the column of weights is empty, so every job weighs 1".into());
    }
    notices.extend(table.unused().into_iter().chain(rounding.notice()));
    Ok(Noted { value: instance, notices })
}

/// From a line above the table such as `machines: 3`, `m = 3` or `machines, 3`.
fn stated_machines(line: &Line) -> Option<Result<u32, Error>> {
    let text = line.texts().take(4).collect::<Vec<_>>().join(" ");
    let (name, value) = text.rsplit_once([' ', '=', ':'])?;
    let is_statement = matches!(Role::named(name), Some((Role::Machines, _))) && is_number(value);
    is_statement.then(|| {
        counts::read_machines(value).map_err(|error| error.within(format!("row {}", line.number + 1)))
    })
}

impl Table<'_> {
    fn position(&self, role: Role) -> Option<usize> {
        self.roles.iter().find(|&&(_, other)| other == role).map(|&(position, _)| position)
    }

    fn has_cells(&self, role: Role) -> bool {
        self.position(role)
            .is_some_and(|position| self.body.iter().any(|line| !line.get(position).is_empty()))
    }

    /// Drops a row of units, comments, repeated headers, notes under the table and a line of totals, and tells of the last two.
    fn drop_other_lines(&mut self) -> Vec<String> {
        let (Some(loops), name) = (self.position(Role::Loops), self.position(Role::Name)) else {
            return Vec::new();
        };
        let is_note = |line: &Line| {
            !is_number(line.get(loops)) && (line.cells.len() == 1 || !line.texts().skip(1).any(is_number))
        };
        let is_comment = |line: &Line| is_note(line) && line.cells[0].1.starts_with('#');
        self.body
            .retain(|line| !is_comment(line) && self.header.is_none_or(|header| header.cells != line.cells));
        let is_unit =
            |text: &str| text == "-" || (text.starts_with(['[', '(']) && text.ends_with([']', ')']));
        if self.body.first().is_some_and(|line| line.texts().all(is_unit)) {
            self.body.remove(0);
        }
        let is_total = |line: &Line| {
            let label =
                name.map_or(&*line.cells[0].1, |name| line.get(name)).trim_end_matches(':').to_lowercase();
            ["total", "totals", "sum", "summe", "gesamt", "grand total", "σ"].contains(&&*label)
        };
        let count = |line: &Line| counts::read_loops(line.get(loops)).map_or(0, u64::from);
        let mut sum: u64 = self.body.iter().map(|line| count(line)).sum();
        let mut notices = Vec::new();
        while let Some(&last) = self.body.last().filter(|_| self.body.len() > 1)
            && ((is_note(last) && (last.cells.len() == 1 || self.grid.origin == Origin::Aligned))
                || (is_total(last) && (count(last) == 0 || 2 * count(last) == sum)))
        {
            let (place, text) = (self.grid.place(last, last.cells[0].0), quoted(&last.cells[0].1));
            notices = vec![format!("the table was taken to end before {text}, at {place}")];
            sum -= count(last);
            self.body.pop();
        }
        notices
    }

    fn find_machines(&mut self, stated: Option<Result<u32, Error>>) -> Result<(), Error> {
        if self.machines.is_none() {
            self.machines =
                self.shared(Role::Machines, counts::read_machines)?.map(Ok).or(stated).transpose()?;
        }
        Ok(())
    }

    /// The one value of a column that is about the whole shop.
    fn shared<T: PartialEq>(
        &self,
        role: Role,
        read: impl Fn(&str) -> Result<T, Error>,
    ) -> Result<Option<T>, Error> {
        let (Some(position), mut first) = (self.position(role), None) else { return Ok(None) };
        for line in self.body.iter().filter(|line| !line.get(position).is_empty()) {
            let value =
                read(line.get(position)).map_err(|error| error.within(self.grid.place(line, position)))?;
            if first.as_ref().is_some_and(|first| *first != value) {
                return Err(Error::invalid(format!("all jobs must have the same {}", role.heading()))
                    .within(self.grid.place(line, position)));
            }
            first = Some(value);
        }
        Ok(first)
    }

    /// The positions with no role, in which the first job has a cell.
    fn spare(&self) -> impl Iterator<Item = &(usize, String)> {
        let cells = self.body.first().into_iter().flat_map(|line| &line.cells);
        cells.filter(|(position, _)| self.roles.iter().all(|(taken, _)| taken != position))
    }

    fn doubt(&self, is_answered: bool) -> Option<String> {
        let twice =
            Role::ALL.into_iter().find(|&role| self.roles.iter().filter(|other| other.1 == role).count() > 1);
        if let Some(role) = twice {
            return Some(format!("only one column can hold the {}", role.heading()));
        }
        if self.position(Role::Loops).is_none() {
            return Some(match is_answered {
                true => "one column must hold the loops".into(),
                false => {
                    "the table needs a header that says which column holds the loops, and which the weights"
                        .into()
                }
            });
        }
        let heading = |position: usize| self.header.map_or("", |header| header.get(position));
        // A column that counts the jobs is no weight.
        let counts = |position: usize| {
            self.body
                .iter()
                .zip(1..)
                .all(|(line, k)| [k - 1, k].iter().any(|k: &u32| line.get(position) == k.to_string()))
        };
        let (position, _) = self
            .spare()
            .find(|(position, text)| is_number(text) && !counts(*position))
            .filter(|_| !is_answered)?;
        let place = self.grid.place(self.body[0], *position);
        let is_split = heading(*position).is_empty() && self.grid.origin == Origin::Separated(b',');
        match self.position(Role::Weight) {
            None => Some(format!(
                "no column is called weight, but {} holds numbers, at {place}",
                quoted(heading(*position))
            )),
            Some(_) => is_split.then(|| {
                format!("{place} has a number but no heading; is a decimal comma splitting a cell?")
            }),
        }
    }

    fn decimal_mark(&self) -> Result<DecimalMark, Refusal> {
        let positions = [Role::Weight, Role::Loops, Role::Rework, Role::Time]
            .into_iter()
            .filter_map(|role| self.position(role));
        let cells = positions.flat_map(|position| self.body.iter().map(move |line| (*line, position)));
        let mut shown = Vec::new();
        let mut doubtful: Option<(&Line, usize, DecimalMark)> = None;
        for (line, position) in cells {
            match evidence(line.get(position)) {
                Some(Evidence::Shows(mark)) if !shown.contains(&mark) => shown.push(mark),
                Some(Evidence::Doubtful(mark))
                    if doubtful.is_none_or(|(.., first)| first == DecimalMark::Point) =>
                {
                    doubtful = Some((line, position, mark))
                }
                _ => {}
            }
        }
        match (&shown[..], doubtful) {
            (_, None) => Ok(DecimalMark::Point),
            // Where commas or a workbook set cells apart, a point is a decimal point.
            (_, Some((.., DecimalMark::Point)))
                if matches!(self.grid.origin, Origin::Separated(b',') | Origin::Workbook)
                    && !shown.contains(&DecimalMark::Comma) =>
            {
                Ok(DecimalMark::Point)
            }
            (&[mark], _) => Ok(mark),
            (_, Some((line, position, _))) => {
                let (place, text) = (self.grid.place(line, position), quoted(line.get(position)));
                Err(self.ask(Topic::Decimal, format!("{place}: {text} could have decimals or thousands")))
            }
        }
    }

    fn job(
        &self,
        index: usize,
        line: &Line,
        mark: DecimalMark,
        rounding: &mut Rounding,
    ) -> Result<Job, Error> {
        let mut job = Job::new(1, Weight::ONE);
        for role in Role::ALL {
            let Some(position) = self.position(role) else { continue };
            let (text, number) = (line.get(position), || plain(line.get(position), mark));
            let read = || {
                Ok(match role {
                    Role::Name => job.named(csv::unguarded(text)),
                    Role::Loops => job.with_loops(counts::read_loops(&number())?),
                    Role::Weight if !text.is_empty() || self.has_cells(role) => {
                        job.with_weight(rounding.read(index, &number())?)
                    }
                    _ if text.is_empty() => job,
                    Role::Time => job.with_times(Times::Each(read_time(&number(), 1)?)),
                    Role::Times => job.with_times(Times::read_table(text)?),
                    Role::Rework => job.with_rework(match text.strip_suffix('%') {
                        Some(percent) => Rework::read_chance(&format!("{}e-2", plain(percent.trim(), mark)))?,
                        None => Rework::read(&number())?,
                    }),
                    _ => job,
                })
            };
            job = read().map_err(|error: Error| error.within(self.grid.place(line, position)))?;
        }
        Ok(job)
    }

    fn unused(&self) -> Option<String> {
        let spare = self
            .header?
            .cells
            .iter()
            .filter(|(position, _)| self.roles.iter().all(|(taken, _)| taken != position));
        let names: Vec<String> = spare.take(8).map(|(_, heading)| quoted(heading)).collect();
        (!names.is_empty()).then(|| format!("left out: {}", listed(&names, "and")))
    }

    fn ask(&self, topic: Topic, cause: String) -> Refusal {
        let row =
            |line: &Line| self.positions.iter().map(|&position| shortened(line.get(position), 30)).collect();
        let rows =
            self.header.into_iter().chain(self.body.iter().copied()).take(PREVIEW_ROWS).map(row).collect();
        let role =
            |position: &usize| self.roles.iter().find(|(taken, _)| taken == position).map(|&(_, role)| role);
        let roles = self.positions.iter().map(role).collect();
        Refusal::Question(Question { topic, cause, rows, roles, knows_machines: self.machines.is_some() })
    }
}
