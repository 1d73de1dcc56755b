//! Stable sorting that is compiled once. The standard sorts are compiled anew for every closure, which made a tenth of
//! the browser's download. These sort the places of the items instead, and then move the items there.

use std::cmp::{Ordering, Reverse};

const PLACE_BITS: u32 = 32;

pub trait Ordered<Item> {
    fn order_by(&mut self, compare: impl FnMut(&Item, &Item) -> Ordering);

    /// Takes each item's key once.
    fn order_by_key<Rank: Key>(&mut self, key: impl FnMut(&Item) -> Rank);
}

/// A value as a whole number that sorts alike.
pub trait Key {
    const BITS: u32;

    fn bits(self) -> u128;
}

macro_rules! keys {
    ($($kind:ty: $bits:expr, |$value:ident| $whole:expr;)*) => {$(
        impl Key for $kind {
            const BITS: u32 = $bits;

            fn bits(self) -> u128 {
                let $value = self;
                u128::from($whole)
            }
        }
    )*};
}

keys! {
    bool: 1, |value| value;
    u32: 32, |value| value;
    u64: 64, |value| value;
    usize: 64, |value| value as u64;
    i32: 32, |value| value as u32 ^ 1 << 31;
    i64: 64, |value| value as u64 ^ 1 << 63;
    f64: 64, |value| if value.is_sign_negative() { !value.to_bits() } else { value.to_bits() | 1 << 63 };
}

impl<Inner: Key> Key for Reverse<Inner> {
    const BITS: u32 = Inner::BITS;

    fn bits(self) -> u128 {
        (1 << Inner::BITS) - 1 - self.0.bits()
    }
}

impl<First: Key, Second: Key> Key for (First, Second) {
    const BITS: u32 = First::BITS + Second::BITS;

    fn bits(self) -> u128 {
        self.0.bits() << Second::BITS | self.1.bits()
    }
}

impl<First: Key, Second: Key, Third: Key> Key for (First, Second, Third) {
    const BITS: u32 = First::BITS + Second::BITS + Third::BITS;

    fn bits(self) -> u128 {
        ((self.0, self.1), self.2).bits()
    }
}

impl<Inner: Key> Key for Option<Inner> {
    const BITS: u32 = Inner::BITS + 1;

    fn bits(self) -> u128 {
        self.map_or(0, |inner| inner.bits() + 1)
    }
}

impl<Item> Ordered<Item> for [Item] {
    fn order_by(&mut self, mut compare: impl FnMut(&Item, &Item) -> Ordering) {
        if self.len() > 1 {
            let sources = by_comparing(self.len(), &mut |first, second| compare(&self[first], &self[second]));
            gather(self, sources);
        }
    }

    fn order_by_key<Rank: Key>(&mut self, mut key: impl FnMut(&Item) -> Rank) {
        const { assert!(Rank::BITS + PLACE_BITS <= u128::BITS, "this key is too long, so use order_by") };
        if self.len() > 1 {
            let sources = by_keys(self.iter().map(|item| key(item).bits()).collect());
            gather(self, sources);
        }
    }
}

#[inline(never)]
#[expect(clippy::disallowed_methods, reason = "this is the one copy")]
fn by_comparing(count: usize, compare: &mut dyn FnMut(usize, usize) -> Ordering) -> Vec<u32> {
    let mut sources = Vec::from_iter(0..count as u32);
    sources.sort_by(|&first, &second| compare(first as usize, second as usize));
    sources
}

#[inline(never)]
fn by_keys(mut keys: Vec<u128>) -> Vec<u32> {
    keys.iter_mut().zip(0_u32..).for_each(|(key, place)| *key = *key << PLACE_BITS | u128::from(place));
    keys.sort_unstable();
    keys.iter().map(|&key| key as u32).collect()
}

/// Brings to each place the item from its source, cycle by cycle.
#[inline(never)]
fn gather<Item>(items: &mut [Item], mut sources: Vec<u32>) {
    for start in 0..sources.len() {
        let mut place = start;
        loop {
            let source = std::mem::replace(&mut sources[place], place as u32) as usize;
            if source == start || source == place {
                break;
            }
            items.swap(place, source);
            place = source;
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #[test]
        #[expect(clippy::disallowed_methods, reason = "they are the reference")]
        fn both_agree_with_the_standard_sorts(items in prop::collection::vec((-3..3_i32, any::<f64>()), 0..80)) {
            let [mut ours, mut standard] = [items.clone(), items.clone()];
            ours.order_by_key(|item| Reverse(i64::from(item.0)));
            standard.sort_by_key(|item| Reverse(item.0));
            prop_assert_eq!(&ours, &standard);
            ours.order_by_key(|&item| item);
            standard.sort_by(|first, second| first.0.cmp(&second.0).then(first.1.total_cmp(&second.1)));
            prop_assert_eq!(&ours, &standard);
            ours.order_by(|first, second| first.0.abs().cmp(&second.0.abs()));
            standard.sort_by_key(|item| item.0.abs());
            prop_assert_eq!(ours, standard);
        }
    }
}
