//! The choices about a file as a whole. Each is there only if it applies to the file.

use leptos::prelude::*;

use crate::format::file::{DecimalMark, Direction};
use crate::model::counts;
use crate::web::page::state::ImportReview;
use crate::web::page::widgets::{Choice, Faults, Field, select};

/// By their names in the Encoding Standard, with the scripts that they are for.
const ENCODINGS: [(&str, &str); 16] = [
    ("UTF-8", "Unicode"),
    ("UTF-16LE", "Unicode"),
    ("windows-1252", "Western"),
    ("macintosh", "Western"),
    ("windows-1250", "Central European"),
    ("windows-1257", "Baltic"),
    ("windows-1254", "Turkish"),
    ("windows-1253", "Greek"),
    ("windows-1251", "Cyrillic"),
    ("windows-1255", "Hebrew"),
    ("windows-1256", "Arabic"),
    ("windows-874", "Thai"),
    ("GBK", "Chinese"),
    ("Big5", "Chinese"),
    ("Shift_JIS", "Japanese"),
    ("EUC-KR", "Korean"),
];

#[component]
pub fn Controls(review: ImportReview, faults: Faults) -> impl IntoView {
    let parts = review.preview(|preview| preview.parts.clone());
    let lacks_machines = review.preview(|preview| preview.lacks_machines);
    let direction = review.preview(|preview| preview.direction);
    let decimal_mark = review.preview(|preview| preview.decimal_mark);
    let encoding = review.preview(|preview| preview.encoding.clone());
    // A control that has been used stays, even if the reading now fails before it comes to that choice.
    let asks_machines = move || lacks_machines.get() || review.option(|options| options.machines.is_some());
    let asks_direction = move || direction.get().or(review.option(|options| options.direction)).is_some();
    let asks_mark = move || decimal_mark.get().or(review.option(|options| options.decimal_mark)).is_some();
    let asks_encoding =
        move || encoding.get().or(review.option(|options| options.encoding.clone())).is_some();
    view! {
        <div class="row">
            {move || (!parts.read().is_empty()).then(|| part_select(review, &parts.read()))}
            <Show when=asks_machines>{machines_field(review).under_label(faults)}</Show>
            <Show when=asks_direction>{direction_select(review, direction)}</Show>
            <Show when=asks_mark>{decimal_mark_select(review, decimal_mark)}</Show>
            <Show when=asks_encoding>{encoding_select(review, encoding)}</Show>
        </div>
    }
}

fn part_select(review: ImportReview, names: &[String]) -> AnyView {
    let choices = names.iter().zip(1..).map(|(name, number): (_, usize)| Choice::new(number, name));
    let chosen = move || review.option(|options| options.part.as_ref()?.parse().ok()).unwrap_or(1);
    select("Which one", choices, chosen, move |number| {
        review.change_columns(|options| options.part = Some(number.to_string()));
    })
}

fn machines_field(review: ImportReview) -> Field {
    let value =
        move || review.option(|options| options.machines).map(|count| count.to_string()).unwrap_or_default();
    Field::new("Number of machines", value, move |text| {
        let machines = counts::read_machines(text)?;
        review.change(|options| options.machines = Some(machines));
        Ok(())
    })
}

fn direction_select(review: ImportReview, found: Memo<Option<Direction>>) -> AnyView {
    let choices = [Choice::new(Direction::Down, "A row"), Choice::new(Direction::Across, "A column")];
    let chosen = move || review.option(|options| options.direction).or(found.get()).unwrap_or_default();
    select("In the file, each job is", choices, chosen, move |direction| {
        review.change_columns(|options| options.direction = Some(direction));
    })
}

fn decimal_mark_select(review: ImportReview, found: Memo<Option<DecimalMark>>) -> AnyView {
    let choices = [
        Choice::new(DecimalMark::Point, "Point, as in 1,234.5"),
        Choice::new(DecimalMark::Comma, "Comma, as in 1.234,5"),
    ];
    let chosen = move || review.option(|options| options.decimal_mark).or(found.get()).unwrap_or_default();
    select("Decimal mark", choices, chosen, move |mark| {
        review.change(|options| options.decimal_mark = Some(mark))
    })
}

/// The first choice leaves it to the reader, which may find an encoding that is not on the list.
fn encoding_select(review: ImportReview, found: Memo<Option<String>>) -> AnyView {
    let detected = match found.get_untracked() {
        Some(name) if untrack(|| review.option(|options| options.encoding.is_none())) => {
            format!("Detected: {name}")
        }
        _ => "Detected".into(),
    };
    let mut choices = vec![Choice::new(None, detected)];
    choices.extend(ENCODINGS.map(|(name, script)| Choice::new(Some(name), format!("{script}: {name}"))));
    let chosen = move || {
        let chosen = review.option(|options| options.encoding.clone())?;
        ENCODINGS.iter().map(|&(name, _)| name).find(|&name| name == chosen)
    };
    select("Encoding", choices, chosen, move |name| {
        review.change(|options| options.encoding = name.map(String::from))
    })
}
