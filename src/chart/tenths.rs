//! Writing coordinates quickly.

use std::fmt::{self, Display};

/// Writes a coordinate to a tenth of a point. It is several times quicker than formatting a float.
pub struct Tenths(pub f64);

/// Where the decimal point stands in the buffer. An `i32` of tenths has a sign and nine digits before it.
const POINT: usize = 10;

impl Display for Tenths {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let tenths = (self.0 * 10.0).round() as i32;
        let fraction = tenths.unsigned_abs() % 10;
        let mut whole = tenths.unsigned_abs() / 10;

        let mut buffer = [b'.'; POINT + 2];
        buffer[POINT + 1] = last_digit(fraction);
        let mut start = POINT;
        loop {
            start -= 1;
            buffer[start] = last_digit(whole);
            whole /= 10;
            if whole == 0 {
                break;
            }
        }
        if tenths < 0 {
            start -= 1;
            buffer[start] = b'-';
        }

        let end = if fraction == 0 { POINT } else { buffer.len() };
        f.write_str(std::str::from_utf8(&buffer[start..end]).unwrap_or_default())
    }
}

fn last_digit(number: u32) -> u8 {
    b'0' + (number % 10) as u8
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tenths_are_written_as_short_as_they_can_be() {
        let written = [0.0, -0.04, -0.26, 7.0, 1203.55, f64::MIN].map(|x| Tenths(x).to_string());
        assert_eq!(written, ["0", "0", "-0.3", "7", "1203.6", "-214748364.8"]);
    }
}
