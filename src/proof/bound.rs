//! Why a schedule is proved optimal: prices on the jobs give a lower bound, which rises to meet it.

use super::lanes::{JobLanes, whole_board};
use super::prices::{Choices, Menu, cost_unit, price_of};
use super::step::{Measure, PriceList, Side, Step};
use crate::chart::board::{Picture, Stretch};
use crate::error::Error;
use crate::model::Schedule;
use crate::numeric::Decimal;
use crate::text::words::{joined, listed};

/// On the way to the best prices, the steps stop at these percentages of them.
const STOPS: [i128; 2] = [60, 85];

pub const EXAMPLES: &[(&str, &str)] = &[
    ("Small enough for paper", "m=2&L=1,2,3&w=2,3,3"),
    ("The paper’s example", "m=3&L=2,2,2,3,4&w=2,1,1,3,4"),
    ("A schedule that is not optimal", "m=3&L=2,2,2,3,4&w=2,1,1,3,4&solver=wlrl"),
];

const GENERAL: &str =
    "For any prices $π_j$, no schedule costs less than $Σ π_j$ plus each lane’s least net cost.";

struct Bounding<'a> {
    /// The user's schedule as lanes.
    lanes: JobLanes<'a>,
    menu: Menu<'a>,
}

pub fn steps(schedule: &Schedule) -> Result<Vec<Step>, Error> {
    let bounding = Bounding::of(schedule)?;
    let best = bounding.menu.best_prices();
    let unit = cost_unit(schedule.instance()).billionths();
    let share = |percent: i128| -> Vec<Decimal> {
        let rounded_down = |price: &Decimal| price.billionths() * percent / 100 / unit * unit;
        best.iter().map(rounded_down).map(Decimal::from_billionths).collect()
    };
    let bound_at = |prices: &[Decimal]| bounding.choices(prices).bound;
    // Rounding could let a stop fall out of line.
    let first = Some(share(STOPS[0]))
        .filter(|prices| bound_at(prices) >= Decimal::ZERO)
        .unwrap_or_else(|| best.clone());
    let second = Some(share(STOPS[1]))
        .filter(|prices| bound_at(prices) > bound_at(&first) && bound_at(prices) < bound_at(&best));

    let mut steps =
        vec![bounding.opening(schedule, &share(0))?, bounding.pricing("price", "Pay for each job", &first)?];
    steps.push(bounding.reason(&first)?);
    if let Some(second) = second {
        steps.push(bounding.pricing("raise", "Higher prices", &second)?);
    }
    let mut last = bounding.pricing("end", "The best prices", &best)?;
    last.text = bounding.verdict(&bounding.choices(&best), true);
    steps.push(last);
    Ok(steps)
}

/// `prices` has one for each job.
pub fn own_step(schedule: &Schedule, prices: &[Decimal]) -> Result<Step, Error> {
    Bounding::of(schedule)?.pricing("own", "Your prices", prices)
}

/// In a sum, with its sign as the operator.
fn added(number: Decimal) -> (&'static str, Decimal) {
    if number < Decimal::ZERO { ("−", Decimal::ZERO - number) } else { ("+", number) }
}

impl<'a> Bounding<'a> {
    fn of(schedule: &'a Schedule) -> Result<Self, Error> {
        Ok(Self { lanes: JobLanes::mended(schedule)?.in_smith_order(), menu: Menu::of(schedule.instance()) })
    }

