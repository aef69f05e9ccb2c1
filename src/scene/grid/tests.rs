use super::layout::Position;
use super::{Arrow, Block, Cell, Column, Grid};
use crate::error::Error;
use crate::format::Noted;
use crate::scene::Scene;
use crate::scene::edit::Edit;

const TIMED: &str = "m=2&L=2,2&w=3,4&p=1.2-3.4,5.6";

fn open(fields: &str) -> Scene {
    Scene::read_whole(fields.parse().unwrap()).unwrap().value
}

/// Each row of the jobs' grid, with a dash where it has no cell.
fn rows(scene: &Scene) -> Vec<String> {
    let grid = Grid::of_jobs(&scene.instance);
    let text = |row, column| match grid.cell(Position { row, column }) {
        Some(cell) => {
            assert_eq!(grid.position(cell), Position { row, column });
            cell.text(&scene.instance).unwrap()
        }
        None => "-".into(),
    };
    let line = |row| (0..grid.column_count()).map(|column| text(row, column)).collect::<Vec<_>>().join("|");
    (0..grid.row_count()).map(line).collect()
}

fn own(job: usize, column: Column) -> Cell {
    Cell::OfJob { job, column }
}

fn time(job: usize, loop_index: Option<usize>, machine: usize) -> Cell {
    Cell::Time { job, loop_index, machine }
}

fn paste(scene: &Scene, corner: Cell, text: &str) -> Result<Noted<Scene>, Error> {
    scene.edited(&Edit::Paste(Block::new(corner, text, &scene.instance).unwrap()))
}

#[test]
fn only_a_job_whose_loops_differ_has_a_row_for_each() {
    let scene = open(TIMED);
    assert_eq!(rows(&scene), ["-|-|-||", "|2|3|1|2", "-|-|-|3|4", "|2|4|5|6"]);
    let split = scene.edited(&Edit::SplitLoops(1)).unwrap().value;
    assert_eq!(rows(&split)[3..], ["|2|4|5|6", "-|-|-|5|6"]);
    assert!(split.edited(&Edit::MergeLoops(1)).unwrap().notices.is_empty());
    let merged = scene.edited(&Edit::MergeLoops(0)).unwrap();
    assert_eq!(rows(&merged.value)[1..], ["|2|3|1|2", "|2|4|5|6"]);
    assert!(merged.notices[0].contains("Undo"));
}

#[test]
fn arrows_pass_over_positions_without_a_cell_and_stop_at_the_edge() {
    let grid = Grid::of_jobs(&open(TIMED).instance);
    for (from, arrow, to) in [
        (own(0, Column::Weight), Arrow::Down, Some(own(1, Column::Weight))),
        (own(0, Column::Weight), Arrow::Up, None),
        (own(0, Column::Weight), Arrow::Right, Some(time(0, Some(0), 0))),
        (time(0, Some(0), 1), Arrow::Up, Some(Cell::MachineName(1))),
        (time(0, Some(1), 0), Arrow::Left, None),
        (time(0, Some(1), 1), Arrow::Down, Some(time(1, None, 1))),
        (time(1, None, 1), Arrow::Right, None),
        (time(1, None, 1), Arrow::Down, None),
    ] {
        assert_eq!(grid.neighbour(from, arrow), to, "{from:?} {arrow:?}");
    }
}

#[test]
fn a_block_fills_the_cells_from_its_corner_and_the_grid_grows_for_it() {
    let pasted = paste(&open(TIMED), time(1, None, 0), "0\t0\t7,5\r\n8\t9\t10\r\n").unwrap();
    assert_eq!(rows(&pasted.value)[1..], ["|2|3|1|2|2", "-|-|-|3|4|4", "|2|4|0|0|7.5", "|2|4|8|9|10"]);
    assert!(pasted.notices[0].starts_with("added 1 job and 1 machine"));

    let named = paste(&open(TIMED), Cell::MachineName(0), "Litho\tEtch\n9\t8").unwrap();
    assert_eq!(rows(&named.value)[..2], ["-|-|-|Litho|Etch", "|2|3|9|8"]);
    assert!(named.notices.is_empty());

    let jobs = paste(&open("m=2&L=1"), own(0, Column::Name), "A\t2\t3\nB\t4\t5\n").unwrap().value;
    assert_eq!(rows(&jobs)[1..], ["A|2|3", "B|4|5"]);
    assert_eq!(*jobs.colour_keys, [0, 1]);

    let by_machine = paste(&open("m=2&L=1&mt=3,1"), Cell::MachineTime(1), "4\t5").unwrap().value;
    assert_eq!(by_machine.instance, open("m=3&L=1&mt=3,4,5").instance);
}

#[test]
fn a_block_that_does_not_fit_is_refused_with_the_place() {
    let unit = open("m=2&L=1,1");
    for (scene, corner, text, message) in [
        (&unit, own(0, Column::Loops), "1\t2\n3\tx", "row 2, column 2 of the pasted cells"),
        (&unit, own(0, Column::Loops), "1\t2\t3", "no cell there for “3”"),
        (&unit, own(0, Column::Weight), "1\n\n3", "row 2, column 1"),
        (&open(TIMED), own(0, Column::Weight), "1\n2", "no cell there for “2”"),
        (&open(TIMED), time(1, None, 0), "0\t0", "at least one machine"),
        (&open(TIMED), time(1, None, 0), &"1\t".repeat(2000), "limit of 1,000"),
        (&unit, own(0, Column::Loops), &"1\n".repeat(20_000), "limit of 10,000"),
    ] {
        let error = paste(scene, corner, text).unwrap_err().to_string();
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn a_whole_table_or_file_is_no_block() {
    let instance = open("m=2&L=1").instance;
    for text in ["5", "job\tloops\nA\t2", "job,loops,weight\nA,2,3", "2 2\n0 5 1 1", "{\n\t\"machines\": 2}"]
    {
        assert_eq!(Block::new(own(0, Column::Name), text, &instance), None, "{text}");
    }
}
