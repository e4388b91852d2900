//! The options as `impl`s for the declaration's policy. They stand outside the module, among the user's constants.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, Ident, Type};

use super::alias::{Alias, Container};
use super::options::{Options, Size};

pub fn impls(alias: &Alias, options: &Options, module: &Ident) -> TokenStream {
    let count: TokenStream = if options.sync { quote!(Atomic) } else { quote!(Local) };
    let source: TokenStream = if options.pool.is_some() { quote!(Pooled<Self>) } else { quote!(Heap) };
    let orientation: TokenStream = match alias.container {
        Container::Cadeque => quote!(Forward),
        Container::Deque => quote!(Reversible),
    };
    let has_wide_bundles: bool = options.chunk.is_none() && options.pool.is_none();
    let trail: TokenStream = if has_wide_bundles { quote!(ShortTrail) } else { quote!(LongTrail) };
    let limit: Option<TokenStream> =
        options.chunk.as_ref().map(|chunk| checked_constant(module, "ChunkLimit", &chunk.value));
    let chunk: Option<TokenStream> =
        limit.as_ref().map(|_| quote!(const CHUNK: #module::rt::ChunkLimit = KT_CADEQUE_CHUNKLIMIT;));
    let pool: Option<TokenStream> = options.pool.as_ref().map(|bytes| pool(alias, &bytes.value, module));
    let (bundle, observer) = (options.bundle.iter().map(|Size { value, .. }| value), options.observer.iter());
    quote! {
        #limit
        #pool
        impl #module::rt::Storage for #module::ThisPolicy {
            type Count = #module::rt::#count;
            type Source = #module::rt::#source;
            type Orientation = #module::rt::#orientation;
        }
        impl #module::rt::Policy for #module::ThisPolicy {
            type Trail = #module::rt::#trail;
            #chunk
            #(const __BUNDLE: usize = #bundle;)*
            #(fn reached(case: &'static str) { #observer(case) })*
        }
    }
}

fn pool(alias: &Alias, bytes: &Expr, module: &Ident) -> TokenStream {
    let (size, element): (TokenStream, &Type) = (checked_constant(module, "PoolSize", bytes), &alias.element);
    // A generic alias is checked when it is used, which only a full build reports.
    let element_fits: Option<TokenStream> = alias
        .item
        .generics
        .params
        .is_empty()
        .then(|| quote_spanned!(element.span()=> #module::rt::chunk_limit::<#element, #module::ThisPolicy>();));
    quote! {
        #size
        unsafe impl #module::rt::HasPool for #module::ThisPolicy {
            const SIZE: #module::rt::PoolSize = KT_CADEQUE_POOLSIZE;
            fn pool() -> &'static #module::rt::Pool {
                static POOL: #module::rt::PoolOf<{ KT_CADEQUE_POOLSIZE.bytes() }> = #module::rt::PoolOf::new();
                &POOL
            }
        }
        #element_fits
    }
}

/// A constant whose constructor checks the user's `value`, and reports at it.
fn checked_constant(module: &Ident, kind: &str, value: &Expr) -> TokenStream {
    let name: Ident = format_ident!("KT_CADEQUE_{}", kind.to_uppercase());
    let span: Span = Span::call_site().located_at(value.span());
    let (mut module, kind): (Ident, Ident) = (module.clone(), Ident::new(kind, span));
    module.set_span(span);
    quote_spanned!(span=> const #name: #module::rt::#kind = #module::rt::#kind::new(#value);)
}
