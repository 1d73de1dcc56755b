//! The attacker's side of path fortification.

use super::super::network::{Asset, Cost, Network};
use super::Hits;
use super::account::{label, pairs};
use super::attack::{Scale, without_waste};
use super::delayer::Delayer;
use super::router::Router;
use crate::answer::Role;
use crate::search::game::{self, Harm, Siege};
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
    let delayer = Delayer::new(Router::new(network, 0, context)?, budget);
    let (mut siege, costs) =
        (PathSiege { network, delayer, scale: Scale::new(network), offer }, vec![1; network.ends.len()]);
    context.limited(FIRST_WORK + 1_000 * costs.len() as u64, |context| siege.offer_roughly(context))?;
    match by_cuts {
        true => {
            game::fortify_by_cuts(&mut siege, &costs, shields as u64, Subject::Edges(SHIELDING, &network.ends), context)
        }
        false => game::fortify(&mut siege, &costs, shields as u64, context),
    }
}

/// The attacker's best reply to a defence, and the distance after it.
pub fn worst_attack(
    network: &Network,
    fortified: &[Asset],
    budget: usize,
    context: &mut Context<'_>,
) -> Search<(Cost, Hits)> {
    let (delayer, scale) = (Delayer::new(Router::new(network, 0, context)?, budget), Scale::new(network));
    let (harm, hits) = PathSiege { network, delayer, scale, offer: &mut |_, _| {} }.worst_attack(fortified, context)?;
    Ok((scale.cost(harm), hits))
}

impl PathSiege<'_> {
    fn offer_roughly(&mut self, context: &mut Context<'_>) -> Search {
        let (guarantee, mut hits) = (self.delayer.ceiling(context)?, Vec::new());
        self.delayer.fill_up(&mut hits, &[], context)?;
        (self.offer)(Defence { guarantee, fortified: &[], hits: &hits }, context);
        Ok(())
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

    fn worst_attack(&mut self, fortified: &[Asset], context: &mut Context<'_>) -> Search<(Harm, Hits)> {
        let mut hits = Vec::new();
        self.delayer.spare(fortified);
        loop {
            let distance = self.delayer.fill_up(&mut hits, fortified, context)?;
            let better = if distance.is_finite() { self.delayer.reach(distance + 1.0, context)? } else { None };
            let Some(better) = better else {
                without_waste(&mut self.delayer, &mut hits, distance, context)?;
                return Ok((self.scale.whole(distance), hits));
            };
            hits = better;
        }
    }

    fn loss(&self, asset: Asset) -> Harm {
        self.scale.whole(self.network.cost(asset, 1, 0) - self.network.cost(asset, 0, 0))
    }

    fn offer(&mut self, harm: Harm, fortified: &[Asset], hits: &[Asset], context: &mut Context<'_>) -> Search {
        (self.offer)(Defence { guarantee: self.scale.cost(harm), fortified, hits }, context);
        Ok(())
    }

    fn prove(&mut self, harm: Harm, context: &mut Context<'_>) {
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
