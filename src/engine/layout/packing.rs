//! Puts the pictures of the components side by side in a landscape box.

use super::Point;
use super::point::bounding_box;
use crate::order::Ordered;

/// Width over height.
const ASPECT: f32 = 1.5;
/// The space between components, and between the vertices that have no edges.
const GAP: f32 = 1.0;

/// Moves each piece to its place. The widest come first, and single vertices last, in a block of their own.
pub fn pack(pieces: &mut [Vec<Point>]) {
    let (mut singles, mut boxes) = (Vec::new(), Vec::new());
    for piece in pieces {
        let (corner, size) = bounding_box(piece);
        piece.iter_mut().for_each(|point| *point -= corner);
        match piece.as_mut_slice() {
            [single] => singles.push(single),
            piece => boxes.push((size + Point { x: GAP, y: GAP }, piece)),
        }
    }
    boxes.order_by(|first, second| second.0.x.total_cmp(&first.0.x));
    let area = boxes.iter().map(|(size, _)| size.x * size.y).sum::<f32>() + singles.len() as f32 * GAP * GAP;
    let height = boxes.iter().map(|(size, _)| size.y.max(size.x / ASPECT)).fold((area / ASPECT).sqrt(), f32::max);

    let mut shelves = Shelves { height, ..Shelves::default() };
    for (size, piece) in boxes {
        let corner = shelves.place(size);
        piece.iter_mut().for_each(|point| *point += corner);
    }
    if !singles.is_empty() {
        let columns = singles.len().div_ceil(((height / GAP) as usize).max(1)).max((singles.len() / 2).isqrt());
        let corner = shelves.place(Point { x: columns as f32, y: singles.len().div_ceil(columns) as f32 } * GAP);
        for (place, single) in singles.into_iter().enumerate() {
            *single = corner + Point { x: (place % columns) as f32, y: (place / columns) as f32 } * GAP;
        }
    }
}

/// Bookcases of one height, from left to right. Each is as wide as its first box, and fills shelf by shelf.
#[derive(Default)]
struct Shelves {
    height: f32,
    left: f32,
    right: f32,
    /// Where the next box would go on the current shelf.
    next: Point,
    shelf_bottom: f32,
}

impl Shelves {
    /// The top left corner for a box of this size.
    fn place(&mut self, size: Point) -> Point {
        let fits = |corner: &Point| corner.x + size.x <= self.right && corner.y + size.y <= self.height;
        let corner = [self.next, Point { x: self.left, y: self.shelf_bottom }].into_iter().find(fits);
        let corner = corner.unwrap_or_else(|| {
            (self.left, self.right, self.shelf_bottom) = (self.right, self.right + size.x, 0.0);
            Point { x: self.left, y: 0.0 }
        });
        self.next = Point { x: corner.x + size.x, y: corner.y };
        self.shelf_bottom = self.shelf_bottom.max(corner.y + size.y);
        corner
    }
}
