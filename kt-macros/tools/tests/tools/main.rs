//! The compiler as a library: what its stages give, and what they say of a mistake.

mod ceilings;
mod errors;
mod expansion;
mod rocq;

use std::path::{Path, PathBuf};

use kt_spec::{Source, Structure};

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn sources(structure: Structure) -> Vec<Source> {
    kt_spec::sources(structure, &root()).unwrap()
}

/// The cadeque with the first `old` in `file` replaced, and the line of that.
fn changed(file: &str, old: &str, new: &str) -> (Vec<Source>, usize) {
    let mut all = sources(Structure::Cadeque);
    let source = all.iter_mut().find(|source| source.name.ends_with(file)).unwrap();
    let line = source.text[..source.text.find(old).unwrap() + 1].lines().count();
    source.text = source.text.replacen(old, new, 1);
    (all, line)
}
