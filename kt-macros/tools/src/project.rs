//! The specifications of a checkout.

use std::path::Path;

use kt_compiler::Structure;

use crate::ceiling::Ceilings;
use crate::source::{Diagnostics, Source, compile};

/// The files of `structure` in the checkout at `root`.
pub fn sources(structure: Structure, root: &Path) -> Result<Vec<Source>, Diagnostics> {
    structure.files().iter().map(|file| Source::read(root, &format!("{}/{file}", structure.package()))).collect()
}

impl Ceilings {
    /// Those of the checkout at `root`.
    pub fn of_checkout(root: &Path) -> Result<Self, Diagnostics> {
        let [deque, buffer, cadeque, layer] =
            [Structure::Deque, Structure::Buffer, Structure::Cadeque, Structure::Layer]
                .map(|structure| compile(&sources(structure, root)?));
        Ok(Self::new(&deque?.0, &buffer?.0, &cadeque?.0, &layer?.0))
    }
}
