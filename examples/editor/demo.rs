//! Types the README with slips, undoes them all, and pastes it onto itself past a trillion characters.

use std::io::{self, Write};
use std::mem;
use std::time::Instant;

use crate::buffer::{Buffer, Text};
use crate::change::{Change, quote};

const README: &str = include_str!("../../README.md");

/// One keystroke in this many is a slip.
const SLIP_EVERY: usize = 23;

/// 2^40, or what a smaller address space allows.
const HUGE: usize = if usize::BITS > 41 { (1u64 << 40) as usize } else { usize::MAX / 2 };

pub fn run(out: &mut impl Write) -> io::Result<()> {
    let wanted: Vec<char> = README.chars().collect();

    let clock = Instant::now();
    let (mut buffer, mut history) = (Buffer::default(), Vec::new());
    for (typed, &letter) in wanted.iter().enumerate() {
        if typed % SLIP_EVERY == 0 {
            history.push((typed, buffer.clone()));
            buffer.type_in(&['#']);
            history.push((typed, buffer.clone()));
            buffer.backspace();
        }
        history.push((typed, buffer.clone()));
        buffer.type_in(&[letter]);
    }
    let (slips, versions) = (wanted.len().div_ceil(SLIP_EVERY), history.len());
    writeln!(
        out,
        "Typed the README's {} characters with {slips} corrections, keeping {versions} versions: {:.1?}",
        buffer.len(),
        clock.elapsed()
    )?;
    assert_eq!(buffer.text(), wanted);

    let clock = Instant::now();
    let (mut shown, mut changes): (Text, Vec<Change>) = (buffer.text(), Vec::new());
    while let Some((typed, version)) = history.pop() {
        let text: Text = version.text();
        assert_eq!(text.take(typed), wanted[..typed]);
        changes.push(Change::between(&mem::replace(&mut shown, text.clone()), &text));
    }
    writeln!(out, "Undid all {versions} steps, and found what each changed: {:.1?}. The last five:", clock.elapsed())?;
    changes.iter().skip(versions.saturating_sub(5)).try_for_each(|change| writeln!(out, "    {change}"))?;

    let clock = Instant::now();
    let mut pastes = 0;
    while buffer.len() <= HUGE {
        buffer.paste(&buffer.text());
        pastes += 1;
    }
    writeln!(
        out,
        "Pasted the text onto itself {pastes} times, to {} characters: {:.1?}",
        buffer.len(),
        clock.elapsed()
    )?;

    let clock = Instant::now();
    let mut text = buffer.text();
    let (start, end) = (quote(&text.take(32)), quote(&text.skip(text.len() - 32)));
    writeln!(out, "It starts {start} and ends {end}: {:.1?}", clock.elapsed())?;

    let clock = Instant::now();
    let (middle, unedited): (usize, Text) = (text.len() / 2, text.clone());
    text.replace_range(middle..middle + 2, &['>', '>']);
    text.insert(middle + 2, ' ');
    writeln!(
        out,
        "Edited at position {middle}, which now reads {}: {:.1?}",
        quote(&text.slice(middle..middle + 13)),
        clock.elapsed()
    )?;

    let clock = Instant::now();
    writeln!(out, "Undoing that {}: {:.1?}", Change::between(&text, &unedited), clock.elapsed())
}
