//! Types the README with slips, saves and opens that history, undoes it all, and pastes it onto itself past a trillion bytes.

use std::io::{self, Write};
use std::path::PathBuf;
use std::time::Instant;

use crate::buffer::Buffer;
use crate::change::{describe, quote};
use crate::store;
use crate::text::{Index, Text, encoded};
use crate::tree::Tree;

const README: &str = include_str!("../../README.md");

/// One keystroke in this many is a slip.
const SLIP_EVERY: usize = 23;

/// 2^40, or what a smaller address space allows.
const HUGE: usize = if usize::BITS > 41 { (1u64 << 40) as usize } else { usize::MAX / 2 };

/// Returns every version of the typed text.
pub fn run(out: &mut impl Write) -> io::Result<Vec<Text>> {
    let wanted: Vec<char> = README.chars().collect();

    let clock = Instant::now();
    let (mut buffer, mut texts) = (Buffer::default(), Vec::new());
    for (typed, &letter) in wanted.iter().enumerate() {
        if typed % SLIP_EVERY == 0 {
            texts.push(buffer.text());
            buffer.type_in(b"#");
            texts.push(buffer.text());
            buffer.backspace();
        }
        texts.push(buffer.text());
        buffer.type_in(&encoded(&[letter]));
    }
    let (slips, versions) = (wanted.len().div_ceil(SLIP_EVERY), texts.len());
    writeln!(
        out,
        "Typed the README's {} characters with {slips} corrections, keeping {versions} versions: {:.1?}",
        wanted.len(),
        clock.elapsed()
    )?;
    assert_eq!(buffer.text(), README.as_bytes());
    texts.push(buffer.text());

    let (clock, folder) = (Instant::now(), tempfile::tempdir()?);
    let path: PathBuf = folder.path().join("journal");
    let saved: Result<(), String> = store::save(&path, &Tree::of_line(texts.clone()));
    let (opened, _) = saved.and_then(|()| store::open(&path)).map_err(io::Error::other)?;
    let opened: Vec<Text> = opened.versions.into_iter().map(|(_, text)| text).collect();
    writeln!(
        out,
        "Saved them in a journal of {} bytes, and opened that: {:.1?}",
        path.metadata()?.len(),
        clock.elapsed()
    )?;
    assert!(opened == texts);

    let (clock, mut lines) = (Instant::now(), Index::default());
    let changes: Vec<String> = opened.windows(2).rev().map(|pair| describe(&pair[1], &pair[0], &mut lines)).collect();
    writeln!(
        out,
        "Undid all {versions} steps, and found what each changed: {:.1?}. The first and the last:",
        clock.elapsed()
    )?;
    changes[..2].iter().chain(&changes[versions - 3..]).try_for_each(|change| writeln!(out, "    {change}"))?;

    let clock = Instant::now();
    let mut pastes = 0;
    while buffer.len() <= HUGE {
        buffer.paste(&buffer.text());
        pastes += 1;
    }
    writeln!(out, "Pasted the text onto itself {pastes} times, to {} bytes: {:.1?}", buffer.len(), clock.elapsed())?;

    let clock = Instant::now();
    let mut text = buffer.text();
    let (start, end) = (quote(&text, 0..32), quote(&text, text.len() - 32..text.len()));
    writeln!(out, "It starts {start} and ends {end}: {:.1?}", clock.elapsed())?;

    let clock = Instant::now();
    let (middle, unedited): (usize, Text) = (text.len() / 2, text.clone());
    text.replace_range(middle..middle + 2, b">>");
    text.insert(middle + 2, b' ');
    writeln!(
        out,
        "Edited at position {middle}, which now reads {}: {:.1?}",
        quote(&text, middle..middle + 13),
        clock.elapsed()
    )?;

    let clock = Instant::now();
    writeln!(out, "Undoing that {}: {:.1?}", describe(&text, &unedited, &mut lines), clock.elapsed())?;
    Ok(texts)
}
