//! Replaying an editing trace by position.

use std::collections::VecDeque;

use ropey::Rope;

use crate::peers::Full;
use crate::trace::Trace;

/// How many versions an editor with undo keeps.
pub const UNDO: usize = 1000;

/// Applies each patch, with the last `kept` versions alive.
fn edited<Text: Clone, P>(mut text: Text, patches: &[P], kept: usize, apply: impl Fn(&mut Text, &P)) -> Text {
    let mut versions: VecDeque<Text> = VecDeque::new();
    for patch in patches {
        if kept > 0 {
            if versions.len() == kept {
                versions.pop_front();
            }
            versions.push_back(text.clone());
        }
        apply(&mut text, patch);
    }
    text
}

pub fn replayed<Q: Full<char>>(trace: &Trace, kept: usize) -> Q {
    let mut text: Q = Q::empty();
    trace.start.iter().for_each(|&letter| text.push_back(letter));
    edited(text, &trace.patches, kept, |text, patch| text.replace(patch.position, patch.deleted, &patch.inserted))
}

/// The patches are turned into UTF-8 first, so that the replay need not.
pub fn on_rope(trace: &Trace, kept: usize) -> impl Fn() -> Rope {
    let start: String = trace.start.iter().collect();
    let patches: Vec<(usize, usize, String)> =
        trace.patches.iter().map(|patch| (patch.position, patch.deleted, patch.inserted.iter().collect())).collect();
    move || {
        edited(Rope::from_str(&start), &patches, kept, |text, (position, deleted, inserted)| {
            if *deleted > 0 {
                text.remove(*position..position + deleted);
            }
            if !inserted.is_empty() {
                text.insert(*position, inserted);
            }
        })
    }
}
