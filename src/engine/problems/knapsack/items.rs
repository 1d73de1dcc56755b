//! The items of a knapsack game, by vertex. Each kind of number is whole, in a unit of its own, and adds up to less
//! than 2^53.

use crate::number::Number;

#[derive(Clone, Debug)]
pub struct Items {
    pub profits: Vec<u64>,
    pub weights: Vec<u64>,
    pub attack_costs: Vec<u64>,
    pub fortify_costs: Vec<u64>,
    pub capacity: u64,
    /// What a profit of 1 is to the user.
    pub unit: Number,
}
