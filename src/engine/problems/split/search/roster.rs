//! A set of small numbers that can be changed and drawn from in constant time.

use crate::graph::NO_VERTEX;

#[derive(Clone, Debug)]
pub struct Roster {
    items: Vec<u32>,
    places: Vec<u32>,
}

impl Roster {
    pub fn empty(size: usize) -> Self {
        Self { items: Vec::new(), places: vec![NO_VERTEX; size] }
    }

    pub fn full(size: usize) -> Self {
        Self { items: (0..size as u32).collect(), places: (0..size as u32).collect() }
    }

    #[inline]
    pub fn items(&self) -> &[u32] {
        &self.items
    }

    #[inline]
    pub fn has(&self, item: u32) -> bool {
        self.places[item as usize] != NO_VERTEX
    }

    /// It must not be there yet.
    #[inline]
    pub fn add(&mut self, item: u32) {
        self.places[item as usize] = self.items.len() as u32;
        self.items.push(item);
    }

    /// It must be there.
    #[inline]
    pub fn remove(&mut self, item: u32) {
        let place = std::mem::replace(&mut self.places[item as usize], NO_VERTEX);
        self.items.swap_remove(place as usize);
        if let Some(&moved) = self.items.get(place as usize) {
            self.places[moved as usize] = place;
        }
    }
}
