//! The macros that make a sequence coerce as `vec!` does, and a pool has the size that a macro gave it.

use std::fmt::Debug;
use std::rc::Rc;

use kt_cadeque::{Cadeque, Deque, SyncCadeque, SyncDeque, cadeque, deque, kt_cadeque, sync_cadeque, sync_deque};

fn one() -> u8 {
    1
}

#[test]
fn elements_are_coerced_to_the_expected_type() {
    macro_rules! check {
        ($($Type:ident $make:ident)*) => {$(
            let objects: $Type<Rc<dyn Debug>> = $make![Rc::new(1), Rc::new("a")];
            assert_eq!(format!("{objects:?}"), r#"[1, "a"]"#);
            let slices: $Type<&[u8]> = $make![b"a", b"bc"];
            assert_eq!(slices[1], b"bc");
            let functions: $Type<fn() -> u8> = $make![one];
            let repeated: $Type<fn() -> u8> = $make![one; 3];
            assert_eq!((functions[0](), repeated[2]()), (1, 1));
        )*};
    }
    check!(Cadeque cadeque Deque deque SyncCadeque sync_cadeque SyncDeque sync_deque);
}

#[test]
fn a_pool_whose_size_is_a_fragment_times_a_number_has_that_size() {
    macro_rules! declare {
        ($kibibytes:expr) => {
            #[kt_cadeque(pool = $kibibytes * 1024)]
            type Pooled = Deque<u8>;
        };
    }
    declare!(2 + 2);
    assert_eq!(Pooled::pool_usage().capacity, 4096);
}
