//! The attribute's options. Whatever the tokens, the macro does not panic. If syn can read them as options, it splits them
//! where syn does, and writes valid Rust.

#![no_main]

// The macro's own tokens exist only inside rustc. These have the same interface.
extern crate proc_macro2 as proc_macro;

#[path = "../../kt-macros/src/declaration/mod.rs"]
#[allow(clippy::cmp_owned, reason = "rustc's own names cannot be compared with a string")]
mod declaration;

use proc_macro2::TokenStream;
use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::{Expr, MetaNameValue, Token};

/// Bytes past ASCII stand for these, so that short inputs get past the lexer.
const WORDS: [&str; 16] = [
    "sync",
    "chunk =",
    "pool =",
    "module",
    "crate",
    "self",
    "super",
    "=",
    ",",
    "::",
    "r#type",
    "16 * 1024",
    "as",
    "::<",
    "<<",
    "A<B, C>",
];

/// Whether these are sizes, which only rustc can refuse.
fn are_sizes(options: TokenStream) -> bool {
    let is_size = |option: &MetaNameValue| {
        (option.path.is_ident("chunk") || option.path.is_ident("pool"))
            && matches!(option.value, Expr::Path(_) | Expr::Call(_) | Expr::Binary(_) | Expr::Cast(_))
    };
    let has_no_place_in_a_size = |mark: char| "\"'|#!?&*@".contains(mark);
    !options.to_string().replace("16 * 1024", "").contains(has_no_place_in_a_size)
        && Punctuated::<MetaNameValue, Token![,]>::parse_terminated.parse2(options).is_ok_and(|all| {
            all.iter().all(is_size)
                && (all.len() == 1 || all.len() == 2 && all[0].path.get_ident() != all[1].path.get_ident())
        })
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let spell = |&byte: &u8| match byte {
        ..128 => char::from(byte).to_string(),
        _ => format!(" {} ", WORDS[usize::from(byte) % WORDS.len()]),
    };
    let Ok(options) = input.iter().map(spell).collect::<String>().parse::<TokenStream>() else { return };
    // A `Deque` has the same options as a `Cadeque`, and a far shorter expansion.
    let item: TokenStream = declaration::tokens_of("type Queue = Deque<u32>;");
    let features = declaration::Features { alloc: true, pool: true, test_hooks: false };
    let expansion: TokenStream = declaration::expand(options.clone(), item, features);
    if are_sizes(options) {
        let is_valid: bool = syn::parse2::<syn::File>(expansion.clone()).is_ok();
        assert!(is_valid && !expansion.to_string().contains("compile_error"), "{expansion}");
    }
});
