//! How the answers of the path games read, and the views that show their moves in order.

use super::network::Cost;
use super::{Game, Rules};
use crate::answer::{
    Aside, Field, FrontierPlot, Mark, Outcome, Presentation, Role, Sentence, Solution, Status, Tradeoff, View, plural,
};
use crate::graph::Graph;
use crate::number::Number;

/// The staircase reaches this far, or two beyond the budget if that is more.
const SHORTEST_STAIRCASE: usize = 5;
/// A policy with no more hits than this has a view of each.
const MOST_LOTTERY_VIEWS: usize = 4;
/// With more, they cannot each have a colour.
const MOST_COLOURED: usize = 8;

pub fn present(
    game: &Game,
    graph: &Graph,
    outcome: &Outcome,
    without_chance: Option<&Outcome>,
) -> Option<Presentation> {
    let (solution, value, is_proven) = (outcome.solution.as_ref()?, outcome.value?, outcome.status == Status::Optimal);
    let mut told = match game.rules {
        Rules::Interdiction => attack(game, graph, solution, is_proven)?,
        Rules::Frontier => frontier(game, graph, outcome)?,
        Rules::Randomized { .. } => policy(game, graph, solution, value, without_chance)?,
        Rules::Fortification { shields, .. } => defence(game, graph, solution, value, shields)?,
    };
    told.detail = told.detail.text(&game.measure);
    Some(told)
}

/// "from a to b"
pub fn ends(game: &Game, graph: &Graph) -> String {
    let [source, target] = [game.network().source, game.network().target].map(|end| graph.vertex(end).label());
    format!("from {source} to {target}")
}

pub fn counted(count: usize, one: &str) -> String {
    format!("{count} {one}{}", plural(count, "", "s"))
}

fn view(game: &Game, name: &str, marks: impl IntoIterator<Item = Mark>) -> View {
    View { name: name.into(), marks: game.with_ends(marks) }
}

fn staircase(title: &str, parameter: &str, at: usize, value: Number) -> Tradeoff {
    Tradeoff {
        title: title.into(),
        caption: "Pick a point to see its moves.".into(),
        parameter: parameter.into(),
        point: (Number::count(at), value),
        ..Tradeoff::spanning(SHORTEST_STAIRCASE.max(at.saturating_add(2)) as f64, Number::whole(1))
    }
}

fn attack(game: &Game, graph: &Graph, solution: &Solution, is_proven: bool) -> Option<Presentation> {
    let (network, hits) = (game.network(), game.roads.assets(solution.arcs("hits")).ok()?);
    let [first, reply] = [&[][..], &hits].map(|hits| game.roads.reply(hits, game.improvements));
    let ([before, after], ends) =
        ([first.length, reply.length].map(|length| network.number(length)), ends(game, graph));
    let (start, verb) = (Sentence::default(), plural(hits.len(), "s", ""));
    let sentence = if after == before {
        let opening = match is_proven {
            _ if game.budget == 0 => "With no hits,",
            true => "No hits within the budget help:",
            false => "No hit has been shown to help yet:",
        };
        start.text(format!("{opening} the shortest route {ends} has length ")).bold(after)
    } else if after.is_infinite() {
        start
            .bold(counted(hits.len(), "hit"))
            .text(format!(" cut{verb} every route {ends}. The shortest had length "))
            .bold(before)
    } else {
        let start =
            start.bold(counted(hits.len(), "hit")).text(format!(" lengthen{verb} the shortest route {ends}: it was "));
        start.bold(before).text(" and is now ").bold(after)
    };
    let mut detail = format!("Uses {} of a budget of {}. ", hits.len(), game.budget);
    if game.improvements > 0 {
        let spent: usize = reply.steps.iter().map(|step| step.1).sum();
        detail += &format!("The traveller makes {spent} of {}. ", counted(game.improvements, "improvement"));
    }
    let (hit, unhit) = (game.hit_mark(&hits), game.route_marks(&first, &[], "route before"));
    let last = game
        .route_marks(&reply, &hits, "shortest route")
        .into_iter()
        .chain([hit.clone(), game.former_route(&first, &reply)]);
    let mut views = vec![view(game, "Before", unhit), view(game, "Attack", [hit.clone()]), view(game, "Reply", last)];
    views.drain(..if hits.is_empty() { 2 } else { 0 });
    let tradeoff = staircase("Shortest route, by hits", "budget", game.budget, after);
    Some(Presentation {
        sentence: sentence.text("."),
        detail: Sentence::default().text(detail),
        listed: Some(hit),
        views,
        tradeoff: Some(Tradeoff { floor: Number::whole(-1), ceiling: Some(Number::INFINITY), ..tradeoff }),
        ..Presentation::default()
    })
}

