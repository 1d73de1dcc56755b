//! Links, saved files and stored entries. The files in tests/samples are frozen: they must open for ever.

mod claims;
mod packing;

use tightknit::graph::Value;
use tightknit::number::Number;
use tightknit::run::Run;
use tightknit::saved::entry::Entry;
use tightknit::saved::packed::{self, Flaw};
use tightknit::saved::{Saved, file};
use tightknit::{Error, Imported, Question};

const FILE: &str = include_str!("../samples/file-1.tightknit.json");
const LINK: &str = include_str!("../samples/link-1.txt");
const FILE_WITH_EDGES: &str = include_str!("../samples/file-1-edges.tightknit.json");
const LINK_WITH_EDGES: &str = include_str!("../samples/link-1-edges.txt");
const FILE_WITH_PARTS: &str = include_str!("../samples/file-1-parts.tightknit.json");
const LINK_WITH_PARTS: &str = include_str!("../samples/link-1-parts.txt");
const FILE_WITH_ROUTES: &str = include_str!("../samples/file-1-routes.tightknit.json");
const LINK_WITH_ROUTES: &str = include_str!("../samples/link-1-routes.txt");
const FILE_WITH_SCENARIOS: &str = include_str!("../samples/file-1-scenarios.tightknit.json");
const LINK_WITH_SCENARIOS: &str = include_str!("../samples/link-1-scenarios.txt");
const FILE_WITH_INTEGERS: &str = include_str!("../samples/file-1-integers.tightknit.json");
const LINK_WITH_INTEGERS: &str = include_str!("../samples/link-1-integers.txt");
const ENTRY: &str = include_str!("../samples/entry-1.txt");

fn open(text: &str) -> Result<(Saved, Vec<String>), Error> {
    let Imported { graph, mut warnings, heading, .. } = tightknit::read("saved.json", text.as_bytes())?;
    Ok((heading.unwrap().complete(graph, &mut warnings), warnings))
}

#[test]
fn the_frozen_file_opens_whole_and_is_written_back_the_same() {
    let saved = open(FILE).unwrap().0;
    let (document, graph) = (&saved.document, &saved.document.graph);
    assert!(graph.vertices().map(|vertex| &vertex.name).eq(["hub", "Zoë", "07", "a, \"b\"", "alone"]));
    assert_eq!(graph.vertex(2).attributes.get("id"), Some(&Value::Text("seven".into())));
    assert_eq!((graph.is_directed(), graph.edges().len(), document.positions[1].x), (true, 4, -100.5));
    assert_eq!(document.question, Question::new("club-interdiction").with("s", 2).with("alpha", "1/3"));
    assert_eq!(saved.claim.as_ref().unwrap().value, Number::new(7, 3));
    assert_eq!(file::write(&saved), FILE);
}

#[test]
fn the_frozen_link_and_entry_hold_the_same_document_as_the_file() {
    let entry = Entry::parse(ENTRY).unwrap();
    assert_eq!((entry.time, entry.vertices, entry.title), (1_790_000_000_000, 5, "Zoë's <b>friends</b>"));
    assert_eq!(entry.to_text(), ENTRY);
    for text in [LINK, entry.packed] {
        assert_eq!(file::write(&packed::unpack(text).unwrap().0), FILE);
    }
}

