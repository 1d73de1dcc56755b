//! Every problem that Tightknit solves.

use crate::error::Error;
use crate::problems::{Definition, attack, bilevel, defend, find, knapsack, pareto, route, rumour, sites, split};
use crate::question::Description;

const CATALOGUE: &[Definition] = &[
    find::club::DEFINITION,
    find::distance_clique::DEFINITION,
    find::robust_club::DEFINITION,
    find::hereditary_club::DEFINITION,
    find::dense::clique::DEFINITION,
    find::dense::defective_clique::DEFINITION,
    find::dense::plex::DEFINITION,
    find::dense::bundle::DEFINITION,
    find::dense::quasi_clique::DEFINITION,
    find::latency_cds::DEFINITION,
    split::PARTITION,
    split::COVER,
    attack::club_interdiction::DEFINITION,
    attack::critical_nodes::DEFINITION,
    attack::clique_blocker::DEFINITION,
    attack::clique_interdiction::DEFINITION,
    route::INTERDICTION,
    route::RECOURSE,
    route::FRONTIER,
    route::RANDOMIZED,
    rumour::DEFINITION,
    sites::COVERAGE,
    sites::INFERENCE,
    knapsack::INTERDICTION,
    defend::blocker_design::DEFINITION,
    route::FORTIFICATION,
    knapsack::FORTIFICATION,
    bilevel::DEFINITION,
    pareto::SELECTION,
    pareto::ASSIGNMENT,
];

pub fn descriptions() -> Vec<Description> {
    CATALOGUE.iter().map(|definition| (definition.describe)()).collect()
}

pub fn find(id: &str) -> Result<(Definition, Description), Error> {
    CATALOGUE.iter().copied().zip(descriptions()).find(|(_, description)| description.id == id).ok_or_else(|| {
        let known: Vec<String> = descriptions().into_iter().map(|description| description.id).collect();
        Error::Question(format!("there is no problem \"{id}\"; choose one of {}", known.join(", ")))
    })
}
