//! What the words of a heading mean. To teach Loopshop another word, add it to a list here.

use super::role::Role;

/// A longer text is a sentence.
const LONGEST_HEADING: usize = 60;

// The lists are in lower case, and set apart by spaces.
const MACHINE_NOUNS: &str = "machine mach maschine maquina máquina macchina mesin makine maszyna station \
    workstation stage станок машина 机器 機械";
/// With a number, these name a machine too.
const MACHINE_PREFIXES: &str =
    "m mc ma p pj pi pt t s st ws op operation process proc processor step phase etapa";
/// Beside a machine noun, these say "which machine", and not which one it is.
const IDENTIFIER_WORDS: &str = "id no nr num number name index idx code";
const TIME_WORDS: &str = "time times duration durations zeit dauer temps durée duree tiempo duración duracion \
    tempo durata duração czas waktu время runtime proctime bearbeitungszeit bearbeitungsdauer prozesszeit laufzeit";
/// As whole headings, these are likely to mean the time.
const TIME_SYMBOLS: &str = "p pj pij pt t tj ti processing";
const TIME_UNITS: &str = "ms s sec secs seconds min mins minutes h hr hrs hours d days";
const FILLER_WORDS: &str = "on at of in for the processing process proc min mins minutes sec s h hours days";
const JOB_NOUNS: &str = "j job lot order part task wafer product item auftrag trabajo tarefa tâche";
const LOOP_NOUNS: &str =
    "loop pass cycle visit round lap layer schleife durchlauf umlauf boucle vuelta ciclo";
const ROUTE_WORDS: &str = "route routing sequence order machines reihenfolge";
const STEP_WORDS: &str = "operation op step seq sequence position pos arbeitsgang schritt";
/// Numbers that job tables often carry, and that the model has no place for.
const ASIDE_WORDS: &str = "due deadline release ready arrival date day week month year start begin end finish \
    completion flow lead wait waiting slack idle setup transport total sum mean average avg max ratio quantity qty \
    amount count size batch units pieces wafers yield note notes comment remark status customer index rank \
    created updated timestamp termin menge datum summe subtotal delivery shipping changeover queue travel \
    tardiness lateness makespan route routing dj rj cj";
/// These could be a weight by another name, but are no machine.
const WORTH_WORDS: &str = "cost costs price value profit penalty revenue budget margin score kosten preis";
/// How the names of common manufacturing steps begin.
const PROCESS_STEMS: &str = "litho photo etch clean cmp implant deposit diffus oxid anneal bake coat develop expos \
    metrolog inspect test cut saw drill mill lathe turn grind polish sand weld solder paint print press stamp bend \
    cast mold mould forg assembl pack wash dry sew iron mix oven furnace bind plating bohr fräs dreh säg schleifm \
    montage lackier";

/// How well a heading names a role.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    Mention,
    Synonym,
    Exact,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Role(Role, Fit),
    /// One machine, such as `M2` or `Machine B`, with its number if it has one.
    Machine(Option<u32>),
    /// A manufacturing step, such as `Etch`, which among its like is a machine.
    Process,
    /// A time that may be a whole loop's or one operation's, such as `cycle time`.
    TimeOfLoop,
    /// Such as `Due date`.
    Aside,
    /// Such as `Cost`.
    Worth,
    Unknown,
}

/// A heading's words, in lower case and without what stands in brackets. `M1` is two words.
struct Words(Vec<String>);

impl Words {
    fn of(heading: &str) -> Self {
        let heading = in_lower_case(heading).replace("m/c", "mc");
        let outside_brackets = heading.split(['(', '[']).next().unwrap_or_default();
        let mut words = pieces(outside_brackets);
        words.retain(|word| word.starts_with(char::is_alphanumeric));
        // In `p_1j` the j stands for any job.
        if words.len() > 2 && words[0] == "p" {
            words.retain(|word| word != "j");
        }
        Self(words)
    }

    fn any_in(&self, list: &str) -> bool {
        self.0.iter().any(|word| is_in(list, word))
    }

    /// Whether each word is a number or in one of the lists.
    fn all_in(&self, lists: &[&str]) -> bool {
        self.0.iter().all(|word| word.parse::<u32>().is_ok() || lists.iter().any(|list| is_in(list, word)))
    }

    /// The one number among other words.
    fn number(&self) -> Option<u32> {
        let mut numbers = self.0.iter().filter_map(|word| word.parse().ok());
        numbers.next().filter(|_| numbers.next().is_none() && self.0.len() > 1)
    }
}

/// With a space where a capital begins a word, as in `JobWeight`.
fn in_lower_case(heading: &str) -> String {
    let mut spaced = String::new();
    for letter in heading.chars() {
        if letter.is_uppercase() && spaced.ends_with(char::is_lowercase) {
            spaced.push(' ');
        }
        spaced.push(letter);
    }
    spaced.to_lowercase().replace('ⱼ', "j")
}

