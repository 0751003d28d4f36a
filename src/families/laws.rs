//! Every family's jumps and tree against its own walk, in a build that checks for overflow. The walks are
//! held to brute force from Ruby.

use super::chosen_parts::{Choices, compositions, partitions};
use super::compositions::Compositions;
use super::derangements::Derangements;
use super::distinct_combinations::DistinctCombinations;
use super::distinct_permutations::DistinctPermutations;
use super::distinct_sums::DistinctSums;
use super::lex_groups::LexGroups;
use super::pairings::Pairings;
use super::partitions::Partitions;
use super::products::Products;
use super::set_partitions::SetPartitions;
use super::splits::Splits;
use super::submasks::Submasks;
use super::subsets::{Order, Subsets};
use super::sum_subsets::sum_subsets;
use crate::sums::Request;
use crate::{Bounds, Descent, Family, Meter, Place, Query, Sequence, Shape, Visit, Walk, Word};
use num_bigint::BigUint;
use std::collections::BTreeSet;

fn list(mut walk: Walk) -> Vec<Vec<Word>> {
    let (mut items, mut room) = (Vec::<Vec<Word>>::new(), [0; 2]);
    let meter = &mut Meter::unlimited();
    while let Some((item, unchanged)) =
        meter.patiently(|| walk.step(|item, unchanged| (item.to_vec(), unchanged))).unwrap()
    {
        assert_eq!(
            item[..unchanged],
            items.last().map_or(&[][..], |before| &before[..unchanged])[..]
        );
        items.push(item.clone());
        let swept = walk.sweep(&mut room).unwrap_or_default();
        items.extend(swept.iter().map(|&last| [&item[..item.len() - 1], &[last]].concat()));
    }
    items
}

/// Each beginning of the item, from one entry to all of them.
fn prefixes(item: &[Word], shape: Shape) -> Vec<&[Word]> {
    let (mut prefixes, mut end) = (Vec::new(), 0);
    while end < item.len() {
        end += shape.entry_length(&item[end..]);
        prefixes.push(&item[..end]);
    }
    prefixes
}

/// Each item's prefixes in turn, but for those that the item before it has too.
fn new_prefixes(items: &[Vec<Word>], shape: Shape) -> Vec<Vec<Word>> {
    let (mut new, mut before) = (Vec::new(), &[][..]);
    for item in items {
        let fresh = prefixes(item, shape).into_iter().filter(|prefix| !before.starts_with(prefix));
        new.extend(fresh.map(<[Word]>::to_vec));
        before = item;
    }
    new
}

/// The prefixes that a search meets and the items that it leaves, if it enters no dead prefix.
fn search(sequence: &Sequence, is_dead: impl Fn(&[Word]) -> bool) -> [Vec<Vec<Word>>; 2] {
    let meter = &mut Meter::unlimited();
    let mut descent = sequence.descend(meter).unwrap();
    let (mut met, mut left, mut enters) = (Vec::new(), Vec::new(), true);
    if descent.starts_on_item() {
        left.push(Vec::new());
    }
    let mut step = |descent: &mut Descent, enters: &mut bool| {
        let facts = |visit: Visit| (visit.depth, visit.is_item, visit.entry.is_some());
        let visit = || Ok(descent.step(sequence.shape(), enters)?.map(facts));
        meter.patiently(visit).unwrap()
    };
    while let Some((depth, is_item, is_new)) = step(&mut descent, &mut enters) {
        let prefix = descent.prefix().to_vec();
        assert_eq!(prefixes(&prefix, sequence.shape()).len(), depth);
        enters = !is_new || !is_dead(&prefix);
        if enters && is_item {
            left.push(prefix.clone());
        }
        met.extend(is_new.then_some(prefix));
    }
    [met, left]
}

/// The tree's items, in order, are the walk's, and it meets just what is new in each. With cuts, just
/// the items that have no dead prefix are left. It meets each of the items' prefixes down to the
/// first dead one, and no other.
fn assert_tree(sequence: &Sequence, items: &[Vec<Word>], seed: u64) {
    if !sequence.is_tree() {
        return;
    }
    assert_eq!(
        search(sequence, |_| false),
        [new_prefixes(items, sequence.shape()), items.to_vec()]
    );

    let hash = |prefix: &[Word]| prefix.iter().fold(seed, |hash, word| (hash * 31 + word) % 1009);
    let is_dead = |prefix: &[Word]| hash(prefix) % 4 == 0;
    let (mut due, mut alive) = (BTreeSet::new(), Vec::new());
    for item in items {
        let prefixes = prefixes(item, sequence.shape());
        match prefixes.iter().position(|prefix| is_dead(prefix)) {
            Some(dead) => due.extend(prefixes[..=dead].to_vec()),
            None => {
                due.extend(prefixes);
                alive.push(item.clone());
            }
        }
    }
    let [met, left] = search(sequence, is_dead);
    assert_eq!(left, alive);
    assert_eq!(met.iter().map(Vec::as_slice).collect::<BTreeSet<_>>(), due);
}

/// Runs of these lengths as groups, which is how a query has them.
fn spell_out(lengths: &[Word]) -> Vec<Word> {
    let (mut groups, mut start) = (Vec::new(), 0);
    for &length in lengths {
        groups.push(length);
        groups.extend(start..start + length);
        start += length;
    }
    groups
}

