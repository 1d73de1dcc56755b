//! The parts of a graph: a colour and a letter for each, a hull behind it, and slices on the vertices that it shares.

use rustc_hash::FxHashSet;

use super::compose::Composer;
use super::edges::MANY_LINES;
use super::geometry::{encloses, shifted};
use super::hull::short_cycles;
use super::looks::{Look, SMALLEST_RING};
use super::palette::PART_COLOURS;
use super::pies::sector;
use super::{Colour, Lettering, Scene, Shapes, Stroke, Tint};
use crate::answer::{Mark, part_name};
use crate::graph::{Compact, VertexId};
use crate::layout::Point;
use crate::order::Ordered;

/// How far a hull reaches from a member's centre and from an edge, in radii. It is slim, as others lie close by.
const VERTEX_REACH: f32 = 1.6;
const EDGE_REACH: f32 = 1.0;
const SMALLEST_RADIUS_FOR_LETTERS: f32 = 4.0;
const LETTER_RADIUS: f32 = 8.0;

/// For each vertex its parts in rising order, each with its colour. It is empty if the picture has no parts.
#[derive(Default)]
pub struct Parts(Vec<Vec<(u32, u8)>>);

impl Parts {
    /// The first parts have a colour each. A later one takes the colour that its neighbours have the least of.
    pub fn new(mark: &Mark, graph: &Compact) -> Self {
        let mut held = vec![Vec::<(u32, u8)>::new(); graph.vertex_count()];
        for members in mark.memberships().collect::<Vec<_>>().chunk_by(|first, second| first.0 == second.0) {
            let (part, mut clashes) = (members[0].0, [0_u32; PART_COLOURS]);
            for &(_, member) in members.iter().filter(|_| part as usize >= PART_COLOURS) {
                for &near in graph.neighbours(member).iter().chain([&member]) {
                    let latest = held[near as usize].iter().rev().take(PART_COLOURS);
                    latest.for_each(|&(_, colour)| clashes[usize::from(colour)] += 1);
                }
            }
            let in_turn = (0..PART_COLOURS).map(|step| (part as usize + step) % PART_COLOURS);
            let colour = in_turn.min_by_key(|&colour| clashes[colour]).unwrap_or_default() as u8;
            members.iter().for_each(|&(_, member)| held[member as usize].push((part, colour)));
        }
        Self(held)
    }

    /// Leaves out each part that has a faded member, so that one part can be seen alone among those that overlap it.
    pub fn without_faded(mut self, looks: &[Look]) -> Self {
        let faded = self.0.iter().zip(looks).filter(|&(_, &look)| look == Look::Faded);
        let faded: FxHashSet<u32> = faded.flat_map(|(parts, _)| parts).map(|part| part.0).collect();
        self.0.iter_mut().for_each(|parts| parts.retain(|part| !faded.contains(&part.0)));
        self
    }

    pub fn are_shown(&self) -> bool {
        !self.0.is_empty()
    }

    pub fn of(&self, vertex: VertexId) -> &[(u32, u8)] {
        self.0.get(vertex as usize).map_or(&[], Vec::as_slice)
    }

    pub fn shared(&self, first: VertexId, second: VertexId) -> impl Iterator<Item = (u32, u8)> {
        self.of(first).iter().copied().filter(move |part| self.of(second).binary_search(part).is_ok())
    }
}

