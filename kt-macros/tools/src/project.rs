//! The specifications of a checkout.

use std::path::Path;

use kt_compiler::Structure;

use crate::ceiling::{Bounds, Ceilings, Measure};
use crate::source::{Diagnostics, Source, compile};

/// The files of `structure` in the checkout at `root`.
pub fn sources(structure: Structure, root: &Path) -> Result<Vec<Source>, Diagnostics> {
    structure.files().iter().map(|file| Source::read(root, &format!("{}/{file}", structure.package()))).collect()
}

impl Bounds {
    /// Those of `structure` in the checkout at `root`.
    pub fn of_checkout(structure: Structure, root: &Path) -> Result<Self, Diagnostics> {
        let below: Self = match structure {
            Structure::Number | Structure::Deque | Structure::Flat => Self::default(),
            Structure::Buffer => Self::of_checkout(Structure::Deque, root)?,
            Structure::Cadeque => Self::of_checkout(Structure::Buffer, root)?,
            Structure::Layer => Self::of_any_spine(),
        };
        Ok(Self::new(&compile(&sources(structure, root)?)?.0, &below))
    }
}

impl Ceilings {
    /// Those of the checkout at `root`: the allocations, and the calls.
    pub fn of_checkout(root: &Path) -> Result<[Self; 2], Diagnostics> {
        let [deque, cadeque, flat, layer] = [Structure::Deque, Structure::Cadeque, Structure::Flat, Structure::Layer]
            .map(|structure| Bounds::of_checkout(structure, root));
        let all: [Bounds; 4] = [deque?, cadeque?, flat?, layer?];
        Ok([Measure::Allocations, Measure::Calls].map(|measure| Self::new(all.each_ref(), measure)))
    }
}
