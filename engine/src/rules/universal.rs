//! The universal rule: with mp = aq + s, the fraction is a/m + (s/m)/q.
//!
//! 24 × 17 = 14 × 29 + 2, so 17/29 = 14/24 + (2/24)/29 = 1/3 + 1/4 + 1/348.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::{
    Method, Reason, Rule, categories, first,
    plan::{Ending, Plan, Portion, Shortlist},
    scribe::{Scribe, step},
    second,
    work::Work,
};
use crate::{
    notation::{Composite, Expr},
    numbers::{is_practical, sort},
};

pub const FIBONACCI_MULTIPLIERS: [u8; 5] = [12, 24, 36, 48, 60];

/// Up to this q every practical number in range is tried.
const TRY_ALL_UP_TO: u64 = 1000;
/// Past it, m is a power of two (4 or more) times a leading run of these, which is always practical.
const ODD_FACTORS: [u8; 12] = [1, 3, 5, 3, 7, 11, 13, 3, 17, 19, 23, 29];

fn in_range(m: &BigUint, q: &BigUint) -> bool {
    m * 2_u8 > *q && *m < q * 2_u8
}

/// His five numbers are examples: any number with many divisors will do. We take that to mean a practical number.
fn follows_his_rule(m: &BigUint, q: &BigUint) -> bool {
    in_range(m, q) && u64::try_from(m).map_or_else(|_| rich_multipliers(q).contains(m), is_practical)
}

/// The values of m that are tried unless the reader chooses one, ascending.
pub(super) fn multipliers(q: &BigUint) -> Vec<BigUint> {
    let his: Vec<BigUint> = FIBONACCI_MULTIPLIERS.into_iter().map(BigUint::from).filter(|m| in_range(m, q)).collect();
    match u64::try_from(q) {
        _ if !his.is_empty() => his,
        Ok(q) if q <= TRY_ALL_UP_TO => {
            (q / 2 + 1..2 * q).filter(|&m| m.is_even() && is_practical(m)).map(BigUint::from).collect()
        }
        _ => rich_multipliers(q),
    }
}

/// Up to eight practical numbers in range, with as many divisors as a search can bear.
fn rich_multipliers(q: &BigUint) -> Vec<BigUint> {
    let mut found = Vec::new();
    let mut odd = BigUint::one();
    for (count, factor) in ODD_FACTORS.into_iter().enumerate() {
        odd *= factor;
        let twos = q.bits().saturating_sub(odd.bits());
        if twos << count > 1 << 12 && count > 0 {
            break;
        }
        let near = (twos.saturating_sub(1).max(2)..=twos + 1).map(|twos| &odd << twos);
        found.extend(near.filter(|m| in_range(m, q)));
    }
    found.drain(..found.len().saturating_sub(8));
    sort(&mut found);
    found
}

/// Adds the ways for one m to `list`.
pub(super) fn find(fraction: &Portion, m: &BigUint, work: &mut Work, list: &mut Shortlist) {
    let Portion { p, q, .. } = fraction;
    let (a, s) = (m * p).div_rem(q);
    let divisors = work.divisors(m, (&a).max(&s));
    let mut splits = |target: &BigUint, parts_elsewhere: usize| {
        let fewest = usize::from(!target.is_zero());
        work.splits(&divisors, target, fewest..=list.longest().saturating_sub(parts_elsewhere))
    };
    let wholes = splits(&a, usize::from(!s.is_zero()));
    let rests = wholes.first().map(|shortest| splits(&s, shortest.len())).unwrap_or_default();
    let extension = !follows_his_rule(m, q);
    for rest in &rests {
        // No part of a/m is among these: jq dividing m would have left s = 0.
        let small: Vec<BigUint> = rest.iter().map(|summand| m / summand * q).collect();
        for whole in &wholes {
            let last_large = whole.last().map(|summand| m / summand);
            let Some(largest) = last_large.as_ref().max(small.last()) else { continue };
            // Later splits of a are no better, so none of them would get in either.
            if !list.has_room_for(whole.len() + small.len(), largest) || !work.allows(largest) {
                break;
            }
            let denominators = whole.iter().map(|summand| m / summand).chain(small.iter().cloned()).collect();
            let (whole, rest) = (whole.clone(), rest.clone());
            list.offer(Plan::new(
                Method::Universal,
                denominators,
                Ending::Universal { m: m.clone(), whole, rest, extension },
            ));
        }
    }
}

/// Why this m gave no way.
pub(super) fn reason(Portion { p, q, .. }: &Portion, m: &BigUint, work: &mut Work) -> Reason {
    let (a, s) = (m * p).div_rem(q);
    let divisors = work.divisors(m, &a);
    let stuck = if work.splits(&divisors, &a, 0..=usize::MAX).is_empty() { &a } else { &s };
    let [m, p, q, a, s, stuck] = [m, p, q, &a, &s, stuck].map(Into::into);
    Reason::Multiplier { m, p, q, a, s, stuck }
}

pub(super) fn write(fraction: &Portion, m: &BigUint, whole: &[BigUint], rest: &[BigUint], scribe: &mut Scribe) {
    let product = m * &fraction.p;
    let (a, s) = product.div_rem(&fraction.q);
    let large = Portion::plain(a, m.clone());
    let small = Portion { p: s, q: fraction.q.clone(), r: m.clone() };
    let [p, q, m, product, a, s] = [&fraction.p, &fraction.q, m, &product, &large.p, &small.p].map(|n| scribe.n(n));
    let mixed = if rest.is_empty() || m.is(1) {
        scribe.portion(if rest.is_empty() { &large } else { &small })
    } else {
        Expr::Fraction(Composite::plain(s.clone(), q.clone()).then(a.clone(), m.clone()))
    };
    scribe.write(step(Rule::Multiply { p, q, m, product, a, s }, scribe.portion(fraction), mixed.clone()));
    if !whole.is_empty() && !rest.is_empty() {
        scribe.write(step(Rule::Separate, mixed, Expr::sum([scribe.portion(&large), scribe.portion(&small)])));
    }
    by_first_or_second(&large, whole, scribe);
    if small.p.is_one() {
        first::write(&small, scribe);
    } else if !rest.is_empty() {
        categories::write_swap(&small.swapped(), scribe);
        by_first_or_second(&small.swapped(), rest, scribe);
    }
}

fn by_first_or_second(portion: &Portion, summands: &[BigUint], scribe: &mut Scribe) {
    match summands {
        [] => {}
        [_] => first::write(portion, scribe),
        _ => second::write(portion, summands, scribe),
    }
}
