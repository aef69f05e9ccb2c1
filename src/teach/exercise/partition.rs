//! The exercise "PARTITION and its threshold" (Theorem 5.2).

use super::blank::Choice;
use super::drawing::{PlainJob, are_distinct, first_good, instance_of, shuffle};
use super::question::{Closed, Question};
use super::size::Size;
use super::slip;
use super::worked::{Given, Worked};
use crate::numeric::Random;
use crate::text::words::joined;

pub const TITLE: &str = "PARTITION and its threshold";

/// One for each group.
const MACHINES: i64 = 2;

const YES: Choice = Choice { key: "yes", text: "Yes." };
const NO: Choice = Choice { key: "no", text: "No." };

struct Shape {
    count: usize,
    largest: i64,
}

/// A no takes trying every split, of which six numbers have 32.
fn shape(size: Size) -> Shape {
    match size {
        Size::Small => Shape { count: 4, largest: 12 },
        Size::Medium => Shape { count: 5, largest: 14 },
        Size::Large => Shape { count: 6, largest: 18 },
    }
}

pub fn draw(random: &mut Random, size: Size) -> Worked {
    let wants_even = random.index(2) == 0;
    first_good(|| {
        let case = Case::draw(random, &shape(size))?;
        if case.is_even() == wants_even { case.exercise() } else { None }
    })
}

struct Case {
    numbers: Vec<i64>,
    half: i64,
    squares: i64,
    /// The larger group of a split that is as even as can be, with a bit for each number.
    best_group: u32,
}

fn members(numbers: &[i64], group: u32) -> impl Iterator<Item = i64> {
    (0..).zip(numbers).filter(move |(index, _)| group & (1 << index) != 0).map(|(_, &number)| number)
}

impl Case {
    /// An odd sum, or a number of half the sum or more, would answer the question at a glance.
    fn draw(random: &mut Random, shape: &Shape) -> Option<Self> {
        let mut numbers: Vec<i64> = (1..=shape.largest).collect();
        shuffle(random, &mut numbers);
        numbers.truncate(shape.count);
        let sum: i64 = numbers.iter().sum();
        let half = sum / 2;
        let squares = numbers.iter().map(|number| number * number).sum();
        if sum % 2 != 0 || numbers.iter().any(|&number| number >= half) {
            return None;
        }
        let loads = (0..1 << numbers.len()).map(|group| (members(&numbers, group).sum::<i64>(), group));
        let (_, best_group) = loads.filter(|&(load, _)| load >= half).min()?;
        let case = Self { numbers, half, squares, best_group };
        let threshold = case.threshold();
        are_distinct(&[threshold, threshold - half, threshold - squares, case.with_whole_sum()])
            .then_some(case)
    }

    /// With so many loops in lane 1, and the others in lane 2 (Lemma 4.2).
    fn cost(&self, x: i64) -> i64 {
        let y = 2 * self.half - x;
        x * x + y * y + y + self.squares
    }

    fn threshold(&self) -> i64 {
        self.cost(self.half)
    }

    /// The threshold of a student who gives each lane the whole sum.
    fn with_whole_sum(&self) -> i64 {
        let sum = 2 * self.half;
        2 * sum * sum + sum + self.squares
    }

    fn best_load(&self) -> i64 {
        members(&self.numbers, self.best_group).sum()
    }

    fn is_even(&self) -> bool {
        self.best_load() == self.half
    }

    fn exercise(&self) -> Option<Worked> {
        let jobs: Vec<PlainJob> =
            self.numbers.iter().map(|&loops| PlainJob { loops, weight: loops }).collect();
        let prompt = format!(
            "PARTITION asks whether the numbers **{}** can be split into two groups of equal sum. Each \
             becomes a job with $w = L$, in a shop with two machines. The threshold is what an even split \
             would cost.",
            joined(&self.numbers, ", ")
        );
        Some(Worked {
            title: TITLE,
            instance: instance_of(MACHINES, &jobs)?,
            given: Given::Nothing,
            closed: Closed::new(prompt, vec![self.ask_threshold(), self.ask_optimum(), self.ask_answer()]),
        })
    }

    fn ask_threshold(&self) -> Question {
        let Self { half, squares, .. } = *self;
        let threshold = self.threshold();
        Question::number("What is the threshold?", threshold)
            .slip(threshold - half, slip::NO_LATE_OPENING, "Add $y$ for the late opening of lane 2.")
            .slip(threshold - squares, slip::NO_SQUARES, "Add $Σ L^2$, the parts that stick out.")
            .slip(self.with_whole_sum(), slip::WHOLE_SUM, "Each lane holds **half** of the sum.")
            .hint("Put $x = y$, half of the sum, into $x^2 + y^2 + y + Σ L^2$.")
            .why(format!(
                "With $x = y = {half}$, the threshold is \
                 $x^2 + y^2 + y + Σ L^2 = 2·{half}^2 + {half} + {squares} = {threshold}$."
            ))
    }

    fn ask_optimum(&self) -> Question {
        let squares = self.squares;
        let x = self.best_load();
        let y = 2 * self.half - x;
        let optimum = self.cost(x);
        let group = |group: u32| joined(members(&self.numbers, group), " + ");
        Question::number("What does an optimal schedule cost?", optimum)
            .slip(
                self.threshold(),
                slip::FALSE_SPLIT,
                "That is the threshold. Is there a split that meets it?",
            )
            .slip(self.cost(y), slip::LANES_SWAPPED, "Lane 2 opens late, so it should get the smaller group.")
            .slip(self.cost(x + 1), slip::MISSED_SPLIT, "The numbers can be split more evenly than that.")
            .slip(optimum - y, slip::NO_LATE_OPENING, "Add $y$ for the late opening of lane 2.")
            .slip(optimum - squares, slip::NO_SQUARES, "Add $Σ L^2$, the parts that stick out.")
            .hint(
                "Split the numbers as evenly as you can, and put the groups’ sums into \
                 $x^2 + y^2 + y + Σ L^2$.",
            )
            .why(format!(
                "The best split has $x = {} = {x}$ and $y = {} = {y}$, so the optimum is \
                 ${x}^2 + {y}^2 + {y} + {squares} = {optimum}$.",
                group(self.best_group),
                group(!self.best_group),
            ))
    }

    fn ask_answer(&self) -> Question {
        let label = "Can the numbers be split evenly?";
        if self.is_even() {
            let fault = slip::MISSED_SPLIT.advising("Look again for a group with half of the sum.");
            Question::choice(label, vec![(YES, None), (NO, Some(fault))])
                .why("The optimum meets the threshold, so the answer is yes.")
        } else {
            let fault =
                slip::FALSE_SPLIT.advising("An even sum is not enough. Which group would have half of it?");
            Question::choice(label, vec![(YES, Some(fault)), (NO, None)])
                .why("The optimum is above the threshold, so the answer is no.")
        }
    }
}