fn defence(game: &Game, graph: &Graph, solution: &Solution, value: Number, shields: usize) -> Option<Presentation> {
    let [fortified, hits] = ["fortified_edges", "hits"].map(|name| game.roads.assets(solution.arcs(name)).ok());
    let (fortified, hits, ends) = (fortified?, hits?, ends(game, graph));
    let [first, reply] = [&[][..], &hits].map(|hits| game.roads.reply(hits, 0));
    let start = match fortified.len() {
        0 => Sentence::default().text("With nothing fortified"),
        count => Sentence::default().text("With ").bold(counted(count, "arc")).text(" fortified"),
    };
    let budget = counted(game.budget, "hit");
    let sentence = match reply.length.is_infinite() {
        true => start.text(format!(", {budget} can cut every route {ends}.")),
        false if value.is_infinite() => {
            start.text(format!(", it is not yet known whether a route {ends} outlasts {budget}."))
        }
        false => start
            .text(format!(", the shortest route {ends} is at most "))
            .bold(value)
            .text(format!(" after any {budget}.")),
    };
    let unhit = game.network().number(first.length);
    let remark = if graph.is_directed() { "" } else { "Each direction of an edge is an arc of its own. " };
    let (shield, hit) = (game.shield_mark(&fortified), game.hit_mark(&hits));
    let last = [shield.clone(), hit.clone(), game.former_route(&first, &reply)].into_iter().chain(game.route_marks(
        &reply,
        &hits,
        "shortest route",
    ));
    Some(Presentation {
        sentence,
        detail: Sentence::default().text(format!("Unattacked it has length {unhit}. {remark}")),
        views: vec![
            view(game, "Before", game.route_marks(&first, &[], "route before")),
            view(game, "Defend", [shield.clone()]),
            view(game, "Attack", [shield.clone(), hit]),
            view(game, "Reply", last),
        ],
        listed: Some(shield),
        tradeoff: Some(Tradeoff {
            floor: unhit,
            ..staircase("Route after the worst attack, by arcs fortified", "fortify", shields, value)
        }),
        ..Presentation::default()
    })
}

fn frontier(game: &Game, graph: &Graph, outcome: &Outcome) -> Option<Presentation> {
    let (count, ends) = (outcome.solution.as_ref()?.frontier()?.len(), ends(game, graph));
    let start = Sentence::default().bold(counted(count, "plan"));
    let range = format!("a traveller {ends} with 0 to {} improvements", game.improvements);
    let sentence = match (outcome.status, count) {
        (Status::Optimal, 1) => start.text(format!(" is best against {range}, however many.")),
        (Status::Optimal, _) => {
            start.text(format!(" are worth considering against {range}. None is best against all."))
        }
        _ => start.text(format!(" so far against {range}. Better ones may be missing.")),
    };
    let marks = point(game, graph, outcome, 0, 0)?.marks.into_iter().map(Mark::giving_way);
    Some(Presentation {
        sentence,
        views: vec![view(game, "Reply", marks)],
        frontier: Some(FrontierPlot {
            has_own_scales: false,
            title: "Shortest route, by improvements".into(),
            caption: "Each line is a plan. Pick a place on one, or use the arrow keys, to see the reply.".into(),
        }),
        invitation: Some("The picture shows the first plan against no improvements. Pick another in the chart.".into()),
        ..Presentation::default()
    })
}

