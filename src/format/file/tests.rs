use rust_xlsxwriter::Workbook;

use super::*;
use crate::format::csv;
use crate::model::Job;
use crate::numeric::Random;
use crate::scene::Scene;
use crate::scene::tests::random_scene;

pub fn on_two() -> Answers {
    Answers { machines: Some(2), ..Answers::default() }
}

fn jobs_with(bytes: impl AsRef<[u8]>, answers: &Answers) -> String {
    let job = |job: &Job| format!("{}:{}:{}", job.name().unwrap_or_default(), job.loops(), job.weight());
    match open(bytes.as_ref(), answers) {
        Ok(read) => read.value.jobs().iter().map(job).collect::<Vec<_>>().join(" "),
        Err(Refusal::Error(error)) => error.to_string(),
        Err(Refusal::Question(question)) => format!("{:?}? {}", question.topic, question.cause),
    }
}

fn jobs(bytes: impl AsRef<[u8]>) -> String {
    jobs_with(bytes, &on_two())
}

pub const TABLES: &[&str] = &[
    "name,loops,weight\nEtch A,3,1.5\nBake,1,4\n",
    "\u{feff}Name;Loops;Weight\r\nEtch A;3;1,5\r\nBake;1;4\r\n;;\r\n",
    "sep=;\nName;Loops;Weight\rEtch A;3;1,5\rBake;1;4",
    "Loops and weights, week 3,,\n\n WEIGHT ,Job,Number of loops,Note\n\"1,5\",Etch A,3.0,\"a, b\"\n\n4,Bake,1,\nTotal,,,\n",
    "Week 3\njob\tEtch A\tBake\nL_j\t3\t1\nw_j\t1.5\t4\n",
    "name      number of loops   weight\n------    ---   ---\nEtch A    3                 1.5\nBake      1                 4\n",
    "name;loops;weight\n-;[count];(€/h)\nEtch A;3;1,5\nBake;1;4\n",
    "job\u{a0}\u{a0}\u{a0}loops \u{a0}weight\nEtch A\u{a0} 3\u{a0}\u{a0}1.5\nBake  1  4\n",
    "job loops weight\nEtch A 3 1.5\nBake 1 4\n",
    "| Lot | Passes | Priority |\n|---|--:|--:|\n| Etch A | 3 | 1.5 |\n| Bake | 1 | 4 |\n",
    ",name,loops,weight,w/L\n0,Etch A,3,1.5,0.5\n# checked\n1,Bake,1,4,4\n,Total,4,5.5,\n",
    "name, loops, weight\n\"Etch A\", \"3\", \"1.5\"\nname, loops, weight\nBake, 1, 4e0\n",
    r#"{"jobs": [{"name": "Etch A", "loops": 3, "weight": 1.5}, {"name": "Bake", "loops": 1, "weight": 4}]}"#,
];

#[test]
fn a_table_reads_the_same_however_it_was_saved() {
    for text in TABLES {
        assert_eq!(jobs(text), "Etch A:3:1.5 Bake:1:4", "{text}");
    }
}

#[test]
fn every_common_encoding() {
    let text = "name;loops;weight\r\nGröße prüfen;3;1,5\r\n";
    let units = || text.encode_utf16();
    for bytes in [
        encoding_rs::WINDOWS_1252.encode(text).0.into_owned(),
        encoding_rs::MACINTOSH.encode(&text.replace('\n', "")).0.into_owned(),
        [0xfeff].into_iter().chain(units()).flat_map(u16::to_le_bytes).collect(),
        units().flat_map(u16::to_be_bytes).collect(),
        "\u{feff}".chars().chain(text.chars()).flat_map(|c| u32::from(c).to_le_bytes()).collect(),
    ] {
        assert_eq!(jobs(bytes), "Größe prüfen:3:1.5");
    }
    assert_eq!(jobs(["name,loops\nGröße,3\n".as_bytes(), b"\xff,2\n"].concat()), "Größe:3:1 \u{fffd}:2:1");
    for (encoding, name) in [(encoding_rs::SHIFT_JIS, "ウェハーの洗浄"), (encoding_rs::GBK, "晶圆清洗和光刻")]
    {
        assert_eq!(jobs(encoding.encode(&format!("name,loops\n{name},3\n")).0), format!("{name}:3:1"));
    }
    let russian = encoding_rs::WINDOWS_1251.encode("name,loops\nТравление пластины,3\n").0;
    assert_eq!(jobs(&russian), "Травление пластины:3:1");
    assert!(open(&russian, &on_two()).unwrap().notices[0].contains("windows-1251"));
}

