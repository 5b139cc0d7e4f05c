//! How good are Fibonacci's rules? The plot, and the same facts as tables.

use std::rc::Rc;

use crate::prelude::*;
use abaci_engine::{
    jobs::{Score, Scores},
    methods::Summaries,
    notation::Expr,
    numbers::Numeral,
    search::Question,
};

use super::{
    inquiry::{Standing, use_inquiry},
    others::{self, Others},
    plot::{Frontier, Plot, Spot},
    state::Target,
};
use crate::{
    address::{Address, Page},
    browser::jobs::{JobState, use_job},
    components::{
        controls::failure,
        formula::{plain, use_notations},
    },
    words::{methods, search_plot as words},
};

/// One length past the lowest shows that the line stops falling.
const LENGTHS_BEYOND: u32 = 1;

#[derive(PartialEq, Properties)]
pub struct RulesProps {
    pub address: Rc<Address>,
    pub target: Rc<Target>,
    /// The shortest expansion so far; proved when it is the best of the shortest.
    pub shortest: Option<Frontier>,
    /// The proved answer at any length, which stands for its length because its ties are broken.
    pub lowest: Option<Vec<Numeral>>,
    /// True until the fewest parts are known: the line starts there, and a second worker would only repeat the work.
    pub is_waiting: bool,
}

pub fn spots(scores: &[Score]) -> Vec<Spot> {
    Spot::gather(
        scores
            .iter()
            .filter_map(|score| score.size.clone().map(|(parts, largest)| (score.method.into(), parts, largest))),
    )
}

pub fn heading(target: &Target) -> &'static str {
    if target.q.is(1) { words::heading_for_one() } else { words::heading() }
}

#[component]
pub fn RulesCard(RulesProps { address, target, shortest, lowest, is_waiting }: &RulesProps) -> Html {
    let notation = use_notations().shown()[0];
    let scoring = use_job(Some(Scores(target.reading.expr.clone())));
    let lengths =
        use_inquiry((!is_waiting).then(|| target.query(Question::EachLength { beyond: LENGTHS_BEYOND })), target.only);
    let comparing = use_job((!target.q.is(1)).then(|| Summaries::new(target.reading.expr.clone(), others::methods())));
    let scores = scoring.replies.last().map_or(&[][..], |scores| scores);
    let spots = spots(scores);
    let rows = lengths.report().into_iter().flat_map(|report| &report.lengths);
    let rows = rows.filter_map(|row| match lowest.clone().filter(|lowest| lowest.len() == row.parts as usize) {
        Some(parts) => Some(Frontier { parts, is_proved: true }),
        None => Some(Frontier { parts: row.found.clone()?, is_proved: row.proved }),
    });
    let longer = rows.filter(|row| shortest.as_ref().is_none_or(|shortest| row.parts.len() > shortest.parts.len()));
    let frontier: Vec<Frontier> = shortest.clone().into_iter().chain(longer).collect();
    let lengths_drawn = spots.iter().map(|spot| spot.parts).chain(frontier.iter().map(|row| row.parts.len()));
    let others = Others::new(&comparing.replies, lengths_drawn.max().unwrap_or(0));

    let optimum = shortest.as_ref().filter(|shortest| shortest.is_proved && !target.has_limits());
    // A rule that ran out of work might have done better, so only a match is then certain.
    let is_sure = |(spot, optimum): &(&Spot, &Frontier)| {
        scores.iter().all(|score| score.is_complete)
            || (spot.parts, Some(&spot.largest)) == (optimum.parts.len(), optimum.parts.last())
    };
    let verdict = spots.first().zip(optimum).filter(is_sure);
    let verdict =
        verdict.map(|(spot, optimum)| words::verdict(&spot.methods, spot.parts, &spot.largest, &optimum.parts));
    let unfinished: Vec<_> = scores.iter().filter(|score| !score.is_complete).map(|score| score.method).collect();
    let expand = address.on_page(Page::Expand);
    let rule_row = |spot: &Spot, note: Option<&'static str>| {
        html! {
            <tr>
                <th scope="row">
                    <a href={expand.with_methods(&spot.methods).href()}>{words::names(&spot.methods)}</a>
                    {note.map(|note| html!(<div class="hint">{note}</div>))}
                </th>
                <td>{spot.parts}</td>
                <td>{words::denominator(&spot.largest)}</td>
            </tr>
        }
    };
    let best_row = |row: &Frontier| {
        html! {
            <tr>
                <th scope="row">
                    <div>{plain(&Expr::unit_sum(&row.parts), notation)}</div>
                    {(!row.is_proved).then(|| html!(<span class="hint">{words::not_proved()}</span>))}
                </th>
                <td>{row.parts.len()}</td>
                <td>{row.parts.last().map(words::denominator)}</td>
            </tr>
        }
    };
    let is_running =
        [scoring.state, comparing.state].contains(&JobState::Running) || lengths.standing == Standing::Running;
    let heading = heading(target);
    html! {
        <section class="card rules" data-plot="" aria-label={heading}
            data-state={if is_running { "running" } else if *is_waiting { "limit" } else { lengths.standing.id() }}>
            <h2>{heading}</h2>
            <p class="lead">{verdict}</p>
            {failure(&scoring)}
            {failure(&comparing)}
            <div class="plot-and-tables">
                <div>
                    <Plot frontier={frontier.clone()} spots={spots.iter().chain(others.plotted()).cloned().collect::<Vec<_>>()} />
                    <p class="hint">{words::how_to_read()}{" "}{(target.has_limits() && !spots.is_empty()).then_some(words::ignore_limits())}</p>
                </div>
                <div>
                    {table("rule", words::rules(), spots.iter().map(|spot| rule_row(spot, None)).collect())}
                    if !unfinished.is_empty() {
                        <p class="hint">{words::unfinished(&unfinished.into_iter().map(methods::in_sentence).collect::<Vec<_>>())}</p>
                    }
                    {table("best", words::best(), frontier.iter().map(best_row).collect())}
                    {lengths.controls(words::best())}
                    {table("other", words::others(), others.spots.iter().map(|(spot, note)| rule_row(spot, *note)).collect())}
                    if !others.unfinished.is_empty() {
                        <p class="hint">{words::others_unfinished(&others.unfinished)}</p>
                    }
                </div>
            </div>
        </section>
    }
}

/// The key to the plot stands in the heading.
fn table(key: &'static str, name: &'static str, rows: Vec<Html>) -> Html {
    html! {
        if !rows.is_empty() {
            <table aria-label={name}>
                <thead>
                    <tr>
                        <th scope="col"><span class={classes!("key", key)} />{name}</th>
                        <th scope="col">{words::parts()}</th>
                        <th scope="col">{words::largest()}</th>
                    </tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
        }
    }
}
