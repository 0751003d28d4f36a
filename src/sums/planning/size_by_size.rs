//! Asks about one size at a time. A fixed size has far tighter bounds, above all an extreme one.

use crate::sums::model::{Aim, Answer, Question, Sizes, Sum, Target};
use crate::sums::solvers::Solver;
use crate::{Meter, Result};

pub struct SizeBySize<'a, S> {
    question: &'a Question<S>,
    aim: Aim,
    largest_first: bool,
    /// The sizes to come, the next one last, and what would beat the best match so far.
    progress: Option<(Vec<usize>, Target<S>)>,
    best: Answer,
}

impl<'a, S: Sum> SizeBySize<'a, S> {
    /// From the smallest size and from the largest, as far as either suits the aim.
    pub fn directions(question: &'a Question<S>, aim: Aim) -> impl Iterator<Item = Self> {
        let directions: &[bool] = match aim {
            _ if question.target.fixed_size().is_some() => &[],
            Aim::Gain => &[],
            Aim::Any => &[false, true],
            Aim::Fewest | Aim::Lowest => &[false],
            Aim::Most | Aim::Highest => &[true],
        };
        let start =
            move |&largest_first| Self { question, aim, largest_first, progress: None, best: None };
        directions.iter().map(start)
    }

    pub fn find(&mut self, solve: Solver<S>, meter: &mut Meter) -> Result<Answer> {
        if self.progress.is_none() {
            self.progress = self.start(meter)?;
        }
        let Some((sizes, target)) = &mut self.progress else { return Ok(None) };
        let aim = if let Aim::Fewest | Aim::Most = self.aim { Aim::Any } else { self.aim };
        while let Some(&size) = sizes.last().filter(|_| !target.sums.is_empty()) {
            let sized = target.with_sizes(Some(Sizes::exactly(size as i64)));
            if let Some(picks) = solve(&self.question.asking(sized, meter)?, aim, meter)? {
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
