//! The words and the parameters of the path games.

use crate::answer::Role;
use crate::number::Number;
use crate::question::{Description, Family, Instance, Kind, Most, Parameter, Pieces, Play, Range, Sense};

const MOST_IMPROVEMENTS: i64 = 100;
const MOST_RANDOM_HITS: i64 = 30;

pub fn interdiction() -> Description {
    Description {
        id: "path-interdiction".into(),
        family: Family::Attack,
        kinship: None,
        title: "Lengthen a route".into(),
        term: "shortest-path interdiction".into(),
        definition: "Place a limited number of hits on edges, so that the shortest route is as long as possible.".into(),
        sense: Sense::Maximise,
        parameters: parameters([budget()]),
        instance: Instance::Network,
        attributes: Vec::new(),
        play: Play {
            pieces: Pieces::Hits,
            field: "hits".into(),
            label: "your hits".into(),
            prompt: "Click edges to hit them.".into(),
            put: "Hit".into(),
            take: "Take a hit off".into(),
            advice: "A hit helps only if the short routes cannot go around it.".into(),
        },
        method: "Branch-and-cut on a covering program. It has a row for each route that is too short, and A* finds those routes.".into(),
        sources: vec!["Holzmann, \"Network interdiction under uncertainty\", 2019".into()],
    }
}

pub fn recourse() -> Description {
    Description {
        id: "path-interdiction-recourse".into(),
        title: "Lengthen a route that is repaired".into(),
        term: "interdiction with recourse".into(),
        definition: "Place hits to make the shortest route long, though the traveller then improves some edges.".into(),
        parameters: parameters([budget(), improvements()]),
        ..interdiction()
    }
}

pub fn frontier() -> Description {
    Description {
        id: "path-interdiction-frontier".into(),
        title: "Plan for unknown repairs".into(),
        term: "interdiction frontier".into(),
        definition: "List every plan of hits that no other beats, whatever number of improvements the traveller has."
            .into(),
        method:
            "One game tree serves all objectives. Where the network is series-parallel, Holzmann's recursion joins the \
                 frontiers of its parts."
                .into(),
        ..recourse()
    }
}

pub fn randomized() -> Description {
    let budget = Parameter { kind: up_to(MOST_RANDOM_HITS), ..budget() };
    let range = Range { above: true, ..Range::fraction(Number::new(1, 100), 1) };
    let help = "The answer counts as optimal once no policy can beat it by more than this.";
    let tolerance = Parameter::new("tolerance", "Tolerance", help, Kind::Number(range)).default("0.01").advanced();
    Description {
        id: "randomized-path-interdiction".into(),
        title: "Lengthen a route by chance".into(),
        term: "randomized interdiction".into(),
        definition: "Give each hit its own odds of landing on each edge, so that the shortest expected route is long.".into(),
        parameters: parameters([budget, tolerance]),
        method: "A best-first search over the expected hits on each arc, bounded by concave hulls. Local search improves the \
                 policy, and small networks are searched by boxes of probabilities. Only convex costs are sure to end in \
                 a proof.".into(),
        ..interdiction()
    }
}

pub fn fortification() -> Description {
    let help = "Protect at most this many arcs from all hits.";
    let fortify = Parameter::new("fortify", "Arcs to fortify", help, Kind::Number(Range::whole(0, 10))).default("2");
    let budget = Parameter { help: "The attacker hits at most this many arcs, each once.".into(), ..budget() };
    let method = Parameter::method(&[("auto", "Fastest"), ("fortification-cuts", "The paper's fortification cuts")]);
    Description {
        id: "path-fortification".into(),
        family: Family::Defend,
        title: "Protect a route".into(),
        term: "shortest-path fortification".into(),
        definition: "Fortify a few arcs, so that the shortest route stays short after the worst attack on the others.".into(),
        sense: Sense::Minimise,
        parameters: parameters([fortify.meaning("arcs"), budget.default("2"), method]),
        play: Play {
            pieces: Pieces::Shields,
            field: "fortified_edges".into(),
            label: "your shields".into(),
            prompt: "Click arcs to fortify them.".into(),
            put: "Fortify".into(),
            take: "Take the shield off".into(),
            advice: "A better defence must protect an arc that the attacker now hits.".into(),
        },
        method: "The defender's game tree branches on the arcs of attacks, which it keeps in a pool. The attacker is solved \
                 as in shortest-path interdiction. The paper's method is a branch-and-cut with a cut for each attack.".into(),
        sources: vec!["Leitner, Ljubić, Monaci, Sinnl and Tanınmış, \"An exact method for fortification games\", 2023".into()],
        ..interdiction()
    }
}

fn parameters(own: impl IntoIterator<Item = Parameter>) -> Vec<Parameter> {
    let source = Parameter::new("source", "Source", "Where the route begins.", Kind::Vertex).marked(Role::Source);
    let target = Parameter::new("target", "Target", "Where the route ends.", Kind::Vertex).marked(Role::Target);
    let help = "The edge attribute to measure by: by default length, else weight, else 1. A cost list or a table overrides it.";
    let length = Parameter::new("length", "Measure by", help, Kind::EdgeAttribute).marked(Role::Lengths).advanced();
    let ends = [source.derived("the farthest from the target"), target.derived("the farthest from the source")];
    ends.into_iter().chain(own).chain([length]).collect()
}

fn up_to(most: i64) -> Kind {
    Kind::Number(Range { most: Most::Fixed(Number::whole(most)), ..Range::whole(0, 10) })
}

fn budget() -> Parameter {
    let help = "Place at most this many hits. An edge with a list of costs can take several.";
    Parameter::new("budget", "Hits", help, Kind::Number(Range::whole(0, 10))).default("3").meaning("hits")
}

fn improvements() -> Parameter {
    let help = "The most improvements that the traveller makes after seeing the hits.";
    Parameter::new("improvements", "Improvements", help, up_to(MOST_IMPROVEMENTS)).default("2")
}
