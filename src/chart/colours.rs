//! The colour of each job. It is worked out once for an instance, not for each drawing.

use super::colouring::Colouring;
use super::figure::Ink;
use super::palette;
use super::scale::Scale;
use super::view::MANY_JOBS;
use crate::model::Instance;

#[derive(Clone, Debug, PartialEq)]
pub struct Colours {
    pub colouring: Colouring,
    /// It is there if colour shows an amount.
    pub(super) scale: Option<Scale>,
    inks: Vec<Ink>,
}

impl Colours {
    /// `keys` pick the colours that tell jobs apart. A job without a key goes by its index.
    ///
    /// Unless the user has chosen, many jobs are shaded by w/L, or by their loops if that is the same for all.
    pub fn new(instance: &Instance, keys: &[u32], chosen: Option<Colouring>) -> Self {
        let by = |colouring: Colouring| Self::by(colouring, instance, keys);
        match chosen {
            Some(colouring) => by(colouring),
            None if instance.jobs().len() < MANY_JOBS => by(Colouring::Job),
            None => {
                let mut shaded = [Colouring::Ratio, Colouring::Loops].into_iter().map(by);
                shaded.find(Self::tells_jobs_apart).unwrap_or_else(|| by(Colouring::Job))
            }
        }
    }

    fn by(colouring: Colouring, instance: &Instance, keys: &[u32]) -> Self {
        let Some(amounts) = colouring.amounts(instance) else {
            let key = |job: usize| keys.get(job).copied().unwrap_or(job as u32);
            let inks = (0..instance.jobs().len()).map(|job| Ink::Job(palette::index(key(job)))).collect();
            return Self { colouring, scale: None, inks };
        };
        let scale = Scale::of(&amounts);
        let inks = amounts.iter().map(|&amount| scale.ink_of(amount)).collect();
        Self { colouring, scale: Some(scale), inks }
    }

    fn tells_jobs_apart(&self) -> bool {
        self.inks.iter().any(|&ink| ink != self.inks[0])
    }

    /// A schedule may outlast its last job for a moment, which then gets the palette's first colour.
    pub fn ink_of(&self, job: usize) -> Ink {
        self.inks.get(job).copied().unwrap_or(Ink::Job(0))
    }
}
