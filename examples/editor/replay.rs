//! Replays a trace twice, keeping every version: through the cursor, and by position.

use std::path::Path;
use std::time::Instant;

use crate::buffer::{Buffer, Text};
use crate::trace::{self, Patch};

/// Returns what it did and every version of the text, or why it could not.
pub fn run(path: &Path) -> Result<(String, Vec<Text>), String> {
    let trace = trace::read(path)?;
    let mut buffer = Buffer::default();
    buffer.type_in(&trace.start);

    let clock = Instant::now();
    let versions = every_version(&mut buffer, &trace.patches, |buffer, patch| {
        buffer.move_to(patch.position);
        buffer.delete(patch.deleted);
        buffer.type_in(&patch.inserted);
    });
    let by_cursor = clock.elapsed();
    compare(&buffer.text(), &trace.end)?;
    drop(versions);

    let mut text = Text::from(&trace.start);
    let clock = Instant::now();
    let mut versions = every_version(&mut text, &trace.patches, |text, patch| {
        text.replace_range(patch.position..patch.position + patch.deleted, &patch.inserted);
    });
    let by_position = clock.elapsed();
    compare(&text, &trace.end)?;

    let summary: String = format!(
        "{} patches, every version kept, give the recorded text of {} characters: \
         {by_cursor:.1?} by cursor, {by_position:.1?} by position",
        versions.len(),
        text.len(),
    );
    versions.push(text);
    Ok((summary, versions))
}

/// Returns the version before each patch.
fn every_version<V: Clone>(current: &mut V, patches: &[Patch], apply: impl Fn(&mut V, &Patch)) -> Vec<V> {
    let mut versions = Vec::with_capacity(patches.len());
    for patch in patches {
        versions.push(current.clone());
        apply(current, patch);
    }
    versions
}

fn compare(text: &Text, recorded: &[char]) -> Result<(), String> {
    if *text == recorded {
        return Ok(());
    }
    let agreeing = text.iter().zip(recorded).take_while(|(ours, theirs)| ours == theirs).count();
    Err(format!("the result differs from endContent at character {agreeing}"))
}
