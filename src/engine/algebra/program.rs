//! An integer bilevel program. A point lists the leader's variables x, and then the follower's y.
//!
//! Within the bounds no row, no objective and no part of one passes 2^53 in size, the follower's included.

use crate::number::Number;

/// The terms add up to `least` or more.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    /// One for each variable of a point.
    pub terms: Vec<i64>,
    pub least: i64,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Program {
    /// How many variables are the leader's.
    pub leaders: usize,
    /// The least and the most of each variable.
    pub bounds: Vec<[i64; 2]>,
    /// The leader minimises these times the point.
    pub costs: Vec<i64>,
    /// The follower minimises the sum of the squares of these times y, plus `linear` times y.
    pub squares: Vec<Vec<i64>>,
    pub linear: Vec<i64>,
    pub follower_rows: Vec<Row>,
    pub leader_rows: Vec<Row>,
    /// The slack of a cone's first row is at least the Euclidean length of the others' slacks.
    pub cones: Vec<Vec<Row>>,
    pub units: Units,
}

/// What the objectives, which are scaled to whole numbers here, are to the user.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Units {
    pub leader: Number,
    pub follower: Number,
    /// What is added to the follower's objective.
    pub constant: Number,
}

impl Default for Units {
    fn default() -> Self {
        Self { leader: Number::whole(1), follower: Number::whole(1), constant: Number::whole(0) }
    }
}

impl Program {
    /// "x", or "y2" where a player has several.
    pub fn name(&self, variable: usize) -> String {
        let is_leaders = variable < self.leaders;
        let (letter, first, end) =
            if is_leaders { ('x', 0, self.leaders) } else { ('y', self.leaders, self.bounds.len()) };
        if end - first == 1 { letter.to_string() } else { format!("{letter}{}", variable - first + 1) }
    }

    /// A cost of the leader, as the user knows it.
    pub fn number(&self, cost: i64) -> Number {
        Number::whole(cost) * self.units.leader
    }
}
