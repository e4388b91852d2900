//! Replays a trace twice, keeping every version: through the cursor, and by position.

use std::ops::Range;
use std::path::Path;
use std::time::Instant;

use crate::buffer::Buffer;
use crate::text::{Index, Text, decoded, encoded};
use crate::trace::{self, Trace};

/// A range of bytes, and what takes its place.
type Edit = (Range<usize>, Vec<u8>);

/// Returns what it did and every version of the text, or why it could not.
pub fn run(path: &Path) -> Result<(String, Vec<Text>), String> {
    let trace: Trace = trace::read(path)?;
    let (start, edits): (Vec<u8>, Vec<Edit>) = (encoded(&trace.start), in_bytes(&trace));
    let mut buffer = Buffer::default();
    buffer.type_in(&start);

    let clock = Instant::now();
    let versions = every_version(&mut buffer, &edits, |buffer, (range, inserted)| {
        buffer.move_to(range.start);
        buffer.delete(range.len());
        buffer.type_in(inserted);
    });
    let by_cursor = clock.elapsed();
    compare(&buffer.text(), &trace.end)?;
    drop(versions);

    let mut text = Text::from(start);
    let clock = Instant::now();
    let mut versions = every_version(&mut text, &edits, |text, (range, new)| text.replace_range(range.clone(), new));
    let by_position = clock.elapsed();
    compare(&text, &trace.end)?;

    let summary: String = format!(
        "{} patches, every version kept, give the recorded text of {} characters: \
         {by_cursor:.1?} by cursor, {by_position:.1?} by position",
        versions.len(),
        trace.end.len(),
    );
    versions.push(text);
    Ok((summary, versions))
}

/// A trace counts characters.
fn in_bytes(trace: &Trace) -> Vec<Edit> {
    let (mut text, mut index): (Text, Index) = (encoded(&trace.start).into(), Index::default());
    let edits = trace.patches.iter().map(|patch| {
        let edit: Edit = (index.bytes(&text, patch.position..patch.position + patch.deleted), encoded(&patch.inserted));
        text.replace_range(edit.0.clone(), &edit.1);
        edit
    });
    edits.collect()
}

/// Returns the version before each patch.
fn every_version<V: Clone>(current: &mut V, patches: &[Edit], apply: impl Fn(&mut V, &Edit)) -> Vec<V> {
    let mut versions = Vec::with_capacity(patches.len());
    for patch in patches {
        versions.push(current.clone());
        apply(current, patch);
    }
    versions
}

fn compare(text: &Text, recorded: &[char]) -> Result<(), String> {
    if *text == encoded(recorded) {
        return Ok(());
    }
    let agreeing =
        decoded(text, 0..text.len()).chars().zip(recorded).take_while(|(ours, theirs)| ours == *theirs).count();
    Err(format!("the result differs from endContent at character {agreeing}"))
}
