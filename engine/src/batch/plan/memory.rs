//! Where a plan keeps its numbers, and what it notes about each job.

use std::ops::Range;

/// The numbers in a cache line. A vector that straddles two lines is slow.
pub const LINE: usize = 8;

/// A column in memory. One of a single row stands for that value on every row.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Slot {
    pub at: u32,
    pub rows: u32,
}

impl Slot {
    pub const NONE: Self = Self { at: 0, rows: 0 };

    #[inline]
    pub fn range(self) -> Range<usize> {
        self.at as usize..self.at as usize + self.rows as usize
    }

    /// The room that it takes: a column has whole lines.
    #[inline]
    pub fn stride(self) -> usize {
        if self.rows == 1 { 1 } else { (self.rows as usize).next_multiple_of(LINE) }
    }
}

/// Columns lie in the order of their taking, so a step's operands come before its result.
#[derive(Debug, Default)]
pub struct Memory {
    numbers: Vec<f64>,
    /// The first number that starts a cache line.
    base: usize,
    pub used: usize,
}

impl Memory {
    /// Keeps every place within a `u32`.
    const MOST: usize = 1 << 26;

    pub fn with_room(numbers: usize) -> Self {
        let mut memory = Self::default();
        memory.grow(numbers);
        memory
    }

    fn grow(&mut self, numbers: usize) {
        self.numbers.resize(numbers + 2 * LINE, f64::NAN);
        let base = self.numbers.as_ptr().align_offset(LINE * size_of::<f64>()).min(LINE);
        self.numbers.copy_within(self.base..self.base + self.used, base);
        self.base = base;
    }

    pub fn take(&mut self, rows: usize) -> Option<Slot> {
        let at = if rows == 1 { self.used } else { self.used.next_multiple_of(LINE) };
        let slot = Slot { at: at as u32, rows: u32::try_from(rows).ok().filter(|_| rows <= Self::MOST)? };
        let end = Some(at + slot.stride()).filter(|&end| end <= Self::MOST)?;
        if end + 2 * LINE > self.numbers.len() {
            self.grow(end + end / 2);
        }
        self.used = end;
        Some(slot)
    }

    #[inline]
    pub fn numbers(&mut self) -> &mut [f64] {
        &mut self.numbers[self.base..]
    }

    #[inline]
    pub fn column(&self, slot: Slot) -> &[f64] {
        &self.numbers[self.base..][slot.range()]
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(u8)]
pub enum Mark {
    Warned = 1,
    /// A guess does not hold for the job.
    Strayed = 2,
    /// Something is wrong with the job, or may be.
    Troubled = 4,
}

const LOST: u8 = Mark::Strayed as u8 | Mark::Troubled as u8;

#[derive(Debug, Default)]
pub struct Marks {
    jobs: Vec<u8>,
    marked: bool,
    strayed: usize,
    lost: usize,
}

impl Marks {
    pub fn new(jobs: usize) -> Self {
        Self { jobs: vec![0; jobs], ..Self::default() }
    }

    #[inline]
    pub fn clear(&mut self) {
        if self.marked {
            self.jobs.fill(0);
            (self.marked, self.strayed, self.lost) = (false, 0, 0);
        }
    }

    /// Marks the job that a row belongs to, or all jobs if the column is common to them.
    pub fn set(&mut self, mark: Mark, row: usize, rows: usize) {
        let jobs = if rows == self.jobs.len() { row..row + 1 } else { 0..self.jobs.len() };
        // What a lost job goes on to compute means nothing, so its first mark stands.
        for job in self.jobs[jobs].iter_mut().filter(|job| **job & LOST == 0) {
            *job |= mark as u8;
            self.strayed += usize::from(mark == Mark::Strayed);
            self.lost += usize::from(mark != Mark::Warned);
        }
        self.marked = true;
    }

    #[inline(always)]
    pub fn set_unless(&mut self, mark: Mark, column: &[f64], fine: impl Fn(f64) -> bool) {
        if !crate::operation::all(column, &fine) {
            self.set_each(mark, column.len(), &|row| !fine(column[row]));
        }
    }

    #[inline(never)]
    pub fn set_each(&mut self, mark: Mark, rows: usize, applies: &dyn Fn(usize) -> bool) {
        (0..rows).filter(|&row| applies(row)).for_each(|row| self.set(mark, row, rows));
    }

    /// The values of a column, without those of lost jobs.
    pub fn remaining<'a>(&'a self, column: &'a [f64]) -> impl Iterator<Item = f64> {
        let counts = move |row: usize| column.len() != self.jobs.len() || self.jobs[row] & LOST == 0;
        (0..column.len()).filter(move |&row| counts(row)).map(|row| column[row])
    }

    /// Whether a guess is worth making, although the few jobs that it fails must then go one by one.
    pub fn can_spare(&self, column: &[f64], holds: impl Fn(f64) -> bool) -> bool {
        let spare = if column.len() == self.jobs.len() { self.jobs.len() / 64 } else { 0 };
        self.remaining(column).filter(|&value| !holds(value)).count() <= spare.saturating_sub(self.strayed)
    }

    #[inline]
    pub fn many_strayed(&self) -> bool {
        self.strayed > self.jobs.len() / 32
    }

    #[inline]
    pub fn all_lost(&self) -> bool {
        self.lost == self.jobs.len()
    }

    pub fn is_clean(&self) -> bool {
        !self.marked
    }

    /// `None` for a lost job.
    #[inline]
    pub fn warned(&self, job: usize) -> Option<bool> {
        (self.jobs[job] & LOST == 0).then(|| self.jobs[job] != 0)
    }
}
