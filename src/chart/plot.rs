//! A plot as plain data. The page lays out its axes and draws it.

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

impl Axis {
    pub fn new(label: &str, scale: Scale) -> Self {
        Self { label: label.into(), scale }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Scale {
    #[default]
    Linear,
    /// Linear, with ticks at whole numbers only.
    Whole,
    Log,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Series {
    pub name: String,
    pub shape: Shape,
    pub points: Vec<Point>,
}

impl Series {
    /// Of points that stand for no trial.
    pub fn new(name: &str, shape: Shape, points: impl IntoIterator<Item = [f64; 2]>) -> Self {
        let points = points.into_iter().map(|[x, y]| Point { x, y, trial: None }).collect();
        Self { name: name.into(), shape, points }
    }
}

/// How the points of a series are drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    /// A line with a dot at each point.
    Marked,
    /// A value holds until the next.
    Steps,
    Dots,
    /// Bars of this width, in the units of the x axis.
    Bars(f64),
    /// A dashed line, for a bound or a promise.
    Guide,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
    /// The trial whose instance it stands for.
    pub trial: Option<u32>,
}
