//! Problems by what a person wants to do, and the search among them.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::Description;
use crate::order::Ordered;

/// Words of a query that say nothing of a problem.
const FILLERS: &str = "a an and are by do for graph how i in into is it me my network of on or problem that the to want \
    what which with";
/// In a problem's names a longer word counts by so many letters, so that "fortifying" finds "fortification".
const STEM: usize = 6;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Aim {
    /// "Find the core"
    pub words: String,
    /// Each problem's id, and the other words that people have for it.
    pub problems: Vec<(String, String)>,
}

pub struct Found<'all> {
    /// The problems under their aims, the best match first.
    pub groups: Vec<(&'all str, Vec<&'all Description>)>,
    /// False if they only come nearest.
    pub has_every_word: bool,
}

/// How well a problem suits a query.
struct Fit {
    words: usize,
    is_named: bool,
    weight: usize,
}

/// In lower case, and without the accents of the cited authors' names.
fn words(text: &str) -> Vec<String> {
    let plain = text.to_lowercase().replace('ı', "i").replace('ş', "s").replace('ć', "c");
    plain.split(|sign: char| !sign.is_alphanumeric()).filter(|word| !word.is_empty()).map(String::from).collect()
}

fn singular(word: &str) -> &str {
    word.strip_suffix('s').filter(|rest| rest.len() > 2).unwrap_or(word)
}

fn fit(typed: &[String], sought: &[&str], aim: &str, own: &Description, synonyms: &str) -> Fit {
    let names = [&own.id, &own.title, &own.term].map(|name| words(name));
    let prose = words(&format!("{} {}", own.definition, own.sources.join(" ")));
    let tiers = [(8, STEM, names.concat()), (4, STEM, words(synonyms)), (2, STEM, words(aim)), (1, usize::MAX, prose)];
    let weigh = |word: &&str| {
        let holds = |letters: usize, words: &[String]| {
            let stem: String = word.chars().take(letters).collect();
            // A lone letter is a parameter, as in "k-club".
            words.iter().any(|own| if stem.len() == 1 { *own == stem } else { own.starts_with(&stem) })
        };
        tiers.iter().find(|(_, letters, words)| holds(*letters, words)).map(|&(weight, ..)| weight)
    };
    let weights = Vec::from_iter(sought.iter().filter_map(weigh));
    let is_named = names.iter().any(|name| name == typed) || names[0] == sought;
    Fit { words: weights.len(), is_named, weight: weights.iter().sum() }
}

/// The problems that match the most of a query's words. Without words, that is all of them.
pub fn search<'all>(query: &str, aims: &'all [Aim], descriptions: &'all [Description]) -> Found<'all> {
    let typed = words(query);
    let telling = typed.iter().filter(|word| !FILLERS.split(' ').any(|filler| filler == *word));
    let sought = Vec::from_iter(telling.map(|word| singular(word)));
    let mut all = Vec::new();
    for aim in aims {
        for (id, synonyms) in &aim.problems {
            let described = descriptions.iter().find(|own| own.id == *id);
            all.extend(described.map(|own| (fit(&typed, &sought, &aim.words, own, synonyms), aim.words.as_str(), own)));
        }
    }
    let most = all.iter().map(|(fit, ..)| fit.words).fold(sought.len().min(1), usize::max);
    all.retain(|(fit, ..)| fit.words == most);
    if most > 0 {
        // Of equal matches the shortest name is the likeliest meant.
        all.order_by_key(|(fit, _, own)| (Reverse((fit.is_named, fit.weight as u32)), own.id.len() as u32));
    }
    let mut groups: Vec<(&str, Vec<&Description>)> = Vec::new();
    for (_, aim, own) in all {
        match groups.iter_mut().find(|(words, _)| *words == aim) {
            Some((_, members)) => members.push(own),
            None => groups.push((aim, vec![own])),
        }
    }
    Found { groups, has_every_word: most == sought.len() }
}
