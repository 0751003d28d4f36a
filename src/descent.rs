//! A walk seen as a tree: items that follow one another share their leading entries, and all that
//! starts with some entries can be cut off.

use crate::{AnyCursor, Result, Shape, Word, memory};

/// One entry of an item.
#[derive(Debug)]
pub enum Entry<'a> {
    /// A position, a number or an index.
    Words(&'a [Word]),
    /// The positions in a group.
    Group(&'a [Word]),
    Run(std::ops::Range<usize>),
}

pub struct Descent {
    cursor: Option<AnyCursor>,
    started: bool,
    shape: Shape,
    /// The current item.
    words: Vec<Word>,
    /// Where each group starts among the words, or each run among the elements, and then their end.
    marks: Vec<usize>,
    /// A cursor on a stretch's last item. A cut loses count of positions, so that marks the end.
    last: Option<AnyCursor>,
}

impl Descent {
    pub(crate) fn new(shape: Shape, cursor: Option<AnyCursor>, last: Option<AnyCursor>) -> Self {
        Self { cursor, started: false, shape, words: Vec::new(), marks: vec![0], last }
    }

    /// Moves to the next item, or with `cut` to the next that does not start with that many of this
    /// one's entries. Returns how many entries the two share. After a pause, it is called without.
    #[inline(always)]
    pub fn step(&mut self, cut: Option<usize>) -> Result<Option<usize>> {
        if self.started && self.last.is_some() && self.reaches_last(cut) {
            self.cursor = None;
        }
        let Some(cursor) = &mut self.cursor else { return Ok(None) };
        if let Some(entries) = cut {
            cursor.cut(entries)?;
        }
        let moved = if std::mem::replace(&mut self.started, true) {
            cursor.step()?
        } else {
            Some((cursor.item(), 0))
        };
        let Some((item, unchanged)) = moved else {
            self.cursor = None;
            return Ok(None);
        };
        let same = unchanged
            + self.words[unchanged..]
                .iter()
                .zip(&item[unchanged..])
                .take_while(|(old, new)| old == new)
                .count();
        self.words.truncate(same);
        memory::grow(&mut self.words, item.len() - same)?;
        item[same..].iter().for_each(|&word| self.words.push(word));
        self.remark(same).map(Some)
    }

    /// Brings the marks up to date, and says how many entries lie in the first `same` words.
    #[inline(always)]
    fn remark(&mut self, same: usize) -> Result<usize> {
        let (words, marks) = (&self.words, &mut self.marks);
        match self.shape {
            Shape::Groups => {
                while marks[marks.len() - 1] > same {
                    marks.pop();
                }
                let (shared, mut mark) = (marks.len() - 1, marks[marks.len() - 1]);
                while let Some(&length) = words.get(mark) {
                    mark += 1 + length as usize;
                    memory::push(marks, mark)?;
                }
                Ok(shared)
            }
            Shape::Runs => {
                marks.truncate(same + 1);
                words[same..].iter().try_for_each(|&length| {
                    memory::push(marks, marks[marks.len() - 1] + length as usize)
                })?;
                Ok(same)
            }
            _ => Ok(same / self.width()),
        }
    }

    #[inline(always)]
    fn width(&self) -> usize {
        if let Shape::Numbers { width } | Shape::Digits { width } = self.shape { width } else { 1 }
    }

    fn reaches_last(&self, cut: Option<usize>) -> bool {
        let (Some(cursor), Some(last)) = (&self.cursor, &self.last) else { return false };
        let Some(entries) = cut else { return last.item() == self.words };
        let words =
            if self.shape == Shape::Groups { self.marks[entries] } else { entries * self.width() };
        cursor.tree() == last.tree() && last.item().starts_with(&self.words[..words])
    }

    #[inline(always)]
    pub fn item(&self) -> &[Word] {
        &self.words
    }

    #[inline(always)]
    pub fn entries(&self) -> usize {
        if self.shape == Shape::Groups {
            self.marks.len() - 1
        } else {
            self.words.len() / self.width()
        }
    }

    #[inline(always)]
    pub fn entry(&self, index: usize) -> Entry<'_> {
        match self.shape {
            Shape::Groups => {
                Entry::Group(&self.words[self.marks[index] + 1..self.marks[index + 1]])
            }
            Shape::Runs => Entry::Run(self.marks[index]..self.marks[index + 1]),
            _ => Entry::Words(&self.words[index * self.width()..][..self.width()]),
        }
    }
}
