//! Samples with random damage. `LOOPSHOP_FUZZ_ROUNDS` makes these tests long runs.

use std::io::{Cursor, Read, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use super::open;
use super::tests::{TABLES, on_two, workbook};
use crate::format::{csv, json, link};
use crate::numeric::Random;
use crate::scene::Scene;
use crate::scene::tests::random_scene;
use crate::web::route::Route;

/// Set apart by `~`.
const PIECES: &str = "0~-1~7~1e99~4294967295~4294967296~99999999999999999999~ZZZZZZZZ~\"~,~;~\t~\n~ ~.~-~é~%~&~=~[~]~{~:~|~<~/>~loops";

fn rounds() -> usize {
    std::env::var("LOOPSHOP_FUZZ_ROUNDS").map_or(20_000, |rounds| rounds.parse().unwrap())
}

fn damage(bytes: &mut Vec<u8>, random: &mut Random) {
    let pieces: Vec<&str> = PIECES.split('~').collect();
    for _ in 0..random.within(1..=4) {
        let mut from = random.index(bytes.len() + 1);
        // Half of the damage is done to numbers.
        if random.index(2) == 0 {
            from += bytes[from..].iter().position(u8::is_ascii_digit).unwrap_or(0);
        }
        let piece = [pieces[random.index(pieces.len())].as_bytes(), b"", &[random.index(256) as u8]]
            [random.index(3)]
        .to_vec();
        bytes.splice(from..bytes.len().min(from + random.index(4)), piece);
    }
}

#[test]
fn damaged_text_is_read_or_refused_without_a_panic() {
    let mut random = Random::new(71);
    let others = [
        "3 2\n0 5 1 3\n0 4 1 0\n0 1 1 9\n",
        "3 2 1\nprocessing times\n5 4 1\n3 0 9\n",
        "lesson=3&step=2",
        "sheet=7&student=A&a1=1%202&a3=2.1%201.2",
        "lab=scaling&sizes=4-60&other=3&seed=1",
    ];
    let mut samples: Vec<String> = TABLES.iter().chain(&others).map(|text| (*text).into()).collect();
    for scene in (0..28).step_by(2).map(|round| random_scene(&mut random, round)) {
        samples.extend([
            json::write(&scene.instance),
            csv::instance(&scene.instance),
            scene.fields().to_string(),
        ]);
        samples.push(link::write(&scene.fields()));
    }
    let mut read = 0;
    for _ in 0..rounds() {
        let mut bytes = samples[random.index(samples.len())].clone().into_bytes();
        damage(&mut bytes, &mut random);
        let linked =
            Route::read(&String::from_utf8_lossy(&bytes)).ok().and_then(|(_, read)| Some(read?.value));
        if let Some(scene) = linked.or(open(&bytes, &on_two()).ok().map(|read| Scene::new(read.value))) {
            read += 1;
            assert_eq!(Scene::read(&mut scene.fields()).unwrap().value.instance, scene.instance);
        }
    }
    assert!(read > rounds() / 20);
}

/// The damage is done inside the archive, since its checksums would stop any other.
#[test]
fn a_damaged_workbook_is_read_or_refused_without_a_panic() {
    let (mut random, mut archive) =
        (Random::new(72), ZipArchive::new(Cursor::new(workbook(1, "A"))).unwrap());
    let mut parts = Vec::new();
    for index in 0..archive.len() {
        let (mut part, mut bytes) = (archive.by_index(index).unwrap(), Vec::new());
        part.read_to_end(&mut bytes).unwrap();
        let name = part.name().unwrap().to_string();
        parts.extend((!name.contains("theme") && !name.contains("docProps")).then_some((name, bytes)));
    }
    let mut read = 0;
    for _ in 0..rounds() / 5 {
        let (mut parts, mut writer) = (parts.clone(), ZipWriter::new(Cursor::new(Vec::new())));
        let chosen = random.index(parts.len());
        damage(&mut parts[chosen].1, &mut random);
        for (name, bytes) in parts {
            writer
                .start_file(name, SimpleFileOptions::default().compression_method(CompressionMethod::Stored))
                .unwrap();
            writer.write_all(&bytes).unwrap();
        }
        read += usize::from(open(&writer.finish().unwrap().into_inner(), &on_two()).is_ok());
    }
    assert!((rounds() / 50..rounds() / 5).contains(&read));
}
