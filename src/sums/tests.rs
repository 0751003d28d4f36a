//! Each way by itself against brute force, and the choice on both sides of each switch.

use super::choice::{Way, table_for_best, table_to_count};
use super::upright::Upright;
use super::{Found, Goal, Problem, best, bitset, count, dense, greedy, halves, pocket, search};
use crate::{Bounds, Error, Meter, Result};
use num_bigint::{BigInt, BigUint};
use std::collections::BTreeMap;

struct Random(u64);

impl Random {
    fn within(&mut self, low: i64, high: i64) -> i64 {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        low + (self.0 >> 11) as i64 % (high - low + 1)
    }

    fn numbers(&mut self, n: usize, (low, high): (i64, i64)) -> Vec<BigInt> {
        (0..n).map(|_| self.within(low, high).into()).collect()
    }

    /// Exact, closed, or open at one end or both.
    fn bounds(&mut self, a: BigInt, b: BigInt) -> Bounds {
        let (low, high) = (Some(a.clone().min(b.clone())), Some(a.max(b)));
        match self.within(0, 6) {
            0 | 1 => Bounds { high: low.clone(), low },
            2 | 3 => Bounds { low, high },
            4 => Bounds { low, high: None },
            5 => Bounds { low: None, high },
            _ => Bounds::default(),
        }
    }
}

fn total(numbers: &[BigInt], picks: &[usize]) -> BigInt {
    picks.iter().map(|&at| &numbers[at]).sum()
}

fn holds(bounds: &Bounds, number: BigInt) -> bool {
    bounds.low.iter().all(|low| *low <= number) && bounds.high.iter().all(|high| number <= *high)
}

