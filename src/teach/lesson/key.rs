//! The words that give a line of a lesson its meaning, as in `goal: {C 1} < 9`.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    Scene,
    Tools,
    Switch,
    Draw,
    Where,

    Try,
    Goal,
    Show,
    Done,

    Ask,
    Answer,
    Hint,
    Why,
    Look,
    Then,
    Slip,
    Right,
    Wrong,
    Option,
}

const NAMED_KEYS: [(&str, Key); 19] = [
    ("scene", Key::Scene),
    ("tools", Key::Tools),
    ("switch", Key::Switch),
    ("draw", Key::Draw),
    ("where", Key::Where),
    ("try", Key::Try),
    ("goal", Key::Goal),
    ("show", Key::Show),
    ("done", Key::Done),
    ("ask", Key::Ask),
    ("answer", Key::Answer),
    ("hint", Key::Hint),
    ("why", Key::Why),
    ("look", Key::Look),
    ("then", Key::Then),
    ("slip", Key::Slip),
    ("right", Key::Right),
    ("wrong", Key::Wrong),
    ("option", Key::Option),
];

impl Key {
    /// A line's key and its value. A line without one is prose, which may have a colon too.
    pub fn of_line(line: &str) -> Option<(Self, &str)> {
        let (word, value) = line.split_once(": ")?;
        let (_, key) = NAMED_KEYS.iter().find(|(name, _)| *name == word)?;
        Some((*key, value.trim()))
    }

    /// The key that a line of prose may have been meant to have, as `tool: editor` or `goal:{n} > 3` were.
    pub fn resembling(line: &str) -> Option<Self> {
        let (word, value) = line.trim_start().split_once(':')?;
        let is_near = |name: &str| {
            // With a capital, a word begins a sentence, unless what follows is plainly none.
            let is_recased = word.eq_ignore_ascii_case(name) && value.contains('=');
            word == name || is_recased || is_one_slip_apart(word, name)
        };
        NAMED_KEYS.iter().find(|(name, _)| is_near(name)).map(|&(_, key)| key)
    }

    pub fn name(self) -> &'static str {
        NAMED_KEYS.iter().find(|(_, key)| *key == self).map_or("", |(name, _)| name)
    }

    /// Whether its value is the fields of a link, which may be long.
    pub(super) fn holds_fields(self) -> bool {
        matches!(self, Self::Scene | Self::Show | Self::Look | Self::Then)
    }
}

/// One letter is missing, added or changed, or two have changed places.
fn is_one_slip_apart(word: &str, name: &str) -> bool {
    if !word.bytes().all(|byte| byte.is_ascii_lowercase()) {
        return false;
    }
    let shared = word.bytes().zip(name.bytes()).take_while(|(a, b)| a == b).count();
    let word = &word.as_bytes()[shared..];
    let name = &name.as_bytes()[shared..];
    match (word, name) {
        ([a, b, rest @ ..], [c, d, others @ ..]) if (a, b) == (d, c) && rest == others => true,
        _ => word.get(1..) == Some(name) || name.get(1..) == Some(word) || word.get(1..) == name.get(1..),
    }
}
