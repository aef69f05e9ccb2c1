//! The paper's dynamic program (Section 5.1), one partial schedule at a time.

use super::lanes::{weight, whole_board};
use super::states::{Child, layers, optimal_path};
use super::step::{Row, Side, Step, Table};
use crate::chart::board::{Board, Outline, Picture};
use crate::error::Error;
use crate::model::Instance;
use crate::text::words::{counted, joined};

/// Each is a step, and a slider has only so many positions.
const MOST_CHILDREN: usize = 600;
/// Of a layer's table, about as many as fit beside the argument.
const MOST_ROWS: usize = 8;

pub const EXAMPLES: &[(&str, &str)] = &[
    ("Small enough for paper", "m=2&L=1,2,3&w=2,3,3"),
    ("Equal jobs, which merge often", "m=2&L=2,2,2,1,1&w=5,4,3,2,1"),
];

const RECURRENCE: &str = "A state’s cost is the least, over its parents, of the parent’s cost plus $w_j·C_j$ for the new job (Section 5.1).";

struct Program<'a> {
    instance: &'a Instance,
    order: Vec<usize>,
    layers: Vec<Vec<Child<'a>>>,
}

pub fn steps(instance: &Instance) -> Result<Vec<Step>, Error> {
    let program = Program { instance, order: instance.by_ratio(), layers: layers(instance, MOST_CHILDREN)? };
    let mut steps = vec![program.opening()];
    for layer in 1..program.layers.len() {
        steps.extend((0..program.layers[layer].len()).map(|index| program.growing(layer, index)));
    }
    let path = optimal_path(&program.layers);
    steps.extend((1..path.len()).rev().map(|layer| program.going_back(&path, layer)));
    steps.push(program.ending(&path)?);
    Ok(steps)
}

fn board(child: &Child<'_>) -> Board {
    let mut board = child.lanes.board();
    for (lane, end) in board.lanes.iter_mut().zip(child.lanes.ends()) {
        lane.note = format!("ends at {end}");
    }
    board
}

