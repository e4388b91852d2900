//! Dropping in bounded steps.

use core::mem;

use super::Untyped;
use crate::memory::{Graveyard, View};
use crate::policy::Policy;

/// What is left to free of a sequence.
pub struct Remains<M: Policy> {
    graveyard: Graveyard<M>,
    /// The ends that a graveyard cannot take.
    ends: [View<M>; 2],
}

impl<M: Policy> Remains<M> {
    pub fn of<S>(Untyped { mut ends, middle, .. }: Untyped<S, M>) -> Self {
        let mut graveyard: Graveyard<M> = Graveyard::EMPTY;
        ends.iter_mut().for_each(|end| end.bury(&mut graveyard));
        middle.0.into_iter().for_each(|root| root.bury(&mut graveyard));
        Self { graveyard, ends }
    }

    pub fn is_empty(&self) -> bool {
        self.graveyard.is_empty() && self.ends.iter().all(View::is_empty)
    }

    /// Lets go of one node or one chunk.
    pub fn step(&mut self) {
        match self.ends.iter_mut().find(|end| !end.is_empty()) {
            Some(end) => drop(mem::replace(end, View::EMPTY)),
            None => self.graveyard.step(),
        }
    }
}
