//! Collects the steps of one derivation.

use num_bigint::BigUint;
use num_traits::{One, Zero};

use super::{Derivation, Rule, Step, plan::Portion};
use crate::{
    notation::{Composite, Equation, Expr},
    numbers::{Numeral, sort},
};

/// Turns numbers into numerals, each long one only once.
#[derive(Default)]
pub(super) struct Numerals {
    long: std::cell::RefCell<Vec<(BigUint, Numeral)>>,
}

impl Numerals {
    const LONG_BITS: u64 = 4_000;

    pub fn of(&self, number: &BigUint) -> Numeral {
        if number.bits() < Self::LONG_BITS {
            return number.into();
        }
        let mut long = self.long.borrow_mut();
        if let Some((_, numeral)) = long.iter().find(|(known, _)| known == number) {
            return numeral.clone();
        }
        long.push((number.clone(), number.into()));
        long[long.len() - 1].1.clone()
    }

    pub fn all(&self, numbers: &[BigUint]) -> Vec<Numeral> {
        numbers.iter().map(|number| self.of(number)).collect()
    }
}

/// A part of the answer, with the two columns it was first written in, if any.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Part {
    denominator: Numeral,
    columns: Option<(Numeral, Numeral)>,
}

pub(super) struct Scribe<'a> {
    pub numerals: &'a Numerals,
    steps: Vec<Step>,
    parts: Vec<Part>,
}

/// A step with no parts and no substeps.
pub(super) fn step(rule: Rule, before: Expr, after: Expr) -> Step {
    Step { rule, equation: Equation::new(before, after), parts: Vec::new(), substeps: Vec::new() }
}

fn part_of_part(k: &Numeral, r: &Numeral) -> Composite {
    Composite::plain(1, k.clone()).then(0, r.clone())
}

impl<'a> Scribe<'a> {
    pub const fn new(numerals: &'a Numerals, steps: Vec<Step>) -> Self {
        Self { numerals, steps, parts: Vec::new() }
    }

    pub fn n(&self, number: &BigUint) -> Numeral {
        self.numerals.of(number)
    }

    /// (p/q)/r, or p/q when r is 1.
    pub fn fraction(&self, p: &BigUint, q: &BigUint, r: &BigUint) -> Expr {
        let inner = Composite::plain(self.n(p), self.n(q));
        Expr::Fraction(if r.is_one() { inner } else { inner.then(0, self.n(r)) })
    }

    pub fn portion(&self, portion: &Portion) -> Expr {
        self.fraction(&portion.p, &portion.q, &portion.r)
    }

    /// The portion with its top broken into `summands`.
    pub fn terms(&self, portion: &Portion, summands: &[BigUint]) -> Expr {
        Expr::sum(summands.iter().map(|summand| self.fraction(summand, &portion.q, &portion.r)))
    }

    /// (1/k)/r, or a plain unit fraction when either is 1.
    pub fn unit(&self, k: &BigUint, r: &BigUint) -> Expr {
        let one = BigUint::one();
        if k.is_one() { self.fraction(&one, r, k) } else { self.fraction(&one, k, r) }
    }

    pub fn write(&mut self, step: Step) {
        self.steps.push(step);
    }

    /// Credits the last step with finding the part (1/k)/r.
    pub fn found(&mut self, k: &BigUint, r: &BigUint) {
        let denominator = self.n(&(k * r));
        if let Some(step) = self.steps.last_mut() {
            step.parts.push(denominator.clone());
        }
        let columns = (!k.is_one() && !r.is_one()).then(|| (self.n(k), self.n(r)));
        self.parts.push(Part { denominator, columns });
    }

    /// Writes steps of another derivation, whose parts of parts had these `columns`.
    pub fn copy(&mut self, steps: &[Step], columns: &[(Numeral, Numeral)]) {
        for denominator in steps.iter().flat_map(|step| &step.parts) {
            let columns = columns.iter().find(|(k, r)| k.value() * r.value() == denominator.value()).cloned();
            self.parts.push(Part { denominator: denominator.clone(), columns });
        }
        self.steps.extend_from_slice(steps);
    }

    pub fn repeats_a_part(&self) -> bool {
        let is_a_repeat = |(place, part): (usize, &Part)| {
            self.parts[..place].iter().any(|earlier| earlier.denominator == part.denominator)
        };
        self.parts.iter().enumerate().any(is_a_repeat)
    }

    pub fn is_blank(&self) -> bool {
        self.steps.is_empty()
    }

    pub fn unfinished(self) -> Derivation {
        Derivation { steps: self.steps, answer: None }
    }

    pub fn finish(mut self, whole: &BigUint) -> Derivation {
        sort(&mut self.parts);
        let (columns, products): (Vec<_>, Vec<_>) =
            self.parts.iter().filter_map(|part| Some((part.columns.clone()?, &part.denominator))).unzip();
        if !columns.is_empty() {
            let before = Expr::sum(columns.iter().map(|(k, r)| Expr::Fraction(part_of_part(k, r))));
            self.steps.push(step(Rule::MultiplyOut { columns }, before, Expr::unit_sum(products)));
        }
        let whole = (!whole.is_zero()).then(|| Expr::Whole(self.n(whole)));
        let answer = Expr::sum(whole.into_iter().chain(self.parts.iter().map(Part::in_answer)));
        Derivation { steps: self.steps, answer: Some(answer) }
    }
}

impl Part {
    /// Fibonacci writes 1/78 plainly but leaves 1/434 as [1 0 / 7 62]. We draw the line at three digits.
    fn in_answer(&self) -> Expr {
        match &self.columns {
            Some((k, r)) if self.denominator.digits().len() >= 3 && self.denominator.is_short() => {
                Expr::MultipliedOut(part_of_part(k, r))
            }
            _ => Expr::fraction(1, self.denominator.clone()),
        }
    }
}
