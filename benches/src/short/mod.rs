//! What an interpreter does with its lists, which are mostly short.

mod lists;
mod works;

use std::rc::Rc;

use ecow::EcoVec;
use kt_cadeque::Cadeque;

use crate::peers::ImblRc;
use crate::timer::Timer;
pub use lists::Value;
pub use works::{WORKS, Work, documents};

/// The peers that an interpreter's author would choose among.
pub const RIVALS: [&str; 3] = ["Rc<imbl>", "EcoVec", "Rc<Vec>"];

lists::value!(Ours, Cadeque<Ours>);
lists::value!(InImbl, Rc<ImblRc<InImbl>>);
lists::value!(InEcoVec, EcoVec<InEcoVec>);
lists::value!(InVec, Rc<Vec<InVec>>);
#[cfg(released)]
lists::value!(Released, released::Cadeque<Released>);

/// A timer for each peer.
pub fn timers(work: Work) -> Vec<(&'static str, Timer)> {
    vec![
        ("Cadeque", work.timer::<Ours>()),
        (RIVALS[0], work.timer::<InImbl>()),
        (RIVALS[1], work.timer::<InEcoVec>()),
        (RIVALS[2], work.timer::<InVec>()),
        #[cfg(released)]
        (crate::peers::RELEASED, work.timer::<Released>()),
    ]
}
