//! Timers and the clock.

use std::time::Duration;

use js_sys::Date;
use leptos::prelude::set_timeout;

/// The action also runs if its view is gone by then, so it must not read a signal that may be disposed.
pub fn after(delay: Duration, action: impl FnOnce() + 'static) {
    set_timeout(action, delay);
}

/// The time since 1970, in whole milliseconds.
pub fn now() -> Duration {
    Duration::from_millis(timestamp())
}

/// The time that has passed since an earlier reading of [`now`].
pub fn since(earlier: Duration) -> Duration {
    now().saturating_sub(earlier)
}

/// The milliseconds since 1970, as a saved scene records them.
pub fn timestamp() -> u64 {
    Date::now() as u64
}

/// A timestamp in the user's time zone, as in `2025-03-14 09:05`.
pub fn local_date_and_time(timestamp: u64) -> String {
    let date = Date::new(&(timestamp as f64).into());
    format!(
        "{}-{:02}-{:02} {:02}:{:02}",
        date.get_full_year(),
        date.get_month() + 1,
        date.get_date(),
        date.get_hours(),
        date.get_minutes()
    )
}
