//! The attribute's options: whatever the tokens, the macro does not panic, and it writes valid Rust.

#![no_main]

use kt_compiler::{Features, expand_declaration};
use proc_macro2::TokenStream;

/// Bytes past ASCII stand for these, so that short inputs get past the lexer.
const WORDS: [&str; 12] =
    ["sync", "chunk", "pool", "module", "crate", "self", "super", "=", ",", "::", "r#type", "16 * 1024"];

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let spell = |&byte: &u8| match byte {
        ..128 => char::from(byte).to_string(),
        _ => format!(" {} ", WORDS[usize::from(byte) % WORDS.len()]),
    };
    let Ok(options) = input.iter().map(spell).collect::<String>().parse::<TokenStream>() else { return };
    // A `Deque` has the same options as a `Cadeque`, and no specification to compile.
    let expansion = expand_declaration(
        options,
        quote::quote!(
            type Queue = Deque<u32>;
        ),
        Features { alloc: true, pool: true },
        &[],
    );
    if let Err(cause) = syn::parse2::<syn::File>(expansion.clone()) {
        panic!("{cause}: {expansion}");
    }
});
