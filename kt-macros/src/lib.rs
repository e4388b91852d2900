//! The macros of [kt-cadeque](https://docs.rs/kt-cadeque). Depend on that crate, not on this one.

#![forbid(unsafe_code)]

use kt_compiler::{Features, Source};
use proc_macro::TokenStream;

macro_rules! specification {
    ($($name:literal)*) => {
        [$(Source::new(concat!("kt-macros/spec/", $name), include_str!(concat!("../spec/", $name)))),*]
    };
}

/// Declares a persistent sequence type.
#[proc_macro_attribute]
pub fn kt_cadeque(options: TokenStream, item: TokenStream) -> TokenStream {
    let cadeque = specification!("relations.rs" "types.rs" "packets.rs" "push.rs" "concat.rs" "hoist.rs" "pop.rs" "repair.rs" "split.rs");
    let features: Features = Features { alloc: cfg!(feature = "alloc"), pool: cfg!(feature = "pool") };
    kt_compiler::expand_declaration(options.into(), item.into(), features, &cadeque).into()
}

/// Compiles a specification of indexed types to plain enums and functions. Not a public interface.
///
/// The input is either the items, or lines of `include!("path/from/Cargo.toml");`. The language is described in
/// `docs/specification.md`.
#[doc(hidden)]
#[proc_macro]
pub fn indexed(input: TokenStream) -> TokenStream {
    kt_compiler::expand_indexed(input.into()).into()
}