type Answers = Vec<(&'static str, Result<Found>)>;

fn answers(problem: &Problem, goal: Goal, meter: &mut Meter) -> Answers {
    let mut answers = vec![
        ("choice", best(problem, goal, meter)),
        ("halves", halves::best(problem, goal, meter)),
        ("search", search::best(problem, goal, meter)),
        ("greedy", greedy::best(problem, goal, meter).unwrap().map(Some).ok_or(Error::GaveUp)),
    ];
    answers.extend((goal == Goal::Any).then(|| ("pocket", pocket::any(problem, meter))));
    if let Some(upright) = &Upright::new(problem, meter).unwrap().filter(|it| it.high < 1 << 16) {
        answers.extend(
            bitset::cost(upright, goal).map(|_| ("bitset", bitset::best(upright, goal, meter))),
        );
        answers.extend(
            dense::best_cost(upright, goal).map(|_| ("dense", dense::best(upright, goal, meter))),
        );
    }
    answers
}

#[test]
fn every_way_agrees_with_brute_force() {
    let (random, meter, mut answered) = (&mut Random(1), &mut Meter::unlimited(), BTreeMap::new());
    for round in 0..2400 {
        let n = round % 11;
        let range = [(0, 3), (-4, 4), (1, 300), (-300, 90), (-9, 0), (1, 1 << 40)][round % 6];
        let scale = BigInt::from(1) << [0, 0, 0, 0, 1, 62, 130][round % 7];
        let mut weights = random.numbers(n, range);
        weights.iter_mut().for_each(|weight| *weight = &*weight * &scale + round % 2);
        let values =
            random.numbers(n, [(-3, 9), (-(1 << 20), 1 << 22), (0, 1 << 50)][round % 5 % 3]);
        let subsets: Vec<Vec<usize>> =
            (0..1 << n).map(|mask| (0..n).filter(|at| mask >> at & 1 == 1).collect()).collect();
        let [a, b] = [0, 1].map(|_| {
            total(&weights, &subsets[random.within(0, (1 << n) - 1) as usize])
                + random.within(0, 5) / 5
        });
        let (sums, [a, b]) =
            (random.bounds(a, b), [0, 1].map(|_| random.within(0, n as i64).into()));
        let sizes = if random.within(0, 1) == 0 { random.bounds(a, b) } else { Bounds::default() };
        let mut matches = subsets;
        matches.retain(|picks| {
            holds(&sums, total(&weights, picks)) && holds(&sizes, picks.len().into())
        });
        let Some(problem) = &Problem::new(&weights, &sums, &sizes, meter).unwrap() else {
            assert_eq!(matches.len(), 0);
            continue;
        };

        let mut counts = vec![
            count(problem, meter),
            halves::count(problem, meter),
            search::count(problem, meter),
        ];
        counts.extend(greedy::count(problem, meter).transpose());
        let upright = Upright::new(problem, meter).unwrap().filter(|it| it.high < 1 << 16);
        counts.extend(upright.map(|upright| dense::count(&upright, meter)));
        assert_eq!(counts, vec![Ok(BigUint::from(matches.len())); counts.len()], "round {round}");

        for goal in
            [Goal::Most, Goal::Fewest, Goal::MaxSum, Goal::MinSum, Goal::Any, Goal::Value(&values)]
        {
            let loss = |picks: &&Vec<usize>| match goal {
                Goal::Most => -BigInt::from(picks.len()),
                Goal::Fewest => picks.len().into(),
                Goal::MaxSum => -total(&weights, picks),
                Goal::MinSum => total(&weights, picks),
                Goal::Any => BigInt::ZERO,
                Goal::Value(values) => -total(values, picks),
            };
            let expected = matches.iter().min_by_key(loss);
            for (way, answer) in answers(problem, goal, meter) {
                let Ok(answer) = answer.inspect_err(|error| assert_eq!(*error, Error::GaveUp))
                else {
                    continue;
                };
                *answered.entry(way).or_insert(0) += 1;
                if matches!(goal, Goal::Any | Goal::Value(_)) {
                    assert!(
                        answer.iter().all(|picks| matches.contains(picks)),
                        "{way}, round {round}"
                    );
                    assert_eq!(
                        answer.as_ref().as_ref().map(loss),
                        expected.as_ref().map(loss),
                        "{way}, round {round}"
                    );
                } else {
                    assert_eq!(answer.as_ref(), expected, "{way}, {goal:?}, round {round}");
                }
            }
        }
    }
    assert_eq!(answered.values().filter(|&&times| times > 300).count(), 7, "{answered:?}");
}

/// Too many for brute force: counts and masks pass a word, and the search builds long tables.
#[test]
fn the_ways_agree_on_longer_lists() {
    let (random, meter) = (&mut Random(2), &mut Meter::unlimited());
    for (n, range, width) in
        [(140, (0, 40), 0), (70, (-90, 200), 3), (20, (1, 5000), 0), (20, (1, 6000), 40)]
    {
        let weights = random.numbers(n, range);
        let low = weights.iter().sum::<BigInt>() * 2 / 5;
        let sums = Bounds { high: Some(&low + width), low: Some(low) };
        let problem = &Problem::new(&weights, &sums, &Bounds::default(), meter).unwrap().unwrap();
        let expected = dense::count(&Upright::new(problem, meter).unwrap().unwrap(), meter);
        assert_eq!(halves::count(problem, meter), expected);
        assert!(n > 20 || search::count(problem, meter) == expected);
        for goal in [Goal::Most, Goal::Fewest, Goal::MaxSum, Goal::MinSum] {
            let found: Vec<_> =
                answers(problem, goal, meter).into_iter().filter_map(|(_, it)| it.ok()).collect();
            assert!(
                found.len() >= 3 && found.iter().all(|picks| *picks == found[0]),
                "{n}, {goal:?}"
            );
        }
    }
}

#[test]
fn the_cheapest_table_is_chosen() {
    let meter = &mut Meter::unlimited();
    for (n, largest, size, expected) in [
        (200, 1000, None, [Way::Dense, Way::Bitset, Way::Dense]),
        (200, 1000, Some(100), [Way::Halves; 3]),
        (36, 1000, None, [Way::Dense, Way::Bitset, Way::Dense]),
        (36, 100_000, None, [Way::Halves, Way::Bitset, Way::Halves]),
        (36, 10_000_000, None, [Way::Halves; 3]),
    ] {
        let weights = Random(3).numbers(n, (1, largest));
        let half = Some(weights.iter().sum::<BigInt>() / 2);
        let sizes = size.map_or_else(Bounds::default, |size| Bounds::of(&(size..=size)));
        let problem =
            &Problem::new(&weights, &Bounds { low: half.clone(), high: half }, &sizes, meter)
                .unwrap()
                .unwrap();
        let upright = Upright::new(problem, meter).unwrap();
        let [sum, size] = [Goal::MaxSum, Goal::Most]
            .map(|goal| table_for_best(problem, upright.as_ref(), goal, meter).unwrap().0);
        assert_eq!(
            [table_to_count(problem, upright.as_ref(), meter).unwrap().0, sum, size],
            expected,
            "{n}, {largest}"
        );
    }
}
