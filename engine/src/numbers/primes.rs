//! Primality and factoring of machine integers. Both are exact for every `u64`.

use num_integer::Integer;

/// Miller–Rabin with these bases makes no mistake below 3.3 × 10^24 (Sorenson and Webster).
pub(super) const WITNESSES: [u32; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];
const TRIAL_LIMIT: u64 = 1 << 10;

#[expect(clippy::cast_possible_truncation, reason = "a remainder is below its u64 modulus")]
fn mul_mod(a: u64, b: u64, n: u64) -> u64 {
    // 128-bit division is slow in wasm.
    if n >> 32 == 0 { a * b % n } else { (u128::from(a) * u128::from(b) % u128::from(n)) as u64 }
}

fn pow_mod(mut base: u64, mut exponent: u64, n: u64) -> u64 {
    let mut power = 1;
    while exponent > 0 {
        if exponent & 1 == 1 {
            power = mul_mod(power, base, n);
        }
        base = mul_mod(base, base, n);
        exponent >>= 1;
    }
    power
}

pub fn is_prime_word(n: u64) -> bool {
    let witnesses = WITNESSES.map(u64::from);
    if n < 2 || witnesses.iter().any(|&prime| n.is_multiple_of(prime)) {
        return witnesses.contains(&n);
    }
    let twos = (n - 1).trailing_zeros();
    witnesses.iter().all(|&witness| {
        let start = pow_mod(witness, (n - 1) >> twos, n);
        let squares = std::iter::successors(Some(start), |&x| Some(mul_mod(x, x, n)));
        start == 1 || squares.take(twos as usize).any(|x| x == n - 1)
    })
}

/// A proper factor of a composite `n` with no small factor, by Pollard's rho.
fn split(n: u64) -> u64 {
    const BATCH: usize = 32;
    let mut shift = 0;
    loop {
        shift += 1;
        let next = |x| mul_mod(x, x, n).checked_sub(shift).unwrap_or(n - shift);
        let (mut slow, mut fast, mut factor) = (3, 3, 1);
        // One gcd serves a batch. Small numbers go singly: a batch would catch all their factors at once.
        let batch = if n >> 32 == 0 { 1 } else { BATCH };
        while factor == 1 {
            let mut product = 1;
            for _ in 0..batch {
                (slow, fast) = (next(slow), next(next(fast)));
                match mul_mod(product, slow.abs_diff(fast), n) {
                    0 if product != 1 => break,
                    grown => product = grown,
                }
            }
            factor = product.gcd(&n);
            if slow == fast && factor == 1 {
                factor = n;
            }
        }
        if factor != n {
            return factor;
        }
    }
}

/// The primes of `n` in ascending order, each with its exponent. Empty for 0 and 1.
pub fn factor_word(mut n: u64) -> Vec<(u64, u32)> {
    let mut primes = Vec::new();
    let mut trial = 2;
    while trial < TRIAL_LIMIT && trial * trial <= n {
        while n.is_multiple_of(trial) {
            primes.push(trial);
            n /= trial;
        }
        trial += 1 + (trial & 1);
    }
    let mut unsplit = vec![n];
    while let Some(n) = unsplit.pop().filter(|&n| n > 1) {
        if n < TRIAL_LIMIT * TRIAL_LIMIT || is_prime_word(n) {
            primes.push(n);
        } else {
            let factor = split(n);
            unsplit.extend([factor, n / factor]);
        }
    }
    super::sort(&mut primes);
    primes.chunk_by(u64::eq).map(|run| (run[0], run.iter().map(|_| 1).sum())).collect()
}
