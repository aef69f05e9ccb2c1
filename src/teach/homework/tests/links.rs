//! Links as course systems and mail programs leave them.

use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use super::{PAGE, fragment_of, handout, link_of, long_handout, solved};
use crate::teach::homework::hand_in::HandIn;
use crate::teach::homework::links::{MOST_LINKS, find};
use crate::teach::homework::report::Problem;

fn encoded(text: &str) -> String {
    utf8_percent_encode(text, NON_ALPHANUMERIC).to_string()
}

fn wrapped(text: &str, width: usize, line_break: &str) -> String {
    let lines: Vec<_> = text.as_bytes().chunks(width).map(String::from_utf8_lossy).collect();
    lines.join(line_break)
}

#[test]
fn a_link_is_found_in_any_wrapping() {
    let long = solved(&long_handout(), "Zoë O’Neil");
    assert!(fragment_of(&long).contains("&z="));
    for sheet in [solved(&handout(), "Lee, Ann"), long] {
        let link = link_of(&sheet);
        let html = link.replace('&', "&amp;");
        let mut texts = vec![
            fragment_of(&sheet),
            format!("17,Ann,{link},2026-01-05,12"),
            format!("17;\"Ann\";\"{link}\";12"),
            format!("Here it is ({link}). Thanks&bye"),
            format!("'{link}'\nBest wishes"),
            format!("[my answers]({})", link.replace('&', "\\&")),
            format!("<td><a href=\"{html}\">{html}</a></td>"),
            format!("<a href='{html}'>{}...</a>", &html[..60]),
            format!("<p>{}</p>", html.replace('&', "&amp;")),
            format!("{{\"text\": \"{}\"}}", link.replace('&', "\\u0026")),
            link.replace('&', "&#38;"),
            link.replace('#', "%23"),
            link.replace("%20", " ").replace("%2C", ",").replace("%3B", ";"),
            format!("https://redirect.example/?url={}&data=05", encoded(&link)),
            format!("https://redirect.example/?url={}&amp;data=05", encoded(&encoded(&link))),
        ];
        for width in [31, 32, 33, 34, 35, 36, 72] {
            texts.push(wrapped(&link, width, "\r\n> > "));
            texts.push(wrapped(&html.replace('=', "=3D"), width, "=\r\n"));
        }
        for text in texts {
            let mut found = find(&format!("Dear all,\r\n\r\n{text}")).unwrap();
            assert_eq!(found.len(), 1, "{text}");
            let hand_in = HandIn::read(found.remove(0)).ok().expect(&text);
            assert_eq!(hand_in.sheet, sheet, "{text}");
            assert!((3..=4).contains(&hand_in.line), "{text}");
        }
    }
}

#[test]
fn links_on_one_line_are_told_apart() {
    let [ann, bo] = ["Ann", "Bo"].map(|name| fragment_of(&solved(&handout(), name)));
    let found = find(&format!("\r{PAGE}{ann},{PAGE}{bo}")).unwrap();
    let found: Vec<_> = found.into_iter().map(|found| (found.line, found.fragment)).collect();
    assert_eq!(found, [(2, ann), (2, bo)]);
}

#[test]
fn other_sites_links_are_passed_over() {
    let text = "https://video.example/watch?v=2abc style.css?v=2&cache=1 https://books.example/#v=onepage&q";
    assert!(find(text).unwrap().is_empty());
}

#[test]
fn a_link_that_is_cut_anywhere_is_damaged_and_soon_tells_whose_it_is() {
    for (handout, enough) in [(handout(), 60), (long_handout(), 150)] {
        let fragment = fragment_of(&solved(&handout, "Ann Lee"));
        for length in "v=2".len()..fragment.len() {
            let mut found = find(&format!("{PAGE}{}\nBest wishes", &fragment[..length])).unwrap();
            let rejected = HandIn::read(found.remove(0)).err().unwrap();
            assert_eq!(rejected.finding.problem, Problem::Damaged, "{length}");
            match rejected.student {
                Some(student) => assert_eq!(student.name, "Ann Lee"),
                None => assert!(length < enough, "{length}"),
            }
        }
    }
}

#[test]
fn the_limits_are_named() {
    let line = format!("{}\n", link_of(&handout()));
    let error = find(&line.repeat(MOST_LINKS + 1)).err().unwrap();
    assert_eq!(error.to_string(), "line 5001: there are more links than the limit of 5,000");
    assert!(find(&" ".repeat(20_000_001)).err().unwrap().to_string().contains("20 MB"));

    let mut sheet = solved(&handout(), "Ann");
    sheet.answers[0] = "1".repeat(200_000);
    let rejected = HandIn::read(find(&link_of(&sheet)).unwrap().remove(0)).err().unwrap();
    assert_eq!(rejected.finding.cause, "the unpacked link is larger than the limit of 100 kB");
}
