//! What a declaration expands to: a module with the spine, the policy's `impl`s, and the alias.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{format_ident, quote};
use syn::ext::IdentExt;
use syn::{Attribute, Ident, ItemType, Path, Result, Type, parse_quote};

use super::alias::{Alias, Container};
use super::named_module::named_module;
use super::options::Options;
use super::{lints, policy};
use crate::specification;

/// The runtime gives such a capacity the flat spine, so the papers' tree need not be expanded.
const LARGEST_FLAT: u128 = 4096;

pub fn declaration(alias: &Alias, options: &Options) -> Result<TokenStream> {
    let Alias { item: ItemType { attrs, vis, ident, .. }, element, .. } = alias;
    let module: Ident = options.module.clone().unwrap_or_else(|| module_name(ident));
    let internals: TokenStream = internals(alias, options)?;
    let definition: TokenStream = match options.module {
        Some(_) => named_module(&alias.item, &module, internals),
        None => quote!(#[doc(hidden)] #vis mod #module { #internals }),
    };
    let (lints, policy): (Vec<Attribute>, TokenStream) = (lints::among(attrs), policy::impls(alias, options, &module));
    let mut item: ItemType =
        aliased(alias, parse_quote!(#module::rt::Sequence<#element, #module::Spine, #module::ThisPolicy>));
    if options.chunk.is_some() || options.has_pool() {
        item.attrs = attrs.iter().map(lints::expecting_nothing).collect();
    }
    Ok(quote! {
        #(#lints)* #definition
        #(#lints)* const _: () = { #policy };
        #item
    })
}

/// For a declaration that cannot be made, so that its name is known.
pub fn stand_in(alias: &Alias) -> TokenStream {
    let element: &Type = &alias.element;
    let item: ItemType = aliased(alias, parse_quote!([#element; 0]));
    quote!(#item)
}

fn aliased(alias: &Alias, target: Type) -> ItemType {
    ItemType { ty: Box::new(target), ..alias.item.clone() }
}

/// The contents of the generated module.
fn internals(alias: &Alias, options: &Options) -> Result<TokenStream> {
    let import: TokenStream = import(&options.library.clone().unwrap_or_else(|| parse_quote!(::kt_cadeque)));
    // rustc prints these names, which tell two declarations apart in its errors.
    let [policy, own_spine]: [Ident; 2] =
        ["Policy", "Spine"].map(|part| format_ident!("{part}Of{}", alias.item.ident, span = Span::call_site()));
    let picked: TokenStream = quote!(<ThisPolicy as rt::Picked>::Spine);
    let spine: TokenStream = match (alias.container, &options.capacity) {
        (Container::Cadeque, None) => with_spine_named(&own_spine, specification::of_cadeque()?),
        (Container::Cadeque, Some(capacity)) => {
            let is_surely_flat: bool = options.chunk.is_none() && capacity.literal().is_some_and(|n| n <= LARGEST_FLAT);
            let tree: TokenStream = match is_surely_flat {
                true => quote!(
                    pub type Tree = ();
                ),
                false => {
                    let items: TokenStream = with_spine_named(&own_spine, specification::of_cadeque()?);
                    quote!(mod tree { use super::{ThisPolicy, rt}; #items } pub type Tree = tree::Spine;)
                }
            };
            quote!(#tree pub type Spine = #picked;)
        }
        (Container::Deque, Some(_)) => quote! {
            pub type Tree = rt::DequeTree<ThisPolicy>;
            pub type Spine = rt::DequeSpine<ThisPolicy, #picked>;
        },
        (Container::Deque, None) => quote! {
            pub use self::rt::deque::*;
            pub type Spine = rt::DequeSpine<ThisPolicy>;
        },
    };
    Ok(quote! {
        #import
        pub enum #policy {}
        pub type ThisPolicy = #policy;
        #spine
    })
}

/// Gives the struct `Spine` among `items` another name, and leaves its own as an alias.
fn with_spine_named(name: &Ident, items: TokenStream) -> TokenStream {
    let mut tokens: Vec<TokenTree> = items.into_iter().collect();
    let definition: Option<usize> = tokens.windows(2).position(
        |pair| matches!(pair, [TokenTree::Ident(keyword), TokenTree::Ident(own)] if keyword == "struct" && own == "Spine"),
    );
    tokens[definition.expect("the specification has a spine") + 1] = name.clone().into();
    quote!(#(#tokens)* pub type Spine = #name;)
}

/// `MyQueue` gives `__my_queue`. No two names give the same.
fn module_name(alias: &Ident) -> Ident {
    let spell = |letter: char| match letter {
        'A'..='Z' => format!("_{}", letter.to_ascii_lowercase()),
        '_' => "_0".to_owned(),
        other => other.to_string(),
    };
    format_ident!("_{}", alias.unraw().to_string().chars().map(spell).collect::<String>())
}

/// Brings the runtime into the generated module as `rt`. The path was written one module up.
fn import(library: &Path) -> TokenStream {
    let (first, rest) = (&library.segments[0].ident, library.segments.iter().skip(1));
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
