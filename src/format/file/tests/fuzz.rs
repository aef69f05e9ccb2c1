//! Samples with random damage. `LOOPSHOP_FUZZ_ROUNDS` makes these tests long runs.

use std::io::{Cursor, Read, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use super::workbooks::{with_a_date, workbook};
use super::{TABLES, on_two, read};
use crate::format::csv::{self, Dialect};
use crate::format::file::{Direction, ReadOptions};
use crate::format::{json, link};
use crate::numeric::Random;
use crate::scene::Scene;
use crate::scene::tests::random_scene;
use crate::web::route::Destination;

/// Set apart by `~`.
const PIECES: &str = "0~-1~7~1e99~4294967295~4294967296~99999999999999999999~ZZZZZZZZ~\"~,~;~\t~\n~ ~.~-~é~%~&~=~[~]~{~:~|~<~/>~loops";

fn rounds() -> usize {
    crate::testing::fuzz_rounds(20_000)
}

fn damage(bytes: &mut Vec<u8>, random: &mut Random) {
    let pieces: Vec<&str> = PIECES.split('~').collect();
    for _ in 0..random.within(1..=4) {
        let mut from = random.index(bytes.len() + 1);
        // Half of the damage is done to numbers.
        if random.index(2) == 0 {
            from += bytes[from..].iter().position(u8::is_ascii_digit).unwrap_or(0);
        }
        let piece = match random.index(3) {
            0 => pieces[random.index(pieces.len())].into(),
            1 => vec![random.index(256) as u8],
            _ => Vec::new(),
        };
        bytes.splice(from..bytes.len().min(from + random.index(4)), piece);
    }
}

#[test]
fn damaged_text_is_read_or_refused_without_a_panic() {
    let mut random = Random::new(71);
    let others = [
        "3 2\n0 5 1 3\n0 4 1 0\n0 1 1 9\n",
        "3 2 1\nprocessing times\n5 4 1\n3 0 9\n",
        "a:\n2 2\nTimes\n5 4\n3 9\nMachines\n1 2\n1 2\nb:\n3 1\n4 5 6\nweights\n1 2 3\n",
        "job,pass,step,machine,time\nA,1,1,X,3\nA,1,2,Y,1.5\nA,2,1,X,2\nA,2,2,Y,2\n",
        "  job  loop  M1  M2\n0   A     1   4   2\n1   A     2   1   6\n",
        ",J1,J2\n1,4,1\n2,2,6\nsum,6,7\n",
        "job,pass,machine,time\nA,1,1.0,3\n,,2.0,1\n,2,1,2\n,,2,2\n",
        "job,route,M1 (pass 1),M2 (pass 1),L2 M1,L2 M2\nJ1.1,1-2,3,1,2,2\nJ1.2,1-2,1,4,,\n",
        "name weight times\nLot 1 3 4 2\nBig gear 5 1 6\n",
        "job,Machine,\n,1,2\nA,4,2\n",
        "Here:\n```json\n{\"jobs\": [{\"loops\": 3}]}\n```\n",
        "3 2\n1 4 2\n2 1 6\n3 5 5\n",
        "lesson=3&step=2",
        "sheet=7&student=A&a1=1%202&a3=2.1%201.2",
        "lab=scaling&sizes=4-60&other=3&seed=1",
    ];
    let mut samples: Vec<String> = TABLES.iter().chain(&others).map(|text| (*text).into()).collect();
    for scene in (0..28).step_by(2).map(|round| random_scene(&mut random, round)) {
        samples.extend([
            json::write(&scene.instance),
            csv::instance(&scene.instance, Dialect::Semicolons),
            scene.fields().to_string(),
        ]);
        samples.push(link::write(&scene.fields()));
    }
    let options = [
        on_two(),
        ReadOptions::default(),
        ReadOptions::default().with_direction(Direction::Across).with_part("2"),
    ];
    let mut accepted = 0;
    for round in 0..rounds() {
        let mut bytes = samples[random.index(samples.len())].clone().into_bytes();
        damage(&mut bytes, &mut random);
        let linked = Destination::read(&String::from_utf8_lossy(&bytes))
            .ok()
            .and_then(|found| Some(found.scene?.value));
        let opened = read(&bytes, &options[round % options.len()]).ok().map(|read| Scene::new(read.value));
        if let Some(scene) = linked.or(opened) {
            accepted += 1;
            assert_eq!(Scene::read(&mut scene.fields()).unwrap().value.instance, scene.instance);
        }
    }
    assert!(accepted > rounds() / 20);
}

#[derive(Clone)]
struct Part {
    name: String,
    bytes: Vec<u8>,
}

/// The parts of a workbook that bear on its cells.
fn unzipped(workbook: Vec<u8>) -> Vec<Part> {
    let mut archive = ZipArchive::new(Cursor::new(workbook)).unwrap();
    let mut parts = Vec::new();
    for index in 0..archive.len() {
        let mut file = archive.by_index(index).unwrap();
        let mut part = Part { name: file.name().unwrap().to_string(), bytes: Vec::new() };
        file.read_to_end(&mut part.bytes).unwrap();
        if part.name.starts_with(['x', '_', '[', 'c']) && !part.name.contains("theme") {
            parts.push(part);
        }
    }
    parts
}

fn zipped(parts: &[Part]) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for part in parts {
        writer
            .start_file(
                &part.name,
                SimpleFileOptions::default().compression_method(CompressionMethod::Stored),
            )
            .unwrap();
        writer.write_all(&part.bytes).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

/// The damage is done inside the archive, since its checksums would stop any other.
#[test]
fn a_damaged_workbook_is_read_or_refused_without_a_panic() {
    let mut random = Random::new(72);
    let ods = std::fs::read("tests/tables/odd-cells.ods").unwrap();
    let samples = [workbook(1, "A"), with_a_date("d-mmm"), ods].map(unzipped);
    let mut accepted = 0;
    for round in 0..rounds() / 5 {
        let mut parts = samples[round % samples.len()].clone();
        let chosen = random.index(parts.len());
        damage(&mut parts[chosen].bytes, &mut random);
        accepted += usize::from(read(zipped(&parts), &on_two()).is_ok());
    }
    assert!((rounds() / 50..rounds() / 5).contains(&accepted));
}

/// Bytes are changed in place, since any shift would spoil the container.
#[test]
fn a_damaged_old_workbook_is_read_or_refused_without_a_panic() {
    let mut random = Random::new(74);
    let sample = std::fs::read("tests/tables/odd-cells.xls").unwrap();
    let mut accepted = 0;
    for _ in 0..rounds() {
        let mut bytes = sample.clone();
        for _ in 0..random.within(1..=6) {
            bytes[random.index(sample.len())] = [0, 1, 255, random.index(256) as u8][random.index(4)];
        }
        accepted += usize::from(read(bytes, &on_two()).is_ok());
    }
    assert!((rounds() / 10..rounds()).contains(&accepted));
}

#[test]
fn any_format_of_a_date_is_shown_without_a_panic() {
    let pieces: Vec<&str> = r#"d dd ddd m mmm mmmmm yy h hh ss .0 000000000000 [h] [ss] AM/PM [$-407] [>5] " \ ; _ * @ # ? / E+ % é B2 e"#.split(' ').collect();
    let mut random = Random::new(75);
    let sample = unzipped(with_a_date("d-mmm-yyyy"));
    for _ in 0..rounds() / 10 {
        let format: String = (0..random.within(1..=8)).map(|_| pieces[random.index(pieces.len())]).collect();
        let mut parts = sample.clone();
        for part in &mut parts {
            let code = format!("d{}", format.replace('"', "&quot;"));
            part.bytes = String::from_utf8_lossy(&part.bytes).replace("d-mmm-yyyy", &code).into_bytes();
        }
        assert!(read(zipped(&parts), &on_two()).is_ok(), "{format}");
    }
}
