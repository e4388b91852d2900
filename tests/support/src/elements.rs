//! What the scenarios store: numbers, plain or in an element that counts its clones and drops.

use std::cell::{Cell, RefCell};
use std::fmt::Debug;

pub trait Element: Clone + Debug + Eq + 'static {
    const IS_COUNTED: bool = false;

    fn new(number: u32) -> Self;
    fn number(&self) -> u32;

    /// Tells a counted element from its clones.
    fn serial(&self) -> usize {
        0
    }
}

impl Element for u32 {
    fn new(number: u32) -> Self {
        number
    }

    fn number(&self) -> u32 {
        *self
    }
}

impl Element for u64 {
    fn new(number: u32) -> Self {
        number.into()
    }

    fn number(&self) -> u32 {
        u32::try_from(*self).expect("a number that was put in")
    }
}

/// So large that a default chunk holds two.
impl Element for [u32; 256] {
    fn new(number: u32) -> Self {
        [number; 256]
    }

    fn number(&self) -> u32 {
        self[255]
    }
}

impl Element for Box<u32> {
    fn new(number: u32) -> Self {
        Box::new(number)
    }

    fn number(&self) -> u32 {
        **self
    }
}

thread_local! {
    static IS_ALIVE: RefCell<Vec<bool>> = const { RefCell::new(Vec::new()) };
    static ALIVE: Cell<usize> = const { Cell::new(0) };
    static CLONES: Cell<usize> = const { Cell::new(0) };
}

/// How many counted elements this thread has made and not dropped.
pub fn alive() -> usize {
    ALIVE.get()
}

/// What `work` returns, and how many counted elements it clones.
pub fn cloning<R>(work: impl FnOnce() -> R) -> (R, usize) {
    let before: usize = CLONES.get();
    (work(), CLONES.get() - before)
}

/// Panics if it is read after its drop, or dropped twice. The padding decides how many fill a default chunk.
#[derive(Debug, Eq)]
pub struct Counted<const PADDING: usize = 0> {
    number: u32,
    serial: u32,
    _padding: [u8; PADDING],
}

impl<const PADDING: usize> Element for Counted<PADDING> {
    const IS_COUNTED: bool = true;

    fn new(number: u32) -> Self {
        ALIVE.set(ALIVE.get() + 1);
        let serial: usize = IS_ALIVE.with_borrow_mut(|all| (all.len(), all.push(true)).0);
        Self { number, serial: serial as u32, _padding: [0; PADDING] }
    }

    fn number(&self) -> u32 {
        assert!(IS_ALIVE.with_borrow(|all| all[self.serial()]), "a dropped element was read");
        self.number
    }

    fn serial(&self) -> usize {
        self.serial as usize
    }
}

impl<const PADDING: usize> Clone for Counted<PADDING> {
    fn clone(&self) -> Self {
        CLONES.set(CLONES.get() + 1);
        Self::new(self.number())
    }
}

impl<const PADDING: usize> PartialEq for Counted<PADDING> {
    fn eq(&self, other: &Self) -> bool {
        self.number() == other.number()
    }
}

impl<const PADDING: usize> Drop for Counted<PADDING> {
    fn drop(&mut self) {
        assert!(
            IS_ALIVE.with_borrow_mut(|all| std::mem::take(&mut all[self.serial()])),
            "an element was dropped twice"
        );
        ALIVE.set(ALIVE.get() - 1);
    }
}

/// Counts its clones, but needs no drop.
#[derive(Debug, PartialEq, Eq)]
pub struct Undropped(u32);

impl Element for Undropped {
    fn new(number: u32) -> Self {
        Self(number)
    }

    fn number(&self) -> u32 {
        self.0
    }
}

impl Clone for Undropped {
    fn clone(&self) -> Self {
        CLONES.set(CLONES.get() + 1);
        Self(self.0)
    }
}