/// The runs of letters, the runs of digits, and each other character by itself.
fn pieces(text: &str) -> Vec<String> {
    let letters: Vec<char> = text.chars().collect();
    let is_one_word = |a: &char, b: &char| {
        (a.is_alphabetic() && b.is_alphabetic()) || (a.is_ascii_digit() && b.is_ascii_digit())
    };
    letters.chunk_by(is_one_word).map(String::from_iter).collect()
}

pub fn is_time_symbol(heading: &str) -> bool {
    is_in(TIME_SYMBOLS, &Words::of(heading).0.concat())
}

fn is_in(list: &str, word: &str) -> bool {
    list.split_whitespace().any(|known| known == word)
}

pub fn meaning(heading: &str) -> Meaning {
    if heading.len() > LONGEST_HEADING || !heading.contains(char::is_alphabetic) {
        return Meaning::Unknown;
    }
    if let Some(rest) = without_loop(heading) {
        match meaning(&rest) {
            machine @ (Meaning::Machine(_) | Meaning::Process) => return machine,
            Meaning::Unknown => return Meaning::Unknown,
            _ => {}
        }
    }
    let named = named_role(heading);
    if let Some((role, fit @ (Fit::Exact | Fit::Synonym))) = named {
        return Meaning::Role(role, fit);
    }
    let words = Words::of(heading);
    let is_aside = words.any_in(ASIDE_WORDS);
    if !is_aside && let Some(meaning) = machine_meaning(&words) {
        return meaning;
    }
    if words.any_in(TIME_WORDS) {
        return if is_aside { Meaning::Aside } else { time_meaning(&words) };
    }
    if is_in(TIME_SYMBOLS, &words.0.concat()) {
        return Meaning::Role(Role::Time, Fit::Mention);
    }
    if let Some((role, fit)) = named {
        return Meaning::Role(role, fit);
    }
    let is_process = |word: &String| PROCESS_STEMS.split_whitespace().any(|stem| word.starts_with(stem));
    if words.any_in(STEP_WORDS) && words.all_in(&[STEP_WORDS, IDENTIFIER_WORDS]) {
        Meaning::Role(Role::Step, Fit::Synonym)
    } else if is_aside || heading.contains('/') {
        Meaning::Aside
    } else if words.any_in(WORTH_WORDS) {
        Meaning::Worth
    } else if words.0.iter().any(is_process) {
        Meaning::Process
    } else if words.0.last().is_some_and(|word| is_in(IDENTIFIER_WORDS, word)) {
        Meaning::Aside
    } else {
        Meaning::Unknown
    }
}

fn machine_meaning(words: &Words) -> Option<Meaning> {
    let number = words.number();
    if number.is_some() && words.all_in(&[MACHINE_NOUNS, MACHINE_PREFIXES, TIME_WORDS, FILLER_WORDS]) {
        return Some(Meaning::Machine(number));
    }
    if words.any_in(STEP_WORDS) && words.any_in(IDENTIFIER_WORDS) {
        return Some(Meaning::Role(Role::Step, Fit::Synonym));
    }
    if !words.any_in(MACHINE_NOUNS) || words.any_in("per job jobs") {
        return None;
    }
    if number.is_none() && words.all_in(&[MACHINE_NOUNS, IDENTIFIER_WORDS]) {
        return Some(Meaning::Role(Role::Machine, Fit::Synonym));
    }
    let says_which = number.is_some() || !words.all_in(&[MACHINE_NOUNS, TIME_WORDS, FILLER_WORDS]);
    says_which.then_some(Meaning::Machine(number))
}

fn time_meaning(words: &Words) -> Meaning {
    if words.any_in(LOOP_NOUNS) {
        Meaning::TimeOfLoop
    } else if words.all_in(&[TIME_WORDS, FILLER_WORDS]) {
        Meaning::Role(Role::Time, Fit::Synonym)
    } else {
        Meaning::Role(Role::Time, Fit::Mention)
    }
}

/// The words that stand for a role.
struct Vocabulary {
    /// Whole headings, without their spaces and marks.
    synonyms: &'static str,
    /// Words that name the role within a longer heading too.
    mentions: &'static str,
}

