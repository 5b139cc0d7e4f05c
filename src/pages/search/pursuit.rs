//! Takes one question through the workers: a brief opening, and then the rest, in shared rounds where it can.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use crate::prelude::*;
use abaci_engine::{
    jobs::{Job, Search, SearchAmong, SearchReply},
    search::{Parity, Query, Question, Report, Share, Status},
};
use gloo::timers::callback::Timeout;

use super::inquiry::Standing;
use crate::{
    browser::{
        jobs::{SETTLE_MILLISECONDS, read_reply, request},
        pool::{self, Booking, Need},
        worker::Message,
    },
    state::is_typing,
};

/// The page's own copy of the search is built for size, and is several times slower than a worker's.
const QUICK_BUDGET: u64 = 50_000;
/// Little enough for the other cards to wait behind.
const OPENING_BUDGET: u64 = 20_000_000;
/// Shorter, since the other cores are idle until it ends.
const OPENING_BEFORE_SHARING: u64 = 4_000_000;
/// Drawing takes a core from the search, so progress is shown no more often than this.
const REDRAW_MILLISECONDS: u32 = 500;

pub struct Pursuit {
    query: Query,
    only: Option<Parity>,
    pub standing: Cell<Standing>,
    pub latest: RefCell<Option<Rc<Report>>>,
    rank: Cell<u8>,
    /// The budget of this attempt, and the total work at which it pauses.
    budget: Cell<(u64, u64)>,
    redraw: UseForceUpdateHandle,
    delay: RefCell<Option<Timeout>>,
    booking: RefCell<Option<Booking>>,
}

/// One trip to the workers.
struct Leg {
    need: Need,
    start: Report,
    restarts_left: u8,
    /// The latest reply of each worker.
    replies: RefCell<Vec<Option<SearchReply>>>,
    unfinished: Cell<u8>,
}

/// Other jobs have rank 2. The plot's line comes last because it seldom ends.
const fn rank(question: &Question) -> u8 {
    match question {
        Question::Fewest | Question::FewestAndBest => 0,
        Question::Smallest => 1,
        Question::Count { .. } | Question::List { .. } => 3,
        Question::EachLength { .. } => 4,
    }
}

#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "a count of units")]
const fn work(report: &Report) -> u64 {
    report.work as u64
}

impl Pursuit {
    pub fn begin(query: Query, only: Option<Parity>, redraw: UseForceUpdateHandle) -> Rc<Self> {
        let mut quick = None;
        let search = Search { budget: QUICK_BUDGET, ..Search::new(query.clone()) };
        SearchAmong::new(search, only).try_quickly(&mut |reply| quick = Some(reply.report));
        let pursuit = Rc::new(Self {
            rank: Cell::new(rank(&query.question)),
            query,
            only,
            standing: Cell::new(quick.as_ref().map_or(Standing::Running, |report| Standing::after(report.status))),
            latest: RefCell::new(quick.map(Rc::new)),
            budget: Cell::new((Search::FIRST_BUDGET, Search::FIRST_BUDGET)),
            redraw,
            delay: RefCell::default(),
            booking: RefCell::default(),
        });
        match pursuit.standing.get() {
            Standing::Running if pursuit.rank.get() > 0 && is_typing() => {
                pursuit.after(SETTLE_MILLISECONDS, |pursuit| pursuit.book(Need::Brief, 1));
            }
            Standing::Running => pursuit.book(Need::Brief, 1),
            _ => {}
        }
        pursuit
    }

    pub fn is_waiting(&self) -> bool {
        self.booking.borrow().as_ref().is_some_and(Booking::is_waiting)
    }

    /// Stops a running search, and goes on with any other, ahead of those that the reader did not ask for.
    pub fn toggle(self: &Rc<Self>) {
        if self.standing.get() == Standing::Running {
            return self.end(Standing::Stopped);
        }
        let budget = Search::doubled(self.budget.get().0);
        self.budget.set((budget, self.latest.borrow().as_deref().map_or(0, work) + budget));
        self.rank.set(0);
        self.standing.set(Standing::Running);
        self.go_on();
        self.redraw.force_update();
    }