    fn choices(&self, prices: &[Decimal]) -> Choices<'a> {
        self.menu.choices(prices, &self.lanes)
    }

    fn takers(choices: &Choices<'_>) -> Vec<usize> {
        let count = |job: usize| choices.lanes.jobs.iter().filter(|jobs| jobs.contains(&job)).count();
        (0..choices.lanes.instance.jobs().len()).map(count).collect()
    }

    fn showing(
        &self,
        kind: &'static str,
        title: &str,
        prices: &[Decimal],
        choices: &Choices<'_>,
    ) -> Result<Step, Error> {
        let board = |lanes: &JobLanes<'_>| {
            let mut board = lanes.board();
            for (lane, jobs) in lanes.jobs.iter().enumerate() {
                let [cost, pay] = [lanes.cost_of_lane(lane), price_of(jobs, prices)];
                let net = (cost - pay).to_string().replace('-', "−");
                board.lanes[lane].note = if jobs.is_empty() {
                    format!("Lane {} takes no job: net 0", lane + 1)
                } else {
                    format!("Lane {}: cost {cost} − pay {pay} = net {net}", lane + 1)
                };
            }
            board
        };
        let picture = Picture::of(vec![
            board(&self.lanes).titled("The schedule"),
            board(&choices.lanes).titled("What each lane would take by itself"),
        ]);
        let mut step = Step::new(kind, title, picture, self.lanes.cost());
        // No schedule costs more than this one, so no job can be worth more.
        let highest = prices.iter().copied().fold(self.lanes.cost(), Decimal::max);
        step.side =
            Side::Prices(PriceList { prices: prices.to_vec(), takers: Self::takers(choices), highest });
        step.measure = Some(Measure::Bound(choices.bound));
        step.general = Some(GENERAL.into());
        step.schedule = Some(self.lanes.schedule()?);

        step.note("bound", choices.bound);
        step.note("prices", prices.iter().copied().sum::<Decimal>());
        for (job, price) in prices.iter().enumerate() {
            step.note(format!("price-{}", job + 1), price);
        }
        for (lane, net_cost) in choices.net_costs.iter().enumerate() {
            step.note(format!("net-{}", lane + 1), net_cost);
            step.note(format!("takes-{}", lane + 1), job_numbers(&choices.lanes.jobs[lane]));
            step.note(format!("taken-{}", lane + 1), choices.lanes.jobs[lane].len());
        }
        Ok(step)
    }

    fn opening(&self, schedule: &Schedule, prices: &[Decimal]) -> Result<Step, Error> {
        let mut step = self.showing("start", "The claim", prices, &self.choices(prices))?;
        step.picture = Picture::of(vec![self.lanes.board()]);
        let own = step.light(whole_board(self.lanes.instance, 0));
        let tidied = if step.cost == schedule.objective() {
            ""
        } else {
            ", once its waits are gone and its lanes are in order,"
        };
        step.text = format!(
            "{}{tidied} costs {}. To prove that none costs less, we solve an easier problem, in which each lane takes \
             whichever jobs it likes. Unpaid, it takes none, which only shows that no cost is below 0.",
            own.on("This schedule"),
            step.cost
        );
        Ok(step)
    }

    fn pricing(&self, kind: &'static str, title: &str, prices: &[Decimal]) -> Result<Step, Error> {
        let choices = self.choices(prices);
        let mut step = self.showing(kind, title, prices, &choices)?;
        step.text = if kind == "price" {
            "A lane is now paid a **price** for each job that it takes, and takes the set with the least **net cost**: the \
             jobs’ $w·C$ there, less their prices. Drag a price to see the lanes choose."
                .into()
        } else {
            self.verdict(&choices, false)
        };
        let sum = net_sum(&mut step, prices, &choices.net_costs, 1);
        step.lines = vec![format!("All prices plus the least net costs: ${sum} = {}$", choices.bound)];
        Ok(step)
    }

    fn reason(&self, prices: &[Decimal]) -> Result<Step, Error> {
        let choices = self.choices(prices);
        let mut step = self.showing("reason", "Why that is a lower bound", prices, &choices)?;
        let [own, free] = [0, 1].map(|board| step.light(whole_board(self.lanes.instance, board)));
        step.text = format!(
            "{} takes every job once, so its cost is all prices plus its lanes’ net costs. Each of its lanes could do no \
             better than {}, and the same goes for every other schedule.",
            own.on("A schedule"),
            free.on("by choosing freely"),
        );
        let net_cost = |lane: usize| self.lanes.cost_of_lane(lane) - price_of(&self.lanes.jobs[lane], prices);
        let own_costs: Vec<Decimal> = (0..self.lanes.jobs.len()).map(net_cost).collect();
        let [own_sum, free_sum] = [(&own_costs, 0), (&choices.net_costs, 1)]
            .map(|(costs, board)| net_sum(&mut step, prices, costs, board));
        step.lines = vec![format!("${} = {own_sum} ≥ {free_sum} = {}$", step.cost, choices.bound)];
        Ok(step)
    }

    /// What the bound shows, or else what to do about the prices.
    fn verdict(&self, choices: &Choices<'_>, are_best: bool) -> String {
        let cost = self.lanes.cost();
        let bound = choices.bound;
        let unit = cost_unit(self.lanes.instance);
        let takers = Self::takers(choices);
        let jobs_with = |is_wanted: fn(usize) -> bool| {
            (0..takers.len()).filter(|&job| is_wanted(takers[job])).collect::<Vec<_>>()
        };
        if bound == cost {
            format!(
                "The bound has met the schedule: none costs less than {bound}, so this one is **proved optimal**."
            )
        } else if bound + unit > cost {
            format!(
                "No schedule costs less than {bound}, and every cost is a multiple of {unit}. So none costs less than {cost}, \
                 and this one is **proved optimal**."
            )
        } else if are_best {
            format!(
                "No prices give more than about {bound}, so this schedule is at most {} above the optimum. Either a better \
                 one exists, or prices alone cannot prove this one: then the exact solver splits the problem into cases, \
                 and bounds each.",
                cost - bound
            )
        } else {
            let mut advice = vec![format!("The bound is {} below the schedule.", cost - bound)];
            let [unwanted, contested] = [jobs_with(|takers| takers == 0), jobs_with(|takers| takers > 1)];
            if !unwanted.is_empty() {
                advice.push(format!("No lane takes {}, so try paying more there.", job_numbers(&unwanted)));
            }
            if !contested.is_empty() {
                advice.push(format!(
                    "Several lanes take {}, so try paying less there.",
                    job_numbers(&contested)
                ));
            }
            advice.join(" ")
        }
    }
}

/// Such as `54 − 7 − 4`, with each lane's term lighting it on this board.
fn net_sum(step: &mut Step, prices: &[Decimal], net_costs: &[Decimal], board: usize) -> String {
    let mut terms = vec![prices.iter().copied().sum::<Decimal>().to_string()];
    for (lane, &net_cost) in net_costs.iter().enumerate() {
        let (sign, size) = added(net_cost);
        terms.push(format!("{sign} {}", step.light([Stretch::whole_lane(board, lane)]).on(size)));
    }
    joined(terms, " ")
}

fn job_numbers(jobs: &[usize]) -> String {
    let numbers: Vec<String> = jobs.iter().map(|job| (job + 1).to_string()).collect();
    match jobs {
        [] => "no job".into(),
        [_] => format!("job {}", numbers[0]),
        _ => format!("jobs {}", listed(&numbers, "and")),
    }
}
