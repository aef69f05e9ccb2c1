//! The instance as a mixed-integer program in the LP file format, whose optimum is the least Σ wⱼCⱼ.

mod arc_flow;
mod disjunctive;
mod program;
mod windows;

use super::format::{Content, Format};
use crate::error::{Error, ErrorKind};
use crate::model::Instance;

pub const FORMAT: Format = Format {
    name: "lp",
    content: Content::Instance,
    title: "LP model",
    file: "instance.lp",
    media_type: "text/plain",
    write: |subject| write(&subject.scene.instance),
    caveat: |instance| if instance.is_unit() { None } else { disjunctive::caveat(instance) },
};

fn write(instance: &Instance) -> Result<String, Error> {
    if instance.is_random() {
        return Err(Error::new(ErrorKind::Unsupported, "an instance with random rework has no LP model"));
    }
    let program =
        if instance.is_unit() { arc_flow::program(instance)? } else { disjunctive::program(instance)? };
    Ok(program.to_lp(instance))
}
