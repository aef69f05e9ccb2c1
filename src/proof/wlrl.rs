//! Theorem 4.17: any instance turns into the worst-case shape while WLRL's ratio to the optimum only rises.

use super::lanes::{board_of, weight, whole_board};
use super::step::{Light, Measure, Side, Step};
use super::worst_shape::{PEAK, Stage, limit_ratio};
use crate::chart::board::{Block, Board, Outline, Picture, Piece, Stretch};
use crate::chart::sketch::{Sketch, Slice, Surface};
use crate::error::Error;
use crate::model::{Instance, Time, Timeline};
use crate::numeric::Decimal;
use crate::text::words::{counted, joined};

/// The surface goes up to big jobs this many times as long as the sand lasts.
const LONGEST_ON_SURFACE: f64 = 8.0;
/// More ratios or terms than this would not fit on a line or two.
const MOST_TERMS: usize = 8;

pub const EXAMPLES: &[(&str, &str)] = &[
    ("The paper’s example", "m=3&L=2,2,2,3,4&w=2,1,1,3,4&solver=wlrl"),
    ("The paper’s trap", "m=2&L=2,2,6&w=2.2,2.1,6&solver=wlrl"),
    ("Every stage raises it", "m=3&L=2,1,7,2,3,1&w=6,3,9,4,4,1&solver=wlrl"),
];

pub fn steps(instance: &Instance) -> Result<Vec<Step>, Error> {
    let first = Stage::first(instance)?;
    let layers = first.layers()?;
    let worst = layers.iter().max_by(|a, b| a.ratio().total_cmp(&b.ratio())).unwrap_or(&first);
    let sandy = worst.with_sand()?;
    let sorted = sandy.shortest_first()?;
    Ok(vec![
        opening(&first),
        layering(&first, &layers, worst),
        keeping_worst(&first, worst),
        looking_for_sand(worst),
        splitting(worst, &sandy),
        sorting(&sandy, &sorted),
        to_parallel_machines(&sorted),
        grinding(&sorted),
        citing(&sorted),
    ])
}

/// A step with WLRL's schedule above the optimum, and their lights.
fn showing(kind: &'static str, title: &str, stage: &Stage) -> (Step, [Light; 2]) {
    let optimum = stage.optimal.objective();
    let boards = [
        stage.lanes().board().titled(format!("WLRL: {}", stage.cost())),
        board_of(&Timeline::new(stage.optimal.clone())).titled(format!("Optimum: {optimum}")),
    ];
    let picture = Picture::of(boards.map(|board| with_origins(board, stage)).into());
    let mut step = Step::new(kind, title, picture, stage.cost());
    step.measure = Some(Measure::Ratio(stage.ratio()));
    step.has_other_jobs = stage.is_derived;
    step.note("optimum", optimum);
    step.note("ratio", format!("{:.4}", stage.ratio()));
    step.note("big", stage.big_jobs().len());
    step.note("jobs", stage.order.len());
    let lights = [0, 1].map(|board| step.light(whole_board(&stage.instance, board)));
    (step, lights)
}

fn with_origins(mut board: Board, stage: &Stage) -> Board {
    for block in board.blocks_mut() {
        if let Piece::Loop(id) = block.piece {
            block.piece = Piece::Derived { id, origin: stage.origins[id.job()] };
        }
    }
    board
}

/// Such as `126/124 ≈ 1.0161`.
fn quotient(stage: &Stage, [rule, best]: [Light; 2]) -> String {
    format!("{}/{} ≈ {:.4}", rule.on(stage.cost()), best.on(stage.optimal.objective()), stage.ratio())
}

fn abridged(mut terms: Vec<String>, separator: &str) -> String {
    if terms.len() > MOST_TERMS {
        terms.splice(MOST_TERMS.., ["…".into()]);
    }
    terms.join(separator)
}

