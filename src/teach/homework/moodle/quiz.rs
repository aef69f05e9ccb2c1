//! A whole file: a category for each kind, with its variants.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::question::Body;
use crate::chart::svg::escaped;
use crate::error::Error;
use crate::format::link::CRC_32;
use crate::model::limits;
use crate::numeric::Random;
use crate::teach::exercise::{Kind, Size};

/// For each kind. Every kind has many times as many different ones.
pub const MOST_VARIANTS: u32 = 200;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Quiz {
    pub kinds: Vec<Kind>,
    pub size: Size,
    /// How many of each kind.
    pub variants: u32,
    pub seed: u32,
}

impl Quiz {
    /// A kind's first variants are the same whatever their number, and whichever other kinds there are.
    pub fn moodle_xml(&self) -> Result<String, Error> {
        if self.kinds.is_empty() || self.variants == 0 {
            return Err(Error::invalid("choose at least one kind of exercise, and at least one variant"));
        }
        limits::check(self.variants as usize, MOST_VARIANTS as usize, "variants")?;
        let mut xml = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n");
        for kind in Kind::ALL.into_iter().filter(|kind| self.kinds.contains(kind)) {
            self.write_category(kind, &mut xml);
        }
        Ok(xml + "</quiz>\n")
    }

    fn write_category(&self, kind: Kind, xml: &mut String) {
        let title = kind.about().title;
        let path = escaped(&format!("$course$/Loopshop/{title} ({})", self.size.name()));
        *xml += &format!("<question type=\"category\"><category><text>{path}</text></category></question>\n");

        let mut random = Random::part(self.seed.into(), CRC_32.checksum(kind.name().as_bytes()).into());
        let mut written = BTreeSet::new();
        while written.len() < self.variants as usize {
            let body = Body::of(&*kind.draw(self.size, &mut random));
            if !written.contains(&body) {
                // Moodle sorts by name, so the numbers have one length.
                *xml += &body.named(&format!("{} {}-{:03}", kind.name(), self.seed, written.len() + 1));
                written.insert(body);
            }
        }
    }
}
