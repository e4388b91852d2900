//! Methods that a user adds to generated types are never called.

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
