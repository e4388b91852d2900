use kt_compiler::{Source, Structure, compile, rocq};

use crate::{changed, sources};

fn model(sources: &[Source]) -> Result<rocq::Model, String> {
    let (program, loaded) = compile(sources).unwrap();
    rocq::model(&program).map_err(|errors| loaded.report(errors).to_string())
}

#[test]
fn every_function_of_the_rust_has_a_lemma() {
    for structure in Structure::ALL {
        let mut rust: Vec<_> =
            compile(&sources(structure)).unwrap().0.origins().into_iter().map(|(name, ..)| name).collect();
        let mut proved: Vec<_> =
            model(&sources(structure)).unwrap().functions.into_iter().map(|function| function.name).collect();
        rust.sort();
        proved.sort();
        assert_eq!(rust, proved);
    }
}

#[test]
fn a_function_with_no_contract_is_an_error() {
    let error = model(&[Source::new("a.rs", "pub fn size(n: usize) -> usize { n }")]).err().unwrap();
    assert!(error.starts_with("a.rs:1:8: `size` needs a `#[contract(..)]`"), "{error}");
}

#[test]
fn what_the_translator_cannot_follow_is_refused() {
    for (file, old, new) in [
        ("pop.rs", "near.at_least::<Size<{ node_coloring(Leaf, Green, _) }>>()", "near.at_least()"),
        ("push.rs", "=> buffer.push_in_place(S, stored)", "=> return buffer.push_in_place(S, stored)"),
        (
            "push.rs",
            "Some(roots) => push_roots::<S, D>(stored, roots)",
            "Some(roots) => { let (a, _) = (roots, 0); push_roots::<S, D>(stored, a) }",
        ),
        ("split.rs", "    loop {", "    let _ = 0; loop {"),
    ] {
        let error = model(&changed(file, old, new).0).err().expect(new);
        assert!(error.contains(file) && error.contains("cannot translate"), "{error}");
    }
}
