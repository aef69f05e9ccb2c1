//! Random instances, written in every layout and with the usual noise, must read back as they were. And no
//! cell may count for nothing: changing one changes the instance, a notice or an error.

use rust_xlsxwriter::Workbook;

use super::read;
use crate::format::file::{Direction, ReadOptions};
use crate::model::{Instance, Job, LoopId, ProcessingTime, Weight};
use crate::numeric::Random;

const JOB_NAMES: [&str; 8] = ["Gear", "Shaft 2", "Größe", "a, b", "Total", "7", "x;y", "Case \"B\""];
const MACHINE_NAMES: [[&str; 4]; 3] = [
    ["M1", "M2", "M3", "M4"],
    ["Litho", "Etch", "Clean", "Test"],
    ["Machine A", "Machine B", "Machine C", "Machine D"],
];
const EXTRA_HEADING: &str = "Due date";

#[derive(Clone, Copy, Debug, PartialEq)]
enum Layout {
    UnitJobs,
    TimePerJob,
    TimesInOneCell,
    ColumnPerMachine,
    RowPerLoop,
    RowPerOperation,
    BareMatrix,
    SizedMatrix,
    SizedPairs,
}

const LAYOUTS: [Layout; 9] = [
    Layout::UnitJobs,
    Layout::TimePerJob,
    Layout::TimesInOneCell,
    Layout::ColumnPerMachine,
    Layout::RowPerLoop,
    Layout::RowPerOperation,
    Layout::BareMatrix,
    Layout::SizedMatrix,
    Layout::SizedPairs,
];

impl Layout {
    fn is_numbers_only(self) -> bool {
        matches!(self, Self::BareMatrix | Self::SizedMatrix | Self::SizedPairs)
    }
}

#[derive(Clone, Debug, PartialEq)]
enum Cell {
    Empty,
    Text(String),
    /// One or several, with decimal points.
    Numbers(String),
    /// In a column that the notice names as left out.
    Extra(u32),
}

fn text(text: impl ToString) -> Cell {
    Cell::Text(text.to_string())
}

fn number(number: impl ToString) -> Cell {
    Cell::Numbers(number.to_string())
}

type Rows = Vec<Vec<Cell>>;

fn random_instance(random: &mut Random, layout: Layout) -> Instance {
    let machines = random.within(2..=4) as usize;
    let has_decimals = random.index(3) == 0;
    let time = |random: &mut Random| -> ProcessingTime {
        let fraction = if has_decimals { ["", ".5", ".25"][random.index(3)] } else { "" };
        format!("{}{fraction}", random.within(5..=99)).parse().unwrap()
    };
    let row = |random: &mut Random| (0..machines).map(|_| time(random)).collect::<Vec<_>>();
    let first_name = random.index(JOB_NAMES.len());
    let mut jobs = Vec::new();
    for index in 0..random.within(5..=7) as usize {
        if layout.is_numbers_only() {
            jobs.push(Job::new(1, Weight::ONE).with_time_per_machine(row(random)));
            continue;
        }
        let loops = random.within(2..=3);
        let weight = ["1", "2.5", "40", "0.75"][random.index(4)].parse().unwrap();
        let job = Job::new(loops, weight).named(JOB_NAMES[(first_name + index) % JOB_NAMES.len()]);
        jobs.push(match layout {
            Layout::UnitJobs => job,
            Layout::TimePerJob => job.with_time(time(random)),
            Layout::RowPerLoop | Layout::RowPerOperation => {
                job.with_time_per_loop((0..loops).map(|_| row(random)).collect::<Vec<_>>())
            }
            _ => job.with_time_per_machine(row(random)),
        });
    }
    let instance = Instance::new(machines as u32, jobs).unwrap();
    let can_name = matches!(layout, Layout::ColumnPerMachine | Layout::RowPerLoop | Layout::RowPerOperation);
    match random.index(MACHINE_NAMES.len()) {
        names if names > 0 && can_name => {
            instance.with_machine_names(&MACHINE_NAMES[names][..machines]).unwrap()
        }
        _ => instance,
    }
}

fn machine_label(instance: &Instance, machine: usize) -> Cell {
    text(instance.machine_name(machine).unwrap_or(MACHINE_NAMES[0][machine]))
}

