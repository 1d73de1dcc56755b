//! Every problem can be found, by its aim and by its names.

use tightknit::catalogue;
use tightknit::question::aims;

use crate::for_every_problem;

fn found(query: &str) -> Vec<String> {
    let (all, descriptions) = (catalogue::aims(), catalogue::descriptions());
    let found = aims::search(query, &all, &descriptions).groups.into_iter().flat_map(|(_, problems)| problems);
    found.map(|description| description.id.clone()).collect()
}

#[test]
fn every_problem_is_listed_once_and_found_by_its_id_its_title_and_its_term() {
    for_every_problem(|description| {
        assert_eq!(found("").iter().filter(|&id| *id == description.id).count(), 1);
        for name in [&description.id, &description.title, &description.term] {
            assert_eq!(found(name)[0], description.id, "{name}");
        }
    });
}

#[test]
fn plain_words_and_the_terms_of_the_field_lead_to_a_few_problems() {
    for (query, id) in [
        ("find the core", "plex"),
        ("Who is critical?", "critical-nodes"),
        ("I want communities", "partition"),
        ("k-plex", "plex"),
        ("fake news", "misinformation"),
        ("fortifying", "path-fortification"),
        ("stackelberg", "bilevel-program"),
        ("key players", "club-interdiction"),
    ] {
        assert!(found(query).contains(&id.into()) && found(query).len() <= 8, "{query}: {:?}", found(query));
    }
    for (query, id) in [
        ("communities", "partition"),
        ("overlapping communities", "cover"),
        ("max clique", "clique"),
        ("find cliques", "clique"),
        ("clique interdiction", "clique-interdiction"),
        ("bilevel", "bilevel-program"),
        ("critical node detection", "critical-nodes"),
        ("betweenness", "critical-nodes"),
        ("edge deletion", "clique-interdiction"),
        ("multiobjective", "pareto-selection"),
        ("taninmis rumor", "misinformation"),
    ] {
        assert_eq!(found(query)[0], id, "{query}");
    }
    assert_eq!(found("zebra"), [""; 0]);
}