#[test]
fn what_is_ambiguous_is_asked_and_the_answer_is_used() {
    let roles = |text| Answers { roles: Some(Role::read_list(text).unwrap()), ..on_two() };
    let comma = Answers { decimal: Some(DecimalMark::Comma), ..on_two() };
    for (text, question, answers, expected) in [
        ("3,2\n1,4\n", "Columns? the table needs a header", roles("weight,loops"), ":2:3 :4:1"),
        ("2 2\n1 3\n4 5\n", "Columns? the table needs a header", roles("loops,-"), ":2:1 :1:1 :4:1"),
        ("loops,Wichtung\n3,7\n", "Columns? no column is called weight", roles("loops,weight"), ":3:7"),
        ("old loops,new loops\n3,7\n", "Columns? both", roles("-,loops"), ":7:1"),
        (
            "loops,weight\n3,1,5\n",
            "Columns? row 2, column 3 has a number but no heading",
            roles("loops,weight"),
            ":3:1",
        ),
        ("loops;weight\n3;1.250\n", "Decimal? row 2, column 2: “1.250”", comma, ":3:1250"),
    ] {
        assert!(jobs(text).starts_with(question), "{}", jobs(text));
        assert_eq!(jobs_with(text, &answers), expected);
    }
    assert_eq!(jobs("loops;weight\n1.000;1,250\n2;1 000,5\n"), ":1000:1.25 :2:1000.5");
    assert!(jobs_with("loops\n3\n", &Answers::default()).starts_with("Machines?"));
    for text in ["m = 4\nloops\n3\n", "Machines;4\nloops;w\n3;1\n", "loops,machines\n3,4\n2,\n"] {
        assert_eq!(open(text.as_bytes(), &Answers::default()).unwrap().value.machines(), 4);
    }
}

#[test]
fn an_error_names_its_place() {
    for (text, message) in [
        (
            "name,loops\n\n\nA,2\nB,2.5\n",
            "row 5, column 2: the number of loops must be a whole number, not “2.5”",
        ),
        ("L\t2\t3\nw\t1\t-1\n", "row 2, column 3: the weight must be above 0, not “-1”"),
        ("name,loops,weight\nA,2,\nB,2,3\n", "row 2, column 3: the weight is missing"),
        (
            "name,loops,weight\nA,2,1\nB,two,3\n",
            "row 3, column 2: the number of loops must be a number, not “two”",
        ),
        ("name,loops\n", "there are no jobs: an instance needs at least one"),
        (" \n", "the file is empty"),
        ("{\"jobs\": [\n{\"loops\": 1, \"wieght\": 2}]}", "job 1: line 2: unknown key “wieght”"),
        ("{\"version\": 2, \"new\": 1}", "line 1: this file has format version “2”"),
        ("{\"jobs\": [{\"loops\": 1, \"times\": [1, 2, 3]}]}", "job 1: 3 times given for 2 machines"),
        ("2 2\n0 5 1 3\n1 4 0 2\n", "line 3: this job takes the machines in another order"),
        ("3 2\n0 5 1 3\n", "line 1: 3 rows should follow, not 1"),
    ] {
        assert!(jobs(text).starts_with(message), "{}", jobs(text));
    }
    assert_eq!(
        jobs(format!("loops\n{}", "1\n".repeat(10_001))),
        "there are more jobs than the limit of 10,000"
    );
    assert_eq!(jobs(vec![b' '; limits::BYTES + 1]), "the file is larger than the limit of 20 MB");
}

