//! Mistakes that code in this folder could make. Each must end in a panic or in wrong contents.

extern crate std;

use alloc::rc::Rc;
use alloc::vec::Vec;
use core::ops::Range;
use core::panic::AssertUnwindSafe;
use std::panic::catch_unwind;

use crate::raw::target::HAS_SHORTCUTS;
use crate::raw::{
    Chunk, Either, Form, Forward, Gap, Gathered, Handle, Heap, Local, Policy, RowOr, ShortTrail, Side, Slot, Storage,
    Transfer, Typed, View,
};
use crate::spine::DequeSpine;

enum Plain {}

impl Storage for Plain {
    type Count = Local;
    type Source = Heap;
    type Orientation = Forward;
}

impl Policy for Plain {
    type Trail = ShortTrail;
}

type Value = Typed<Rc<()>, DequeSpine<Plain>, Plain>;
type Drafted<'d> = Handle<'d, DequeSpine<Plain>, Plain>;

fn value_of(token: &Rc<()>, len: usize) -> Value {
    let mut value = Value::EMPTY;
    value.extend(Side::Back, core::iter::repeat_n(token.clone(), len)).unwrap();
    value
}

fn moved<'d>(transfer: &mut Transfer<'_, 'd, Plain>, view: &View<'d, Plain>, range: Range<usize>) -> Drafted<'d> {
    transfer.gather(&[Gathered { view, range, moves: true, position: 0 }]).unwrap().into()
}

/// Whether the transfer committed. Either way, each of the eight elements is dropped once.
fn commits(
    is_shared: bool,
    draft: for<'d> fn(&mut Transfer<'_, 'd, Plain>, &View<'d, Plain>) -> [Drafted<'d>; 2],
) -> bool {
    let token = Rc::new(());
    let mut value = value_of(&token, 8);
    let snapshot = is_shared.then(|| value.clone());
    let outcome = catch_unwind(AssertUnwindSafe(|| {
        value.edit(|value, brand| {
            let rest = Transfer::run(None, [value, &mut Handle::default()], |transfer, [value, _]| {
                Ok(value.with_view(|view| draft(transfer, view)))
            });
            brand.value(rest.unwrap())
        })
    }));
    assert_eq!(value.len() + outcome.as_ref().map_or(0, Value::len), 8);
    assert_eq!(Rc::strong_count(&token), 9);
    let has_committed = outcome.is_ok();
    drop((value, snapshot, outcome));
    assert_eq!(Rc::strong_count(&token), 1);
    has_committed
}

#[test]
fn a_transfer_moves_only_what_nothing_else_can_see() {
    assert!(commits(false, |transfer, view| [moved(transfer, view, 0..3), moved(transfer, view, 3..8)]));
    // Another version has the elements.
    assert!(!commits(true, |transfer, view| [moved(transfer, view, 0..3), moved(transfer, view, 3..8)]));
    // One is moved twice.
    assert!(!commits(false, |transfer, view| [moved(transfer, view, 0..4), moved(transfer, view, 3..8)]));
    // A result still sees a part of the donor.
    assert!(!commits(false, |transfer, view| {
        [moved(transfer, view, 0..3), Handle::short(view.part(3..8).unwrap()).ok().unwrap()]
    }));
}

#[test]
fn a_chunk_that_waits_for_its_elements_cannot_be_cloned_or_taken_apart() {
    assert!(!commits(false, |transfer, view| {
        let heir = moved(transfer, view, 0..8);
        [heir.with_view(|heir| heir.copy(0..8).unwrap().into()), Handle::EMPTY]
    }));
    assert!(commits(false, |transfer, view| {
        let mut heir = moved(transfer, view, 0..8);
        *transfer = Transfer::cloning();
        assert!(heir.chunk_mut().unwrap().sole().is_none());
        [heir, Handle::EMPTY]
    }));
}

#[test]
fn a_false_length_lends_no_element_twice() {
    let mut value = value_of(&Rc::new(()), 1000);
    value.edit(|value, _| value.long_mut().unwrap().len = 1100);
    let (_, mut lender) = value.lend(0..1100);
    let mut addresses: Vec<*const Rc<()>> = Vec::new();
    let lend_all = || {
        while let Some(chunk) = lender.next(Side::Front).unwrap() {
            addresses.extend(chunk.iter().map(core::ptr::from_ref));
        }
    };
    assert!(catch_unwind(AssertUnwindSafe(lend_all)).is_err());
    addresses.sort();
    addresses.dedup();
    assert_eq!(addresses.len(), 1000);
}

