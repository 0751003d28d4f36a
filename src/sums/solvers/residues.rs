//! For weights that nearly all share a factor, such as round amounts and a few odd ones.
//!
//! Only the odd ones can give a sum its residue, which a search meets just by chance. So this
//! decides them first, in each way that leaves the right residue. The others then have their common
//! factor, and are somebody else's question.

use super::Solver;
use crate::sums::model::{Aim, Answer, Question, Sum, Window, common_factor};
use crate::{Error, Meter, Result, memory};

/// Neighbouring weights whose common factor is tried as the modulus, and in how many places.
const SAMPLE: usize = 6;
const PLACES: usize = 5;

const LARGEST_MODULUS: usize = 1 << 14;
const MOST_ODD: usize = 256;

pub struct Residues<'a, S> {
    question: &'a Question<S>,
    modulus: usize,
    /// What the regular weights give any match, modulo that. It is 0 unless the size is fixed.
    base: S,
    /// The group of each odd element, and how far its residue is from the regular one.
    odd: Vec<(usize, usize)>,
    /// For each number of leading odd elements, the residues that they can make.
    reachable: Vec<Vec<bool>>,
}

impl<'a, S: Sum> Residues<'a, S> {
    /// `None` if the weights have no such pattern.
    pub fn of(question: &'a Question<S>, meter: &mut Meter) -> Result<Option<Self>> {
        let groups = &question.groups;
        let mut best = None::<Self>;
        for place in (0..PLACES).filter(|_| groups.len() > SAMPLE) {
            let sample = &groups[(groups.len() - SAMPLE) * place / (PLACES - 1)..][..SAMPLE];
            let size = question.target.fixed_size();
            let regular = size.map_or_else(S::zero, |_| sample[0].weight.clone());
            let factor = common_factor(sample.iter().map(|it| it.weight.minus(&regular)), meter)?;
            let least = best.as_ref().map_or(1, |best| best.modulus) + 1;
            let Some(modulus) =
                factor.to_usize().filter(|it| (least..=LARGEST_MODULUS).contains(it))
            else {
                continue;
            };
            meter.charge(4 * question.pass())?;
            if let Some(odd) = odd_elements(question, &regular, &factor) {
                let base = regular.times(size.unwrap_or(0));
                best = Some(Self { question, modulus, base, odd, reachable: Vec::new() });
            }
        }
        Ok(best)
    }

    pub fn find(&mut self, aim: Aim, solve: Solver<S>, meter: &mut Meter) -> Result<Answer> {
        self.tabulate(meter)?;
        let mut rest = self.question.asking(self.question.target.clone(), meter)?;
        self.odd.iter().for_each(|&(group, _)| rest.groups[group].count = 0);
        let (sums, modulus) = (&self.question.target.sums, S::from(self.modulus as i64));
        let (mut sum, step) = if aim == Aim::Highest {
            (sums.high.clone(), S::from(-1))
        } else {
            (sums.low.clone(), S::one())
        };
        while sums.holds(&sum) {
            let residue =
                sum.minus(&self.base).mod_floor(&modulus).to_usize().ok_or(Error::Declined)?;
            rest.target.sums = Window::exactly(sum.clone());
            if let Some(picks) = self.decide(self.odd.len(), residue, &mut rest, solve, meter)? {
                return Ok(Some(picks));
            }
            sum = sum.plus(&step);
        }
        Ok(None)
    }

    fn tabulate(&mut self, meter: &mut Meter) -> Result<()> {
        while self.reachable.len() <= self.odd.len() {
            meter.charge(self.modulus as u64)?;
            let mut row = memory::filled(false, self.modulus)?;
            row[0] = true;
            if let Some(before) = self.reachable.last() {
                let shifted =
                    before.iter().cycle().skip(self.modulus - self.odd[self.reachable.len() - 1].1);
                for ((slot, without), with) in row.iter_mut().zip(before).zip(shifted) {
                    *slot = without | with;
                }
            }
            self.reachable.push(row);
        }
        Ok(())
    }

    /// Tries each subset of the first `undecided` odd elements that has this residue.
    fn decide(
        &self,
        undecided: usize,
        residue: usize,
        rest: &mut Question<S>,
        solve: Solver<S>,
        meter: &mut Meter,
    ) -> Result<Answer> {
        meter.charge(8 * rest.cost())?;
        if !self.reachable[undecided][residue] || rest.target.sizes.is_some_and(|it| it.high < 0) {
            return Ok(None);
        }
        let Some(last) = undecided.checked_sub(1) else { return solve(rest, Aim::Any, meter) };
        if let Some(picks) = self.decide(last, residue, rest, solve, meter)? {
            return Ok(Some(picks));
        }
        let (group, offset) = self.odd[last];
        let with = rest.target.less(&rest.groups[group].weight, 1);
        let without = std::mem::replace(&mut rest.target, with);
        let missing = (residue + self.modulus - offset) % self.modulus;
        let mut found = self.decide(last, missing, rest, solve, meter)?;
        rest.target = without;
        found.iter_mut().for_each(|picks| picks[group] += 1);
        Ok(found)
    }
}

/// The elements that differ from the regular weight by no multiple of `factor`, if they are few.
fn odd_elements<S: Sum>(
    question: &Question<S>,
    regular: &S,
    factor: &S,
) -> Option<Vec<(usize, usize)>> {
    let most = MOST_ODD.min(question.len() / 4);
    let mut odd = Vec::new();
    for (index, group) in question.groups.iter().enumerate() {
        let offset = group.weight.minus(regular).mod_floor(factor).to_usize()?;
        if offset > 0 && odd.len() + group.count > most {
            return None;
        }
        if offset > 0 {
            odd.resize(odd.len() + group.count, (index, offset));
        }
    }
    (!odd.is_empty()).then_some(odd)
}
