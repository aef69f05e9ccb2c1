//! Finding a table's header, and what its columns hold.

use serde::{Deserialize, Serialize};

use super::grid::{Grid, Line};
use super::numbers::is_number;
use crate::error::Error;
use crate::text::words::{listed, quoted};

/// A header is looked for this far down, and this far to the right.
pub const REACH: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    Name,
    Loops,
    Weight,
    Machines,
    Time,
    Times,
    MachineTimes,
    Rework,
}

/// How well a heading names a role.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    Mention,
    Synonym,
    Exact,
}

impl Role {
    pub const ALL: [Self; 8] = [
        Self::Name,
        Self::Loops,
        Self::Weight,
        Self::Machines,
        Self::Time,
        Self::Times,
        Self::MachineTimes,
        Self::Rework,
    ];

    /// As exported tables head it.
    pub fn heading(self) -> &'static str {
        match self {
            Self::Name => "name",
            Self::Loops => "loops",
            Self::Weight => "weight",
            Self::Machines => "machines",
            Self::Time => "time",
            Self::Times => "times",
            Self::MachineTimes => "machine_times",
            Self::Rework => "rework",
        }
    }

    /// Whole headings that mean it, in lower case and without spaces or marks; then words that mention it.
    fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::Name => (
                "job jobs j id lot label nombre nom nome auftrag bezeichnung task order item product",
                "name names job lot id",
            ),
            Self::Loops => (
                "l lj li nloops numloops loopcount laps rounds visits layers",
                "loop loops lj pass passes cycles schleifen durchläufe durchlaeufe umläufe boucles passages vueltas ciclos cicli",
            ),
            Self::Weight => (
                "w wj wi wt prio",
                "weight weights wj priority importance gewicht gewichtung priorität poids peso",
            ),
            Self::Machines => ("m numberofmachines nummachines maschinen stages", ""),
            Self::Time => ("p pj processingtime bearbeitungszeit", ""),
            Self::Times => ("processingtimes", ""),
            Self::MachineTimes => ("machinetimes", ""),
            Self::Rework => ("distribution nacharbeit", "rework"),
        }
    }

    pub fn named(heading: &str) -> Option<(Self, Fit)> {
        // A ratio such as w/L is neither of its parts.
        if heading.len() > 60 || heading.contains('/') {
            return None;
        }
        let heading = heading.to_lowercase().replace('ⱼ', "j");
        let words: Vec<&str> =
            heading.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
        let whole = words.concat();
        let has = |list: &str, word: &str| !word.is_empty() && list.split(' ').any(|known| known == word);
        let fit = |role: Self| match role.words() {
            _ if whole == role.heading().replace('_', "") => Some(Fit::Exact),
            (synonyms, mentions) if has(synonyms, &whole) || has(mentions, &whole) => Some(Fit::Synonym),
            (_, mentions) if words.iter().any(|word| has(mentions, word)) && !words.contains(&"per") => {
                Some(Fit::Mention)
            }
            _ => None,
        };
        // Of equal fits the last wins, so "job weight" is a weight.
        Self::ALL.into_iter().filter_map(|role| Some((role, fit(role)?))).max_by_key(|&(_, fit)| fit)
    }

    /// Reads a list such as `name,loops,-,weight`.
    pub fn read_list(text: &str) -> Result<Vec<Option<Self>>, Error> {
        let role = |word: &str| match Self::named(word) {
            _ if ["", "-"].contains(&word.trim()) => Ok(None),
            Some((role, _)) => Ok(Some(role)),
            None => Err(Error::invalid(format!(
                "{} is no column; choose {}, or -",
                quoted(word),
                listed(&Self::ALL.map(Self::heading), "or")
            ))),
        };
        text.split(',').map(role).collect()
    }
}

pub struct Header {
    /// The index of its line, or of its first one if jobs go across the page.
    pub line: usize,
    pub is_across: bool,
    /// The better it looks, the more.
    pub strength: usize,
}

/// The row, or the column, that names the loops beside numbers, and most other roles besides.
pub fn find_header(grid: &Grid) -> Option<Header> {
    let lines = &grid.lines[..grid.lines.len().min(REACH)];
    let strength = |roles: &mut dyn Iterator<Item = &str>| {
        let mut best = [0; Role::ALL.len()];
        roles
            .filter_map(Role::named)
            .for_each(|(role, fit)| best[role as usize] = best[role as usize].max(2 + fit as usize));
        best.iter().sum::<usize>()
    };
    let mut found = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        let cells = line.cells.iter().enumerate().take(REACH);
        for (place, &(position, _)) in
            cells.filter(|(_, (_, text))| matches!(Role::named(text), Some((Role::Loops, _))))
        {
            let below = lines[index + 1..].iter().take(3).any(|line| is_number(line.get(position)));
            let beside = line.cells.get(place + 1).is_some_and(|(_, text)| is_number(text));
            let down = strength(&mut line.texts().take(REACH)) + 2 * usize::from(below);
            found.push(Header { line: index, is_across: false, strength: down });
            if beside && !below {
                let is_alike =
                    |other: &Line| 2 * other.cells.len() > line.cells.len() && other.cells.len() > 1;
                let first = index - lines[..index].iter().rev().take_while(|other| is_alike(other)).count();
                let across = strength(&mut lines[first..].iter().map(|line| line.get(position))) + 2;
                found.push(Header { line: first, is_across: true, strength: across });
            }
        }
    }
    found.into_iter().rev().max_by_key(|header| header.strength)
}

/// The role of each heading, by position. Of several that name one role the best fit has it, and a tie is a doubt.
pub fn roles(header: &Line) -> (Vec<(usize, Role)>, Option<String>) {
    let named: Vec<(usize, Role, Fit)> = header
        .cells
        .iter()
        .filter_map(|(position, text)| Role::named(text).map(|(role, fit)| (*position, role, fit)))
        .collect();
    let (mut roles, mut doubt) = (Vec::new(), None);
    for role in Role::ALL {
        let best = named.iter().filter(|other| other.1 == role).map(|other| other.2).max();
        let mut rivals =
            named.iter().filter(|other| other.1 == role && Some(other.2) == best).map(|other| other.0);
        let Some(first) = rivals.next() else { continue };
        roles.push((first, role));
        if let Some(second) = rivals.next().filter(|_| role != Role::Name) {
            let (first, second) = (quoted(header.get(first)), quoted(header.get(second)));
            doubt = Some(format!("both {first} and {second} could hold the {}", role.heading()));
        }
    }
    (roles, doubt)
}
