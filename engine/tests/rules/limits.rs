//! A limit is reported as a limit, and keeps what was found.

use abaci_engine::{
    jobs::{Expand, ExpandReply, Job},
    read::read,
    rules::{Effort, Limit, MOST_WAYS, Method, Solver, Status},
};

use crate::solver;

fn longest_digits(typed: &str) -> usize {
    solver(typed).outcome(Method::Greedy).ways[0].denominators.last().unwrap().digits().len()
}

#[test]
fn long_greedy_expansions_finish() {
    assert_eq!(longest_digits("31/311"), 537);
    assert_eq!(longest_digits("16/3169"), 76_291);
}

#[test]
fn past_the_digit_limit_the_steps_so_far_are_kept() {
    let mut solver = solver("20/265201");
    assert_eq!(solver.status(Method::Greedy), Status::Limit(Limit::Digits));
    let derivation = solver.derivation(Method::Greedy, 0);
    assert!(derivation.answer.is_none() && derivation.steps.len() > 10);
}

#[test]
fn a_number_that_cannot_be_factored_is_a_limit_not_a_refusal() {
    // The bottom is (2^89 − 1)(2^107 − 1), and the top is the sum of those two primes.
    let typed = "162259895799233006081027459850238/100433627766186892221372630609062766858404681029709092356097";
    assert_eq!(solver(typed).status(Method::Second), Status::Limit(Limit::Work));
}

#[test]
fn a_long_list_says_that_there_are_more() {
    let outcome = solver("720719/720720").outcome(Method::Second);
    assert_eq!((outcome.status, outcome.ways.len(), outcome.more), (Status::Done, MOST_WAYS, true));
    assert!(!solver("5/12").outcome(Method::Second).more);
}

#[test]
fn the_universal_rule_reaches_a_300_digit_fraction() {
    let typed = format!("{}/{}", "7".repeat(299), "123".repeat(100));
    assert!(!solver(&typed).outcome(Method::Universal).ways.is_empty());
}

#[test]
fn a_quick_try_never_reports_a_limit() {
    let written = read("16/3169").unwrap().expr;
    let methods = Some(vec![Method::First, Method::Greedy]);
    let job = Expand { written, methods, multiplier: None, open_ways: Vec::new(), survey: false };
    let mut replies = Vec::new();
    assert!(!job.try_quickly(&mut |reply| replies.push(reply)));
    assert!(matches!(&replies[..], [ExpandReply::Card(card)] if card.outcome.method == Method::First));
}

#[test]
fn replies_that_were_cut_are_gathered_whole_even_after_a_crash() {
    let written = read("667/823").unwrap().expr;
    let job =
        Expand { written, methods: Some(Method::ALL.into()), multiplier: None, open_ways: Vec::new(), survey: true };
    let mut replies = Vec::new();
    job.run(&mut |reply| replies.push(reply));
    let messages: Vec<ExpandReply> = replies.iter().cloned().flat_map(Expand::cut).collect();
    let is_step = |message: &ExpandReply| matches!(message, ExpandReply::Step(_));
    let last_before_a_crash = messages.iter().find(|message| is_step(message)).unwrap();

    let mut gathered = Vec::new();
    for message in [last_before_a_crash].into_iter().chain(&messages) {
        assert_eq!(Expand::gather(&mut gathered, message.clone()), !is_step(message));
    }
    assert!(gathered[1..].iter().map(|reply| &**reply).eq(&replies));
}

#[test]
fn thousands_of_divisors_are_left_to_the_full_effort() {
    let written = read("37/963761198400").unwrap().expr;
    let status = |effort| Solver::new(&written, effort).unwrap().status(Method::Third);
    assert_eq!([Effort::Quick, Effort::Full].map(status), [Status::Limit(Limit::Work), Status::Done]);
}

#[test]
fn a_chain_too_deep_to_keep_still_has_its_value() {
    let value = |typed: String| read(&typed).map(|reading| reading.value.to_string()).map_err(|problem| problem.code());
    assert_eq!(value(format!("1/3{}", " - 1".repeat(490))), Ok("-1469/3".into()));
    assert_eq!(value(format!("1/3{}", "*-1".repeat(601))), Ok("-1/3".into()));
    assert_eq!(value(format!("1/0{}", " - 1".repeat(490))), Err("zero-denominator"));
}
