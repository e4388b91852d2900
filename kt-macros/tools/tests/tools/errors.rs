use kt_spec::{Source, compile};

use crate::changed;

#[track_caller]
fn assert_reports(file: &str, old: &str, new: &str, lines_on: usize, words: &[&str]) {
    let (sources, line) = changed(file, old, new);
    let report = compile(&sources).err().expect("it compiles").to_string();
    let first = report.lines().next().unwrap();
    assert!(first.starts_with(&format!("kt-macros/spec/{file}:{}:", line + lines_on)), "line {line}: {report}");
    assert!(words.iter().all(|word| first.contains(word)), "{report}");
}

#[test]
fn a_missing_semicolon_has_a_place() {
    assert_reports("repair.rs", "refill::<S>(near, child)?;", "refill::<S>(near, child)?", 1, &["`;`"]);
}

#[test]
fn an_unclosed_bracket_has_a_place() {
    assert_reports("pop.rs", "(share(roots))?", "(share(roots]?", 0, &["bracket"]);
}

#[test]
fn a_misspelt_value_is_named_wherever_it_stands() {
    assert_reports("repair.rs", "Tail::<K, Green>::Leaf", "Tail::<K, Gren>::Leaf", 0, &["`Gren`"]);
    assert_reports("relations.rs", "(Inner, Green, 8)", "(Inner, Gren, 8)", 0, &["`Gren`"]);
    assert_reports("types.rs", "K == Only", "K == Onyl", 0, &["`Onyl`"]);
}

#[test]
fn a_value_of_the_wrong_sort_is_refused() {
    assert_reports("types.rs", "packet_rule(P, C)", "packet_rule(K, C)", 0, &["`K`", "another sort"]);
    assert_reports("repair.rs", "K == Left", "K == Front", 0, &["`Front`", "another sort"]);
    assert_reports("hoist.rs", "C == Orange", "C == Front", 0, &["`Front`", "another sort"]);
}

#[test]
fn a_mistake_in_one_instance_names_it() {
    assert_reports(
        "repair.rs",
        "Tail::<K, Green>::Leaf(facing",
        "Tail::<K, Red>::Leaf(facing",
        0,
        &["in `repair_outer::<Front, Left>`"],
    );
}

#[test]
fn a_second_row_for_a_key_is_refused() {
    let (sources, _) = changed("relations.rs", "(Inner, Green, 8),", "(Inner, Green, 8), (Inner, Green, 9),");
    let report = compile(&sources).err().unwrap().to_string();
    assert!(report.contains("node_coloring") && report.contains("not one"), "{report}");
    assert_reports(
        "relations.rs",
        "(Inner, Green, 8),",
        "(Inner, Green, 8), (Inner, Green, 8),",
        0,
        &["repeats a row"],
    );
}

#[test]
fn the_promised_operations_stay_bounded() {
    assert_reports(
        "pop.rs",
        "pub fn pop_chunk",
        "#[unbounded] pub fn pop_chunk",
        0,
        &["`pop_chunk` takes constant time"],
    );
    let report = compile(&changed("concat.rs", "fn restore<", "#[unbounded] fn restore<").0).err().unwrap().to_string();
    assert!(report.contains("`concat` must take constant time, but `restore` is"), "{report}");
}

fn refusal(text: &str) -> String {
    compile(&[Source::new("a.rs", text)]).err().expect("it compiles").to_string()
}

#[test]
fn what_is_not_listed_is_refused() {
    for (body, word) in [
        ("while n < 1 {} n", "while"),
        ("for _ in [1] {} n", "for"),
        ("n - 1", "n - 1"),
        ("n + 1", "operator"),
        ("n as usize", "as"),
        ("[0; 9]", "[0"),
        ("(n, n).0", ". 0"),
        ("unsafe { n }", "unsafe"),
        ("let f = step; f(n)", "`step`"),
        ("let f = |n| n; n", "| n |"),
        ("self::step(n)", "self::step"),
        ("<usize as Default>::default()", "Default"),
        ("assert!(n < 1); n", "assert"),
        ("fn inner() {} n", "inner"),
        ("match n { 0 => n, _ => n }", "`0`"),
    ] {
        let report = refusal(&format!("pub fn step(n: usize) -> usize {{\n{body}\n}}"));
        let first = report.lines().next().unwrap().replace(").0", "). 0");
        assert!(first.starts_with("a.rs:2:") && first.contains(word), "{body}: {report}");
    }
    assert!(refusal("use std::vec::Vec as Size;").contains("holds only"));
    assert!(refusal("pub fn share() {}").contains("the runtime's"));
}

#[test]
fn an_index_that_grows_without_end_is_refused() {
    let text = "pub fn start() { up::<0>() } fn up<const N: usize>() { up::<{ N + 1 }>() }";
    assert!(refusal(text).contains("grow without end"));
}

#[test]
fn a_file_that_ends_early_or_is_missing_says_so() {
    assert!(refusal("\n\npub fn step()").starts_with("a.rs:3:"));
    assert!(Source::read(&crate::root(), "no/such.rs").err().unwrap().to_string().contains("no/such.rs"));
}

#[test]
fn a_file_saved_on_windows_compiles() {
    let windows = |source: Source| Source::new(&source.name, &format!("\u{feff}{}", source.text.replace('\n', "\r\n")));
    let sources: Vec<Source> = crate::sources(kt_spec::Structure::Number).into_iter().map(windows).collect();
    assert!(compile(&sources).is_ok());
}
