//! Bytes as letters and digits alone. Base64's `_` and `-` do not survive Markdown and chat.
//! Each eight bytes become eleven digits.

const DIGITS: &[u8; 62] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
/// The digits for a group of so many bytes.
const LENGTHS: [usize; 9] = [0, 2, 3, 5, 6, 7, 9, 10, 11];
/// Of a full group.
pub const GROUP_DIGITS: usize = 11;

pub fn encode(bytes: &[u8]) -> String {
    let mut text = String::new();
    for group in bytes.chunks(8) {
        let mut number = group.iter().rev().fold(0u64, |number, &byte| number << 8 | u64::from(byte));
        for _ in 0..LENGTHS[group.len()] {
            text.push(DIGITS[(number % 62) as usize].into());
            number /= 62;
        }
    }
    text
}

pub fn decode(text: &str) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    for group in text.as_bytes().chunks(GROUP_DIGITS) {
        let count = LENGTHS.iter().position(|&length| length == group.len())?;
        let mut number: u64 = 0;
        for digit in group.iter().rev() {
            let value = DIGITS.binary_search(digit).ok()? as u64;
            number = number.checked_mul(62)?.checked_add(value)?;
        }
        bytes.extend(&number.to_le_bytes()[..count]);
    }
    Some(bytes)
}
