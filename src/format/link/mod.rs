//! Links: `key=value` fields in the fragment. Those that Loopshop makes begin with a version and a
//! checksum, end in a letter or digit, and are compressed when long.

mod base62;
mod fields;
pub mod instance;
pub mod schedule;

pub use fields::Fields;

use crc::{CRC_32_ISO_HDLC, Crc};
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use percent_encoding::percent_decode_str;

use super::{VERSION, check_version};
use crate::error::Error;
use crate::model::limits;

/// The common CRC-32, as in zip and PNG.
pub static CRC_32: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);
/// Longer fields are compressed, if that makes them shorter.
const LONGEST_PLAIN: usize = 400;

/// The fragment, without its `#`.
pub fn write(fields: &Fields) -> String {
    let mut body = fields.to_string();
    if body.len() > LONGEST_PLAIN {
        let level = if body.len() > 1 << 20 { 1 } else { 6 };
        let packed = format!("z={}", base62::encode(&compress_to_vec(body.as_bytes(), level)));
        body = if packed.len() < body.len() { packed } else { body };
    }
    format!("v={VERSION}&c={}&{body}", checksum(&body))
}

/// Reads a fragment, whether Loopshop made it or someone typed it.
pub fn read(fragment: &str) -> Result<Fields, Error> {
    if fragment.len() > limits::BYTES {
        return Err(limits::too_many_bytes("the link"));
    }
    let damaged = || {
        Error::invalid(
            "this link was cut short or altered, so it is not shown. Ask for it again; \
             to change a link by hand, first delete its v= and c= parts",
        )
    };
    if fragment == "v" {
        return Err(damaged());
    }
    let Some(rest) = fragment.strip_prefix("v=") else { return fragment.parse() };
    let (version, rest) = rest.split_once('&').unwrap_or((rest, ""));
    check_version(Some(version).filter(|text| !text.is_empty()).ok_or_else(damaged)?, "link")?;
    // A link in a sentence tends to pick up the punctuation after it.
    let (given, body) =
        rest.trim_end_matches(['.', ',', ';', ')', '!', '?']).split_once('&').ok_or_else(damaged)?;
    if given.strip_prefix("c=") != Some(&checksum(body)) {
        return Err(damaged());
    }
    let Some(packed) = body.strip_prefix("z=") else { return body.parse() };
    match decompress_to_vec_with_limit(&base62::decode(packed).ok_or_else(damaged)?, limits::BYTES) {
        Ok(bytes) => String::from_utf8(bytes).map_err(|_| damaged())?.parse(),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => {
            Err(limits::too_many_bytes("the unpacked link"))
        }
        Err(_) => Err(damaged()),
    }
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
