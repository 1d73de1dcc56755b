//! Random choices that come out the same with 32-bit and 64-bit words. Those of fastrand on `usize` do not.

use fastrand::Rng;

pub trait Chance {
    fn below(&mut self, count: usize) -> usize;

    /// One of some items, of which there must be at least one.
    fn pick<Item: Copy>(&mut self, items: &[Item]) -> Item {
        items[self.below(items.len())]
    }

    fn mix<Item>(&mut self, items: &mut [Item]) {
        (1..items.len()).for_each(|last| items.swap(last, self.below(last + 1)));
    }
}

impl Chance for Rng {
    #[inline]
    fn below(&mut self, count: usize) -> usize {
        self.u32(..count as u32) as usize
    }
}