fn header(instance: &Instance, layout: Layout) -> Vec<Cell> {
    let machines = (0..instance.machines() as usize).map(|machine| machine_label(instance, machine));
    let words = |words: &[&str]| words.iter().map(text).collect::<Vec<_>>();
    match layout {
        Layout::UnitJobs => words(&["Job", "Weight", "Loops"]),
        Layout::TimePerJob => words(&["Lot", "Priority", "Passes", "Duration (min)"]),
        Layout::TimesInOneCell => words(&["name", "weight", "loops", "times"]),
        Layout::ColumnPerMachine => words(&["Job", "w", "L"]).into_iter().chain(machines).collect(),
        Layout::RowPerLoop => words(&["Job", "Weight", "Loop"]).into_iter().chain(machines).collect(),
        _ => words(&["Job", "Weight", "Pass", "Machine", "Processing time"]),
    }
}

fn job_rows(instance: &Instance, index: usize, layout: Layout) -> Rows {
    let job = &instance.jobs()[index];
    let machines = 0..instance.machines() as usize;
    let time = |k: usize, machine: usize| number(instance.stated_time(LoopId::new(index, k), machine));
    let times = |k: usize| machines.clone().map(|machine| time(k, machine)).collect::<Vec<_>>();
    let row = |third: usize, rest: Vec<Cell>| {
        [vec![text(job.name().unwrap_or_default()), number(job.weight()), number(third)], rest].concat()
    };
    let loops = job.loops() as usize;
    let operations = |k: usize| {
        machines.clone().map(|i| row(k + 1, vec![machine_label(instance, i), time(k, i)])).collect::<Rows>()
    };
    match layout {
        Layout::UnitJobs => vec![row(loops, Vec::new())],
        Layout::TimePerJob | Layout::TimesInOneCell => vec![row(loops, vec![number(&job.times)])],
        Layout::ColumnPerMachine => vec![row(loops, times(0))],
        Layout::RowPerLoop => (0..loops).map(|k| row(k + 1, times(k))).collect(),
        Layout::RowPerOperation => (0..loops).flat_map(operations).collect(),
        Layout::BareMatrix | Layout::SizedMatrix => vec![times(0)],
        Layout::SizedPairs => vec![machines.clone().flat_map(|i| [number(i + 1), time(0, i)]).collect()],
    }
}

fn transposed(rows: &Rows) -> Rows {
    (0..rows[0].len()).map(|column| rows.iter().map(|row| row[column].clone()).collect()).collect()
}

/// As merged cells come out of a spreadsheet: a job's name and weight stand in its first row alone.
fn name_each_job_once(rows: &mut Rows) {
    for index in (1..rows.len()).rev() {
        if rows[index][0] == rows[index - 1][0] {
            rows[index][..2].fill(Cell::Empty);
        }
    }
}

/// The table, and what its reader has to be told.
fn table(random: &mut Random, instance: &Instance, layout: Layout) -> (Rows, ReadOptions) {
    let mut rows: Rows =
        (0..instance.jobs().len()).flat_map(|index| job_rows(instance, index, layout)).collect();
    let mut options = ReadOptions::default();
    if matches!(layout, Layout::RowPerLoop | Layout::RowPerOperation) && random.index(2) == 0 {
        name_each_job_once(&mut rows);
    }
    if !layout.is_numbers_only() {
        rows.insert(0, header(instance, layout));
        if random.index(2) == 0 {
            let position = random.index(rows[0].len() + 1);
            for (index, row) in rows.iter_mut().enumerate() {
                row.insert(
                    position,
                    if index == 0 { text(EXTRA_HEADING) } else { Cell::Extra(random.within(10..=99)) },
                );
            }
        }
    }
    let can_turn = !matches!(layout, Layout::SizedPairs | Layout::RowPerOperation);
    let direction = if can_turn && random.index(2) == 0 { Direction::Across } else { Direction::Down };
    if direction == Direction::Across {
        rows = transposed(&rows);
    }
    match layout {
        Layout::BareMatrix => options = options.with_direction(direction),
        Layout::SizedMatrix | Layout::SizedPairs => {
            rows.insert(0, vec![number(instance.jobs().len()), number(instance.machines())]);
        }
        Layout::UnitJobs | Layout::TimePerJob => {
            rows.insert(0, vec![text(format!("m = {}", instance.machines()))])
        }
        _ => {}
    }
    if random.index(2) == 0 {
        rows.splice(0..0, [vec![text("Week 3")], Vec::new()]);
    }
    if random.index(2) == 0 {
        rows.extend([Vec::new(), vec![text("Source: planning")]]);
    }
    if !layout.is_numbers_only() && random.index(4) == 0 {
        for row in &mut rows {
            row.insert(0, Cell::Empty);
        }
    }
    (rows, options)
}