fn opening(first: &Stage) -> Step {
    let (mut step, lights) = showing("start", "The claim", first);
    step.text = format!(
        "We change the instance in stages, and the **ratio** of {} to {} never falls. It ends in a shape so simple that its \
         worst ratio is known, and that then bounds this instance too.",
        lights[0].on("WLRL’s cost"),
        lights[1].on("the optimum"),
    );
    step.lines = vec![format!("${}$", quotient(first, lights))];
    step.general =
        Some(format!("Theorem 4.17: the ratio is at most $(1 + √2)/2 ≈ {:.4}$.", limit_ratio(PEAK)));
    step.schedule = first.lanes().schedule().ok();
    step
}

fn cake(first: &Stage, worst: &Stage) -> Side {
    let slice = |&job: &usize| {
        let loops = f64::from(first.instance.jobs()[job].loops());
        Slice { job, loops, height: weight(&first.instance, job).to_f64() / loops }
    };
    Side::Sketch(Sketch::Cake {
        slices: first.order.iter().map(slice).collect(),
        chosen_prefix: worst.order.len(),
    })
}

fn layering(first: &Stage, layers: &[Stage], worst: &Stage) -> Step {
    let (mut step, _) = showing("layers", "Stage a: cut the weights into layers", first);
    let lanes = first.lanes();
    let ratios = layers.iter().map(|layer| {
        let light = step.light(layer.origins.iter().filter_map(|&job| lanes.stretch_of(job)));
        let quotient = format!("{}/{}", layer.cost(), layer.optimal.objective());
        format!("${} ≈ {:.4}$ ({})", light.on(quotient), layer.ratio(), counted(layer.order.len(), "job"))
    });
    let ratios = abridged(ratios.collect(), ", ");
    step.lines = vec![format!("The layers’ own ratios: {ratios}")];
    step.text = "Each layer is a small instance: WLRL’s first few jobs, all with $w = L$. Any schedule’s cost is the sum of \
                 the layers’ costs, each times its thickness, so the whole’s ratio is at most the worst layer’s."
        .into();
    step.general = Some(
        "A mix cannot be worse than its worst part: $(a + b)/(c + d)$ lies between $a/c$ and $b/d$.".into(),
    );
    step.side = cake(first, worst);
    step.note("layers", layers.len());
    step.schedule = lanes.schedule().ok();
    step
}

fn keeping_worst(first: &Stage, worst: &Stage) -> Step {
    let (mut step, lights) = showing("weights", "Stage a: weights become loops", worst);
    step.text = format!(
        "Keep only the worst layer: jobs {}, each with its loops as its weight. Now all jobs tie, so WLRL may take them in any \
         order, and we keep this one.",
        joined(worst.origins.iter().map(|job| job + 1), ", ")
    );
    step.lines = vec![format!("${} ≥ {:.4}$", quotient(worst, lights), first.ratio())];
    step.general = Some("Lemma 4.12, which the paper takes from Schwiegelshohn (2011).".into());
    step.side = cake(first, worst);
    step
}

/// What splitting saves in every schedule.
fn saving(stage: &Stage) -> Time {
    let of_job = |job: usize| {
        let loops = stage.instance.jobs()[job].loops();
        (1..=stage.early_loops(job)).map(move |split| Time::from(loops - split))
    };
    stage.instance.loop_time() * (0..stage.order.len()).flat_map(of_job).sum::<Time>()
}

fn looking_for_sand(stage: &Stage) -> Step {
    let (mut step, _) = showing("look", "Stage b: the early work", stage);
    let idle = stage.first_idle_time();
    let m = stage.instance.loop_time();
    let lanes = stage.lanes();
    let early = |job: usize| {
        let Stretch { lane, times, .. } = lanes.stretch_of(job)?;
        Some(Stretch::new(lane, times.start..times.start + m * Time::from(stage.early_loops(job))))
    };
    let count: u32 = (0..stage.order.len()).map(|job| stage.early_loops(job)).sum();
    let light = step.light((0..stage.order.len()).filter_map(early));
    step.picture.marker = Some((idle, "first idle time".into()));
    step.text = format!(
        "Until time {idle} every lane is busy. Wherever a job’s next loop starts before then, we can make the loop before it \
         a job of its own, and WLRL’s schedule will not change. That goes for {} here.",
        light.on(counted(count, "loop"))
    );
    step.general = Some(
        "Split off from a job of $L$ loops, the first loop’s weight of 1 ends $m·(L − 1)$ sooner, in any schedule.".into(),
    );
    step.note("splits", count);
    step.note("saving", saving(stage));
    step
}

