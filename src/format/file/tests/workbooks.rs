use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Workbook, Worksheet};

use super::{jobs, jobs_with, on_two, read};
use crate::model::limits;

pub fn workbook(tables: usize, name: &str) -> Vec<u8> {
    let mut book = Workbook::new();
    book.add_worksheet().write(0, 0, "Notes").unwrap();
    for table in 0..tables {
        let sheet = book.add_worksheet();
        sheet.write_row(2, 1, ["Job", "Loops", "Weight"]).unwrap();
        sheet.write(3, 1, name).unwrap();
        sheet.write_row(3, 2, [3.0 + table as f64, 0.1 + 0.2]).unwrap();
        sheet.write(1_000_000, 16_000, "far away").unwrap();
    }
    book.save_to_buffer().unwrap()
}

/// Jobs A, B and C with loops, weights and times, after a change.
fn changed(change: impl FnOnce(&mut Worksheet)) -> Vec<u8> {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    sheet.write_row(0, 0, ["name", "loops", "weight", "time"]).unwrap();
    for (name, row) in ["A", "B", "C"].into_iter().zip(1..) {
        sheet.write(row, 0, name).unwrap();
        sheet.write_row(row, 1, [2, row, 5]).unwrap();
    }
    change(sheet);
    book.save_to_buffer().unwrap()
}

pub fn with_a_date(format: &str) -> Vec<u8> {
    let date = ExcelDateTime::from_ymd(2026, 3, 4).unwrap();
    changed(|sheet| _ = sheet.write_with_format(1, 0, &date, &Format::new().set_num_format(format)))
}

fn ods_of(content: &str) -> Vec<u8> {
    let mut ods = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    ods.start_file("content.xml", zip::write::SimpleFileOptions::default()).unwrap();
    std::io::Write::write_all(&mut ods, content.as_bytes()).unwrap();
    ods.finish().unwrap().into_inner()
}

fn notices(bytes: &[u8]) -> String {
    read(bytes, &on_two()).unwrap().notices.join(" / ")
}

#[test]
fn the_sheet_with_the_table_is_found_or_chosen() {
    assert_eq!(jobs(workbook(1, "=1+1")), "=1+1:3:0.3");
    assert!(
        notices(&workbook(1, "A")).ends_with("left out: the sheet “Sheet1” and row 1000001 (“far away”)")
    );
    assert_eq!(
        jobs(workbook(2, "A")),
        "Part? the file has 2 sheets with a table (1 for Sheet2, 2 for Sheet3)"
    );
    for part in ["2", "sheet3"] {
        assert_eq!(jobs_with(workbook(2, "A"), &on_two().with_part(part)), "A:4:0.3");
    }
    assert!(
        jobs_with(workbook(2, "A"), &on_two().with_part("Plan")).starts_with("the file has no part “Plan”")
    );
}

#[test]
fn a_broken_or_huge_workbook_is_refused() {
    assert!(jobs(&workbook(1, "A")[..900]).starts_with("this is no readable workbook"));
    let mut bomb = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    bomb.start_file("xl/sharedStrings.xml", zip::write::SimpleFileOptions::default()).unwrap();
    std::io::Write::write_all(&mut bomb, &vec![b' '; limits::BYTES + 1]).unwrap();
    assert_eq!(
        jobs(bomb.finish().unwrap().into_inner()),
        "the unpacked workbook is larger than the limit of 20 MB"
    );

    let repeated = r#"<table><table-row number-rows-repeated="1000000"><table-cell number-columns-repeated="16000"
        value-type="float" value="1"/></table-row></table>"#;
    assert_eq!(jobs(ods_of(repeated)), "the unpacked workbook is larger than the limit of 20 MB");
}

#[test]
fn no_odd_cell_becomes_a_default() {
    let unsaved = changed(|sheet| _ = sheet.write(2, 3, Formula::new("=2*3")));
    assert!(jobs(unsaved).starts_with("row 3, column 4: this formula was saved without its value"));
    let failed = changed(|sheet| _ = sheet.write(3, 1, Formula::new("=1/0").set_result("#DIV/0!")));
    assert_eq!(jobs(failed), "row 4, column 2: the cell holds the error “#DIV/0!”, and no number");
    let saved = changed(|sheet| _ = sheet.write(1, 2, Formula::new("=2*3").set_result("6")));
    assert_eq!(jobs(saved), "A:2:6 B:2:2 C:2:3");

    let merged = changed(|sheet| {
        sheet.merge_range(1, 2, 2, 2, "", &Format::new()).unwrap();
        sheet.write(1, 2, 9).unwrap();
    });
    assert_eq!(jobs(merged), "A:2:9 B:2:9 C:2:3");

    let hidden = changed(|sheet| _ = sheet.set_row_hidden(2).unwrap().set_column_hidden(2));
    assert!(notices(&hidden).contains("row 3 is hidden") && notices(&hidden).contains("“weight” is hidden"));
}

#[test]
fn a_date_stays_as_it_was_shown_and_a_number_stays_a_number() {
    for (format, shown) in [("dd.mm.yyyy", "04.03.2026"), ("d-mmm", "4-Mar"), ("yyyy-mm-dd", "2026-03-04")] {
        assert_eq!(jobs(with_a_date(format)), format!("{shown}:2:1 B:2:2 C:2:3"));
    }
    let mixed = changed(|sheet| _ = sheet.write(1, 2, 1.125).unwrap().write(2, 2, "2,5"));
    assert_eq!(jobs(mixed), "A:2:1.125 B:2:2.5 C:2:3");
}

/// Each has a merged weight, a hidden row and a date as a name. LibreOffice saved them.
#[test]
fn old_excel_and_libreoffice_tell_the_same() {
    for file in ["odd-cells.xls", "odd-cells.ods"] {
        let bytes = std::fs::read(format!("tests/tables/{file}")).unwrap();
        assert_eq!(jobs(&bytes), "04.03.2026:2:9 B & C:1:9 D:3:1.125", "{file}");
        assert!(notices(&bytes).contains("row 4 is hidden"), "{file}");
    }
}

/// xlwt wrote it. Its texts take several records, and change between narrow and wide characters.
#[test]
fn old_excels_texts_go_on_over_several_records() {
    let bytes = std::fs::read("tests/tables/long-texts.xls").unwrap();
    assert_eq!(jobs(bytes), "Größe:1:0.07 Травление:2:2.5 晶圆😀:3:4");
}

#[test]
fn an_ods_cell_counts_without_the_text_that_shows_it() {
    let cells = r#"<table><table-row><table-cell value-type="string" string-value="name"/>
        <table-cell value-type="string" string-value="loops"/></table-row>
        <table-row><table-cell value-type="date" date-value="2026-03-04"/>
        <table-cell value-type="float" value="3"/></table-row></table>"#;
    assert_eq!(jobs(ods_of(cells)), "2026-03-04:3:1");
}
