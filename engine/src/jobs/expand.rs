//! Everything the Expand page asks about one fraction.

use std::{cell::RefCell, mem, rc::Rc};

use serde::{Deserialize, Serialize};

use super::Job;
use crate::{
    notation::Expr,
    numbers::Numeral,
    rules::{Derivation, Effort, Method, Outcome, Remainder, Solver, Status, Step, Way, remainders},
};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Expand {
    pub written: Expr,
    /// `None` asks for greedy and the category that suits the fraction.
    pub methods: Option<Vec<Method>>,
    pub multiplier: Option<Numeral>,
    /// The way to write out for a method, where it is not the best.
    pub open_ways: Vec<(Method, usize)>,
    /// Whether to say of every other method, too, if it applies.
    pub survey: bool,
}

/// A method's ways, with one of them written out.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Card {
    pub outcome: Outcome,
    pub open_way: usize,
    pub derivation: Rc<Derivation>,
    /// For a category that does not apply, one that does.
    pub instead: Option<Method>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ExpandReply {
    Card(Rc<Card>),
    Suited(Method),
    Status(Method, Status),
    /// A step that travels ahead of its card: together they can hold millions of digits.
    Step(Step),
    /// A card without its steps, which are the last this many to have come.
    Stepless(Rc<Card>, usize),
}

thread_local! {
    /// Opening another method or way of the same fraction does not start over.
    static LAST_SOLVER: RefCell<Option<(Expr, Effort, Solver)>> = const { RefCell::new(None) };
}

impl Card {
    /// Falls back to the best way when there is none at `open_way`.
    pub fn new(solver: &mut Solver, method: Method, open_way: usize) -> Self {
        let outcome = solver.outcome(method);
        let open_way = if open_way < outcome.ways.len() { open_way } else { 0 };
        let is_refused = matches!(outcome.status, Status::NotApplicable(_)) && Method::CATEGORIES.contains(&method);
        let instead = is_refused.then(|| solver.suited_category());
        Self { derivation: Rc::new(solver.derivation(method, open_way)), outcome, open_way, instead }
    }

    /// The way that is written out.
    pub fn way(&self) -> Option<&Way> {
        self.outcome.ways.get(self.open_way)
    }
}

impl Expand {
    fn answer(&self, effort: Effort, reply: &mut dyn FnMut(ExpandReply)) -> bool {
        let last = LAST_SOLVER.take().filter(|(written, used, _)| *written == self.written && *used == effort);
        let Some(mut solver) = last.map(|(.., solver)| solver).or_else(|| Solver::new(&self.written, effort)) else {
            return true;
        };
        solver.choose_multiplier(self.multiplier.as_ref());
        let complete = self.answer_with(&mut solver, effort, reply).is_some();
        LAST_SOLVER.set(Some((self.written.clone(), effort, solver)));
        complete
    }

    /// `None` at the first limit that a greater effort might pass.
    fn answer_with(&self, solver: &mut Solver, effort: Effort, reply: &mut dyn FnMut(ExpandReply)) -> Option<()> {
        let settled = |solver: &mut Solver, method| {
            Some(solver.status(method)).filter(|status| effort == Effort::Full || !matches!(status, Status::Limit(_)))
        };
        let card = |solver: &mut Solver, method| {
            let open_way = self.open_ways.iter().find(|(open, _)| *open == method).map_or(0, |(_, way)| *way);
            settled(solver, method).map(|_| ExpandReply::Card(Rc::new(Card::new(solver, method, open_way))))
        };
        let mut methods = self.methods.clone().unwrap_or_else(|| vec![Method::Greedy]);
        // The best of the rules waits for all the others, so it goes last.
        if let Some(place) = methods.iter().position(|&method| method == Method::Best) {
            methods[place..].rotate_left(1);
        }
        for method in methods {
            reply(card(solver, method)?);
        }
        if self.survey || self.methods.is_none() {
            for method in Method::CATEGORIES {
                reply(ExpandReply::Status(method, settled(solver, method)?));
            }
        }
        if self.methods.is_none() {
            let suited = solver.suited_category();
            reply(ExpandReply::Suited(suited));
            reply(card(solver, suited)?);
        }
        if self.survey {
            for method in self.multiplier.iter().map(|_| Method::Universal).chain([Method::Elegant]) {
                reply(ExpandReply::Status(method, settled(solver, method)?));
            }
        }
        Some(())
    }
}

fn steps_of(card: &mut Rc<Card>) -> &mut Vec<Step> {
    &mut Rc::make_mut(&mut Rc::make_mut(card).derivation).steps
}

impl Job for Expand {
    const NAME: &'static str = "expand";
    type Reply = ExpandReply;

    fn try_quickly(&self, reply: &mut dyn FnMut(ExpandReply)) -> bool {
        let is_small = self.written.value().is_none_or(|value| value.denom().bits() <= 40);
        is_small && self.answer(Effort::Quick, reply)
    }

    fn run(&self, reply: &mut dyn FnMut(ExpandReply)) {
        self.answer(Effort::Full, reply);
    }

    fn cut(reply: ExpandReply) -> Vec<ExpandReply> {
        let ExpandReply::Card(mut card) = reply else { return vec![reply] };
        let steps = mem::take(steps_of(&mut card));
        let last = ExpandReply::Stepless(card, steps.len());
        steps.into_iter().map(ExpandReply::Step).chain([last]).collect()
    }

    fn gather(replies: &mut Vec<Rc<ExpandReply>>, mut message: ExpandReply) -> bool {
        if let ExpandReply::Stepless(mut card, count) = message {
            for reply in replies.split_off(replies.len().saturating_sub(count)) {
                if let ExpandReply::Step(step) = &*reply {
                    steps_of(&mut card).push(step.clone());
                }
            }
            message = ExpandReply::Card(card);
        }
        let is_whole = !matches!(message, ExpandReply::Step(_));
        replies.push(Rc::new(message));
        is_whole
    }
}

/// The table of remainders for these ascending denominators.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Remainders(pub Vec<Numeral>);

impl Job for Remainders {
    const NAME: &'static str = "remainders";
    type Reply = Vec<Remainder>;

    fn try_quickly(&self, reply: &mut dyn FnMut(Self::Reply)) -> bool {
        let is_small = self.0.iter().map(|denominator| denominator.digits().len()).sum::<usize>() <= 500;
        if is_small {
            self.run(reply);
        }
        is_small
    }

    fn run(&self, reply: &mut dyn FnMut(Self::Reply)) {
        reply(remainders(&self.0));
    }
}
