// A `Drop` of the user's on a generated type could carry blocks from one sequence to another.

use ui_tests::of_cadeque::Level;

#[kt_cadeque::kt_cadeque(module = queue)]
type Queue = Cadeque<u32>;

// twin: impl<L: Level> AsRef<Self> for queue::TailLeftRed<L> { fn as_ref(&self) -> &Self { self } }
impl<L: Level> Drop for queue::TailLeftRed<L> { fn drop(&mut self) {} }

fn main() {
    let _ = Queue::new();
}