fn splitting(before: &Stage, sandy: &Stage) -> Step {
    let (mut step, lights) = showing("sand", "Stage b: early work turns to sand", sandy);
    let saving = saving(before);
    step.picture.marker = Some((before.first_idle_time(), "first idle time".into()));
    let left = format!("{}, always fewer than there are lanes", counted(sandy.big_jobs().len(), "big job"));
    step.text = if saving == 0 {
        format!(
            "There was nothing to split: all early jobs have one loop, and are **sand** already. That leaves {left}."
        )
    } else {
        format!(
            "Jobs of one loop are **sand**. The splits save {saving} in WLRL’s schedule, and at least as much in the optimum. \
             Taking the same from both raises their ratio, and leaves {left}."
        )
    };
    let [cost, optimum] = [before.cost(), before.optimal.objective()];
    step.lines = vec![format!(
        "${cost}/{optimum} ≤ ({cost} − {saving})/({optimum} − {saving}) ≤ {}$",
        quotient(sandy, lights)
    )];
    step.general = Some("Lemma 4.13. If $a ≥ b > s$, then $a/b ≤ (a − s)/(b − s)$.".into());
    step.note("saving", saving);
    step
}

fn sorting(before: &Stage, sorted: &Stage) -> Step {
    let (mut step, lights) = showing("sort", "Stage c: sand first", sorted);
    let rise = sorted.cost() - before.cost();
    let already = if rise == Decimal::ZERO { ", as they were already" } else { "" };
    step.text = format!(
        "The jobs start at 0, 1, 2 and so on, and a later start costs a job its weight. So {} has the sand first and the \
         biggest job last{already}. {} does not depend on the list, and starts the big jobs at once.",
        lights[0].on("the worst list"),
        lights[1].on("The optimum"),
    );
    step.lines = vec![format!(
        "$({} + {rise})/{} = {}$",
        before.cost(),
        sorted.optimal.objective(),
        quotient(sorted, lights)
    )];
    step.general = Some(
        "This is the worst-case shape: sand, and then fewer than $m$ big jobs that run on alone.".into(),
    );
    step
}

/// The dummies of lengths 1, …, m − 1, which weigh as much as they are long, cost this much.
fn dummy_cost(stage: &Stage) -> Time {
    (1..stage.instance.loop_time()).map(|length| length * length).sum()
}

/// A step on parallel machines, and the light of its dummies. `more` is added to both costs.
fn with_dummies(kind: &'static str, title: &str, stage: &Stage, more: &str) -> (Step, Light) {
    let (mut step, _) = showing(kind, title, stage);
    let m = stage.instance.loop_time();
    let costs = [("WLRL", stage.cost()), ("Optimum", stage.optimal.objective())];
    let mut stretches = Vec::new();
    for (index, (board, (name, cost))) in step.picture.boards.iter_mut().zip(costs).enumerate() {
        board.title = format!("{name}, with each weight times {m}: {m}·{cost} {more}");
        for (lane, content) in board.lanes.iter_mut().enumerate().skip(1) {
            let times = 0..lane as Time;
            stretches.push(Stretch::new(lane, times.clone()).on_board(index));
            content.blocks.insert(0, Block { times, piece: Piece::Dummy, weight: None, is_faded: false });
        }
    }
    let dummies = step.light(stretches);
    (step, dummies)
}

