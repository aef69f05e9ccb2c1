//! Fading and highlighting a bar's element.

use web_sys::Element;

use crate::chart::Tone;

pub fn set_tone(bar: &Element, tone: Tone) {
    // The style sheet dims the label of any bar that has this attribute.
    _ = match tone {
        Tone::Faded => bar.set_attribute("fill-opacity", &tone.opacity().to_string()),
        _ => bar.remove_attribute("fill-opacity"),
    };
    _ = match tone {
        Tone::Highlighted => bar.set_attribute("data-highlight", "true"),
        _ => bar.remove_attribute("data-highlight"),
    };
}
