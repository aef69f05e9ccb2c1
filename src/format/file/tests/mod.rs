mod fuzz;
mod layouts;
mod long_tables;
mod look_alikes;
mod workbooks;

use super::{DecimalMark, Direction, ReadOptions, Refusal, open};
use crate::format::csv::{self, Dialect};
use crate::format::{Noted, json};
use crate::model::{Instance, Job, limits};
use crate::numeric::Random;
use crate::scene::Scene;
use crate::scene::tests::random_scene;

fn on_two() -> ReadOptions {
    ReadOptions::default().with_machines(2)
}

/// A refusal as its message, and a question with its doubt in front.
fn read(bytes: impl AsRef<[u8]>, options: &ReadOptions) -> Result<Noted<Instance>, String> {
    open(bytes.as_ref(), options).result.map_err(|refusal| match refusal {
        Refusal::Error(error) => error.to_string(),
        Refusal::Question(question) => format!("{:?}? {}", question.doubt, question.cause),
    })
}

fn jobs_with(bytes: impl AsRef<[u8]>, options: &ReadOptions) -> String {
    let job = |job: &Job| format!("{}:{}:{}", job.name().unwrap_or_default(), job.loops(), job.weight());
    match read(bytes, options) {
        Ok(read) => read.value.jobs().iter().map(job).collect::<Vec<_>>().join(" "),
        Err(refusal) => refusal,
    }
}

/// Each job's times and then the notices, with no options given.
fn told(text: &str) -> String {
    match read(text, &ReadOptions::default()) {
        Ok(read) => {
            let times: Vec<String> = read.value.jobs().iter().map(|job| job.times.to_string()).collect();
            format!("{}: {}", times.join(", "), read.notices.join(" / "))
        }
        Err(refusal) => refusal,
    }
}

/// Each text must be told with this beginning, and with these words further on.
fn assert_told(cases: &[(&str, &str, &str)]) {
    for (text, beginning, words) in cases {
        let told = told(text);
        assert!(told.starts_with(beginning) && told.contains(words), "{text}\n{told}");
    }
}

fn jobs(bytes: impl AsRef<[u8]>) -> String {
    jobs_with(bytes, &on_two())
}

const TABLES: &[&str] = &[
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
    assert!(read(&russian, &on_two()).unwrap().notices[1].contains("windows-1251"));
}

#[test]
fn what_is_ambiguous_is_asked_and_the_answer_is_used() {
    let roles = |text| on_two().with_columns(text).unwrap();
    let comma = on_two().with_decimal_mark(DecimalMark::Comma);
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
        ("loops;weight\n3;1.250\n", "DecimalMark? row 2, column 2: “1.250”", comma, ":3:1250"),
    ] {
        assert!(jobs(text).starts_with(question), "{}", jobs(text));
        assert_eq!(jobs_with(text, &answers), expected);
    }
    assert_eq!(jobs("loops;weight\n1.000;1,250\n2;1 000,5\n"), ":1000:1.25 :2:1000.5");
    assert!(jobs_with("loops\n3\n", &ReadOptions::default()).starts_with("Machines?"));
    for text in ["m = 4\nloops\n3\n", "Machines;4\nloops;w\n3;1\n", "loops,machines\n3,4\n2,\n"] {
        assert_eq!(read(text, &ReadOptions::default()).unwrap().value.machines(), 4);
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
        ("{\"version\": 3, \"new\": 1}", "line 1: this file has format version “3”"),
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
    let times = |text: &str, part: Option<&str>| {
        json::write(
            &read(text, &ReadOptions { part: part.map(Into::into), ..ReadOptions::default() }).unwrap().value,
        )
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
        (library, Some("2")),
        (library, Some("two")),
    ] {
        assert_eq!(times(text, part), expected);
    }
    assert_eq!(jobs(library), "Part? the file has 2 instances (1 for one, 2 for two)");
}

#[test]
fn the_usual_shapes_of_times() {
    let two_by_three = "4 2 7, 1 6 3: read 2 jobs, 3 machines";
    for text in [
        "job,M1,M2,M3\nA,4,2,7\nB,1,6,3\n",
        "job,M2,M3,M1,Total\nA,2,7,4,13\nB,6,3,1,10\nSum,8,10,5,23\n",
        "Job,Processing times,,\n,M1,M2,M3\nA,4,2,7\nB,1,6,3\n",
        "Job;Cutting time;Sewing time;Packing time\nA;4;2;7\nB;1;6;3\n",
        "Job,p1,p2,p3\n1,4,2,7\n2,1,6,3\n",
        ",0,1,2\nJ1,4,2,7\nJ2,1,6,3\n",
        "Job \\ Machine\t1\t2\t3\nA\t4\t2\t7\nB\t1\t6\t3\n",
        "Job,1,2\nMachine 1,4,1\nMachine 2,2,6\nMachine 3,7,3\n",
        "Machine,J1,J2\n1,4,1\n2,2,6\n3,7,3\n",
        ",A,B\nDrilling,4,1\nMilling,2,6\nPainting,7,3\n",
        "M1 4 1\nM2 2 6\nM3 7 3\n",
        "   job  M1  M2  M3\n0    A   4   2   7\n1    B   1   6   3\n",
        "job,step,machine,time\nA,3,Z,7\nB,2,Y,6\nA,1,X,4\nA,2,Y,2\nB,1,X,1\nB,3,Z,3\n",
        "job,operation,duration\nA,cut,4\nA,sew,2\nA,pack,7\nB,cut,1\nB,sew,6\nB,pack,3\n",
        "2\n3\n4 1\n2 6\n7 3\n",
        "2 3\n2 4 0 2 1 7\n2 1 0 6 1 3\n",
    ] {
        assert!(told(text).starts_with(two_by_three), "{text}\n{}", told(text));
    }
    // A job that passes through the machines again needs no column to say so.
    assert!(
        told("job,machine,time\nA,X,3\nA,Y,1\nA,X,2\nA,Y,2\nB,X,1\nB,Y,4\n").starts_with("3 1 | 2 2, 1 4:")
    );
    let across = ReadOptions::default().with_direction(Direction::Across);
    assert_eq!(read("4,2,7\n1,6,3\n", &across).unwrap().value.jobs()[2].times.to_string(), "7 3");
}

