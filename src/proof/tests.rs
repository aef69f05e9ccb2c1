//! Each proof against the checked values of the theory, and its claims on random instances.

use super::prices::Menu;
use super::worst_shape::{PEAK, limit_ratio};
use super::{Given, Measure, Proof, Side, Step, slides};
use crate::analysis::interruptions::interruptions;
use crate::chart::palette::Style;
use crate::chart::{Colours, svg, tikz};
use crate::model::{Instance, Job, Lanes, Schedule, Weight};
use crate::numeric::{Decimal, Random};
use crate::scene::Scene;
use crate::solve::tests::patient;
use crate::solve::{Options, Solver, solve};
use crate::testing::{instance, paper_instance, random_instance, random_schedule};
use crate::text::number;
use crate::text::terms::without_terms;

fn by(solver: Solver, instance: &Instance) -> Schedule {
    solve(instance, solver, &patient()).unwrap().schedule().clone()
}

fn run(proof: Proof, schedule: &Schedule) -> Vec<Step> {
    let steps = proof.run(Given { schedule, options: &Options::default() }).unwrap();
    steps.iter().for_each(assert_consistent);
    steps
}

fn small_for_paper() -> Instance {
    instance(2, &[1, 2, 3], &[2, 3, 3])
}

/// The value of a formula's side, if it has only numbers and the four operations.
fn value_of(side: &str) -> Option<f64> {
    fn sum(text: &str) -> Option<f64> {
        let mut depth = 0;
        for signs in [&['+', '−'][..], &['·', '/']] {
            for (at, character) in text.char_indices().rev() {
                depth += i32::from(character == ')') - i32::from(character == '(');
                if depth == 0 && signs.contains(&character) {
                    let [a, b] = [sum(&text[..at])?, sum(&text[at + character.len_utf8()..])?];
                    return Some(match character {
                        '+' => a + b,
                        '−' => a - b,
                        '·' => a * b,
                        _ => a / b,
                    });
                }
            }
        }
        match (text.strip_prefix('('), text.split_once('^')) {
            (Some(inner), _) => sum(inner.strip_suffix(')')?),
            (None, Some((base, power))) => Some(sum(base)?.powf(sum(power)?)),
            (None, None) => text.parse().ok(),
        }
    }
    sum(&side.replace(' ', ""))
}

/// Every relation that a step's lines state in numbers is true, and its picture and its cost agree.
fn assert_consistent(step: &Step) {
    for line in &step.lines {
        for formula in without_terms(line).split('$').skip(1).step_by(2) {
            let sides: Vec<&str> = formula.split(['=', '≤', '≥', '>', '≈']).collect();
            for (pair, sign) in sides.windows(2).zip(formula.matches(['=', '≤', '≥', '>', '≈'])) {
                let (Some(a), Some(b)) = (value_of(pair[0]), value_of(pair[1])) else { continue };
                let rounding = if formula.contains('.') { 6e-3 * a.abs() } else { 1e-9 };
                let holds = match sign {
                    "≤" => a <= b + rounding,
                    "≥" => a >= b - rounding,
                    ">" => a > b,
                    "=" => (a - b).abs() < 1e-9 * a.abs().max(1.0),
                    _ => (a - b).abs() <= 6e-3 * a.abs(),
                };
                assert!(holds, "{formula}");
            }
        }
    }
    let blocks = || {
        step.picture.boards[0]
            .lanes
            .iter()
            .flat_map(|lane| &lane.blocks)
            .filter(|block| block.piece.id().is_some())
    };
    let cost = blocks().filter_map(|block| {
        Some(number::decimal(block.weight.as_ref()?, "").unwrap().value * block.times.end)
    });
    assert_eq!(cost.sum::<Decimal>(), step.cost, "{}", step.title);
    for lane in step.picture.boards.iter().flat_map(|board| &board.lanes) {
        assert!(
            lane.blocks.windows(2).all(|pair| pair[0].times.end <= pair[1].times.start),
            "{}",
            step.title
        );
    }
    if let Some(schedule) = &step.schedule {
        assert_eq!(
            Schedule::from_starts(schedule.instance(), schedule.starts().to_vec()).unwrap().objective(),
            step.cost
        );
        assert!(blocks().all(|block| schedule.start(block.piece.id().unwrap()) == block.times.start));
    }
}

fn costs_of(steps: &[Step], kinds: &[&str]) -> Vec<String> {
    steps.iter().filter(|step| kinds.contains(&step.kind)).map(|step| step.cost.to_string()).collect()
}

fn ratio(step: &Step) -> f64 {
    let Some(Measure::Ratio(ratio)) = step.measure else { panic!("{} has no ratio", step.title) };
    ratio
}

