//! Markdown tables, and the marked places in the docs where they go.

use std::fs;
use std::path::{Path, PathBuf};

pub const PERFORMANCE: &str = "docs/performance.md";

pub fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

/// The first column is a label, and the others are aligned as numbers.
pub fn table(header: &[&str], rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let mut text = format!("| {} |\n|---|{}\n", header.join(" | "), "--:|".repeat(header.len() - 1));
    rows.into_iter().for_each(|row| text += &format!("| {} |\n", row.join(" | ")));
    text
}

/// Replaces what lies between `<!-- name -->` and `<!-- end -->`.
pub fn fill(page: &str, name: &str, content: &str) {
    let (path, mark) = (in_repository(page), format!("<!-- {name} -->\n"));
    let text = fs::read_to_string(&path).unwrap_or_else(|cause| panic!("{page}: {cause}"));
    let (before, rest) = text.split_once(&mark).unwrap_or_else(|| panic!("{page} has no mark {mark}"));
    let (_, after) = rest.split_once("<!-- end -->").unwrap_or_else(|| panic!("{page} has no end to {mark}"));
    let filled = format!("{before}{mark}\n{content}\n<!-- end -->{after}");
    fs::write(&path, filled).unwrap_or_else(|cause| panic!("{page}: {cause}"));
}

/// Where the table of this name is written in full, for those who want more than the page shows.
pub fn in_full(name: &str) -> PathBuf {
    in_repository("benches/target/tables").join(name).with_extension("md")
}

pub fn write_in_full(name: &str, table: &str) {
    let path: PathBuf = in_full(name);
    let written = fs::create_dir_all(path.parent().expect("it is in a folder")).and_then(|()| fs::write(&path, table));
    written.unwrap_or_else(|cause| panic!("{}: {cause}", path.display()));
}

/// With commas between the thousands.
pub fn grouped(number: usize) -> String {
    if number < 1000 { number.to_string() } else { format!("{},{:03}", grouped(number / 1000), number % 1000) }
}

/// With fewer decimals as the number grows.
pub fn figure(number: f64) -> String {
    match number {
        0.0 => "0".to_owned(),
        ..0.1 => format!("{number:.3}"),
        ..10.0 => format!("{number:.2}"),
        ..100.0 => format!("{number:.1}"),
        _ => grouped(number.round() as usize),
    }
}
