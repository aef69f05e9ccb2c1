//! A lower bound from prices on the jobs, and the prices that make it highest.
//!
//! Each lane takes whichever jobs it likes, and is paid their prices. The sum of all prices, plus each lane's
//! least net cost, is at most the cost of any schedule. Floats suggest the prices, and exact sums give the bound.

use super::lanes::JobLanes;
use crate::model::Instance;
use crate::numeric::{BILLION, Decimal};

/// Smaller entries of the simplex tableau are rounding errors.
const TOLERANCE: f64 = 1e-9;
/// Bland's rule ends by itself. This only guards against rounding that defeats it.
const MOST_PIVOTS: usize = 10_000;
/// The best prices are rounded to the coarsest of these parts of the weights' unit that loses nothing.
const FINENESSES: [u64; 6] = [1, 2, 4, 10, 100, 1000];

/// Every set of jobs that a lane could take, by falling weight per loop. The empty one is first.
fn subsets(instance: &Instance) -> impl Iterator<Item = Vec<usize>> {
    let order = instance.by_ratio();
    (0..1u32 << order.len())
        .map(move |mask| order.iter().copied().filter(|job| mask & (1 << job) != 0).collect())
}

pub fn price_of(jobs: &[usize], prices: &[Decimal]) -> Decimal {
    jobs.iter().map(|&job| prices[job]).sum()
}

/// What each lane takes if it looks only at its own cost less its pay.
pub struct Choices<'a> {
    pub lanes: JobLanes<'a>,
    pub net_costs: Vec<Decimal>,
    pub bound: Decimal,
}

/// For each lane, every set of jobs with its cost there.
pub struct Menu<'a> {
    instance: &'a Instance,
    offers: Vec<Vec<(Vec<usize>, Decimal)>>,
}

impl<'a> Menu<'a> {
    pub fn of(instance: &'a Instance) -> Self {
        let offers_in = |lane: usize| {
            let mut alone = JobLanes::empty(instance);
            let offer = move |jobs: Vec<usize>| {
                alone.jobs[lane].clone_from(&jobs);
                (jobs, alone.cost_of_lane(lane))
            };
            subsets(instance).map(offer).collect()
        };
        Self { instance, offers: (0..instance.machines() as usize).map(offers_in).collect() }
    }

    /// Of equally good sets, a lane takes the one that it has in `preferred`, or else one with few jobs.
    pub fn choices(&self, prices: &[Decimal], preferred: &JobLanes<'_>) -> Choices<'a> {
        let mut lanes = JobLanes::empty(self.instance);
        let mut net_costs = Vec::new();
        for (lane, offers) in self.offers.iter().enumerate() {
            let ranked = offers.iter().map(|(jobs, cost)| {
                (*cost - price_of(jobs, prices), *jobs != preferred.jobs[lane], jobs.len(), jobs)
            });
            if let Some((net_cost, _, _, jobs)) = ranked.min() {
                lanes.jobs[lane].clone_from(jobs);
                net_costs.push(net_cost);
            }
        }
        Choices { lanes, bound: prices.iter().chain(&net_costs).copied().sum(), net_costs }
    }

    pub fn best_prices(&self) -> Vec<Decimal> {
        let unit = cost_unit(self.instance);
        let suggested = self.solve_for_prices();
        let anyhow = JobLanes::empty(self.instance);
        let rounded = |parts: u64| -> Vec<Decimal> {
            let part = (unit.billionths() / i128::from(parts)).max(1);
            let in_parts = |price: f64| (price * BILLION as f64 / part as f64).round() as i128;
            suggested.iter().map(|&price| Decimal::from_billionths(part * in_parts(price))).collect()
        };
        // Of equal ones, this gives the last, so the list goes from fine to coarse.
        let candidates = FINENESSES.into_iter().rev().map(rounded);
        candidates.max_by_key(|prices| self.choices(prices, &anyhow).bound).unwrap_or_default()
    }

    /// Maximises Σπ − Σu, where u_i ≥ 0 is at least lane i's gain from any set.
    fn solve_for_prices(&self) -> Vec<f64> {
        let jobs = self.instance.jobs().len();
        let variables = jobs + self.offers.len();
        let mut rows = Vec::new();
        for (lane, offers) in self.offers.iter().enumerate() {
            for (set, cost) in offers {
                let mut row = vec![0.0; variables + 1];
                for &job in set {
                    row[job] = 1.0;
                }
                row[jobs + lane] = -1.0;
                row[variables] = cost.to_f64();
                rows.push(row);
            }
        }
        let gains = (0..variables).map(|variable| if variable < jobs { 1.0 } else { -1.0 }).collect();
        let mut solution = maximise(gains, rows);
        solution.truncate(jobs);
        solution
    }
}

/// Every schedule's cost is a multiple of this.
pub fn cost_unit(instance: &Instance) -> Decimal {
    Decimal::from_billionths(instance.weight_unit().into())
}

/// The simplex method, for variables of at least 0. Each row holds coefficients, and last their limit, which
/// is at least 0, so that it can start from all zeros.
fn maximise(gains: Vec<f64>, mut rows: Vec<Vec<f64>>) -> Vec<f64> {
    let count = gains.len();
    let constraints = rows.len();
    rows.push(gains.into_iter().chain([0.0]).collect());
    // The variables come first in this numbering, and then each row's slack.
    let mut in_column: Vec<usize> = (0..count).collect();
    let mut in_row: Vec<usize> = (count..count + constraints).collect();
    for _ in 0..MOST_PIVOTS {
        let gaining = (0..count).filter(|&column| rows[constraints][column] > TOLERANCE);
        let Some(column) = gaining.min_by_key(|&column| in_column[column]) else { break };
        let room = |row: usize| rows[row][count].max(0.0) / rows[row][column];
        let limiting = (0..constraints).filter(|&row| rows[row][column] > TOLERANCE);
        let Some(row) = limiting.min_by(|&a, &b| room(a).total_cmp(&room(b)).then(in_row[a].cmp(&in_row[b])))
        else {
            break;
        };
        pivot(&mut rows, row, column);
        std::mem::swap(&mut in_row[row], &mut in_column[column]);
    }
    let value =
        |variable| in_row.iter().position(|&basic| basic == variable).map_or(0.0, |row| rows[row][count]);
    (0..count).map(value).collect()
}

/// Lets the variable of a column and that of a row trade places.
fn pivot(rows: &mut [Vec<f64>], row: usize, column: usize) {
    let mut solved = std::mem::take(&mut rows[row]);
    let divisor = std::mem::replace(&mut solved[column], 1.0);
    for entry in &mut solved {
        *entry /= divisor;
    }
    for other in rows.iter_mut().filter(|other| !other.is_empty()) {
        let factor = std::mem::take(&mut other[column]);
        for (entry, solved) in other.iter_mut().zip(&solved) {
            *entry -= factor * solved;
        }
    }
    rows[row] = solved;
}