#[test]
fn what_is_not_used_is_named() {
    assert_eq!(
        told("Plan\nLot,Layers,Priority,Litho,Etch,Clean,Due date\nA,2,1,4,2,7,30\n\nchecked\n"),
        "4 2 7: read 1 job, 3 machines (Litho, Etch, Clean), times by job and machine; \
         left out: row 1 (“Plan”), row 5 (“checked”) and Due date"
    );
    for extra in ["Due date,Quantity,Cost", "Area,Colour,Floor", "Start time,Setup M1,Test"] {
        let text = format!("name,loops,weight,{extra}\nA,2,3,7,8,9\n");
        assert_eq!(jobs(&text), "A:2:3");
        assert!(extra.split(',').all(|heading| read(&text, &on_two()).unwrap().notices[0].contains(heading)));
    }
}

#[test]
fn no_job_goes_missing_and_no_total_becomes_one() {
    for (ending, expected) in [
        ("Total,5,3", "A:2:1 B:3:2"),
        (",5,3", "A:2:1 B:3:2"),
        ("Average,2.5,1.5", "A:2:1 B:3:2"),
        ("Total,5,7", "A:2:1 B:3:2 Total:5:7"),
        ("Total,1,1", "A:2:1 B:3:2 Total:1:1"),
        ("Figures from the plan", "A:2:1 B:3:2"),
        ("C,,", "row 4, column 2: the number of loops is missing"),
        ("#N/A,#N/A,#N/A", "row 4, column 2: the cell holds the error “#N/A”, and no number"),
    ] {
        assert_eq!(jobs(format!("name,loops,weight\nA,2,1\nB,3,2\n{ending}\n")), expected);
    }
    assert_eq!(
        jobs("name  loops  weight  due\nA     2              9\nB     3      1       8\n"),
        "row 2, column 3: the weight is missing"
    );
}

#[test]
fn a_file_that_cannot_be_used_gets_its_real_cause() {
    for (text, cause) in [
        ("%PDF-1.7\n1 0 obj", "this is a PDF"),
        ("<svg xmlns=\"x\"></svg>", "this is an SVG figure"),
        ("{\"tasks\": [1, 2]}", "the key “jobs” is missing, and it has “tasks”"),
        ("{\"solver\": \"dp\", \"starts\": [[0]]}", "a solver’s result"),
        ("[1, 2, 3]", "it is a list"),
        (
            "solver,status,objective,lower_bound\ndp,optimal,4,4\n",
            "a table of solvers that Loopshop exported",
        ),
        (
            "# la01\n4 2\n1 5 0 3\n0 2 1 6\n1 4 0 7\n0 8 1 1\n",
            "line 4: this job takes the machines in another order",
        ),
        ("2 3\nTimes\n5 6 7\n8 9 4\nMachines\n1 2 3\n3 1 2\n", "this is a job shop"),
        ("2 2\n5 6\n8 9\n", "needs a header"),
        ("job,machine,time\nA,1,3\nA,2,4\nB,2,5\nB,1,6\n", "this is a job shop"),
        ("job,machine,time\nA,1,3\nA,2,4\nB,1,5\n", "job “B” has no row for machine “2”"),
        ("job,loop,M1,M2\nA,1,3,4\nA,3,5,6\n", "job “A” has a loop 3, but no loop 2"),
        ("job,M1,M2\nA,3,\nB,1,2\n", "row 2, column 3: a processing time is missing"),
        ("job,M1,M2\nA,3,0.0001\n", "at most 3 decimals"),
        ("job,loops,weight,Foo,Bar\nA,2,1,3,4\n", "Columns? the columns “Foo” and “Bar” hold numbers"),
        ("4,2,7\n1,6,3\n", "Direction? nothing says what the 2 rows of 3 numbers are"),
        ("Dear Ann,\nthe table follows tomorrow.\n", "no cell holds a number"),
    ] {
        assert!(told(text).contains(cause), "{text}\n{}", told(text));
    }
}

#[test]
fn an_exported_instance_comes_back_unchanged() {
    let mut random = Random::new(70);
    for round in 0..420 {
        let instance = random_scene(&mut random, round).instance;
        let table = csv::instance(&instance, Dialect::Commas);
        assert!(!table.lines().any(|line| line.starts_with(['=', '+'])));
        for text in [json::write(&instance), table, csv::instance(&instance, Dialect::Semicolons)] {
            let read = read(&text, &ReadOptions::default());
            assert_eq!(read.as_ref().map(|read| &read.value), Ok(&instance), "{text}");
            assert!(
                read.is_ok_and(|read| !read.notices[0].contains("left out")
                    && (read.notices.len() == 1 || instance.is_random())),
                "{text}"
            );
        }
    }
}
