//! The options as `impl`s for the declaration's policy. They stand outside the module, among the user's constants.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::visit_mut::VisitMut;
use syn::{Expr, Generics, Ident, Lifetime, Type};

use super::alias::{Alias, Container};
use super::options::{Options, Size};

pub fn impls(alias: &Alias, options: &Options, module: &Ident) -> TokenStream {
    let count: TokenStream = if options.sync { quote!(Atomic) } else { quote!(Local) };
    let source: TokenStream = match (&options.capacity, &options.pool) {
        (Some(_), _) => quote!(InBlocks<Self>),
        (None, Some(_)) => quote!(Pooled<Self>),
        (None, None) => quote!(Heap),
    };
    let orientation: TokenStream = match alias.container {
        Container::Cadeque => quote!(Forward),
        Container::Deque => quote!(Reversible),
    };
    let has_wide_bundles: bool = options.chunk.is_none() && !options.has_pool();
    let trail: TokenStream = if has_wide_bundles { quote!(ShortTrail) } else { quote!(LongTrail) };
    let limit: Option<TokenStream> =
        options.chunk.as_ref().map(|chunk| checked_constant(module, "ChunkLimit", &chunk.value));
    let (pool, of_storage, of_policy): (Option<TokenStream>, Option<TokenStream>, Option<TokenStream>) =
        match &options.capacity {
            Some(capacity) => (
                Some(blocks(alias, options, &capacity.value, module)),
                Some(quote!(
                    const ALLOWS_BUNDLES: bool = KT_CADEQUE_IS_FLAT;
                )),
                Some(quote! {
                    const CHUNK: #module::rt::ChunkLimit = KT_CADEQUE_NEEDS.chunk();
                    const CAPACITY: usize = KT_CADEQUE_CAPACITY.elements();
                }),
            ),
            None => (
                options.pool.as_ref().map(|bytes| pool(alias, &bytes.value, module)),
                None,
                limit.as_ref().map(|_| quote!(const CHUNK: #module::rt::ChunkLimit = KT_CADEQUE_CHUNKLIMIT;)),
            ),
        };
    let (bundle, observer) = (options.bundle.iter().map(|Size { value, .. }| value), options.observer.iter());
    let shareable: Option<TokenStream> =
        options.sync.then(|| quote!(impl #module::rt::Shareable for #module::ThisPolicy { type Proof = (); }));
    let has_pool: Option<TokenStream> = options
        .has_pool()
        .then(|| quote!(impl #module::rt::HasPool for #module::ThisPolicy { type Pool = #module::rt::#source; }));
    quote! {
        #limit
        #pool
        #shareable
        #has_pool
        impl #module::rt::Storage for #module::ThisPolicy {
            type Count = #module::rt::#count;
            type Source = #module::rt::#source;
            type Orientation = #module::rt::#orientation;
            #of_storage
        }
        impl #module::rt::Policy for #module::ThisPolicy {
            type Trail = #module::rt::#trail;
            #of_policy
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
        unsafe impl #module::rt::HasArena for #module::ThisPolicy {
            const SIZE: #module::rt::PoolSize = KT_CADEQUE_POOLSIZE;
            fn pool() -> &'static #module::rt::Pool {
                static POOL: #module::rt::PoolOf<{ KT_CADEQUE_POOLSIZE.bytes() }> = #module::rt::PoolOf::new();
                &POOL
            }
        }
        #element_fits
    }
}

/// The spine and the pool that a capacity leads to.
fn blocks(alias: &Alias, options: &Options, capacity: &Expr, module: &Ident) -> TokenStream {
    let checked: TokenStream = checked_constant(module, "Capacity", capacity);
    let chunk: TokenStream = match options.chunk {
        Some(_) => quote!(KT_CADEQUE_CHUNKLIMIT),
        None => quote!(#module::rt::ChunkLimit::DEFAULT),
    };
    let element: Type = without_lifetimes(alias);
    let (span, at): (Span, Ident) = placed_at(module, capacity);
    let needs: TokenStream = quote_spanned! {span=>
        const KT_CADEQUE_NEEDS: #at::rt::Needs =
            #at::rt::Needs::of::<#element, #at::Spine, #at::ThisPolicy>(KT_CADEQUE_CAPACITY, #chunk);
    };
    let blocks: TokenStream = match &options.pool {
        Some(Size { value, .. }) => quote_spanned!(placed_at(module, value).0=> KT_CADEQUE_NEEDS.in_pool(#value)),
        None => quote!(KT_CADEQUE_NEEDS.in_default_pool()),
    };
    let core: TokenStream = quote! {
        <#module::rt::Choice<KT_CADEQUE_IS_FLAT> as
            #module::rt::Chooses<#module::rt::Flat<#module::ThisPolicy>, #module::Tree>>::Spine
    };
    quote! {
        #checked
        #needs
        const KT_CADEQUE_IS_FLAT: bool = KT_CADEQUE_CAPACITY.is_flat(#chunk);
        const KT_CADEQUE_BLOCKS: #module::rt::Blocks = #blocks;
        impl #module::rt::Picked for #module::ThisPolicy {
            type Spine = #core;
        }
        unsafe impl #module::rt::HasBlocks for #module::ThisPolicy {
            const BLOCKS: #module::rt::Blocks = KT_CADEQUE_BLOCKS;
            fn pool() -> &'static #module::rt::BlockPool {
                static POOL: #module::rt::BlockPoolOf<{ KT_CADEQUE_BLOCKS.bytes() }> = #module::rt::BlockPoolOf::new();
                &POOL
            }
        }
    }
}

/// The element, with `'static` for the alias's lifetimes. They do not change its size.
fn without_lifetimes(alias: &Alias) -> Type {
    struct Lengthener<'a>(&'a Generics);

    impl VisitMut for Lengthener<'_> {
        fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
            if self.0.lifetimes().any(|parameter| parameter.lifetime == *lifetime) {
                *lifetime = Lifetime::new("'static", lifetime.span());
            }
        }
    }
    let mut element: Type = alias.element.clone();
    Lengthener(&alias.item.generics).visit_type_mut(&mut element);
    element
}

/// A span that reports at `value`, and the module's name with that span.
fn placed_at(module: &Ident, value: &Expr) -> (Span, Ident) {
    let (span, mut module): (Span, Ident) = (Span::call_site().located_at(value.span()), module.clone());
    module.set_span(span);
    (span, module)
}

/// A constant whose constructor checks the user's `value`, and reports at it.
fn checked_constant(module: &Ident, kind: &str, value: &Expr) -> TokenStream {
    let name: Ident = format_ident!("KT_CADEQUE_{}", kind.to_uppercase());
    let (span, module): (Span, Ident) = placed_at(module, value);
    let kind: Ident = Ident::new(kind, span);
    quote_spanned!(span=> const #name: #module::rt::#kind = #module::rt::#kind::new(#value);)
}
