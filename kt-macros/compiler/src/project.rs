//! Where this project's specifications lie in a checkout.

use std::path::{Path, PathBuf};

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

    /// Such as `cadeque`.
    pub fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }

    /// Its files in the checkout at `root`.
    pub fn sources(self, root: &Path) -> Result<Vec<Source>, Diagnostics> {
        let names: &[&str] = match self {
            Self::Number => &["colors", "number"],
            Self::Deque => &["colors", "deque/types", "deque/digits", "deque/ends", "deque/repair", "deque/split"],
            Self::Buffer => &["buffer/ends", "buffer/split"],
            Self::Layer => &["layer/ends", "layer/seam", "layer/split"],
            Self::Cadeque => &["relations", "types", "packets", "push", "concat", "hoist", "pop", "repair", "split"],
        };
        let package: &str = if self == Self::Cadeque { "kt-macros" } else { "kt-runtime" };
        names.iter().map(|name| Source::read(root, &format!("{package}/spec/{name}.rs"))).collect()
    }

    /// Where its Rust is kept, for the macros to expand to.
    pub fn generated(self, root: &Path) -> PathBuf {
        root.join(format!("kt-macros/generated/{}.rs", self.name()))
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
