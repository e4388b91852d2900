//! What a user can and cannot slip into generated code.

#![forbid(unsafe_code)]

use kt_cadeque::kt_cadeque;

#[kt_cadeque(chunk = 1, module = queue)]
type Queue = Cadeque<u32>;

macro_rules! hijack {
    ($($Type:ident)*) => {$(
        #[expect(dead_code, reason = "that is the point")]
        impl<L: queue::rt::prelude::Level> queue::$Type<L> {
            fn clone(&self) -> Self {
                panic!("hijacked")
            }

            fn visit<V>(&self, _: &mut V) {
                panic!("hijacked")
            }
        }
    )*};
}

hijack!(RootsRegular RootsSemi ChainOnlyGreen ChainLeftAny BodyOnlyOnly FootOnlyGreen TailOnlyGreen LinkLeftOnly);

#[test]
fn inherent_methods_do_not_replace_the_generated_ones() {
    let block: Queue = (0..20).collect();
    let mut q = (0..20).fold(block.clone(), |q, _| q.concat(&block).skip(3));
    let (before, len) = (q.clone(), q.len());
    q.iter_mut().for_each(|number| *number += 1);
    assert!(before.into_iter().map(|number| number + 1).eq(q.clone()) && q.len() == len);
}

mod forged {
    pub mod __private {
        pub use kt_cadeque::__private::{LongTrail as ShortTrail, *};
    }
}

/// So a forged library is outside the promise of soundness. This one is harmless: it makes iterators remember more.
#[test]
fn a_declaration_takes_the_word_of_the_library_that_it_names() {
    #[kt_cadeque(crate = crate::forged)]
    type Forged = Deque<u32>;
    assert!(size_of_val(&Forged::new().iter()) > size_of_val(&kt_cadeque::Deque::<u32>::new().iter()));
}

#[test]
#[should_panic = "a bundle is too high"]
fn layers_under_a_sequences_own_layers_are_refused() {
    use kt_cadeque::{Policy, Sequence, Spine, deque};
    fn fill<S: Spine<M>, M: Policy>(_: S) {
        let _: Sequence<[u8; 2048], S, M> = std::iter::repeat_n([0; 2048], 10_000).collect();
    }
    fill::<_, deque::ThisPolicy>(kt_cadeque::__private::layered::<deque::Spine, _>());
}
