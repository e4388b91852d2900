//! What the tests, benchmarks and fuzz targets share.

#![allow(unstable_name_collisions, clippy::incompatible_msrv, reason = "see `newer_std`")]

pub mod allocations;
mod census;
pub mod checker;
pub mod choices;
pub mod costly;
pub mod deep;
pub mod elements;
pub mod filling;
pub mod newer_std;
pub mod refusals;
pub mod scenario;
pub mod sizes;

use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;
use std::fs;
use std::panic::{self, AssertUnwindSafe};
use std::path::Path;
use std::ptr;
use std::sync::Once;

use kt_cadeque::__private::compile_here;
pub use kt_cadeque::{Catenable, Policy, Spine};
use kt_cadeque::{Sequence, kt_cadeque};

/// The structure of the papers: one element in each Ground.
#[kt_cadeque(chunk = 1, module = unchunked, __observer = record_case)]
pub type Unchunked<T> = Cadeque<T>;

/// Its bundles are narrow too, so that short values reach the spine.
#[kt_cadeque(chunk = 8, module = small_chunks, __bundle = 4, __observer = record_case)]
pub type SmallChunks<T> = Cadeque<T>;

#[kt_cadeque(chunk = 1, module = unchunked_deque, __observer = record_case)]
pub type UnchunkedDeque<T> = Deque<T>;

#[kt_cadeque(chunk = 3, __bundle = 3)]
pub type SmallChunksDeque<T> = Deque<T>;

/// Large enough for any scenario. Tests share it, so none may count what it holds.
#[kt_cadeque(pool = 32 << 20)]
pub type Pooled<T> = Cadeque<T>;

#[kt_cadeque(sync, pool = 32 << 20)]
pub type SyncPooled<T> = Cadeque<T>;

/// Never called. Every test uses these two spines, so they are compiled once, and optimised.
#[inline(never)]
pub fn compile_spines() -> [[*const (); 15]; 2] {
    [compile_here::<unchunked::Spine, _>(), compile_here::<small_chunks::Spine, _>()]
}

/// Made by this crate's own copy of the element type's functions.
#[inline(never)]
pub fn numbers_from_another_crate(len: u64) -> kt_cadeque::Cadeque<u64> {
    (0..len).collect()
}

/// Whether `new` is `old` with one more element, in the slot next to those that the two share.
pub fn has_claimed<T, S: Spine<M>, M: Policy>(old: &Sequence<T, S, M>, new: &Sequence<T, S, M>) -> bool {
    let is_beside = |old: Option<&T>, new: Option<&T>| {
        old.zip(new)
            .is_some_and(|(old, new)| ptr::from_ref(old).addr().abs_diff(ptr::from_ref(new).addr()) == size_of::<T>())
    };
    new.len() == old.len() + 1 && (is_beside(old.back(), new.back()) || is_beside(old.front(), new.front()))
}

thread_local! {
    static CASES: RefCell<Option<BTreeSet<&'static str>>> = const { RefCell::new(None) };
    static IS_CATCHING: Cell<bool> = const { Cell::new(false) };
}

fn record_case(case: &'static str) {
    CASES.with_borrow_mut(|cases| cases.as_mut().map(|cases| cases.insert(case)));
}

/// The repair cases that `work` takes in the unchunked types and in `SmallChunks`.
pub fn cases_reached(work: impl FnOnce()) -> BTreeSet<&'static str> {
    CASES.set(Some(BTreeSet::new()));
    work();
    CASES.take().unwrap_or_default()
}

/// The cases that the specifications in `folder` of the checkout mark with `reached`.
pub fn marked_cases(folder: &str) -> BTreeSet<String> {
    let files = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(folder)).expect("a folder");
    let text: String = files.flatten().map(|file| fs::read_to_string(file.path()).expect("a specification")).collect();
    text.split("reached::<").skip(1).filter_map(|rest| rest.split('"').nth(1)).map(str::to_owned).collect()
}

/// What `work` returns, or the message that it panics with. The panic is not printed: thousands are on purpose.
pub fn outcome<R>(work: impl FnOnce() -> R) -> Result<R, String> {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let print = panic::take_hook();
        panic::set_hook(Box::new(move |cause| {
            if !IS_CATCHING.get() {
                print(cause);
            }
        }));
    });
    let was_catching = IS_CATCHING.replace(true);
    let result = panic::catch_unwind(AssertUnwindSafe(work));
    IS_CATCHING.set(was_catching);
    result.map_err(|payload| match payload.downcast::<String>() {
        Ok(message) => *message,
        Err(payload) => payload.downcast_ref::<&str>().copied().unwrap_or_default().to_owned(),
    })
}
