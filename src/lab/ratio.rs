//! A rule's objective over the optimum, which is what most experiments measure.

use super::setting::{Choice, Menu, Setting};
use crate::chart::plot::{Axis, Scale};
use crate::error::Error;
use crate::model::Instance;
use crate::scene::{Panel, Scene, Source};
use crate::solve::{Options, Solver, WorkClock, solve_monitored};

/// (1 + √2)/2, the paper's bound on WLRL's ratio (Theorem 4.17).
pub const WLRL_BOUND: f64 = (1.0 + std::f64::consts::SQRT_2) / 2.0;

pub const RULE: Setting<Menu<Solver>> = Setting::new(
    "rule",
    "Rule",
    Menu(&[
        Choice::new("wlrl", "WLRL", Solver::Wlrl),
        Choice::new("lrl", "LRL", Solver::Lrl),
        Choice::new("mrl", "MRL", Solver::Mrl),
        Choice::new("wlrl-wait", "WLRL, waiting", Solver::WlrlWait),
    ]),
);

/// The ratio, if about so many seconds' work prove the optimum. It is 1 only if the rule is optimal.
///
/// The work is counted, not timed, so that every machine proves the same instances.
pub fn ratio_to_optimum(instance: &Instance, rule: Solver, seconds: f64) -> Result<Option<f64>, Error> {
    let options = Options::default().limited_to(seconds);
    let by_rule = solve_monitored(instance, rule, &options, &mut WorkClock::default())?;
    let best = solve_monitored(instance, Solver::Exact, &options, &mut WorkClock::default())?;
    if !best.is_optimal() {
        return Ok(None);
    }
    let excess = by_rule.schedule().objective().excess_over(best.schedule().objective());
    // A tiny excess would vanish in the sum, and the rule would pass for optimal.
    let ratio = if excess > 0.0 { (1.0 + excess).max(1f64.next_up()) } else { 1.0 };
    Ok(Some(ratio))
}

/// The ratio that a trial found.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TrialRatio {
    pub trial: u32,
    pub ratio: f64,
}

/// The highest ratio, and of equal ones the first.
pub fn worst_of(ratios: &[TrialRatio]) -> Option<TrialRatio> {
    ratios.iter().copied().reduce(|worst, next| if next.ratio > worst.ratio { next } else { worst })
}

pub fn ratio_text(ratio: f64) -> String {
    format!("{ratio:.4}")
}

pub fn ratio_axis() -> Axis {
    Axis::new("Ratio to the optimum", Scale::Linear)
}

/// A scene with a solver's schedule above the optimum's.
pub fn beside_optimum(instance: Instance, solver: Solver) -> Scene {
    let scene = Scene {
        shown: Source::Solver(solver),
        compared: Some(Source::Solver(Solver::Exact)),
        panel: Panel::Compare,
        ..Scene::new(instance)
    };
    scene.normalised()
}