fn assert_laws(family: Box<dyn Family>, labels: &[Word]) {
    let (sequence, meter) = (Sequence::new(family), &mut Meter::unlimited());
    let items = list(sequence.walk(meter).unwrap());
    (0..4).for_each(|seed| assert_tree(&sequence, &items, seed));
    assert_eq!(sequence.list_size(meter), Ok(items.len()));
    for (position, item) in items.iter().enumerate() {
        let stretch = sequence.slice(&position.into(), &4.into(), meter).unwrap().unwrap();
        let in_stretch = &items[position..items.len().min(position + 4)];
        assert_eq!(list(stretch.walk(meter).unwrap()), in_stretch);
        assert_tree(&stretch, in_stretch, position as u64);
        let is_spelled_out = sequence.shape() == Shape::Runs;
        let item = &if is_spelled_out { spell_out(item) } else { item.clone() };
        assert_eq!(sequence.place(Query { item, labels }, meter), Ok(Place::At(position.into())));
    }
}

fn windows(n: u64) -> impl Iterator<Item = Bounds> {
    (0..=n + 1).flat_map(move |low| {
        (low..=n + 1).map(move |high| Bounds { low: Some(low.into()), high: Some(high.into()) })
    })
}

#[test]
fn families_of_elements() {
    for n in 0..7 {
        let labels: Vec<Word> = (0..n as Word).collect();
        assert_laws(Box::new(Pairings::new(n)), &labels);
        assert_laws(Box::new(Derangements::new(n)), &labels);
        for bounds in windows(n as u64) {
            assert_laws(Box::new(SetPartitions::new(n, &bounds)), &labels);
            for sizes in [0..=9, 2..=2, 2..=3, 1..=2, 3..=9] {
                assert_laws(Box::new(LexGroups::new(n, &bounds, &Bounds::of(&sizes))), &labels);
                let splits = Splits::new(n, &bounds, Bounds::of(&sizes), &mut Meter::unlimited());
                assert_laws(Box::new(splits.unwrap()), &labels);
            }
            for order in [Order::Size, Order::LargestFirst, Order::Binary, Order::Lex] {
                assert_laws(Box::new(Subsets::new(n, &bounds, order)), &labels);
                let weights = &[3, -2, 0, 5, 2, 3].map(Into::into)[..n];
                for sums in [3..=3, 1..=6, 0..=99] {
                    let (weights, sums) = (weights.to_vec(), Bounds::of(&sums));
                    let request =
                        Request { weights, denominator: BigUint::ONE, sums, sizes: bounds.clone() };
                    let family = sum_subsets(request, order, &mut Meter::unlimited()).unwrap();
                    assert_laws(family, &labels);
                }
            }
        }
    }
}

#[test]
fn families_of_kinds() {
    let meter = &mut Meter::unlimited();
    for labels in [&[][..], &[0, 0, 0], &[0, 1, 2, 3], &[0, 1, 0, 3, 1, 0]] {
        for k in 0..=labels.len() as u64 + 1 {
            assert_laws(Box::new(DistinctPermutations::new(labels, k, meter).unwrap()), labels);
        }
        for sizes in windows(labels.len() as u64) {
            assert_laws(
                Box::new(DistinctCombinations::new(labels, &sizes, meter).unwrap()),
                labels,
            );
            for sums in [3..=3, 1..=6, 0..=99] {
                let weights =
                    labels.iter().map(|&label| [3, -2, 0, 3][label as usize].into()).collect();
                let request = Request {
                    weights,
                    denominator: BigUint::ONE,
                    sums: Bounds::of(&sums),
                    sizes: sizes.clone(),
                };
                assert_laws(Box::new(DistinctSums::new(labels, request, meter).unwrap()), labels);
            }
        }
    }
}

#[test]
fn families_of_numbers() {
    let meter = &mut Meter::unlimited();
    for (total, bounds) in
        (0..9u64).flat_map(|total| windows(total).map(move |bounds| (total, bounds)))
    {
        assert_laws(Box::new(Partitions::new(total, &bounds)), &[]);
        assert_laws(Box::new(Partitions::new(BigUint::from(total), &bounds)), &[]);
        assert_laws(Box::new(Submasks::new(vec![total * 37], &bounds, meter).unwrap()), &[]);
        for parts in [
            &[][..],
            &[2],
            &[1, 2],
            &[2, 3, 4],
            &[1, 3, 5],
            &[2, 4],
            &[2, 3, 7],
            &[0, 1, 3],
            &[0u8],
        ] {
            let from = || Choices::List(parts.iter().map(|&part| part.into()).collect());
            if !parts.contains(&0) {
                assert_laws(partitions(total, from(), &bounds, meter).unwrap(), &[]);
            }
            if !parts.contains(&0) || bounds.low == bounds.high && total < 5 {
                assert_laws(compositions(total, from(), &bounds, meter).unwrap(), &[]);
            }
        }
        for min in u64::from(bounds.low != bounds.high || total > 4)..4 {
            assert_laws(Box::new(Compositions::new(total.into(), min.into(), &bounds)), &[]);
        }
    }
    for lengths in [&[][..], &[0, 2], &[2, 1, 5u8]] {
        let lengths: Vec<_> = lengths.iter().map(|&length| Some(length.into())).collect();
        assert_laws(Box::new(Products::new(&lengths, meter).unwrap()), &[]);
    }
}
