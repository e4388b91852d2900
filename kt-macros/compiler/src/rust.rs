//! Writes a specialised program as Rust.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::{Ident, ItemImpl};

use crate::model::{Origin, PlainAlias, PlainType, PlainVariant, Program};

/// The items stand in the order of the specification, each with all its instances.
pub fn program(program: &Program) -> TokenStream {
    let aliases = program.aliases.iter().map(|plain| (&plain.origin, alias(plain)));
    let types = program.types.iter().map(|plain| (&plain.origin, with_impls(plain, program.ambient.as_ref())));
    let functions = program.functions.iter().map(|plain| (&plain.origin, plain.item.to_token_stream()));
    let mut items: Vec<(&Origin, TokenStream)> = aliases.chain(types).chain(functions).collect();
    items.sort_by_key(|(origin, _)| origin.position);
    items.into_iter().map(|(Origin { docs, .. }, item)| quote!(#(#docs)* #item)).collect()
}

fn with_impls(plain: &PlainType, ambient: Option<&ItemImpl>) -> TokenStream {
    let mut tokens: TokenStream = definition(plain);
    if !plain.marks.is_transient {
        tokens.extend(ambient.map_or_else(|| clone(plain), |ambient| part(plain, ambient)));
    }
    if ambient.is_some() {
        let (name, (parameters, arguments, _)) = (&plain.name, plain.generics.split_for_impl());
        tokens.extend(quote!(impl #parameters NoDrop for #name #arguments {}));
    }
    if plain.marks.is_leveled {
        tokens.extend(leveled(plain));
    }
    tokens
}

fn alias(PlainAlias { name, generics, target, .. }: &PlainAlias) -> TokenStream {
    // rustc does not enforce the bounds of an alias, and warns of them.
    let (_, parameters, _) = generics.split_for_impl();
    quote!(pub type #name #parameters = #target;)
}

fn definition(PlainType { name, generics, variants, .. }: &PlainType) -> TokenStream {
    if let [PlainVariant { name: None, fields, .. }] = variants.as_slice() {
        return quote!(pub struct #name #generics(#(pub #fields),*););
    }
    let variants = variants.iter().map(|PlainVariant { docs, name, fields, .. }| {
        if fields.is_empty() { quote!(#(#docs)* #name) } else { quote!(#(#docs)* #name(#(#fields),*)) }
    });
    quote!(pub enum #name #generics { #(#variants),* })
}

/// `variant` applied to `fields`, as a pattern or an expression.
fn applied(variant: &PlainVariant, fields: impl Iterator<Item = TokenStream>) -> TokenStream {
    match &variant.name {
        Some(name) if variant.fields.is_empty() => quote!(Self::#name),
        Some(name) => quote!(Self::#name(#(#fields),*)),
        None => quote!(Self(#(#fields),*)),
    }
}

/// A `match self` whose arms are made by `body` from the names of the fields.
fn for_each_variant(plain: &PlainType, body: impl Fn(&PlainVariant, &[Ident]) -> TokenStream) -> TokenStream {
    let arms = plain.variants.iter().map(|variant| {
        let names: Vec<Ident> =
            ('a'..='z').take(variant.fields.len()).map(|letter| format_ident!("{letter}")).collect();
        let pattern = applied(variant, names.iter().map(|name| quote!(#name)));
        let body = body(variant, &names);
        quote!(#pattern => #body,)
    });
    quote!(match self { #(#arms)* })
}

/// Not derived, which would ask the parameters to be `Clone` too.
fn clone(plain: &PlainType) -> TokenStream {
    let name = &plain.name;
    let (parameters, arguments, _) = plain.generics.split_for_impl();
    let clone = for_each_variant(plain, |variant, names| {
        applied(variant, names.iter().map(|name| quote!(::core::clone::Clone::clone(#name))))
    });
    quote! {
        impl #parameters Clone for #name #arguments {
            fn clone(&self) -> Self { #clone }
        }
    }
}

/// The ambient trait, which shows the fields in order. Every call goes through a trait's name: a user can add inherent
/// methods to a generated type, and those would win.
fn part(plain: &PlainType, ambient: &ItemImpl) -> TokenStream {
    let name = &plain.name;
    let (parameters, arguments, _) = plain.generics.split_for_impl();
    let associated = &ambient.items;
    let visit = for_each_variant(
        plain,
        |PlainVariant { label, .. }, names| quote!({ V::open(visitor, #label); #(Part::visit(#names, visitor);)* }),
    );
    quote! {
        #[doc(hidden)]
        unsafe impl #parameters Part for #name #arguments {
            #(#associated)*
            #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
            fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) { #visit V::close(visitor); }
        }
    }
}

/// Names the same type at another level. The level is the last parameter.
fn leveled(PlainType { name, generics, .. }: &PlainType) -> TokenStream {
    let (parameters, arguments, _) = generics.split_for_impl();
    let mut others: Vec<&Ident> = generics.type_params().map(|parameter| &parameter.ident).collect();
    others.pop();
    quote! {
        impl #parameters Leveled for #name #arguments {
            type At<Other: Level> = #name<#(#others,)* Other>;
        }
    }
}
