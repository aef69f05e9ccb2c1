//! The layers that are still to be searched. There is just one, until its next would not fit in memory. Then it is
//! halved, and one half waits until all that follows from the other is done.

use super::expansion::Expansion;
use super::jobs::Jobs;
use super::layer::Layer;
use super::outlook::Outlook;
use crate::solve::run::{MEMORY_BUDGET, Run, Stopped};
use crate::solve::timed::blend::{Blend, Scope};
use crate::solve::timed::incumbent::Incumbent;
use crate::solve::timed::prices::Certificate;
use crate::solve::timed::shop::{Cost, Shop};

/// The layers may take this many bytes.
const MOST_BYTES: usize = MEMORY_BUDGET / 2;
/// Making a layer may take this part of what is left. The rest is for the layers that follow from it.
const ROOM_DIVISOR: usize = 2;
/// It always gets this part of the whole, so that a full stack still moves on.
const LEAST_ROOM_DIVISOR: usize = 512;

pub struct Branching<'a> {
    jobs: Jobs<'a>,
    blends: Vec<Blend>,
    /// The last is searched next.
    layers: Vec<Layer>,
    most_bytes: usize,
}

impl<'a> Branching<'a> {
    /// There is none if the shop has too many loops.
    pub fn new(shop: &'a Shop) -> Option<Self> {
        Self::within(shop, MOST_BYTES)
    }

    pub fn within(shop: &'a Shop, most_bytes: usize) -> Option<Self> {
        let jobs = Jobs::new(shop)?;
        let layers = vec![Layer::first(&jobs)];
        Some(Self { jobs, blends: Blend::all(shop, Scope::EveryState).collect(), layers, most_bytes })
    }

    /// Searches one layer.
    pub fn take_turn(
        &mut self,
        certificate: Option<&Certificate>,
        incumbent: &mut Incumbent<'_>,
        run: &mut Run<'_>,
    ) -> Result<(), Stopped> {
        let taken: usize = self.layers.iter().map(Layer::bytes).sum();
        let Some(layer) = self.layers.pop() else { return Ok(()) };
        let share =
            (self.most_bytes.saturating_sub(taken) / ROOM_DIVISOR).max(self.most_bytes / LEAST_ROOM_DIVISOR);
        // A single state cannot be halved, and its next layer is small.
        let room = if layer.state_count == 1 { usize::MAX } else { share };
        let outlook = Outlook::new(&self.jobs, &self.blends, certificate);
        match Expansion::new(&self.jobs, outlook, &layer, incumbent.cost).next_layer(room, run)? {
            None => self.layers.extend(layer.halved()),
            Some(next) if next.format.depth < self.jobs.shop.loop_count() => {
                run.states += next.state_count as u64;
                self.layers.push(next);
            }
            Some(last) => {
                for record in last.records() {
                    let sequence: Vec<usize> = record.path().iter().map(|&job| job.into()).collect();
                    incumbent.offer(&sequence, run);
                }
            }
        }
        // A better schedule goes through one of the layers, or another that is as good does.
        self.layers.retain(|layer| layer.least_bound < incumbent.cost);
        incumbent
            .raise_bound(self.layers.iter().map(|layer| layer.least_bound).min().unwrap_or(Cost::MAX), run);
        Ok(())
    }
}
