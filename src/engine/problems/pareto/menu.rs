//! What a Pareto problem chooses from. Every objective is minimised here.

/// One whole number for each objective. No total passes 2^53 in size.
pub type Vector = Vec<i64>;

#[derive(Clone, Debug)]
pub struct Menu {
    pub objectives: usize,
    /// For each item: a vertex to select, or an edge to assign.
    pub vectors: Vec<Vector>,
    pub rule: Rule,
}

#[derive(Clone, Debug)]
pub enum Rule {
    /// Any set of at most so many items.
    AtMost(usize),
    /// A perfect matching between two sides of `side` vertices each. `ends` has each item's places on them.
    Matching { side: usize, ends: Vec<(u32, u32)> },
}

#[derive(Clone, Debug)]
pub struct Point {
    pub vector: Vector,
    pub items: Vec<u32>,
}