fn to_parallel_machines(stage: &Stage) -> Step {
    let m = stage.instance.loop_time();
    let added = dummy_cost(stage);
    let (mut step, dummies) =
        with_dummies("parallel", "Stage d: to parallel machines", stage, &format!("+ {added}"));
    step.text = format!(
        "Multiply all weights by {m}, so that each job weighs as much as it is long, and fill the lanes’ waits with {} of \
         that kind. Now the lanes are ordinary parallel machines, but the dummies add $Δ$ to both costs.",
        dummies.on("dummy jobs")
    );
    let squares: Vec<String> = (1..m).map(|length| format!("{length}·{length}")).collect();
    let sum = if squares.is_empty() { "0".into() } else { squares.join(" + ") };
    step.lines = vec![format!("$Δ = {sum} = {}$", dummies.on(added))];
    step.general = Some("Definition 4.14 and Lemma 4.15.".into());
    step
}

fn grinding(stage: &Stage) -> Step {
    let m = stage.instance.loop_time();
    let added = dummy_cost(stage);
    let sand = stage.order.len() - stage.big_jobs().len();
    let title = "Stage d: finer sand pays for the dummies";
    if sand + 1 < m as usize {
        let (mut step, _) = with_dummies("grind", title, stage, &format!("+ {added}"));
        step.text = format!(
            "The paper takes $Δ$ off both costs again by cutting up $m − 1$ sand jobs. This instance has only {sand}, so \
             the step cannot be shown on it."
        );
        return step;
    }
    let (mut step, dummies) = with_dummies("grind", title, stage, &format!("+ {added} − {added}"));
    let mut savings = Vec::new();
    for lane in 0..m - 1 {
        // Each cut lets one unit of weight end sooner by what is left of the job.
        let saving: Time = (lane + 1..m).sum();
        let units = Stretch::new(lane as usize, lane..m - 1);
        for start in units.times.clone() {
            let label = if start == lane { format!("saves {saving}") } else { String::new() };
            step.picture
                .brackets
                .push(Stretch::new(units.lane, start..start + 1).bracket(label, Outline::Solid));
        }
        savings.push(step.light([units]).on(saving));
    }
    step.text = format!(
        "Cut pieces of length 1 off the first sand, up to time {}. No bar moves, and each piece starts when its machine is \
         free first, so this is still the rule’s schedule. The cuts save just what {} cost, also in the optimum.",
        m - 1,
        dummies.on("the dummies")
    );
    let sum = if savings.is_empty() { "0".into() } else { savings.join(" + ") };
    step.lines =
        vec![format!("${sum} = {} = Δ$, so the ratio is ${:.4}$ again", dummies.on(added), stage.ratio())];
    step.general = Some(
        "The cut that leaves a rest of length $i$ saves $i$, and $i$ of the lanes have one: $1·1 + … + (m − 1)·(m − 1) = Δ$.".into(),
    );
    step
}

fn citing(stage: &Stage) -> Step {
    let (mut step, lights) = showing("end", "The bound for parallel machines", stage);
    let machines = f64::from(stage.instance.machines());
    let big = stage.big_jobs();
    let sand = (stage.order.len() - big.len()) as f64;
    let own = (!big.is_empty() && sand > 0.0).then(|| {
        let mean_length = f64::from(big.iter().sum::<u32>()) / big.len() as f64;
        [big.len() as f64 / machines, mean_length / (sand / machines)]
    });
    step.text = format!(
        "On parallel machines this rule’s ratio is at most $(1 + √2)/2$. That is **cited, not proved here**: Kawaguchi and \
         Kyan (1986). With ever finer sand it peaks where {:.0}% of the machines get a big job, {:.2} times as long as all the sand on one machine.",
        100.0 * PEAK[0],
        PEAK[1]
    );
    step.lines = vec![format!("${} ≤ {:.4}$", quotient(stage, lights), limit_ratio(PEAK))];
    step.general =
        Some("Theorem 4.17. No stage lowered the ratio, so the bound holds for your instance too.".into());
    step.side = Side::Sketch(Sketch::Surface(Surface::sample(limit_ratio, LONGEST_ON_SURFACE, PEAK, own)));
    step
}
