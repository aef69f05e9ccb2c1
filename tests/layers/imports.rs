//! Which module imports which: by `use` in any form, by a path in the code or in a macro, and through re-exports.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::visit::{self, Visit};
use syn::{Item, ItemUse, UseTree};

/// From the crate's root, as in `["web", "page"]`.
pub type ModulePath = Vec<String>;

/// The paths that one module's file names.
#[derive(Default)]
struct Mentions {
    paths: Vec<Vec<String>>,
    /// What each name that a `use` brings in stands for.
    aliases: BTreeMap<String, Vec<String>>,
}

pub struct Crate(BTreeMap<ModulePath, Mentions>);

impl Crate {
    pub fn parse(sources: impl IntoIterator<Item = (ModulePath, String)>) -> Self {
        Self(sources.into_iter().map(|(module, source)| (module, Mentions::of(&source))).collect())
    }

    /// Each as the importing module and the one that defines what it imports.
    pub fn imports(&self) -> BTreeSet<(ModulePath, ModulePath)> {
        let mut imports = BTreeSet::new();
        for (module, mentions) in &self.0 {
            for path in &mentions.paths {
                imports.extend(self.resolve(module, path).map(|target| (module.clone(), target)));
            }
        }
        imports
    }

    /// `None` for a path into another crate.
    fn resolve(&self, from: &ModulePath, path: &[String]) -> Option<ModulePath> {
        let mut module = from.clone();
        for (index, segment) in path.iter().enumerate() {
            let child = [module.clone(), vec![segment.clone()]].concat();
            let alias = self.0.get(&module).and_then(|mentions| mentions.aliases.get(segment));
            match segment.as_str() {
                "crate" => module.clear(),
                "super" => _ = module.pop(),
                "self" => {}
                _ if self.0.contains_key(&child) => module = child,
                _ => {
                    return match alias.filter(|alias| alias[0] != *segment) {
                        Some(alias) => self.resolve(&module, &[alias, &path[index + 1..]].concat()),
                        None => (index > 0).then_some(module),
                    };
                }
            }
        }
        Some(module)
    }
}

impl Mentions {
    fn of(source: &str) -> Self {
        let mut mentions = Self::default();
        for item in syn::parse_file(source).unwrap().items.iter().filter(|item| !is_for_tests(item)) {
            mentions.visit_item(item);
        }
        mentions
    }

    fn add_tree(&mut self, prefix: &[String], tree: &UseTree) {
        let extended = |segment: &syn::Ident| [prefix, &[segment.to_string()]].concat();
        match tree {
            UseTree::Path(path) => self.add_tree(&extended(&path.ident), &path.tree),
            UseTree::Group(group) => {
                for item in &group.items {
                    self.add_tree(prefix, item);
                }
            }
            UseTree::Glob(_) => self.paths.push(prefix.to_vec()),
            UseTree::Name(name) => self.add_alias(&name.ident, extended(&name.ident)),
            UseTree::Rename(rename) => self.add_alias(&rename.rename, extended(&rename.ident)),
        }
    }

    fn add_alias(&mut self, name: &syn::Ident, path: Vec<String>) {
        self.aliases.insert(name.to_string(), path.clone());
        self.paths.push(path);
    }

    /// A macro's body has no syntax, so every run of names with `::` between them counts as a path.
    fn add_tokens(&mut self, tokens: TokenStream) {
        let mut path: Vec<String> = Vec::new();
        let mut colons = 0;
        for token in tokens {
            if matches!(&token, TokenTree::Punct(mark) if mark.as_char() == ':') {
                colons += 1;
                continue;
            }
            if colons != 2 || !matches!(token, TokenTree::Ident(_)) {
                self.add_path(std::mem::take(&mut path));
            }
            colons = 0;
            match token {
                TokenTree::Ident(name) => path.push(name.to_string()),
                TokenTree::Group(group) => self.add_tokens(group.stream()),
                _ => {}
            }
        }
        self.add_path(path);
    }

    fn add_path(&mut self, path: Vec<String>) {
        if path.len() > 1 {
            self.paths.push(path);
        }
    }
}

impl Visit<'_> for Mentions {
    fn visit_item_use(&mut self, item: &ItemUse) {
        self.add_tree(&[], &item.tree);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.add_path(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.add_tokens(call.tokens.clone());
        visit::visit_macro(self, call);
    }
}

fn is_for_tests(item: &Item) -> bool {
    let Item::Mod(module) = item else {
        return false;
    };
    module.attrs.iter().any(|attribute| attribute.meta.to_token_stream().to_string() == "cfg (test)")
}
