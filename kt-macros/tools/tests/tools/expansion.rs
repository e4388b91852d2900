use kt_spec::{Structure, listing};

use crate::{root, sources};

fn formatted_expansion() -> String {
    listing(&sources(Structure::Cadeque)).unwrap()
}

#[test]
fn the_expansion_is_short_safe_and_the_same_each_time() {
    let text = formatted_expansion() + include_str!("../../../src/glue.rs");
    assert!((1000..=8000).contains(&text.lines().count()));
    assert_eq!(text.matches("unsafe").count(), text.matches("unsafe impl").count());
    for word in ["allow(", "unreachable", "panic", "unwrap", "_ =>", ".clone()"] {
        assert!(!text.contains(word), "{word}");
    }
    assert!(text.starts_with(&formatted_expansion()));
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

#[test]
fn ground_small_and_big_stand_side_by_side_with_their_levels() {
    let text = formatted_expansion();
    let (_, rest) = text.split_once("pub struct Ground<L: Top>").unwrap();
    let (nearby, _) = rest.split_once("fn unground").unwrap();
    assert_eq!(nearby.matches("\npub ").count(), 1, "another type stands between");
    for words in
        ["pub enum StoredTriple<L: Level>", "Small(Buffer<L,", "Big(Buffer<L,", "-> Stored<L>", "Stored<Next<L>>"]
    {
        assert!(nearby.contains(words), "{words}");
    }
}
