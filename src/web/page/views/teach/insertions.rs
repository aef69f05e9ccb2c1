//! The lists of what can be put into a lesson's text.

use leptos::html::Textarea;
use leptos::prelude::*;

use crate::teach::facts::catalogue::SUBJECTS;
use crate::teach::lesson::{Tool, limits, write};
use crate::web::page::platform::text_area;
use crate::web::page::state::use_app;
use crate::web::page::widgets::{Choice, button, menu};

#[component]
pub fn Insertions(area: NodeRef<Textarea>, caret_line: RwSignal<usize>) -> impl IntoView {
    let app = use_app();
    let at_caret = move |text: &str| {
        if let Some(area) = area.get_untracked() {
            text_area::insert(&area, text);
        }
    };
    let below_caret = move |lines: &str| {
        if let Some(area) = area.get_untracked() {
            text_area::go_to_line(&area, caret_line.get_untracked());
            text_area::insert(&area, &format!("\n{lines}"));
        }
    };
    let insert_scene = move || {
        let scene = app.workspace.scene_to_share();
        match limits::check_instance(&scene.instance) {
            Ok(()) => below_caret(&format!("scene: {}", scene.fields())),
            Err(error) => app.notices.error(error),
        }
    };

    let facts = SUBJECTS.iter().flat_map(|subject| {
        subject.facts.iter().map(|&(example, meaning)| {
            Choice::new(example, format!("{{{example}}}: {meaning}")).in_group(subject.title)
        })
    });
    let tools =
        Tool::ALL.iter().map(|tool| Choice::new(tool.name, format!("{}: {}", tool.name, tool.meaning)));
    let blocks = write::BLOCKS.map(|(name, lines)| Choice::new(lines, name));
    view! {
        <div class="row unlabelled insertions">
            {menu("Insert a part", blocks, below_caret)}
            {menu("Insert a fact", facts, move |example| at_caret(&format!("{{{example}}}")))}
            {menu("Insert a tool", tools, move |name| below_caret(&format!("tools: {name}")))}
            {button("Insert the workbench’s scene", "link", insert_scene)}
        </div>
    }
}
