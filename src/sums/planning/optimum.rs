//! Which solvers take turns at finding the best match, with no regard to ties.

use crate::sums::model::aim::Aim;
use crate::sums::model::numbers::Sum;
use crate::sums::model::question::{Answer, Picks, Question};
use crate::sums::model::reduction::Reduced;
use crate::sums::model::steps::Steps;
use crate::sums::model::target::Target;
use crate::sums::model::window::Sizes;
use crate::sums::solvers::branch_and_bound::BranchAndBound;
use crate::sums::solvers::core_problem::CoreProblem;
use crate::sums::solvers::residues::Residues;
use crate::sums::solvers::{
    bitset, dynamic_programming, expanding_core, greedy, meet_in_the_middle,
};
use crate::sums::turns::{LAST_RESORT, MODEST_BYTES, Turns, attempt, first_allowance};
use crate::{Error, Meter, Result};

/// The searches' share of a table's work.
const SHARE: f64 = 1.0 / 2.0;

pub fn find<S: Sum>(question: &Question<S>, aim: Aim, meter: &mut Meter) -> Result<Answer> {
    solve(question, aim, true, meter)
}

/// With `may_restate`, some turns go to the same question with other limits on the size.
fn solve<S: Sum>(
    question: &Question<S>,
    aim: Aim,
    may_restate: bool,
    meter: &mut Meter,
) -> Result<Answer> {
    let Some(reduced) = &Reduced::new(question, aim, meter)? else { return Ok(None) };
    let (small, first) = (&reduced.question, first_allowance(question));
    let expand = |answer: Answer| answer.map(|picks| reduced.expand(&picks));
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
    let mut turns = Turns::new(first, SHARE);
    if let Some(search) = &mut search {
        turns.search(|meter| search.find(reduced.aim, meter).map(expand));
        if has_core {
            turns.search(|meter| core.find(MODEST_BYTES, meter).map(expand));
        }
        if let Some(mut residues) = Residues::of(small, meter)? {
            let regular =
                |rest: &Question<S>, meter: &mut Meter| solve(rest, Aim::Any, false, meter);
            turns.search(move |meter| residues.find(reduced.aim, &regular, meter).map(expand));
        }
    } else if aim != Aim::Gain {
        turns.search(|meter| rule_out(question, meter));
    } else if !is_sized {
        turns.search(|meter| expanding_core::find(small, meter).map(expand));
        turns.search(|meter| cover(small, meter).map(expand));
    }
    if may_restate {
        add_restatements(&mut turns, question, aim, is_sized);
    }
    add_tables(&mut turns, steps, |taken| reduced.expand(&steps.picks(small, &taken)));

    match turns.run(meter) {
        Err(refusal @ Error::TooManySums(_)) if has_core && aim == Aim::Any => {
            let found = attempt(LAST_RESORT / 2, meter, |meter| core.find(f64::INFINITY, meter))?;
            found.map(expand).ok_or(refusal)
        }
        answer => answer,
    }
}

fn add_tables<'a, S: Sum>(
    turns: &mut Turns<'a, Answer>,
    steps: &'a Steps<S>,
    picks: impl Fn(Vec<usize>) -> Picks + Copy + 'a,
) {
    if steps.aim == Aim::Gain {
        let forecast = dynamic_programming::gain_forecast(steps);
        turns.table(forecast, move |meter| Ok(dynamic_programming::find(steps, meter)?.map(picks)));
    } else {
        turns.table(bitset::forecast(steps), move |meter| {
            Ok(bitset::find(steps, meter)?.map(picks))
        });
    }
    turns.bounded_table(meet_in_the_middle::find_forecast(steps), move |most_bytes, meter| {
        Ok(meet_in_the_middle::find(steps, most_bytes, meter)?.map(picks))
    });
}

fn add_restatements<'a, S: Sum>(
    turns: &mut Turns<'a, Answer>,
    question: &'a Question<S>,
    aim: Aim,
    is_sized: bool,
) {
    let directions: &[bool] = match aim {
        _ if question.target.fixed_size().is_some() => &[],
        Aim::Gain => &[],
        Aim::Any => &[false, true],
        Aim::Fewest | Aim::Lowest => &[false],
        Aim::Most | Aim::Highest => &[true],
    };
    for &largest_first in directions {
        let mut sizes = SizeBySize { question, aim, largest_first, progress: None, best: None };
        turns.search(move |meter| sizes.find(meter));
    }
    if is_sized {
        turns.search(move |meter| without_sizes(question, aim, meter));
    }
}

/// The least loss that reaches a sum is what the best knapsack of the others leaves out.
fn cover<S: Sum>(question: &Question<S>, meter: &mut Meter) -> Result<Answer> {
    let mut complement = question.asking(question.target.clone(), meter)?;
    complement.complement();
    Ok(expanding_core::find(&complement, meter)?.map(|picks| question.others(&picks)))
}

/// Answers only if there is no match at all, which one cheap table may show for every size at once.
pub fn rule_out<S: Sum, T: Default>(question: &Question<S>, meter: &mut Meter) -> Result<T> {
    match solve(question, Aim::Any, false, meter)? {
        Some(_) => Err(Error::Declined),
        None => Ok(T::default()),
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

/// Asks about one size at a time. A fixed size has far tighter bounds, above all an extreme one.
struct SizeBySize<'a, S> {
    question: &'a Question<S>,
    aim: Aim,
    largest_first: bool,
    /// The sizes to come, the next one last, and what would beat the best match so far.
    progress: Option<(Vec<usize>, Target<S>)>,
    best: Answer,
}

impl<S: Sum> SizeBySize<'_, S> {
    fn find(&mut self, meter: &mut Meter) -> Result<Answer> {
        if self.progress.is_none() {
            self.progress = self.start(meter)?;
        }
        let Some((sizes, target)) = &mut self.progress else { return Ok(None) };
        let aim = if let Aim::Fewest | Aim::Most = self.aim { Aim::Any } else { self.aim };
        while let Some(&size) = sizes.last().filter(|_| !target.sums.is_empty()) {
            let sized = target.with_sizes(Some(Sizes::exactly(size as i64)));
            if let Some(picks) = solve(&self.question.asking(sized, meter)?, aim, false, meter)? {
                target.sums = aim.better(&target.sums, &self.question.sum_of(&picks));
                self.best = Some(picks);
            }
            sizes.pop();
        }
        Ok(self.best.take())
    }

    fn start(&self, meter: &mut Meter) -> Result<Option<(Vec<usize>, Target<S>)>> {
        let prefixes = self.question.prefix_sums(meter)?;
        let Some(target) = prefixes.aimed(&self.question.target, self.aim) else { return Ok(None) };
        let mut sizes = prefixes.admitted(&target, meter)?;
        if !self.largest_first {
            sizes.reverse();
        }
        Ok(Some((sizes, target)))
    }
}
