//! Both problems as a row of decisions. All that a decision passes on to the later ones is a state: how many items
//! are selected, or which vertices of the right side are matched.

use super::super::menu::{Menu, Rule};

pub type State = u128;

/// A longer row would overflow the stack of a depth-first search, and be hopeless anyway.
const MOST_STAGES: usize = 1_000;

pub struct Stages<'menu> {
    pub menu: &'menu Menu,
    /// The items that each stage decides on.
    items: Vec<Vec<u32>>,
}

impl<'menu> Stages<'menu> {
    /// `None` if there are too many.
    pub fn new(menu: &'menu Menu) -> Option<Self> {
        let items = match &menu.rule {
            Rule::AtMost(_) => (0..menu.vectors.len() as u32).map(|item| vec![item]).collect(),
            Rule::Matching { side, .. } if *side > State::BITS as usize => return None,
            Rule::Matching { side, ends } => {
                let mut items = vec![Vec::new(); *side];
                ends.iter().zip(0..).for_each(|(&(left, _), item)| items[left as usize].push(item));
                items
            }
        };
        (items.len() <= MOST_STAGES).then_some(Self { menu, items })
    }

    pub fn count(&self) -> usize {
        self.items.len()
    }

    /// Each with the item that it takes, if any, and the state after it.
    pub fn options(&self, stage: usize, state: State) -> Vec<(Option<u32>, State)> {
        let items = self.items[stage].iter().copied();
        match &self.menu.rule {
            Rule::AtMost(most) => {
                // Room that the items still to come cannot fill is as good as none.
                let least = most.saturating_sub(self.count() - stage - 1) as State;
                let taking = items.filter(|_| state < *most as State).map(|item| (Some(item), least.max(state + 1)));
                taking.chain([(None, least.max(state))]).collect()
            }
            Rule::Matching { ends, .. } => items
                .map(|item| (Some(item), state | 1 << ends[item as usize].1))
                .filter(|&(_, next)| next != state)
                .collect(),
        }
    }

    /// The least that the stages from this one on can add to one objective. `None` if they cannot be completed.
    pub fn least(&self, stage: usize, state: State, objective: usize) -> Option<i64> {
        let value = |&item: &u32| self.menu.vectors[item as usize][objective];
        match &self.menu.rule {
            Rule::AtMost(most) => {
                let mut values: Vec<i64> =
                    self.items[stage..].iter().flatten().map(value).filter(|&value| value < 0).collect();
                values.sort_unstable();
                Some(values.iter().take(most - state as usize).sum())
            }
            Rule::Matching { ends, .. } => {
                let is_free = |&&item: &&u32| state >> ends[item as usize].1 & 1 == 0;
                self.items[stage..].iter().map(|items| items.iter().filter(is_free).map(value).min()).sum()
            }
        }
    }
}
