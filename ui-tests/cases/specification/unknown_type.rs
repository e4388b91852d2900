// A type from outside could loop in a method that has a helper's name.

indexed::indexed! {
    // twin: pub fn step(list: Option<u8>) -> Option<u8> {
    pub fn step(list: Vec<u8>) -> Vec<u8> {
        list.clone()
    }
}

fn main() {}
