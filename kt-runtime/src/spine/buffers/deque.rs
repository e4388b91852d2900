//! The deque without concatenation: its compiled specification.

use crate::raw::replace_with;
use crate::spine::kit::basics::*;
use crate::spine::kit::{Grow, Item as AnyItem, Shrink, pair, unpair};

kt_macros::specified!(deque);