fn bound(step: &Step) -> Decimal {
    let Some(Measure::Bound(bound)) = step.measure else { panic!("{} has no bound", step.title) };
    bound
}

#[test]
fn the_check_of_formulas_can_fail() {
    assert_eq!(value_of("2·(3 − 5) + 8/4 − 1"), Some(-3.0));
    let mut step = run(Proof::Dp, &by(Solver::Lrl, &small_for_paper())).remove(1);
    step.lines = vec!["$0 + 2·2 = 5$".into()];
    assert!(std::panic::catch_unwind(|| assert_consistent(&step)).is_err());
}

#[test]
fn interruptions_go_and_the_cost_never_rises() {
    let mut random = Random::new(1);
    let mut cases = std::collections::BTreeSet::new();
    for _ in 0..400 {
        let shop = random_instance(&mut random, 1..=4, 1..=6, 1..=4);
        let steps = run(Proof::Interruptions, random_schedule(&mut random, &shop).schedule());
        assert!(steps.is_sorted_by(|a, b| a.cost >= b.cost));
        assert_eq!(interruptions(steps.last().unwrap().schedule.as_ref().unwrap()).count(), 0);
        cases.extend(steps.iter().filter_map(|step| step.value("case")).map(String::from));
    }
    assert_eq!(Vec::from_iter(cases), ["i", "ii", "iii", "overtake"]);
}

#[test]
fn lrl_has_the_checked_steps_and_breaks_with_the_papers_weights() {
    let equal = instance(3, &[2, 2, 2, 3, 4], &[1; 5]);
    let steps = run(Proof::Lrl, &Lanes(vec![vec![4, 1, 2], vec![3], vec![0]]).schedule(&equal).unwrap());
    assert_eq!(costs_of(&steps, &["start", "move"]), ["72", "60", "55", "55"]);
    let moves = steps.iter().filter(|step| step.kind == "move");
    assert_eq!(moves.map(|step| step.value("case").unwrap()).collect::<Vec<_>>(), ["ii", "i", "i"]);

    let steps = run(Proof::Lrl, &by(Solver::Exact, &paper_instance()));
    assert!(steps.iter().any(|step| step.kind == "break"));
    assert!(steps.last().unwrap().text.starts_with("The proof broke"));
}

#[test]
fn lrl_ends_at_the_rules_schedule_and_rises_only_where_it_says_so() {
    let mut random = Random::new(2);
    for round in 0..600 {
        let mut shop = random_instance(&mut random, 1..=4, 1..=7, 1..=4);
        if round % 2 == 0 {
            let agreeable =
                |job: &Job| Job::new(job.loops(), Weight::whole(20 - 3 * job.loops() - random.within(0..=3)));
            shop = Instance::new(shop.machines(), shop.jobs().iter().map(agreeable).collect()).unwrap();
        }
        let steps = run(Proof::Lrl, random_schedule(&mut random, &shop).schedule());
        for [before, step] in steps.array_windows() {
            assert_eq!(step.cost > before.cost, step.kind == "break");
            assert!(step.kind != "break" || !shop.is_agreeable());
        }
        assert_eq!(steps.last().unwrap().schedule, Some(by(Solver::Lrl, &shop)));
    }
}

#[test]
fn wlrl_has_the_checked_ratios() {
    let trap = instance(2, &[2, 2, 6], &["2.2", "2.1", "6"]);
    for (shop, ratios) in
        [(paper_instance(), ["1.0161", "1.0426", "1.0667"]), (trap, ["1.1315", "1.1400", "1.1458"])]
    {
        let steps = run(Proof::Wlrl, &by(Solver::Wlrl, &shop));
        let of = |kind| format!("{:.4}", ratio(steps.iter().find(|step| step.kind == kind).unwrap()));
        assert_eq!(["start", "weights", "sort"].map(of), ratios);
    }
}

#[test]
fn wlrls_ratio_only_rises_and_ends_in_the_worst_shape() {
    let mut random = Random::new(3);
    for _ in 0..200 {
        let shop = random_instance(&mut random, 1..=4, 1..=7, 1..=7);
        let schedule = by(Solver::Wlrl, &shop);
        let steps = run(Proof::Wlrl, &schedule);
        assert_eq!(steps[0].schedule, Some(schedule));
        assert!(steps.is_sorted_by(|a, b| ratio(a) <= ratio(b) + 1e-12));
        let last = steps.last().unwrap();
        assert!(ratio(last) < limit_ratio(PEAK));
        assert!(last.value("big").unwrap().parse::<u32>().unwrap() < shop.machines());
        let of = |kind| steps.iter().find(|step| step.kind == kind).unwrap();
        assert_eq!((of("look").cost - of("sand").cost).to_string(), of("sand").value("saving").unwrap());
    }
}