#[test]
fn a_list_past_a_limit_is_refused_by_that_limit() {
    let ones = |separator: &str, count: usize| vec!["1"; count].join(separator);
    for (text, limit) in [
        (format!("loops,times\n1,{}", ones(" ", 1500)), "times in a row than the limit of 1,000"),
        (format!("loops,times\n1,{}", ones("|", 2_000_005)), "rows of times than the limit of 2,000,000"),
        (format!("loops\n{}", ones(",", 1_000_000)), "filled cells than the limit of 1,000,000"),
    ] {
        assert!(jobs(&text).ends_with(limit), "{}", jobs(&text));
    }
    for (key, count, limit) in
        [("n", 10_005, "10,000"), ("starts", 10_005, "10,000"), ("seq", 2_000_005, "2,000,000")]
    {
        let refusal =
            Scene::read(&mut format!("m=2&L=1&{key}={}", ones(",", count)).parse().unwrap()).unwrap_err();
        assert!(refusal.to_string().ends_with(&format!("limit of {limit}")), "{refusal}");
    }
    // Each line of totals is dropped without adding the table up again.
    assert_eq!(jobs(format!("name,loops\nA,2\nB,3\nsum,5\n{}", "total,0\n".repeat(100_000))), "A:2:1 B:3:1");
}

#[test]
fn flow_shop_files() {
    let times = |text: &str, part| {
        json::write(&open(text.as_bytes(), &Answers { part, ..Answers::default() }).unwrap().value)
    };
    let expected = times(
        r#"{"machines": 2, "jobs": [{"loops": 1, "times": [5, 3]}, {"loops": 1, "times": [4, 0]}, {"loops": 1, "times": [1, 9]}]}"#,
        None,
    );
    let taillard = "number of jobs, number of machines, initial seed, upper bound and lower bound :\n 3 2 12345 20 18\nprocessing times :\n 5 4 1\n 3 0 9\n";
    let library = "Two instances.\n +++\n instance one\n 1 1\n 0 7\n +++\n instance two\n Some 3x2 instance\n 3 2\n 0 5 1 3\n 0 4 1 0\n 0 1 1 9\n +++ END\n";
    for (text, part) in [
        (taillard, None),
        ("3 2\n5 4 1\n3 0 9\n", None),
        ("3 2\n0 5 1 3\n0 4 1 0\n0 1 1 9\n", None),
        (library, Some(1)),
    ] {
        assert_eq!(times(text, part), expected);
    }
    assert_eq!(jobs(library), "Part([\"one\", \"two\"])? the file has 2 instances");
}

pub fn workbook(tables: usize, name: &str) -> Vec<u8> {
    let mut book = Workbook::new();
    book.add_worksheet().write(0, 0, "Notes").unwrap();
    for table in 0..tables {
        let sheet = book.add_worksheet();
        sheet.write_row(2, 1, ["Job", "Loops", "Weight"]).unwrap().write(3, 1, name).unwrap();
        sheet
            .write_row(3, 2, [3.0 + table as f64, 0.1 + 0.2])
            .unwrap()
            .write(1_000_000, 16_000, "far away")
            .unwrap();
    }
    book.save_to_buffer().unwrap()
}

#[test]
fn workbooks() {
    assert_eq!(jobs(workbook(1, "=1+1")), "=1+1:3:0.3");
    assert!(jobs(workbook(2, "A")).starts_with("Part([\"Sheet2\", \"Sheet3\"])?"));
    assert_eq!(jobs_with(workbook(2, "A"), &Answers { part: Some(1), ..on_two() }), "A:4:0.3");
    assert!(jobs(&workbook(1, "A")[..900]).starts_with("this is no readable .xlsx workbook"));

    let mut bomb = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    bomb.start_file("xl/sharedStrings.xml", zip::write::SimpleFileOptions::default()).unwrap();
    std::io::Write::write_all(&mut bomb, &vec![b' '; limits::BYTES + 1]).unwrap();
    assert_eq!(
        jobs(bomb.finish().unwrap().into_inner()),
        "the unpacked workbook is larger than the limit of 20 MB"
    );
}

#[test]
fn an_exported_instance_comes_back_unchanged() {
    let mut random = Random::new(70);
    for round in 0..420 {
        let instance = random_scene(&mut random, round).instance;
        for text in [json::write(&instance), csv::instance(&instance)] {
            assert_eq!(
                open(text.as_bytes(), &Answers::default()),
                Ok(Noted { value: instance.clone(), notices: Vec::new() }),
                "{text}"
            );
        }
        assert!(!csv::instance(&instance).lines().any(|line| line.starts_with(['=', '+'])));
    }
}
