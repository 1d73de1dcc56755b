//! The attacker's side of path fortification.

use super::super::network::{Asset, Cost, Network};
use super::Hits;
use super::account::{label, pairs};
use super::attack::{Scale, without_waste};
use super::delayer::Delayer;
use super::router::Router;
use crate::answer::Role;
use crate::search::game::{self, Harm, Opponent, Purse, Reply, Siege, Stage};
use crate::search::story::{Choice, Phrase, Subject, Telling};
use crate::search::{Context, Search};

const SHIELDING: Choice =
    Choice { role: Role::Shield, take: "fortify", takes: "fortifies", taken: "fortified", leave: "leave" };
/// Work for a first, rough answer on a network where the exact one takes long.
const FIRST_WORK: u64 = 20_000_000;

/// No attack on the fortified assets makes the distance more than `guarantee`. The hits are a worst attack if they reach it.
pub struct Defence<'run> {
    pub guarantee: Cost,
    pub fortified: &'run [Asset],
    pub hits: &'run [Asset],
}

struct PathSiege<'run> {
    network: &'run Network,
    delayer: Delayer<'run>,
    scale: Scale,
}

struct PathStage<'run> {
    network: &'run Network,
    scale: Scale,
    offer: &'run mut dyn FnMut(Defence<'_>, &mut Context<'_>),
}

/// Each asset takes one hit at most. `by_cuts` chooses the paper's method.
pub fn fortify(
    network: &Network,
    [shields, budget]: [usize; 2],
    by_cuts: bool,
    offer: &mut dyn FnMut(Defence<'_>, &mut Context<'_>),
    context: &mut Context<'_>,
) -> Search {
    let (mut siege, costs) = (PathSiege::new(network, budget, context)?, vec![1; network.ends.len()]);
    let (mut stage, purse) =
        (PathStage { network, scale: siege.scale, offer }, Purse { costs: &costs, budget: shields as u64 });
    let floor = siege.harm(&[], context)?;
    stage.prove(floor, context);
    context.limited(FIRST_WORK + 1_000 * costs.len() as u64, |context| {
        let (guarantee, mut hits) = (siege.delayer.ceiling(context)?, Vec::new());
        siege.delayer.fill_up(&mut hits, &[], context)?;
        stage.offer(siege.scale.whole(guarantee), &[], &hits, context);
        Ok(())
    })?;
    match by_cuts {
        true => game::by_cuts(&mut siege, &mut stage, purse, floor, Subject::Edges(SHIELDING, &network.ends), context),
        false => game::fortify(&mut siege, &mut stage, purse, context),
    }
}

/// The attacker's best reply to a defence, and the distance after it.
pub fn worst_attack(
    network: &Network,
    fortified: &[Asset],
    budget: usize,
    context: &mut Context<'_>,
) -> Search<(Cost, Hits)> {
    let mut siege = PathSiege::new(network, budget, context)?;
    siege.best_reply(fortified, context).map(|reply| (siege.scale.cost(reply.harm), reply.picks))
}

impl<'run> PathSiege<'run> {
    fn new(network: &'run Network, budget: usize, context: &mut Context<'_>) -> Search<Self> {
        Ok(Self {
            network,
            delayer: Delayer::new(Router::new(network, 0, context)?, budget),
            scale: Scale::new(network),
        })
    }
}

impl Opponent for PathSiege<'_> {
    fn best_reply(&mut self, fortified: &[Asset], context: &mut Context<'_>) -> Search<Reply> {
        let mut picks = Vec::new();
        self.delayer.spare(fortified);
        let distance = loop {
            let distance = self.delayer.fill_up(&mut picks, fortified, context)?;
            let better = if distance.is_finite() { self.delayer.reach(distance + 1.0, context)? } else { None };
            let Some(better) = better else { break distance };
            picks = better;
        };
        without_waste(&mut self.delayer, &mut picks, distance, context)?;
        let delay = |asset: Asset| self.scale.whole(self.network.cost(asset, 1, 0) - self.network.cost(asset, 0, 0));
        let losses = picks.iter().map(|&asset| (asset, delay(asset))).collect();
        Ok(Reply { harm: self.scale.whole(distance), picks, losses })
    }
}

impl Siege for PathSiege<'_> {
    fn harm(&mut self, attack: &[Asset], context: &mut Context<'_>) -> Search<Harm> {
        Ok(self.scale.whole(self.delayer.distance(attack, context)?))
    }

    fn attack(&mut self, fortified: &[Asset], harm: Harm, context: &mut Context<'_>) -> Search<Option<Hits>> {
        self.delayer.spare(fortified);
        self.delayer.reach(harm as Cost, context)
    }
}

impl Stage for PathStage<'_> {
    fn offer(&mut self, guarantee: Harm, fortified: &[Asset], hits: &[Asset], context: &mut Context<'_>) {
        (self.offer)(Defence { guarantee: self.scale.cost(guarantee), fortified, hits }, context);
    }

    fn prove(&self, harm: Harm, context: &mut Context<'_>) {
        context.prove(self.network.number(self.scale.cost(harm)));
    }

    fn label(&self, asset: Asset) -> Phrase {
        label(self.network, SHIELDING.take, asset)
    }

    fn picture(&self, words: Phrase, fortified: &[Asset], attack: &[Asset]) -> Telling {
        let shields = Telling::from(words).pairs(SHIELDING.role, SHIELDING.taken, &pairs(self.network, fortified));
        shields.pairs(super::account::HITTING.role, "the attack", &pairs(self.network, attack))
    }

    fn effect(&self, harm: Harm) -> String {
        match self.scale.cost(harm) {
            Cost::INFINITY => "cuts the target off".into(),
            length => format!("makes the shortest route {} long", self.network.number(length)),
        }
    }
}
