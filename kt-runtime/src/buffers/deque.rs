//! The deque without concatenation: its compiled specification.

use crate::kit::basics::*;
use crate::kit::{Grow, Item as AnyItem, Shrink, pair, unpair};
use crate::parts::replace_with;

kt_macros::indexed! {
    include!("spec/colors.rs");
    include!("spec/deque/types.rs");
    include!("spec/deque/digits.rs");
    include!("spec/deque/ends.rs");
    include!("spec/deque/repair.rs");
    include!("spec/deque/split.rs");
}