#[test]
fn a_newer_or_damaged_file_or_entry_is_refused_with_the_cause() {
    for (old, new, cause) in [
        ("\"version\": 1", "\"version\": 2", "newer release"),
        ("\"version\": 1,", "", "names no version"),
        ("[0, 0]", "[0]", "is damaged"),
        ("\"edges\": [", "\"edges\": ", "line 28"),
    ] {
        let message = open(&FILE.replace(old, new)).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
    assert_eq!(Entry::parse("2\nanything"), Err(Flaw::Newer));
    assert!(matches!(Entry::parse(&ENTRY[..30]), Err(Flaw::Damaged(_))));
}

#[test]
fn a_file_edited_by_hand_keeps_its_graph_and_says_what_no_longer_fits() {
    let (saved, warnings) =
        open(&FILE.replace("\"hub\": [", "\"gone\": [").replace("[\"hub\"]", "[\"gone\"]")).unwrap();
    assert_eq!((saved.document.graph.vertex_count(), saved.document.positions.len(), saved.claim), (5, 0, None));
    assert!(["position", "dropped"].iter().all(|word| warnings.concat().contains(word)), "{warnings:?}");
}

#[test]
fn the_frozen_file_and_link_with_edges_in_their_solution_open_and_pass_the_check() {
    let saved = open(FILE_WITH_EDGES).unwrap().0;
    assert_eq!(file::write(&saved), FILE_WITH_EDGES);
    assert_eq!(file::write(&packed::unpack(LINK_WITH_EDGES).unwrap().0), FILE_WITH_EDGES);
    let (document, claim) = (saved.document, saved.claim.unwrap());
    assert_eq!(claim.solution.edges("deleted_edges"), [(0, 1), (2, 3)]);
    assert_eq!(Run::new(&document.graph, &document.question).unwrap().carry(claim).unwrap().upper(), Some(2.0));
}

#[test]
fn the_frozen_file_and_link_with_parts_open_pass_the_check_and_export_a_column() {
    let saved = open(FILE_WITH_PARTS).unwrap().0;
    assert_eq!(file::write(&saved), FILE_WITH_PARTS);
    for link in [LINK_WITH_PARTS, &packed::pack(&saved)] {
        assert_eq!(file::write(&packed::unpack(link).unwrap().0), FILE_WITH_PARTS);
    }
    let (document, claim) = (saved.document, saved.claim.unwrap());
    let table = tightknit::export::table(&document.graph, &claim.solution).replace('"', "");
    assert_eq!(table, "id,parts,apart\na,A,1\nb,A,0\nc,A B,0\n'=d,B,1\n");
    assert_eq!(Run::new(&document.graph, &document.question).unwrap().carry(claim).unwrap().upper(), Some(2.0));
}

#[test]
fn the_frozen_file_and_link_with_arcs_a_path_a_policy_and_a_frontier_open() {
    let saved = open(FILE_WITH_ROUTES).unwrap().0;
    assert_eq!(file::write(&saved), FILE_WITH_ROUTES);
    assert_eq!(file::write(&packed::unpack(LINK_WITH_ROUTES).unwrap().0), FILE_WITH_ROUTES);
    let claim = saved.claim.unwrap();
    assert_eq!((claim.value, claim.solution.arcs("hits")), (Number::INFINITY, &[(1, 0), (1, 0)][..]));
}

#[test]
fn the_frozen_file_and_link_with_scenarios_open_and_pass_the_check() {
    let saved = open(FILE_WITH_SCENARIOS).unwrap().0;
    assert_eq!(file::write(&saved), FILE_WITH_SCENARIOS);
    assert_eq!(file::write(&packed::unpack(LINK_WITH_SCENARIOS).unwrap().0), FILE_WITH_SCENARIOS);
    let (document, claim) = (saved.document, saved.claim.unwrap());
    assert_eq!(Run::new(&document.graph, &document.question).unwrap().carry(claim).unwrap().upper(), Some(3.0));
}

#[test]
fn the_frozen_file_and_link_with_a_program_open_and_pass_the_check() {
    let saved = open(FILE_WITH_INTEGERS).unwrap().0;
    assert_eq!(file::write(&saved), FILE_WITH_INTEGERS);
    assert_eq!(file::write(&packed::unpack(LINK_WITH_INTEGERS).unwrap().0), FILE_WITH_INTEGERS);
    let (document, claim) = (saved.document, saved.claim.unwrap());
    assert_eq!(Run::new(&document.graph, &document.question).unwrap().carry(claim).unwrap().upper(), Some(-3.0));
}
