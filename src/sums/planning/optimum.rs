//! Which solvers take turns at finding the best match, with no regard to ties.

use super::size_by_size::SizeBySize;
use crate::sums::model::{Aim, Answer, Picks, Question, Reduced, Steps, Sum};
use crate::sums::solvers::branch_and_bound::BranchAndBound;
use crate::sums::solvers::core_problem::CoreProblem;
use crate::sums::solvers::meet_in_the_middle::{self, Listing};
use crate::sums::solvers::residues::Residues;
use crate::sums::solvers::{bitset, dynamic_programming, expanding_core, greedy};
use crate::turns::{LAST_RESORT, MODEST_BYTES, Turns, Way, attempt};
use crate::{Error, Meter, Result};

/// The most equally good matches that are listed for a tie. Among more, asking soon meets one.
const LONGEST_SHORTLIST: usize = 64;

/// What the winner of the turns knows.
pub enum Finding {
    /// One of the best matches.
    Witness(Picks),
    /// Some of the best matches, and among them the one that the tie goes to. Empty for no match.
    Shortlist(Vec<Picks>),
}

impl Finding {
    const NOTHING: Self = Self::Shortlist(Vec::new());

    fn witness(answer: Answer) -> Self {
        answer.map_or(Self::NOTHING, Self::Witness)
    }

    pub fn any(&self) -> Option<&Picks> {
        match self {
            Self::Witness(picks) => Some(picks),
            Self::Shortlist(matches) => matches.first(),
        }
    }

    pub fn into_answer(self) -> Answer {
        match self {
            Self::Witness(picks) => Some(picks),
            Self::Shortlist(mut matches) => matches.pop(),
        }
    }
}

/// What a caller adds to the solvers' turns.
#[derive(Default)]
pub struct Extras<'a> {
    /// A walk in the receiver's order, which gives its first match.
    pub walk: Option<Way<'a, Answer>>,
    /// Whether a tie will be settled, so that a shortlist is worth making.
    pub has_tie: bool,
    /// Whether the question is a restatement already, and so gets none of its own.
    pub is_restated: bool,
}

pub fn find<S: Sum>(question: &Question<S>, aim: Aim, meter: &mut Meter) -> Result<Answer> {
    solve(question, aim, Extras::default(), meter).map(Finding::into_answer)
}

pub fn find_restated<S: Sum>(
    question: &Question<S>,
    aim: Aim,
    meter: &mut Meter,
) -> Result<Answer> {
    let extras = Extras { is_restated: true, ..Extras::default() };
    solve(question, aim, extras, meter).map(Finding::into_answer)
}

pub fn solve<S: Sum>(
    question: &Question<S>,
    aim: Aim,
    extras: Extras,
    meter: &mut Meter,
) -> Result<Finding> {
    let Some(reduced) = &Reduced::new(question, aim, meter)? else { return Ok(Finding::NOTHING) };
    let (small, first) = (&reduced.question, question.first_allowance());
    let expand = |answer: Answer| Finding::witness(answer.map(|picks| reduced.expand(&picks)));
    let is_sized = small.target.sizes.is_some();

    let is_gain = reduced.aim == Aim::Gain;
    let mut search = (!is_gain).then(|| BranchAndBound::new(small, meter)).transpose()?;

    // Most questions end here, before any table is forecast.
    let quick = attempt(first, meter, |meter| match &mut search {
        Some(search) => search.find(reduced.aim, meter),
        None if is_sized || aim != Aim::Gain => greedy::find(small, meter),
        None => Err(Error::Declined),
    });
    if let Some(answer) = quick? {
        return Ok(expand(answer));
    }

    let mut core = CoreProblem::new(small, reduced.aim);
    let has_core = !is_gain && (!is_sized || small.target.fixed_size().is_some());
    let steps = &Steps::new(small, reduced.aim, meter)?.bundled(meter)?;
    let mut turns = Turns::new(first);
    if let Some(search) = &mut search {
        turns.search(|meter| search.find(reduced.aim, meter).map(expand));
        if has_core {
            turns.search(|meter| core.find(MODEST_BYTES, meter).map(expand));
        }
        if let Some(mut residues) = Residues::of(small, meter)? {
            turns.search(move |meter| residues.find(reduced.aim, find_restated, meter).map(expand));
        }
    } else if aim != Aim::Gain {
        turns.search(|meter| rule_out(question, meter).map(|()| Finding::NOTHING));
    } else if !is_sized {
        turns.search(|meter| expanding_core::find(small, meter).map(expand));
        turns.search(|meter| cover(small, meter).map(expand));
    }
    if !extras.is_restated {
        add_restatements(&mut turns, question, aim, is_sized);
    }
    add_tables(&mut turns, reduced, steps, extras.has_tie);
    if let Some(mut walk) = extras.walk {
        let shortlist = |first: Answer| Finding::Shortlist(first.into_iter().collect());
        turns.favourite(move |meter| walk(meter).map(shortlist));
    }

    match turns.run(meter) {
        Err(refusal @ Error::TooManySums(_)) if has_core && aim == Aim::Any => {
            let found = attempt(LAST_RESORT / 2, meter, |meter| core.find(f64::INFINITY, meter))?;
            found.map(expand).ok_or(refusal)
        }
        finding => finding,
    }
}

