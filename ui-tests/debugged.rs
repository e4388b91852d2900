//! A program for `.ci/run debugger`. It prints each value as gdb should, and then stops for gdb to print it.

use std::fmt::Debug;
use std::hint::black_box;

use critical_section as _;
use kt_cadeque::{Cadeque, Deque, Policy, Sequence, Spine, SyncCadeque, cadeque, kt_cadeque};

#[kt_cadeque(chunk = 1)]
type Unchunked = Cadeque<u32>;

#[kt_cadeque(chunk = 2)]
type Pairs = Deque<u32>;

#[kt_cadeque(capacity = 1500, pool = 32 * 1024)]
type Flat = Cadeque<u32>;

#[derive(Clone, Debug)]
struct Dropped(u32);

impl Drop for Dropped {
    fn drop(&mut self) {
        black_box(self.0);
    }
}

#[derive(Clone, Debug)]
#[repr(align(64))]
struct Aligned(#[allow(dead_code)] u32);

#[inline(never)]
fn stop<Q>(value: &Q) {
    black_box(value);
}

fn show<T: Debug, S: Spine<M>, M: Policy>(value: &Sequence<T, S, M>) {
    let elements: Vec<String> = value.iter().take(3000).map(|element| format!("{element:?}")).collect();
    let more: &str = if elements.len() < value.len() { "..." } else { "" };
    match value.len() {
        0 => println!("Sequence(size=0)"),
        len => println!("Sequence(size={len}) = {{{}{more}}}", elements.join(", ")),
    }
    stop(value);
}

/// Whole, and then with a snapshot alive, so that each end hides elements.
fn show_popped<T: Clone + Debug, S: Spine<M>, M: Policy>(value: Sequence<T, S, M>) {
    show(&value);
    let mut popped: Sequence<T, S, M> = value.clone();
    popped.pop_front();
    show(&popped);
    popped.pop_back();
    show(&popped);
    show(&popped.slice(popped.len() / 3..popped.len() / 2));
}

fn main() {
    for len in [0, 1, 5, 1500] {
        show_popped((0..len).collect::<Cadeque<u32>>());
        show_popped((0..len).map(Dropped).collect::<SyncCadeque<Dropped>>());
        show_popped((0..len).map(Aligned).collect::<Cadeque<Aligned>>());
        show_popped((0..len).collect::<Flat>());
        let mut reversed: Deque<u32> = (0..len).collect();
        reversed.reverse();
        show_popped(reversed);
    }
    // Shared pushes leave spare slots, which a short value's handle, a root's handle or an end hides.
    for len in [20, 100, 300] {
        show_popped((0..len).fold(Cadeque::new(), |old, number: u32| old.pushed_back(number)));
        show_popped((0..len).fold(Cadeque::new(), |old, number| old.pushed_front(Dropped(number))));
    }
    show(&cadeque![(); 3]);
    show(&cadeque![7u32; 1 << 40]);

    let mut reversed: Pairs = (0..20_000).collect();
    reversed.reverse();
    show_popped(reversed);

    // These histories make every sort of node, with holes at either side and between.
    let mut versions: Vec<Unchunked> = vec![(0..30).collect()];
    for step in 1..90u32 {
        let pick = |factor: u32| &versions[(step * step * factor / 7) as usize % versions.len()];
        let mut next: Unchunked = pick(3).concat(pick(5)).concat(&(100 * step..100 * step + step % 13).collect());
        (0..step % 11).for_each(|_| _ = if step % 2 == 0 { next.pop_front() } else { next.pop_back() });
        next.truncate(1500);
        show(&next);
        versions.push(next);
    }
}
