//! A workbook's typed values as cells.

use calamine::Data;
use ssfmt::{DateSystem, FormatOptions, NumberFormat};

use super::sheet::Value;
use crate::format::file::grid::Content;

/// Excel's last day, 31 December 9999.
const LAST_DAY: f64 = 2_958_465.0;
/// Excel allows no longer format code.
const LONGEST_FORMAT: usize = 255;
/// Excel shows at most three decimals of a second, and ssfmt overflows on many more.
const TOO_MANY_DECIMALS: &str = "0000";
/// Built-in formats that follow the computer's region, which the file does not tell.
const REGIONAL_FORMATS: [u32; 2] = [14, 22];

/// How a cell shows its date.
#[derive(Clone, Debug, Default)]
pub struct DateFormat {
    pub id: Option<u32>,
    /// Built-in formats may have none.
    pub code: Option<String>,
}

impl DateFormat {
    pub fn is_date_code(code: &str) -> bool {
        code.len() <= LONGEST_FORMAT && NumberFormat::parse(code).is_ok_and(|format| format.is_date_format())
    }

    /// Of the built-in formats.
    pub fn is_date_id(id: u16) -> bool {
        matches!(id, 14..=22 | 27..=36 | 45..=47 | 50..=58)
    }
}

impl Value {
    pub fn new(text: impl Into<String>, content: Content) -> Self {
        Self { text: text.into(), content }
    }

    /// Excel keeps 15 digits, and the rest is the noise of binary fractions.
    pub fn number(number: f64) -> Self {
        let cleaned: f64 = format!("{number:.14e}").parse().unwrap_or(number);
        Self::new(cleaned.to_string(), Content::Number)
    }

    pub fn date(days: f64, dates: DateSystem, format: &DateFormat) -> Self {
        Self::new(shown(days, dates, format), Content::Date)
    }

    pub fn unsaved() -> Self {
        Self::new("(a formula)", Content::Unsaved)
    }

    /// `format` is only asked for a date.
    pub fn of(data: &Data, dates: DateSystem, format: impl FnOnce() -> DateFormat) -> Self {
        match data {
            Data::Empty => Self::new("", Content::Text),
            Data::Int(number) => Self::new(number.to_string(), Content::Number),
            Data::Float(number) => Self::number(*number),
            Data::String(text) => Self::new(text, Content::Text),
            Data::Bool(value) => Self::new(value.to_string(), Content::Text),
            Data::DateTime(date) => Self::date(date.as_f64(), dates, &format()),
            Data::DateTimeIso(text) | Data::DurationIso(text) => Self::new(text, Content::Date),
            Data::Error(error) => Self::new(error.to_string(), Content::Error),
        }
    }
}

pub fn date_system(counts_from_1904: bool) -> DateSystem {
    if counts_from_1904 { DateSystem::Date1904 } else { DateSystem::Date1900 }
}

/// As the workbook shows it. Where that is not known, as year, month and day.
fn shown(days: f64, date_system: DateSystem, format: &DateFormat) -> String {
    if !(0.0..=LAST_DAY).contains(&days) {
        return days.to_string();
    }
    let standard = if days.fract() == 0.0 { "yyyy-mm-dd" } else { "yyyy-mm-dd hh:mm" };
    let code = match format.id {
        Some(id) if REGIONAL_FORMATS.contains(&id) => None,
        id => format.code.as_deref().or_else(|| ssfmt::format_code_from_id(id?)),
    };
    let code = code
        .filter(|code| code.len() <= LONGEST_FORMAT && !code.contains(TOO_MANY_DECIMALS))
        .unwrap_or(standard);
    let options = FormatOptions { date_system, ..FormatOptions::default() };
    match NumberFormat::parse(code).or_else(|_| NumberFormat::parse(standard)) {
        Ok(format) => format.format(days, &options),
        Err(_) => days.to_string(),
    }
}
