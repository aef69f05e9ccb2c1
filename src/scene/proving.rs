//! The proof that a scene runs, and the step at which it stands.

use super::definition::Scene;
use super::panel::Panel;
use crate::error::{Error, ErrorKind};
use crate::model::Schedule;
use crate::numeric::Decimal;
use crate::proof::{Given, Proof, Step};
use crate::text::number;
use crate::text::words::{grouped, quoted};

/// Far above what any job can cost in an instance that a proof can draw.
const HIGHEST_PRICE: Decimal = Decimal::whole(1_000_000_000_000_000);

impl Scene {
    pub fn proof(&self) -> Option<Proof> {
        if let Panel::Proof(proof) = self.panel { Some(proof) } else { None }
    }

    /// `schedule` is that of the shown source.
    pub fn run_proof(&self, proof: Proof, schedule: &Schedule) -> Result<Vec<Step>, Error> {
        if self.instance.is_random() {
            return Err(Error::new(
                ErrorKind::Unsupported,
                "the paper’s proofs rest on a fixed number of loops",
            ));
        }
        proof.run(Given { schedule, options: &self.options })
    }

    /// Of these steps, the one that is shown, or that of the user's own prices.
    pub fn current_step(&self, steps: &[Step], schedule: &Schedule) -> Result<Step, Error> {
        let step = usize::try_from(self.step).ok().and_then(|index| steps.get(index)).or(steps.last());
        let step = step.ok_or_else(|| Error::invalid("the proof has no step"))?;
        match &self.prices {
            Some(prices) if prices.len() == schedule.instance().jobs().len() => {
                Proof::at_prices(schedule, prices, step.picture.horizon)
            }
            _ => Ok(step.clone()),
        }
    }
}

pub fn read_price(text: &str) -> Result<Decimal, Error> {
    let price = number::decimal(text, "a price")?.value;
    if (Decimal::ZERO..=HIGHEST_PRICE).contains(&price) {
        return Ok(price);
    }
    Err(Error::invalid(format!("a price must be from 0 to {}, not {}", grouped(HIGHEST_PRICE), quoted(text))))
}
