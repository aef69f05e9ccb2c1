//! Telling when two names are one student's.

use crate::format::link::CRC_32;

/// Each group is a letter, and then the small letters that count as it.
const ACCENTED: &str = "aàáâãäåāăąǎạảấầẩẫậắằẳẵặ cçćĉċč dďđð eèéêëēĕėęěẹẻẽếềểễệ gĝğġģǧ hĥħḥ iìíîïĩīĭįıǐỉị jĵ kķ \
                        lĺļľŀł nñńņňṅṇ oòóôõöøōŏőơǒọỏốồổỗộớờởỡợ rŕŗřṛ sśŝşšșṣ tţťŧțṭ uùúûüũūŭůűųưǔǖǘǚǜụủứừửữự wŵ \
                        yýÿŷỳỵỷỹ zźżž αά εέ ηή ιίϊΐ οό σς υύϋΰ ωώ её ий ії уў";

/// A name without its letter case, accents, punctuation, spacing and order of words. An assignment's variant is
/// drawn from it, so it must never change.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct StudentKey(String);

impl StudentKey {
    /// `None` for a text without a word.
    pub fn of(name: &str) -> Option<Self> {
        let mut folded = String::new();
        for character in name.chars().flat_map(char::to_lowercase) {
            push_folded(character, &mut folded);
        }
        let mut words: Vec<&str> = folded.split_whitespace().collect();
        words.sort_unstable();
        (!words.is_empty()).then(|| Self(words.join(" ")))
    }

    pub fn checksum(&self) -> u32 {
        CRC_32.checksum(self.0.as_bytes())
    }
}

fn push_folded(character: char, folded: &mut String) {
    match character {
        // Apostrophes, accents that follow their letter, and marks that cannot be seen.
        '\'' | '`' | '´' | '‘' | '’' | 'ʼ' => {}
        '\u{300}'..='\u{36f}' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{feff}' => {
        }
        // Dashes, quotes, and the commas and dots of other scripts.
        '\u{2010}'..='\u{2027}' | '«' | '»' | '·' | '،' | '、' | '。' | '・' | '，' => {
            folded.push(' ')
        }
        _ if character.is_ascii_alphanumeric() => folded.push(character),
        _ if character.is_ascii() => folded.push(' '),
        'ß' => folded.push_str("ss"),
        'æ' => folded.push_str("ae"),
        'œ' => folded.push_str("oe"),
        _ => {
            let group = ACCENTED.split(' ').find(|group| group.contains(character));
            folded.push(group.and_then(|group| group.chars().next()).unwrap_or(character));
        }
    }
}
