//! Each solver by itself against brute force, and every way of settling a tie or serving a jump.

use crate::sums::model::{Aim, Answer, Picks, Question, Reduced, Sizes, Steps, Target, Window};
use crate::sums::order::asking::{Asking, Preference, Tie};
use crate::sums::order::census::{Afresh, Census, one_table};
use crate::sums::order::elements::Elements;
use crate::sums::order::walk::{BySize, WalkOrder};
use crate::sums::order::walker::Walker;
use crate::sums::planning::counting;
use crate::sums::planning::optimum;
use crate::sums::solvers::branch_and_bound::BranchAndBound;
use crate::sums::solvers::core_problem::CoreProblem;
use crate::sums::solvers::meet_in_the_middle::Listing;
use crate::sums::solvers::residues::Residues;
use crate::sums::solvers::{
    bitset, branch_and_bound, dynamic_programming, expanding_core, greedy, meet_in_the_middle,
};
use crate::{Error, Meter, Result, Word};
use num_bigint::BigUint;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

const ANY_MEMORY: f64 = f64::INFINITY;
const AIMS: [Aim; 6] = [Aim::Any, Aim::Highest, Aim::Lowest, Aim::Fewest, Aim::Most, Aim::Gain];

struct Random(u64);

impl Random {
    fn within(&mut self, low: i64, high: i64) -> i64 {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        low + (self.0 >> 11) as i64 % (high - low + 1)
    }

    fn numbers(&mut self, n: usize, (low, high): (i64, i64)) -> Vec<i64> {
        (0..n).map(|_| self.within(low, high)).collect()
    }

    /// Exact, closed, or open at one end or both.
    fn window(&mut self, [a, b]: [i64; 2], far: i64) -> Window<i64> {
        let (low, high) = (a.min(b), a.max(b));
        let ends = [(a, a), (a, a), (a, a + 2), (low, high), (low, far), (-far, high), (-far, far)];
        let (low, high) = ends[self.within(0, 6) as usize];
        Window { low, high }
    }

    fn target(&mut self, weights: &[i64]) -> Target<i64> {
        let mut near_a_sum = || {
            let some: i64 = weights.iter().filter(|_| self.within(0, 1) == 0).sum();
            some + self.within(0, 5) / 5
        };
        let ends = [near_a_sum(), near_a_sum()];
        let sizes = [0, 1].map(|_| self.within(0, weights.len() as i64));
        let sizes = (self.within(0, 1) == 0).then(|| self.window(sizes, 99));
        Target { sums: self.window(ends, 1 << 50), sizes }
    }
}

/// A seeded question, with every match as its positions, in binary order.
struct Case {
    elements: Elements<i64>,
    gains: Vec<i64>,
    matches: Vec<Vec<usize>>,
}

fn total(numbers: &[i64], positions: &[usize]) -> i64 {
    positions.iter().map(|&position| numbers[position]).sum()
}

/// The best matches have the least.
fn loss(aim: Aim, weights: &[i64], gains: &[i64], positions: &[usize]) -> i64 {
    match aim {
        Aim::Any => 0,
        Aim::Highest => -total(weights, positions),
        Aim::Lowest => total(weights, positions),
        Aim::Fewest => positions.len() as i64,
        Aim::Most => -(positions.len() as i64),
        Aim::Gain => -total(gains, positions),
    }
}

fn cases(rounds: usize) -> impl Iterator<Item = Case> {
    let mut random = Random(1);
    (0..rounds).map(move |round| {
        let n = if round % 50 == 0 { 15 } else { round % 11 };
        let range = [(0, 3), (-4, 4), (1, 300), (-300, 90), (-9, 0), (1, 1 << 40), (90, 99)];
        let mut weights = random.numbers(n, range[round % 7]);
        weights
            .iter_mut()
            .for_each(|weight| *weight = *weight * [1, 1, 6][round % 3] + round as i64 % 2);
        weights.iter_mut().take(round % 4 / 3).for_each(|weight| *weight += 1);
        let gains = random
            .numbers(n, [(0, 0), (-3, 9), (-(1 << 20), 1 << 22), (0, 1 << 50)][round % 13 % 4]);
        let target = random.target(&weights);
        let subsets = (0..1 << n).map(|mask| (0..n).filter(|at| mask >> at & 1 == 1).collect());
        let is_match = |picks: &Vec<usize>| target.holds(&total(&weights, picks), picks.len());
        let matches = subsets.filter(is_match).collect();
        let elements = Elements::new((weights, &gains), None, target, &mut Meter::unlimited());
        Case { elements: elements.unwrap(), gains, matches }
    })
}

