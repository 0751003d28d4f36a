//! One match: the best, a walk's first, or any. Whoever asks, the question takes this one path.
//!
//! The solvers take turns with a walk at finding a best match, and then the tie is settled. Only the
//! walk knows the receiver's order, so only it sees that a total is that of the leading elements, as
//! when the oldest invoices were paid. Its tables also suit a few elements out of many.

use super::asking::Tie;
use super::elements::Elements;
use super::walk::{BySize, Search, WalkOrder};
use super::walker::Walker;
use crate::sums::model::{Aim, Answer, Sum};
use crate::sums::planning::optimum::{self, Extras, Finding};
use crate::turns::{LAST_RESORT, attempt};
use crate::{Error, Meter, Result, Word, memory};
use std::sync::Arc;

/// How many easy questions' worth of work a cursor does by itself, before the turns begin.
const GLANCE: u64 = 8;

/// Of a match, ascending.
type Positions = Option<Vec<usize>>;

/// What `best_subset` gives.
pub fn best<S: Sum>(elements: Elements<S>, aim: Aim, meter: &mut Meter) -> Result<Positions> {
    let elements = &Arc::new(elements);
    let by_size = match aim {
        Aim::Fewest => BySize::Ascending,
        Aim::Most => BySize::Descending,
        _ => BySize::No,
    };
    let walker = &mut Walker::new(elements, aim, WalkOrder { binary: aim != Aim::Any, by_size });
    let positions = |picks: Answer| picks.map(|picks| elements.positions(&picks)).transpose();
    let found = match aim {
        Aim::Gain => return positions(optimum::find(&elements.question, aim, meter)?),
        Aim::Any => any(walker, meter).and_then(positions),
        _ => first(walker, meter),
    };
    match found {
        Err(refusal @ Error::TooManySums(_)) => {
            attempt(LAST_RESORT, meter, |meter| walker.positions(meter))?.ok_or(refusal)
        }
        found => found,
    }
}

/// A walk on its first match, if there is one. It is never refused.
pub fn start_walk<S: Sum>(
    elements: &Arc<Elements<S>>,
    order: WalkOrder,
    meter: &mut Meter,
) -> Result<Option<Search<S>>> {
    let aim = match order.by_size {
        BySize::No => Aim::Any,
        BySize::Ascending => Aim::Fewest,
        BySize::Descending => Aim::Most,
    };
    let mut walker = Walker::new(elements, aim, order);
    // The cursor is needed anyway, and most walks meet a match before the solvers could be set up.
    let glance = GLANCE * elements.question.first_allowance();
    if let Some(is_found) = meter.within(glance, |meter| walker.go_on(meter))? {
        return if is_found { walker.into_search(meter) } else { Ok(None) };
    }
    let Some(found) = modestly(meter, |meter| first(&mut walker, meter))? else {
        return walk_on(walker, meter);
    };
    let Some(positions) = found else { return Ok(None) };
    let mut search = walker.into_search(meter)?.expect("there is a match");
    search.resume(&memory::collect(positions.iter().map(|&it| it as Word), 1, meter)?);
    Ok(Some(search))
}

/// Whether a walk has any item. It is never refused.
pub fn has_match<S: Sum>(
    elements: &Arc<Elements<S>>,
    order: WalkOrder,
    meter: &mut Meter,
) -> Result<bool> {
    let mut walker = Walker::new(elements, Aim::Any, order);
    match modestly(meter, |meter| any(&mut walker, meter))? {
        Some(answer) => Ok(answer.is_some()),
        None => Ok(walk_on(walker, meter)?.is_some()),
    }
}

/// A walk can always go on searching, so it builds no table that is not modest. `None` if that
/// leaves the question open.
fn modestly<T>(meter: &mut Meter, way: impl FnOnce(&mut Meter) -> Result<T>) -> Result<Option<T>> {
    attempt(u64::MAX, meter, way)
}

/// To the first match, for as long as it takes.
fn walk_on<S: Sum>(walker: Walker<S>, meter: &mut Meter) -> Result<Option<Search<S>>> {
    let Some(mut search) = walker.into_search(meter)? else { return Ok(None) };
    Ok(search.run(meter)?.then_some(search))
}

fn any<S: Sum>(walker: &mut Walker<S>, meter: &mut Meter) -> Result<Answer> {
    let question = &walker.elements.question;
    let extras = Extras { walk: Some(walker.as_way()), ..Extras::default() };
    optimum::solve(question, Aim::Any, extras, meter).map(Finding::into_answer)
}

/// The first in the walker's order of the matches that are best for its aim.
fn first<S: Sum>(walker: &mut Walker<S>, meter: &mut Meter) -> Result<Positions> {
    let Walker { elements, aim, order, .. } = *walker;
    let extras = Extras { walk: Some(walker.as_way()), has_tie: true, is_restated: false };
    let finding = optimum::solve(&elements.question, aim, extras, meter)?;
    let Some(witness) = finding.any() else { return Ok(None) };
    let question = &elements.question.asking(elements.question.as_good_as(witness, aim), meter)?;
    let mirrored = order.binary.then(|| elements.mirrored(meter)).transpose()?;
    let in_order = mirrored.as_ref().unwrap_or(elements);
    let tie = Tie { elements: in_order, from: 0, question, preference: order.preference() };
    let mut positions = if let Finding::Shortlist(matches) = finding {
        tie.best_of(matches, meter)?
    } else {
        walker.narrow(&question.target);
        tie.settle(memory::copied(witness)?, Some(walker.as_way()), meter)?
    };
    if order.binary {
        positions.reverse();
        positions.iter_mut().for_each(|position| *position = elements.len() - 1 - *position);
    }
    Ok(Some(positions))
}
