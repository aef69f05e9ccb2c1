//! A link as a QR code.

use std::fmt::Write;

use leptos::prelude::*;
use qrcodegen::{QrCode, QrCodeEcc};

/// A code of this version has 57 modules a side. Projected 1.5 m high and seen from 15 m, each is then about 2.5 pixels in a
/// phone's full-HD viewfinder, and a scanner needs about that many.
const FINEST_VERSION: u8 = 10;
/// No code of that size holds this many bytes, so a link as long is not even tried.
const TOO_LONG: usize = 300;
/// The empty border that the standard asks for, in modules.
const QUIET_ZONE: i32 = 4;

/// There is none if it would be too fine to scan from the back of a room.
pub fn qr_code(link: &str) -> Option<AnyView> {
    let code = encode(link)?;
    let view_box = format!("-{QUIET_ZONE} -{QUIET_ZONE} {0} {0}", code.size() + 2 * QUIET_ZONE);
    let image = view! {
        <svg class="qr" role="img" aria-label="QR code of the link" viewBox=view_box>
            <path d=dark_modules(&code) />
        </svg>
    };
    Some(image.into_any())
}

fn encode(link: &str) -> Option<QrCode> {
    if link.len() >= TOO_LONG {
        return None;
    }
    QrCode::encode_text(link, QrCodeEcc::Low).ok().filter(|code| code.version().value() <= FINEST_VERSION)
}

fn dark_modules(code: &QrCode) -> String {
    let mut path = String::new();
    for y in 0..code.size() {
        for x in (0..code.size()).filter(|&x| code.get_module(x, y)) {
            _ = write!(path, "M{x} {y}h1v1h-1z");
        }
    }
    path
}
