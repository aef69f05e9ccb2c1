//! Links that stand in other text, where nothing marks their end, and links that have lost their end.

use miniz_oxide::inflate::decompress_to_vec_with_limit;

use super::base62::{self, GROUP_DIGITS};
use super::fields::Fields;
use super::fragment::CRC_32;

/// The checksum and the rest of a text that begins like a link that Loopshop made.
fn parts(text: &str) -> Option<(u32, &str)> {
    let (_version, rest) = text.strip_prefix("v=")?.split_once('&')?;
    let (checksum, body) = rest.strip_prefix("c=")?.split_once('&')?;
    Some((u32::from_str_radix(checksum, 16).ok()?, body))
}

/// The fragment with which the text begins, if all of it is there. It ends where its checksum is met.
pub fn intact_fragment(text: &str) -> Option<&str> {
    let (stated, body) = parts(text)?;
    let mut digest = CRC_32.digest();
    let mut rest = body.as_bytes();
    while let Some((byte, after)) = first_decoded(rest) {
        digest.update(&[byte]);
        rest = after;
        if digest.clone().finalize() == stated {
            return text.get(..text.len() - rest.len());
        }
    }
    None
}

/// The first byte after percent-decoding, and what follows it.
fn first_decoded(bytes: &[u8]) -> Option<(u8, &[u8])> {
    let digit = |byte: &u8| char::from(*byte).to_digit(16);
    if let [b'%', high, low, rest @ ..] = bytes
        && let Some((high, low)) = digit(high).zip(digit(low))
    {
        return Some(((16 * high + low) as u8, rest));
    }
    bytes.split_first().map(|(&byte, rest)| (byte, rest))
}

/// The fields before the cut, within so many bytes. Nothing vouches for them.
pub fn legible_fields(fragment: &str, most_bytes: usize) -> Option<Fields> {
    let (_, body) = parts(fragment)?;
    let Some(packed) = body.strip_prefix("z=") else {
        return before_the_last_field(body);
    };
    let whole_groups = packed.get(..packed.len() - packed.len() % GROUP_DIGITS)?;
    let unpacked = decompress_to_vec_with_limit(&base62::decode(whole_groups)?, most_bytes);
    before_the_last_field(&String::from_utf8_lossy(&unpacked.unwrap_or_else(|error| error.output)))
}

fn before_the_last_field(body: &str) -> Option<Fields> {
    body.rsplit_once('&')?.0.parse().ok()
}
