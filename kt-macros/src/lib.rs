//! The macros of [kt-cadeque](https://docs.rs/kt-cadeque). Depend on that crate, not on this one.
//!
//! Every user builds this crate, so it has no dependencies, and the specifications were compiled for it in advance:
//! `kt-macros/kt-spec generate` writes them to `generated/`.

#![forbid(unsafe_code)]

mod declaration;

use proc_macro::TokenStream;

use crate::declaration::Features;

/// Declares a persistent sequence type.
#[proc_macro_attribute]
pub fn kt_cadeque(options: TokenStream, item: TokenStream) -> TokenStream {
    let features: Features = Features {
        alloc: cfg!(feature = "alloc"),
        pool: cfg!(feature = "pool"),
        test_hooks: cfg!(feature = "test-hooks"),
    };
    declaration::expand(options, item, features)
}

/// Expands to the types and operations of one of the runtime's specifications. Not a public interface.
#[doc(hidden)]
#[proc_macro]
pub fn specified(name: TokenStream) -> TokenStream {
    declaration::tokens_of(match name.to_string().as_str() {
        "number" => include_str!("../generated/number.rs"),
        "deque" => include_str!("../generated/deque.rs"),
        "buffer" => include_str!("../generated/buffer.rs"),
        "layer" => include_str!("../generated/layer.rs"),
        _ => r#"compile_error!("expected `number`, `deque`, `buffer` or `layer`");"#,
    })
}
