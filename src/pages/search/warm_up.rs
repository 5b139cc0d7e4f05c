//! Gets the workers ready for the reader's first hard fraction.

use crate::prelude::*;
use abaci_engine::search::{Query, Question};

use super::inquiry::{Standing, use_inquiry};
use crate::browser::pool;

/// Its search takes every path of the walk. A browser compiles code for speed only once it has run for a while.
const EXERCISE: (u64, u64) = (619, 929);

#[derive(PartialEq, Eq, Properties)]
pub struct WarmUpProps {
    /// False while the top of the page needs the cores.
    pub is_due: bool,
}

#[component]
pub fn WarmUp(WarmUpProps { is_due }: &WarmUpProps) -> Html {
    let has_begun = use_mut_ref(|| false);
    *has_begun.borrow_mut() |= is_due;
    let query = has_begun.borrow().then(|| Query::new(EXERCISE.0, EXERCISE.1, Question::FewestAndBest));
    let is_warm = use_inquiry(query, None).standing == Standing::Done && *has_begun.borrow();
    use_effect_with(is_warm && *is_due, |&should_fill| {
        if should_fill {
            pool::fill();
        }
    });
    Html::default()
}
