//! What a declaration expands to: a module with the spine, a memory policy, and the alias.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Expr, Ident, ItemType, Path, Result, Type};

use super::alias::Container;
use super::named_module::named_module;
use super::options::Options;
use crate::pipeline::to_rust;
use crate::source::Source;

pub fn declaration(
    alias: &ItemType,
    container: Container,
    element: &Type,
    options: &Options,
    cadeque: &[Source],
) -> Result<TokenStream> {
    let ItemType { attrs, vis, ident, generics, .. } = alias;
    let where_clause = &generics.where_clause;
    let module = options.module.clone().unwrap_or_else(|| module_name(ident));
    let library = options.library.clone().unwrap_or_else(|| syn::parse_quote!(::kt_cadeque));
    let import = import(&library);
    let spine = match container {
        Container::Cadeque => cadeque_spine(cadeque)?,
        Container::Deque => quote! {
            pub use self::rt::deque::*;
            pub type Spine = rt::DequeSpine<ThisPolicy>;
        },
    };
    let policy = policy(container, options, &module);
    // A generic alias is checked when it is used, which only a full build reports.
    let fit = (options.pool.is_some() && generics.params.is_empty())
        .then(|| quote_spanned!(element.span()=> #module::rt::chunk_limit::<#element, #module::ThisPolicy>();));
    let internals: TokenStream = quote!(#import pub enum ThisPolicy {} #spine);
    let definition: TokenStream = match options.module {
        Some(_) => named_module(alias, &module, internals),
        None => quote!(#[doc(hidden)] #vis mod #module { #internals }),
    };
    Ok(quote! {
        #definition
        const _: () = { #policy #fit };
        #(#attrs)*
        #vis type #ident #generics #where_clause = #module::rt::Sequence<#element, #module::Spine, #module::ThisPolicy>;
    })
}

/// `MyQueue` gives `__my_queue`. No two names give the same.
fn module_name(alias: &Ident) -> Ident {
    let spell = |letter: char| match letter {
        'A'..='Z' => format!("_{}", letter.to_ascii_lowercase()),
        '_' => "_0".to_owned(),
        other => other.to_string(),
    };
    format_ident!("_{}", alias.unraw().to_string().chars().map(spell).collect::<String>(), span = Span::call_site())
}

/// Brings the runtime into the generated module as `rt`. The path was written one module up.
fn import(library: &Path) -> TokenStream {
    let first = &library.segments[0].ident;
    let rest = library.segments.iter().skip(1);
    if library.leading_colon.is_some() || first == "crate" || first == "$crate" {
        quote!(pub use #library::__private as rt;)
    } else if first == "self" {
        quote!(pub use super::#(#rest::)*__private as rt;)
    } else if first == "super" {
        quote!(pub use super::#library::__private as rt;)
    } else {
        // The name is a dependency's or a neighbour's. The glob must not reach the spine.
        quote! {
            mod scope {
                use super::super::*;
                pub use #library::__private as rt;
            }
            pub use self::scope::rt;
        }
    }
}

fn cadeque_spine(cadeque: &[Source]) -> Result<TokenStream> {
    let operations = to_rust(cadeque)?;
    Ok(quote! {
        use self::rt::prelude::*;
        #operations
        unsafe impl rt::Spine<ThisPolicy> for Spine {
            const EMPTY: Self = Spine(None);
            fn is_void(&self) -> bool {
                Option::is_none(&self.0)
            }
            fn push(&mut self, side: Side, bundle: Bundle<ThisPolicy>) -> Fallible<()> {
                push_chunk(side, bundle, &mut self.0)
            }
            fn pop(&mut self, side: Side) -> Fallible<Option<Bundle<ThisPolicy>>> {
                pop_chunk(side, &mut self.0)
            }
            fn split(&self, index: &mut usize) -> Fallible<Option<(Self, Bundle<ThisPolicy>, Self)>> {
                Ok(split_at_chunk(&self.0, index)?.map(|(front, hit, back)| (Spine(front), hit, Spine(back))))
            }
            fn recut(&self, mut index: usize) -> Fallible<Option<Self>> {
                Ok(Some(Spine(recut(&self.0, &mut index)?)))
            }
        }
        impl rt::OfCadeque for Spine {}
        unsafe impl rt::Catenable<ThisPolicy> for Spine {
            fn concat_around(self, between: rt::Three<ThisPolicy>, back: Self) -> Fallible<Self> {
                join_around(self.0, between, back.0).map(Spine)
            }
        }
    })
}

/// Stands outside the module, where the user's constants are in scope.
fn policy(container: Container, options: &Options, module: &Ident) -> TokenStream {
    let rt = quote!(#module::rt);
    let count = if options.sync { quote!(Atomic) } else { quote!(Local) };
    let orientation = match container {
        Container::Cadeque => quote!(Forward),
        Container::Deque => quote!(Reversible),
    };
    let trail = if options.chunk.is_some() || options.pool.is_some() { quote!(LongTrail) } else { quote!(ShortTrail) };
    let mut outside = TokenStream::new();
    let mut inside = TokenStream::new();
    if let Some(chunk) = &options.chunk {
        outside.extend(checked_constant(module, "ChunkLimit", chunk));
        inside.extend(quote!(const CHUNK: #rt::ChunkLimit = KT_CADEQUE_CHUNKLIMIT;));
    }
    if let Some(members) = &options.bundle {
        inside.extend(quote!(const __BUNDLE: usize = #members;));
    }
    if let Some(observer) = &options.observer {
        inside.extend(quote!(fn reached(case: &'static str) { #observer(case) }));
    }
    let source = match &options.pool {
        None => quote!(Heap),
        Some((_, bytes)) => {
            outside.extend(checked_constant(module, "PoolSize", bytes));
            outside.extend(quote! {
                unsafe impl #rt::HasPool for #module::ThisPolicy {
                    const SIZE: #rt::PoolSize = KT_CADEQUE_POOLSIZE;
                    fn pool() -> &'static #rt::Pool {
                        static POOL: #rt::PoolOf<{ KT_CADEQUE_POOLSIZE.bytes() }> = #rt::PoolOf::new();
                        &POOL
                    }
                }
            });
            quote!(Pooled<Self>)
        }
    };
    quote! {
        #outside
        impl #rt::Storage for #module::ThisPolicy {
            type Count = #rt::#count;
            type Source = #rt::#source;
            type Orientation = #rt::#orientation;
        }
        impl #rt::Policy for #module::ThisPolicy {
            type Trail = #rt::#trail;
            #inside
        }
    }
}

/// A constant whose constructor checks the user's `value`, and reports at it.
fn checked_constant(module: &Ident, kind: &str, value: &Expr) -> TokenStream {
    let name = format_ident!("KT_CADEQUE_{}", kind.to_uppercase());
    let span = Span::call_site().located_at(value.span());
    let [module, kind] = [module.to_string().as_str(), kind].map(|name| Ident::new(name, span));
    quote_spanned!(span=> const #name: #module::rt::#kind = #module::rt::#kind::new(#value);)
}
