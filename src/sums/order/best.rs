//! The best match, with the promised tie.

use super::elements::Elements;
use super::ties::{self, Preference};
use super::walk::{BySize, Search};
use crate::sums::model::aim::Aim;
use crate::sums::model::numbers::Sum;
use crate::sums::model::target::Target;
use crate::sums::planning::optimum;
use crate::sums::turns::{LAST_RESORT, attempt, first_allowance};
use crate::{Error, Meter, Result, memory};
use std::sync::Arc;

/// The allowances of the solvers and of the walk, in turn, before the solvers have all the time.
const TURNS: [(u64, u64); 2] = [(1 << 24, 1 << 21), (1 << 27, 1 << 27)];

type Positions = Option<Vec<usize>>;

/// The positions of the match, ascending.
pub fn best<S: Sum>(elements: Elements<S>, aim: Aim, meter: &mut Meter) -> Result<Positions> {
    if aim == Aim::Gain {
        return by_solvers(&elements, aim, meter);
    }
    let elements = &Arc::new(elements);
    let setting_up = 64 * first_allowance(&elements.question);
    for (solving, walking) in TURNS {
        let solvers = |meter: &mut Meter| by_solvers(elements, aim, meter);
        if let Some(found) = attempt(setting_up + solving, meter, solvers)? {
            return Ok(found);
        }
        if let Some(found) = attempt(walking, meter, |meter| by_walking(elements, aim, meter))? {
            return Ok(found);
        }
    }
    match by_solvers(elements, aim, meter) {
        Err(refusal @ Error::TooManySums(_)) => {
            attempt(LAST_RESORT / 2, meter, |meter| by_walking(elements, aim, meter))?
                .ok_or(refusal)
        }
        found => found,
    }
}

fn by_solvers<S: Sum>(elements: &Elements<S>, aim: Aim, meter: &mut Meter) -> Result<Positions> {
    if let Aim::Any | Aim::Gain = aim {
        let picks = optimum::find(&elements.question, aim, meter)?;
        return picks.map(|picks| elements.positions(&picks)).transpose();
    }
    let (mirrored, target) = (elements.mirrored(meter)?, elements.question.target.clone());
    let Some(picks) = ties::first((&mirrored, 0), target, (aim, Preference::Leave), meter)? else {
        return Ok(None);
    };
    memory::collect(picks.iter().rev().map(|pick| elements.len() - 1 - pick), 1, meter).map(Some)
}

/// A walk's first item. The solvers ignore the receiver's order, so only this sees that a total is
/// that of the leading elements, as when the oldest invoices were paid.
fn by_walking<S: Sum>(
    elements: &Arc<Elements<S>>,
    aim: Aim,
    meter: &mut Meter,
) -> Result<Positions> {
    let prefixes = elements.question.prefix_sums(meter)?;
    let Some(target) = prefixes.tightened(&elements.question.target) else { return Ok(None) };
    let ideal = Target { sums: aim.ideal(&target.sums), ..target };
    let by_size = match aim {
        Aim::Fewest => BySize::Ascending,
        Aim::Most => BySize::Descending,
        _ => BySize::No,
    };
    if let Some(mut search) = Search::new(elements, &ideal, (aim != Aim::Any, by_size), meter)? {
        search.stop_asking();
        if search.run(meter)? {
            let picks = search.picks().iter().map(|&pick| pick as usize);
            return memory::collect(picks, 1, meter).map(Some);
        }
    }
    if ideal.sums == target.sums { Ok(None) } else { Err(Error::Declined) }
}