#[test]
fn the_surface_peaks_at_the_cited_bound() {
    assert!((limit_ratio(PEAK) - (1.0 + 2f64.sqrt()) / 2.0).abs() < 1e-12);
    for point in (1..100)
        .flat_map(|share| (1..200).map(move |length| [f64::from(share) / 100.0, f64::from(length) / 10.0]))
    {
        assert!((1.0..=limit_ratio(PEAK)).contains(&limit_ratio(point)), "{point:?}");
    }
}

#[test]
fn the_dp_has_the_checked_states() {
    let steps = run(Proof::Dp, &by(Solver::Lrl, &small_for_paper()));
    let told = |step: &Step| format!("{} {}", step.value("state").unwrap(), step.cost);
    let first_layers: Vec<String> = steps[1..7].iter().map(told).collect();
    assert_eq!(first_layers, ["(2, 1) 4", "(0, 3) 6", "(6, 1) 22", "(2, 5) 19", "(4, 3) 18", "(0, 7) 27"]);
    let merges: Vec<&Step> = steps.iter().filter(|step| step.kind == "merge").collect();
    assert_eq!(merges.iter().copied().map(told).collect::<Vec<_>>(), ["(6, 7) 45"]);
    assert_eq!(merges[0].value("kept-cost"), Some("43"));
    assert_eq!(costs_of(&steps, &["end"]), ["43"]);
}

#[test]
fn the_dp_ends_at_the_optimum_and_each_row_leads_to_its_step() {
    let mut random = Random::new(4);
    for _ in 0..60 {
        let shop = random_instance(&mut random, 1..=3, 1..=5, 1..=3);
        let optimal = by(Solver::Exhaustive, &shop);
        let steps = run(Proof::Dp, &optimal);
        assert_eq!(steps.last().unwrap().cost, optimal.objective());
        for step in &steps {
            let Side::Table(table) = &step.side else { continue };
            assert_eq!(table.rows.iter().filter(|row| row.is_current).count(), 1);
            assert!(table.rows.iter().all(|row| steps[row.step].value("state") == Some(&row.cells[0])));
        }
    }
}

#[test]
fn the_repair_of_the_dummies_never_costs_more_and_gives_a_schedule() {
    let mut random = Random::new(5);
    let mut cases = std::collections::BTreeSet::new();
    for _ in 0..300 {
        let shop = random_instance(&mut random, 2..=4, 1..=6, 1..=4);
        let steps = run(Proof::Dummies, random_schedule(&mut random, &shop).schedule());
        let of = |kind| steps.iter().find(|step| step.kind == kind);
        let total = |step: &Step| number::decimal(step.value("total").unwrap(), "").unwrap().value;
        assert_eq!(of("pad").unwrap().cost, steps[0].cost);
        assert!(of("drop").unwrap().schedule.is_some());
        assert_eq!(of("repair").is_some(), shop.machines() > 2);
        if let (Some(before), Some(after)) = (of("look"), of("repair")) {
            assert!(total(after) <= total(before));
            assert_eq!(of("drop").unwrap().cost, after.cost);
            cases.extend(after.value("case").map(String::from));
        }
        assert_eq!(steps.last().unwrap().cost, by(Solver::Dp, &shop).objective());
    }
    assert_eq!(cases.len(), 2);
}

#[test]
fn prices_give_the_checked_bounds() {
    let schedule = by(Solver::Exact, &small_for_paper());
    for (prices, expected) in [([0, 0, 0], 0), ([4, 12, 18], 34), ([6, 15, 21], 39), ([10, 19, 25], 43)] {
        let step = Proof::at_prices(&schedule, &prices.map(Decimal::whole), 1).unwrap();
        assert_consistent(&step);
        assert_eq!(bound(&step), Decimal::whole(expected));
        assert_eq!(step.text.contains("proved optimal"), expected == 43);
    }
    assert_eq!(bound(run(Proof::Bound, &schedule).last().unwrap()), Decimal::whole(43));
}

#[test]
fn the_bound_rises_to_the_best_prices_and_never_passes_the_optimum() {
    let mut random = Random::new(6);
    let mut proved = 0;
    for _ in 0..150 {
        let shop = random_instance(&mut random, 1..=3, 1..=5, 1..=3);
        let optimum = by(Solver::Exhaustive, &shop).objective();
        let steps = run(Proof::Bound, &by(Solver::Wlrl, &shop));
        assert!(steps.is_sorted_by(|a, b| bound(a) <= bound(b)));
        let last = steps.last().unwrap();
        assert!(bound(last) <= optimum);
        if last.text.contains("proved optimal") {
            assert_eq!(last.cost, optimum);
            proved += 1;
        }

        let Side::Prices(list) = &last.side else { panic!("there are no prices") };
        let menu = Menu::of(&shop);
        let lanes = super::lanes::JobLanes::empty(&shop);
        for _ in 0..20 {
            let nudge = |&price: &Decimal| {
                price + Decimal::from_thousandths(i128::from(random.within(0..=4000)) - 2000)
            };
            let nudged: Vec<Decimal> = list.prices.iter().map(nudge).collect();
            assert!(menu.choices(&nudged, &lanes).bound.to_f64() <= bound(last).to_f64() + 0.01);
        }
    }
    assert!(proved > 50);
}

