//! Mistakes that code in this folder could make. Each must end in a panic or in wrong contents.

extern crate std;

use alloc::rc::Rc;
use alloc::vec::Vec;
use core::ops::Range;
use core::panic::AssertUnwindSafe;
use std::panic::catch_unwind;

use crate::raw::{
    Chunk, Either, Forward, Gap, Gathered, Handle, Heap, Local, Policy, RowOr, ShortTrail, Side, Slot, Storage,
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
    // One is claimed twice.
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
