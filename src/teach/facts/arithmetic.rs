//! Exact sums, products and quotients of numbers, for facts such as `{= 3 * (7 - 2)}`.

use crate::error::Error;
use crate::numeric::{BILLION, Decimal};
use crate::text::number;
use crate::text::words::quoted;

/// Deeper brackets are a mistake.
const DEEPEST: usize = 12;
/// In billionths. Larger numbers might not fit a `Decimal`.
const LARGEST: i128 = 10i128.pow(33);

/// A result with more than nine decimals is cut there.
pub fn evaluate(text: &str) -> Result<Decimal, Error> {
    let mut reader = Reader { rest: text, depth: 0 };
    let billionths = reader.sum()?;
    match reader.rest.trim() {
        "" => Ok(Decimal::from_billionths(billionths)),
        rest => Err(Error::invalid(format!("{} is no part of a sum", quoted(rest)))),
    }
}

/// Its numbers are in billionths.
struct Reader<'a> {
    rest: &'a str,
    depth: usize,
}

impl Reader<'_> {
    fn takes(&mut self, sign: char) -> bool {
        let after = self.rest.trim_start().strip_prefix(sign);
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    fn sum(&mut self) -> Result<i128, Error> {
        let mut sum = self.product()?;
        loop {
            sum = if self.takes('+') {
                in_range(sum.checked_add(self.product()?))?
            } else if self.takes('-') {
                in_range(sum.checked_sub(self.product()?))?
            } else {
                return Ok(sum);
            };
        }
    }

    fn product(&mut self) -> Result<i128, Error> {
        let mut product = self.factor()?;
        loop {
            product = if self.takes('*') {
                in_range(product.checked_mul(self.factor()?).map(|scaled| scaled / BILLION))?
            } else if self.takes('/') {
                let divisor = self.factor()?;
                in_range(product.checked_mul(BILLION).and_then(|scaled| scaled.checked_div(divisor)))?
            } else {
                return Ok(product);
            };
        }
    }

    fn factor(&mut self) -> Result<i128, Error> {
        let mut sign = 1;
        while self.takes('-') {
            sign = -sign;
        }
        if self.depth < DEEPEST && self.takes('(') {
            self.depth += 1;
            let inner = self.sum()?;
            self.depth -= 1;
            return if self.takes(')') {
                Ok(sign * inner)
            } else {
                Err(Error::invalid("a bracket is not closed"))
            };
        }
        let text = self.rest.trim_start();
        let (digits, rest) =
            text.split_at(text.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(text.len()));
        self.rest = rest;
        in_range(Some(sign * number::decimal(digits, "each term")?.value.billionths()))
    }
}

fn in_range(billionths: Option<i128>) -> Result<i128, Error> {
    billionths
        .filter(|value| value.abs() <= LARGEST)
        .ok_or_else(|| Error::invalid("the result is too large, or a divisor is 0"))
}

#[cfg(test)]
mod tests {
    use super::evaluate;

    #[test]
    fn sums_are_exact_and_bad_ones_are_refused() {
        for (text, value) in [
            ("2.2 * 4 + 2.1*5", "19.3"),
            ("3 * (2 - 7)", "-15"),
            ("1 - -2 - 4/8", "2.5"),
            ("--(1 - 3)", "-2"),
        ] {
            assert_eq!(evaluate(text).unwrap().to_string(), value);
        }
        for text in ["", "1 +", "(1", "1 2", "1/0", "x", &"(".repeat(10_000), &"999999999*".repeat(9)] {
            assert!(evaluate(text).is_err(), "{text}");
        }
    }
}
