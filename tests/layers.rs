//! Each layer of the crate imports only from those that `lib.rs` lists before it.

use std::fs;
use std::path::Path;

fn source(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(entries) => entries.map(|entry| source(&entry.unwrap().path())).collect(),
        Err(_) if path.ends_with("tests.rs") || path.ends_with("fuzz.rs") => String::new(),
        Err(_) => fs::read_to_string(path).unwrap().split("#[cfg(test)]\nmod tests {").next().unwrap().into(),
    }
}

#[test]
fn imports_point_up() {
    let root = fs::read_to_string("src/lib.rs").unwrap();
    let layers: Vec<&str> =
        root.lines().filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';')).collect();
    assert!(layers.len() > 10);
    for (place, layer) in layers.iter().enumerate() {
        let folder = Path::new("src").join(layer);
        let text = source(&if folder.is_dir() { folder } else { folder.with_extension("rs") });
        for later in &layers[place + 1..] {
            assert!(!text.contains(&format!("crate::{later}::")), "{layer} imports {later}");
        }
    }
}