impl Program<'_> {
    /// The number of the step that shows a child.
    fn step_of(&self, layer: usize, index: usize) -> usize {
        self.layers[..layer].iter().map(Vec::len).sum::<usize>() + index
    }

    /// Such as `22 + 3·7`.
    fn sum(&self, layer: usize, child: &Child<'_>) -> [String; 2] {
        let added =
            format!("{}·{}", weight(self.instance, self.order[layer - 1]), child.lanes.end(child.lane));
        [self.layers[layer - 1][child.parent].cost.to_string(), added]
    }

    fn opening(&self) -> Step {
        let empty = &self.layers[0][0];
        let mut step =
            Step::new("start", "Before the first job", Picture::of(vec![board(empty)]), empty.cost);
        step.text = format!(
            "Within a lane, jobs go by falling weight per loop, so we add them in that order: {}. What later jobs will \
             cost depends only on when each lane ends so far, and those times are the **state**.",
            joined(self.order.iter().map(|job| job + 1), ", ")
        );
        step.lines = vec![format!("The lanes open at ${}$, and the cost so far is $0$", empty.state())];
        step.general = Some(RECURRENCE.into());
        for (layer, children) in self.layers.iter().enumerate() {
            step.note(format!("states-{layer}"), children.iter().filter(|child| child.is_kept).count());
            step.note(format!("children-{layer}"), children.len());
        }
        step
    }

    fn growing(&self, layer: usize, index: usize) -> Step {
        let child = &self.layers[layer][index];
        let parent = &self.layers[layer - 1][child.parent];
        let job = self.order[layer - 1];
        let title = format!("Job {} into lane {}", job + 1, child.lane + 1);
        let mut step = Step::new("child", title, Picture::of(vec![board(child)]), child.cost);
        let earlier = step.light(
            (0..parent.lanes.jobs.len())
                .map(|lane| parent.lanes.stretch(lane, 0, parent.lanes.jobs[lane].len())),
        );
        let stretch = child.lanes.stretch_of(job);
        step.picture.brackets.extend(stretch.as_ref().map(|stretch| stretch.bracket("", Outline::Solid)));
        let added = step.light(stretch);
        let [before, product] = self.sum(layer, child);
        let end = child.lanes.end(child.lane);
        step.text = format!(
            "From the {} {}, {} of length {} goes to the end of lane {}, and ends at {end}.",
            earlier.on("parent state"),
            parent.state(),
            added.on(format!("job {}", job + 1)),
            self.instance.length(job),
            child.lane + 1,
        );
        step.lines = vec![format!(
            "State ${}$ costs ${} + {} = {}$",
            child.state(),
            earlier.on(before),
            added.on(product),
            child.cost
        )];
        step.general = Some(RECURRENCE.into());
        if let Some(rival) = child.rival {
            self.explain_merge(&mut step, layer, child, &self.layers[layer][rival]);
            step.note("rival-step", self.step_of(layer, rival));
        }
        step.side = Side::Table(self.table(layer, index, index));

        step.note("job", job + 1);
        step.note("weight", weight(self.instance, job));
        step.note("length", self.instance.length(job));
        step.note("lane", child.lane + 1);
        step.note("end", end);
        step.note("state", child.state());
        step.note("parent", parent.state());
        step.note("parent-cost", parent.cost);
        step.note("parent-step", self.step_of(layer - 1, child.parent));
        step
    }

    fn explain_merge(&self, step: &mut Step, layer: usize, child: &Child<'_>, rival: &Child<'_>) {
        let rival_parent = &self.layers[layer - 1][rival.parent];
        let parent = &self.layers[layer - 1][child.parent];
        step.kind = "merge";
        step.title = format!("Two paths meet at {}", child.state());
        step.picture.boards = vec![
            child.lanes.board().titled(format!("New, from {}: costs {}", parent.state(), child.cost)),
            rival.lanes.board().titled(format!(
                "Found before, from {}: costs {}",
                rival_parent.state(),
                rival.cost
            )),
        ];
        step.picture.brackets.clear();
        let new = step.light(whole_board(self.instance, 0));
        let old = step.light(whole_board(self.instance, 1));
        let verdict = match child.cost.cmp(&rival.cost) {
            std::cmp::Ordering::Less => format!("the dearer, {}, can go", old.on("the one found before")),
            std::cmp::Ordering::Equal => format!("either will do, and {} goes", new.on("the new one")),
            std::cmp::Ordering::Greater => format!("the dearer, {}, can go", new.on("the new one")),
        };
        step.text = format!(
            "Both hold the same jobs, and their lanes end at the same times. Whatever follows adds the same cost to both, so {verdict}."
        );
        step.lines.push(format!("Keep the smaller of ${}$ and ${}$", new.on(child.cost), old.on(rival.cost)));
        step.note("rival-cost", rival.cost);
        step.note("kept-cost", rival.cost.min(child.cost));
    }

    /// A layer as it stands once it has got to the child `latest`. A long one shows only the rows that matter.
    fn table(&self, layer: usize, current: usize, latest: usize) -> Table {
        let children = &self.layers[layer][..=latest];
        let first = (current + 1).max(MOST_ROWS).min(children.len()).saturating_sub(MOST_ROWS);
        let mut listed: Vec<usize> = (first..children.len()).take(MOST_ROWS).collect();
        if let Some(rival) = children[current].rival.filter(|&rival| rival < first) {
            listed[0] = rival;
        }
        let row = |index: usize| {
            let child = &children[index];
            let is_beaten = |(other, rival): (usize, &Child<'_>)| {
                (rival.cost, other) < (child.cost, index) && rival.lanes.ends() == child.lanes.ends()
            };
            let sum = format!("{} = {}", self.sum(layer, child).join(" + "), child.cost);
            Row {
                cells: vec![child.state(), self.layers[layer - 1][child.parent].state(), sum],
                is_current: index == current,
                is_struck: children.iter().enumerate().any(is_beaten),
                step: self.step_of(layer, index),
            }
        };
        Table { headings: vec!["State", "Parent", "Cost"], rows: listed.into_iter().map(row).collect() }
    }

    fn going_back(&self, path: &[usize], layer: usize) -> Step {
        let last = path.len() - 1;
        let best = &self.layers[last][path[last]];
        let child = &self.layers[layer][path[layer]];
        let parent = &self.layers[layer - 1][child.parent];
        let job = self.order[layer - 1];
        let mut board = best.lanes.board();
        for block in board.blocks_mut() {
            block.is_faded = block.piece.id().is_some_and(|id| self.order[..layer - 1].contains(&id.job()));
        }
        let mut step =
            Step::new("back", format!("The way back: job {}", job + 1), Picture::of(vec![board]), best.cost);
        let stretch = best.lanes.stretch_of(job);
        step.picture.brackets.extend(stretch.as_ref().map(|stretch| stretch.bracket("", Outline::Solid)));
        let added = step.light(stretch);
        let which = if layer == last {
            let states = self.layers[last].iter().filter(|child| child.is_kept).count();
            format!(
                "Of the last layer’s {}, none is cheaper than {}. It",
                counted(states, "state"),
                child.state()
            )
        } else {
            format!("State {}", child.state())
        };
        step.text = format!(
            "{which} came from {}, so {} is in lane {}.",
            parent.state(),
            added.on(format!("job {}", job + 1)),
            child.lane + 1
        );
        let [before, product] = self.sum(layer, child);
        step.lines = vec![format!("${} = {before} + {}$", child.cost, added.on(product))];
        step.side = Side::Table(self.table(layer, path[layer], self.layers[layer].len() - 1));
        step.note("state", child.state());
        step.note("lane", child.lane + 1);
        step.note("job", job + 1);
        step
    }

    fn ending(&self, path: &[usize]) -> Result<Step, Error> {
        let last = path.len() - 1;
        let best = &self.layers[last][path[last]];
        let mut step = Step::new("end", "The optimum", Picture::of(vec![board(best)]), best.cost);
        step.text = "Every way to put the jobs into lanes was either followed to its end, or dropped for one that is no \
                     dearer and has the same future. So none costs less than this."
            .into();
        let terms = self.order.iter().filter_map(|&job| {
            let stretch = best.lanes.stretch_of(job)?;
            let product = format!("{}·{}", weight(self.instance, job), stretch.times.end);
            Some(step.light([stretch]).on(product))
        });
        let sum = joined(terms, " + ");
        step.lines = vec![format!("${sum} = {}$", best.cost)];
        step.general = Some("Lanes of whole jobs are enough, by Theorem 3.6 and Smith’s rule.".into());
        step.schedule = Some(best.lanes.schedule()?);
        Ok(step)
    }
}
