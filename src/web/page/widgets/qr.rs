//! A link as a QR code.

use std::fmt::Write;

use leptos::prelude::*;
use qrcodegen::{QrCode, QrCodeEcc};

use super::prose::aside;

/// No QR code holds this many bytes, so a link as long is not even tried.
const TOO_LONG: usize = 3000;
/// The empty border that the standard asks for, in modules.
const QUIET_ZONE: i32 = 4;

pub fn qr_code(link: &str) -> AnyView {
    let Some(code) = encode(link) else { return aside("This link is too long for a QR code.") };
    let view_box = format!("-{QUIET_ZONE} -{QUIET_ZONE} {0} {0}", code.size() + 2 * QUIET_ZONE);
    view! {
        <svg class="qr" role="img" aria-label="QR code of the link" viewBox=view_box>
            <path d=dark_modules(&code) />
        </svg>
    }
    .into_any()
}

fn encode(link: &str) -> Option<QrCode> {
    if link.len() >= TOO_LONG {
        return None;
    }
    QrCode::encode_text(link, QrCodeEcc::Low).ok()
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
