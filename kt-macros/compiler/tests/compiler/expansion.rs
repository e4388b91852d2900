use super::options::Options;
use super::{alias, expansion};

fn formatted_expansion() -> String {
    let item = syn::parse_str("type Queue = Cadeque<u32>;").unwrap();
    let (container, element) = alias::target(&item, &mut Default::default());
    let tokens = expansion::declaration(&item, container, &element, &Options::default()).unwrap();
    prettyplease::unparse(&syn::parse2(tokens).unwrap())
}

#[test]
fn the_expansion_is_short_safe_and_the_same_each_time() {
    let text = formatted_expansion();
    assert!((1000..=8000).contains(&text.lines().count()));
    for word in ["unsafe", "allow(", "unreachable", "panic", "unwrap", "_ =>"] {
        assert!(!text.contains(word), "{word}");
    }
    assert_eq!(text, formatted_expansion());
}

#[test]
fn the_excerpts_in_the_docs_are_real() {
    let squeezed = |text: &str| text.split_whitespace().collect::<String>();
    let page = std::fs::read_to_string("../docs/checks.md").unwrap();
    let sources = [("specification", expansion::SPECIFICATION.concat()), ("expansion", formatted_expansion())];
    for (mark, source) in sources {
        let (_, block) = page.split_once(&format!("```rust\n// {mark}\n")).unwrap();
        for item in block.split_once("```").unwrap().0.split("\n\n") {
            assert!(squeezed(&source).contains(&squeezed(item)), "not in the {mark}: {item}");
        }
    }
}
