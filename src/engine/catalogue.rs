//! Every problem that Tightknit solves, what it is good for, and the other words that people have for it.

use crate::error::Error;
use crate::problems::{Definition, attack, bilevel, defend, find, knapsack, pareto, route, rumour, sites, split};
use crate::question::{Aim, Description};

const CORE: &str = "Find the core";
const STURDY: &str = "Find a group that survives failures";
const COMMUNITIES: &str = "Split it into communities";
const CRITICAL: &str = "Who is critical?";
const ROUTE: &str = "Slow a route down";
const RIVAL: &str = "Hold back a rumour or a rival";
const DEFEND: &str = "Prepare for an attack";
const RELAY: &str = "Keep everyone in touch";
const DECIDE: &str = "Plan for a follower, or for several aims";

const CATALOGUE: &[(Definition, &str, &str)] = &[
    (find::club::DEFINITION, CORE, "k-club, n-club, n-clan, low diameter, biggest cohesive subgroup"),
    (find::distance_clique::DEFINITION, CORE, "k-clique, n-clique, power graph, biggest cohesive subgroup"),
    (find::robust_club::DEFINITION, STURDY, "k-club, fault-tolerant, disjoint paths, reliable, redundancy"),
    (find::hereditary_club::DEFINITION, STURDY, "k-club, fault-tolerant, robust, reliable"),
    (find::dense::clique::DEFINITION, CORE, "complete subgraph, clique number, dense, biggest cohesive subgroup"),
    (find::dense::defective_clique::DEFINITION, CORE, "missing links, near clique, dense, biggest cohesive subgroup"),
    (find::dense::plex::DEFINITION, CORE, "k-plex, minimum degree, dense, biggest cohesive subgroup"),
    (find::dense::bundle::DEFINITION, STURDY, "k-bundle, vertex connectivity, dense, robust"),
    (
        find::dense::quasi_clique::DEFINITION,
        CORE,
        "gamma, density, densest subgraph, pseudo-clique, biggest cohesive subgroup",
    ),
    (find::latency_cds::DEFINITION, RELAY, "connected dominating set, virtual backbone, wireless sensors"),
    (split::PARTITION, COMMUNITIES, "clusters, community detection, decomposition, modules, modularity, Louvain"),
    (split::COVER, COMMUNITIES, "overlapping clusters, decomposition, modules"),
    (
        attack::club_interdiction::DEFINITION,
        CRITICAL,
        "k-club, attack, key players, disrupt, dismantle, covert, terrorist, remove nodes, deletion",
    ),
    (
        attack::critical_nodes::DEFINITION,
        CRITICAL,
        "CNP, DCNP, detection, attack, key players, hubs, centrality, betweenness, vulnerability, immunise, \
         immunize, vaccinate, remove nodes, deletion",
    ),
    (attack::clique_blocker::DEFINITION, CRITICAL, "attack, interdiction, weighted, remove nodes, deletion"),
    (attack::clique_interdiction::DEFINITION, CRITICAL, "attack, remove links, deletion, clique number"),
    (route::INTERDICTION, ROUTE, "attack, most vital arcs, roads, delay"),
    (route::RECOURSE, ROUTE, "attack, shortest path, improvements, roads"),
    (route::FRONTIER, ROUTE, "attack, shortest path, Pareto, uncertainty, roads"),
    (route::RANDOMIZED, ROUTE, "attack, shortest path, mixed strategy, patrols, stochastic, randomised, roads"),
    (rumour::DEFINITION, RIVAL, "rumor, fake news, influence maximization, independent cascade, epidemic, contagion"),
    (sites::COVERAGE, RIVAL, "submodular, maximal covering, facility location"),
    (sites::INFERENCE, RIVAL, "submodular, bipartite, advertising, marketing"),
    (knapsack::INTERDICTION, RIVAL, "attack, items, packing, bilevel"),
    (
        defend::blocker_design::DEFINITION,
        DEFEND,
        "defend, defence, defense, network design, add links, resilience, clique",
    ),
    (route::FORTIFICATION, DEFEND, "defend, defence, defense, defender-attacker-defender, trilevel, harden, roads"),
    (knapsack::FORTIFICATION, DEFEND, "defend, defence, defense, protect, defender-attacker-defender, trilevel, items"),
    (bilevel::DEFINITION, DECIDE, "Stackelberg, leader, disjunctive cuts, quadratic, second-order cone"),
    (
        pareto::SELECTION,
        DECIDE,
        "multi-objective, multiobjective, multicriteria, frontier, trade-off, Tchebycheff, portfolio",
    ),
    (
        pareto::ASSIGNMENT,
        DECIDE,
        "multi-objective, multiobjective, multicriteria, frontier, trade-off, Tchebycheff, matching",
    ),
];

pub fn descriptions() -> Vec<Description> {
    CATALOGUE.iter().map(|(definition, ..)| (definition.describe)()).collect()
}

pub fn aims() -> Vec<Aim> {
    let aim = |words: &str| {
        let members = CATALOGUE.iter().filter(|&&(_, aim, _)| aim == words);
        let problems = members.map(|&(definition, _, synonyms)| ((definition.describe)().id, synonyms.into()));
        Aim { words: words.into(), problems: problems.collect() }
    };
    [CORE, CRITICAL, COMMUNITIES, STURDY, ROUTE, RIVAL, DEFEND, RELAY, DECIDE].map(aim).into()
}

pub fn find(id: &str) -> Result<(Definition, Description), Error> {
    let definitions = CATALOGUE.iter().map(|&(definition, ..)| definition);
    definitions.zip(descriptions()).find(|(_, description)| description.id == id).ok_or_else(|| {
        let known: Vec<String> = descriptions().into_iter().map(|description| description.id).collect();
        Error::Question(format!("there is no problem \"{id}\"; choose one of {}", known.join(", ")))
    })
}
