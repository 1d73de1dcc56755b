//! What the five problems share: the largest set of vertices that fits a model.

use std::sync::Arc;

use super::check::check_group;
use super::model::{Method, Model, pairs};
use super::present::{present, respond, score, task};
use super::search::maximise;
use crate::answer::{Aside, Field, Outcome, Presentation, Probe, Score, Solution};
use crate::graph::{Compact, Graph};
use crate::number::Number;
use crate::problems::{Posed, Problem};
use crate::question::Arguments;
use crate::search::{Context, Search};

pub struct Dense {
    pub graph: Arc<Compact>,
    pub model: Model,
    /// The model's `s` or `k` as it was given, for words: the model's own saturates.
    pub slack: Number,
    method: Method,
}

impl Dense {
    pub fn pose(graph: &Graph, arguments: &Arguments, model: Model) -> Posed {
        let method = match arguments.word("method") {
            Some("tabu") => Method::Tabu,
            Some("star-bound") => Method::StarBound,
            Some("qclique") => Method::QClique,
            Some("genetic") => Method::Genetic,
            _ => Method::Auto,
        };
        let slack = arguments.number("s").or(arguments.number("k")).unwrap_or(Number::whole(0));
        Ok(Box::new(Self { graph: graph.compact().clone(), model, slack, method }))
    }

    /// For explaining a set of vertices that another problem has found.
    pub fn of(graph: &Arc<Compact>, model: Model) -> Self {
        let slack = match model {
            Model::Plex(count) | Model::Defective(count) | Model::Bundle(count) => count,
            Model::Clique | Model::Quasi { .. } => 0,
        };
        Self { graph: graph.clone(), model, slack: Number::count(slack), method: Method::Auto }
    }

    pub fn noun(&self) -> String {
        match self.model {
            Model::Plex(count) | Model::Defective(count) | Model::Bundle(count) => {
                self.model.noun().replace(&count.to_string(), &self.slack.to_string())
            }
            _ => self.model.noun(),
        }
    }

    /// The same groups, with no more slack than the graph can use, so that the search may reckon with it freely.
    fn fitted_model(&self) -> Model {
        let count = self.graph.vertex_count().max(1);
        match self.model {
            Model::Plex(s) => Model::Plex(s.min(count)),
            Model::Bundle(s) => Model::Bundle(s.min(count)),
            Model::Defective(k) => Model::Defective((k as u64).min(pairs(count)) as usize),
            model => model,
        }
    }
}

impl Problem for Dense {
    fn solve(&self, context: &mut Context<'_>) -> Search {
        maximise(&self.graph, self.fitted_model(), self.method, context)
    }

    fn check(&self, solution: &Solution, value: Number) -> Result<(), String> {
        let members = solution.vertices("members");
        if value != Number::count(members.len()) {
            return Err(format!("the group has {} members, not {value}", members.len()));
        }
        check_group(&self.graph, self.model, members)
    }

    fn present(&self, graph: &Graph, outcome: &Outcome, _: Option<&Outcome>) -> Presentation {
        present(self, graph, outcome)
    }

    fn task(&self) -> String {
        task(self)
    }

    fn score(&self, graph: &Graph, played: &Field, context: &mut Context<'_>) -> Search<Score> {
        score(self, graph, played.vertices(), context)
    }

    fn respond(
        &self,
        graph: &Graph,
        outcome: &Outcome,
        probe: &Probe,
        context: &mut Context<'_>,
    ) -> Search<Option<Aside>> {
        respond(self, graph, outcome, probe, context)
    }
}
