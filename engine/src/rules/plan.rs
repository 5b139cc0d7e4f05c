//! Plans: just enough about a way to rank it now and to write its steps later.

use std::cmp::Ordering;

use num_bigint::BigUint;
use num_traits::{One, Zero};

use super::{Case, MOST_WAYS, Method, Way};
use crate::numbers::{gcd, sort};

/// When results are the same, the columns that were typed come first, and those that we chose last.
const PREFERRED_CASES: [Case; 4] = [Case::Composite, Case::Reversed, Case::Simple, Case::Factored];

/// (p/q)/r, where r is 1 for a plain fraction.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Portion {
    pub p: BigUint,
    pub q: BigUint,
    pub r: BigUint,
}

impl Portion {
    pub fn plain(p: BigUint, q: BigUint) -> Self {
        Self { p, q, r: BigUint::one() }
    }

    pub fn reduced(p: &BigUint, q: &BigUint) -> Self {
        let factor = gcd(q, p);
        Self::plain(p / &factor, q / &factor)
    }

    pub fn with_top(&self, p: BigUint) -> Self {
        Self { p, q: self.q.clone(), r: self.r.clone() }
    }

    pub fn swapped(&self) -> Self {
        Self { p: self.p.clone(), q: self.r.clone(), r: self.q.clone() }
    }

    /// What is left of a plain fraction after 1/d, reduced. 1/d must fit.
    pub fn without(&self, d: &BigUint) -> Self {
        Self::reduced(&(&self.p * d - &self.q), &(&self.q * d))
    }
}

pub(super) fn divides(divisor: &BigUint, n: &BigUint) -> bool {
    (n % divisor).is_zero()
}

/// One of the first six categories, with the summands it chose.
#[derive(Clone, Debug)]
pub(super) enum Split {
    First,
    Second(Vec<BigUint>),
    Third,
    Numerator(Vec<BigUint>),
    SetAside(u8),
}

impl Split {
    pub const fn category(&self) -> Method {
        match self {
            Self::First => Method::First,
            Self::Second(_) => Method::Second,
            Self::Third | Self::Numerator(_) => Method::Third,
            Self::SetAside(aside) => [Method::Fourth, Method::Fifth, Method::Sixth][*aside as usize - 1],
        }
    }
}

#[derive(Clone, Debug)]
pub(super) enum Ending {
    /// What is left is a unit fraction.
    Unit,
    Category {
        portion: Portion,
        case: Case,
        split: Split,
    },
    /// The splits of a and of s.
    Universal {
        m: BigUint,
        whole: Vec<BigUint>,
        rest: Vec<BigUint>,
        extension: bool,
    },
}

#[derive(Clone, Debug)]
pub(super) struct Plan {
    pub method: Method,
    /// Ascending.
    pub denominators: Vec<BigUint>,
    /// The parts taken away one by one before the ending, in that order.
    pub taken: Vec<BigUint>,
    pub ending: Ending,
}

impl Plan {
    pub fn new(method: Method, mut denominators: Vec<BigUint>, ending: Ending) -> Self {
        sort(&mut denominators);
        Self { method, denominators, taken: Vec::new(), ending }
    }

    /// This plan as the end of one that first takes `taken`.
    pub fn after(self, method: Method, taken: &[BigUint]) -> Self {
        Self { taken: taken.to_vec(), ..Self::new(method, [taken, &self.denominators].concat(), self.ending) }
    }

    pub const fn category(&self) -> Option<Method> {
        let Ending::Category { split, .. } = &self.ending else { return None };
        Some(split.category())
    }

    pub const fn case(&self) -> Case {
        match self.ending {
            Ending::Category { case, .. } => case,
            Ending::Unit | Ending::Universal { .. } => Case::Simple,
        }
    }

    pub const fn splits_numerator(&self) -> bool {
        matches!(self.ending, Ending::Category { split: Split::Numerator(_), .. })
    }

    pub fn is_extension(&self) -> bool {
        match &self.ending {
            Ending::Category { split, case, .. } => match split {
                Split::SetAside(_) => *case != Case::Simple,
                // Fibonacci only ever splits a top in two.
                Split::Numerator(summands) => summands.len() > 2,
                Split::First | Split::Second(_) | Split::Third => false,
            },
            Ending::Universal { extension, .. } => *extension,
            Ending::Unit => false,
        }
    }

    /// Of two plans with one result, the one with the lesser key is shown.
    fn tie_break_key(&self) -> impl Ord {
        let is_general = !Method::CATEGORIES.contains(&self.method);
        let case = PREFERRED_CASES.iter().position(|&case| case == self.case());
        let taught = |method: Method| Method::ALL.iter().position(|&other| other == method);
        let methods = (taught(self.method), self.category().and_then(taught));
        (is_general, self.splits_numerator(), self.is_extension(), case, methods)
    }
}

/// The best distinct plans so far, with one more than can be listed.
#[derive(Clone, Default)]
pub(super) struct Shortlist {
    pub plans: Vec<Plan>,
}

impl Shortlist {
    pub fn offer(&mut self, plan: Plan) {
        match self.plans.binary_search_by(|kept| Way::rank(&kept.denominators, &plan.denominators)) {
            Ok(same) if plan.tie_break_key() < self.plans[same].tie_break_key() => self.plans[same] = plan,
            Ok(_) => {}
            Err(place) => {
                self.plans.insert(place, plan);
                self.plans.truncate(MOST_WAYS + 1);
            }
        }
    }

    /// The most parts that a plan can have and still get in.
    pub fn longest(&self) -> usize {
        self.plans.get(MOST_WAYS).map_or(usize::MAX, |worst| worst.denominators.len())
    }

    /// Whether a plan of this length and largest denominator could get in.
    pub fn has_room_for(&self, length: usize, largest: &BigUint) -> bool {
        self.plans.get(MOST_WAYS).is_none_or(|worst| {
            (length, Some(largest)).cmp(&(worst.denominators.len(), worst.denominators.last())) != Ordering::Greater
        })
    }
}
