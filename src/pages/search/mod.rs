//! Search: what is the best that can be done, and in how many ways?

mod answer;
mod count;
pub mod inquiry;
pub mod layout;
mod list;
mod others;
mod plot;
mod pursuit;
pub mod rules;
pub mod state;
mod turn;
mod warm_up;

use std::rc::Rc;

use crate::prelude::*;
use abaci_engine::{numbers::Numeral, search::Question};

use self::{
    count::CountCard,
    inquiry::{Standing, use_inquiry},
    plot::Frontier,
    rules::RulesCard,
    state::{PARITIES, SearchState, Target},
    turn::{held_cards, use_turn},
    warm_up::WarmUp,
};
use super::PageProps;
use crate::{
    address::Address,
    browser::use_title,
    components::{
        announcer::Announcer,
        controls::{complaints, suggestions, toggle},
        copy::copy_link,
        draft::DraftInput,
        field::{Field, results_for, use_typed},
        formula::use_notations,
    },
    state::{going, typed, typing},
    words::{problems, scribes, search as words},
};

const SUGGESTIONS: [&str; 5] = ["8/11", "5/121", "1", "227/827", "732/733"];
/// How long these cards wait for the first.
const SECOND_CARD_MILLISECONDS: u32 = 100;
const LOWER_CARDS_MILLISECONDS: u32 = 3000;

#[component]
pub fn SearchPage(PageProps { address }: &PageProps) -> Html {
    let mut fields = address.fields();
    let state = SearchState::read(&mut fields);
    fields.number("glyphs", 0..=1);
    let (entry, shown) = use_typed(address.fraction());
    use_title(&words::title(&entry.typed));
    // Another question starts its list again.
    let on_input = typing(|address, typed| address.without(&["page"]).with_fraction(typed));
    let results = shown.as_ref().and_then(|shown| {
        let target = Rc::new(Target::new(shown.usable()?, &state));
        let address = Rc::new(address.with("f", &shown.typed));
        Some(results_for(shown, &entry, html!(<Results {address} {target} parts={state.parts} page={state.page} />)))
    });
    html! {
        <div class="search">
            <h1 class="spoken-only">{words::heading()}</h1>
            {complaints(&fields.complaints)}
            <Field entry={entry.clone()} {on_input}>{suggestions(address, &SUGGESTIONS, &["page", "parts", "bar", "cap", "only"])}</Field>
            {limits(&state)}
            {results}
            <Announcer text={entry.problem.as_ref().map(|problem| problems::message(problem, &entry.typed)).unwrap_or_default()} />
        </div>
    }
}

fn limits(state: &SearchState) -> Html {
    let commas = |numbers: &[Numeral]| numbers.iter().map(Numeral::digits).collect::<Vec<_>>().join(",");
    let setting = |key: &'static str| {
        move |value: Option<String>| {
            typed(move |address| address.without(&["page"]).with_optional(key, value.as_deref()));
        }
    };
    let parity = |only| {
        let id = PARITIES.iter().find(|(parity, _)| Some(*parity) == only).map(|(_, id)| *id);
        let onclick = going(move |address| address.without(&["page"]).with_optional("only", id));
        toggle("", words::parity_name(only), only == state.only, onclick)
    };
    html! {
        <div class="settings limits" role="group" aria-label={words::limits()}>
            <DraftInput name="bar" label={words::barred()} placeholder={words::none()} inputmode="text" on_change={setting("bar")}
                value={commas(&state.barred)} read={move |typed: String| state::barred(&typed).map(|barred| commas(&barred))} />
            <DraftInput name="cap" label={words::cap()} placeholder={words::no_cap()} on_change={setting("cap")}
                value={commas(state.cap.as_slice())} read={|typed: String| state::denominator(&typed).map(|cap| cap.to_string())} />
            <span class="switch" role="group" aria-label={words::which_denominators()}>
                {parity(None)}{PARITIES.map(|(only, _)| parity(Some(only))).to_vec()}
            </span>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct ResultsProps {
    address: Rc<Address>,
    target: Rc<Target>,
    parts: Option<u32>,
    page: usize,
}

#[component]
fn Results(ResultsProps { address, target, parts, page }: &ResultsProps) -> Html {
    let notations = use_notations();
    let fewest = use_inquiry(Some(target.query(Question::FewestAndBest)), target.only);
    let is_busy = fewest.standing == Standing::Running;
    let has_turn = use_turn(target, is_busy, SECOND_CARD_MILLISECONDS);
    let is_held = !use_turn(target, is_busy, LOWER_CARDS_MILLISECONDS);
    let mut smallest = use_inquiry(has_turn.then(|| target.query(Question::Smallest)), target.only);
    if !has_turn {
        smallest.standing = Standing::Running;
    }
    let found = fewest.report().and_then(|report| report.found.clone());
    let has_length = fewest.report().is_some_and(abaci_engine::search::Report::parts_proved);
    let best = found.clone().map(|parts| Frontier { parts, is_proved: fewest.standing == Standing::Done });
    let lowest =
        smallest.report().filter(|_| smallest.standing == Standing::Done).and_then(|report| report.found.clone());
    let answers = [(&answer::FEWEST, &fewest), (&answer::SMALLEST, &smallest)];
    let proved = answers.iter().filter(|(_, inquiry)| inquiry.standing == Standing::Done);
    let announcement: Vec<_> = proved.filter_map(|(wording, inquiry)| inquiry.report().map(wording.known)).collect();
    html! {
        <>
            <div class="comparison">
                <p class="lead">{words::task(&target.whole, &target.p, &target.q, &target.barred, target.cap.as_ref())}{" "}{words::parity(target.only)}</p>
                <button class="link" aria-expanded={address.is_on("glyphs").to_string()} onclick={going(|address| address.with_toggled("glyphs"))}>
                    {scribes::hieroglyphs()}
                </button>
                {copy_link(|address| address.with("f", address.fraction()))}
            </div>
            <div class="cards">
                {answers.map(|(wording, inquiry)| answer::card(wording, inquiry, target, notations, address.is_on("glyphs"))).to_vec()}
            </div>
            if is_held {
                {held_cards(target)}
            } else {
                if fewest.standing != Standing::Impossible {
                    <RulesCard address={address.clone()} target={target.clone()} shortest={best} {lowest} is_waiting={fewest.standing != Standing::Done} />
                }
                <CountCard target={target.clone()} parts={*parts} page={*page} shortest={found.filter(|_| has_length)} />
            }
            <WarmUp is_due={!is_busy && !is_held} />
            <Announcer text={if fewest.standing == Standing::Impossible { target.why_impossible() } else { announcement.join(" ") }} />
        </>
    }
}
