use kt_compiler::{Features, Structure, expand_declaration};

use crate::{root, sources};

fn formatted_expansion() -> String {
    let (item, features) = ("type Queue = Cadeque<u32>;".parse().unwrap(), Features { alloc: true, pool: false });
    let tokens = expand_declaration(Default::default(), item, features, &sources(Structure::Cadeque));
    prettyplease::unparse(&syn::parse2(tokens).unwrap())
}

#[test]
fn the_expansion_is_short_safe_and_the_same_each_time() {
    let text = formatted_expansion();
    assert!((1000..=8000).contains(&text.lines().count()));
    assert_eq!(text.matches("unsafe").count(), text.matches("unsafe impl").count());
    for word in ["allow(", "unreachable", "panic", "unwrap", "_ =>", ".clone()"] {
        assert!(!text.contains(word), "{word}");
    }
    assert_eq!(text, formatted_expansion());
}

#[test]
fn the_excerpts_in_the_docs_are_real() {
    let squeezed = |text: &str| text.split_whitespace().collect::<String>();
    let page = std::fs::read_to_string(root().join("docs/specification.md")).unwrap();
    let specification = sources(Structure::Cadeque).into_iter().map(|source| source.text).collect();
    for (mark, source) in [("specification", specification), ("expansion", formatted_expansion())] {
        let start = format!("```rust\n// {mark}\n");
        assert!(page.contains(&start));
        for item in page.split(&start).skip(1).flat_map(|block| block.split_once("```").unwrap().0.split("\n\n")) {
            assert!(squeezed(&source).contains(&squeezed(item)), "not in the {mark}: {item}");
        }
    }
}
