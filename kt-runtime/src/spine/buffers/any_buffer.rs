//! A buffer whose type states no size: its compiled specification.

use super::rows::*;
use crate::raw::{Either, Role, Row, RowOr, Slot};
use crate::spine::kit::basics::*;

kt_macros::specified!(buffer);
