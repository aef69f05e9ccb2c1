//! The ways to change a walk's sequence. Each returns the positions that it changed, or `None` if it changed none.

use std::ops::RangeInclusive;

use super::walk::Walk;
use crate::numeric::Random;
use crate::solve::timed::shop::Shop;

pub type Changed = RangeInclusive<usize>;

/// How far a move may reach, each as likely as the others. A small change is the likeliest to be taken.
const REACHES: [usize; 8] = [4, 4, 4, 4, 12, 12, 12, 60];

pub fn any(shop: &Shop, walk: &mut Walk<'_>, random: &mut Random) -> Option<Changed> {
    let from = random.index(walk.sequence.len());
    let kind = random.index(10);
    if kind == 0 {
        return pass_on(shop, walk, from, random);
    }
    let to = nearby(from, random)
        .filter(|&to| walk.sequence.get(to).is_some_and(|&job| job != walk.sequence[from]))?;
    Some(match kind {
        1..=3 => trade_jobs(shop, walk, [from, to], random),
        4..=6 => shift(walk, from, to),
        _ => {
            walk.sequence.swap(from, to);
            from.min(to)..=from.max(to)
        }
    })
}

fn nearby(from: usize, random: &mut Random) -> Option<usize> {
    let reach = REACHES[random.index(REACHES.len())];
    let step = random.index(2 * reach);
    if step < reach { from.checked_sub(step + 1) } else { Some(from + step - reach + 1) }
}

/// Takes one entry elsewhere.
fn shift(walk: &mut Walk<'_>, from: usize, to: usize) -> Changed {
    if from < to {
        walk.sequence[from..=to].rotate_left(1);
        from..=to
    } else {
        walk.sequence[to..=from].rotate_right(1);
        to..=from
    }
}

/// Two jobs trade the positions of their loops: from these two on, from their first, or up to their last.
fn trade_jobs(shop: &Shop, walk: &mut Walk<'_>, positions: [usize; 2], random: &mut Random) -> Changed {
    let [one, other] = positions.map(|position| shop.loops(walk.sequence[position]));
    let shared = one.len().min(other.len());
    let [from_one, from_other] = match random.index(4) {
        0 => [one.start, other.start],
        1 => [one.end - shared, other.end - shared],
        _ => positions.map(|position| walk.loop_at(position)),
    };
    let first = walk.position_of(from_one).min(walk.position_of(from_other));
    let mut last = first;
    for (index, other_index) in (from_one..one.end).zip(from_other..other.end) {
        let here = walk.position_of(index);
        let there = walk.position_of(other_index);
        walk.sequence.swap(here, there);
        last = here.max(there);
    }
    first..=last
}

/// Takes an entry to about one round after its job's last loop, or before its first. So the job's other loops move
/// on by a round.
fn pass_on(shop: &Shop, walk: &mut Walk<'_>, from: usize, random: &mut Random) -> Option<Changed> {
    let loops = shop.loops(walk.sequence[from]);
    let first = walk.position_of(loops.start);
    let last = walk.position_of(loops.end - 1);
    let round = (last - first).checked_div(loops.len() - 1)?;
    let distance = round / 2 + random.index(round + 1);
    let to = match random.index(2) {
        0 => first.saturating_sub(distance),
        _ => (last + distance).min(walk.sequence.len() - 1),
    };
    (from != to).then(|| shift(walk, from, to))
}
