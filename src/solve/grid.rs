//! The grid on which the FPTAS trims its states.

/// A geometric grid on machine loads, with ratio r = 1 + ε′/2N for N jobs and dummies.
///
/// Keeping the cheapest state of each cell loses little. By induction, after k jobs some kept state
/// has loads and cost at most rᵏ times those of the optimal path: it makes the optimal path's next
/// move, and the state kept in its stead costs no more and has loads at most r times as large.
/// In the end r^N ≤ e^(ε′/2) ≤ 1 + 0.65·ε′ for ε′ ≤ 1, which leaves room for rounding in the logarithm.
#[derive(Clone, Copy)]
pub struct Grid {
    /// Up to here a cell is too narrow for two whole numbers.
    exact_up_to: f64,
    log_ratio: f64,
}

impl Grid {
    /// `jobs` counts the dummies too.
    pub fn new(inner_epsilon: f64, jobs: usize) -> Self {
        let step = inner_epsilon / (2.0 * jobs as f64);
        Self { exact_up_to: (1.0 / step).floor(), log_ratio: libm::log1p(step) }
    }

    pub fn ratio(&self) -> f64 {
        libm::exp(self.log_ratio)
    }

    pub fn cell(&self, load: u32) -> u32 {
        if f64::from(load) <= self.exact_up_to {
            return load;
        }
        // Unlike the standard library, `libm` gives the same logarithm on every platform.
        let cells_beyond = libm::log(f64::from(load) / self.exact_up_to) / self.log_ratio;
        (self.exact_up_to + 1.0 + cells_beyond) as u32
    }
}