fn example(proof: Proof, index: usize) -> Vec<Step> {
    let scene = Scene::read_whole(proof.about().examples[index].1.parse().unwrap()).unwrap().value;
    let status = scene.status(scene.shown, |solver| solve(&scene.instance, solver, &patient()));
    scene.run_proof(proof, status.schedule().unwrap()).unwrap()
}

#[test]
fn each_example_shows_what_its_title_says() {
    let first_case = |proof, index| {
        example(proof, index).iter().find_map(|step| step.value("case").map(String::from)).unwrap()
    };
    assert_eq!([0, 1, 2].map(|index| first_case(Proof::Interruptions, index)), ["i", "ii", "iii"]);
    assert_eq!([0, 1].map(|index| first_case(Proof::Dummies, index)), ["i", "ii"]);
    let breaks = |index| example(Proof::Lrl, index).iter().any(|step| step.kind == "break");
    assert_eq!([0, 1, 2].map(breaks), [false, false, true]);
    let mut ratios: Vec<f64> = example(Proof::Wlrl, 2).iter().map(ratio).collect();
    ratios.dedup();
    assert_eq!(ratios.len(), 4, "{ratios:?}");
    let is_proved = |index| example(Proof::Bound, index).last().unwrap().text.contains("proved optimal");
    assert_eq!([0, 1, 2].map(is_proved), [true, true, false]);
}

#[test]
fn every_step_of_every_example_makes_a_slide_that_latex_can_set() {
    let colours = Colours::new(&paper_instance(), &[], None);
    for proof in Proof::ALL {
        for step in (0..proof.about().examples.len()).flat_map(|index| example(proof, index)) {
            let figures = slides::figures(&step, &colours);
            let tex = tikz::document(&figures, Style::Colour);
            assert!(!tex.contains("[U+"), "{}", tex.lines().find(|line| line.contains("[U+")).unwrap());
            assert!(!svg::document(&figures, Style::Colour).contains(['⟦', '$', '_']), "{}", step.title);
        }
    }
}

#[test]
fn an_instance_that_does_not_suit_is_refused_with_the_reason() {
    let refusal = |proof: Proof, shop: Instance| {
        let schedule = by(Solver::Wlrl, &shop);
        proof.run(Given { schedule: &schedule, options: &Options::default() }).unwrap_err().to_string()
    };
    assert!(refusal(Proof::Lrl, instance(9, &[1], &[1])).contains("up to 8 machines, and here are 9"));
    assert!(refusal(Proof::Bound, instance(2, &[1; 9], &[1; 9])).contains("up to 8 jobs"));
    assert!(refusal(Proof::Wlrl, instance(2, &[200], &[1])).contains("up to 150 loops"));
    assert!(refusal(Proof::Dp, instance(4, &[1, 2, 4, 8, 16], &[1; 5])).contains("too many to show"));
    assert!(refusal(Proof::Dummies, instance(1, &[1], &[1])).contains("needs no dummy"));
}

#[test]
fn extreme_weights_and_the_largest_sizes_run_or_are_refused() {
    let extreme = instance(3, &[2, 40, 1, 7], &["0.000000001", "1000000000", "999999999.999999999", "2.5"]);
    let many_states = instance(5, &[1, 2, 3, 5, 8, 13, 21, 4, 6, 9], &[3, 1, 4, 1, 5, 9, 2, 6, 5, 3]);
    let one_job = instance(4, &[3], &[2]);
    for (shop, refused) in [(paper_instance(), 0), (extreme, 0), (one_job, 0), (many_states, 2)] {
        let schedule = by(Solver::Mrl, &shop);
        let results =
            Proof::ALL.map(|proof| proof.run(Given { schedule: &schedule, options: &Options::default() }));
        assert_eq!(results.iter().filter(|result| result.is_err()).count(), refused);
        if let Some(last) = results[5].iter().flatten().last() {
            let optimum = by(Solver::Dp, &shop).objective();
            assert!(bound(last) <= optimum && bound(last).to_f64() > 0.999 * optimum.to_f64());
        }
    }
}