fn add_tables<'a, S: Sum>(
    turns: &mut Turns<'a, Finding>,
    reduced: &'a Reduced<S>,
    steps: &'a Steps<S>,
    has_tie: bool,
) {
    let picks = |taken: &Vec<usize>| reduced.expand(&steps.picks(&reduced.question, taken));
    let witness = move |taken: Option<Vec<usize>>| Finding::witness(taken.as_ref().map(picks));
    if steps.aim == Aim::Gain {
        let forecast = dynamic_programming::gain_forecast(steps);
        turns.table(forecast, move |meter| dynamic_programming::find(steps, meter).map(witness));
    } else {
        turns.table(bitset::forecast(steps), move |meter| bitset::find(steps, meter).map(witness));
    }
    let most = if has_tie { LONGEST_SHORTLIST } else { 0 };
    turns.bounded_table(meet_in_the_middle::find_forecast(steps), move |most_bytes, meter| {
        Ok(match meet_in_the_middle::list(steps, most, most_bytes, meter)? {
            Listing::All(matches) => Finding::Shortlist(matches.iter().map(picks).collect()),
            Listing::One(taken) => Finding::Witness(picks(&taken)),
        })
    });
}

fn add_restatements<'a, S: Sum>(
    turns: &mut Turns<'a, Finding>,
    question: &'a Question<S>,
    aim: Aim,
    is_sized: bool,
) {
    for mut sizes in SizeBySize::directions(question, aim) {
        turns.search(move |meter| sizes.find(find_restated, meter).map(Finding::witness));
    }
    if is_sized {
        turns.search(move |meter| without_sizes(question, aim, meter).map(Finding::witness));
    }
}

/// The least loss that reaches a sum is what the best knapsack of the others leaves out.
fn cover<S: Sum>(question: &Question<S>, meter: &mut Meter) -> Result<Answer> {
    let mut complement = question.asking(question.target.clone(), meter)?;
    complement.complement();
    Ok(expanding_core::find(&complement, meter)?.map(|picks| question.others(&picks)))
}

/// Answers only if there is no match at all, which one cheap table may show for every size at once.
pub fn rule_out<S: Sum>(question: &Question<S>, meter: &mut Meter) -> Result<()> {
    match find_restated(question, Aim::Any, meter)? {
        Some(_) => Err(Error::Declined),
        None => Ok(()),
    }
}

/// Ignores the limit on the size, which the answer may meet anyway.
pub fn without_sizes<S: Sum>(
    question: &Question<S>,
    aim: Aim,
    meter: &mut Meter,
) -> Result<Answer> {
    let sizes = question.target.sizes_of(question.len());
    let relaxed = question.asking(question.target.with_sizes(None), meter)?;
    let mut asked = aim;
    loop {
        let Some(picks) = find(&relaxed, asked, meter)? else { return Ok(None) };
        let size = picks.iter().sum::<usize>() as i64;
        if sizes.holds(&size) {
            return Ok(Some(picks));
        }
        let toward_sizes = if size > sizes.high { Aim::Fewest } else { Aim::Most };
        if asked == toward_sizes {
            return Ok(None);
        }
        if asked != Aim::Any {
            return Err(Error::Declined);
        }
        asked = toward_sizes;
    }
}