fn answers(question: &Question<i64>, aim: Aim) -> Vec<(&'static str, Result<Answer>)> {
    let meter = &mut Meter::unlimited();
    let mut answers = vec![("all in turns", optimum::find(question, aim, meter))];
    if question.target.sizes.is_some() {
        answers.push(("without sizes", optimum::without_sizes(question, aim, meter)));
    }
    let Some(reduced) = Reduced::new(question, aim, meter).unwrap() else { return answers };
    let (small, aim) = (&reduced.question, reduced.aim);
    let steps = &Steps::new(small, aim, meter).unwrap().bundled(meter).unwrap();
    let picks = |taken: Option<Vec<usize>>| taken.map(|taken| steps.picks(small, &taken));
    let (is_sized, is_narrow) = (small.target.sizes.is_some(), steps.goal.totals.high < 1 << 20);
    let mut found = vec![("halves", meet_in_the_middle::find(steps, ANY_MEMORY, meter).map(picks))];
    if aim == Aim::Gain {
        found.push(("greedy", greedy::find(small, meter)));
        found.extend((!is_sized).then(|| ("knapsack", expanding_core::find(small, meter))));
        if is_narrow && !is_sized {
            found.push(("table", dynamic_programming::find(steps, meter).map(picks)));
        }
    } else {
        found.push(("search", BranchAndBound::new(small, meter).unwrap().find(aim, meter)));
        found.extend(is_narrow.then(|| ("bitset", bitset::find(steps, meter).map(picks))));
        if let Some(mut residues) = Residues::of(small, meter).unwrap().filter(|_| is_narrow) {
            found.push(("residues", residues.find(aim, optimum::find, meter)));
        }
        if !is_sized || small.target.fixed_size().is_some() {
            found.push(("core", CoreProblem::new(small, aim).find(ANY_MEMORY, meter)));
        }
    }
    let expand = |answer: Answer| answer.map(|picks| reduced.expand(&picks));
    answers.extend(found.into_iter().map(|(name, answer)| (name, answer.map(expand))));
    answers
}

fn counts(question: &Question<i64>) -> Vec<Result<BigUint>> {
    let meter = &mut Meter::unlimited();
    let mut counts = vec![counting::count(question, meter)];
    let Some(reduced) = Reduced::new(question, Aim::Any, meter).unwrap() else { return counts };
    let steps = &Steps::new(&reduced.question, Aim::Any, meter).unwrap();
    counts.push(meet_in_the_middle::count(steps, ANY_MEMORY, meter));
    if question.len() < 25 && !question.distinct {
        counts.push(branch_and_bound::count(&reduced.question, meter));
    }
    if dynamic_programming::count_forecast(steps).is_some_and(|table| table.bytes < 1e6) {
        counts.push(dynamic_programming::count(steps, meter));
    }
    counts
}

#[test]
fn every_solver_finds_what_brute_force_does() {
    let mut answered = BTreeMap::new();
    for (round, Case { elements, gains, matches }) in cases(6000).enumerate() {
        for aim in AIMS {
            let loss = |picks: &Vec<usize>| loss(aim, &elements.weights, &gains, picks);
            let least = matches.iter().map(loss).min();
            for (solver, answer) in answers(&elements.question, aim) {
                if answer == Err(Error::Declined) {
                    continue;
                }
                *answered.entry(solver).or_insert(0) += 1;
                let found = answer.unwrap().map(|picks| elements.positions(&picks).unwrap());
                assert!(found.iter().all(|picks| matches.contains(picks)), "{solver}, {round}");
                assert_eq!(found.as_ref().map(loss), least, "{solver}, {aim:?}, {round}");
            }
        }
    }
    assert_eq!(answered.values().filter(|&&times| times > 10).count(), 10, "{answered:?}");
}

