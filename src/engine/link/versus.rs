//! How a second question differs from a first, as a link writes it: `problem:distance-clique;s:3`.
//!
//! For several questions at once, each has a part of its own, whose names begin with its problem: `plex.s:3`.

use std::collections::BTreeMap;
use std::fmt;

use crate::question::{Description, Question};

const PROBLEM: &str = "problem";

/// Values by name: the parameters' and, if it is another, the problem's. An empty value leaves a parameter out.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Versus(BTreeMap<String, String>);

impl Versus {
    pub fn of(name: &str, value: impl ToString) -> Self {
        Self(BTreeMap::from([(name.into(), value.to_string())]))
    }

    #[must_use]
    pub fn with(mut self, name: &str, value: &str) -> Self {
        self.0.insert(name.into(), value.into());
        self
    }

    #[must_use]
    pub fn with_part(self, problem: &str, name: &str, value: &str) -> Self {
        self.with(&format!("{problem}.{name}"), value)
    }

    pub fn part(&self, problem: &str) -> Self {
        let own = |(name, value): (&String, &String)| Some((within(name, problem)?.to_owned(), value.clone()));
        Self(self.0.iter().filter_map(own).collect())
    }

    /// Without this problem's part, and naming no problem.
    #[must_use]
    pub fn without(mut self, problem: &str) -> Self {
        self.0.retain(|name, _| name != PROBLEM && within(name, problem).is_none());
        self
    }

    /// Fails unless it consists of parts for these problems, and names no other.
    pub fn check_parts(&self, problems: &[&str]) -> Result<(), String> {
        let is_stray = |name: &&String| *name != PROBLEM && problems.iter().all(|own| within(name, own).is_none());
        let mistake = match (self.0.keys().find(is_stray), self.problem()) {
            (Some(name), _) => format!("\"{name}\" in versus is not written model.parameter, as in plex.s"),
            (None, Some(id)) if !problems.contains(&id) => format!("\"{id}\" in versus is no group model"),
            _ => return Ok(()),
        };
        Err(format!("{mistake}; the models are {}", problems.join(", ")))
    }

    /// A backslash takes the next sign as it is, and the first colon of an item ends its name.
    pub fn parse(text: &str) -> Result<Self, String> {
        let (mut items, mut item, mut signs) = (Vec::new(), String::new(), text.chars());
        while let Some(sign) = signs.next() {
            match sign {
                ';' => items.push(std::mem::take(&mut item)),
                '\\' => item.push(signs.next().ok_or("versus ends in a backslash; write \\\\ for one")?),
                _ => item.push(sign),
            }
        }
        let mut values = BTreeMap::new();
        for item in items.iter().chain([&item]).filter(|item| !item.is_empty()) {
            let unnamed = || format!("\"{item}\" in versus is not written name:value, as in s:3");
            let (name, value) = item.split_once(':').filter(|(name, _)| !name.is_empty()).ok_or_else(unnamed)?;
            if values.insert(name.to_owned(), value.to_owned()).is_some() {
                return Err(format!("{name} is given twice in versus"));
            }
        }
        Ok(Self(values))
    }

    pub fn problem(&self) -> Option<&str> {
        self.0.get(PROBLEM).map(String::as_str)
    }

    /// The second question. `carried` is as much of the first as suits the second's problem, which is described.
    pub fn apply(&self, carried: Question, description: &Description) -> Question {
        let mut question = carried;
        for (name, value) in self.0.iter().filter(|(name, _)| *name != PROBLEM) {
            // Rivals that are both named stay, to be refused as they are anywhere else.
            for rival in description.rivals(name).filter(|rival| !value.is_empty() && !self.0.contains_key(&rival.name))
            {
                question.parameters.remove(&rival.name);
            }
            match value.is_empty() && description.parameter(name).is_some() {
                true => question.parameters.remove(name),
                false => question.parameters.insert(name.clone(), value.clone()),
            };
        }
        description.drop_leftovers(&mut question, &|name| self.0.contains_key(name));
        question
    }

    /// What [`Self::apply`] needs to make `second` of what is `carried` over from a question of the `first_problem`.
    pub fn between(first_problem: &str, carried: &Question, second: &Question) -> Self {
        let mut values = BTreeMap::new();
        for name in carried.parameters.keys().chain(second.parameters.keys()) {
            if carried.parameters.get(name) != second.parameters.get(name) {
                values.insert(name.clone(), second.parameters.get(name).cloned().unwrap_or_default());
            }
        }
        if first_problem != second.problem {
            values.insert(PROBLEM.into(), second.problem.clone());
        }
        Self(values)
    }
}

fn within<'name>(name: &'name str, problem: &str) -> Option<&'name str> {
    name.strip_prefix(problem)?.strip_prefix('.')
}

impl fmt::Display for Versus {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let item =
            |(name, value): (&String, &String)| format!("{name}:{value}").replace('\\', r"\\").replace(';', r"\;");
        formatter.write_str(&self.0.iter().map(item).collect::<Vec<_>>().join(";"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalogue;

    fn applied(versus: &str, first: &Question) -> Question {
        let description = catalogue::descriptions().into_iter().find(|found| found.id == first.problem).unwrap();
        Versus::parse(versus).unwrap().apply(first.clone(), &description)
    }

    #[test]
    fn it_sets_parameters_leaves_them_out_and_displaces_their_rivals() {
        let bare = Question::new("club-interdiction");
        let first = bare.clone().with("alpha", 2).with("s", 3);
        assert_eq!(applied("method:naive-cuts;s:4", &first), first.clone().with("method", "naive-cuts").with("s", 4));
        assert_eq!(applied("budget:1;s:", &first), bare.clone().with("budget", 1));
        assert_eq!(applied("budget:1;alpha:1", &bare).parameters.len(), 2);
        assert_eq!(Versus::parse("problem:distance-clique").unwrap().problem(), Some("distance-clique"));
    }

    #[test]
    fn any_second_question_survives_being_written_and_read() {
        let first = Question::new("club").with("s", 3).with("length", "km");
        let second = Question::new("club").with("s", 3).with("required", r"a;b,c:d,e\f");
        let text = Versus::between("club", &first, &second).to_string();
        assert_eq!(text, r"length:;required:a\;b,c:d,e\\f");
        assert_eq!(applied(&text, &first), second);
        assert_eq!(Versus::parse(r"required:c\:d"), Ok(Versus::of("required", "c:d")));
    }

    #[test]
    fn each_problem_has_a_part_of_its_own() {
        let versus = Versus::of("problem", "club").with_part("plex", "s", "3").with_part("club", "s", "4");
        assert_eq!(versus.to_string(), "club.s:4;plex.s:3;problem:club");
        assert_eq!((versus.part("plex"), versus.part("ple")), (Versus::of("s", 3), Versus::default()));
        assert_eq!(versus.check_parts(&["club", "plex"]), Ok(()));
        assert!(versus.check_parts(&["club"]).unwrap_err().starts_with("\"plex.s\" in versus"));
        assert!(Versus::of("problem", "x").check_parts(&["club"]).unwrap_err().contains("\"x\" in versus is no group"));
        assert_eq!(versus.without("club"), Versus::of("plex.s", 3));
    }

    #[test]
    fn a_bad_one_is_refused_with_the_cause() {
        for (text, cause) in [("club", "name:value"), (":3", "name:value"), ("s:1;s:2", "twice"), (r"s:\", "backslash")]
        {
            assert!(Versus::parse(text).unwrap_err().contains(cause), "{text}");
        }
    }
}
