//! A knapsack's items, in the order of the greedy solution.

use crate::sums::model::{Question, Sum, binary_split, sort};
use crate::{Meter, Result, memory};

/// Some equal elements, taken together.
#[derive(Clone)]
pub struct Item<S> {
    pub weight: S,
    pub gain: S,
    pub group: usize,
    pub elements: usize,
}

/// The items that fit and gain something, sorted.
pub fn items<S: Sum>(question: &Question<S>, meter: &mut Meter) -> Result<Vec<Item<S>>> {
    let (groups, capacity, cost) = (&question.groups, &question.target.sums.high, question.cost());
    let mut items = memory::list(groups.len())?;
    for (index, group) in groups.iter().enumerate().filter(|(_, it)| it.gain.is_positive()) {
        for elements in binary_split(group.weight.fits_in(capacity, group.count)) {
            meter.charge(4 * cost)?;
            let (weight, gain) = (group.weight.times(elements), group.gain.times(elements));
            memory::push(&mut items, Item { weight, gain, group: index, elements })?;
        }
    }
    sort_by_ratio(&mut items, cost, meter)?;
    Ok(items)
}

/// Most gain for weight first. Ties are scattered, since a core of unlike weights fills a gap sooner.
pub fn sort_by_ratio<S: Sum>(items: &mut [Item<S>], cost: u64, meter: &mut Meter) -> Result<()> {
    let compare = |a: &Item<S>, b: &Item<S>| {
        let by_ratio = S::compare_products([&b.gain, &a.weight], [&a.gain, &b.weight]);
        by_ratio.then(a.group.reverse_bits().cmp(&b.group.reverse_bits()))
    };
    sort(items, 4 * cost, &compare, meter)
}
