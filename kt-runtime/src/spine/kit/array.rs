//! Arrays that gain or lose an item at either side, with the new length in the type.

use crate::raw::Side;

pub trait Grow<X> {
    type Longer;
    fn grow(self, side: Side, item: X) -> Self::Longer;
}

pub trait Shrink<X> {
    type Shorter;
    fn shrink(self, side: Side) -> (X, Self::Shorter);
}

macro_rules! neighbouring_lengths {
    ($($len:literal: $($item:ident)*;)*) => {$(
        impl<X> Grow<X> for [X; $len] {
            type Longer = [X; $len + 1];

            fn grow(self, side: Side, item: X) -> Self::Longer {
                let [$($item),*] = self;
                match side {
                    Side::Front => [item, $($item),*],
                    Side::Back => [$($item,)* item],
                }
            }
        }

        impl<X> Shrink<X> for [X; $len + 1] {
            type Shorter = [X; $len];

            fn shrink(self, side: Side) -> (X, Self::Shorter) {
                match (side, self) {
                    (Side::Front, [item, $($item),*]) | (Side::Back, [$($item,)* item]) => (item, [$($item),*]),
                }
            }
        }
    )*};
}

neighbouring_lengths! {
    0: ;
    1: a;
    2: a b;
    3: a b c;
    4: a b c d;
    5: a b c d e;
    6: a b c d e f;
}
