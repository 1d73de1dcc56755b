//! Every problem can be found, by its aim and by its names.

use tightknit::catalogue;
use tightknit::question::aims;

use crate::for_every_problem;

fn found(query: &str) -> Vec<String> {
    let (all, descriptions) = (catalogue::aims(), catalogue::descriptions());
    let found = aims::search(query, &all, &descriptions).into_iter().flat_map(|(_, problems)| problems);
    found.map(|description| description.id.clone()).collect()
}

#[test]
fn every_problem_is_listed_once_and_found_by_its_id_its_title_and_its_term() {
    for_every_problem(|description| {
        assert_eq!(found("").iter().filter(|&id| *id == description.id).count(), 1);
        assert!(found(&description.id).contains(&description.id));
        assert_eq!([found(&description.title), found(&description.term)].concat(), [&*description.id; 2]);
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
    assert_eq!(found("zebra"), [""; 0]);
}
