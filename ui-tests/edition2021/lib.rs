//! Declarations in an edition 2021 crate, which renames the dependency.

#![no_std]
#![forbid(warnings, unsafe_code, unused, missing_docs, missing_debug_implementations, unused_qualifications)]
#![forbid(clippy::pedantic)]

/// For the module that both editions share.
pub extern crate sequences as kt_cadeque;

pub mod fragments;
pub mod places;

/// Declared through the new name.
#[sequences::kt_cadeque(crate = sequences)]
pub type Renamed = Cadeque<u8>;

#[test]
fn every_declaration_can_be_used() {
    assert_eq!((places::lengths(), Renamed::new().len()), ([0; 12], 0));
}
