//! Prints two versions in Graphviz's DOT language: `cargo run --example picture | dot -Tsvg >picture.svg`.

use kt_cadeque::kt_cadeque;

/// One element in each chunk, so that a short value shows the structure.
#[kt_cadeque(chunk = 1)]
type Letters = Cadeque<char>;

fn main() {
    let run = |first: char| (first..).take(14).collect::<Letters>();
    let old = run('a') + run('α') + run('A');
    let new = old.pushed_back('!');
    print!("{}", Letters::dot_versions(&[("old", &old), ("new", &new)]));
}
