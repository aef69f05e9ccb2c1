//! Imports point one way: up the list of layers, and never round in a circle.

mod imports;

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use imports::{Crate, ModulePath};

const PAGE_LAYERS: [&str; 5] = ["platform", "state", "widgets", "views", "app"];
/// Tests may import whatever they need, and the binaries are crates of their own.
const LEFT_OUT: [&str; 4] = ["tests", "fuzz", "testing", "bin"];

fn add_sources(folder: &Path, parent: &ModulePath, sources: &mut Vec<(ModulePath, String)>) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap();
        let child = [parent.clone(), vec![name.into()]].concat();
        if LEFT_OUT.contains(&name) {
            continue;
        } else if path.is_dir() {
            add_sources(&path, &child, sources);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let module = if ["mod", "lib"].contains(&name) { parent.clone() } else { child };
            sources.push((module, fs::read_to_string(&path).unwrap()));
        }
    }
}

fn this_crate() -> Crate {
    let mut sources = Vec::new();
    add_sources(Path::new("src"), &Vec::new(), &mut sources);
    Crate::parse(sources)
}

/// For each module, the siblings that it or anything in it imports.
fn sibling_imports(modules: &Crate) -> BTreeMap<String, BTreeSet<String>> {
    let mut siblings: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
    for (from, to) in modules.imports() {
        if let Some(parting) = from.iter().zip(&to).position(|(a, b)| a != b) {
            siblings.entry(from[..=parting].join("::")).or_default().insert(to[..=parting].join("::"));
        }
    }
    siblings
}

/// The modules that are part of a circle.
fn in_circles(modules: &Crate) -> Vec<String> {
    let siblings = sibling_imports(modules);
    let leads_back = |start: &&String| {
        let mut reached = BTreeSet::new();
        let mut open = vec![*start];
        while let Some(module) = open.pop() {
            open.extend(siblings.get(module).into_iter().flatten().filter(|&next| reached.insert(next)));
        }
        reached.contains(start)
    };
    siblings.keys().filter(leads_back).cloned().collect()
}

/// The imports that go from a layer to one that is listed after it.
fn downward_imports(modules: &Crate, layers: &[String]) -> Vec<String> {
    let siblings = sibling_imports(modules);
    let mut found = Vec::new();
    for (index, layer) in layers.iter().enumerate() {
        for later in &layers[index + 1..] {
            if siblings.get(layer).is_some_and(|imported| imported.contains(later)) {
                found.push(format!("{layer} imports {later}"));
            }
        }
    }
    found
}

#[test]
fn imports_point_up() {
    let root = fs::read_to_string("src/lib.rs").unwrap();
    let layers: Vec<String> = root
        .lines()
        .filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';'))
        .map(String::from)
        .collect();
    assert!(layers.len() > 10);
    let modules = this_crate();
    assert_eq!(downward_imports(&modules, &layers), [""; 0]);

    let page_layers = PAGE_LAYERS.map(|layer| format!("web::page::{layer}"));
    assert!(sibling_imports(&modules)["web::page::views"].contains("web::page::state"));
    assert_eq!(downward_imports(&modules, &page_layers), [""; 0]);
}

#[test]
fn no_siblings_import_each_other_in_a_circle() {
    assert_eq!(in_circles(&this_crate()), [""; 0]);
}

#[test]
fn the_pages_state_has_no_markup_and_its_widgets_no_state() {
    let mut sources = Vec::new();
    add_sources(Path::new("src/web/page/state"), &Vec::new(), &mut sources);
    assert!(sources.len() > 3 && sources.iter().all(|(_, source)| !source.contains("view! {")));
    assert!(!sibling_imports(&this_crate())["web::page::widgets"].contains("web::page::state"));
}

#[test]
fn every_form_of_import_is_seen() {
    for import in [
        "use crate::b::Thing;",
        "use crate::{c, b::{self}};",
        "use super::b as other;",
        "use crate::b::*;",
        "use super::Thing;",
        "fn f() { use crate::b::Thing; }",
        "fn f() { crate::b::g(); }",
        "fn f() { view! { <p>{super::b::g()}</p> } }",
    ] {
        let module = |name: &str, source: &str| (vec![name.to_string()], source.to_string());
        let sources = [
            (Vec::new(), "pub use b::Thing;".to_string()),
            module("a", import),
            module("b", "use crate::c::Other;"),
            module("c", "use crate::a::Third;"),
        ];
        let modules = Crate::parse(sources);
        assert_eq!(in_circles(&modules), ["a", "b", "c"], "{import}");
        assert_eq!(downward_imports(&modules, &["a".into(), "b".into()]), ["a imports b"], "{import}");
    }
}
