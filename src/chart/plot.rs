//! A plot as plain data, with the ticks of its axes. The page draws it with plotters.

use crate::text::words::grouped;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Plot {
    pub title: String,
    pub x: Axis,
    pub y: Axis,
    pub series: Vec<Series>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Axis {
    pub label: String,
    pub scale: Scale,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Scale {
    #[default]
    Linear,
    /// Linear, with ticks at whole numbers only.
    Whole,
    Log,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    /// A line with a dot at each point.
    Marked,
    /// A value holds until the next.
    Steps,
    Dots,
    /// Of this width.
    Bars(f64),
    /// A dashed line, for a bound or a promise.
    Guide,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Series {
    pub name: String,
    pub shape: Shape,
    pub points: Vec<Point>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
    /// The trial whose instance it stands for.
    pub trial: Option<u32>,
}

impl Series {
    pub fn new(name: &str, shape: Shape, points: impl IntoIterator<Item = [f64; 2]>) -> Self {
        Self {
            name: name.into(),
            shape,
            points: points.into_iter().map(|[x, y]| Point { x, y, trial: None }).collect(),
        }
    }
}

/// An axis's ends and ticks, as positions: logarithms on a log scale.
#[derive(Clone, Debug, PartialEq)]
pub struct Extent {
    pub from: f64,
    pub to: f64,
    pub ticks: Vec<(f64, String)>,
}

impl Axis {
    pub fn new(label: &str, scale: Scale) -> Self {
        Self { label: label.into(), scale }
    }

    pub fn position(&self, value: f64) -> f64 {
        if self.scale == Scale::Log { value.log10() } else { value }
    }

    /// With at most about `room` ticks.
    fn extent(&self, values: impl Iterator<Item = f64>, room: f64, is_anchored: bool) -> Extent {
        let positions = values.map(|value| self.position(value)).filter(|position| position.is_finite());
        let (least, most) = positions
            .fold(None, |ends: Option<(f64, f64)>, x| {
                Some(ends.map_or((x, x), |(a, b)| (a.min(x), b.max(x))))
            })
            .unwrap_or((0.0, 1.0));
        let whole = if self.scale == Scale::Linear { 0.0 } else { 1.0 };
        let span =
            if most > least { (most - least).max(most.abs() * 1e-12) } else { (most.abs() / 50.0).max(0.02) }
                .max(whole);
        let (from, to) =
            (least - if is_anchored { 0.0 } else { span / 25.0 }, (least + span).max(most) + span / 25.0);
        let power = 10f64.powf((span / room).log10().floor());
        let step = [1.0, 2.0, 5.0, 10.0]
            .into_iter()
            .map(|digit| digit * power)
            .find(|step| step * room >= span)
            .unwrap_or(span)
            .max(whole);
        let label = |tick: f64| match self.scale {
            Scale::Log => number(10f64.powf(tick)),
            _ if step >= 1.0 => number(tick),
            _ => format!("{tick:.*}", -step.log10().floor() as usize),
        };
        let ticks =
            ((from / step).floor() as i64..=(to / step).floor() as i64).map(|index| index as f64 * step);
        // On a short log scale, the powers of ten alone would be too few.
        let within_decade: &[f64] =
            if self.scale == Scale::Log && span < 2.0 { &[1.0, 2.0, 5.0] } else { &[1.0] };
        let ticks =
            ticks.take(40).flat_map(|tick| within_decade.iter().map(move |digit| tick + digit.log10()));
        let ticks = ticks.filter(|tick| (from..=to).contains(tick));
        Extent { from, to, ticks: ticks.map(|tick| (tick, label(tick))).collect() }
    }
}

impl Plot {
    /// For a drawing of this size, in points.
    pub fn extents(&self, width: f64, height: f64) -> [Extent; 2] {
        let half = |series: &Series| if let Shape::Bars(width) = series.shape { width / 2.0 } else { 0.0 };
        let xs = self.series.iter().flat_map(|series| {
            series.points.iter().flat_map(|point| [point.x - half(series), point.x + half(series)])
        });
        let has_bars = self.series.iter().any(|series| half(series) > 0.0);
        let ys = self
            .series
            .iter()
            .flat_map(|series| &series.points)
            .map(|point| point.y)
            .chain(has_bars.then_some(0.0));
        [
            self.x.extent(xs, (width / 80.0).max(3.0), false),
            self.y.extent(ys, (height / 45.0).max(3.0), has_bars),
        ]
    }
}

/// Whole numbers in full, and others to five significant digits.
pub fn number(value: f64) -> String {
    // A tick of a log scale is whole only to within rounding.
    if value.abs() >= 10_000.0 || (value - value.round()).abs() <= 1e-12 * value.abs() {
        return format!("{}{}", if value < 0.0 { "−" } else { "" }, grouped(value.abs().round()));
    }
    let decimals = (4.0 - value.abs().log10().floor()).clamp(0.0, 12.0) as usize;
    format!("{value:.decimals$}").trim_end_matches('0').trim_end_matches('.').into()
}

/// A number above 0, to three significant digits.
pub fn rough(value: f64) -> String {
    let unit = 10f64.powf(value.log10().floor() - 2.0);
    number((value / unit).round() * unit)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_are_round_and_distinct() {
        let labels = |scale, values: &[f64]| {
            let ticks = Axis::new("", scale).extent(values.iter().copied(), 5.0, false).ticks;
            ticks.into_iter().map(|(_, label)| label).collect::<Vec<_>>().join(" ")
        };
        assert_eq!(labels(Scale::Linear, &[1.0, 1.11]), "1.00 1.05 1.10");
        assert_eq!(labels(Scale::Log, &[30.0, 700.0]), "50 100 200 500");
        assert_eq!(labels(Scale::Log, &[600.0, 8260.0]), "1,000 2,000 5,000");
        assert_eq!(labels(Scale::Whole, &[2.0, 4.0]), "2 3 4");
        assert_eq!(labels(Scale::Log, &[0.0, 0.001, 12.0]), "0.001 0.01 0.1 1 10");
        assert_eq!(
            labels(Scale::Linear, &[27_585_520.0, 27_585_523.0]),
            "27,585,520 27,585,521 27,585,522 27,585,523"
        );
        assert!(!labels(Scale::Linear, &[]).is_empty() && !labels(Scale::Linear, &[1e27]).is_empty());
    }
}
