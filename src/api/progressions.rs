//! Progressions and interchanges for programs. Unlike those in `analysis`, each holds all that it needs, so
//! it cannot be applied to the wrong schedule.

use crate::analysis::{interchange, progression};
use crate::error::{Error, ErrorKind};
use crate::model::{LoopId, Schedule, Timeline};
use crate::numeric::Decimal;

/// P(ℓ): the chain of loops that start at S, S + m, S + 2m, …, up to the first idle slot (Definition 3.1).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Progression {
    loops: Vec<LoopId>,
    weight: Decimal,
}

impl Progression {
    /// In the order of their starts.
    pub fn loops(&self) -> &[LoopId] {
        &self.loops
    }

    /// W(P): the weight of the jobs whose last loop is in it.
    pub fn weight(&self) -> Decimal {
        self.weight
    }
}

/// Two progressions of one schedule that trade places (Definition 3.3).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Interchange {
    schedule: Schedule,
    moves: interchange::Interchange,
}

impl Interchange {
    /// δ: by how much the one moves later, and the other earlier.
    pub fn delta(&self) -> u64 {
        self.moves.delta()
    }

    /// δ·(W₁ − W₂): what it adds to the objective.
    pub fn change(&self) -> Decimal {
        self.moves.change()
    }

    /// The schedule after it. An interchange can be [`Infeasible`](ErrorKind::Infeasible).
    pub fn apply(&self) -> Result<Schedule, Error> {
        Ok(self.moves.apply(&self.schedule)?)
    }
}

/// Progressions exist where every step takes one time unit. Elsewhere these fail as
/// [`Unsupported`](ErrorKind::Unsupported).
///
/// ```
/// use loopshop::{ErrorKind, Instance, LoopId, Schedule};
///
/// let shop = Instance::from_link("#m=3&L=2,2,2,3,4&w=2,1,1,3,4")?.value;
/// let starts = vec![vec![2, 9], vec![3, 6], vec![4, 7], vec![1, 5, 10], vec![0, 8, 11, 14]];
/// let mine = Schedule::from_starts(&shop, starts)?;
/// assert_eq!(mine.objective().to_string(), "150");
///
/// let progression = mine.progression(LoopId::new(3, 0))?;
/// assert_eq!((progression.loops().len(), progression.weight().to_string()), (4, "4".into()));
///
/// let interchange = mine.interchange(LoopId::new(2, 0), LoopId::new(4, 1))?;
/// assert_eq!(interchange.delta(), 4);
/// assert_eq!(interchange.apply()?.objective(), mine.objective() + interchange.change());
///
/// let error = mine.interchange(LoopId::new(0, 0), LoopId::new(1, 1))?.apply().unwrap_err();
/// assert_eq!((error.kind(), error.place().job), (ErrorKind::Infeasible, Some(0)));
/// # Ok::<(), loopshop::Error>(())
/// ```
impl Schedule {
    /// The progression that a loop initiates.
    pub fn progression(&self, first: LoopId) -> Result<Progression, Error> {
        let timeline = self.timeline_with(&[first])?;
        let found = progression::Progression::of(&timeline, first);
        Ok(Progression { loops: found.loops(&timeline).collect(), weight: found.weight })
    }

    /// The interchange of two loops' progressions, in either order. Fails if one lies in the other.
    pub fn interchange(&self, a: LoopId, b: LoopId) -> Result<Interchange, Error> {
        let nested = || {
            Error::invalid(format!("{a} and {b} lie in one progression, so there is nothing to interchange"))
        };
        let moves =
            interchange::Interchange::between(&self.timeline_with(&[a, b])?, a, b).ok_or_else(nested)?;
        Ok(Interchange { schedule: self.clone(), moves })
    }

    fn timeline_with(&self, loops: &[LoopId]) -> Result<Timeline, Error> {
        if !self.instance().is_unit() {
            return Err(Error::new(
                ErrorKind::Unsupported,
                "progressions rest on every step taking one time unit",
            ));
        }
        if let Some(id) = loops.iter().find(|id| !id.is_in(self.instance())) {
            return Err(Error::invalid(format!("there is no {id}")).about_loop(id.job(), Some(id.index())));
        }
        Ok(Timeline::new(self.clone()))
    }
}
