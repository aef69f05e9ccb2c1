//! The file as an XML parser reads it.

use std::collections::BTreeSet;

use quick_xml::Reader;
use quick_xml::events::Event;

use super::picture::Picture;
use super::{MOST_VARIANTS, Quiz, base64, cloze, html};
use crate::numeric::Random;
use crate::teach::exercise::{Key, Kind, Size};

fn xml(kinds: &[Kind], variants: u32, seed: u32) -> String {
    Quiz { kinds: kinds.into(), size: Size::Small, variants, seed }.moodle_xml().unwrap()
}

/// How many elements have this path. It fails if the XML is not well formed.
fn count(xml: &str, path: &str) -> usize {
    let mut reader = Reader::from_str(xml);
    let mut open: Vec<String> = Vec::new();
    let mut count = 0;
    loop {
        match reader.read_event().unwrap() {
            Event::Start(tag) => {
                open.push(tag.name().as_ref().to_string());
                count += usize::from(open.join("/") == path);
            }
            Event::End(_) => _ = open.pop(),
            Event::Eof => break,
            _ => {}
        }
    }
    assert!(open.is_empty());
    count
}

#[test]
fn each_kind_has_a_category_of_questions_with_worked_feedback() {
    let xml = xml(&Kind::ALL, 3, 1);
    assert!(xml.starts_with("<?xml"));
    assert_eq!(count(&xml, "quiz/question/category/text"), 9);
    for part in ["name", "questiontext", "generalfeedback"] {
        assert_eq!(count(&xml, &format!("quiz/question/{part}/text")), 27);
    }
    assert_eq!(count(&xml, "quiz/question/questiontext/file"), 15);
    assert_eq!(xml.matches("@@PLUGINFILE@@/chart.svg").count(), 15);
    assert_eq!(xml.matches("type=\"numerical\"").count(), 6);
    assert_eq!(xml.matches("<answer fraction=\"100\">").count(), 6);
    for text in xml.split("<![CDATA[").skip(1) {
        let html = text.split_once("]]>").unwrap().0;
        assert!(!html.contains(['$', '^', '_']) && !html.contains("**"), "{html}");
    }
}

#[test]
fn variants_differ_and_depend_on_the_seed_and_the_kind_alone() {
    let texts = |xml: &str| -> Vec<String> {
        xml.lines().filter(|line| line.starts_with("<questiontext")).map(String::from).collect()
    };
    let many = texts(&xml(&[Kind::Partition], MOST_VARIANTS, 1));
    assert_eq!(many.iter().collect::<BTreeSet<_>>().len(), MOST_VARIANTS as usize);
    assert_eq!(texts(&xml(&[Kind::Rule, Kind::Partition], 2, 1))[2..], many[..2]);
    assert_ne!(texts(&xml(&[Kind::Partition], 2, 2)), many[..2]);
}

#[test]
fn a_cloze_field_takes_the_exercises_solution_and_answers_its_slips() {
    for kind in [Kind::Feasible, Kind::Exchange, Kind::Partition, Kind::Layer, Kind::Prices] {
        let exercise = kind.draw(Size::Medium, &mut Random::new(5));
        let solution = exercise.solution().answer;
        for (blank, question) in exercise.closed().questions.iter().enumerate() {
            let field = cloze::field(question);
            let (_, alternatives) = field.strip_prefix("{1:").unwrap().split_once(':').unwrap();
            let alternatives: Vec<&str> = alternatives.strip_suffix('}').unwrap().split('~').collect();
            let (right, wrong): (Vec<&str>, Vec<&str>) =
                alternatives.iter().partition(|one| one.starts_with('='));
            assert_eq!(
                right,
                [format!("={}", exercise.blanks()[blank].shown(exercise.entries(&solution)[blank]))]
            );
            for alternative in &wrong {
                let (entry, feedback) = alternative.split_once('#').unwrap();
                assert!(
                    exercise.judge(blank, entry).is_err() && !feedback.is_empty() && !feedback.contains('}')
                );
            }
            if let Key::Number { slips, .. } = &question.key {
                assert!(wrong.len() == slips.len() + 1 && wrong[slips.len()].starts_with("*#"));
            }
        }
    }
}

#[test]
fn a_picture_shows_no_cost_and_no_completion_times() {
    let exercise = Kind::Evaluate.draw(Size::Medium, &mut Random::new(5));
    let picture = Picture::of(&*exercise).unwrap().svg;
    assert!(count(&picture, "svg/g") > 0);
    let in_full = exercise.scene("").unwrap().hand.unwrap().to_svg(Default::default(), Default::default());
    for giveaway in ["ΣwC", "job completes"] {
        assert!(in_full.contains(giveaway) && !picture.contains(giveaway), "{giveaway}");
    }
}

#[test]
fn text_stays_text() {
    assert_eq!(
        html::from_markup("**a** <b> $ℓ_(41) < x^2 − W′_A = -3$"),
        "<strong>a</strong> &lt;b&gt; ℓ<sub>41</sub> &lt; x<sup>2</sup> − W′<sub>A</sub> = −3"
    );
    assert_eq!(cloze::guarded("{a}~#\\&lt;"), "{a&#125;&#126;&#35;&#92;&#38;lt;");
}

#[test]
fn base64_gives_the_standards_examples() {
    let encoded = ["", "f", "fo", "foo", "foobar"].map(|text| base64::encode(text.as_bytes()));
    assert_eq!(encoded, ["", "Zg==", "Zm8=", "Zm9v", "Zm9vYmFy"]);
    assert_eq!(base64::encode(&[0xfb, 0xff]), "+/8=");
}
