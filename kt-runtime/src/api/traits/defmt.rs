//! Logging from firmware.

use defmt::{Format, Formatter, write};

use crate::api::sequence::Sequence;
use crate::raw::{Policy, Spine};

/// As a slice is logged: `[1, 2, 3]`.
impl<T: Format, S: Spine<M>, M: Policy> Format for Sequence<T, S, M> {
    fn format(&self, f: Formatter<'_>) {
        let mut elements = self.iter();
        let Some(first) = elements.next() else { return write!(f, "[]") };
        write!(f, "[{}", first);
        elements.for_each(|element| write!(f, ", {}", element));
        write!(f, "]");
    }
}
