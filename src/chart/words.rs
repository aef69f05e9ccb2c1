//! The text in a figure, and about how much room it takes.

use crate::model::LoopId;

/// A subscript's size, as a share of its text's size.
pub const SUBSCRIPT_SIZE: f64 = 0.75;
/// How far a subscript lies below the baseline, as a share of its text's size.
pub const SUBSCRIPT_DROP: f64 = 0.22;
/// How far the baseline lies below the middle of a line, as a share of the text's size.
pub const BASELINE_DROP: f64 = 0.35;

/// Text with subscripts: one piece that may end in a subscript, and whatever follows that.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Words {
    pub text: String,
    pub subscript: String,
    rest: Option<Box<Self>>,
}

impl Words {
    pub fn plain(text: impl ToString) -> Self {
        Self { text: text.to_string(), ..Self::default() }
    }

    pub fn subscripted(text: impl ToString, subscript: impl ToString) -> Self {
        Self { subscript: subscript.to_string(), ..Self::plain(text) }
    }

    /// A loop as its bar names it.
    pub fn of_loop(id: LoopId) -> Self {
        Self::subscripted(id.job() + 1, id.index() + 1)
    }

    pub fn followed_by(self, text: impl ToString) -> Self {
        self.then(Self::plain(text))
    }

    pub fn then(mut self, next: Self) -> Self {
        match self.rest {
            Some(rest) => Self { rest: Some(Box::new(rest.then(next))), ..self },
            None if self.subscript.is_empty() => {
                self.text += &next.text;
                Self { text: self.text, ..next }
            }
            None => Self { rest: Some(Box::new(next)), ..self },
        }
    }

    /// Every piece but the last ends in a subscript.
    pub fn pieces(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |piece| piece.rest.as_deref())
    }

    /// An estimate, since the writers' fonts differ.
    pub fn width(&self, size: f64) -> f64 {
        size * self
            .pieces()
            .map(|piece| ems(&piece.text) + SUBSCRIPT_SIZE * ems(&piece.subscript))
            .sum::<f64>()
    }
}

/// Of several ways to say a thing, from long to short, the first that fits. If none does, the shortest.
pub fn first_to_fit(wordings: impl IntoIterator<Item = Words>, size: f64, width: f64) -> Words {
    let mut chosen = Words::default();
    for words in wordings {
        chosen = words;
        if chosen.width(size) <= width {
            break;
        }
    }
    chosen
}

/// The width of some text in a sans-serif font of size 1.
fn ems(text: &str) -> f64 {
    let width = |character| match character {
        ' ' | '.' | ',' | 'i' | 'l' | 't' | 'r' | 'f' | 'j' | '(' | ')' | ':' | '·' => 0.34,
        'M' | 'W' | 'm' | 'w' | '@' | '%' | '…' => 0.9,
        // The square characters of East Asian scripts begin here.
        '\u{2e80}'.. => 1.0,
        _ => 0.62,
    };
    text.chars().map(width).sum()
}
