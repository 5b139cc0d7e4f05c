//! The means a method works with, and the record of any limit it met.

use std::ops::RangeInclusive;

use num_bigint::BigUint;

use super::{Limit, MOST_WAYS};
use crate::{
    budget::Budget,
    numbers::{self, Factorer, Found},
};

/// The most digits in a denominator that a method may produce.
pub const MOST_DIGITS: u32 = 100_000;
/// The length of 10^`MOST_DIGITS`.
const MOST_BITS: u64 = 332_193;
const QUICK_BITS: u64 = 2_000;
/// Sorting thousands of divisors fits the quick budget, but not a frame.
const QUICK_DIVISORS: usize = 500;

/// How hard each method tries. A result that reaches no limit is the same at either effort.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    /// A few milliseconds, fit for the page's own thread.
    Quick,
    Full,
}

pub(super) struct Work {
    effort: Effort,
    budget: Budget,
    factorer: Factorer,
    pub limit: Option<Limit>,
}

impl Work {
    pub fn new(effort: Effort) -> Self {
        let (units, factorer) = match effort {
            Effort::Quick => (200_000, Factorer::listing_at_most(QUICK_DIVISORS)),
            Effort::Full => (40_000_000, Factorer::default()),
        };
        Self { effort, budget: Budget::new(units), factorer, limit: None }
    }

    fn noted<T>(&mut self, found: Found<T>) -> Vec<T> {
        if !found.complete {
            self.limit.get_or_insert(Limit::Work);
        }
        found.items
    }

    /// False, with the limit noted, once the budget is gone.
    pub fn spend(&mut self, units: u64) -> bool {
        let complete = self.budget.spend(units).is_ok();
        self.noted(Found::<()> { items: Vec::new(), complete });
        complete
    }

    pub fn divisors(&mut self, n: &BigUint, bound: &BigUint) -> Vec<BigUint> {
        let found = self.factorer.divisors(n, bound, &mut self.budget);
        self.noted(found)
    }

    /// One more split than can be listed, so that "there are more" is known.
    pub fn splits(&mut self, choices: &[BigUint], target: &BigUint, sizes: RangeInclusive<usize>) -> Vec<Vec<BigUint>> {
        let found = self.budget.share(2, |budget| numbers::best_splits(choices, target, sizes, MOST_WAYS + 1, budget));
        self.noted(found)
    }

    /// False, with the limit noted, when `denominator` is too long to go on with.
    pub fn allows(&mut self, denominator: &BigUint) -> bool {
        let bits = denominator.bits();
        if self.effort == Effort::Quick && bits > QUICK_BITS {
            self.limit = Some(Limit::Work);
        } else if bits > MOST_BITS || (bits == MOST_BITS && *denominator >= BigUint::from(10_u8).pow(MOST_DIGITS)) {
            self.limit = Some(Limit::Digits);
        } else {
            return true;
        }
        false
    }
}
