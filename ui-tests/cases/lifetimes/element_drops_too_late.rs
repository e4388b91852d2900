// An element with a `Drop` must not outlive what it borrows.

use kt_cadeque::*;

#[derive(Clone)]
struct Reader<'a>(&'a str);

impl Drop for Reader<'_> {
    fn drop(&mut self) {}
}

fn case() {
    let mut readers = Cadeque::new();
    let text = String::new();
    // twin: readers.push_back(text.as_str());
    readers.push_back(Reader(&text));
}

fn main() {}
