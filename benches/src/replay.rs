//! Replaying an editing trace by position.

use std::collections::VecDeque;

use ropey::Rope;

use crate::peers::Full;
use crate::trace::Trace;

/// How many versions an editor with undo keeps.
pub const UNDO: usize = 1000;

/// Applies each patch, with the last `kept` versions alive.
pub fn edited<Text: Clone, P>(
    mut text: Text,
    patches: &[P],
    kept: usize,
    mut apply: impl FnMut(&mut Text, &P),
) -> Text {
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
pub fn rope_patches(trace: &Trace) -> Vec<(usize, usize, String)> {
    trace.patches.iter().map(|patch| (patch.position, patch.deleted, patch.inserted.iter().collect())).collect()
}

#[inline]
pub fn edit_rope(text: &mut Rope, (position, deleted, inserted): &(usize, usize, String)) {
    if *deleted > 0 {
        text.remove(*position..position + deleted);
    }
    if !inserted.is_empty() {
        text.insert(*position, inserted);
    }
}

pub fn on_rope(trace: &Trace, kept: usize) -> impl Fn() -> Rope {
    let (start, patches): (String, Vec<(usize, usize, String)>) = (trace.start.iter().collect(), rope_patches(trace));
    move || edited(Rope::from_str(&start), &patches, kept, edit_rope)
}
