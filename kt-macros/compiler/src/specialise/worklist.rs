//! Which instances are yet to be specialised.

use std::collections::{BTreeSet, VecDeque};

use proc_macro2::Span;

use crate::model::Instance;

/// The instances that are wanted, and those among them not yet specialised.
#[derive(Default)]
pub struct Worklist {
    pub seen: BTreeSet<Instance>,
    pub pending: VecDeque<Instance>,
    /// The calls met since the last function was finished.
    pub calls: Vec<(Instance, Span)>,
}

impl Worklist {
    pub fn want(&mut self, instance: &Instance) {
        if self.seen.insert(instance.clone()) {
            self.pending.push_back(instance.clone());
        }
    }
}