    fn go_on(self: &Rc<Self>) {
        self.book(if self.query.question.can_be_shared() { Need::Round } else { Need::Long }, 1);
        self.redraw_soon();
    }

    fn book(self: &Rc<Self>, need: Need, restarts_left: u8) {
        let start = self.latest.borrow().as_deref().cloned().unwrap_or_else(|| Report::new(self.query.clone()));
        let budget = match need {
            Need::Brief if self.query.question.can_be_shared() => OPENING_BEFORE_SHARING,
            Need::Brief => OPENING_BUDGET,
            _ => self.budget.get().1.saturating_sub(work(&start)),
        };
        let leg = Rc::new(Leg { need, start, restarts_left, replies: RefCell::default(), unfinished: Cell::new(0) });
        let (asked, only, pursuit) = (leg.clone(), self.only, Rc::downgrade(self));
        let requests = Box::new(move |workers: u8| {
            asked.replies.replace(vec![None; workers.into()]);
            asked.unfinished.set(workers);
            let (query, earlier) = (asked.start.query.clone(), Some(asked.start.clone()));
            let job = SearchAmong::new(Search { query, budget: budget / u64::from(workers), earlier }, only);
            let each = |share| request(&job.with_share((need == Need::Round).then_some(share)));
            Share::among(workers).map(each).collect()
        });
        let on_message = Rc::new(move |index, message| {
            if let Some(pursuit) = pursuit.upgrade() {
                pursuit.receive(&leg, index, message);
            }
        });
        self.booking.take();
        self.booking.replace(Some(Booking::new(need, self.rank.get(), requests, on_message)));
    }

    fn receive(self: &Rc<Self>, leg: &Leg, index: usize, message: Message) {
        match message {
            Message::Reply(reply) if let Some(reply) = read_reply::<SearchAmong>(reply.clone()) => {
                // The end of a share is not progress until it is joined to the others.
                let is_whole = leg.need != Need::Round || reply.report.bookmark == leg.start.bookmark;
                if index == 0 && is_whole && reply.report.status == Status::Running {
                    self.latest.replace(Some(Rc::new(reply.report.clone())));
                    self.redraw_soon();
                }
                leg.replies.borrow_mut()[index] = Some(reply);
            }
            Message::Done if leg.unfinished.get() > 1 => leg.unfinished.update(|count| count - 1),
            Message::Done => self.conclude(leg),
            _ if leg.restarts_left > 0 => self.book(leg.need, leg.restarts_left - 1),
            _ => self.end(Standing::Failed),
        }
    }

    fn conclude(self: &Rc<Self>, leg: &Leg) {
        let replies: Vec<_> = leg.replies.take().into_iter().flatten().collect();
        let report = leg.start.joined(&replies.iter().map(|reply| &reply.report).collect::<Vec<_>>());
        let standing = Standing::after(report.status);
        self.latest.replace(Some(Rc::new(report)));
        match standing {
            _ if replies.iter().any(|reply| reply.is_beyond_reach) => self.end(Standing::BeyondReach),
            Standing::OutOfBudget if leg.need == Need::Brief => {
                // New input will end the long work's workers, and should find another ready.
                pool::fill();
                self.go_on();
            }
            Standing::Running => self.go_on(),
            standing => self.end(standing),
        }
    }

    fn after(self: &Rc<Self>, milliseconds: u32, act: fn(&Rc<Self>)) {
        let pursuit = Rc::downgrade(self);
        let when_due = move || {
            if let Some(pursuit) = pursuit.upgrade() {
                pursuit.delay.take();
                act(&pursuit);
            }
        };
        self.delay.replace(Some(Timeout::new(milliseconds, when_due)));
    }

    fn redraw_soon(self: &Rc<Self>) {
        if self.delay.borrow().is_none() {
            self.after(REDRAW_MILLISECONDS, |pursuit| pursuit.redraw.force_update());
        }
    }

    pub fn cancel(&self) {
        self.delay.take();
        self.booking.take();
    }

    fn end(&self, standing: Standing) {
        self.cancel();
        self.standing.set(standing);
        self.redraw.force_update();
    }
}