#[test]
fn the_knapsack_search_agrees_with_the_table_where_gain_follows_weight() {
    let (random, meter) = (&mut Random(5), &mut Meter::unlimited());
    for round in 0..120 {
        let weights = random.numbers(20 + round, (1, 900));
        let gains: Vec<_> = weights
            .iter()
            .map(|it| it + [90, -90][round % 2] + random.within(0, round as i64 % 3))
            .collect();
        let sums = Window { low: 0, high: weights.iter().sum::<i64>() * random.within(1, 9) / 10 };
        let elements =
            Elements::new((weights, &gains), None, Target { sums, sizes: None }, meter).unwrap();
        let question = &elements.question;
        let steps = &Steps::new(question, Aim::Gain, meter).unwrap().bundled(meter).unwrap();
        let by_table =
            steps.picks(question, &dynamic_programming::find(steps, meter).unwrap().unwrap());
        let by_search = expanding_core::find(question, meter).unwrap().unwrap();
        let [one, other] =
            [by_table, by_search].map(|it| total(&gains, &elements.positions(&it).unwrap()));
        assert_eq!(one, other, "{round}");
    }
}

#[test]
fn every_solver_counts_what_brute_force_does() {
    for (round, Case { elements, matches, .. }) in cases(6000).enumerate() {
        for count in counts(&elements.question) {
            assert_eq!(count, Ok(matches.len().into()), "{round}");
        }
    }
}

#[test]
fn every_solver_counts_multisets() {
    let random = &mut Random(4);
    for round in 0..1500 {
        let kind_weights = random.numbers(round % 5, [(0, 4), (-5, 9), (1, 60)][round % 3]);
        let mut kinds = Vec::<Word>::new();
        let mut selections = vec![(0, 0)];
        for (kind, weight) in kind_weights.iter().enumerate() {
            let members = random.within(1, 6);
            kinds.extend((0..members).map(|_| kind as Word));
            let with = |&(sum, size): &(i64, i64)| {
                (0..=members).map(move |it| (sum + it * weight, size + it))
            };
            selections = selections.iter().flat_map(with).collect();
        }
        let weights: Vec<_> = kinds.iter().map(|&kind| kind_weights[kind as usize]).collect();
        let target = random.target(&weights);
        selections.retain(|(sum, size)| target.holds(sum, *size as usize));
        let elements = Elements::new((weights, &[]), Some(&kinds), target, &mut Meter::unlimited());
        for count in counts(&elements.unwrap().question) {
            assert_eq!(count, Ok(selections.len().into()), "{round}");
        }
    }
}

#[test]
fn every_way_settles_the_same_tie() {
    let meter = &mut Meter::unlimited();
    for Case { elements, matches, .. } in cases(6000).filter(|case| !case.matches.is_empty()) {
        let (mirrored, n) = (elements.mirrored(meter).unwrap(), elements.len());
        let lowest_mask = matches[0].iter().rev().map(|position| n - 1 - position).collect();
        let lex_first = matches.iter().min().unwrap().clone();
        for (elements, preference, expected) in
            [(&elements, Preference::Take, lex_first), (&mirrored, Preference::Leave, lowest_mask)]
        {
            let tie = Tie { elements, from: 0, question: &elements.question, preference };
            let mut asking = Asking::new(&tie, None, meter).unwrap();
            assert_eq!(asking.go_on(meter).as_ref(), Ok(&expected));
            let reduced = Reduced::new(tie.question, Aim::Any, meter).unwrap().unwrap();
            let steps = Steps::new(&reduced.question, Aim::Any, meter).unwrap();
            if steps.goal.totals.high < 1 << 20 {
                assert_eq!(tie.by_bitset(&reduced, &steps, meter), Ok(expected));
            }
        }
    }
}

#[test]
fn a_walker_stays_on_the_first_match() {
    let meter = &mut Meter::unlimited();
    for Case { elements, matches, .. } in cases(1000) {
        let elements = Arc::new(elements);
        let order = WalkOrder { binary: true, by_size: BySize::No };
        let mut walker = Walker::new(&elements, Aim::Any, order);
        for _ in 0..2 {
            assert_eq!(walker.positions(meter), Ok(matches.first().cloned()));
        }
    }
}

