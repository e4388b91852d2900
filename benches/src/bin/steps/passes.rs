//! Going through a whole value in small steps: by a reader, and by a cursor.

use std::collections::VecDeque;
use std::hint::black_box;
use std::io::{BufRead, Read};

use benches::peers::ImblRc;
use benches::timer::{Timer, on_fresh, on_lasting};
use kt_cadeque::Cadeque;

pub type Timers = Vec<(&'static str, Timer)>;

/// A way to use up a reader.
#[derive(Clone, Copy)]
pub enum Reading {
    Bytes(usize),
    Lines,
    Json,
}

impl Reading {
    #[inline]
    fn run(self, mut reader: impl BufRead) {
        match self {
            Self::Bytes(count) => {
                let buffer: &mut [u8] = &mut [0; 16][..count];
                while black_box(&mut reader).read(black_box(buffer)).expect("memory") > 0 {}
            }
            Self::Lines => {
                let mut line: String = String::new();
                while reader.read_line(&mut line).expect("text") > 0 {
                    black_box(&mut line).clear();
                }
            }
            Self::Json => _ = black_box(serde_json::from_reader::<_, Vec<u32>>(reader).expect("numbers")),
        }
    }

    /// For each byte of a list of `count` numbers. With `is_shared`, ours reads a clone.
    pub fn timers(self, count: u32, is_shared: bool) -> Timers {
        let text: &'static [u8] = serde_json::to_vec_pretty(&Vec::from_iter(0..count)).expect("numbers").leak();
        let kept: Cadeque<u8> = text.into();
        let ours = move || if is_shared { kept.clone() } else { text.into() };
        vec![
            (
                "VecDeque",
                on_fresh(text.len(), || VecDeque::from(text.to_vec()), move |mut q| (self.run(q.by_ref()), q)),
            ),
            ("Cadeque", on_fresh(text.len(), ours, move |mut q| (self.run(q.reader()), q))),
        ]
    }
}

/// Reads `i - 1` and writes `i`, all through a value. With `is_shared`, a snapshot is taken before each pass.
pub fn running_sums(len: usize, is_shared: bool) -> Timers {
    macro_rules! timer {
        ($Q:ty, $cursor:ident) => {
            on_lasting(
                len,
                move || (0..len as u64).collect::<$Q>(),
                move |q| {
                    let _snapshot: Option<$Q> = is_shared.then(|| q.clone());
                    let mut cursor = q.$cursor();
                    for index in 1..len {
                        let before: u64 = *cursor.get(index - 1).expect("an element");
                        let element: &mut u64 = cursor.get_mut(index).expect("an element");
                        *element = element.wrapping_add(before);
                    }
                },
            )
        };
    }
    vec![("imbl Rc", timer!(ImblRc<u64>, focus_mut)), ("Cadeque", timer!(Cadeque<u64>, cursor_mut))]
}
