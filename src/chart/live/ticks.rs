//! How far the axes of a plot reach, and where their ticks are.

use crate::chart::plot::{Axis, Plot, Scale, Series, Shape};
use crate::text::rounding::number;

/// In points. The labels of the x axis stand side by side, and so need more room than those of the y axis.
const WIDTH_PER_TICK: f64 = 80.0;
const HEIGHT_PER_TICK: f64 = 45.0;
/// However small the drawing, an axis has room for this many ticks, so that its scale can be read.
const LEAST_ROOM: f64 = 3.0;
/// No axis has room for more, so this only ends a list that rounding has made too long.
const MOST_TICKS: usize = 40;
/// An axis reaches past its values by this part of their span, so that no dot is cut off.
const MARGIN_DIVISOR: f64 = 25.0;
/// As a share of the values' size. Floats could not tell the ticks of a shorter span apart.
const LEAST_RELATIVE_SPAN: f64 = 1e-12;
/// Values that are all the same have no span, and get this part of their size as one.
const LONE_VALUE_DIVISOR: f64 = 50.0;
/// The span for such values at or near zero.
const LEAST_LONE_SPAN: f64 = 0.02;
/// On a log scale of fewer decades than this, the powers of ten alone would be too few ticks.
const FEW_DECADES: f64 = 2.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Extents {
    pub x: Extent,
    pub y: Extent,
}

/// An axis's ends and ticks, as positions: logarithms on a log scale.
#[derive(Clone, Debug, PartialEq)]
pub struct Extent {
    pub from: f64,
    pub to: f64,
    pub ticks: Vec<AxisTick>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct AxisTick {
    pub position: f64,
    pub label: String,
}

/// Where an axis begins.
#[derive(Clone, Copy)]
enum Start {
    /// A margin before the least value.
    Padded,
    /// Right at the least value, so that bars stand on the other axis.
    Flush,
}

impl Plot {
    /// For a drawing of this size, in points.
    pub fn extents(&self, width: f64, height: f64) -> Extents {
        let mut xs = Vec::new();
        let mut ys = Vec::new();
        for series in &self.series {
            let reach = half_bar_width(series);
            for point in &series.points {
                xs.extend([point.x - reach, point.x + reach]);
                ys.push(point.y);
            }
        }
        let mut y_start = Start::Padded;
        if self.series.iter().any(|series| half_bar_width(series) > 0.0) {
            ys.push(0.0);
            y_start = Start::Flush;
        }
        Extents {
            x: self.x.extent(&xs, (width / WIDTH_PER_TICK).max(LEAST_ROOM), Start::Padded),
            y: self.y.extent(&ys, (height / HEIGHT_PER_TICK).max(LEAST_ROOM), y_start),
        }
    }
}

fn half_bar_width(series: &Series) -> f64 {
    match series.shape {
        Shape::Bars(width) => width / 2.0,
        _ => 0.0,
    }
}

impl Axis {
    /// Where a value lies along the axis.
    pub fn position(&self, value: f64) -> f64 {
        match self.scale {
            Scale::Linear | Scale::Whole => value,
            Scale::Log => value.log10(),
        }
    }

    /// With at most about `room` ticks.
    fn extent(&self, values: &[f64], room: f64, start: Start) -> Extent {
        let positions =
            values.iter().map(|&value| self.position(value)).filter(|position| position.is_finite());
        let least = positions.clone().reduce(f64::min).unwrap_or(0.0);
        let most = positions.reduce(f64::max).unwrap_or(1.0);
        let span = span_between(least, most).max(self.least_step());
        let margin = span / MARGIN_DIVISOR;
        let from = match start {
            Start::Padded => least - margin,
            Start::Flush => least,
        };
        let to = (least + span).max(most) + margin;

        let step = round_step(span, room).max(self.least_step());
        let multipliers: &[f64] =
            if self.scale == Scale::Log && span < FEW_DECADES { &[1.0, 2.0, 5.0] } else { &[1.0] };
        let first = (from / step).floor() as i64;
        let last = (to / step).floor() as i64;
        let mut ticks = Vec::new();
        for index in (first..=last).take(MOST_TICKS) {
            for multiplier in multipliers {
                let position = index as f64 * step + multiplier.log10();
                if (from..=to).contains(&position) {
                    ticks.push(AxisTick { position, label: self.tick_label(position, step) });
                }
            }
        }
        Extent { from, to, ticks }
    }

    /// Whole numbers and powers of ten lie one position apart.
    fn least_step(&self) -> f64 {
        match self.scale {
            Scale::Linear => 0.0,
            Scale::Whole | Scale::Log => 1.0,
        }
    }

    fn tick_label(&self, position: f64, step: f64) -> String {
        if self.scale == Scale::Log {
            number(10f64.powf(position))
        } else if step >= 1.0 {
            number(position)
        } else {
            let decimals = -step.log10().floor() as usize;
            format!("{position:.decimals$}")
        }
    }
}

/// Never zero.
fn span_between(least: f64, most: f64) -> f64 {
    if most > least {
        (most - least).max(most.abs() * LEAST_RELATIVE_SPAN)
    } else {
        (most.abs() / LONE_VALUE_DIVISOR).max(LEAST_LONE_SPAN)
    }
}

/// The least of …, 0.5, 1, 2, 5, 10, … with which `room` steps cover the span.
fn round_step(span: f64, room: f64) -> f64 {
    let power = 10f64.powf((span / room).log10().floor());
    let steps = [1.0, 2.0, 5.0, 10.0].map(|multiplier| multiplier * power);
    steps.into_iter().find(|step| step * room >= span).unwrap_or(span)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::words::joined;

    fn labels(scale: Scale, values: &[f64]) -> String {
        let extent = Axis::new("", scale).extent(values, 5.0, Start::Padded);
        joined(extent.ticks.iter().map(|tick| &tick.label), " ")
    }

    #[test]
    fn ticks_are_round_and_distinct() {
        assert_eq!(labels(Scale::Linear, &[1.0, 1.11]), "1.00 1.05 1.10");
        assert_eq!(labels(Scale::Log, &[30.0, 700.0]), "50 100 200 500");
        assert_eq!(labels(Scale::Log, &[600.0, 8260.0]), "1,000 2,000 5,000");
        assert_eq!(labels(Scale::Whole, &[2.0, 4.0]), "2 3 4");
        assert_eq!(labels(Scale::Log, &[0.0, 0.001, 12.0]), "0.001 0.01 0.1 1 10");
        assert_eq!(
            labels(Scale::Linear, &[27_585_520.0, 27_585_523.0]),
            "27,585,520 27,585,521 27,585,522 27,585,523"
        );
        assert!(!labels(Scale::Linear, &[]).is_empty());
        assert!(!labels(Scale::Linear, &[1e27]).is_empty());
    }
}
