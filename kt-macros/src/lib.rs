//! The macros of [kt-cadeque](https://docs.rs/kt-cadeque). Depend on that crate, not on this one.

#![forbid(unsafe_code)]

mod compiler;
mod declaration;
mod source;

use proc_macro::TokenStream;

/// Declares a persistent sequence type.
#[proc_macro_attribute]
pub fn kt_cadeque(options: TokenStream, item: TokenStream) -> TokenStream {
    declaration::expand(options.into(), item.into()).into()
}

/// Compiles a specification of indexed types to plain enums and functions. Not a public interface.
///
/// The input is Rust syntax, inline or from `include!("path/from/Cargo.toml");`.
///
/// | Item | Meaning |
/// |---|---|
/// | `#[index] enum Color { Green, Red }` | a sort of indices; `usize` is one too |
/// | `const rule: Relation<Color, usize> = [(Green, 8), ..];` | a relation; a cell may list alternatives with a bar |
/// | `enum Node<L: Level, const C: Color> { .. }` | a type, emitted for each combination of indices in use |
/// | `#[when(rule(C, N), ..)] Variant(..)` | one variant for each solution; new variables become its indices |
/// | `#[when(..)] type Alias<const C: Color> = ..;` | an alias, perhaps defined by cases |
/// | `fn step<const C: Color>(..)` | a constant-time function, emitted for each combination in use |
/// | `pub` | where the search for combinations starts |
/// | `#[unbounded]` | the function may loop and recurse |
/// | `#[ambient] impl<T> Part for Every { .. }` | gives every item `T`, and every type `Clone` and `Part` |
/// | `#[transient]`, `#[leveled]` | the type gets neither trait; the type gets `Leveled` |
///
/// | Form | Meaning |
/// |---|---|
/// | `Node::<C>::Variant::<N>(..) =>` | one arm for each live variant, binding `N`; none if there is none |
/// | `{ rule(C, _) }`, `{ N + 1 }` | the value in the column marked `_` (`..` skips a column); arithmetic |
/// | `if rule(C, 8)`, `if C == Red` | decided by the compiler |
/// | `f(facing!(S, a, b))` | `f(a, b)` if `S` is `Front`, `f(b, a)` if it is `Back` |
#[doc(hidden)]
#[proc_macro]
pub fn indexed(input: TokenStream) -> TokenStream {
    source::expand(input.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}
