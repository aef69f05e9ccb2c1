//! A lesson's Markdown as HTML. The lesson may be a stranger's, so only the elements named here are ever
//! written: HTML stays text, no picture is fetched, and a link leads only to http or https.

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use super::markup;
use crate::chart::svg::escaped;

const OPTIONS: Options = Options::ENABLE_MATH.union(Options::ENABLE_TABLES);

/// Paragraphs, lists and tables.
pub fn html(text: &str) -> String {
    let events: Vec<Event<'_>> = Parser::new_ext(text, OPTIONS).collect();
    let mut writer = Writer::default();
    for (index, event) in events.iter().enumerate() {
        match &events[index..] {
            [
                Event::Start(Tag::Paragraph),
                Event::InlineMath(_) | Event::DisplayMath(_),
                Event::End(_),
                ..,
            ] => {
                writer.open_with("p", r#" class="formula""#);
            }
            _ => writer.write(event),
        }
    }
    writer.html
}

/// One line, such as a question. It stays within its sentence even if it begins like a list or a heading.
pub fn inline_html(text: &str) -> String {
    // After this, no line is more than a paragraph. It is a space, as far as emphasis is concerned.
    const LEAD: char = '\u{a0}';
    let line = format!("{LEAD}{}", text.replace(['\n', '\r'], " "));
    let mut writer = Writer::default();
    for event in Parser::new_ext(&line, OPTIONS) {
        if !matches!(event, Event::Start(Tag::Paragraph) | Event::End(TagEnd::Paragraph)) {
            writer.write(&event);
        }
    }
    writer.html.replacen(LEAD, "", 1)
}

/// What will not show as its author meant it, each with its line from 0.
pub fn left_out(text: &str) -> Vec<(usize, &'static str)> {
    let mut remarks = Vec::new();
    for (event, place) in Parser::new_ext(text, OPTIONS).into_offset_iter() {
        let remark = match event {
            Event::Start(Tag::Image { .. }) => "a picture is not shown, only its description",
            Event::Start(Tag::Link { dest_url, .. }) if !is_web_address(&dest_url) => {
                "this link stays text, since it does not begin with http:// or https://"
            }
            Event::Start(Tag::HtmlBlock) | Event::InlineHtml(_) => "HTML is shown as text",
            Event::InlineMath(formula) | Event::DisplayMath(formula) if formula.contains('\\') => {
                "formulas are not LaTeX; write the signs themselves, as in $Σ w_j C_j ≤ 2·x^2$"
            }
            _ => continue,
        };
        remarks.push((text[..place.start].matches('\n').count(), remark));
    }
    remarks.dedup();
    remarks
}

fn is_web_address(address: &str) -> bool {
    let scheme = address.split_once("://").map_or("", |(scheme, _)| scheme);
    scheme.eq_ignore_ascii_case("http") || scheme.eq_ignore_ascii_case("https")
}

#[derive(Default)]
struct Writer {
    html: String,
    /// The elements that are open, from the outermost.
    open: Vec<&'static str>,
    is_in_table_head: bool,
}

impl Writer {
    fn write(&mut self, event: &Event<'_>) {
        match event {
            Event::Start(tag) => self.start(tag),
            Event::End(_) => self.close(),
            Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => self.write_text(text),
            Event::Code(code) => self.html += &format!("<code>{}</code>", escaped(code)),
            Event::InlineMath(formula) | Event::DisplayMath(formula) => {
                self.html += &markup::formula(formula)
            }
            Event::SoftBreak => self.html.push(' '),
            Event::HardBreak => self.html += "<br>",
            Event::Rule => self.html += "<hr>",
            Event::FootnoteReference(_) | Event::TaskListMarker(_) => {}
        }
    }

    /// Code keeps its line breaks.
    fn write_text(&mut self, text: &str) {
        let lines: Vec<String> = text.split('\n').map(|line| escaped(&line.replace('\t', "    "))).collect();
        self.html += &lines.join("\n");
    }

    fn start(&mut self, tag: &Tag<'_>) {
        match tag {
            Tag::Paragraph | Tag::HtmlBlock => self.open("p"),
            // The lesson and its step have the two levels above.
            Tag::Heading { .. } => self.open("h3"),
            Tag::BlockQuote(_) => self.open("blockquote"),
            Tag::CodeBlock(_) => self.open("pre"),
            Tag::List(None) => self.open("ul"),
            Tag::List(Some(first)) => self.open_with("ol", &format!(r#" start="{first}""#)),
            Tag::Item => self.open("li"),
            Tag::Table(_) => self.open("table"),
            Tag::TableHead | Tag::TableRow => {
                self.is_in_table_head = *tag == Tag::TableHead;
                self.open("tr");
            }
            Tag::TableCell => self.open(if self.is_in_table_head { "th" } else { "td" }),
            Tag::Emphasis => self.open("em"),
            Tag::Strong => self.open("strong"),
            Tag::Link { dest_url, .. } if is_web_address(dest_url) => {
                let address = escaped(dest_url);
                self.open_with(
                    "a",
                    &format!(r#" href="{address}" target="_blank" rel="noopener noreferrer""#),
                );
            }
            _ => self.open("span"),
        }
    }

    fn open(&mut self, element: &'static str) {
        self.open_with(element, "");
    }

    fn open_with(&mut self, element: &'static str, attributes: &str) {
        self.html += &format!("<{element}{attributes}>");
        self.open.push(element);
    }

    fn close(&mut self) {
        if let Some(element) = self.open.pop() {
            self.html += &format!("</{element}>");
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lists_emphasis_and_formulas_become_elements() {
        let expected = concat!(
            "<ul><li><em>a</em> <code>b</code></li></ul>",
            r#"<p class="formula"><math><msub><mi>w</mi><mi>j</mi></msub></math></p><p>$5 or $6</p>"#,
        );
        assert_eq!(html("- *a* `b`\n\n$w_j$\n\n$5 or\n$6"), expected);
        assert_eq!(inline_html("1. **a** - b"), "1. <strong>a</strong> - b");
        assert_eq!(inline_html("**a**"), "<strong>a</strong>");
    }

    #[test]
    fn html_pictures_and_other_links_stay_text() {
        let text = "<img src=x onerror=y>\n\n![a](https://example.org/a.png) [b](javascript:c) [d](//e)";
        let expected =
            "<p>&lt;img src=x onerror=y&gt;</p><p><span>a</span> <span>b</span> <span>d</span></p>";
        assert_eq!(html(text).replace('\n', ""), expected);
        assert_eq!(left_out(text).iter().map(|(line, _)| *line).collect::<Vec<_>>(), [0, 2, 2]);

        let link = html(r#"[a](<https://example.org/?b="c">)"#);
        assert!(link.starts_with(r#"<p><a href="https://example.org/?b=&quot;c&quot;" target"#), "{link}");
    }
}
