//! Puts the parts together. They take turns, and the one that is furthest behind its share of the work goes next.
//!
//! Effort is shared out by counted work, never by the clock.

use super::anneal::Annealing;
use super::beam::Race;
use super::blend::{self, Blend, Scope};
use super::branch::Branching;
use super::incumbent::Incumbent;
use super::prices::Ascent;
use super::shop::Shop;
use crate::error::Error;
use crate::model::Schedule;
use crate::solve::dispatch::Rule;
use crate::solve::found::Found;
use crate::solve::run::{Run, Stopped};

/// With more loops, the tables of the beam and of annealing would pass the memory budget.
const MOST_LOOPS_TO_IMPROVE: usize = 200_000;
/// With more, a proof is unlikely, and branching only raises the bound a little.
const MOST_LOOPS_TO_PROVE: usize = 40;
/// Branching is much quicker with a good schedule and good prices, so until this much work is done, it has no more
/// than their share.
const WARM_UP_WORK: u64 = 150_000_000;

// The parts' shares of the work, against each other.
/// Of the beam and annealing, the one that found the incumbent.
const LEADER_SHARE: f64 = 5.0;
const FOLLOWER_SHARE: f64 = 2.0;
const ASCENT_SHARE: f64 = 2.0;
const PROOF_SHARE: f64 = 80.0;
const BRANCHING_SHARE: f64 = 2.0;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    Branching,
    Race,
    Annealing,
    Ascent,
}

impl Part {
    const ALL: [Self; 4] = [Self::Branching, Self::Race, Self::Annealing, Self::Ascent];
}

pub fn run(run: &mut Run<'_>) -> Result<Found, Error> {
    let instance = run.instance;
    let shop = Shop::new(instance);
    let mut incumbent = Incumbent::new(&shop, &Rule::Wlrl.sequence(instance), run);
    incumbent.raise_bound(blend::without_waiting(&shop), run);
    // Whether or not the run is stopped, the incumbent has all that was found.
    _ = close_gap(&shop, &mut incumbent, run);
    let schedule = Schedule::from_sequence(instance, &incumbent.sequence)?;
    Ok(if incumbent.is_optimal() {
        Found::optimal(schedule)
    } else {
        Found::cut_short(schedule, run.lower_bound)
    })
}

/// Returns once the incumbent is proved optimal, or no part has anything left to try.
fn close_gap<'a>(shop: &'a Shop, incumbent: &mut Incumbent<'a>, run: &mut Run<'_>) -> Result<(), Stopped> {
    for rule in [Rule::WlrlWait, Rule::Lrl, Rule::Mrl] {
        incumbent.offer(&rule.sequence(run.instance), run);
        run.spend(shop.operation_count())?;
    }
    let earliest = blend::first_arrivals(shop);
    for blend in Blend::all(shop, Scope::FirstState) {
        incumbent.raise_bound(blend.first_bound(shop, &earliest), run);
        run.spend(blend.work(shop))?;
    }

    let mut search = Search::new(shop, incumbent);
    while !incumbent.is_optimal()
        && let Some(part) = search.next_part()
    {
        search.give_turn(part, incumbent, run)?;
    }
    Ok(())
}

struct Search<'a> {
    shop: &'a Shop,
    /// There is none if the shop has too many loops for it.
    branching: Option<Branching<'a>>,
    race: Race<'a>,
    annealing: Annealing<'a>,
    ascent: Ascent<'a>,
    leader: Part,
    /// For each part, the work that it has had, over its share at the time.
    served: [f64; Part::ALL.len()],
}

impl<'a> Search<'a> {
    fn new(shop: &'a Shop, incumbent: &Incumbent<'_>) -> Self {
        Self {
            shop,
            branching: Branching::new(shop),
            race: Race::new(shop),
            annealing: Annealing::new(shop),
            ascent: Ascent::new(shop, &incumbent.sequence),
            leader: Part::Race,
            served: [0.0; Part::ALL.len()],
        }
    }

    fn next_part(&self) -> Option<Part> {
        let can_work = |part: &Part| match part {
            Part::Branching => self.branching.is_some(),
            Part::Race | Part::Annealing => self.shop.loop_count() <= MOST_LOOPS_TO_IMPROVE,
            Part::Ascent => !self.ascent.has_ended(),
        };
        let served = |part: &Part| self.served[*part as usize];
        Part::ALL.into_iter().filter(can_work).min_by(|a, b| served(a).total_cmp(&served(b)))
    }

    fn give_turn(
        &mut self,
        part: Part,
        incumbent: &mut Incumbent<'_>,
        run: &mut Run<'_>,
    ) -> Result<(), Stopped> {
        let began = run.spent();
        let cost = incumbent.cost;
        match part {
            Part::Race => self.race.take_turn(incumbent, run)?,
            Part::Annealing => self.annealing.take_turn(incumbent, run)?,
            Part::Ascent => self.ascent.take_turn(incumbent, run)?,
            Part::Branching => {
                if let Some(branching) = &mut self.branching {
                    branching.take_turn(self.ascent.certificate(), incumbent, run)?;
                }
            }
        }
        if incumbent.cost < cost && part != Part::Branching {
            self.leader = part;
        }
        self.served[part as usize] += (run.spent() - began + 1) as f64 / self.share(part, began);
        Ok(())
    }

    fn share(&self, part: Part, spent: u64) -> f64 {
        match part {
            Part::Branching if self.shop.loop_count() <= MOST_LOOPS_TO_PROVE && spent > WARM_UP_WORK => {
                PROOF_SHARE
            }
            Part::Branching => BRANCHING_SHARE,
            Part::Ascent => ASCENT_SHARE,
            Part::Race | Part::Annealing if part == self.leader => LEADER_SHARE,
            Part::Race | Part::Annealing => FOLLOWER_SHARE,
        }
    }
}
