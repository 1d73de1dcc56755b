//! Items as bars: as wide as their weight and as high as their profit per weight, so that the area is the profit.

use super::compose::crosses;
use super::geometry::shifted;
use super::labels::{shortened, width};
use super::looks::Look;
use super::{Camera, Colour, Lettering, Scene, Shapes, Size, Stroke, accents, arcs};
use crate::answer::{Mark, Role};
use crate::graph::{Graph, Value, VertexId};
use crate::layout::Point;
use crate::order::Ordered;

/// Of an item of the mean weight. Lengths are in the units of a layout.
const USUAL_WIDTH: f32 = 70.0;
/// A thinner bar still gets this much room, for its name and for the pointer.
const NARROWEST_SLOT: f32 = 64.0;
const GAP: f32 = 8.0;
const HEIGHT: f32 = 240.0;
/// Room beneath a row for names and numbers, and for the badges of the next row.
const FOOT: f32 = 110.0;
const SHORTEST_ROW: f32 = 900.0;
/// A bar ends at this many times the overall profit per weight, and then has a pointed top. Otherwise one light item
/// would flatten all the others.
const TALLEST: f32 = 3.0;
const TEXT_SIZE: f32 = 12.0;
const CAPTION: &str = "width: weight · height: profit per weight · beneath: profit / weight";

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Bar {
    /// The middle of its lower side.
    foot: Point,
    width: f32,
    height: f32,
    is_cut: bool,
}

/// One for each vertex. They stand in rows, the most profit per weight first.
#[derive(Clone, Debug, PartialEq)]
pub struct Bars(Vec<Bar>);

impl Bar {
    fn slot(self) -> f32 {
        self.width.max(NARROWEST_SLOT) + GAP
    }
}

/// The profit and the weight, as far as they can be drawn.
fn numbers(graph: &Graph, item: VertexId) -> [f64; 2] {
    let read = |name| graph.vertex(item).attributes.get(name).and_then(Value::as_number).unwrap_or(1.0);
    ["profit", "weight"].map(read)
}

impl Bars {
    pub fn of(graph: &Graph) -> Self {
        let all = (0..graph.vertex_count() as VertexId).map(|item| numbers(graph, item));
        let all: Vec<[f32; 2]> = all.map(|own| own.map(|number| number.clamp(0.0, 1e16) as f32)).collect();
        let [profit, weight] = [0, 1].map(|kind| all.iter().map(|own| own[kind]).sum::<f32>().max(1e-12));
        let rate = |[profit, weight]: [f32; 2]| profit / weight.max(1e-15);
        let top = all.iter().copied().map(rate).fold(1e-30, f32::max).min(TALLEST * profit / weight);
        let bar = |&own: &[f32; 2]| Bar {
            foot: Point::default(),
            width: (USUAL_WIDTH * all.len() as f32 * own[1] / weight).max(3.0),
            height: (HEIGHT * (rate(own) / top).min(1.0)).max(2.0),
            is_cut: rate(own) > top,
        };
        let mut bars: Vec<Bar> = all.iter().map(bar).collect();
        let mut order = Vec::from_iter(0..bars.len() as VertexId);
        // The bits of numbers that are not negative are in the numbers' order.
        order.order_by_key(|&item| (u64::from(!rate(all[item as usize]).abs().to_bits()) << 32) | u64::from(item));
        let row = (bars.iter().map(|bar| bar.slot()).sum::<f32>() * (HEIGHT + FOOT) * 1.8).sqrt().max(SHORTEST_ROW);
        let mut at = Point::default();
        for item in order {
            let bar = &mut bars[item as usize];
            if at.x > 0.0 && at.x + bar.slot() > row {
                // No later bar is higher than the first of its row.
                at = Point { x: 0.0, y: at.y + FOOT + bar.height.max(FOOT / 2.0) };
            }
            bar.foot = shifted(at, bar.slot() / 2.0, 0.0);
            at.x += bar.slot();
        }
        Self(bars)
    }

    /// The middle of each bar, which stands for its vertex.
    pub fn positions(&self) -> Vec<Point> {
        self.0.iter().map(|bar| shifted(bar.foot, 0.0, -bar.height / 2.0)).collect()
    }

    /// Two opposite corners of the whole.
    pub fn corners(&self) -> [Point; 2] {
        let grow =
            |most: Point, bar: &Bar| Point { x: most.x.max(bar.foot.x + bar.slot() / 2.0), y: most.y.max(bar.foot.y) };
        [Point { x: 0.0, y: -HEIGHT }, shifted(self.0.iter().fold(Point::default(), grow), 0.0, FOOT)]
    }

