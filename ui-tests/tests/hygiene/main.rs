//! Declarations in awkward places build without a warning. `edition2021` compiles the same module.

#![forbid(warnings, unsafe_code, unused, missing_docs, missing_debug_implementations, unused_qualifications)]
#![forbid(clippy::pedantic)]

#[path = "../../edition2021/fragments.rs"]
pub mod fragments;
#[path = "../../edition2021/places.rs"]
pub mod places;

#[test]
fn every_declaration_can_be_used() {
    assert_eq!(places::lengths(), [0; 12]);
}
