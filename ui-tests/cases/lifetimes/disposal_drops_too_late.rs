// A disposal still owns the elements.

use kt_cadeque::*;

#[derive(Clone)]
struct Reader<'a>(&'a str);

impl Drop for Reader<'_> {
    fn drop(&mut self) {}
}

fn case() {
    let _disposal;
    let text = String::new();
    // twin: _disposal = cadeque![text.as_str()].dispose();
    _disposal = cadeque![Reader(&text)].dispose();
}

fn main() {}
