//! The greatest gain with the sums ignored. If that subset is a match, none is better.

use crate::sums::model::{Answer, Question, Sum, sort};
use crate::{Error, Meter, Result, memory};

pub fn find<S: Sum>(question: &Question<S>, meter: &mut Meter) -> Result<Answer> {
    let groups = &question.groups;
    let mut order = memory::collect(0..groups.len(), 1, meter)?;
    sort(&mut order, question.cost(), &|&a, &b| groups[b].gain.cmp(&groups[a].gain), meter)?;
    let gainful = groups.iter().filter(|it| it.gain.is_positive()).map(|it| it.count).sum();
    let mut wanted = question.target.sizes_of(question.len()).nearest(gainful);
    let mut picks = memory::filled(0, groups.len())?;
    for index in order {
        picks[index] = wanted.min(groups[index].count);
        wanted -= picks[index];
    }
    if question.is_match(&picks) { Ok(Some(picks)) } else { Err(Error::Declined) }
}
