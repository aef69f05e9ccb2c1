//! Practice sheets. A seed gives four exercises, and each is drawn again until it has a solution worth finding.

mod beat;
mod evaluate;
mod improve;
mod rule;

use super::Verdict;
use crate::error::Error;
use crate::format::link::{CRC_32, Fields};
use crate::instances::generator::Generator;
use crate::model::{Instance, Schedule, Timeline};
use crate::numeric::Random;
use crate::scene::Scene;
use crate::text::number;
use crate::text::words::{joined, sentence, shortened};

/// Returns `None` for a draw that makes no good exercise.
type Draw = fn(&mut Random) -> Option<Box<dyn Exercise>>;

/// Their order is part of a sheet's link.
const KINDS: [Draw; 4] = [evaluate::draw, rule::draw, improve::draw, beat::draw];

/// Its texts are in the lessons' markup.
pub trait Exercise: Send + Sync {
    fn title(&self) -> String;
    fn prompt(&self) -> String;
    /// The answer's label.
    fn asks_for(&self) -> &'static str;
    fn instance(&self) -> &Instance;
    /// The chart that goes with an answer so far, if there is one.
    fn scene(&self, answer: &str) -> Option<Scene>;
    /// An error is an answer that cannot be read.
    fn judge(&self, answer: &str) -> Result<Verdict, Error>;
    /// One right answer, and how it comes about.
    fn solution(&self) -> (String, String);
    /// Whether a click on the chart's loops makes the answer.
    fn is_picked(&self) -> bool {
        false
    }

    fn check(&self, answer: &str) -> Verdict {
        self.judge(answer).unwrap_or_else(|error| Verdict::Wrong(sentence(error).replace(['$', '*'], "")))
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sheet {
    pub seed: u32,
    /// If there is one, it goes into the seed, so that each student has their own sheet.
    pub student: Option<String>,
    pub answers: [String; KINDS.len()],
}

impl Sheet {
    pub fn exercises(&self) -> Vec<Box<dyn Exercise>> {
        let name =
            self.student.as_deref().unwrap_or_default().split_whitespace().collect::<String>().to_lowercase();
        let seed = u64::from(CRC_32.checksum(name.as_bytes())) << 32 | u64::from(self.seed);
        let drawn = KINDS.iter().zip(0..).filter_map(|(draw, part)| {
            let mut random = Random::part(seed, part);
            std::iter::repeat_with(|| draw(&mut random)).flatten().next()
        });
        drawn.collect()
    }

    pub fn fields(&self) -> Fields {
        let mut fields = Fields::default();
        self.student.iter().for_each(|student| fields.set("student", student));
        for (answer, number) in self.answers.iter().zip(1..).filter(|(answer, _)| !answer.is_empty()) {
            fields.set(&format!("a{number}"), answer);
        }
        fields.set("sheet", self.seed);
        fields
    }

    pub fn read(fields: &mut Fields) -> Result<Self, Error> {
        let seed = fields.read("sheet", number::seed)?.unwrap_or(1);
        let mut text = |key: &str| fields.read(key, |text| Ok(shortened(text, 300))).ok().flatten();
        Ok(Self {
            seed,
            student: text("student"),
            answers: std::array::from_fn(|index| text(&format!("a{}", index + 1)).unwrap_or_default()),
        })
    }
}

fn small_instance(random: &mut Random, most_loops: u32) -> Option<Instance> {
    let generator = Generator { machines: 2..=3, jobs: 4..=4, loops: 1..=most_loops, weights: 1..=9 };
    generator.draw(random).ok().filter(|instance| (7..=10).contains(&instance.total_loops()))
}

fn shuffled(random: &mut Random, instance: &Instance) -> Option<Timeline> {
    let mut sequence: Vec<usize> = instance
        .jobs()
        .iter()
        .enumerate()
        .flat_map(|(index, job)| vec![index; job.loops() as usize])
        .collect();
    (1..sequence.len()).for_each(|place| sequence.swap(place, random.index(place + 1)));
    let timeline = Timeline::new(Schedule::from_sequence(instance, &sequence).ok()?);
    (timeline.makespan() <= 16).then_some(timeline)
}

/// An exercise's jobs have one digit each, so an answer may run them together.
fn spaced(answer: &str) -> String {
    answer.chars().flat_map(|sign| [Some(sign), sign.is_ascii_digit().then_some(' ')]).flatten().collect()
}

fn sequence_of(schedule: &Schedule) -> String {
    joined(Timeline::new(schedule.clone()).sequence().iter().map(|job| job + 1), " ")
}

fn showing(schedule: &Schedule) -> Scene {
    Scene::new(schedule.instance().clone()).with_hand(schedule.clone())
}
