//! Which look each vertex has, given all the marks of a picture together.

use super::{Colour, PART_COLOURS, Stroke, Tint};
use crate::answer::{Mark, Role};

/// A vertex with a smaller radius is a plain dot.
pub(super) const SMALLEST_RING: f32 = 3.0;

/// An edge takes its look from its ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Look {
    /// No longer considered by a search.
    Faded,
    Plain,
    Former,
    /// A member outside its group's backbone.
    Pale,
    Member,
    Backbone,
    Deleted,
    /// In a part of this colour.
    Part(u8),
}

impl Look {
    /// In painting order.
    pub const ALL: [Self; 7] =
        [Self::Faded, Self::Plain, Self::Former, Self::Pale, Self::Member, Self::Backbone, Self::Deleted];

    /// Of two marks on a vertex the later one counts, except that a backbone shows through its group.
    pub fn of_each(marks: &[Mark], count: usize) -> Vec<Self> {
        let mut looks = vec![if has(marks, Role::Remaining) { Self::Faded } else { Self::Plain }; count];
        let member = if has(marks, Role::Backbone) { Self::Pale } else { Self::Member };
        for mark in marks.iter().filter(|mark| !mark.role.is_background() && mark.role != Role::Parts) {
            for &vertex in &mark.vertices {
                let look = &mut looks[vertex as usize];
                *look = match (mark.role, *look) {
                    (Role::Deleted, _) | (Role::Backbone, Self::Deleted) => Self::Deleted,
                    (Role::Backbone, _) | (Role::Member, Self::Backbone) => Self::Backbone,
                    (Role::Member, _) => member,
                    (Role::Former, _) => Self::Former,
                    (_, Self::Faded) => Self::Plain,
                    (_, own) => own,
                };
            }
        }
        looks
    }

    /// The looks of parts, if the picture has any.
    pub fn of_parts(are_shown: bool) -> impl Iterator<Item = Self> {
        (0..if are_shown { PART_COLOURS as u8 } else { 0 }).map(Self::Part)
    }

    /// A part singles no vertex out, as all are in one.
    pub fn is_marked(self) -> bool {
        !matches!(self, Self::Faded | Self::Plain | Self::Part(_))
    }

    /// The role whose colour it has.
    pub fn role(self) -> Option<Role> {
        match self {
            Self::Faded | Self::Plain | Self::Part(_) => None,
            Self::Former => Some(Role::Former),
            Self::Pale | Self::Member | Self::Backbone => Some(Role::Member),
            Self::Deleted => Some(Role::Deleted),
        }
    }

    pub fn between(self, other: Self) -> Self {
        match (self, other) {
            (Self::Faded, _) | (_, Self::Faded) => Self::Faded,
            (Self::Deleted, _) | (_, Self::Deleted) => Self::Deleted,
            (Self::Pale, Self::Backbone) | (Self::Backbone, Self::Pale) => Self::Pale,
            _ if self == other => self,
            _ => Self::Plain,
        }
    }

    /// A vertex's fill and outline, and the colour of a name inside.
    pub fn colours(self, radius: f32) -> (Colour, Option<Stroke>, Colour) {
        let ring = |colour: Colour, share: f32| Some(Stroke::solid(colour, (radius * share).max(1.0)));
        match (self, self.role()) {
            (Self::Part(own), _) if radius < SMALLEST_RING => (Colour::Part(own, Tint::Strong), None, Colour::Ink),
            (Self::Part(own), _) => {
                (Colour::Part(own, Tint::Half), ring(Colour::Part(own, Tint::Strong), 0.1), Colour::Ink)
            }
            (Self::Faded, _) if radius < SMALLEST_RING => (Colour::Faint, None, Colour::Dot),
            (Self::Faded, _) => (Colour::Paper, ring(Colour::Faint, 0.0), Colour::Dot),
            (_, None) if radius < SMALLEST_RING => (Colour::Dot, None, Colour::Ink),
            (_, None) if radius < 2.0 * SMALLEST_RING => (Colour::Paper, ring(Colour::Dot, 0.0), Colour::Ink),
            (_, None) => (Colour::Paper, ring(Colour::Outline, 0.09), Colour::Ink),
            (Self::Deleted, Some(role)) => (Colour::Pale(role), ring(Colour::Strong(role), 0.13), Colour::Ink),
            (Self::Pale, Some(role)) => (Colour::Soft(role), ring(Colour::Paper, 0.1), Colour::Ink),
            (_, Some(role)) => (Colour::Strong(role), ring(Colour::Paper, 0.1), Colour::Paper),
        }
    }
}

fn has(marks: &[Mark], role: Role) -> bool {
    marks.iter().any(|mark| mark.role == role)
}

/// A line of a legend.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Meaning {
    pub role: Role,
    pub label: String,
    /// Whether it stands for members beside a backbone.
    pub is_pale: bool,
}

/// One line for each mark, or for several that differ only in a percentage or a count.
pub fn meanings(marks: &[Mark]) -> Vec<Meaning> {
    let mut meanings = Vec::new();
    for mark in marks {
        let role = match mark.role {
            Role::Partial { is_deleted, .. } => Role::Partial { percent: 50, is_deleted },
            role => role,
        };
        let is_pale = role == Role::Member && has(marks, Role::Backbone);
        let meaning = Meaning { role, label: mark.label.clone(), is_pale };
        let is_count = |role: Role| matches!(role, Role::Count(_));
        let says_it =
            |told: &Meaning| *told == meaning || (is_count(told.role) && is_count(role) && told.label == mark.label);
        if !meanings.iter().any(says_it) {
            meanings.push(meaning);
        }
    }
    meanings
}