fn vocabulary(role: Role) -> Vocabulary {
    let only = |synonyms| Vocabulary { synonyms, mentions: "" };
    match role {
        Role::Name => Vocabulary {
            synonyms: "job jobs j id lot label nombre nom nome auftrag bezeichnung task order item product",
            mentions: "name names job lot id",
        },
        Role::Loops => Vocabulary {
            synonyms: "l lj li nloops numloops loopcount laps rounds visits layers",
            mentions: "loop loops lj pass passes cycles schleifen durchläufe durchlaeufe umläufe boucles passages \
                vueltas ciclos cicli",
        },
        Role::Weight => Vocabulary {
            synonyms: "w wj wi wt prio",
            mentions: "weight weights wj priority importance gewicht gewichtung priorität poids peso",
        },
        Role::Machines => only("m numberofmachines nummachines maschinen stages"),
        Role::Time => only("p pj pij pt processingtime minutes mins hours hrs seconds secs"),
        Role::Times => only("processingtimes"),
        Role::Rework => Vocabulary { synonyms: "distribution nacharbeit", mentions: "rework" },
        Role::LoopNumber => only("cycle visit round lap layer durchlauf umlauf schleife"),
        Role::Machine => only("resource tool equipment workcenter workcentre"),
        Role::OnMachine | Role::Step | Role::MachineTimes | Role::MachineNames => only(""),
    }
}

fn named_role(heading: &str) -> Option<(Role, Fit)> {
    // A ratio such as w/L is neither of its parts.
    if heading.contains('/') {
        return None;
    }
    let heading = in_lower_case(heading);
    let words: Vec<&str> =
        heading.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let whole = words.concat();
    let fit = |role: Role| {
        let Vocabulary { synonyms, mentions } = vocabulary(role);
        // "Loop number" may as well head a count. Only the cells can tell, so it is left to `Role::Loops`.
        if whole == role.key().replace('_', "") && role != Role::LoopNumber {
            Some(Fit::Exact)
        } else if is_in(synonyms, &whole) || is_in(mentions, &whole) {
            Some(Fit::Synonym)
        } else if words.iter().any(|word| is_in(mentions, word)) && !words.contains(&"per") {
            Some(Fit::Mention)
        } else {
            None
        }
    };
    // Of equal fits the last wins, so "job weight" is a weight.
    Role::ALL.into_iter().filter_map(|role| Some((role, fit(role)?))).max_by_key(|&(_, fit)| fit)
}

/// The role that a heading names, however well.
pub fn role(heading: &str) -> Option<Role> {
    match meaning(heading) {
        Meaning::Role(role, _) => Some(role),
        _ => None,
    }
}

/// Whether a heading speaks of one loop, as `Pass` and `Loop no.` do, and so may number a job's rows.
pub fn is_of_one_loop(heading: &str) -> bool {
    let words = Words::of(heading);
    words.any_in(LOOP_NOUNS) && words.all_in(&[LOOP_NOUNS, IDENTIFIER_WORDS])
}

/// What is left of a text that names one loop beside something else: `M1` of `M1 (pass 2)` or of `L2 M1`.
pub fn without_loop(text: &str) -> Option<String> {
    if text.len() > LONGEST_HEADING {
        return None;
    }
    let mut pieces = pieces(text);
    let words: Vec<usize> =
        (0..pieces.len()).filter(|&index| pieces[index].starts_with(char::is_alphanumeric)).collect();
    let is_loop = |word: &str| word == "l" || is_in(LOOP_NOUNS, word);
    let &[noun, number] = words.array_windows().find(|&&[noun, number]| {
        is_loop(&pieces[noun].to_lowercase()) && pieces[number].parse::<u32>().is_ok()
    })?;
    pieces.drain(noun..=number);
    let rest = pieces.concat().trim_matches(|c: char| !c.is_alphanumeric()).to_string();
    (!rest.is_empty()).then_some(rest)
}

pub fn mentions_time(heading: &str) -> bool {
    Words::of(heading).any_in(TIME_WORDS)
}

/// Whether a heading such as `Route` or `Machine order` may stand above the order of a job's machines.
pub fn is_of_a_route(heading: &str) -> bool {
    let words = Words::of(heading);
    words.any_in(ROUTE_WORDS) && words.all_in(&[ROUTE_WORDS, MACHINE_NOUNS, FILLER_WORDS])
}

pub fn is_time_unit(text: &str) -> bool {
    is_in(TIME_UNITS, text)
}

/// Whether a text is a job's label, such as `J1` or `Job B`.
pub fn is_job_label(text: &str) -> bool {
    if text.len() > LONGEST_HEADING {
        return false;
    }
    matches!(&Words::of(text).0[..], [noun, mark] if is_in(JOB_NOUNS, noun)
        && (mark.parse::<u32>().is_ok() || mark.chars().count() == 1))
}

/// What the corner of a matrix says that its rows are: `Job \ Machine`, or the other way round.
pub fn rows_by_corner(corner: &str) -> Option<Role> {
    let singular = |word: &String| word.strip_suffix('s').unwrap_or(word).to_string();
    let words: Vec<String> = Words::of(corner).0.iter().map(singular).collect();
    match &words[..] {
        [rows, columns] if is_in(JOB_NOUNS, rows) && is_in(MACHINE_NOUNS, columns) => Some(Role::Name),
        [rows, columns] if is_in(MACHINE_NOUNS, rows) && is_in(JOB_NOUNS, columns) => Some(Role::Machine),
        _ => None,
    }
}
