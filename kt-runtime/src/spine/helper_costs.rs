//! The proof trusts what the compiler's list says that each helper allocates, and that a helper which is refused changes
//! nothing. This tries each of them, on parts of every length, shared and unshared.

extern crate std;

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::vec::Vec;
use core::sync::atomic::AtomicUsize;
use core::sync::atomic::Ordering::Relaxed;

use kt_compiler::model::helpers::{Cost, HELPERS};
use support::allocations::{Counting, counted, rationed};

use super::buffers::any_buffer::{self, Buffer as AnyBuffer};
use super::buffers::rows::*;
use super::buffers::{Buffer, Few, deque, load_of, seam};
use super::deque_spine::DequeTree;
use super::kit::basics::*;
use super::kit::{Grow, Item, Shrink, Stored, pair, unpair};
use super::members::*;
use crate::raw::{
    Child, Either, Forward, Gap, Heap, Local, Open, Owner, Row, RowOr, ShortTrail, Slot, Spine, Storage, Tagged,
    Visitor, WIDEST_BUNDLE, chunk_of_units, replace_with,
};

#[global_allocator]
static ALLOCATOR: Counting = Counting;

enum M {}

impl Storage for M {
    type Count = Local;
    type Source = Heap;
    type Orientation = Forward;
}

impl Policy for M {
    type Trail = ShortTrail;
}

/// Stands for a stored triple.
type B = Option<Bundle<M>>;

impl Leveled for B {
    type At<L: Level> = Self;
}

const HEIGHT: Height = Height(1);

/// Neighbours differ in length, which tells them apart.
fn chunk() -> Bundle<M> {
    static MADE: AtomicUsize = AtomicUsize::new(0);
    chunk_of_units(1 + MADE.fetch_add(1, Relaxed) % 61).unwrap()
}

/// The length of each chunk, in order.
#[derive(Debug, Default, PartialEq)]
struct Contents(Vec<usize>);

impl Contents {
    fn of(part: &impl Part<Storage = M>) -> Self {
        let mut contents = Self::default();
        part.visit(&mut contents);
        assert_eq!(contents.0.iter().sum::<usize>(), weigh(part));
        contents
    }
}

impl<'a> Visitor<'a, M> for Contents {
    const LOOKS_INSIDE: bool = true;

    fn owner(&mut self, chunk: &'a Owner<M>) {
        self.0.push(chunk.weight());
    }

    fn child<P: Part<Storage = M>>(&mut self, _: &'a Owner<M>, _: Child<'a>, parts: &'a [P]) {
        parts.iter().for_each(|part| part.visit(self));
    }

    fn segment<P: Part<Storage = M>>(&mut self, _: &'a Owner<M>, _: usize, part: &'a P) {
        part.visit(self);
    }
}

fn stored() -> Stored<B, M, Erased> {
    store_bundle(chunk())
}

fn row(len: usize) -> Row<B, M> {
    Row::of(&(0..len).map(|_| Slot::of_bundle(chunk())).collect::<Vec<_>>()).unwrap()
}

fn full() -> Full<B, M> {
    let Ok(Measured::Long((_, full))) = fill_up(Side::Front, row(1), row(12)) else { panic!("13 overfill a row") };
    full
}

fn rows(len: usize) -> Rows<B, M> {
    (0..len).fold(one_row(full()).unwrap(), |rows, _| push_row(Side::Back, full(), Some(rows)).unwrap())
}

fn buffer(len: usize) -> AnyBuffer<B, M> {
    let mut buffer = RowOr::new(Either::Row(Row::EMPTY));
    (0..len).for_each(|_| any_buffer::push(Side::Back, AnyLoad::Several(row(1)), &mut buffer).unwrap());
    buffer
}

fn sized(buffer: &AnyBuffer<B, M>) -> Buffer<B, M, Erased, Size<3>> {
    Tagged::new(share(buffer))
}

fn few() -> Few<B, M, Erased, Size<1>, Size<1>> {
    Few::empty().add(Side::Back, stored()).unwrap()
}

