//! The way from a step to the others.

use leptos::prelude::*;

use crate::web::page::state::Direction;
use crate::web::page::widgets::button;

/// With more steps, their numbers would not fit between the buttons.
const MOST_DOTS: usize = 14;

/// Steps count from 0.
pub struct Turner {
    pub current: usize,
    pub steps: usize,
    pub has_previous: bool,
    pub has_next: bool,
    pub turn: Callback<Direction>,
    pub go_to: Callback<usize>,
    pub is_done: Callback<usize, bool>,
}

impl Turner {
    pub fn view(self) -> AnyView {
        let turn = self.turn;
        let turn_button = |label, class, direction, is_possible: bool| {
            button(label, class, move || turn.run(direction))
                .attr("aria-disabled", (!is_possible).then_some("true"))
        };
        let first = self.current.saturating_sub(MOST_DOTS / 2).min(self.steps.saturating_sub(MOST_DOTS));
        let dots = (first..self.steps).take(MOST_DOTS).map(|step| self.dot(step)).collect_view();
        let total = (self.steps > MOST_DOTS).then(|| view! { <small>{format!("of {}", self.steps)}</small> });
        view! {
            <div class="row spread turner">
                {turn_button("Back", "", Direction::Back, self.has_previous)}
                <nav class="dots" aria-label="Steps">{dots}{total}</nav>
                {turn_button("Next", "primary", Direction::Forward, self.has_next)}
            </div>
        }
        .into_any()
    }

    fn dot(&self, step: usize) -> AnyView {
        let Self { go_to, is_done, .. } = *self;
        let is_done = move || is_done.run(step);
        view! {
            <button
                type="button"
                aria-label=move || format!("Step {}{}", step + 1, if is_done() { ", done" } else { "" })
                aria-current=(step == self.current).then_some("step")
                data-done=is_done
                on:click=move |_| go_to.run(step)
            >
                {step + 1}
            </button>
        }
        .into_any()
    }
}
