//! Theorem 5.5: what the FPTAS merges, and the most that this can cost.

use super::lanes::{JobLanes, whole_board};
use super::optimum::optimal;
use super::states::{Child, layers, optimal_path};
use super::step::Step;
use crate::chart::board::Picture;
use crate::error::Error;
use crate::model::{Instance, Time};
use crate::numeric::Decimal;
use crate::solve::{Options, fptas};

/// No step shows them all, so this only keeps the work within a moment.
const MOST_CHILDREN: usize = 30_000;

/// A state on the way to the optimum, and the nearest one of its layer that costs no more.
struct NearPair<'a, 'b> {
    dropped: &'b Child<'a>,
    kept: &'b Child<'a>,
    /// The lane in which the kept state ends later by the largest factor.
    lane: usize,
}

pub fn steps(instance: &Instance, options: &Options, dummy_cost: Decimal) -> Result<Vec<Step>, Error> {
    let Ok(layers) = layers(instance, MOST_CHILDREN) else {
        // There are too many states to look for a near pair.
        return Ok(vec![promise(&JobLanes::mended(&optimal(instance)?)?, options, dummy_cost)?]);
    };
    let path = optimal_path(&layers);
    let best = &layers[path.len() - 1][path[path.len() - 1]].lanes;
    let mut steps = Vec::new();
    if let Some(pair) = nearest_pair(&layers, &path) {
        steps.extend([pair.merging(), pair.continuing(best)?]);
    }
    steps.push(promise(best, options, dummy_cost)?);
    Ok(steps)
}

fn nearest_pair<'a, 'b>(layers: &'b [Vec<Child<'a>>], path: &[usize]) -> Option<NearPair<'a, 'b>> {
    let mut pairs = Vec::new();
    // The last layer has no future to lose anything in.
    for (children, &on_path) in layers.iter().zip(path).take(layers.len() - 1) {
        let dropped = &children[on_path];
        for kept in children.iter().filter(|kept| kept.is_kept && kept.cost <= dropped.cost) {
            let pair_at = |lane| NearPair { dropped, kept, lane };
            let later =
                (0..kept.lanes.jobs.len()).filter(|&lane| kept.lanes.end(lane) > dropped.lanes.end(lane));
            pairs.extend(later.map(pair_at).max_by(|a, b| a.factor().total_cmp(&b.factor())));
        }
    }
    pairs
        .into_iter()
        .filter(|pair| pair.factor().is_finite())
        .min_by(|a, b| a.factor().total_cmp(&b.factor()))
}

impl NearPair<'_, '_> {
    fn ends(&self) -> [Time; 2] {
        [self.kept, self.dropped].map(|child| child.lanes.end(self.lane))
    }

    fn factor(&self) -> f64 {
        let [kept, dropped] = self.ends();
        kept as f64 / dropped as f64
    }

    fn merging(&self) -> Step {
        let [kept, dropped] = [self.kept, self.dropped];
        let picture = Picture::of(vec![
            kept.lanes.board().titled(format!("Kept: state {}, cost {}", kept.state(), kept.cost)),
            dropped.lanes.board().titled(format!(
                "Dropped: state {}, cost {}",
                dropped.state(),
                dropped.cost
            )),
        ]);
        let mut step = Step::new("trim", "Trimming merges near states", picture, kept.cost);
        let [upper, lower] = [0, 1].map(|board| step.light(whole_board(kept.lanes.instance, board)));
        let [kept_lane, dropped_lane] = [(0, kept), (1, dropped)].map(|(board, child)| {
            step.light([child.lanes.stretch(self.lane, 0, child.lanes.jobs[self.lane].len()).on_board(board)])
        });
        let [kept_end, dropped_end] = self.ends();
        step.text = format!(
            "The dynamic program merges only equal states. **Trimming** also merges two states if, lane by lane, their ends differ \
             by at most a factor $r$, and keeps {}. A coarse enough one would drop {}, although it leads to the optimum.",
            upper.on("the cheaper"),
            lower.on("the lower state here"),
        );
        step.lines = vec![format!(
            "${} ≤ {}$, and no lane ends later by more than $r = {}/{} ≈ {:.3}$",
            upper.on(kept.cost),
            lower.on(dropped.cost),
            kept_lane.on(kept_end),
            dropped_lane.on(dropped_end),
            self.factor()
        )];
        step.note("kept-end", kept_end);
        step.note("dropped-end", dropped_end);
        step.note("factor", format!("{:.3}", self.factor()));
        step
    }

    fn continuing(&self, best: &JobLanes<'_>) -> Result<Step, Error> {
        let mut continued = self.kept.lanes.clone();
        for (lane, jobs) in continued.jobs.iter_mut().enumerate() {
            jobs.extend(&best.jobs[lane][self.dropped.lanes.jobs[lane].len()..]);
        }
        let picture = Picture::of(vec![
            continued.board().titled(format!("From the kept state: {}", continued.cost())),
            best.board().titled(format!("From the dropped state, the optimum: {}", best.cost())),
        ]);
        let mut step = Step::new("loss", "What one trimming can cost", picture, continued.cost());
        let [upper, lower] = [0, 1].map(|board| step.light(whole_board(best.instance, board)));
        step.text = format!(
            "Give {} the remaining jobs just as {} would have got them. Each of them ends at most $r$ times as late, and \
             the jobs before cost no more, so the whole costs at most $r$ times as much.",
            upper.on("the kept state"),
            lower.on("the dropped one"),
        );
        let [kept_end, dropped_end] = self.ends();
        let most = self.factor() * best.cost().to_f64();
        step.lines = vec![format!(
            "${} ≤ {kept_end}/{dropped_end}·{} ≈ {most:.2}$",
            upper.on(continued.cost()),
            lower.on(best.cost())
        )];
        step.schedule = Some(continued.schedule()?);
        Ok(step)
    }
}

fn promise(best: &JobLanes<'_>, options: &Options, dummy_cost: Decimal) -> Result<Step, Error> {
    let instance = best.instance;
    let optimum = best.cost();
    let mut step = Step::new("end", "Sharing out the error", Picture::of(vec![best.board()]), optimum);
    let all = step.light(whole_board(instance, 0));
    let epsilon = options.epsilon();
    let inner = fptas::inner_epsilon(instance, options);
    let layers = instance.jobs().len() + instance.machines() as usize - 1;
    let factor = fptas::trimming_factor(instance, options);
    let compounded = factor.powi(layers as i32);
    let most = compounded * (optimum + dummy_cost).to_f64() - dummy_cost.to_f64();
    step.text = format!(
        "The FPTAS trims once for each of the {layers} jobs and dummies, so the factors multiply, and they apply to the \
         dummies’ $Δ$ too. For $ε = {epsilon}$ it therefore takes the fine $r = {factor:.5}$, and stays close to {}.",
        all.on("the optimum")
    );
    step.lines = vec![
        format!("All trimmings together: ${factor:.5}^{layers} ≈ {compounded:.4} ≤ {:.4}$", 1.0 + inner),
        format!(
            "At worst ${compounded:.4}·({} + {dummy_cost}) − {dummy_cost} ≈ {most:.2} ≤ (1 + {epsilon})·{}$",
            all.on(optimum),
            all.on(optimum)
        ),
    ];
    step.general = Some(
        "Theorem 5.5. With $N$ trimmings, $r = 1 + ε′/(2N)$ loses at most $1 + ε′$. Since $Δ$ is at most $(m − 1)/2$ \
         times the optimum, $ε′ = 2ε/(m + 1)$ is enough."
            .into(),
    );
    step.schedule = Some(best.schedule()?);
    Ok(step)
}
