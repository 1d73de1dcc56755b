//! Problems by what a person wants to do, and the search among them.

use serde::{Deserialize, Serialize};

use super::Description;

/// Words of a query that say nothing of a problem.
const FILLERS: &str = "a an and are by do for how i in into is it me my of on or that the to want what which with";
/// A longer word is cut to this, so that "fortifying" finds "fortification".
const STEM: usize = 6;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Aim {
    /// "Find the core"
    pub words: String,
    /// Each problem's id, and the other words that people have for it.
    pub problems: Vec<(String, String)>,
}

fn words(text: &str) -> Vec<String> {
    text.split(|sign: char| !sign.is_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_lowercase).collect()
}

fn stem(word: &str) -> String {
    word.strip_suffix('s').filter(|rest| rest.len() > 2).unwrap_or(word).chars().take(STEM).collect()
}

/// The problems that match the most of a query's words, under their aims. A match in a problem's names counts for
/// more than one in its definition, and a query that is one's very name finds that alone.
pub fn search<'all>(
    query: &str,
    aims: &'all [Aim],
    descriptions: &'all [Description],
) -> Vec<(&'all str, Vec<&'all Description>)> {
    let typed = words(query);
    let telling = typed.iter().filter(|word| !FILLERS.split(' ').any(|filler| filler == *word));
    let stems = Vec::from_iter(telling.map(|word| stem(word)));
    let score = |aim: &Aim, own: &Description, synonyms: &str| {
        if words(&own.title) == typed || words(&own.term) == typed {
            return usize::MAX;
        }
        let names = words(&[&*aim.words, &own.id, &own.title, &own.term, synonyms].join(" "));
        let prose = words(&format!("{} {}", own.definition, own.sources.join(" ")));
        let has = |words: &[String], stem: &str| words.iter().any(|word| word.starts_with(stem));
        stems.iter().map(|stem| if has(&names, stem) { 3 } else { 2 * usize::from(has(&prose, stem)) }).sum()
    };
    let scored = |aim: &'all Aim| {
        let described = |(id, synonyms): &(String, String)| {
            descriptions.iter().find(|own| own.id == *id).map(|own| (own, score(aim, own, synonyms)))
        };
        (aim.words.as_str(), Vec::from_iter(aim.problems.iter().filter_map(described)))
    };
    let all = Vec::from_iter(aims.iter().map(scored));
    let scores = all.iter().flat_map(|(_, problems)| problems).map(|&(_, score)| score);
    let best = scores.fold(usize::from(!stems.is_empty()), usize::max);
    let mut found = Vec::new();
    for (aim, problems) in all {
        let kept = Vec::from_iter(problems.into_iter().filter(|&(_, score)| score == best).map(|(own, _)| own));
        found.extend((!kept.is_empty()).then_some((aim, kept)));
    }
    found
}
