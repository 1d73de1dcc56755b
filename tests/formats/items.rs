//! Knapsack items, from .ki files and tables.

use tightknit::formats::{File, Options, read_with};
use tightknit::{Question, solve};

use crate::{assert_refused, read};

const KI: &str = "5\n7\n3\n5 4 3 2 1\n1 1 1 1 1\n10 7 6 5 3\nmade up\n";

#[test]
fn a_ki_file_gives_both_problems_their_defaults() {
    for name in ["five.ki", "five.txt"] {
        let graph = read(name, KI).graph;
        let value = |question: Question| solve(&graph, &question, None).unwrap().value();
        assert_eq!(value(Question::new("knapsack-interdiction")), Some(8.0));
        assert_eq!(value(Question::new("knapsack-interdiction").with("budget", 1)), Some(13.0));
        assert_eq!(value(Question::new("knapsack-fortification").with("fortify", 1)), Some(10.0));
    }
}

#[test]
fn a_damaged_ki_file_is_refused_with_the_cause() {
    assert_refused("a.ki", "2\n7\n1\n1 2\n", "ends before the line with the attack costs");
    assert_refused("a.ki", "4000000000\n7\n1\n1 2\n", "has 2 numbers, not 4000000000");
    assert_refused("a.ki", "2\n7\n1\n1 x\n", "a number for the weights");
}

#[test]
fn a_table_of_items_is_read_by_its_header_or_else_by_its_order() {
    let options = Options { format: Some("items".into()), ..Options::default() };
    let bare = |text: &str| read_with(&[File { name: "cells", bytes: text.as_bytes() }], &options).0.unwrap();
    for (imported, name) in [
        (read("items.csv", "Weight,Item,Profit\n5,tent,10\n4,stove,7\n9,Total,17\n"), "stove"),
        (bare("tent\t10\t5\nstove\t7\t4\n"), "stove"),
        (bare("10\t5\n7\t4\n"), "2"),
    ] {
        let item = imported.graph.vertex(1);
        let numbers = ["profit", "weight"].map(|name| item.attributes.get(name).unwrap().as_number().unwrap());
        assert_eq!((imported.graph.vertex_count(), item.name.as_str(), numbers), (2, name, [7.0, 4.0]));
    }
    assert_refused("items.csv", "profit,weight\n3,heavy\n", "the weight of an item must be a number");
    assert_refused("items.csv", "name,profit,weight\na,1,2\na,3,4\n", "already an item");
    assert_eq!(read("roads.csv", "source,target,profit,weight\na,b,1,2\n").graph.edge_count(), 1);
}
