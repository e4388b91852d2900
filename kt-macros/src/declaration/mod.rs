//! The `#[kt_cadeque]` attribute: read the options, read the alias, expand.

mod alias;
mod expansion;
mod mistake;
mod named_module;
mod options;
mod syntax;
mod template;

use proc_macro::TokenStream;

use self::alias::Alias;
use self::mistake::Mistake;
use self::options::Options;
pub use self::template::tokens_of;

/// The features of kt-cadeque that are on, so that a missing one is reported at the option that needs it.
#[derive(Clone, Copy)]
pub struct Features {
    pub alloc: bool,
    pub pool: bool,
    pub test_hooks: bool,
}

/// Expands one declaration. After a mistake it declares the nearest valid type, so that no errors follow.
pub fn expand(options: TokenStream, item: TokenStream, features: Features) -> TokenStream {
    let alias: Alias = match Alias::parse(&item) {
        Ok(alias) => alias,
        Err(mistake) => return [mistake.report(), item].into_iter().collect(),
    };
    let mut mistakes: Vec<Mistake> = Vec::new();
    let mut options: Options = Options::parse(options, features.test_hooks, &mut mistakes);
    let (container, element) = alias.target(&mut mistakes);
    let declaration: TokenStream = match settle_memory(&mut options, features, &alias, &mut mistakes) {
        true => expansion::declaration(&alias, container, element, &options),
        false => expansion::stand_in(&alias, element),
    };
    mistakes.iter().map(Mistake::report).chain([declaration]).collect()
}

/// If the features do not provide the memory that is asked for, says so and takes the other kind.
/// Returns whether there is any.
fn settle_memory(options: &mut Options, features: Features, alias: &Alias, mistakes: &mut Vec<Mistake>) -> bool {
    if let Some((name, _)) = options.pool.take_if(|_| !features.pool) {
        let advice = "this option needs a feature; add `features = [\"pool\"]` to the kt-cadeque dependency";
        mistakes.push(Mistake::at(&name, advice));
    } else if options.pool.is_none() && !features.alloc {
        if mistakes.is_empty() {
            let advice = "this type has no memory; add the option `pool = BYTES`, or the feature `alloc` of kt-cadeque";
            mistakes.push(Mistake::at(&alias.name, advice));
        }
        options.pool = features.pool.then(|| (alias.name.clone(), tokens_of("1024")));
    }
    options.pool.is_some() || features.alloc
}
