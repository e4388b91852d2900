//! What the options need of the alias, and of the features of kt-cadeque.

use kt_compiler::Errors;
use proc_macro2::{Spacing, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Error, Generics, Ident, parse_quote};

use super::alias::Alias;
use super::options::{Options, Size};

const HAS_ALLOC: bool = cfg!(feature = "alloc");
const HAS_POOL: bool = cfg!(feature = "pool");

/// An option is evaluated outside the alias, where a parameter's name would mean something else, or nothing.
pub fn refuse_parameters(options: &mut Options, alias: &Alias, errors: &mut Errors) {
    for Size { name, value } in [&mut options.chunk, &mut options.capacity, &mut options.pool].into_iter().flatten() {
        let mut uses = parameters(&alias.item.generics).filter_map(|one| first_use(value.to_token_stream(), one));
        if let Some(used) = uses.next() {
            let advice: String = format!(
                "`{name}` cannot depend on `{used}`, a parameter of the alias; a declaration has one `{name}` for all its types"
            );
            errors.push(Error::new_spanned(used, advice));
            *value = parse_quote!(1024);
        }
    }
    let element = || alias.element.to_token_stream();
    let generic: Option<Ident> = parameters(&alias.item.generics).find_map(|one| first_use(element(), one));
    if let Some(used) = generic.filter(|_| options.capacity.is_some()) {
        let advice: String = format!(
            "`capacity` sizes a pool for one element type, which cannot depend on `{used}`; name the type, or write `pool = BYTES` alone"
        );
        errors.push(Error::new_spanned(used, advice));
        options.pool = options.capacity.take().map(|Size { name, .. }| Size { name, value: parse_quote!(4096) });
    }
}

fn parameters(generics: &Generics) -> impl Iterator<Item = &Ident> {
    generics.type_params().map(|one| &one.ident).chain(generics.const_params().map(|one| &one.ident))
}

/// Where `name` starts a path in `tokens`. It looks at tokens, so as to see the arguments of macros too.
fn first_use(tokens: TokenStream, name: &Ident) -> Option<Ident> {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let is_declared_here: bool = tokens.windows(2).any(|pair| {
        matches!(pair, [TokenTree::Ident(keyword), TokenTree::Ident(declared)]
            if declared == name && ["const", "let", "struct", "type"].iter().any(|word| keyword == word))
    });
    if is_declared_here {
        return None;
    }
    (0..tokens.len()).find_map(|at| match &tokens[..=at] {
        [.., TokenTree::Group(group)] => first_use(group.stream(), name),
        [.., TokenTree::Punct(first), TokenTree::Punct(_), _]
            if first.as_char() == ':' && first.spacing() == Spacing::Joint =>
        {
            None
        }
        [.., TokenTree::Ident(_) | TokenTree::Group(_), TokenTree::Punct(dot), _] if dot.as_char() == '.' => None,
        [.., TokenTree::Ident(word)] if word == name => Some(word.clone()),
        _ => None,
    })
}

/// If the features do not provide the memory that is asked for, says so and takes the other kind.
/// Returns whether there is any.
pub fn settle_memory(options: &mut Options, alias: &Alias, errors: &mut Errors) -> bool {
    let [capacity, pool]: [Option<Size>; 2] =
        [&mut options.capacity, &mut options.pool].map(|option| option.take_if(|_| !HAS_POOL));
    if let Some(Size { name, .. }) = capacity.or(pool) {
        let advice: &str = "this option needs a feature; add `features = [\"pool\"]` to the kt-cadeque dependency";
        errors.push(Error::new_spanned(name, advice));
    } else if !options.has_pool() && !HAS_ALLOC {
        if errors.is_empty() {
            let advice: &str = "this type has no memory; add the option `capacity = N` or `pool = BYTES`, or the feature `alloc` of kt-cadeque";
            errors.push(Error::new_spanned(&alias.item.ident, advice));
        }
        options.pool = HAS_POOL.then(|| Size { name: parse_quote!(pool), value: parse_quote!(1024) });
    }
    options.has_pool() || HAS_ALLOC
}