#[test]
fn the_weights_follow_a_chunk_whose_edit_panics() {
    value_of(&Rc::new(()), 1000).edit(|value, _| {
        let spine = &mut value.long_mut().unwrap().spine;
        let weight = spine.weight();
        let edit = |chunk: &mut Chunk<'_, Plain>, _| {
            chunk.sole().unwrap().discard(Side::Back, 5, Side::Front);
            panic!("after the change");
        };
        assert!(catch_unwind(AssertUnwindSafe(|| spine.edit_chunk(200, edit))).is_err());
        assert_eq!(spine.weight(), weight - 5);
    });
}

#[test]
fn only_elements_that_need_no_drop_are_hidden_and_never_all() {
    assert!(!value_of(&Rc::new(()), 8).hide(Side::Front, 1));
    let mut numbers: Typed<u8, DequeSpine<Plain>, Plain> = Typed::EMPTY;
    numbers.extend(Side::Back, 0..8).unwrap();
    assert!(numbers.hide(Side::Front, 4) && !numbers.hide(Side::Back, 4) && !numbers.hide(Side::Back, usize::MAX));
    assert!(numbers.hide(Side::Back, 3));
    assert_eq!(numbers.as_slice(), Some(&[4][..]));
}

#[test]
fn a_triple_is_not_taken_for_a_row() {
    let triple = Slot::<Gap<Plain>, Plain>::of_triple(Gap::NEW).unwrap().into_triple().unwrap();
    assert!(matches!(RowOr::<Gap<Plain>, _, _>::new(Either::Node(triple)).into_case(), Either::Node(_)));
}

#[test]
fn a_value_that_cannot_be_reversed_ignores_a_flip() {
    let mut value = value_of(&Rc::new(()), 1000);
    value.flip();
    assert!(value.edit(|value, _| value.long_mut().is_some()));
}

#[test]
fn no_view_or_chunk_shows_a_spare_slot() {
    let empty: Typed<u8, DequeSpine<Plain>, Plain> = Typed::EMPTY;
    let mut value = (0..40).fold(empty, |old, number| old.pushed(Side::Back, number).unwrap());
    value.edit(|value, _| {
        let mut end = value.to_long().ends[Side::Back].clone();
        assert!(!HAS_SHORTCUTS || end.take_whole().is_none());
        let Form::Long(long) = value.form() else { return };
        assert!(!HAS_SHORTCUTS || long.own_ends().is_none());
        assert_eq!(long.shortened_end(Side::Back).unwrap().len() + 1, end.len().max(long.end(Side::Back).len()));
    });
}

#[cfg(feature = "test-hooks")]
#[test]
fn no_bundle_is_higher_than_the_target_allows() {
    use crate::raw::target::HAS_BUNDLES;
    use crate::raw::{Bundle, chunk_of_units};

    let members = [1, 2].map(|len| chunk_of_units::<Plain>(len).unwrap());
    let is_made = |height| catch_unwind(AssertUnwindSafe(|| Bundle::of(&[&members], height))).is_ok();
    assert_eq!([0, 1, 2, 3].map(is_made), [false, HAS_BUNDLES, HAS_BUNDLES, false]);
}

/// While the root is shared, another thread can gain a share in the donor and then let go of the root.
#[cfg(all(loom, feature = "loom"))]
#[test]
fn a_transfer_sees_a_share_that_another_thread_gains_meanwhile() {
    enum Shared {}

    impl Storage for Shared {
        type Count = crate::raw::Atomic;
        type Source = Heap;
        type Orientation = Forward;
    }

    impl Policy for Shared {
        type Trail = ShortTrail;
        const CHUNK: crate::raw::ChunkLimit = crate::raw::ChunkLimit::new(2);
    }

    std::panic::set_hook(std::boxed::Box::new(|_| ()));
    loom::model(|| {
        let mut ours: Typed<u8, DequeSpine<Shared>, Shared> = Typed::EMPTY;
        ours.extend(Side::Back, 0..4).unwrap();
        let mut theirs = ours.clone();
        let other = loom::thread::spawn(move || {
            theirs.edit(|value, _| _ = value.make_long(Side::Front));
            theirs
        });
        let outcome = catch_unwind(AssertUnwindSafe(|| {
            ours.edit(|value, _| {
                _ = Transfer::run(None, [value, &mut Handle::default()], |transfer, [value, _]| {
                    let view = &value.to_long().ends[Side::Front];
                    Ok([
                        transfer.gather(&[Gathered { view, range: 0..2, moves: true, position: 0 }])?.into(),
                        Handle::EMPTY,
                    ])
                });
            })
        }));
        assert_eq!((other.join().unwrap().end(Side::Front), outcome.is_err()), (&[0, 1][..], true));
    });
}
