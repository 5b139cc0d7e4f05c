//! Divisors of numbers of any size, within a budget.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::{Found, factor_word, gcd, is_prime_word, primes::WITNESSES, sort, words};
use crate::budget::{Budget, OutOfBudget};

const MOST_DIVISORS: usize = 20_000;
const TRIAL_LIMIT: u32 = 1 << 16;
/// Below 2^81 the witnesses prove a number prime.
const PROVABLE_BITS: u64 = 81;
const TESTABLE_BITS: u64 = 1024;

/// Factors numbers, and remembers the large primes it met: a remainder's denominator
/// is built from the denominators before it.
pub struct Factorer {
    known: Vec<BigUint>,
    most_divisors: usize,
}

impl Default for Factorer {
    fn default() -> Self {
        Self::listing_at_most(MOST_DIVISORS)
    }
}

impl Factorer {
    /// A longer list of divisors comes back incomplete.
    pub const fn listing_at_most(most_divisors: usize) -> Self {
        Self { known: Vec::new(), most_divisors }
    }

    /// The divisors of `n` (not 0) that are at most `bound`, ascending.
    pub fn divisors(&mut self, n: &BigUint, bound: &BigUint, budget: &mut Budget) -> Found<BigUint> {
        let mut primes = Vec::new();
        let mut complete = budget.share(2, |budget| self.factor(n, bound, &mut primes, budget)) == Ok(true);
        sort(&mut primes);
        let mut items = vec![BigUint::one()];
        'primes: for run in primes.chunk_by(BigUint::eq) {
            for place in 0..items.len() {
                let mut divisor = items[place].clone();
                for prime in run {
                    divisor *= prime;
                    if divisor > *bound {
                        break;
                    }
                    if items.len() == self.most_divisors || budget.spend(8 + words(&divisor)).is_err() {
                        complete = false;
                        break 'primes;
                    }
                    items.push(divisor.clone());
                }
            }
        }
        items.retain(|divisor| divisor <= bound);
        sort(&mut items);
        Found { items, complete }
    }

    /// Collects primes of `n` with repeats; true when none up to `bound` can be missing.
    fn factor(
        &mut self,
        n: &BigUint,
        bound: &BigUint,
        primes: &mut Vec<BigUint>,
        budget: &mut Budget,
    ) -> Result<bool, OutOfBudget> {
        let mut rest = n.clone();
        let trials = (2..TRIAL_LIMIT).filter(|&trial| trial == 2 || trial.is_odd()).map(BigUint::from);
        for (place, trial) in self.known.iter().cloned().chain(trials).enumerate() {
            if rest.bits() <= 64 {
                break;
            }
            if place >= self.known.len() && trial > *bound {
                return Ok(true);
            }
            while budget.spend(8 + words(&rest) * words(&trial)).map(|()| (&rest % &trial).is_zero())? {
                rest /= &trial;
                primes.push(trial.clone());
            }
        }
        let mut complete = true;
        let mut unsplit = vec![rest];
        while let Some(n) = unsplit.pop() {
            if let Ok(word) = u64::try_from(&n) {
                self.factor_small(word, primes, budget)?;
            } else if n.bits() > TESTABLE_BITS {
                complete = false;
            } else if budget.spend(n.bits() * words(&n).pow(2) * 4).map(|()| is_proved_composite(&n))? {
                let factor = rho(&n, budget)?;
                unsplit.extend([n / &factor, factor]);
            } else if n.bits() <= PROVABLE_BITS {
                self.known.push(n.clone());
                primes.push(n);
            } else {
                complete = false;
            }
        }
        Ok(complete)
    }

    fn factor_small(&mut self, n: u64, primes: &mut Vec<BigUint>, budget: &mut Budget) -> Result<(), OutOfBudget> {
        // Trial division, and for a large number Pollard's rho: about its fourth root in steps.
        budget.spend(if n >> 20 == 0 { n.isqrt() / 4 + 8 } else { 1000 + n.isqrt().isqrt() * 4 })?;
        for (prime, exponent) in factor_word(n) {
            let big = BigUint::from(prime);
            if prime >= TRIAL_LIMIT.into() && self.known.len() < 64 && !self.known.contains(&big) {
                self.known.push(big.clone());
            }
            primes.extend((0..exponent).map(|_| big.clone()));
        }
        Ok(())
    }
}

/// True only for a composite number. False for a prime, and for a number too long to test.
pub fn is_proved_composite(n: &BigUint) -> bool {
    if let Ok(word) = u64::try_from(n) {
        return word > 1 && !is_prime_word(word);
    }
    if WITNESSES.iter().any(|&prime| (n % prime).is_zero()) {
        return true;
    }
    let before = n - 1_u8;
    let twos = before.trailing_zeros().unwrap_or(0);
    let exposes = |&witness: &u32| {
        let mut x = power_mod(witness, &(&before >> twos), n);
        let mut passes = x.is_one();
        for _ in 0..twos {
            passes |= x == before;
            x = &x * &x % n;
        }
        !passes
    };
    n.bits() <= TESTABLE_BITS && WITNESSES.iter().any(exposes)
}

/// The library's `modpow` would add its Montgomery arithmetic to the download.
fn power_mod(base: u32, exponent: &BigUint, n: &BigUint) -> BigUint {
    (0..exponent.bits()).rev().fold(BigUint::one(), |x, bit| &x * &x * if exponent.bit(bit) { base } else { 1 } % n)
}

/// A proper factor of the composite `n`, by Pollard's rho.
fn rho(n: &BigUint, budget: &mut Budget) -> Result<BigUint, OutOfBudget> {
    const BATCH: u64 = 64;
    let mut shift = 0_u32;
    loop {
        shift += 1;
        let next = |x: &BigUint| (x * x + shift) % n;
        let (mut slow, mut fast, mut factor) = (BigUint::one(), BigUint::one(), BigUint::one());
        while factor.is_one() {
            budget.spend(BATCH * (60 + 4 * words(n).pow(2)))?;
            let mut product = BigUint::one();
            for _ in 0..BATCH {
                (slow, fast) = (next(&slow), next(&next(&fast)));
                product = product * (n + &slow - &fast) % n;
            }
            factor = gcd(n, &product);
        }
        if factor != *n {
            return Ok(factor);
        }
    }
}
