//! The whole fragment of a link. Those that Loopshop makes begin with a version and a checksum, end in a
//! letter or digit, and are compressed when long.

use crc::{CRC_32_ISO_HDLC, Crc};
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use percent_encoding::percent_decode_str;

use super::base62;
use super::fields::{Fields, Origin};
use crate::error::{Error, ErrorKind};
use crate::format::version::Version;
use crate::model::limits;

/// The common CRC-32, as in zip and PNG.
pub static CRC_32: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);
/// Longer fields are compressed, if that makes them shorter.
const LONGEST_PLAIN: usize = 400;
/// Longer fields get the quickest compression, since the page writes its link after every edit.
const LONGEST_TO_COMPRESS_WELL: usize = 1 << 20;
const QUICK_LEVEL: u8 = 1;
const USUAL_LEVEL: u8 = 6;

/// The fragment, without its `#`.
#[cfg_attr(not(any(feature = "cli", feature = "page")), allow(dead_code))]
pub fn write(fields: &Fields) -> String {
    let body = shortest_form(fields.to_string());
    format!("v={}&c={}&{body}", fields.version.number(), checksum(&body))
}

fn shortest_form(plain: String) -> String {
    if plain.len() <= LONGEST_PLAIN {
        return plain;
    }
    let level = if plain.len() > LONGEST_TO_COMPRESS_WELL { QUICK_LEVEL } else { USUAL_LEVEL };
    let packed = format!("z={}", base62::encode(&compress_to_vec(plain.as_bytes(), level)));
    if packed.len() < plain.len() { packed } else { plain }
}

/// Reads a fragment, whether Loopshop made it or someone typed it.
pub fn read(fragment: &str) -> Result<Fields, Error> {
    read_within(fragment, limits::BYTES)
}

/// With a lower limit on its unpacked bytes, for a reader of many links.
pub fn read_within(fragment: &str, most_bytes: usize) -> Result<Fields, Error> {
    if fragment.len() > limits::BYTES {
        return Err(limits::too_many_bytes("the link"));
    }
    if fragment == "v" {
        return Err(damaged());
    }
    let Some(versioned) = fragment.strip_prefix("v=") else {
        let mut fields: Fields = fragment.parse()?;
        fields.origin = Origin::Typed;
        return Ok(fields);
    };
    let body = verified_body(versioned)?;
    match body.strip_prefix("z=") {
        Some(packed) => unpacked(packed, most_bytes)?.parse(),
        None => body.parse(),
    }
}

/// What follows the version and the checksum, if both are right.
fn verified_body(versioned: &str) -> Result<&str, Error> {
    let (version, rest) = versioned.split_once('&').unwrap_or((versioned, ""));
    if version.is_empty() {
        return Err(damaged());
    }
    Version::check(version, "link")?;
    // A link in a sentence tends to pick up the punctuation after it.
    let rest = rest.trim_end_matches(['.', ',', ';', ')', '!', '?']);
    let (stated, body) = rest.split_once('&').ok_or_else(damaged)?;
    if stated.strip_prefix("c=") != Some(&checksum(body)) {
        return Err(damaged());
    }
    Ok(body)
}

fn unpacked(packed: &str, most_bytes: usize) -> Result<String, Error> {
    let compressed = base62::decode(packed).ok_or_else(damaged)?;
    match decompress_to_vec_with_limit(&compressed, most_bytes) {
        Ok(bytes) => String::from_utf8(bytes).map_err(|_| damaged()),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => {
            Err(limits::more_bytes_than(most_bytes, "the unpacked link"))
        }
        Err(_) => Err(damaged()),
    }
}

fn damaged() -> Error {
    let cause = "this link was cut short or altered, so it is not shown. Ask for it again; \
                 to change a link by hand, first delete its v= and c= parts";
    Error::new(ErrorKind::Unreadable, cause)
}

/// Taken after percent-decoding, which mail programs and browsers apply as they please.
fn checksum(body: &str) -> String {
    format!("{:08x}", CRC_32.checksum(&percent_decode_str(body).collect::<Vec<u8>>()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_small_link_that_unpacks_to_too_much_is_refused() {
        let body = format!("z={}", base62::encode(&compress_to_vec(&vec![b'1'; limits::BYTES + 1], 1)));
        let refusal = read(&format!("v=1&c={}&{body}", checksum(&body))).unwrap_err();
        assert_eq!(refusal.to_string(), "the unpacked link is larger than the limit of 20 MB");
    }

    #[test]
    fn base62_keeps_every_length() {
        for length in 0..40 {
            for byte in [0, 7, 255] {
                assert_eq!(base62::decode(&base62::encode(&vec![byte; length])), Some(vec![byte; length]));
            }
        }
        assert_eq!(
            [base62::decode("zzzzzzzzzzz"), base62::decode("a-"), base62::decode("a")],
            [None, None, None]
        );
    }
}
