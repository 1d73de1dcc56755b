//! The words and the parameters of the knapsack games.

use crate::answer::Role;
use crate::problems::leading::TANINMIS_ARAS_AND_ALTINEL;
use crate::question::{Description, Family, Instance, Kind, Parameter, Pieces, Play, Range, Sense, VertexAttribute};

fn amount(name: &str, label: &str, help: &str, usual_most: i64) -> Parameter {
    Parameter::new(name, label, help, Kind::Number(Range { whole: false, ..Range::whole(0, usual_most) }))
        .meaning("items")
}

fn capacity() -> Parameter {
    amount("capacity", "Capacity", "The most weight that can be packed.", 100)
        .derived("the file's, else half the total weight")
}

fn budget(usual: &str) -> Parameter {
    let help = "The most that the removed items may cost. An item without an attack_cost costs 1.";
    amount("budget", "Attack budget", help, 10).derived(&format!("the file's, else {usual}"))
}

fn attributes(costs: &[&str]) -> Vec<VertexAttribute> {
    ["profit", "weight"].iter().chain(costs).map(|name| VertexAttribute::new(name, None)).collect()
}

pub fn interdiction() -> Description {
    Description {
        id: "knapsack-interdiction".into(),
        family: Family::Attack,
        kinship: None,
        title: "Spoil a knapsack".into(),
        term: "knapsack interdiction".into(),
        definition: "Remove a few items, so that the best packing of the others has as little profit as possible.".into(),
        sense: Sense::Minimise,
        parameters: vec![
            capacity(),
            budget("a quarter of the items"),
            Parameter::method(&[("auto", "Fastest"), ("x-space", "x-space search")]),
        ],
        instance: Instance::Items,
        attributes: attributes(&["attack_cost"]),
        play: Play {
            label: "your removals".into(),
            prompt: "Click items to remove them.".into(),
            put: "Remove".into(),
            ..Play::deletions("A better plan must remove an item that is now packed.")
        },
        method: "A search item by item, bounded by the table of Weninger and Fukasawa (2023), in which both players decide \
                 on one item at a time. The x-space search of the paper seeks removals that spoil every packing met so far.".into(),
        sources: vec![TANINMIS_ARAS_AND_ALTINEL.into()],
    }
}

pub fn fortification() -> Description {
    let help = "The most that the fortified items may cost. An item without a fortify_cost costs 1.";
    Description {
        id: "knapsack-fortification".into(),
        family: Family::Defend,
        title: "Guard a knapsack".into(),
        term: "knapsack fortification".into(),
        definition: "Fortify a few items, so that a good packing is left after the worst attack on the others.".into(),
        sense: Sense::Maximise,
        parameters: vec![
            capacity(),
            amount("fortify", "Defence budget", help, 10).default("2"),
            budget("2"),
            Parameter::method(&[("auto", "Fastest"), ("fortification-cuts", "The paper's fortification cuts")]),
        ],
        attributes: attributes(&["attack_cost", "fortify_cost"]),
        play: Play {
            pieces: Pieces::Vertices(Role::Fortified),
            field: "fortified".into(),
            label: "your shields".into(),
            prompt: "Click items to fortify them.".into(),
            put: "Fortify".into(),
            take: "Expose".into(),
            advice: "A better defence must protect an item that the attacker now removes.".into(),
        },
        method: "The defender's game tree branches on the items of attacks, which it keeps in a pool. The attacker is solved \
                 as in knapsack interdiction. The paper's method is a branch-and-cut with a cut for each attack.".into(),
        sources: vec!["Leitner, Ljubić, Monaci, Sinnl and Tanınmış, \"An exact method for fortification games\", 2023".into()],
        ..interdiction()
    }
}
