//! Whole numbers: their digits, factors and divisors.

mod divisors;
mod numeral;
mod practical;
mod primes;
mod splits;

use std::{collections::BinaryHeap, mem};

pub use divisors::{Factorer, is_proved_composite};
use num_bigint::BigUint;
use num_traits::Zero;
pub use numeral::Numeral;
pub use practical::is_practical;
pub use primes::{factor_word, is_prime_word};
pub use splits::best_splits;

/// What a budgeted search turned up. Every item is right; only a complete list proves absence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Found<T> {
    pub items: Vec<T>,
    pub complete: bool,
}

/// Euclid's algorithm. The library's binary gcd takes seconds when only one number is huge,
/// which is the usual shape of a remainder.
pub fn gcd(a: &BigUint, b: &BigUint) -> BigUint {
    let (mut a, mut b) = (a.clone(), b.clone());
    while !b.is_zero() {
        let rest = &a % &b;
        (a, b) = (b, rest);
    }
    a
}

/// A heapsort. The library's sorts would add 5 KB to the first download.
pub(crate) fn sort<T: Ord>(items: &mut Vec<T>) {
    *items = BinaryHeap::from(mem::take(items)).into_sorted_vec();
}

/// The length in 32-bit words, which is what arithmetic on `n` costs.
pub(crate) fn words(n: &BigUint) -> u64 {
    n.bits() / 32 + 1
}
