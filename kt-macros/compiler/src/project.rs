//! Where this project's specifications lie in a checkout.

use std::fs;
use std::path::Path;

use crate::ceiling::Ceilings;
use crate::pipeline::compile;
use crate::source::{Diagnostics, Source};

/// A structure that has a specification.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Structure {
    /// Redundant binary numbers.
    Number,
    /// The deque without concatenation.
    Deque,
    /// The buffers of the catenable deque.
    Buffer,
    /// The open bundles around either kind of spine.
    Layer,
    /// The catenable deque.
    Cadeque,
}

impl Structure {
    /// Those of the runtime, and then the one that each declaration expands.
    pub const ALL: [Self; 5] = [Self::Number, Self::Deque, Self::Buffer, Self::Layer, Self::Cadeque];

    /// Its files in the checkout at `root`. They are found where the macros are told of them, so that the tools and the
    /// library cannot read different ones.
    pub fn sources(self, root: &Path) -> Result<Vec<Source>, Diagnostics> {
        let (user, start, folder): (&str, &str, &str) = match self {
            Self::Number => ("kt-runtime/src/number.rs", "indexed! {", "kt-runtime"),
            Self::Deque => ("kt-runtime/src/buffers/deque.rs", "indexed! {", "kt-runtime"),
            Self::Buffer => ("kt-runtime/src/buffers/any_buffer.rs", "indexed! {", "kt-runtime"),
            Self::Layer => ("kt-runtime/src/spine/layer.rs", "indexed! {", "kt-runtime"),
            Self::Cadeque => ("kt-macros/src/lib.rs", "specification!(", "kt-macros/spec"),
        };
        let text: String = fs::read_to_string(root.join(user)).unwrap_or_default();
        let Some((_, list)) = text.split_once(start) else {
            return Err(Diagnostics(vec![format!("{} names no specification", root.join(user).display())]));
        };
        let names = list.split('"').skip(1).step_by(2).take_while(|name| name.ends_with(".rs"));
        names.map(|name| Source::read(root, &format!("{folder}/{name}"))).collect()
    }
}

impl Ceilings {
    /// Those of the checkout at `root`.
    pub fn of_checkout(root: &Path) -> Result<Self, Diagnostics> {
        let [deque, buffer, cadeque, layer] =
            [Structure::Deque, Structure::Buffer, Structure::Cadeque, Structure::Layer]
                .map(|structure| compile(&structure.sources(root)?));
        Ok(Self::new(&deque?.0, &buffer?.0, &cadeque?.0, &layer?.0))
    }
}
