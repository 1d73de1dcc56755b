//! The rules of a game in which the leader deletes so many vertices and the follower picks so many of the others, and
//! their check. It goes by the definition: the deep check tries every reply.

use crate::answer::{Outcome, Solution, Status};
use crate::graph::VertexId;
use crate::number::Number;
use crate::problems::checking::check_vertex_set;
use crate::search::{Context, Search};

pub trait Quotas {
    /// The name of the follower's field in a solution.
    const REPLY: &'static str;

    /// The most deletions, and the most picks.
    fn quotas(&self) -> [usize; 2];

    /// For each vertex, whether it can be deleted or picked.
    fn choices(&self) -> Vec<bool>;

    /// The least and the most that a reply is worth, which differ only by rounding.
    fn worth(&self, deleted: &[VertexId], picks: &[VertexId]) -> [Number; 2];

    /// What one call of [`Self::worth`] costs.
    fn work(&self) -> usize;

    fn moves(deleted: &[VertexId], picks: &[VertexId]) -> Solution {
        Solution::default().with_vertices("deleted", deleted).with_vertices(Self::REPLY, picks)
    }

    /// The value may be above the reply's worth, as that need not be a best reply.
    fn check_moves(&self, solution: &Solution, value: Number) -> Result<(), String> {
        let (choices, [deleted, picks]) =
            (self.choices(), ["deleted", Self::REPLY].map(|name| solution.vertices(name)));
        for ((vertices, most), noun) in [deleted, picks].into_iter().zip(self.quotas()).zip(["deletions", Self::REPLY])
        {
            check_vertex_set(vertices, choices.len())?;
            if vertices.len() > most {
                return Err(format!("there are {} {noun}, and the most is {most}", vertices.len()));
            }
            if vertices.iter().any(|&vertex| !choices[vertex as usize]) {
                return Err(format!("one of the {noun} is no item"));
            }
        }
        if picks.iter().any(|pick| deleted.binary_search(pick).is_ok()) {
            return Err(format!("one of the {} is deleted", Self::REPLY));
        }
        match self.worth(deleted, picks)[0] {
            worth if worth > value => Err(format!("the reply is worth {worth}, which is more than {value}")),
            _ => Ok(()),
        }
    }

    fn check_every_reply(&self, outcome: &Outcome, context: &mut Context<'_>) -> Search<Result<(), String>> {
        let (Some(solution), Some(value)) = (&outcome.solution, outcome.value) else { return Ok(Ok(())) };
        let deleted = solution.vertices("deleted");
        if outcome.status == Status::Optimal && self.worth(deleted, solution.vertices(Self::REPLY))[1] < value {
            return Ok(Err(format!("the reply does not reach {value}")));
        }
        let is_left = |&(vertex, is_choice): &(VertexId, bool)| is_choice && deleted.binary_search(&vertex).is_err();
        let left: Vec<VertexId> = (0..).zip(self.choices()).filter(is_left).map(|(vertex, _)| vertex).collect();
        // A further pick never lowers the worth, so only full replies are tried.
        let size = self.quotas()[1].min(left.len());
        let mut places = Vec::from_iter(0..size);
        loop {
            context.spend(self.work())?;
            let [worth, _] = self.worth(deleted, &Vec::from_iter(places.iter().map(|&place| left[place])));
            if worth > value {
                return Ok(Err(format!("another reply is worth {worth}, which is more than {value}")));
            }
            let Some(slot) = (0..size).rfind(|&slot| places[slot] + size - slot < left.len()) else {
                return Ok(Ok(()));
            };
            let next = places[slot] + 1;
            places[slot..].iter_mut().zip(next..).for_each(|(place, new)| *place = new);
        }
    }
}
