//! The deque without concatenation: its compiled specification.

use crate::kit::basics::*;
use crate::kit::{Grow, Item as AnyItem, Shrink, pair, unpair};
use crate::parts::replace_with;

kt_macros::specified!(deque);