    /// The item whose bar or name is at a place.
    pub fn at(&self, point: Point) -> Option<VertexId> {
        let holds = |bar: &Bar| {
            (point.x - bar.foot.x).abs() <= bar.slot() / 2.0
                && (-FOOT / 2.0..bar.height + FOOT / 3.0).contains(&(bar.foot.y - point.y))
        };
        self.0.iter().position(holds).map(|item| item as VertexId)
    }

    pub(super) fn scene(&self, graph: &Graph, marks: &[Mark], camera: Camera, frame: Size) -> Scene {
        let looks = Look::of_each(marks, self.0.len());
        let place = |bar: &Bar, across: f32, up: f32| {
            camera.to_frame(shifted(bar.foot, across * bar.width / 2.0, -up * bar.height))
        };
        let is_in_sight = |bar: &Bar| frame.meets([place(bar, -1.0, 0.0), place(bar, 1.0, 1.0)], FOOT);
        let (mut scene, mut texts) = (Scene::new(), [Vec::new(), Vec::new()]);
        for look in Look::ALL {
            let (mut corners, mut ends) = (Vec::new(), Vec::new());
            for (bar, item) in
                self.0.iter().zip(0..).filter(|&(bar, item)| looks[item as usize] == look && is_in_sight(bar))
            {
                let peak = shifted(place(bar, 0.0, 1.0), 0.0, if bar.is_cut { -9.0 } else { 0.0 });
                let outline =
                    [place(bar, -1.0, 0.0), place(bar, -1.0, 1.0), peak, place(bar, 1.0, 1.0), place(bar, 1.0, 0.0)];
                ends.extend((0..5).map(|side| [outline[side], outline[(side + 1) % 5]]));
                if look == Look::Deleted {
                    ends.extend([[outline[0], outline[3]], [outline[1], outline[4]]]);
                }
                corners.push(outline.to_vec());
                let [profit, weight] = numbers(graph, item);
                let lines = [shortened(graph.vertex(item).label()), format!("{profit}/{weight}")];
                for ((text, drop), batch) in lines.into_iter().zip([12.0, 26.0]).zip(&mut texts) {
                    if width(&text, TEXT_SIZE) <= bar.slot() * camera.scale && drop < FOOT * camera.scale {
                        batch.push((shifted(place(bar, 0.0, 0.0), 0.0, drop), text));
                    }
                }
            }
            let (fill, edge) = match look.role() {
                Some(Role::Deleted) => (Colour::Pale(Role::Deleted), Colour::Strong(Role::Deleted)),
                Some(role) => (Colour::Strong(role), Colour::Strong(role)),
                None => (Colour::Faint, Colour::Outline),
            };
            scene.extend([
                Shapes::Polygons { corners, colour: fill },
                Shapes::Lines { ends, stroke: Stroke::solid(edge, 1.3) },
            ]);
        }
        let [names, mut figures] = texts;
        let [first, last] = self.corners().map(|corner| camera.to_frame(corner));
        if !self.0.is_empty() && width(CAPTION, TEXT_SIZE) * 0.8 < frame.width {
            figures
                .push((Point { x: first.x.midpoint(last.x), y: last.y - FOOT * camera.scale + 52.0 }, CAPTION.into()));
        }
        for (texts, colour, lettering) in
            [(names, Colour::Ink, Lettering::Inside), (figures, Colour::Outline, Lettering::Beside)]
        {
            scene.push(Shapes::Texts { texts, size: TEXT_SIZE, colour, lettering });
        }
        for mark in marks {
            let above = |right: f32| -> Vec<Point> {
                let bars = mark.vertices.iter().map(|&item| &self.0[item as usize]).filter(|bar| is_in_sight(bar));
                bars.map(|bar| shifted(place(bar, 0.0, 1.0), right, -14.0)).collect()
            };
            match mark.role {
                Role::Fortified => scene.extend(arcs::shields(above(0.0))),
                Role::Deleted => scene.extend(crosses(&above(0.0), 7.0)),
                Role::Required => scene.extend(accents::ticks(above(0.0))),
                Role::Second | Role::Focus => scene.extend(accents::frame(mark.role, above(17.0), 3.5)),
                _ => {}
            }
        }
        scene.retain(|shapes| shapes.count() > 0);
        scene
    }
}