/// One plan of a frontier, and the reply with so many improvements.
pub fn point(game: &Game, graph: &Graph, outcome: &Outcome, place: usize, improvements: usize) -> Option<Aside> {
    let point = outcome.solution.as_ref()?.frontier()?.get(place)?;
    let (distance, hits) = (point.vector.get(improvements)?, game.roads.assets(point.solution.arcs("hits")).ok()?);
    let (hit, reply) = (game.hit_mark(&hits), game.roads.reply(&hits, improvements));
    let opening = format!("Plan {} hits {}", place + 1, if hits.is_empty() { "nothing" } else { "" });
    let sentence = Sentence::default().text(opening).pieces(&hit.pieces(), graph);
    let sentence = sentence.text(format!(". With {} the distance is ", counted(improvements, "improvement")));
    let marks = game.route_marks(&reply, &hits, "shortest route").into_iter().chain([hit]);
    Some(Aside::new(sentence.bold(distance).text("."), marks.filter(|mark| !mark.vertices.is_empty()).collect()))
}

fn policy(
    game: &Game,
    graph: &Graph,
    solution: &Solution,
    value: Number,
    without_chance: Option<&Outcome>,
) -> Option<Presentation> {
    let Field::Policy(policy) = solution.field("policy")? else { return None };
    let (lengths, first) = (game.roads.expected_lengths(policy).ok()?, game.roads.reply(&[], 0));
    let worth = game.roads.shortest(0, |asset, _| lengths[asset as usize]).length;
    let sentence = Sentence::default().text("With ").bold(counted(game.budget, "hit"));
    let sentence = sentence
        .text(format!(" placed by chance, the shortest route {} has an expected length of ", ends(game, graph)));
    let mut detail = format!("Unhit it has length {}. ", game.brief(first.length));
    let mut views = vec![view(game, "Before", game.route_marks(&first, &[], "route before"))];
    if let Some((plain, status)) = without_chance.and_then(|plain| Some((plain.solution.as_ref()?, plain.status))) {
        let hits = game.roads.assets(plain.arcs("hits")).ok()?;
        let reply = game.roads.reply(&hits, 0);
        let (gain, found): (Cost, _) = (worth - reply.length, if status == Status::Optimal { "" } else { " found" });
        let gain = if gain > 1e-6 * worth { format!(", so chance adds {}", game.brief(gain)) } else { String::new() };
        detail += &format!("The best plan{found} without chance gives {}{gain}. ", game.brief(reply.length));
        views.push(view(
            game,
            "No chance",
            game.route_marks(&reply, &hits, "shortest route").into_iter().chain([game.hit_mark(&hits)]),
        ));
    }
    let stakes = policy.chunks(1).zip(1..).filter(|_| policy.len() <= MOST_COLOURED);
    let stakes = stakes.map(|(one, place)| Mark {
        role: Role::Stake(place),
        label: format!("hit {place}"),
        ..game.risk_mark(one, None)
    });
    let (mut stakes, mut total) = (Vec::from_iter(stakes), game.risk_mark(policy, Some(&lengths)));
    if policy.len() <= MOST_LOTTERY_VIEWS {
        views.extend(stakes.iter().zip(1..).map(|(stake, place)| view(game, &format!("Hit {place}"), [stake.clone()])));
    }
    if !stakes.is_empty() {
        // The stripes make the band, and the total is only written beside it.
        stakes.iter_mut().for_each(|stake| stake.notes.clear());
        total.role = Role::Lengths;
    }
    views.push(view(game, "Reply", stakes.into_iter().chain([total, game.tied_routes(&lengths)])));
    let tradeoff = staircase("Expected route, by hits", "budget", game.budget, value);
    let tradeoff = Some(Tradeoff { floor: Number::whole(-1), ceiling: Some(Number::INFINITY), ..tradeoff });
    let (sentence, detail) = (sentence.bold(game.brief(worth)).text("."), Sentence::default().text(detail));
    Some(Presentation { sentence, detail, views, tradeoff, ..Presentation::default() })
}
