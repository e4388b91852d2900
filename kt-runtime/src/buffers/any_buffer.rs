//! A buffer whose type states no size: its compiled specification.

use super::rows::*;
use crate::kit::basics::*;
use crate::memory::Role;
use crate::parts::{Either, Row, RowOr, Slot};

kt_macros::specified!(buffer);