fn bundle(len: usize) -> Open<M> {
    Bundle::of(&[&(0..len).map(|_| chunk()).collect::<Vec<_>>()], 1).unwrap()
}

/// The most that each helper has allocated, beyond what it calls in the structure below.
#[derive(Default)]
struct Most(BTreeMap<&'static str, usize>);

impl Most {
    fn beyond<X, R>(&mut self, helper: &'static str, below: usize, given: X, call: impl FnOnce(X) -> R) -> R {
        let (result, counts) = counted(|| call(given));
        let most = self.0.entry(helper).or_default();
        *most = counts.allocations.saturating_sub(below).max(*most);
        result
    }

    fn of<X, R>(&mut self, helper: &'static str, given: X, call: impl FnOnce(X) -> R) -> R {
        self.beyond(helper, 0, given, call)
    }

    /// For one that writes. It is also refused each of its allocations.
    fn writing<X: Part<Storage = M>, G, R>(
        &mut self,
        (helper, below): (&'static str, usize),
        make: impl Fn() -> (X, G),
        call: impl Fn(&mut X, G) -> Fallible<R>,
    ) {
        for is_shared in [true, false] {
            for granted in 0.. {
                let (mut part, given) = make();
                let (contents, _other_owner) = (Contents::of(&part), is_shared.then(|| share(&part)));
                if self.beyond(helper, below, given, |given| rationed(granted, || call(&mut part, given))).is_ok() {
                    break;
                }
                assert_eq!(Contents::of(&part), contents, "{helper}");
            }
        }
    }
}

fn allocations<X, R>(given: X, call: impl FnOnce(X) -> R) -> usize {
    counted(|| call(given)).1.allocations
}

fn nodes_and_levels(most: &mut Most) {
    let node = most.of("Ptr::new", chunk(), Ptr::<_, M>::new).unwrap();
    most.of(".into_inner", node.clone(), Ptr::into_inner);
    most.of(".clone", &node, Ptr::clone);
    most.of("share", &node, share);
    let two = || (Ptr::<_, M>::new([chunk(), chunk()]).unwrap(), ());
    most.writing((".edit", 0), two, |node, ()| node.edit(|_| Ok(())));
    // This closure allocates once, so it is refused too.
    let nested = || (Ptr::<_, M>::new(bundle(2)).unwrap(), ());
    most.writing((".edit", 1), nested, |node, ()| node.edit(|open| Ptr::<_, M>::new(share(open)).map(drop)));
    let segment = || Segment::<_, M>::new(Gap::<M>::NEW).unwrap();
    most.of("Segment::new", (), |()| segment());
    let shared = segment();
    most.writing((".edit", 0), || (segment(), ()), |segment, ()| segment.edit(|_| Ok(())));
    most.of(".into_inner", share(&shared), Segment::into_inner);
    most.of("replace_with", &mut chunk(), |place| replace_with(place, |same| ((), same)));

    let ground: Stored<B, M, Erased> = most.of("store_bundle", chunk(), store_bundle);
    most.of("unstore_bundle", share(&ground), unstore_bundle);
    let triple = most.of("store", Some(chunk()), store::<B, M, Erased>).unwrap();
    most.of("unstore", share(&triple), unstore::<B, M, Erased>);
    let items: [Item<B, M, Erased>; 2] = [(); 2].map(|()| Tagged::new(Slot::of_bundle(chunk())));
    let both = most.of("pair", items, pair).unwrap();
    most.of("unpair", share(&both), unpair::<B, M, Erased>);
    let Threaded(hole, mut tail) = most.of("dig", Some(chunk()), dig::<M, Erased, B>);
    most.of(".fill_mut", &mut tail, |tail| _ = hole.fill_mut(tail));
    most.of(".fill", tail, |tail| hole.fill(tail));
}

fn buffers(most: &mut Most, side: Side, len: usize) {
    most.of("rt::Few::empty", (), |()| Few::<B, M, Erased, _, _>::empty());
    most.of(".finish", Few::<B, M, Erased, _, _>::empty(), Few::finish);
    most.of(".into_buffer", few(), Few::into_buffer);
    most.of(".into_load", few(), Few::into_load);
    most.of("load_of", stored(), load_of);
    let parts = ((len % 2 == 1).then(stored), stored(), [stored(), stored()]);
    most.of("seam", parts, |(outer, inner, two)| seam(side, outer, inner, two)).unwrap();

    let whole = buffer(len);
    most.of(".weaken", sized(&whole), Buffer::weaken::<Size<1>>);
    if let Measured::Short(few) = most.of(".at_least", sized(&whole), Buffer::at_least::<Size<9>>) {
        let few = most.of(".add", (few, stored()), |(few, one)| few.add(side, one)).unwrap();
        drop(few);
    }
    if let Measured::Short(few) = sized(&whole).at_least::<Size<9>>() {
        most.of(".add_two", (few, [stored(), stored()]), |(few, two)| few.add_two(side, two)).unwrap();
    }
    most.of(".case_mut", share(&whole), |mut buffer| _ = buffer.case_mut());
    let case = most.of(".into_case", share(&whole), RowOr::into_case);
    most.of("RowOr::new", case, RowOr::new);

    let push =
        |load| allocations((share(&whole), load), |(mut buffer, load)| any_buffer::push(side, load, &mut buffer));
    let (one, several) = (push(AnyLoad::One(Slot::of_bundle(chunk()))), push(AnyLoad::Several(row(1))));
    most.beyond(".push", one, (sized(&whole), stored()), |(buffer, one)| buffer.push(side, one)).unwrap();
    most.beyond(".absorb", several, (sized(&whole), few()), |(buffer, few)| buffer.absorb(side, few)).unwrap();
    most.writing(
        (".push_in_place", one),
        || (sized(&whole), load_of(stored())),
        |it, load| it.push_in_place(side, load),
    );
    let pop = allocations(share(&whole), |mut buffer| any_buffer::pop(side, &mut buffer));
    most.beyond(".pop", pop, sized(&whole), |buffer| buffer.pop(side)).unwrap();
    most.writing((".pop_spare", pop), || (sized(&whole), ()), |buffer, ()| buffer.pop_spare::<Size<3>>(side));
    let two = allocations(share(&whole), |buffer| any_buffer::pop_two(side, buffer));
    most.beyond(".pop_two", two, sized(&whole), |buffer| buffer.pop_two(side)).unwrap();
    let three = allocations(share(&whole), |buffer| any_buffer::detach(side.opposite(), 3, buffer));
    most.beyond(".pop_three", three, sized(&whole), |buffer| buffer.pop_three(side.opposite())).unwrap();
    let (three, both) = (three + push(AnyLoad::Several(row(3))), (sized(&whole), sized(&whole)));
    most.beyond(".take_three", three, both, |(buffer, donor)| buffer.take_three(side, donor)).unwrap();
}

fn rows_and_their_deque(most: &mut Most, side: Side, len: usize, other: usize) {
    let (held, source) = (row(len), row(other));
    most.of("no_values", (), |()| no_values::<B, M>());
    most.of("has_as_many", &held, |row| has_as_many(row, other));
    most.of("only_value", row(1), only_value);
    most.of("both_values", row(2), both_values);
    let load = || if other == 1 { AnyLoad::One(Slot::of_bundle(chunk())) } else { AnyLoad::Several(row(other)) };
    most.of("row_of", load(), row_of).unwrap();
    if most.of("has_room_for", &load(), |load| has_room_for(&held, load)) {
        most.writing(("add_load", 0), || (row(len), load()), |row, load| add_load(side, load, row));
    }
    if len >= 2 {
        most.writing(("take_value", 0), || (row(len), ()), |row, ()| take_value(side, row));
        most.writing(("take_two", 0), || (row(len), ()), |row, ()| take_two(side, row));
    }
    for until in 0..=12 {
        most.of("shift", (share(&source), share(&held)), |(source, row)| shift(side, source, row, until)).unwrap();
    }
    most.of("fill_up", (share(&source), share(&held)), |(source, row)| fill_up(side, source, row)).unwrap();

    most.of("one_row", full(), one_row).unwrap();
    let all = rows(len * other);
    let item = Tagged::new(row(12).into_slot().unwrap());
    let push = allocations((item, share(all.inner())), |(item, root)| deque::push(side, item, root));
    most.beyond("push_row", push, (full(), share(&all)), |(full, all)| push_row(side, full, Some(all))).unwrap();
    let pop = allocations(share(all.inner()), |root| deque::pop(side, root));
    most.beyond("pop_row", pop, share(&all), |all| pop_row(side, all)).unwrap();
}

fn bundles(most: &mut Most, side: Side, len: usize) {
    let (open, other, three) = (bundle(len), bundle(WIDEST_BUNDLE / 2), (Some(chunk()), None, Some(chunk())));
    most.of("alone", chunk(), alone);
    most.of("is_narrower", (), |()| is_narrower(&open, &other, HEIGHT));
    if most.of("fits", (), |()| fits(&open, &three, &other, HEIGHT)) {
        most.of("bundled", (), |()| bundled(&open, &three, &other, HEIGHT)).unwrap();
    }
    if open.as_ref().is_some_and(|open| most.of("has_room", open, |open| has_room(open, HEIGHT))) {
        most.writing(
            ("add_member", 0),
            || (bundle(len).unwrap(), chunk()),
            |it, one| add_member(side, one, it, HEIGHT),
        );
    }
    most.writing(("take_member", 0), || (bundle(len), ()), |open, ()| take_member(side, open, HEIGHT));

    let mut inner: DequeTree<M> = most.of("void", (), |()| void());
    (0..len).for_each(|_| inner.push(Side::Back, chunk()).unwrap());
    most.of("is_void", &inner, is_void);
    let push = allocations((share(&inner), chunk()), |(mut inner, one)| inner.push(side, one));
    most.writing(("push_inner", push), || (share(&inner), chunk()), |inner, one| push_inner(side, one, inner));
    let pop = allocations(share(&inner), |mut inner| inner.pop(side));
    most.writing(("pop_inner", pop), || (share(&inner), ()), |inner, ()| pop_inner(side, inner));
}

fn the_rest(most: &mut Most, side: Side) {
    let longer = most.of(".grow", ([chunk()], chunk()), |(array, one)| array.grow(side, one));
    most.of(".shrink", longer, |array| array.shrink(side));
    most.of(".facing", (chunk(), chunk()), |(near, far)| side.facing(near, far));
    most.of(".opposite", side, Side::opposite);
    most.of(".weight", &stored(), Tagged::weight);
    most.of("weigh", &buffer(40), weigh);
    most.of("outweighs", 9, |heavy| outweighs(heavy, 1, 1));
    most.of("passes", 9, |mut index| passes(&mut index, 2));
    most.of("reached", "a case", reached::<M>);
}

#[test]
#[cfg_attr(miri, ignore = "it counts allocations, which Miri does not change")]
#[cfg_attr(kt_bare_metal, ignore = "some helpers make bundles, which bare metal has none of")]
fn each_helper_allocates_at_most_what_is_listed_and_some_call_does_that() {
    let most = &mut Most::default();
    nodes_and_levels(most);
    for side in Side::BOTH {
        (3..200).for_each(|len| buffers(most, side, len));
        (0..13 * 13).for_each(|both| rows_and_their_deque(most, side, both / 13, both % 13));
        (0..=WIDEST_BUNDLE).for_each(|len| bundles(most, side, len));
        the_rest(most, side);
    }
    let listed = HELPERS.iter().filter_map(|&(helper, cost)| match cost {
        // `api/number.rs` has these two, and tries them.
        _ if ["Shared::new", "with_digit"].contains(&helper) => None,
        Cost::Nodes(nodes) => Some((helper, nodes)),
        Cost::Below(_) => Some((helper, 0)),
        Cost::Unbounded => None,
    });
    let (listed, found): (BTreeSet<_>, BTreeSet<_>) = (listed.collect(), most.0.clone().into_iter().collect());
    assert_eq!(listed.difference(&found).collect::<Vec<_>>(), found.difference(&listed).collect::<Vec<_>>());
}
