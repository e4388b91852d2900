// Not a module of this crate: each `Cadeque` declaration adds this to the specialised operations, to make a spine of them.

use self::rt::prelude::*;

unsafe impl rt::Spine<ThisPolicy> for Spine {
    const EMPTY: Self = Self(None);

    fn is_void(&self) -> bool {
        Option::is_none(&self.0)
    }

    fn push(&mut self, side: Side, bundle: Bundle<ThisPolicy>) -> Fallible<()> {
        push_chunk(side, bundle, &mut self.0)
    }

    fn pop(&mut self, side: Side) -> Fallible<Option<Bundle<ThisPolicy>>> {
        pop_chunk(side, &mut self.0)
    }

    fn split(&self, index: &mut usize, _: Option<Side>) -> Fallible<Option<(Self, Bundle<ThisPolicy>, Self)>> {
        Ok(split_at_chunk(&self.0, index)?.map(|(front, hit, back)| (Self(front), hit, Self(back))))
    }

    fn recut(&self, mut index: usize) -> Fallible<Option<Self>> {
        Ok(Some(Self(recut(&self.0, &mut index)?)))
    }
}

impl rt::OfCadeque for Spine {}

unsafe impl rt::Catenable<ThisPolicy> for Spine {
    fn concat_around(self, between: rt::Three<ThisPolicy>, back: Self) -> Fallible<Self> {
        join_around(self.0, between, back.0).map(Self)
    }
}
