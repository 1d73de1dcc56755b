//! The worked examples of bilevel programs and Pareto frontiers.

use super::Drawing;
use super::games::with;
use super::routes::network;

/// A program is all in its question.
pub fn no_graph() -> Drawing {
    Drawing::default()
}

pub fn four_projects() -> Drawing {
    with(network("road 0 0;park 2 0;school 0 2;bridge 2 2", "", &[], false), "values", 0, "[5,0] [0,5] [2,2] [3,1]")
}

pub fn three_jobs() -> Drawing {
    let edges = "Ann cook [1,5];Ann drive [3,3];Ann paint [4,1];Ben cook [2,4];Ben drive [5,1];Ben paint [1,6];\
                 Cy cook [6,2];Cy drive [2,2];Cy paint [3,4]";
    network("Ann 0 0;Ben 0 2;Cy 0 4;cook 5 0;drive 5 2;paint 5 4", edges, &["values"], false)
}