#[test]
fn a_whole_listing_by_halves_has_every_best_match() {
    let (meter, mut whole) = (&mut Meter::unlimited(), 0);
    for (round, Case { elements, matches, .. }) in cases(6000).enumerate() {
        for aim in [Aim::Any, Aim::Highest, Aim::Lowest, Aim::Fewest, Aim::Most] {
            let Some(reduced) = Reduced::new(&elements.question, aim, meter).unwrap() else {
                continue;
            };
            let small = &reduced.question;
            let steps = Steps::new(small, reduced.aim, meter).unwrap().bundled(meter).unwrap();
            let listing = meet_in_the_middle::list(&steps, 1 + round % 9, ANY_MEMORY, meter);
            let Listing::All(listed) = listing.unwrap() else { continue };
            let listed: BTreeSet<_> =
                listed.iter().map(|it| reduced.expand(&steps.picks(small, it))).collect();

            let loss = |picks: &Vec<usize>| loss(aim, &elements.weights, &[], picks);
            let least = matches.iter().map(loss).min();
            let best = matches.iter().filter(|&picks| Some(loss(picks)) == least);
            let expected: BTreeSet<_> = best.map(|it| elements.picks(it).unwrap()).collect();
            assert_eq!(listed, expected, "{aim:?}, {round}");
            whole += usize::from(listed.len() > 1);
        }
    }
    assert!(whole > 500, "{whole}");
}

#[test]
fn a_census_counts_the_matches_that_begin_alike() {
    let meter = &mut Meter::unlimited();
    for Case { elements, matches, .. } in cases(3000).filter(|case| !case.matches.is_empty()) {
        let whole =
            elements.question.prefix_sums(meter).unwrap().tightened(&elements.question.target);
        let question = elements.question.asking(whole.unwrap(), meter).unwrap();
        let afresh: Box<dyn Census<i64>> = Box::new(Afresh(question.clone()));
        for mut census in [one_table(&question, meter).unwrap(), afresh] {
            let (mut target, mut alike) = (question.target.clone(), matches.clone());
            for (position, weight) in elements.weights.iter().enumerate() {
                census.remove(elements.group_of(position), 1, &target, meter).unwrap();
                let takes = matches[matches.len() / 2].contains(&position);
                target = target.less(weight, takes.into());
                alike.retain(|picks| picks.contains(&position) == takes);
                assert_eq!(census.count(&target, meter), Ok(alike.len().into()));
            }
        }
    }
}

/// Too many for brute force: counts pass a word, rows pass a chunk, and histories pass a page.
#[test]
fn the_solvers_agree_on_longer_lists() {
    let (random, meter) = (&mut Random(2), &mut Meter::unlimited());
    let shapes =
        [(140, (0, 40)), (70, (-90, 200)), (450, (1, 9)), (22, (1, 50_000)), (160, (200, 400))];
    for ((n, range), width) in shapes.into_iter().zip([0, 3, 0, 40, 1 << 40]) {
        let weights = random.numbers(n, range);
        let gains: Vec<_> = weights.iter().map(|weight| weight + 30).collect();
        let high = weights.iter().sum::<i64>() * 2 / 5;
        for sizes in [None, Some(Sizes::exactly(n as i64 / 3))] {
            let target = Target { sums: Window { low: high - width, high }, sizes };
            let elements = Elements::new((weights.clone(), &gains), None, target, meter).unwrap();
            let question = &elements.question;
            let counts = counts(question);
            assert!(counts.iter().all(|count| count.is_ok() && *count == counts[0]), "{n}");
            let gain = |picks: &Picks| total(&gains, &elements.positions(picks).unwrap());
            for aim in [Aim::Highest, Aim::Gain] {
                let score = |picks: Picks| {
                    if aim == Aim::Gain { gain(&picks) } else { question.sum_of(&picks) }
                };
                let found = answers(question, aim).into_iter().filter_map(|(_, it)| it.ok());
                let scores: Vec<_> = found.map(|answer| answer.map(score)).collect();
                assert!(
                    scores.len() >= 2 && scores.iter().all(|it| *it == scores[0]),
                    "{n}, {aim:?}"
                );
            }
        }
    }
}