#[derive(Clone, Copy, Debug)]
enum Saved {
    Separated { separator: char, mark: &'static str, line_end: &'static str },
    Workbook,
}

const WAYS_TO_SAVE: [Saved; 4] = [
    Saved::Separated { separator: ',', mark: ".", line_end: "\n" },
    Saved::Separated { separator: ';', mark: ",", line_end: "\r\n" },
    Saved::Separated { separator: '\t', mark: ".", line_end: "\r\n" },
    Saved::Workbook,
];

fn saved(rows: &Rows, way: Saved) -> Vec<u8> {
    let Saved::Separated { separator, mark, line_end } = way else {
        return as_workbook(rows);
    };
    let written = |cell: &Cell| match cell {
        Cell::Empty => String::new(),
        Cell::Text(text) if text.contains([',', ';', '"']) => format!("\"{}\"", text.replace('"', "\"\"")),
        Cell::Text(text) => text.clone(),
        Cell::Numbers(numbers) => numbers.replace('.', mark),
        Cell::Extra(number) => number.to_string(),
    };
    let line =
        |row: &Vec<Cell>| row.iter().map(written).collect::<Vec<_>>().join(&separator.to_string()) + line_end;
    rows.iter().map(line).collect::<String>().into_bytes()
}

fn as_workbook(rows: &Rows) -> Vec<u8> {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    for (cells, row) in rows.iter().zip(0..) {
        for (cell, column) in cells.iter().zip(0..) {
            match cell {
                Cell::Empty => continue,
                Cell::Numbers(numbers) if !numbers.contains(' ') => {
                    sheet.write(row, column, numbers.parse::<f64>().unwrap())
                }
                Cell::Text(text) | Cell::Numbers(text) => sheet.write(row, column, text),
                Cell::Extra(number) => sheet.write(row, column, *number),
            }
            .unwrap();
        }
    }
    book.save_to_buffer().unwrap()
}

fn changed(cell: &Cell, random: &mut Random) -> Option<Cell> {
    let other = match cell {
        Cell::Empty | Cell::Extra(_) => return None,
        // Labels down the side are the jobs' names, whatever stands above them.
        Cell::Text(heading) if ["Job", "Lot", "name"].contains(&heading.as_str()) => return None,
        Cell::Text(_) => text("Zinc"),
        Cell::Numbers(numbers) => number(format!("1{numbers}")),
    };
    Some([other, Cell::Empty, text("#N/A")][random.index(3)].clone())
}

#[test]
fn every_layout_reads_back_and_every_cell_counts() {
    let mut random = Random::new(73);
    let mut changes = 0;
    for round in 0..720 {
        let layout = LAYOUTS[round % LAYOUTS.len()];
        let way = WAYS_TO_SAVE[round / LAYOUTS.len() % WAYS_TO_SAVE.len()];
        let instance = random_instance(&mut random, layout);
        let (rows, options) = table(&mut random, &instance, layout);
        let shown = |rows: &Rows| {
            format!("{layout:?}, {way:?}:\n{}", String::from_utf8_lossy(&saved(rows, WAYS_TO_SAVE[0])))
        };
        let before = read(saved(&rows, way), &options);
        assert_eq!(before.as_ref().map(|read| &read.value), Ok(&instance), "{}", shown(&rows));

        let summary = &before.as_ref().unwrap().notices[0];
        for noise in [EXTRA_HEADING, "Week 3", "Source: planning"] {
            assert_eq!(
                summary.contains(noise),
                rows.concat().contains(&text(noise)),
                "{summary}\n{}",
                shown(&rows)
            );
        }
        for _ in 0..if matches!(way, Saved::Workbook) { 2 } else { 12 } {
            let row = random.index(rows.len());
            let column = random.index(rows[row].len().max(1));
            let Some(cell) = rows[row].get(column).and_then(|cell| changed(cell, &mut random)) else {
                continue;
            };
            let mut other = rows.clone();
            other[row][column] = cell;
            assert_ne!(read(saved(&other, way), &options), before, "{}", shown(&other));
            changes += 1;
        }
    }
    assert!(changes > 4_000);
}
