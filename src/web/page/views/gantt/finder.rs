//! Finding a job by its name or number. While its field is open, it covers the choice of views.

use leptos::html::{Button, Input};
use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::surface::Surface;
use crate::model::LoopId;
use crate::scene::search::matching_jobs;
use crate::text::words::grouped;

#[derive(Clone, Copy)]
pub struct Finder {
    surface: Surface,
    is_open: RwSignal<bool>,
    /// The jobs that match what is typed, unless nothing is.
    matches: RwSignal<Option<Vec<usize>>>,
    found: Memo<Option<usize>>,
    button: NodeRef<Button>,
}

impl Finder {
    pub fn new(surface: Surface) -> Self {
        Self {
            surface,
            is_open: RwSignal::new(false),
            matches: RwSignal::new(None),
            found: surface.workspace.part(|scene| scene.found),
            button: NodeRef::new(),
        }
    }

    /// It is pressed for as long as a job stands out, and pressing it again ends that.
    pub fn button(self) -> impl IntoView {
        let is_pressed = move || self.is_open.get() || self.found.get().is_some();
        let toggle = move |_| if untrack(is_pressed) { self.end() } else { self.is_open.set(true) };
        view! {
            <button
                type="button"
                class="quiet"
                title="Find a job by its name or number"
                node_ref=self.button
                aria-pressed=move || is_pressed().to_string()
                // The field would close on losing the focus, and the click would then open it again.
                on:mousedown=|event| event.prevent_default()
                on:click=toggle
            >
                "Find"
            </button>
        }
    }

    pub fn field(self) -> impl IntoView {
        move || self.is_open.get().then(|| self.open_field())
    }

    fn open_field(self) -> impl IntoView {
        let input = NodeRef::<Input>::new();
        input.on_load(|input| _ = input.focus());
        self.matches.set(None);
        view! {
            <div class="finder">
                <input
                    type="text"
                    aria-label="Job to find"
                    placeholder="Name or number"
                    autocomplete="off"
                    enterkeyhint="search"
                    node_ref=input
                    on:input=move |event| self.search(&event_target_value(&event))
                    on:keydown=move |event| self.press(&event)
                    on:blur=move |_| _ = self.is_open.try_set(false)
                />
                <output>{move || self.tally()}</output>
            </div>
        }
    }

    fn search(self, text: &str) {
        let instance = self.surface.workspace.scene.read_untracked().instance.clone();
        let matches = (!text.trim().is_empty()).then(|| matching_jobs(&instance, text));
        self.show(matches.iter().flatten().next().copied());
        self.matches.set(matches);
    }

    /// Enter goes on to the next match, or closes the field if there is no other.
    fn press(self, event: &KeyboardEvent) {
        match event.key().as_str() {
            "Enter" => match (self.matches.get_untracked(), untrack(|| self.position())) {
                (Some(matches), Some(position)) if matches.len() > 1 => {
                    self.show(Some(matches[(position + 1) % matches.len()]));
                }
                _ => self.close(),
            },
            "Escape" => self.end(),
            _ => return,
        }
        event.prevent_default();
        event.stop_propagation();
    }

    /// Of the job that stands out, among the matches.
    fn position(self) -> Option<usize> {
        let found = self.found.get()?;
        self.matches.read().as_ref()?.iter().position(|&job| job == found)
    }

    fn tally(self) -> Option<String> {
        let count = self.matches.read().as_ref()?.len();
        Some(match self.position() {
            Some(position) if count > 1 => format!("{} of {}", position + 1, grouped(count)),
            Some(_) => format!("job {}", self.found.get()? + 1),
            None => "no job".into(),
        })
    }

    /// Makes a job stand out, and brings it into view.
    fn show(self, job: Option<usize>) {
        self.surface.workspace.look(|scene| scene.found = job);
        if let Some(job) = job {
            self.surface.bring_into_view(LoopId::new(job, 0));
        }
    }

    fn close(self) {
        if let Some(button) = self.button.get_untracked() {
            _ = button.focus();
        }
        self.is_open.set(false);
    }

    fn end(self) {
        self.show(None);
        self.close();
    }
}
