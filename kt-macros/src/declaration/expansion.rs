//! What a declaration expands to: a module with the spine, a memory policy, and the alias.

use proc_macro::{Ident, Span, TokenStream, TokenTree};

use super::alias::{Alias, Container};
use super::named_module::named_module;
use super::options::Options;
use super::template::{filled, single, stream, template, tokens_of};

/// The enums and the matches that the relations give, and the spine that is made of them.
const CADEQUE: &str = concat!(include_str!("../../generated/cadeque.rs"), include_str!("../glue.rs"));

pub fn declaration(alias: &Alias, container: Container, element: TokenStream, options: &Options) -> TokenStream {
    let Alias { head, visibility, .. } = alias;
    let module: TokenStream = options.module.clone().unwrap_or_else(|| module_name(alias));
    let import: TokenStream = import(options.library.as_deref());
    let spine: TokenStream = match container {
        Container::Cadeque => tokens_of(CADEQUE),
        Container::Deque => template!(=> {
            pub use self::rt::deque::*;
            pub type Spine = rt::DequeSpine<ThisPolicy>;
        }),
    };
    let internals: TokenStream = template!(import, spine => { #import pub enum ThisPolicy {} #spine });
    let definition: TokenStream = match options.module {
        Some(_) => named_module(alias, &module, internals),
        None => template!(visibility, module, internals => { #[doc(hidden)] #visibility mod #module { #internals } }),
    };
    let mut policy: TokenStream = policy(container, options, &module);
    // A generic alias is checked when it is used, which only a full build reports.
    if options.pool.is_some() && !alias.is_generic {
        policy.extend(template!(at start(&element), module, element => {
            #module::rt::chunk_limit::<#element, #module::ThisPolicy>();
        }));
    }
    template!(definition, policy, head, module, element => {
        #definition
        const _: () = { #policy };
        #head = #module::rt::Sequence<#element, #module::Spine, #module::ThisPolicy>;
    })
}

/// For a declaration that has no memory, so that its name is known.
pub fn stand_in(Alias { head, .. }: &Alias, element: TokenStream) -> TokenStream {
    template!(head, element => { #head = [#element; 0]; })
}

fn start(tokens: &TokenStream) -> Span {
    tokens.clone().into_iter().next().map_or(Span::call_site(), |first| first.span())
}

/// `MyQueue` gives `__my_queue`. No two names give the same.
fn module_name(alias: &Alias) -> TokenStream {
    let spell = |letter: char| match letter {
        'A'..='Z' => format!("_{}", letter.to_ascii_lowercase()),
        '_' => "_0".to_owned(),
        other => other.to_string(),
    };
    single(Ident::new(&format!("_{}", alias.unraw_name().chars().map(spell).collect::<String>()), Span::call_site()))
}

/// Brings the runtime into the generated module as `rt`. The path was written one module up.
fn import(path: Option<&[TokenTree]>) -> TokenStream {
    let Some(path) = path else { return template!(=> { pub use ::kt_cadeque::__private as rt; }) };
    let (library, rest): (TokenStream, TokenStream) = (stream(path), stream(&path[1..]));
    match path[0].to_string().as_str() {
        ":" | "crate" | "$crate" => template!(library => { pub use #library::__private as rt; }),
        "self" => template!(rest => { pub use super #rest::__private as rt; }),
        "super" => template!(library => { pub use super::#library::__private as rt; }),
        // The name is a dependency's or a neighbour's. The glob must not reach the spine.
        _ => template!(library => {
            mod scope {
                use super::super::*;
                pub use #library::__private as rt;
            }
            pub use self::scope::rt;
        }),
    }
}

/// Stands outside the module, where the user's constants are in scope.
fn policy(container: Container, options: &Options, module: &TokenStream) -> TokenStream {
    let rt: TokenStream = template!(module => { #module::rt });
    let count: TokenStream = tokens_of(if options.sync { "Atomic" } else { "Local" });
    let orientation: TokenStream = tokens_of(match container {
        Container::Cadeque => "Forward",
        Container::Deque => "Reversible",
    });
    let has_wide_bundles: bool = options.chunk.is_none() && options.pool.is_none();
    let trail: TokenStream = tokens_of(if has_wide_bundles { "ShortTrail" } else { "LongTrail" });
    let (mut outside, mut inside): (TokenStream, TokenStream) = Default::default();
    if let Some(chunk) = &options.chunk {
        outside.extend(checked_constant(module, "ChunkLimit", chunk));
        inside.extend(template!(rt => { const CHUNK: #rt::ChunkLimit = KT_CADEQUE_CHUNKLIMIT; }));
    }
    if let Some(members) = &options.bundle {
        inside.extend(template!(members => { const __BUNDLE: usize = #members; }));
    }
    if let Some(observer) = &options.observer {
        inside.extend(template!(observer => { fn reached(case: &'static str) { #observer(case) } }));
    }
    if let Some((_, bytes)) = &options.pool {
        outside.extend(checked_constant(module, "PoolSize", bytes));
        outside.extend(template!(rt, module => {
            unsafe impl #rt::HasPool for #module::ThisPolicy {
                const SIZE: #rt::PoolSize = KT_CADEQUE_POOLSIZE;
                fn pool() -> &'static #rt::Pool {
                    static POOL: #rt::PoolOf<{ KT_CADEQUE_POOLSIZE.bytes() }> = #rt::PoolOf::new();
                    &POOL
                }
            }
        }));
    }
    let source: TokenStream = tokens_of(if options.pool.is_some() { "Pooled<Self>" } else { "Heap" });
    template!(outside, inside, rt, module, count, source, orientation, trail => {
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
    })
}

/// A constant whose constructor checks the user's `value`, and reports at it.
fn checked_constant(module: &TokenStream, kind: &str, value: &TokenStream) -> TokenStream {
    let name: TokenStream = tokens_of(&format!("KT_CADEQUE_{}", kind.to_uppercase()));
    let span: Span = Span::call_site().located_at(start(value));
    let kind: TokenStream = filled(tokens_of(&format!("{module}::rt::{kind}")), span, &[]);
    template!(at span, name, kind, value => { const #name: #kind = #kind::new(#value); })
}
