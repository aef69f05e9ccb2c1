//! How a chart's height is shared out. The rows' share depends on neither the width, the zoom nor what is
//! selected, so bars never move under the pointer.

use super::view::View;

/// Room above the rows, for what names a progression, a job or the cursor's time.
pub const TOP_MARGIN: f64 = 22.0;
/// Room under the rows, for the labels of the time axis.
pub const AXIS: f64 = 22.0;
/// Room under those, for the completions' marks and two lines of their times.
pub const COMPLETIONS: f64 = 40.0;
/// Rows that do not fit at this height are squeezed, and spread out again as the user zooms in.
pub const READABLE_ROW: f64 = 14.0;

/// The rows share this height, as long as each stays between readable and tallest.
const USUAL_ROWS: f64 = 250.0;
/// However many rows there are, the chart stays on one screen.
const MOST_ROWS: f64 = 420.0;
/// However little room there is, the rows get this much.
const LEAST_ROWS: f64 = 3.0 * READABLE_ROW;
/// A taller row would show no more.
const TALLEST_ROW: f64 = 48.0;
/// A chart with more rows than this would rather have lower ones than a poorer preview.
const MOST_ROWS_TO_SPARE: usize = 8;

/// What the rows of the view of areas want for each job, and at least.
const STRIP: f64 = 56.0;
const LEAST_STRIPS: f64 = 180.0;

/// The height, in points, that a chart has to keep to.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(not(feature = "page"), allow(dead_code))]
pub enum Room {
    Ample,
    ForChart(f64),
    /// The preview of an interchange has to fit too, whether or not there is one now.
    ForChartAndPreview(f64),
}

/// How much the preview of an interchange shows. It takes the place of the completions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    /// For each progression a caption, and a strip each for before and after. Then the outcome.
    Full,
    /// Without the strips for before, which the chart itself shows.
    Captioned,
    /// Without the captions too.
    Bare,
}

impl Detail {
    pub fn caption(self) -> f64 {
        match self {
            Self::Full => 22.0,
            Self::Captioned => 18.0,
            Self::Bare => 0.0,
        }
    }

    pub fn strip(self) -> f64 {
        match self {
            Self::Full | Self::Captioned => 22.0,
            Self::Bare => 19.0,
        }
    }

    /// The caption and the strips of one progression.
    pub fn progression(self) -> f64 {
        let strips = if self == Self::Full { 2.0 } else { 1.0 };
        self.caption() + strips * self.strip()
    }

    pub fn outcome(self) -> f64 {
        match self {
            Self::Full => 24.0,
            Self::Captioned | Self::Bare => 18.0,
        }
    }

    fn height(self) -> f64 {
        2.0 * self.progression() + self.outcome()
    }

    /// It is not worth making a row lower than this.
    fn least_row(self) -> f64 {
        match self {
            Self::Full => 30.0,
            Self::Captioned => 22.0,
            Self::Bare => 0.0,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Heights {
    /// Of all rows together.
    pub rows: f64,
    pub detail: Detail,
    /// The room for the completions under the axis.
    completions: f64,
}

impl Heights {
    pub fn new(view: View, row_count: usize, room: Room) -> Self {
        match room {
            _ if view == View::Area => Self::of_strips(row_count, room),
            Room::Ample => Self::of_rows(natural_height(row_count), Detail::Full),
            Room::ForChart(most) => Self::of_rows(rows_within(most - COMPLETIONS, row_count), Detail::Bare),
            Room::ForChartAndPreview(most) => Self::with_most_detail(row_count, most),
        }
    }

    fn of_rows(rows: f64, detail: Detail) -> Self {
        Self { rows, detail, completions: COMPLETIONS }
    }

    /// Strips show their own completions. Height is what they are read by, so rather than be low they let
    /// a preview overrun the room.
    fn of_strips(row_count: usize, room: Room) -> Self {
        let wanted = (STRIP * row_count as f64).clamp(LEAST_STRIPS, MOST_ROWS);
        let (available, detail) = match room {
            Room::Ample => (wanted, Detail::Full),
            Room::ForChart(most) => (most - TOP_MARGIN - AXIS, Detail::Bare),
            Room::ForChartAndPreview(most) => {
                let alone = most - TOP_MARGIN - AXIS;
                ((alone - Detail::Bare.height()).max(alone.min(LEAST_STRIPS)), Detail::Bare)
            }
        };
        Self { rows: wanted.min(available.max(LEAST_ROWS)), detail, completions: 0.0 }
    }

    /// Leaves room for the most detailed preview that the rows can spare it for.
    fn with_most_detail(row_count: usize, most: f64) -> Self {
        let leaves_enough = |detail: &Detail| {
            let wanted = detail.least_row() * row_count.min(MOST_ROWS_TO_SPARE) as f64;
            TOP_MARGIN + wanted.max(LEAST_ROWS) + AXIS + detail.height() <= most
        };
        let detail =
            [Detail::Full, Detail::Captioned].into_iter().find(leaves_enough).unwrap_or(Detail::Bare);
        Self::of_rows(rows_within(most - detail.height(), row_count), detail)
    }

    pub fn without_preview(self) -> f64 {
        TOP_MARGIN + self.rows + AXIS + self.completions
    }

    pub fn with_preview(self) -> f64 {
        TOP_MARGIN + self.rows + AXIS + self.detail.height()
    }
}

fn natural_height(row_count: usize) -> f64 {
    let count = row_count as f64;
    (count * (USUAL_ROWS / count).clamp(READABLE_ROW, TALLEST_ROW)).min(MOST_ROWS)
}

/// The height of the rows, if they have so much together with their margin and their axis.
fn rows_within(most: f64, row_count: usize) -> f64 {
    natural_height(row_count).min((most - TOP_MARGIN - AXIS).max(LEAST_ROWS))
}
