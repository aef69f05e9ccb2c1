//! The text in a figure, and about how much room it takes.

/// A subscript's size, as a share of its text's size.
pub const SUBSCRIPT_SIZE: f64 = 0.75;
/// How far a subscript lies below the baseline, as a share of its text's size.
pub const SUBSCRIPT_DROP: f64 = 0.22;
/// How far the baseline lies below the middle of a line, as a share of the text's size.
pub const BASELINE_DROP: f64 = 0.35;

/// Text with at most one subscript.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Words {
    pub before: String,
    pub subscript: String,
    pub after: String,
}

impl Words {
    pub fn plain(text: impl ToString) -> Self {
        Self { before: text.to_string(), ..Self::default() }
    }

    pub fn subscripted(text: impl ToString, subscript: impl ToString) -> Self {
        Self { subscript: subscript.to_string(), ..Self::plain(text) }
    }

    /// Adds text after the subscript.
    pub fn followed_by(self, after: String) -> Self {
        Self { after, ..self }
    }

    /// An estimate, since the writers' fonts differ.
    pub fn width(&self, size: f64) -> f64 {
        size * (ems(&self.before) + SUBSCRIPT_SIZE * ems(&self.subscript) + ems(&self.after))
    }
}

/// The width of some text in a sans-serif font of size 1.
fn ems(text: &str) -> f64 {
    let width = |character| match character {
        ' ' | '.' | ',' | 'i' | 'l' | 't' | 'r' | 'f' | 'j' | '(' | ')' => 0.34,
        'M' | 'W' | 'm' | 'w' | '@' | '%' => 0.9,
        // The square characters of East Asian scripts begin here.
        '\u{2e80}'.. => 1.0,
        _ => 0.62,
    };
    text.chars().map(width).sum()
}