impl Composer<'_> {
    /// Parts of one colour are drawn together.
    pub fn part_hulls(&mut self) {
        let (graph, frame, radius) = (self.picture.graph.compact(), self.picture.frame, self.radius);
        let place = |vertex: VertexId| self.pixels[vertex as usize];
        let in_sight = |ends: [Point; 2]| frame.meets(ends, radius * VERTEX_REACH + 1.0);
        let (mut hulls, mut halos) = (Scene::new(), Scene::new());
        for colour in (0..PART_COLOURS as u8).filter(|_| self.parts.are_shown() && radius >= SMALLEST_RING) {
            let has_colour = |vertex| self.parts.of(vertex).iter().any(|part| part.1 == colour);
            let (mut centres, mut outsiders) = (Vec::new(), Vec::new());
            for vertex in graph.vertices().filter(|&vertex| in_sight([place(vertex); 2])) {
                if has_colour(vertex) { &mut centres } else { &mut outsiders }.push(place(vertex));
            }
            let is_inner = |&(first, second): &(VertexId, VertexId)| {
                has_colour(first)
                    && in_sight([first, second].map(place))
                    && self.parts.shared(first, second).any(|part| part.1 == colour)
            };
            let mut inner: Vec<_> = graph.pairs().filter(is_inner).take(MANY_LINES + 1).collect();
            if inner.len() > MANY_LINES {
                inner.clear();
            }
            let bands: Vec<_> = inner.iter().map(|&(first, second)| [first, second].map(place)).collect();
            let mut corners =
                short_cycles(&Compact::from_edges(self.pixels.len(), inner.iter().copied()), &self.pixels);
            corners.retain(|cycle| !outsiders.iter().any(|&outsider| encloses(cycle, outsider)));
            let (rim, pale) = (Colour::Part(colour, Tint::Half), Colour::Part(colour, Tint::Pale));
            for (beyond, fill) in [(1.0, rim), (0.0, pale)] {
                let stroke = Stroke::solid(fill, 2.0 * (radius * EDGE_REACH + beyond));
                hulls.push(Shapes::Lines { ends: bands.clone(), stroke });
                let radius = radius * VERTEX_REACH + beyond;
                hulls.push(Shapes::Discs { centres: centres.clone(), radius, fill, outline: None });
            }
            hulls.push(Shapes::Polygons { corners, colour: pale });
            // So that a vertex never seems to lie in a hull that only passes by.
            halos.push(Shapes::Discs { centres, radius: radius * (VERTEX_REACH - 0.2), fill: pale, outline: None });
        }
        self.scene.extend(hulls.into_iter().chain(halos));
    }

    /// A vertex in several parts is a pie of their colours.
    pub fn slices(&self) -> Scene {
        let (mut slices, mut rims) = (vec![Vec::new(); PART_COLOURS], Vec::new());
        let radius = self.radius;
        for (vertex, &centre) in (0..).zip(&self.pixels) {
            let parts = self.paint().of(vertex);
            let is_painted = matches!(self.looks[vertex as usize], Look::Part(_));
            if parts.len() > 1 && is_painted && self.picture.frame.meets([centre; 2], radius) {
                let count = parts.len().min(PART_COLOURS);
                for (place, &(_, colour)) in parts[..count].iter().enumerate() {
                    let [from, to] = [place, place + 1].map(|place| 100 * place / count);
                    slices[usize::from(colour)].push(sector(centre, radius, from, to));
                }
                rims.push(centre);
            }
        }
        let (fill, tint) = (Colour::Paper, if radius < SMALLEST_RING { Tint::Strong } else { Tint::Half });
        let outline = Some(Stroke::solid(Colour::Outline, (radius * 0.2).max(2.0)));
        let pie = |(corners, colour)| Shapes::Polygons { corners, colour: Colour::Part(colour, tint) };
        [Shapes::Discs { centres: rims, radius, fill, outline }]
            .into_iter()
            .chain(slices.into_iter().zip(0..).map(pie))
            .collect()
    }

    /// A letter on each piece of each part, so that colour is not the only sign. It avoids shared vertices.
    pub fn letters(&self) -> Scene {
        let graph = self.picture.graph.compact();
        if !self.parts.are_shown() || self.radius < SMALLEST_RADIUS_FOR_LETTERS {
            return Scene::new();
        }
        let mut is_lettered: Vec<Vec<bool>> = self.parts.0.iter().map(|parts| vec![false; parts.len()]).collect();
        let (mut places, mut texts) = (vec![Vec::new(); PART_COLOURS], [Vec::new(), Vec::new()]);
        let offset = self.radius * 0.7 + LETTER_RADIUS * 0.6;
        // At the top left of its piece a letter covers the least.
        let mut order: Vec<VertexId> = graph.vertices().collect();
        let depth = |&vertex: &VertexId| (self.pixels[vertex as usize].x + self.pixels[vertex as usize].y).max(0.0);
        order.order_by_key(|vertex| depth(vertex).to_bits());
        for takes_shared in [false, true] {
            for vertex in order.iter().copied().filter(|&vertex| (self.parts.of(vertex).len() > 1) == takes_shared) {
                let centre = self.pixels[vertex as usize];
                if !self.picture.frame.meets([centre; 2], 0.0) {
                    continue;
                }
                let Some(place) = is_lettered[vertex as usize].iter().position(|&is_done| !is_done) else { continue };
                let (part, mut open) = (self.parts.of(vertex)[place], vec![vertex]);
                while let Some(member) = open.pop() {
                    if let Ok(place) = self.parts.of(member).binary_search(&part)
                        && !std::mem::replace(&mut is_lettered[member as usize][place], true)
                    {
                        open.extend(graph.neighbours(member));
                    }
                }
                let at = shifted(centre, -offset, -offset);
                places[usize::from(part.1)].push(at);
                let name = part_name(part.0);
                texts[usize::from(name.len() > 1)].push((at, name));
            }
        }
        let badges = places.into_iter().zip(0..).map(|(centres, colour)| Shapes::Discs {
            centres,
            radius: LETTER_RADIUS,
            fill: Colour::Part(colour, Tint::Strong),
            outline: Some(Stroke::solid(Colour::Paper, 1.0)),
        });
        let lettered =
            |(texts, size)| Shapes::Texts { texts, size, colour: Colour::Paper, lettering: Lettering::Inside };
        badges.chain(texts.into_iter().zip([10.0, 8.0]).map(lettered)).collect()
    }

    /// The parts that fill the vertices.
    pub fn paint(&self) -> &Parts {
        self.own_parts.as_ref().unwrap_or(&self.parts)
    }
}
